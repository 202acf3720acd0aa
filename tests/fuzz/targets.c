#include "targets.h"

#include "../files/zip-writer.h"
#include "benchmark/checkpoint.h"
#include "benchmark/list-record.h"
#include "benchmark/recorded-judgements.h"
#include "benchmark/result.h"
#include "course/lesson-file.h"
#include "files/cell-formats/cell-text.h"
#include "files/input.h"
#include "files/lists/file-as-text.h"
#include "files/lists/import.h"
#include "files/named-order.h"
#include "files/number-list.h"
#include "ranking/ranking.h"
#include "ranking/standings-formats.h"
#include "script/script-loader.h"

#include <stdio.h>
#include <unistd.h>

/* A parser gives a result or a message that can be shown, never both or neither. */
static void check_outcome(gconstpointer result, GError **error)
{
    g_assert_true((result != NULL) != (*error != NULL));
    g_assert_true(!*error || g_utf8_validate((*error)->message, -1, NULL));
    g_clear_error(error);
}

/* The path of a nameless file that holds @bytes; static. */
static const char *file_of(const char *bytes, gsize size)
{
    static int descriptor = -1;
    static char path[32];
    if (descriptor < 0)
        descriptor = fileno(tmpfile());
    g_assert_true(ftruncate(descriptor, 0) == 0 &&
                  pwrite(descriptor, bytes, size, 0) == (gssize)size);
    g_snprintf(path, sizeof path, "/dev/fd/%d", descriptor);
    return path;
}

/* As from a file or, if it is not text, as from the command line. */
static char *text_of(const char *bytes, gsize size)
{
    char *text = any_text_decode(bytes, size, NULL, NULL);
    return text ? text : g_strndup(bytes, size);
}

static void numbers(const char *bytes, gsize size)
{
    GError *error = NULL;
    g_autofree char *text = text_of(bytes, size);
    g_autoptr(AnyList) list = any_list_parse(text, ANY_MAX_TRACE_ITEMS, &error);
    check_outcome(list, &error);
    if (!list)
        return;
    /* The window writes the list back in its field, and lessons store it so. */
    g_autofree char *written = g_strjoinv(" ", list->labels);
    g_autoptr(AnyList) again = any_list_parse(written, ANY_MAX_TRACE_ITEMS, NULL);
    g_assert_true(again && g_strv_equal((const char *const *)again->labels,
                                        (const char *const *)list->labels));
}

static void orders(const char *bytes, gsize size)
{
    GError *error = NULL;
    g_autofree char *text = text_of(bytes, size);
    g_autoptr(AnyNamedOrder) named = any_named_order_parse(text, &error);
    check_outcome(named, &error);
    if (!named)
        return;
    g_autofree char *written =
        any_named_order_write(&named->diagram, (const char *const *)named->names);
    g_autoptr(AnyNamedOrder) again = any_named_order_parse(written, NULL);
    g_assert_true(again && again->n == named->n &&
                  again->diagram.n_edges == named->diagram.n_edges);
}

/* A mutation that changes the input's @size tries other choices. */
static AnyImportChoices choices_for(gsize size)
{
    static const char *const columns[] = {NULL, "2", NULL, "name", NULL};
    return (AnyImportChoices){.column = columns[size % G_N_ELEMENTS(columns)],
                              .header = size % 3,
                              .table = size % 11 == 0 ? "2" : NULL,
                              .with_hidden = size % 7 == 0};
}

static void items(const char *bytes, gsize size)
{
    static const char *const names[] = {NULL, "a.csv", "a.tsv", "a.md", "a.json"};
    g_autoptr(GString) whole = g_string_new_len(bytes, (gssize)size);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        GError *error = NULL;
        const AnyImportChoices choices = choices_for(size);
        g_autoptr(AnyImport) import = any_import_bytes(whole, names[i], choices, &error);
        check_outcome(import, &error);
    }
}

static void read_workbook(const GString *zip, AnyImportChoices choices)
{
    GError *error = NULL;
    g_autoptr(AnyImport) import = any_import_bytes(zip, NULL, choices, &error);
    check_outcome(import, &error);
    g_autoptr(GPtrArray) notes = any_strings_new();
    g_autofree char *flat = any_file_read_as_text(file_of(zip->str, zip->len), NULL, notes, &error);
    check_outcome(flat, &error);
}

/* No mutation gets past a ZIP's checksums, so the bytes are given as every part of a spreadsheet.
 */
static void sheets(const char *bytes, gsize size)
{
    static const char *const names[] = {"_rels/.rels",   "xl/workbook.xml",
                                        "xl/styles.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/s.xml",      "xl/sharedStrings.xml"};
    ZipWriter xlsx = zip_start();
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        zip_add_bytes(&xlsx, names[i], bytes, size);
    g_autoptr(GString) xlsx_bytes = zip_finish(&xlsx);
    read_workbook(xlsx_bytes, choices_for(size));

    ZipWriter ods = zip_start();
    zip_add(&ods, "mimetype", ODS_TYPE);
    zip_add_bytes(&ods, "content.xml", bytes, size);
    g_autoptr(GString) ods_bytes = zip_finish(&ods);
    read_workbook(ods_bytes, choices_for(size));
}

/* A number on the first line, and then a format code. */
static void cell_formats(const char *bytes, gsize size)
{
    g_autofree char *text = g_utf8_make_valid(bytes, (gssize)size);
    const char *code = text + strcspn(text, "\n");
    if (*code == '\n')
        code++;
    const double value = g_ascii_strtod(text, NULL);
    g_autofree char *number = any_cell_format_number(code, value, size % 2);
    g_autofree char *words = any_cell_format_text(code, "Tea");
    g_assert_true(g_utf8_validate(number, -1, NULL) && g_utf8_validate(words, -1, NULL));
    any_cell_format_is_date(code, value);
}

static void lessons(const char *bytes, gsize size)
{
    GError *error = NULL;
    g_autofree char *text = any_text_decode(bytes, size, NULL, NULL);
    if (!text)
        return;
    g_autoptr(AnyCourse) course = any_lesson_parse(text, &error);
    check_outcome(course, &error);
    if (!course)
        return;
    g_autofree char *written = any_lesson_to_text(course);
    g_autoptr(AnyCourse) again = any_lesson_parse(written, NULL);
    g_assert_nonnull(again);
}

static void scripts(const char *bytes, gsize size)
{
    GError *error = NULL;
    const AnyScript *script = any_script_load(file_of(bytes, size), &error);
    check_outcome(script, &error);
    if (!script)
        return;
    AnyCurve curve = {any_algorithms[0], &any_rho};
    if (any_script_is_algorithm(script))
        curve.algorithm = &script->algorithm;
    if (script->has_score)
        curve.estimator = &script->estimator;
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 6, 1);
    g_autoptr(AnyTrace) trace =
        any_trace_record(list, curve, ANY_METRIC_FOOTRULE, ANY_NO_NOISE, NULL, NULL);
    g_assert_true(!trace->failure || g_utf8_validate(trace->failure->message, -1, NULL));
    for (guint k = 0; k <= trace->length; k += 1 + trace->length / 10)
        any_step_free(any_trace_step(trace, k));
}

static void results(const char *bytes, gsize size)
{
    GError *error = NULL;
    g_autoptr(AnyResult) result = any_result_load(file_of(bytes, size), &error);
    check_outcome(result, &error);
    if (result)
        g_free(any_result_to_csv(result));
}

static void judgements(const char *bytes, gsize size)
{
    GError *error = NULL;
    g_autoptr(AnyJudgements) recorded = any_judgements_load(file_of(bytes, size), &error);
    check_outcome(recorded, &error);
    for (guint i = 0; recorded && i < recorded->n * recorded->n; i++)
        g_assert_true(recorded->chances[i] >= 0 && recorded->chances[i] <= 1);
}

static void checkpoints(const char *bytes, gsize size)
{
    GError *error = NULL;
    g_autoptr(AnyFinishedLists) merged =
        any_checkpoint_merge((const char *[]){file_of(bytes, size), NULL}, &error);
    check_outcome(merged, &error);
    if (merged)
        any_result_unref(any_result_summarise(merged, NULL, NULL));

    /* No mutation gets past the checksums, so the bytes are also tried as a bare record. */
    const AnyPlanKind kind = size % 2 == 0 ? ANY_PLAN_PROFILES : ANY_PLAN_TERMINATION;
    AnyPlan plan = {.kind = kind, .lists = 1, .every = 3, .sizes = {9}, .n_sizes = 1};
    any_plan_parse_curves(&plan, "corsort,asort", NULL, NULL);
    if (!any_record_is_valid(&plan, (const guint8 *)bytes, size))
        return;
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(&plan);
    any_finished_lists_put(finished, 0, g_bytes_new(bytes, size));
    any_result_unref(any_result_summarise(finished, NULL, NULL));
}

static void rankings(const char *bytes, gsize size)
{
    GError *error = NULL;
    g_autoptr(AnyRanking) ranking = any_ranking_open(file_of(bytes, size), &error);
    check_outcome(ranking, &error);
    g_autoptr(AnyStandings) standings = ranking ? any_ranking_standings(ranking) : NULL;
    if (standings)
        g_free(any_standings_export(standings, size % 4));
}

const FuzzTarget fuzz_targets[] = {
    {"numbers", numbers},
    {"orders", orders},
    {"items", items},
    {"sheets", sheets},
    {"cell-formats", cell_formats},
    {"lessons", lessons},
    {"results", results},
    {"judgements", judgements},
    {"checkpoints", checkpoints},
    {"rankings", rankings},
    {"scripts", scripts},
    {0},
};
