#include "ranking/standings-formats.h"

#include "files/json-writer.h"
#include "ranking/standings-wording.h"

#include <string.h>

#define MAX_SHOWN_DOUBTED 10
#define ERROR_DECIMALS 3
#define JSON_INDENT 2

const char *const any_ranking_format_ids[ANY_RANKING_FORMATS + 1] = {
    [ANY_RANKING_TEXT] = "text",
    [ANY_RANKING_MARKDOWN] = "markdown",
    [ANY_RANKING_CSV] = "csv",
    [ANY_RANKING_JSON] = "json",
};

const char *const any_ranking_extensions[ANY_RANKING_FORMATS + 1] = {
    [ANY_RANKING_TEXT] = "txt",
    [ANY_RANKING_MARKDOWN] = "md",
    [ANY_RANKING_CSV] = "csv",
    [ANY_RANKING_JSON] = "json",
};

static void append_escaped(GString *text, const char *name)
{
    for (const char *c = name; *c; c++) {
        if (strchr("\\`*_[]<>|&~$!", *c))
            g_string_append_c(text, '\\');
        g_string_append_c(text, *c);
    }
}

/* The progress and the doubted answers, which follow the rows in text and in Markdown. */
static void append_summary(GString *text, const AnyStandings *standings, gboolean is_markdown)
{
    g_autofree char *description = any_standings_describe(standings);
    g_string_append_printf(text, "\n%s\n", description);
    const GArray *doubted = standings->doubted;
    if (doubted->len == 0)
        return;
    g_string_append_printf(text, "\n%s\n", _("The most doubted answers:"));
    if (is_markdown)
        g_string_append_c(text, '\n');
    for (guint i = 0; i < MIN(doubted->len, MAX_SHOWN_DOUBTED); i++) {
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

static void append_text(GString *text, const AnyStandings *standings)
{
    for (guint i = 0; i < standings->n; i++) {
        const AnyStanding *row = &standings->rows[i];
        g_autofree char *tier = any_standing_tier(standings, row);
        g_autofree char *range = any_standing_range(row);
        g_string_append_printf(text, "%4u. ", row->rank);
        if (*tier)
            g_string_append_printf(text, "%s  ", tier);
        g_string_append(text, row->name);
        if (*range)
            g_string_append_printf(text, "  (%s)", range);
        g_string_append_c(text, '\n');
    }
    append_summary(text, standings, FALSE);
}

static void append_markdown(GString *text, const AnyStandings *standings)
{
    g_string_append_printf(text, "| %s | %s | %s |", _("Rank"), _("Item"), _("Likely ranks"));
    if (standings->tiers)
        g_string_append_printf(text, " %s |\n|---:|---|---|---|\n", _("Tier"));
    else
        g_string_append(text, "\n|---:|---|---|\n");
    for (guint i = 0; i < standings->n; i++) {
        const AnyStanding *row = &standings->rows[i];
        g_autofree char *tier = any_standing_tier(standings, row);
        g_autofree char *range = any_standing_range(row);
        g_string_append_printf(text, "| %u | ", row->rank);
        append_escaped(text, row->name);
        g_string_append_printf(text, " | %s |", range);
        if (*tier)
            g_string_append_printf(text, " %s |", tier);
        g_string_append_c(text, '\n');
    }
    append_summary(text, standings, TRUE);
}

/* A spreadsheet would run a cell that starts like a formula; an apostrophe makes it text. One that
 * has such an apostrophe gets another, so that reading it back can always take one off. */
static void append_cell(GString *text, const char *value)
{
    const char *start = value + strspn(value, "'");
    g_autoptr(GString) cell = g_string_new(value);
    g_string_replace(cell, "\"", "\"\"", 0);
    if (*start && strchr("=+-@", *start))
        g_string_prepend_c(cell, '\'');
    g_string_append_printf(text, ",\"%s\"", cell->str);
}

static gboolean is_negative_number(const char *cell)
{
    if (*cell != '-')
        return FALSE;
    const char *digits = cell + 1;
    return g_ascii_isdigit(*digits) && strspn(digits, "0123456789.") == strlen(digits);
}

/* The columns of all the lists that items came from, borrowed from them. */
static GPtrArray *list_columns(const AnyStandings *standings)
{
    GPtrArray *columns = g_ptr_array_new();
    for (guint i = 0; i < standings->details->len; i++) {
        const AnyDetails *table = standings->details->pdata[i];
        for (guint column = 0; column < table->columns->len; column++) {
            char *name = table->columns->pdata[column];
            if (!g_ptr_array_find_with_equal_func(columns, name, g_str_equal, NULL))
                g_ptr_array_add(columns, name);
        }
    }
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
            if (is_negative_number(cell))
                g_string_append_printf(text, ",%s", cell);
            else
                append_cell(text, cell);
        }
    }
    g_string_append_c(text, '\n');
}

static void write_details(AnyJsonWriter *json, AnyItemDetails details)
{
    any_json_begin_compact_object(json, "details");
    for (guint i = 0; i < details.table->columns->len; i++)
        any_json_write_string(json, details.table->columns->pdata[i], any_details_cell(details, i));
    any_json_end_object(json);
}

static void write_doubted(AnyJsonWriter *json, const GArray *doubted)
{
    any_json_begin_array(json, "doubted");
    for (guint i = 0; i < doubted->len; i++) {
        const AnyGivenAnswer *answer = &g_array_index(doubted, AnyGivenAnswer, i);
        any_json_break_line(json, JSON_INDENT);
        any_json_begin_object(json, NULL);
        any_json_write_string(json, "better", answer->better);
        any_json_write_string(json, "worse", answer->worse);
        any_json_write_integer(json, "places", answer->places_against);
        any_json_end_object(json);
    }
    any_json_end_array(json);
}

static void write_row(AnyJsonWriter *json, const AnyStandings *standings, const AnyStanding *row)
{
    any_json_begin_object(json, NULL);
    any_json_write_integer(json, "rank", row->rank);
    any_json_write_string(json, "item", row->name);
    any_json_write_integer(json, "low", row->low);
    any_json_write_integer(json, "high", row->high);
    if (row->tier) {
        any_json_write_integer(json, "tier", row->tier);
        any_json_write_integer(json, "stars", any_standing_stars(standings, row));
    }
    if (row->details.table)
        write_details(json, row->details);
    any_json_end_object(json);
}

static void append_json(GString *text, const AnyStandings *standings)
{
    AnyJsonWriter json = any_json_writer(text, ANY_JSON_SPACED);
    any_json_begin_object(&json, NULL);
    any_json_write_integer(&json, "questions", standings->answers->len);
    any_json_write_boolean(&json, "complete", standings->complete);
    any_json_write_integer(&json, "remaining", standings->remaining);
    any_json_write_decimal(&json, "expected_error", standings->expected_error, ERROR_DECIMALS);
    any_json_write_boolean(&json, "trusts_every_answer", standings->is_trusting);
    if (!standings->is_trusting) {
        any_json_write_boolean(&json, "suggests_stopping", standings->stage != ANY_STAGE_ASKING);
        write_doubted(&json, standings->doubted);
    }
    if (standings->top) {
        any_json_write_integer(&json, "top", standings->top);
        any_json_write_integer(&json, "top_settled", standings->top_settled);
    }
    any_json_begin_array(&json, "ranking");
    for (guint i = 0; i < standings->n; i++) {
        any_json_break_line(&json, JSON_INDENT);
        write_row(&json, standings, &standings->rows[i]);
    }
    any_json_break_line(&json, 0);
    any_json_end_array(&json);
    any_json_end_object(&json);
    g_string_append_c(text, '\n');
}

char *any_standings_export(const AnyStandings *standings, AnyRankingFormat format)
{
    GString *text = g_string_new(NULL);
    switch (format) {
    case ANY_RANKING_TEXT:
        append_text(text, standings);
        break;
    case ANY_RANKING_MARKDOWN:
        append_markdown(text, standings);
        break;
    case ANY_RANKING_CSV:
        append_csv(text, standings);
        break;
    case ANY_RANKING_JSON:
        append_json(text, standings);
        break;
    default:
        g_assert_not_reached();
    }
    return g_string_free(text, FALSE);
}
