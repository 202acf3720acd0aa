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

/* A spreadsheet would run a cell that starts like a formula; an apostrophe makes it text. */
static void append_csv(GString *text, const AnyStanding *row)
{
    g_autoptr(GString) cell = g_string_new(row->name);
    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(text, "%u,\"%s%s\",%u,%u\n", row->rank,
                           strchr("=+-@", *row->name) ? "'" : "", cell->str, row->low, row->high);
}

static void append_json(GString *text, const AnyStanding *row)
{
    g_autofree char *name = any_json_quote(row->name);
    g_string_append_printf(text, "  {\"rank\": %u, \"item\": %s, \"low\": %u, \"high\": %u},\n",
                           row->rank, name, row->low, row->high);
}

char *any_standings_export(const AnyStandings *standings, AnyRankingFormat format)
{
    static void (*const append_row[])(GString *, const AnyStanding *) = {
        append_text, append_markdown, append_csv, append_json};
    g_autofree char *description = any_standings_describe(standings);
    GString *text = g_string_new(format == ANY_RANKING_CSV ? "rank,item,low,high\n" : "");
    if (format == ANY_RANKING_MARKDOWN)
        g_string_printf(text, "| %s | %s | %s |\n|---:|---|---|\n", _("Rank"), _("Item"),
                        _("Likely ranks"));
    if (format == ANY_RANKING_JSON) {
        g_string_printf(
            text, "{\"questions\": %u, \"complete\": %s, \"remaining\": %u, \"expected_error\": ",
            standings->answers->len, standings->complete ? "true" : "false", standings->remaining);
        any_append_number(text, standings->expected_error, 3);
        g_string_append(text, ", \"ranking\": [\n");
    }
    for (guint i = 0; i < standings->n; i++)
        append_row[format](text, &standings->rows[i]);
    if (format == ANY_RANKING_JSON)
        g_string_append(g_string_truncate(text, text->len - 2), "\n]}\n");
    else if (format != ANY_RANKING_CSV)
        g_string_append_printf(text, "\n%s\n", description);
    return g_string_free(text, FALSE);
}
