#include "ranking/standings-export.h"

#include "base/text.h"
#include "files/json-document.h"
#include "ranking/standings-text.h"

#define SHOWN_DOUBTS 10

const char *const any_ranking_format_ids[] = {"text", "markdown", "csv", "json", NULL};
const char *const any_ranking_extensions[] = {"txt", "md", "csv", "json", NULL};

static void append_text(GString *text, const AnyStanding *row, const char *tier)
{
    g_autofree char *range = any_standing_range(row);
    g_string_append_printf(text, "%4u. %s%s%s", row->rank, tier, *tier ? "  " : "", row->name);
    if (*range)
        g_string_append_printf(text, "  (%s)", range);
    g_string_append_c(text, '\n');
}

static void append_escaped(GString *text, const char *name)
{
    for (const char *c = name; *c; c++)
        g_string_append_printf(text, "%s%c", strchr("\\`*_[]<>|&~$!", *c) ? "\\" : "", *c);
}

static void append_markdown(GString *text, const AnyStanding *row, const char *tier)
{
    g_autofree char *range = any_standing_range(row);
    g_string_append_printf(text, "| %u | ", row->rank);
    append_escaped(text, row->name);
    g_string_append_printf(text, " | %s |%s%s%s\n", range, *tier ? " " : "", tier,
                           *tier ? " |" : "");
}

static void append_doubts(GString *text, const GArray *doubted, gboolean is_markdown)
{
    if (doubted->len > 0)
        g_string_append_printf(text, "\n%s\n%s", _("The most doubted answers:"),
                               is_markdown ? "\n" : "");
    for (guint i = 0; i < MIN(doubted->len, SHOWN_DOUBTS); i++) {
        const AnyGivenAnswer *answer = &g_array_index(doubted, AnyGivenAnswer, i);
        g_autofree char *words =
            g_strdup_printf(_("“%s” above “%s”"), answer->better, answer->worse);
        g_string_append(text, "- ");
        if (is_markdown)
            append_escaped(text, words);
        else
            g_string_append(text, words);
        g_string_append_c(text, '\n');
    }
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
    g_string_append_printf(text, "rank,item,low,high%s", standings->tiers ? ",tier,stars" : "");
    for (guint i = 0; i < columns->len; i++)
        append_cell(text, columns->pdata[i]);
    for (const AnyStanding *row = standings->rows; row < standings->rows + standings->n; row++) {
        g_string_append_printf(text, "\n%u", row->rank);
        append_cell(text, row->name);
        g_string_append_printf(text, ",%u,%u", row->low, row->high);
        if (row->tier)
            g_string_append_printf(text, ",%u,%u", row->tier, any_standing_stars(standings, row));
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

static void append_json_doubts(GString *text, const AnyStandings *standings)
{
    g_string_append_printf(text, ", \"suggests_stopping\": %s, \"doubted\": [",
                           standings->stage > ANY_STAGE_ASKING ? "true" : "false");
    for (guint i = 0; i < standings->doubted->len; i++) {
        const AnyGivenAnswer *answer = &g_array_index(standings->doubted, AnyGivenAnswer, i);
        g_autofree char *better = any_json_quote(answer->better);
        g_autofree char *worse = any_json_quote(answer->worse);
        g_string_append_printf(text, "%s\n  {\"better\": %s, \"worse\": %s, \"places\": %u}",
                               i ? "," : "", better, worse, answer->doubt);
    }
    g_string_append_c(text, ']');
}

static void append_json(GString *text, const AnyStandings *standings)
{
    g_string_append_printf(
        text, "{\"questions\": %u, \"complete\": %s, \"remaining\": %u, \"expected_error\": ",
        standings->answers->len, standings->complete ? "true" : "false", standings->remaining);
    any_append_number(text, standings->expected_error, 3);
    g_string_append_printf(text, ", \"trusts_every_answer\": %s",
                           standings->is_trusting ? "true" : "false");
    if (!standings->is_trusting)
        append_json_doubts(text, standings);
    if (standings->top)
        g_string_append_printf(text, ", \"top\": %u, \"top_settled\": %u", standings->top,
                               standings->top_settled);
    g_string_append(text, ", \"ranking\": [");
    for (guint i = 0; i < standings->n; i++) {
        const AnyStanding *row = &standings->rows[i];
        g_autofree char *name = any_json_quote(row->name);
        g_string_append_printf(text, "%s\n  {\"rank\": %u, \"item\": %s, \"low\": %u, \"high\": %u",
                               i ? "," : "", row->rank, name, row->low, row->high);
        if (row->tier)
            g_string_append_printf(text, ", \"tier\": %u, \"stars\": %u", row->tier,
                                   any_standing_stars(standings, row));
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
    const gboolean is_markdown = format == ANY_RANKING_MARKDOWN;
    if (is_markdown && standings->tiers)
        g_string_printf(text, "| %s | %s | %s | %s |\n|---:|---|---|---|\n", _("Rank"), _("Item"),
                        _("Likely ranks"), _("Tier"));
    else if (is_markdown)
        g_string_printf(text, "| %s | %s | %s |\n|---:|---|---|\n", _("Rank"), _("Item"),
                        _("Likely ranks"));
    for (guint i = 0; i < standings->n; i++) {
        g_autofree char *tier = any_standing_tier(standings, &standings->rows[i]);
        (is_markdown ? append_markdown : append_text)(text, &standings->rows[i], tier);
    }
    g_autofree char *description = any_standings_describe(standings);
    g_string_append_printf(text, "\n%s\n", description);
    append_doubts(text, standings->doubted, is_markdown);
    return g_string_free(text, FALSE);
}
