#include "files/cell-formats/cell-text.h"

#include "files/cell-formats/number-text.h"

#include <math.h>
#include <string.h>

#define MAX_TEXT_BYTES (1 << 17) /* more than a cell can hold */

/* The format codes that xlsx files give by their number alone (ECMA-376, part 1, 18.8.30). */
static const char *const BUILT_IN[] = {
    [1] = "0",
    [2] = "0.00",
    [3] = "#,##0",
    [4] = "#,##0.00",
    [5] = "$#,##0;($#,##0)",
    [6] = "$#,##0;($#,##0)",
    [7] = "$#,##0.00;($#,##0.00)",
    [8] = "$#,##0.00;($#,##0.00)",
    [9] = "0%",
    [10] = "0.00%",
    [11] = "0.00E+00",
    [12] = "# ?/?",
    [13] = "# ?\?/??",
    [14] = "yyyy-mm-dd",
    [15] = "d-mmm-yy",
    [16] = "d-mmm",
    [17] = "mmm-yy",
    [18] = "h:mm AM/PM",
    [19] = "h:mm:ss AM/PM",
    [20] = "h:mm",
    [21] = "h:mm:ss",
    [22] = "yyyy-mm-dd hh:mm",
    [32] = "h:mm",
    [33] = "h:mm:ss",
    [37] = "#,##0;(#,##0)",
    [38] = "#,##0;(#,##0)",
    [39] = "#,##0.00;(#,##0.00)",
    [40] = "#,##0.00;(#,##0.00)",
    [41] = "#,##0;(#,##0);-",
    [42] = "$#,##0;$(#,##0);$-",
    [43] = "#,##0.00;(#,##0.00);-",
    [44] = "$#,##0.00;$(#,##0.00);$-",
    [45] = "mm:ss",
    [46] = "[h]:mm:ss",
    [47] = "mm:ss.0",
    [48] = "##0.0E+0",
    [59] = "0",
    [60] = "0.00",
    [61] = "#,##0",
    [62] = "#,##0.00",
    [67] = "0%",
    [68] = "0.00%",
    [69] = "# ?/?",
    [70] = "# ?\?/??",
    [75] = "h:mm",
    [76] = "h:mm:ss",
    [78] = "mm:ss",
    [79] = "[h]:mm:ss",
    [80] = "mm:ss.0",
};

const char *any_iso_format_code(double days)
{
    if (days >= 0 && days < 1)
        return "hh:mm:ss";
    return days == floor(days) ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss";
}

const char *any_built_in_format_code(guint id, double value)
{
    if (id < G_N_ELEMENTS(BUILT_IN) && BUILT_IN[id])
        return BUILT_IN[id];
    const gboolean is_east_asian_date = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    const gboolean is_thai_date = id >= 71 && id <= 81;
    return is_east_asian_date || is_thai_date ? any_iso_format_code(value) : "General";
}

typedef enum {
    SECTION_UNKNOWN,
    SECTION_NUMBER,
    SECTION_DATE,
} SectionKind;

/* Beside digits, letters are a unit, as in "0 mm", unless they can only be part of a date. */
static gboolean has_certain_date_part(const AnyFormatSection *section)
{
    for (const AnyFormatToken *token = section->begin; token < section->end; token++)
        if (token->kind == ANY_TOKEN_DATE_PART && token->length > 1 &&
            strchr("ydh", g_ascii_tolower(*token->text)))
            return TRUE;
    return any_section_has(section, ANY_TOKEN_ELAPSED);
}

static SectionKind kind_of(const AnyFormatSection *section)
{
    if (any_section_has(section, ANY_TOKEN_DIGIT) || any_section_has(section, ANY_TOKEN_GENERAL))
        return has_certain_date_part(section) ? SECTION_UNKNOWN : SECTION_NUMBER;
    if (any_section_has(section, ANY_TOKEN_UNKNOWN_LETTER))
        return SECTION_UNKNOWN;
    if (any_section_has(section, ANY_TOKEN_DATE_PART) ||
        any_section_has(section, ANY_TOKEN_ELAPSED) || any_section_has(section, ANY_TOKEN_AM_PM))
        return SECTION_DATE;
    return any_section_has(section, ANY_TOKEN_OTHER_CALENDAR) ? SECTION_UNKNOWN : SECTION_NUMBER;
}

/* The fourth section, or the last if it has an "@"; else NULL. */
static const AnyFormatSection *find_text_section(const AnyFormatCode *code)
{
    const AnyFormatSection *last = &code->sections[code->n_sections - 1];
    if (code->n_sections == ANY_MAX_FORMAT_SECTIONS || any_section_has(last, ANY_TOKEN_CELL_TEXT))
        return last;
    return NULL;
}

static gboolean meets_condition(double value, const char *comparison, double bound)
{
    if (value == bound)
        return strchr(comparison, '=') != NULL;
    return strchr(comparison, value < bound ? '<' : '>') != NULL;
}

/* The signs of the comparisons with its bound that the section @index accepts. Of @count sections
 * with no conditions, the first is for positive numbers, the second for negative ones and the third
 * for zero. */
static const char *comparison_of(const AnyFormatCode *code, guint index, guint count)
{
    if (*code->sections[index].comparison)
        return code->sections[index].comparison;
    if (index + 1 == count)
        return "<=>";
    if (index == 1)
        return "<";
    return count == 2 ? ">=" : ">";
}

/* The section for @value, or NULL. One that is only for negative numbers writes their sign itself,
 * so @value loses it. */
static const AnyFormatSection *choose_section(const AnyFormatCode *code, double *value)
{
    const guint count = find_text_section(code) ? code->n_sections - 1 : code->n_sections;
    gboolean positives_are_taken = FALSE;
    for (guint i = 0; i < count; i++) {
        const char *comparison = comparison_of(code, i, count);
        const double bound = code->sections[i].bound;
        const gboolean takes_greater = strchr(comparison, '>') != NULL;
        if (!meets_condition(*value, comparison, bound)) {
            if (takes_greater && bound <= 0)
                positives_are_taken = TRUE;
            continue;
        }
        if (positives_are_taken || (!takes_greater && bound <= 0))
            *value = fabs(*value);
        return &code->sections[i];
    }
    return NULL;
}

/* Spaces that align a column mean nothing outside it. Takes ownership of @text. */
static char *without_padding(GString *text)
{
    gsize length = 0;
    for (gsize i = 0; i < text->len; i++)
        if (text->str[i] != ' ' || (length > 0 && text->str[length - 1] != ' '))
            text->str[length++] = text->str[i];
    g_string_truncate(text, length);
    return g_strchomp(g_string_free(text, FALSE));
}

char *any_cell_format_number(const char *code, double value, AnyEpoch epoch)
{
    if (!isfinite(value))
        return g_strdup("#NUM!");
    AnyFormatCode parsed;
    double shown = value;
    const AnyFormatSection *section = NULL;
    if (*code && any_format_code_parse(&parsed, code))
        section = choose_section(&parsed, &shown);
    const SectionKind kind = section ? kind_of(section) : SECTION_UNKNOWN;
    if (kind == SECTION_DATE && any_section_has(section, ANY_TOKEN_OTHER_CALENDAR))
        return any_cell_format_number(any_iso_format_code(value), value, epoch);

    GString *text = g_string_new(NULL);
    if (kind == SECTION_NUMBER) {
        const gboolean is_nonzero = any_append_formatted_number(text, section, fabs(shown));
        if (shown < 0 && is_nonzero)
            g_string_prepend_c(text, '-');
    } else if (kind == SECTION_DATE) {
        const gboolean is_in_range = any_append_formatted_date(text, section, shown, epoch);
        if (!is_in_range)
            any_append_general_number(text, value);
    } else {
        any_append_general_number(text, value);
    }
    return without_padding(text);
}

char *any_cell_format_text(const char *code, const char *text)
{
    AnyFormatCode parsed;
    if (!any_format_code_parse(&parsed, code))
        return g_strdup(text);
    const AnyFormatSection *section = find_text_section(&parsed);
    if (!section || strlen(text) > MAX_TEXT_BYTES)
        return g_strdup(text);
    GString *shown = g_string_new(NULL);
    for (const AnyFormatToken *token = section->begin; token < section->end; token++) {
        if (token->kind == ANY_TOKEN_CELL_TEXT || token->kind == ANY_TOKEN_GENERAL)
            g_string_append(shown, text);
        else
            any_token_append(shown, token);
    }
    return g_string_free(shown, FALSE);
}

gboolean any_cell_format_is_date(const char *code, double value)
{
    AnyFormatCode parsed;
    if (!any_format_code_parse(&parsed, code))
        return FALSE;
    const AnyFormatSection *section = choose_section(&parsed, &value);
    return section && kind_of(section) == SECTION_DATE && any_section_shows_calendar(section);
}
