#include "view-model/estimator-comparison.h"

#include "engine/algorithms/by-hand.h"

/* An estimator that follows a run is given the edges as if they were its answers. */
static void estimate_by_replay(const AnyNamedOrder *named, const AnyEstimator *estimator,
                               AnySimulation *simulation, AnyItem *estimate)
{
    g_autoptr(AnyArena) arena = any_arena_new();
    AnySorter *sorter = any_sorter_new_simulated(arena, &any_by_hand, named->n, TRUE, simulation);
    any_by_hand_load(sorter, named->diagram.edges, named->diagram.n_edges);
    const AnyRunningEstimator running = any_running_estimator_start(estimator, sorter, NULL);
    while (any_sorter_ask(sorter))
        any_sorter_tell(sorter, TRUE);
    memcpy(estimate, any_running_estimator_estimate(&running), named->n * sizeof *estimate);
}

static void add_result(AnyEstimatorComparison *self, const AnyEstimator *estimator,
                       AnySimulation *simulation)
{
    AnyItem *estimate = g_new(AnyItem, self->named->n);
    if (estimator == &any_median)
        any_extensions_by_median(self->extensions, estimate);
    else if (estimator == &any_optimal)
        any_extensions_optimal(self->extensions, self->named->order, estimate);
    else
        estimate_by_replay(self->named, estimator, simulation, estimate);
    const double expected_error = any_extensions_expected_error(self->extensions, estimate);
    self->results[self->n_results++] = (AnyEstimatorResult){estimator, estimate, expected_error};
}

AnyEstimatorComparison *any_estimator_comparison_new(AnyNamedOrder *named, const AnyStop *stop,
                                                     GError **error)
{
    g_autoptr(AnyEstimatorComparison) self = g_new0(AnyEstimatorComparison, 1);
    self->named = named;
    self->extensions = any_extensions_count(named->order, stop, NULL);
    if (!self->extensions)
        self->extensions = any_extensions_sample(named->order, stop, error);
    if (!self->extensions)
        return NULL;
    /* Δ comes first, as in the paper's Figure 3. */
    add_result(self, &any_delta, NULL);
    for (const AnyEstimator *const *estimator = any_estimators; *estimator; estimator++)
        if ((*estimator)->needs_order && *estimator != &any_delta)
            add_result(self, *estimator, NULL);
    return g_steal_pointer(&self);
}

gboolean any_estimator_comparison_add(AnyEstimatorComparison *self, const AnyEstimator *estimator,
                                      const AnyStop *stop, GError **error)
{
    if (!estimator || !estimator->script)
        return TRUE;
    AnySimulation simulation = {.stop = stop};
    add_result(self, estimator, &simulation);
    if (!simulation.error)
        return TRUE;
    self->n_results--;
    g_free(self->results[self->n_results].estimate);
    g_propagate_error(error, simulation.error);
    return FALSE;
}

void any_estimator_comparison_free(AnyEstimatorComparison *self)
{
    for (guint i = 0; i < self->n_results; i++)
        g_free(self->results[i].estimate);
    g_clear_pointer(&self->extensions, any_extensions_free);
    any_named_order_free(self->named);
    g_free(self);
}

const AnyEstimatorResult *any_estimator_comparison_find(const AnyEstimatorComparison *self,
                                                        const AnyEstimator *estimator)
{
    for (guint i = 0; i < self->n_results; i++)
        if (self->results[i].estimator == estimator)
            return &self->results[i];
    return NULL;
}

char *any_estimator_comparison_describe(const AnyEstimatorComparison *self)
{
    const long double total = self->extensions->total;
    if (!self->extensions->exact)
        return g_strdup_printf(_("Too wide to count: approximated from %d sampled extensions"),
                               ANY_EXTENSION_SAMPLES);
    /* From 2^64 on, a long double no longer holds every digit. */
    const gboolean has_every_digit = total < 0x1p64L;
    g_autofree char *count =
        has_every_digit ? g_strdup_printf("%.0Lf", total) : g_strdup_printf("%.4Le", total);
    const gulong count_for_plural = (gulong)MIN(total, 1000);
    return g_strdup_printf(
        ngettext("%s linear extension", "%s linear extensions", count_for_plural), count);
}
