#include "files/number-list.h"

#include "base/text.h"

#include <string.h>

#define DIGITS "0123456789"
#define BREAKS " \t\n;()[]{}\"'" /* these always separate; a comma may not */
#define SPREADSHEET_ERROR "^#[A-Z/0]+[!?]?$"
#define MAX_EXPONENT_DIGITS 4
#define MAX_NUMBER_LENGTH 64
#define MAX_TITLE_CELLS 256

#define MINUS_SIGN 0x2212
#define EN_DASH 0x2013
#define ZERO_WIDTH_SPACE 0x200b
#define BYTE_ORDER_MARK 0xfeff

static const char *skip_sign(const char *text)
{
    return *text == '-' || *text == '+' ? text + 1 : text;
}

/* Passes over all that separates numbers, commas included. */
static const char *skip_separators(const char *text)
{
    return text + strspn(text, BREAKS ",");
}

static gboolean is_exponent(const char *text)
{
    if (*text != 'e' && *text != 'E')
        return FALSE;
    const char *digits = skip_sign(text + 1);
    const gsize count = strspn(digits, DIGITS);
    return count > 0 && count <= MAX_EXPONENT_DIGITS && !digits[count];
}

/* @entry as a JSON number, or NULL if it is no number. */
static char *to_json_number(const char *entry)
{
    const char *whole = skip_sign(entry);
    gsize whole_digits = strspn(whole, DIGITS);
    const char *fraction = whole + whole_digits;
    if (*fraction == '.')
        fraction++;
    const gsize fraction_digits = strspn(fraction, DIGITS);
    const char *exponent = fraction + fraction_digits;
    if (whole_digits + fraction_digits == 0 || (*exponent && !is_exponent(exponent)))
        return NULL;
    for (; whole_digits > 0 && *whole == '0'; whole_digits--)
        whole++;

    GString *number = g_string_new(*entry == '-' ? "-" : "");
    if (whole_digits > 0)
        g_string_append_len(number, whole, (gssize)whole_digits);
    else
        g_string_append_c(number, '0');
    if (fraction_digits > 0)
        g_string_append_printf(number, ".%.*s", (int)fraction_digits, fraction);
    if (*exponent)
        g_string_append_printf(number, "e%s", exponent + 1);
    return g_string_free(number, FALSE);
}

static gboolean is_typographic_space(gunichar u)
{
    const gboolean is_ascii = u < 0x80;
    return !is_ascii && (g_unichar_isspace(u) || u == BYTE_ORDER_MARK || u == ZERO_WIDTH_SPACE);
}

/* Maps typographic signs to their plain forms. A no-break space between digits groups thousands,
 * so it stays, and the entry is refused rather than split. */
static char *normalize_signs(const char *text)
{
    GString *plain = g_string_new(NULL);
    for (const char *c = text; *c; c = g_utf8_next_char(c)) {
        gunichar u = g_utf8_get_char(c);
        const gboolean between_digits =
            c > text && g_ascii_isdigit(c[-1]) && g_ascii_isdigit(*g_utf8_next_char(c));
        if (u == MINUS_SIGN || u == EN_DASH)
            u = '-';
        else if (u == '\r')
            u = '\n';
        else if (is_typographic_space(u) && !between_digits)
            u = ' ';
        g_string_append_unichar(plain, u);
    }
    return g_string_free(plain, FALSE);
}

/* Whether @cell, which is not empty, is a word of a title rather than a number or a missing one. */
static gboolean is_title_cell(const char *cell)
{
    static const char *const missing[] = {"nan", "inf", "infinity", "na", "n/a", "null", NULL};
    if (!g_unichar_isalpha(g_utf8_get_char(cell)) && *cell != '#')
        return FALSE;
    g_autofree char *lower = g_ascii_strdown(cell, -1);
    return !g_strv_contains(missing, lower) && !g_regex_match_simple(SPREADSHEET_ERROR, cell, 0, 0);
}

/* How many cells @line has if it is a title or a header, else 0. */
static guint count_title_cells(const char *line)
{
    g_auto(GStrv) cells = g_strsplit_set(line, ",;\t", MAX_TITLE_CELLS);
    guint count = 0;
    for (guint i = 0; cells[i]; i++) {
        g_strdelimit(cells[i], "\"", ' ');
        const char *cell = g_strstrip(cells[i]);
        if (!*cell)
            continue;
        if (!is_title_cell(cell))
            return 0;
        count++;
    }
    /* "Scores 2024" is a title, but "x 2 3" is a list with a bad entry. */
    const gboolean ends_in_two_numbers = g_regex_match_simple("\\d\\s+[-+]?\\d+\\s*$", line, 0, 0);
    return ends_in_two_numbers ? 0 : count;
}

/* Returns where the numbers start, below any titles, or NULL for a table of several columns. */
static const char *skip_titles(const char *text, GError **error)
{
    guint columns = 0;
    while (TRUE) {
        text = skip_separators(text);
        const char *end = strchr(text, '\n');
        const gboolean is_last_line = !end || !*skip_separators(end);
        if (is_last_line)
            break;
        g_autofree char *line = g_strndup(text, end - text);
        const guint cells = count_title_cells(line);
        /* Right under a header, "about 4" is a bad entry, not one more title. */
        const gboolean is_right_under_header = columns > 0 && text[-2] != '\n';
        const gboolean is_entry = is_right_under_header && cells == 1 && strpbrk(line, DIGITS);
        if (cells == 0 || is_entry)
            break;
        columns = cells;
        text = end;
    }
    const char *second_row = strchr(text, '\n');
    if (columns > 1 && second_row && *skip_separators(second_row)) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("This is a table of %u columns. Keep only the column to sort."), columns);
        return NULL;
    }
    return text;
}

/* Cuts @text at its BREAKS into at most @limit + 1 chunks. A chunk may hold commas, but not at its
 * ends. */
static GPtrArray *split_chunks(const char *text, guint limit)
{
    GPtrArray *chunks = g_ptr_array_new_with_free_func(g_free);
    text = skip_separators(text);
    while (*text && chunks->len <= limit) {
        const gsize span = strcspn(text, BREAKS);
        gsize length = span;
        while (text[length - 1] == ',')
            length--;
        g_ptr_array_add(chunks, g_strndup(text, length));
        text = skip_separators(text + span);
    }
    return chunks;
}

/* Decides what commas between digits mean, and turns decimal ones into points. */
static gboolean resolve_commas(GPtrArray *chunks, gboolean has_semicolons, GError **error)
{
    g_autoptr(GRegex) decimal = g_regex_new("^[-+]?\\d+,\\d+([eE][-+]?\\d+)?$", 0, 0, NULL);
    g_autoptr(GRegex) thousands =
        g_regex_new("^[-+]?[1-9]\\d{0,2}((,\\d{3})+(\\.\\d+)?|(\\.\\d{3})+,\\d+)$", 0, 0, NULL);
    gboolean commas_separate = FALSE;
    const char *first_decimal = NULL, *first_grouped = NULL;
    for (guint i = 0; i < chunks->len; i++) {
        const char *chunk = chunks->pdata[i];
        if (!strchr(chunk, ','))
            continue;
        /* Alone, "1,234" is a list of two numbers, but "1,034" is hardly one. */
        if (g_regex_match(thousands, chunk, 0, NULL) && (chunks->len > 1 || strstr(chunk, ",0"))) {
            if (!first_grouped)
                first_grouped = chunk;
        } else if (g_regex_match(decimal, chunk, 0, NULL) && chunks->len > 1) {
            if (!first_decimal)
                first_decimal = chunk;
        } else {
            commas_separate = TRUE;
        }
    }
    if (commas_separate || (!first_decimal && !first_grouped))
        return TRUE;
    if (first_grouped || !has_semicolons) {
        g_autofree char *shown = any_text_excerpt(first_grouped ? first_grouped : first_decimal);
        return any_fail(error, ANY_ERROR_INPUT,
                        _("“%s” may be one number or several. Write decimals with a point and no "
                          "thousands separator, or put a space after each comma."),
                        shown);
    }
    for (guint i = 0; i < chunks->len; i++)
        g_strdelimit(chunks->pdata[i], ",", '.');
    return TRUE;
}

/* Accountants write -3 as (3). */
static gboolean check_brackets(const char *numbers, GError **error)
{
    g_autoptr(GRegex) lone = g_regex_new("\\([\\d.]+\\)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(lone, numbers, 0, &match))
        return TRUE;
    g_autofree char *found = g_match_info_fetch(match, 0);
    g_autofree char *shown = any_text_excerpt(found);
    return any_fail(
        error, ANY_ERROR_INPUT,
        _("“%s” may be a negative number. Use a minus sign, or leave out the brackets."), shown);
}

static gboolean add_entry(GPtrArray *labels, const char *entry, guint limit, GError **error)
{
    const gboolean too_long = strlen(entry) > MAX_NUMBER_LENGTH;
    char *number = too_long ? NULL : to_json_number(entry);
    if (number) {
        g_ptr_array_add(labels, number);
        return any_check_size(labels->len, limit, error);
    }
    g_autofree char *shown = any_text_excerpt(entry);
    if (too_long)
        return any_fail(error, ANY_ERROR_INPUT, _("Entry %u, “%s”, is longer than %d characters."),
                        labels->len + 1, shown, MAX_NUMBER_LENGTH);
    return any_fail(error, ANY_ERROR_INPUT, _("Entry %u, “%s”, is not a number."), labels->len + 1,
                    shown);
}

AnyList *any_list_parse(const char *text, guint limit, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *plain = normalize_signs(valid);
    const char *numbers = skip_titles(plain, error);
    if (!numbers)
        return NULL;
    g_autoptr(GPtrArray) chunks = split_chunks(numbers, limit);
    /* A bracket before the first number has been skipped as a separator. */
    const char *with_bracket = numbers > plain ? numbers - 1 : numbers;
    if (chunks->len > 1 && !check_brackets(with_bracket, error))
        return NULL;
    if (!resolve_commas(chunks, strchr(numbers, ';') != NULL, error))
        return NULL;

    g_autoptr(GPtrArray) labels = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    for (guint i = 0; i < chunks->len; i++) {
        char *rest = NULL;
        for (char *entry = strtok_r(chunks->pdata[i], ",", &rest); entry;
             entry = strtok_r(NULL, ",", &rest))
            if (!add_entry(labels, entry, limit, error))
                return NULL;
    }
    if (!any_check_size(labels->len, limit, error))
        return NULL;
    return any_list_new_take((char **)g_ptr_array_free(g_steal_pointer(&labels), FALSE));
}
