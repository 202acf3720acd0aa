#include "ranking/export.h"

#include "base/text.h"
#include "files/document.h"

const char *const any_ranking_format_ids[] = {"text", "markdown", "csv", "json", NULL};
const char *const any_ranking_extensions[] = {"txt", "md", "csv", "json", NULL};

static void append_text(GString *text, const AnyStanding *row)
{
    g_autofree char *range = any_standing_range(row);
    g_string_append_printf(text, "%4u. %s", row->rank, row->name);
    if (*range)
        g_string_append_printf(text, "  (%s)", range);
    g_string_append_c(text, '\n');
}

static void append_markdown(GString *text, const AnyStanding *row)
{
    g_autofree char *range = any_standing_range(row);
    g_string_append_printf(text, "| %u | ", row->rank);
    for (const char *c = row->name; *c; c++)
        g_string_append_printf(text, "%s%c", strchr("\\`*_[]<>|&~$!", *c) ? "\\" : "", *c);
    g_string_append_printf(text, " | %s |\n", range);
}

/* A spreadsheet would run a cell that starts like a formula; an apostrophe makes it text. One that
 * has such an apostrophe gets another, so that reading it back can always take one off. */
static void append_cell(GString *text, const char *value)
{
    const char *start = value + strspn(value, "'");
    g_autoptr(GString) cell = g_string_new(value);
    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(text, ",\"%s%s\"", *start && strchr("=+-@", *start) ? "'" : "",
                           cell->str);
}

/* The columns of all the lists that items came from, borrowed from them. */
static GPtrArray *list_columns(const AnyStandings *standings)
{
    GPtrArray *columns = g_ptr_array_new();
    for (guint i = 0; i < standings->details->len; i++)
        for (gpointer *name = ((const AnyDetails *)standings->details->pdata[i])->columns->pdata;
             *name; name++)
            if (!g_ptr_array_find_with_equal_func(columns, *name, g_str_equal, NULL))
                g_ptr_array_add(columns, *name);
    return columns;
}

static void append_csv(GString *text, const AnyStandings *standings)
{
    g_autoptr(GPtrArray) columns = list_columns(standings);
    g_string_append(text, "rank,item,low,high");
    for (guint i = 0; i < columns->len; i++)
        append_cell(text, columns->pdata[i]);
    for (const AnyStanding *row = standings->rows; row < standings->rows + standings->n; row++) {
        g_string_append_printf(text, "\n%u", row->rank);
        append_cell(text, row->name);
        g_string_append_printf(text, ",%u,%u", row->low, row->high);
        for (guint i = 0; i < columns->len; i++) {
            const char *cell = any_details_find(row->details, columns->pdata[i]);
            if (*cell == '-' && g_ascii_isdigit(cell[1]) &&
                !cell[1 + strspn(cell + 1, "0123456789.")])
                g_string_append_printf(text, ",%s", cell);
            else
                append_cell(text, cell);
        }
    }
    g_string_append_c(text, '\n');
}

static void append_details(GString *text, AnyItemDetails details)
{
    g_autoptr(JsonObject) object = json_object_new();
    for (guint i = 0; i < details.table->columns->len; i++)
        json_object_set_string_member(object, details.table->columns->pdata[i],
                                      any_details_cell(details, i));
    g_autofree char *json = any_json_object_text(object, FALSE);
    g_string_append_printf(text, ", \"details\": %s", json);
}

static void append_json(GString *text, const AnyStandings *standings)
{
    g_string_append_printf(
        text, "{\"questions\": %u, \"complete\": %s, \"remaining\": %u, \"expected_error\": ",
        standings->answers->len, standings->complete ? "true" : "false", standings->remaining);
    any_append_number(text, standings->expected_error, 3);
    g_string_append(text, ", \"trusts_every_answer\": true");
    if (standings->top)
        g_string_append_printf(text, ", \"top\": %u, \"top_settled\": %u", standings->top,
                               standings->leaders);
    g_string_append(text, ", \"ranking\": [");
    for (guint i = 0; i < standings->n; i++) {
        const AnyStanding *row = &standings->rows[i];
        g_autofree char *name = any_json_quote(row->name);
        g_string_append_printf(text, "%s\n  {\"rank\": %u, \"item\": %s, \"low\": %u, \"high\": %u",
                               i ? "," : "", row->rank, name, row->low, row->high);
        if (row->details.table)
            append_details(text, row->details);
        g_string_append_c(text, '}');
    }
    g_string_append(text, "\n]}\n");
}

char *any_standings_export(const AnyStandings *standings, AnyRankingFormat format)
{
    GString *text = g_string_new(NULL);
    if (format == ANY_RANKING_CSV || format == ANY_RANKING_JSON) {
        (format == ANY_RANKING_CSV ? append_csv : append_json)(text, standings);
        return g_string_free(text, FALSE);
    }
    if (format == ANY_RANKING_MARKDOWN)
        g_string_printf(text, "| %s | %s | %s |\n|---:|---|---|\n", _("Rank"), _("Item"),
                        _("Likely ranks"));
    for (guint i = 0; i < standings->n; i++)
        (format == ANY_RANKING_TEXT ? append_text : append_markdown)(text, &standings->rows[i]);
    g_autofree char *description = any_standings_describe(standings);
    g_string_append_printf(text, "\n%s\n", description);
    return g_string_free(text, FALSE);
}
