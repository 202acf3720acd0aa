#include "files/cell-formats/number-text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SHOWN_DIGITS 15        /* spreadsheets store 17 */
#define MAX_DENOMINATOR 999999 /* with MAX_FRACTION, keeps a numerator within 64 bits */
#define MAX_FRACTION 1e12
#define LEAST_PLAIN_POINT (-8) /* "General" writes smaller numbers with an exponent */

typedef const AnyFormatToken *Token;

/* 0.digits × 10^point. Spreadsheets round these decimal digits, so 1.005 gives 1.01. */
typedef struct {
    char digits[SHOWN_DIGITS + 1]; /* with no zero at either end; empty for 0 */
    int point;
} Decimal;

static void drop_final_zeros(Decimal *number)
{
    gsize length = strlen(number->digits);
    while (length > 0 && number->digits[length - 1] == '0')
        number->digits[--length] = 0;
    if (length == 0)
        number->point = 0;
}

/* @magnitude × 10^@shift. */
static Decimal decimal_of(double magnitude, int shift)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(text, sizeof text, "%.14e", magnitude);
    /* The text is one digit, a point, the other digits and the exponent. */
    Decimal number = {.digits = {text[0]}};
    memcpy(number.digits + 1, text + 2, SHOWN_DIGITS - 1);
    number.point = (int)strtol(strchr(text, 'e') + 1, NULL, 10) + 1 + shift;
    drop_final_zeros(&number);
    return number;
}

/* Rounds to that many @decimals. Halves go up. */
static void round_decimal(Decimal *number, int decimals)
{
    int kept = number->point + decimals;
    if (kept >= (int)strlen(number->digits))
        return;
    const gboolean goes_up = kept >= 0 && number->digits[kept] >= '5';
    while (goes_up && kept > 0 && number->digits[kept - 1] == '9')
        kept--;
    number->digits[MAX(kept, 0)] = 0;
    if (goes_up && kept == 0)
        *number = (Decimal){.digits = "1", .point = number->point + 1};
    else if (goes_up)
        number->digits[kept - 1]++;
    drop_final_zeros(number);
}

/* The digit that counts 10^@power. */
static char digit_at(const Decimal *number, int power)
{
    const int index = number->point - 1 - power;
    if (index < 0 || index >= (int)strlen(number->digits))
        return '0';
    return number->digits[index];
}

static int count_decimals(const Decimal *number)
{
    return MAX((int)strlen(number->digits) - number->point, 0);
}

void any_append_general_number(GString *text, double value)
{
    Decimal number = decimal_of(fabs(value), 0);
    const gboolean is_plain = number.point >= LEAST_PLAIN_POINT && number.point <= SHOWN_DIGITS;
    const int exponent = is_plain ? 0 : number.point - 1;
    number.point -= exponent;
    if (value < 0)
        g_string_append_c(text, '-');
    for (int power = MAX(number.point - 1, 0); power >= -count_decimals(&number); power--) {
        if (power == -1)
            g_string_append_c(text, '.');
        g_string_append_c(text, digit_at(&number, power));
    }
    if (!is_plain)
        g_string_append_printf(text, "E%+03d", exponent);
}

typedef enum {
    COMMA_LITERAL,
    COMMA_GROUPS, /* between digits, it asks for thousands to be separated */
    COMMA_SCALES, /* after them, it divides by a thousand */
} CommaRole;

static CommaRole role_of_comma(const AnyFormatSection *section, Token comma)
{
    Token first = comma, next = comma;
    while (first > section->begin && first[-1].kind == ANY_TOKEN_COMMA)
        first--;
    while (next < section->end && next->kind == ANY_TOKEN_COMMA)
        next++;
    if (first == section->begin || first[-1].kind != ANY_TOKEN_DIGIT)
        return COMMA_LITERAL;
    return next < section->end && next->kind == ANY_TOKEN_DIGIT ? COMMA_GROUPS : COMMA_SCALES;
}

static int count_commas(const AnyFormatSection *section, CommaRole role)
{
    int count = 0;
    for (Token token = section->begin; token < section->end; token++)
        if (token->kind == ANY_TOKEN_COMMA && role_of_comma(section, token) == role)
            count++;
    return count;
}

static void append_literal(GString *text, const AnyFormatSection *section, Token token)
{
    if (token->kind != ANY_TOKEN_COMMA || role_of_comma(section, token) == COMMA_LITERAL)
        any_token_append(text, token);
}

static void append_whole_digit(GString *text, const Decimal *number, int power, gboolean grouped)
{
    g_string_append_c(text, digit_at(number, power));
    if (grouped && power > 0 && power % 3 == 0)
        g_string_append_c(text, ',');
}

/* Fills the places between @begin and @end from the right. The first takes all further digits. */
static void append_whole_part(GString *text, const AnyFormatSection *section, Token begin,
                              Token end, const Decimal *number, gboolean grouped)
{
    const int places = (int)any_tokens_count(begin, end, ANY_TOKEN_DIGIT);
    int power = MAX(places, number->point) - 1, places_left = places;
    gboolean pads_with_zeros = FALSE;
    for (Token token = begin; token < end; token++) {
        if (token->kind != ANY_TOKEN_DIGIT) {
            append_literal(text, section, token);
            continue;
        }
        if (*token->text == '0')
            pads_with_zeros = TRUE;
        places_left--;
        for (; power >= places_left; power--)
            if (power < number->point || pads_with_zeros)
                append_whole_digit(text, number, power, grouped);
    }
    for (; power >= 0; power--)
        append_whole_digit(text, number, power, grouped);
}

/* @begin is the point, unless there is none. */
static void append_decimals(GString *text, const AnyFormatSection *section, Token begin, Token end,
                            const Decimal *number)
{
    int place = 0;
    for (Token token = begin; token < end; token++) {
        if (token->kind != ANY_TOKEN_DIGIT) {
            append_literal(text, section, token);
            continue;
        }
        place++;
        if (place <= count_decimals(number) || *token->text == '0')
            g_string_append_c(text, digit_at(number, -place));
    }
}

/* Divides @number by a power of ten, and returns its exponent. That is a multiple of the @places
 * before the point, as "##0.0E+0" asks for. */
static int take_exponent(Decimal *number, int places, int decimals)
{
    if (!*number->digits)
        return 0;
    const int step = MAX(places, 1);
    int exponent = number->point;
    if (places > 0)
        exponent = step * (int)floor((number->point - 1.0) / step);
    number->point -= exponent;
    round_decimal(number, decimals);
    /* Rounding may have added a digit, as from 9.99 to 10.0. */
    if (number->point > places) {
        number->point -= step;
        exponent += step;
    }
    return exponent;
}

static void append_exponent(GString *text, const AnyFormatSection *section, Token mark,
                            int exponent)
{
    g_string_append_c(text, *mark->text);
    if (exponent < 0)
        g_string_append_c(text, '-');
    else if (mark->text[1] == '+')
        g_string_append_c(text, '+');
    Decimal digits = decimal_of(abs(exponent), 0);
    digits.point = MAX(digits.point, 1);
    append_whole_part(text, section, mark + 1, section->end, &digits, FALSE);
}

static gboolean append_decimal_number(GString *text, const AnyFormatSection *section,
                                      double magnitude)
{
    const Token begin = section->begin, end = section->end;
    const Token mark = any_tokens_find(begin, end, ANY_TOKEN_EXPONENT);
    const Token point = any_tokens_find(begin, mark, ANY_TOKEN_POINT);
    const int places = (int)any_tokens_count(begin, point, ANY_TOKEN_DIGIT);
    const int decimals = (int)any_tokens_count(point, mark, ANY_TOKEN_DIGIT);
    const int percent_shift = any_section_has(section, ANY_TOKEN_PERCENT) ? 2 : 0;
    const int thousands_shift = 3 * count_commas(section, COMMA_SCALES);
    Decimal number = decimal_of(magnitude, percent_shift - thousands_shift);
    int exponent = 0;
    if (mark < end)
        exponent = take_exponent(&number, places, decimals);
    round_decimal(&number, decimals);
    append_whole_part(text, section, begin, point, &number,
                      count_commas(section, COMMA_GROUPS) > 0);
    append_decimals(text, section, point, mark, &number);
    if (mark < end)
        append_exponent(text, section, mark, exponent);
    return *number.digits != 0;
}

typedef struct {
    guint64 numerator, denominator;
} Fraction;

static double distance_to(Fraction fraction, double value)
{
    return fabs((double)fraction.numerator / (double)fraction.denominator - value);
}

/* The fraction nearest to @value whose denominator is at most @limit, by continued fractions. */
static Fraction nearest_fraction(double value, guint64 limit)
{
    Fraction earlier = {1, 0}, latest = {(guint64)value, 1};
    double rest = value - floor(value);
    while (rest > 0) {
        const double term = floor(1 / rest);
        const guint64 most = (limit - earlier.denominator) / latest.denominator;
        const guint64 taken = term > (double)most ? most : (guint64)term;
        const Fraction next = {earlier.numerator + taken * latest.numerator,
                               earlier.denominator + taken * latest.denominator};
        if (term > (double)most) {
            const gboolean next_is_nearer =
                taken > 0 && distance_to(next, value) < distance_to(latest, value);
            return next_is_nearer ? next : latest;
        }
        earlier = latest;
        latest = next;
        rest = 1 / rest - term;
    }
    return latest;
}

static gboolean is_in_denominator(Token token)
{
    return token->kind == ANY_TOKEN_DIGIT || (token->length == 1 && g_ascii_isdigit(*token->text));
}

/* The slash of a fraction, or NULL. With several slashes, as in "00/00/00", they are text. */
static Token find_fraction_bar(const AnyFormatSection *section)
{
    if (any_tokens_count(section->begin, section->end, ANY_TOKEN_SLASH) != 1)
        return NULL;
    const Token bar = any_tokens_find(section->begin, section->end, ANY_TOKEN_SLASH);
    const gboolean has_numerator = bar > section->begin && bar[-1].kind == ANY_TOKEN_DIGIT;
    return has_numerator && bar + 1 < section->end && is_in_denominator(bar + 1) ? bar : NULL;
}

/* The tokens from @begin to @end give the denominator, as in "?/16", or its length, as in "?/??".
 */
static Fraction fraction_of(double magnitude, Token begin, Token end)
{
    const gboolean is_given = begin->kind != ANY_TOKEN_DIGIT;
    guint64 number = 0;
    for (Token token = begin; token < end; token++) {
        const int digit = is_given ? MAX(g_ascii_digit_value(*token->text), 0) : 9;
        number = MIN(10 * number + digit, MAX_DENOMINATOR);
    }
    number = MAX(number, 1);
    if (is_given)
        return (Fraction){(guint64)round(magnitude * (double)number), number};
    return nearest_fraction(magnitude, number);
}

static gboolean append_fraction(GString *text, const AnyFormatSection *section, Token bar,
                                double magnitude)
{
    Token numerator = bar, suffix = bar + 1;
    while (numerator > section->begin && numerator[-1].kind == ANY_TOKEN_DIGIT)
        numerator--;
    while (suffix < section->end && is_in_denominator(suffix))
        suffix++;
    /* In a mixed fraction such as "# ?/?", a gap separates the units from the numerator. */
    Token gap = numerator;
    while (gap > section->begin && gap[-1].kind != ANY_TOKEN_DIGIT)
        gap--;
    const gboolean is_mixed = gap > section->begin;

    const Fraction fraction = fraction_of(magnitude, bar + 1, suffix);
    const guint64 units = is_mixed ? fraction.numerator / fraction.denominator : 0;
    const guint64 rest = fraction.numerator - units * fraction.denominator;
    const gboolean is_whole = is_mixed && rest == 0;
    Decimal whole = decimal_of((double)units, 0);
    if (is_whole)
        whole.point = MAX(whole.point, 1);
    append_whole_part(text, section, section->begin, gap, &whole,
                      count_commas(section, COMMA_GROUPS) > 0);
    if (!is_whole) {
        /* The gap is not shown without the units. */
        const gboolean shows_units = text->len > 0 && g_ascii_isdigit(text->str[text->len - 1]);
        for (Token token = gap; token < numerator && (shows_units || !is_mixed); token++)
            append_literal(text, section, token);
        g_string_append_printf(text, "%" G_GUINT64_FORMAT "/%" G_GUINT64_FORMAT, rest,
                               fraction.denominator);
    }
    for (Token token = suffix; token < section->end; token++)
        append_literal(text, section, token);
    return fraction.numerator > 0;
}

/* For a section with no places for digits, as `General" kg"` or `"none"`. */
static gboolean append_without_places(GString *text, const AnyFormatSection *section,
                                      double magnitude)
{
    for (Token token = section->begin; token < section->end; token++) {
        if (token->kind == ANY_TOKEN_GENERAL || token->kind == ANY_TOKEN_CELL_TEXT)
            any_append_general_number(text, magnitude);
        else
            any_token_append(text, token);
    }
    return magnitude > 0;
}

gboolean any_append_formatted_number(GString *text, const AnyFormatSection *section,
                                     double magnitude)
{
    if (!any_section_has(section, ANY_TOKEN_DIGIT) || any_section_has(section, ANY_TOKEN_GENERAL))
        return append_without_places(text, section, magnitude);
    const Token bar = find_fraction_bar(section);
    if (!bar)
        return append_decimal_number(text, section, magnitude);
    if (magnitude < MAX_FRACTION)
        return append_fraction(text, section, bar, magnitude);
    any_append_general_number(text, magnitude);
    return TRUE;
}
