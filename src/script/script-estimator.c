#include "script/script-estimator.h"

#include "engine/algorithm-api/sorter-state.h"
#include "script/lua-order.h"
#include "script/sandbox/standard-library.h"

typedef struct {
    const AnyScript *script;
    const AnySorter *sorter;
    AnySandbox *sandbox; /* NULL once the script has failed */
    gboolean is_loaded;
    guint64 seed;
    double *scores; /* work space */
    AnyItem *latest;
    /* A traced run keeps every estimate, so that going back runs no script. The index is the
     * order's version, which counts the answers that added to it. */
    GPtrArray *kept;
} ScriptEstimator;

static void script_estimator_free(gpointer data)
{
    ScriptEstimator *self = data;
    g_clear_pointer(&self->sandbox, any_sandbox_free);
    g_free(self->scores);
    g_free(self->latest);
    g_ptr_array_unref(self->kept);
    g_free(self);
}

static gpointer start_scorer(const AnyEstimator *estimator, AnySorter *sorter,
                             const guint16 *rank G_GNUC_UNUSED)
{
    const AnySimulation *simulation = sorter->simulation;
    ScriptEstimator *self = g_new(ScriptEstimator, 1);
    *self = (ScriptEstimator){
        .script = estimator->script,
        .sorter = sorter,
        .sandbox = any_sandbox_new(estimator->id, sorter->n, simulation->stop),
        .scores = g_new(double, sorter->n),
        .latest = g_new(AnyItem, sorter->n),
        .kept = g_ptr_array_new_with_free_func(g_free),
    };
    if (simulation->rank)
        self->seed = any_simulation_seed(simulation, sorter->n);
    for (guint p = 0; p < sorter->n; p++)
        self->latest[p] = p;
    any_arena_adopt(sorter->arena, self, script_estimator_free);
    return self;
}

/* Runs inside the sandbox. */
static int score_items(lua_State *L)
{
    ScriptEstimator *self = any_sandbox_data(L);
    const AnySorter *sorter = self->sorter;
    if (!self->is_loaded) {
        any_standard_library_start(L, self->script->text, self->seed);
        any_lua_order_create(L, sorter->order);
        self->is_loaded = TRUE;
    }
    const gsize kept_bytes = sorter->simulation->is_traced ? sorter->n * sizeof(AnyItem) : 0;
    any_sandbox_add_memory(L, kept_bytes);
    any_lua_estimate(L, sorter->order, self->seed, self->scores, self->latest);
    return 0;
}

static void run_script(ScriptEstimator *self)
{
    AnySimulation *simulation = self->sorter->simulation;
    /* Only the first error of a simulation is kept. */
    GError **error = simulation->error ? NULL : &simulation->error;
    const guint64 work_before = any_sandbox_work(self->sandbox);
    const gboolean succeeded = any_sandbox_run(self->sandbox, score_items, self, error);
    simulation->outcome.work += any_sandbox_work(self->sandbox) - work_before;
    if (succeeded)
        return;
    if (any_sandbox_limit_reached(self->sandbox) != ANY_SANDBOX_WITHIN_LIMITS)
        simulation->outcome.is_over_limit = TRUE;
    if (!simulation->failed_script)
        simulation->failed_script = self->script;
    g_clear_pointer(&self->sandbox, any_sandbox_free);
}

static const AnyItem *estimate(gpointer state)
{
    ScriptEstimator *self = state;
    const AnySorter *sorter = self->sorter;
    if (sorter->order->version < self->kept->len)
        return self->kept->pdata[sorter->order->version];
    if (self->sandbox)
        run_script(self);
    if (sorter->simulation->is_traced)
        g_ptr_array_add(self->kept, g_memdup2(self->latest, sorter->n * sizeof(AnyItem)));
    return self->latest;
}

void any_script_estimator_fill(AnyEstimator *estimator)
{
    estimator->start = start_scorer;
    estimator->estimate = estimate;
}
