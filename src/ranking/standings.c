#include "ranking/standings.h"

#include "engine/order/gibbs.h"
#include "ranking/questions.h"

#include <math.h>

/* Ranges and the expected error come from sampled rankings that agree with every answer. */
#define SAMPLED_PLACES 24000 /* samples times classes */
#define LEAST_SAMPLES 24
#define MOST_SAMPLES 1000
#define SWEEPS 2
#define WARM_UP_SWEEPS 16
#define RANGE_DEVIATIONS 1.7

/* One class of equal items. Classes are numbered from the worst, in the order of the estimate. */
typedef struct {
    AnyItem bottom;
    guint size, rank;
    double sum, squares; /* of its sampled ranks */
} Class;

/* Fills in the class of each node. */
static Class *list_classes(AnyKnowledge *knowledge, guint16 *class_of)
{
    const AnyItem *estimate = any_gauge_estimate(&knowledge->gauge);
    Class *classes = g_new0(Class, knowledge->n_classes);
    for (guint p = 0, count = 0; p < knowledge->n; p++) {
        const AnyItem x = estimate[p], bottom = knowledge->bottoms[x];
        if (x == bottom)
            classes[class_of[x] = count++].bottom = x;
        classes[class_of[x] = class_of[bottom]].size++;
    }
    for (guint c = knowledge->n_classes, rank = 1; c-- > 0; rank += classes[c].size)
        classes[c].rank = rank;
    return classes;
}

/* Gives each node of @knowledge its class's node in the diagram. Those keep the order of the
 * shuffle, so they stay the same from one question to the next. */
static void make_diagram(AnyDiagram *diagram, const AnyKnowledge *knowledge, AnyItem *nodes)
{
    const AnyBeliefs *beliefs = knowledge->sorter->beliefs;
    const AnyItem *bottoms = knowledge->bottoms;
    const guint n = knowledge->n, count = knowledge->n_classes;
    *diagram = (AnyDiagram){.n = count, .d = g_new0(guint16, count), .a = g_new0(guint16, count)};
    g_autofree AnyItem *members = g_new0(AnyItem, count);
    for (guint x = 0, node = 0; x < n; x++)
        if (bottoms[x] == x)
            members[nodes[x] = node++] = x;
    for (guint x = 0; x < n; x++)
        nodes[x] = nodes[bottoms[x]];
    any_order_restrict(knowledge->sorter->order, members, count, diagram->d, diagram->a);
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    for (guint x = 0; x < n; x++)
        for (guint32 e = beliefs->nodes[x].edges[ANY_LOWER]; e;
             e = beliefs->edges[e].next[ANY_LOWER]) {
            const AnyPair edge = {nodes[x], nodes[beliefs->edges[e].ends[ANY_UPPER]]};
            if (edge.first != edge.second)
                g_array_append_val(edges, edge);
        }
    diagram->n_edges = edges->len;
    diagram->edges = g_array_steal(edges, NULL);
}

/* Returns how many samples it drew. */
static guint sample_ranks(AnyStandings *self, Class *classes, const AnyItem *nodes)
{
    const guint count = self->diagram.n, n_edges = self->diagram.n_edges;
    g_autofree AnyItem *class_at = g_new0(AnyItem, count);
    g_autofree AnyPair *edges = g_new0(AnyPair, n_edges + 1);
    g_autofree double *start = g_new0(double, count);
    for (guint c = 0; c < count; c++)
        class_at[nodes[classes[c].bottom]] = c;
    for (guint e = 0; e < n_edges; e++)
        edges[e] = (AnyPair){class_at[self->diagram.edges[e].first],
                             class_at[self->diagram.edges[e].second]};
    for (guint c = 0; c < count; c++)
        start[c] = (c + 0.5) / count;

    g_autoptr(AnyGibbs) gibbs = any_gibbs_new(count, edges, n_edges, start);
    const guint samples = CLAMP(SAMPLED_PLACES / count, LEAST_SAMPLES, MOST_SAMPLES);
    for (guint sample = 0; sample < samples; sample++) {
        const AnyItem *sorted = any_gibbs_next(gibbs, sample ? SWEEPS : WARM_UP_SWEEPS);
        for (guint p = count, rank = 1; p-- > 0; rank += classes[sorted[p]].size) {
            Class *class = &classes[sorted[p]];
            class->sum += rank;
            class->squares += (double)rank * rank;
            self->expected_error +=
                fabs((double)rank - class->rank) * class->size / samples / self->n;
        }
    }
    return samples;
}

static void set_range(AnyStanding *row, const Class *class, guint samples,
                      const AnyKnowledge *knowledge)
{
    const AnyOrder *order = knowledge->sorter->order;
    const double mean = class->sum / samples,
                 reach = RANGE_DEVIATIONS * sqrt(MAX(class->squares / samples - mean * mean, 0));
    const double best = order->a[knowledge->tops[class->bottom]],
                 worst = order->n + 2 - order->d[class->bottom] - class->size;
    row->rank = class->rank;
    row->low = MIN((guint)MAX(round(mean - reach), best), row->rank);
    row->high = MAX((guint)MIN(round(mean + reach), worst), row->rank);
}

/* Each answer is worth about a bit, and log2(n!) are needed. But no neighbours of the estimate may
 * stay unordered, and no item needs more than a binary search among its possible places. */
static guint guess_remaining(const AnyKnowledge *knowledge, const Class *classes)
{
    const AnyOrder *order = knowledge->sorter->order;
    const guint count = knowledge->n_classes;
    double least = 0, most = 0;
    for (guint c = 0; c < count; c++) {
        least += c > 0 && !any_order_leq(order, classes[c - 1].bottom, classes[c].bottom);
        most += log2(order->n + 2 - any_order_information(order, classes[c].bottom));
    }
    const double by_bits =
        any_comparison_bound(count) - (double)knowledge->n_strict * count / order->n;
    return (guint)ceil(MAX(least, MIN(by_bits, most)) - 1e-9);
}

static void list_answers(AnyStandings *self, const AnyHistory *history, const char *const *names)
{
    for (guint i = 0; i < history->answers->len; i++) {
        const AnyAnswer answer = g_array_index(history->answers, AnyAnswer, i);
        if (!answer.withdrawn)
            g_array_append_vals(
                self->answers,
                &(AnyGivenAnswer){i, names[answer.better], names[answer.worse], answer.equal}, 1);
    }
}

AnyStandings *any_standings_new(const AnyHistory *history, AnyKnowledge *knowledge, guint top,
                                const AnyPair *question)
{
    const guint n = knowledge->n;
    AnyStandings *self = g_atomic_rc_box_new(AnyStandings);
    *self = (AnyStandings){n,
                           g_new0(AnyStanding, n),
                           g_array_new(FALSE, FALSE, sizeof(AnyGivenAnswer)),
                           .can_undo = any_history_can_undo(history),
                           .can_redo = any_history_can_redo(history),
                           .strings = g_string_chunk_new(4096),
                           .details =
                               g_ptr_array_new_with_free_func((GDestroyNotify)any_details_unref)};
    g_autofree guint16 *class_of = g_new0(guint16, n);
    g_autofree Class *classes = list_classes(knowledge, class_of);
    g_autofree AnyItem *nodes = g_new0(AnyItem, n);
    make_diagram(&self->diagram, knowledge, nodes);
    const guint samples = sample_ranks(self, classes, nodes);
    self->remaining = guess_remaining(knowledge, classes);
    self->complete = self->remaining == 0;
    self->top = MIN(top, n);
    self->leaders = MIN(any_count_leaders(knowledge), self->top);

    /* Equal items stand in the order of the list. */
    g_autofree const char **names = g_new0(const char *, history->entries->len);
    g_autofree guint *filled = g_new0(guint, knowledge->n_classes);
    for (guint item = 0; item < history->entries->len; item++) {
        const AnyEntry *entry = any_history_entry(history, item);
        names[item] = g_string_chunk_insert(self->strings, entry->name);
        if (entry->details.table && entry->details.row == 0)
            g_ptr_array_add(self->details, any_details_ref(entry->details.table));
        if (entry->removed)
            continue;
        const guint c = class_of[knowledge->nodes[item]];
        AnyStanding *row = &self->rows[classes[c].rank - 1 + filled[c]++];
        *row = (AnyStanding){
            item, nodes[knowledge->nodes[item]], names[item], .details = entry->details,
            .picture =
                entry->picture ? g_string_chunk_insert(self->strings, entry->picture) : NULL};
        set_range(row, &classes[c], samples, knowledge);
        if (any_pair_has(question, item))
            *(question->first == item ? &self->left : &self->right) = row;
    }
    list_answers(self, history, names);
    return self;
}

AnyStandings *any_standings_ref(const AnyStandings *standings)
{
    return g_atomic_rc_box_acquire((AnyStandings *)standings);
}

static void standings_clear(gpointer data)
{
    AnyStandings *self = data;
    g_free(self->rows);
    g_array_unref(self->answers);
    any_diagram_clear(&self->diagram);
    g_string_chunk_free(self->strings);
    g_ptr_array_unref(self->details);
}

void any_standings_unref(AnyStandings *standings)
{
    g_atomic_rc_box_release_full(standings, standings_clear);
}

double any_standings_progress(const AnyStandings *standings)
{
    return standings->complete
               ? 1
               : (double)standings->answers->len / (standings->answers->len + standings->remaining);
}

char *any_standings_describe(const AnyStandings *standings)
{
    const guint answers = standings->answers->len, places = (guint)round(standings->expected_error);
    g_autofree char *asked = g_strdup_printf(
        ngettext("%u question answered", "%u questions answered", answers), answers);
    if (standings->complete)
        return g_strjoin(" · ", asked, _("the ranking is complete"), _("every answer was trusted"),
                         NULL);
    if (standings->top)
        return g_strdup_printf(
            _("%s · places settled: %u of the best %u · every answer was trusted"), asked,
            standings->leaders, standings->top);
    g_autofree char *left = g_strdup_printf(_("about %u to go"), standings->remaining);
    g_autofree char *error =
        places == 0 ? g_strdup(_("most items are in their place"))
                    : g_strdup_printf(ngettext("items are typically within %u place",
                                               "items are typically within %u places", places),
                                      places);
    return g_strjoin(" · ", asked, left, error, NULL);
}

const char *any_standings_ending(const AnyStandings *standings)
{
    if (!standings->complete && standings->top && standings->leaders == standings->top)
        return _("The best are in order.");
    return standings->complete ? _("The ranking is complete.")
                               : _("Only questions that you skipped remain.");
}

char *any_standing_range(const AnyStanding *standing)
{
    return standing->low == standing->high
               ? g_strdup("")
               : g_strdup_printf("%u–%u", standing->low, standing->high);
}
