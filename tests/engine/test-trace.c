/* Recorded runs, and what they say of each step. */
#include "base/random.h"
#include "support.h"
#include "view-model/narration.h"

/* A digest of what the step shows. The caller frees it. */
static char *digest_of(const AnyStep *step)
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_MD5);
    const gssize size = (gssize)(step->diagram.n * sizeof(guint16));
    g_checksum_update(sum, (const guchar *)step->estimate, size);
    g_checksum_update(sum, (const guchar *)step->diagram.d, size);
    g_checksum_update(sum, (const guchar *)step->diagram.edges,
                      (gssize)(step->diagram.n_edges * sizeof(AnyPair)));
    return g_strdup_printf("%s, %u settled: %s", g_checksum_get_string(sum), step->newly_known,
                           step->explanation.why);
}

/* Long enough that saved states are thinned out. */
static void test_jumps(gconstpointer data)
{
    const AnyAlgorithm *algorithm = data;
    const AnyCurve curve = {algorithm, algorithm->has_native_estimate ? &any_native : &any_rho};
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 330, 4);
    g_autoptr(AnyTrace) trace = trace_of_list(list, curve);
    g_autoptr(GPtrArray) digests = g_ptr_array_new_with_free_func(g_free);
    for (guint k = 0; k <= trace->length; k++) {
        g_autoptr(AnyStep) step = any_trace_step(trace, k);
        g_ptr_array_add(digests, digest_of(step));
    }
    AnyRandom random = {1};
    for (guint i = 0; i < 200; i++) {
        g_autoptr(AnyStep) step = any_trace_step(trace, any_random_below(&random, digests->len));
        g_autofree char *digest = digest_of(step);
        g_assert_cmpstr(digest, ==, digests->pdata[step->k]);
        g_assert_cmpuint(any_metric_measure(trace->metric, step->estimate, list->rank, list->n), ==,
                         step->error);
    }
}

static void check_explanation(const AnyTrace *trace, const AnyStep *step)
{
    const AnyExplanation *explanation = &step->explanation;
    const guint n = trace->list->n;
    g_auto(GStrv) lines = g_strsplit(trace->curve.algorithm->pseudocode, "\n", -1);
    g_assert_cmpint(explanation->line, >=, 0);
    g_assert_cmpint(explanation->line, <, g_strv_length(lines));
    g_assert_true(strstr(lines[explanation->line], "compare") ||
                  strstr(lines[explanation->line], "beats"));
    assert_contains(explanation->why, trace->list->labels[step->next.first]);
    assert_contains(explanation->why, trace->list->labels[step->next.second]);
    g_assert_cmpuint(explanation->recent_comparisons, <=, step->k);
    if (!explanation->list)
        return;

    guint64 seen = 0;
    for (guint p = 0; p < n; p++)
        seen |= G_GUINT64_CONSTANT(1) << explanation->list[p];
    g_assert_cmpuint(seen, ==, (G_GUINT64_CONSTANT(1) << n) - 1);
    for (guint i = 0; i < explanation->marks->len; i++) {
        const AnyMark mark = g_array_index(explanation->marks, AnyMark, i);
        g_assert_cmpuint(mark.to, <=, n);
        for (guint p = mark.from; p < mark.to; p++) {
            const guint rank = trace->list->rank[explanation->list[p]];
            if (mark.kind == ANY_MARK_PLACED || mark.kind == ANY_MARK_MEDIAN)
                g_assert_cmpuint(rank, ==, p);
            if ((mark.kind == ANY_MARK_SORTED || mark.kind == ANY_MARK_MERGE) && p != mark.from &&
                p != mark.middle)
                g_assert_cmpuint(trace->list->rank[explanation->list[p - 1]], <, rank);
        }
    }
}

static void test_explanations(gconstpointer algorithm)
{
    for (guint n = 2; n < 45; n += 3) {
        g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, n, 2);
        g_autoptr(AnyTrace) trace = trace_of_list(list, (AnyCurve){algorithm, &any_rho});
        gboolean implied = FALSE;
        for (guint k = 0; k < trace->length; k++) {
            g_autoptr(AnyStep) step = any_trace_step(trace, k);
            const gboolean was_implied =
                step->newly_known == 0 && !trace->curve.algorithm->expects_errors;
            g_assert_true(k == 0 || implied == was_implied);
            implied = step->next_implied;
            check_explanation(trace, step);
        }
    }
}

static void test_narration(void)
{
    g_autoptr(AnyTrace) trace = trace_of("corsort", "4 2 3 1 5");
    g_autoptr(AnyStep) step = any_trace_step(trace, 3);
    g_autofree char *answer = any_narrate_answer(trace, step, NULL, ANY_NOTHING_HIDDEN);
    g_autofree char *status = any_narrate_status(trace, step, ANY_NOTHING_HIDDEN);
    assert_contains(answer, "3 < 4. That settles 1 more pair by transitivity.");
    assert_contains(status, "3 of 7 comparisons");
    assert_contains(status, "4 of 10 pairs known");

    g_autoptr(AnyTrace) heap = trace_of("heapsort", "1 2 3");
    g_autoptr(AnyStep) last = any_trace_step(heap, heap->length);
    g_autofree char *end = any_narrate_next(heap, last, ANY_NOTHING_HIDDEN);
    assert_contains(end, "sorted after 3 comparisons");
}

static void test_relations(void)
{
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 50, 1);
    g_autoptr(AnyTrace) trace = trace_of_list(list, curve_of("corsort"));
    g_autoptr(AnyStep) step = any_trace_step(trace, 120);
    for (guint x = 0; x < list->n; x++) {
        g_autofree AnyItemRelation *relations = any_diagram_relations(&step->diagram, x);
        guint counts[4] = {0};
        for (guint y = 0; y < list->n; y++)
            counts[relations[y]]++;
        g_assert_cmpuint(counts[ANY_ITEM_RELATION_ANCESTOR] + 1, ==, step->diagram.a[x]);
        g_assert_cmpuint(counts[ANY_ITEM_RELATION_DESCENDANT] + 1, ==, step->diagram.d[x]);
    }
}

static gboolean after_ten(gpointer data)
{
    guint *calls = data;
    (*calls)++;
    return *calls > 10;
}

static void test_stop(void)
{
    guint calls = 0;
    g_autoptr(GError) error = NULL;
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, 50, 1);
    g_assert_null(any_trace_record(list, curve_of("corsort"), ANY_METRIC_FOOTRULE, ANY_NO_NOISE,
                                   &(AnyStop){.requested = after_ten, .data = &calls}, &error));
    g_assert_error(error, ANY_ERROR, ANY_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_algorithm("/trace/jumps", test_jumps);
    add_for_each_algorithm("/trace/explanations", test_explanations);
    g_test_add_func("/trace/narration", test_narration);
    g_test_add_func("/trace/relations", test_relations);
    g_test_add_func("/trace/stop", test_stop);
    return g_test_run();
}
