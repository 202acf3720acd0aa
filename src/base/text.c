#include "base/text.h"

#include <math.h>
#include <string.h>

#define EXCERPT_LENGTH 40

/* Within these limits, scaling by powers of ten errs too little to change how a number rounds. */
#define FAST_MAX_SCALED 1e13
#define FAST_MAX_DECIMALS 12
#define FAST_MAX_ROUNDING 0.4

char *any_text_shorten(const char *text, guint length)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *excerpt = g_string_new(NULL);
    const char *c = valid;
    for (guint i = 0; *c && i < length; i++, c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        g_string_append_unichar(excerpt, g_unichar_iscntrl(u) ? ANY_REPLACEMENT_CHARACTER : u);
    }
    if (*c)
        g_string_append(excerpt, "…");
    return g_string_free(excerpt, FALSE);
}

char *any_text_excerpt(const char *text)
{
    return any_text_shorten(text, EXCERPT_LENGTH);
}

char *any_text_signed(int value)
{
    if (value < 0)
        return g_strdup_printf("−%d", -value);
    if (value > 0)
        return g_strdup_printf("+%d", value);
    return g_strdup("0");
}

void any_text_pad(GString *text, const char *cell, int width)
{
    const int spaces = MAX(ABS(width) - (int)g_utf8_strlen(cell, -1), 1);
    if (width > 0)
        g_string_append_printf(text, "%*s", spaces, "");
    g_string_append(text, cell);
    if (width < 0)
        g_string_append_printf(text, "%*s", spaces, "");
}

/* This is much faster than printf. It appends nothing and returns FALSE where the two might
 * differ. */
static gboolean append_number_fast(GString *text, double value, int decimals)
{
    double scaled = value;
    for (int i = 0; i < decimals; i++)
        scaled *= 10;
    if (signbit(value) || !(scaled < FAST_MAX_SCALED) || decimals > FAST_MAX_DECIMALS ||
        fabs(scaled - rint(scaled)) > FAST_MAX_ROUNDING)
        return FALSE;
    guint64 rest = (guint64)rint(scaled);
    for (; decimals > 0 && rest % 10 == 0; decimals--)
        rest /= 10;
    char digits[16];
    char *const end = digits + sizeof digits;
    char *start = end;
    for (int place = 0; rest > 0 || place <= decimals; place++, rest /= 10) {
        if (place == decimals && place > 0)
            *--start = '.';
        *--start = (char)('0' + rest % 10);
    }
    g_string_append_len(text, start, end - start);
    return TRUE;
}

void any_append_number(GString *text, double value, int decimals)
{
    if (append_number_fast(text, value, decimals))
        return;
    char format[16], number[G_ASCII_DTOSTR_BUF_SIZE];
    g_snprintf(format, sizeof format, "%%.%df", decimals);
    g_ascii_formatd(number, sizeof number, format, value);
    gsize length = strlen(number);
    while (decimals > 0 && number[length - 1] == '0')
        length--;
    if (number[length - 1] == '.')
        length--;
    g_string_append_len(text, number, (gssize)length);
}

int any_compare_strings(gconstpointer x, gconstpointer y)
{
    return strcmp(*(const char *const *)x, *(const char *const *)y);
}

char *any_text_to_locale(const char *text)
{
    const char *charset;
    if (g_get_charset(&charset))
        return g_strdup(text);
    g_autofree char *approximate = g_strconcat(charset, "//TRANSLIT", NULL);
    char *local = g_convert(text, -1, approximate, "UTF-8", NULL, NULL, NULL);
    return local ? local : g_str_to_ascii(text, NULL);
}

char *any_text_from_locale(const char *text)
{
    char *converted = g_locale_to_utf8(text, -1, NULL, NULL, NULL);
    return converted ? converted : g_utf8_make_valid(text, -1);
}
