#include "files/lists/skip-intro-sheets.h"

#include "files/tables/header-detection.h"

#include <string.h>

#define MAX_INTRODUCTION_ROWS 50
#define SENTENCE_WORDS 4

/* Patterns for the name of a sheet, or for its first cell. A sheet with one of the
 * "possible" names may also hold the list. */
#define INTRODUCTION_NAMES                                                                                  \
    "read.?me( first)?|start here|about( this \\w+)?|instructions?|intro(duction)?|cover( ?page| ?sheet)?|" \
    "info(rmation)?s?|help|how to( use)?|meta.?data|legend|disclaimer|(table of )?contents|"                \
    "lisez.?moi|à propos|mode d.emploi|sommaire|lies.?mich|hinweise|anleitung|l[ée]e.?me|leggimi|"        \
    "instrucciones"
#define POSSIBLE_INTRODUCTION_NAMES "notes?|summary|overview|index|title( page)?|source"

static gboolean is_one_of(const char *names, const char *text)
{
    g_autofree char *pattern = g_strdup_printf("^[\\W\\d_]*(%s)[\\W_]*$", names);
    return g_regex_match_simple(pattern, text, G_REGEX_CASELESS, 0);
}

static gboolean is_called(const AnyTable *table, const char *names)
{
    return table->name && is_one_of(names, table->name);
}

static gboolean is_sentence(const char *cell)
{
    guint words = 1;
    for (const char *c = cell; *c; c++)
        if (c[0] == ' ' && c[1] != ' ')
            words++;
    return words >= SENTENCE_WORDS || (words > 1 && g_str_has_suffix(cell, ".")) ||
           g_str_has_suffix(cell, ":") || g_str_has_prefix(cell, "# ");
}

static gboolean reads_like_prose(const AnyTable *table)
{
    guint sentences = 0;
    for (guint i = 0; i < table->rows->len; i++)
        if (is_sentence(any_row_first_filled(table->rows->pdata[i])))
            sentences++;
    return 2 * sentences >= table->rows->len ||
           is_one_of(INTRODUCTION_NAMES, any_row_first_filled(table->rows->pdata[0]));
}

static gboolean is_short(const AnyTable *table)
{
    return !any_table_is_full(table) && table->rows->len <= MAX_INTRODUCTION_ROWS;
}

static gboolean is_named_introduction(const AnyTable *table)
{
    return is_short(table) && is_called(table, INTRODUCTION_NAMES);
}

static gboolean has_header(const AnyTable *table)
{
    return any_table_find_header(table) >= 0 ||
           any_has_text_over_numbers(table, any_table_count_title_rows(table));
}

/* Whether @table is only an introduction to the @later one. Where its name does not tell, that
 * holds only if the later one can be ranked and is more like a list. */
static gboolean introduces(const AnyTable *table, const AnyTable *later)
{
    if (any_table_is_empty(later) || is_named_introduction(later))
        return FALSE;
    if (is_named_introduction(table))
        return TRUE;
    if (!is_short(table) || has_header(table) || any_table_is_full(later) ||
        later->rows->len > ANY_MAX_RANKED_ITEMS + 1)
        return FALSE;
    const gboolean may_be_introduction = table->rows->len == 1 ||
                                         is_called(table, POSSIBLE_INTRODUCTION_NAMES) ||
                                         reads_like_prose(table);
    return may_be_introduction && (has_header(later) || later->rows->len > table->rows->len);
}

guint any_find_main_sheet(const GPtrArray *tables)
{
    const AnyTable *const *all = (const AnyTable *const *)tables->pdata;
    guint chosen = 0;
    while (chosen < tables->len && any_table_is_empty(all[chosen]))
        chosen++;
    for (guint i = chosen + 1; i < tables->len; i++)
        if (all[i]->sheet != all[chosen]->sheet && introduces(all[chosen], all[i]))
            chosen = i;
    return chosen;
}
