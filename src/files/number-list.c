#include "files/number-list.h"

#include "base/text.h"

#include <string.h>

#define DIGITS "0123456789"
#define BREAKS " \t\n;()[]{}\"'" /* these always separate; a comma may not */
#define SPREADSHEET_ERROR "^#[A-Z/0]+[!?]?$"
#define MAX_EXPONENT_DIGITS 4
#define MAX_NUMBER_LENGTH 64

/* @entry as a JSON number, or NULL if it is no number. */
static char *to_json_number(const char *entry)
{
    const char *whole = entry + (*entry == '-' || *entry == '+');
    gsize whole_digits = strspn(whole, DIGITS), fraction_digits = 0;
    const char *fraction = whole + whole_digits;
    if (*fraction == '.')
        fraction_digits = strspn(++fraction, DIGITS);
    const char *exponent = fraction + fraction_digits, *end = exponent;
    if (*end == 'e' || *end == 'E') {
        exponent = ++end;
        end += *end == '-' || *end == '+';
        const gsize digits = strspn(end, DIGITS);
        if (digits == 0 || digits > MAX_EXPONENT_DIGITS)
            return NULL;
        end += digits;
    }
    if (*end || whole_digits + fraction_digits == 0)
        return NULL;
    for (; whole_digits > 0 && *whole == '0'; whole_digits--)
        whole++;
    return g_strdup_printf("%s%s%.*s%s%.*s%s%s", *entry == '-' ? "-" : "", whole_digits ? "" : "0",
                           (int)whole_digits, whole, fraction_digits ? "." : "",
                           (int)fraction_digits, fraction, *exponent ? "e" : "", exponent);
}

/* Maps typographic signs to their plain forms. A no-break space between digits groups thousands,
 * so it stays, and the entry is refused rather than split. */
static char *simplify(const char *text)
{
    GString *plain = g_string_new(NULL);
    for (const char *c = text; *c; c = g_utf8_next_char(c)) {
        gunichar u = g_utf8_get_char(c);
        const gboolean between_digits =
            c > text && g_ascii_isdigit(c[-1]) && g_ascii_isdigit(*g_utf8_next_char(c));
        if (u == 0x2212 || u == 0x2013)
            u = '-';
        else if (u == '\r')
            u = '\n';
        else if (u > 127 && (g_unichar_isspace(u) || u == 0xfeff || u == 0x200b) && !between_digits)
            u = ' ';
        g_string_append_unichar(plain, u);
    }
    return g_string_free(plain, FALSE);
}

/* How many cells @line has if it is a title or a header, else 0. */
static guint count_title_cells(const char *line)
{
    static const char *const missing[] = {"nan", "inf", "infinity", "na", "n/a", "null", NULL};
    g_auto(GStrv) cells = g_strsplit_set(line, ",;\t", 256);
    guint count = 0;
    for (guint i = 0; cells[i]; i++) {
        const char *cell = g_strstrip(g_strdelimit(cells[i], "\"", ' '));
        g_autofree char *lower = g_ascii_strdown(cell, -1);
        if (!*cell)
            continue;
        if ((!g_unichar_isalpha(g_utf8_get_char(cell)) && *cell != '#') ||
            g_strv_contains(missing, lower) || g_regex_match_simple(SPREADSHEET_ERROR, cell, 0, 0))
            return 0;
        count++;
    }
    /* "Scores 2024" is a title, but "x 2 3" is a list with a bad entry. */
    return g_regex_match_simple("\\d\\s+[-+]?\\d+\\s*$", line, 0, 0) ? 0 : count;
}

/* Where the numbers start, below any titles. */
static const char *skip_titles(const char *text, GError **error)
{
    guint columns = 0;
    for (const char *end; (end = strchr(text += strspn(text, BREAKS ","), '\n'));) {
        g_autofree char *line = g_strndup(text, end - text);
        const guint cells = count_title_cells(line);
        /* Right under a header, "about 4" is a bad entry, not one more title. */
        const gboolean is_entry =
            columns > 0 && cells == 1 && strpbrk(line, DIGITS) && text[-2] != '\n';
        if (cells == 0 || is_entry || !end[strspn(end, BREAKS ",")])
            break;
        columns = cells;
        text = end;
    }
    const char *second_row = strchr(text, '\n');
    if (columns > 1 && second_row && second_row[strspn(second_row, BREAKS ",")]) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("This is a table of %u columns. Keep only the column to sort."), columns);
        return NULL;
    }
    return text;
}

/* The stretches between breaks, without commas at their ends; at most @limit + 1. */
static GPtrArray *split_chunks(const char *text, guint limit)
{
    GPtrArray *chunks = g_ptr_array_new_with_free_func(g_free);
    while (*(text += strspn(text, BREAKS ",")) && chunks->len <= limit) {
        const gsize span = strcspn(text, BREAKS);
        gsize length = span;
        while (text[length - 1] == ',')
            length--;
        g_ptr_array_add(chunks, g_strndup(text, length));
        text += span;
    }
    return chunks;
}

/* Decides what commas between digits mean, and turns decimal ones into points. */
static gboolean settle_commas(GPtrArray *chunks, gboolean has_semicolons, GError **error)
{
    g_autoptr(GRegex) decimal = g_regex_new("^[-+]?\\d+,\\d+([eE][-+]?\\d+)?$", 0, 0, NULL);
    g_autoptr(GRegex) thousands =
        g_regex_new("^[-+]?[1-9]\\d{0,2}((,\\d{3})+(\\.\\d+)?|(\\.\\d{3})+,\\d+)$", 0, 0, NULL);
    gboolean separating = FALSE;
    const char *doubtful = NULL, *grouped = NULL;
    for (guint i = 0; i < chunks->len; i++) {
        const char *chunk = chunks->pdata[i];
        if (!strchr(chunk, ','))
            continue;
        if (g_regex_match(thousands, chunk, 0, NULL) && (chunks->len > 1 || strstr(chunk, ",0")))
            grouped = grouped ? grouped : chunk;
        else if (g_regex_match(decimal, chunk, 0, NULL) && chunks->len > 1)
            doubtful = doubtful ? doubtful : chunk;
        else
            separating = TRUE;
    }
    if (separating || (!doubtful && !grouped))
        return TRUE;
    if (grouped || !has_semicolons) {
        g_autofree char *shown = any_text_excerpt(grouped ? grouped : doubtful);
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
    g_autofree char *plain = simplify(valid);
    const char *numbers = skip_titles(plain, error);
    if (!numbers)
        return NULL;
    g_autoptr(GPtrArray) chunks = split_chunks(numbers, limit);
    if (chunks->len > 1 && !check_brackets(numbers - (numbers > plain), error))
        return NULL;
    if (!settle_commas(chunks, strchr(numbers, ';') != NULL, error))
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
