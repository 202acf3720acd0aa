#include "engine/statistics/beliefs.h"

#include <math.h>
#include <string.h>

/* A belief that moves by more than this share of its deviation has its edges updated. */
#define TOLERANCE 0.07

/* One answer makes at most this many updates. It bounds the time, and ends any oscillation. */
#define MAX_UPDATES 20000

/* Answers that keep contradicting the beliefs could otherwise shrink a variance to nothing. */
#define MAX_PRECISION 1e12

AnyBeliefs *any_beliefs_new(AnyArena *arena, const AnyOrder *order)
{
    const guint n = order->n;
    AnyBeliefs *self = any_arena_array(arena, AnyBeliefs, 1);
    *self = (AnyBeliefs){
        .arena = arena,
        .order = order,
        .gaussian = any_gaussian(),
        .nodes = any_arena_array(arena, AnyBeliefNode, n),
        .edges = any_arena_array(arena, AnyBeliefEdge, 3 * n + 1),
        .n_edges = 1,
        .capacity = 3 * n + 1,
        .queue = any_arena_array(arena, AnyItem, 1U << g_bit_storage(n)),
        .queue_mask = (1U << g_bit_storage(n)) - 1,
        .sorted = any_arena_array(arena, AnyItem, n),
        .places = any_arena_array(arena, guint16, n),
        .moved = any_arena_array(arena, AnyItem, n),
    };
    for (guint x = 0; x < n; x++) {
        self->nodes[x] = (AnyBeliefNode){.total = {1, 0}, .cached = {0, 1}};
        self->sorted[x] = self->places[x] = x;
    }
    return self;
}

/* Takes the edge's messages out of its two beliefs, matches the moments of those beliefs cut down
 * to lower < upper, and stores the difference as the new messages. */
static inline __attribute__((always_inline)) void update_edge(const AnyBeliefs *self,
                                                              AnyBeliefEdge *edge)
{
    const AnyMessage lower = self->nodes[edge->ends[ANY_LOWER]].total,
                     upper = self->nodes[edge->ends[ANY_UPPER]].total;
    const AnyMessage *old = edge->messages;
    const double p0 = MAX(lower.precision - old[0].precision, 1),
                 h0 = lower.precision_mean - old[0].precision_mean;
    const double p1 = MAX(upper.precision - old[1].precision, 1),
                 h1 = upper.precision_mean - old[1].precision_mean;
    /* In precisions throughout, which takes the fewest divisions. */
    const double root = sqrt(p0 * p1 * (p0 + p1));
    const AnyTruncation cut = any_gaussian_truncate(self->gaussian, (h1 * p0 - h0 * p1) / root);
    const double scale0 = 1 / (p0 + p1 * (1 - cut.shrink)),
                 scale1 = 1 / (p1 + p0 * (1 - cut.shrink));
    const double precision = MIN(cut.shrink * p0 * p1, MAX_PRECISION * (p0 + p1)),
                 push = cut.shift * root;
    const AnyMessage fresh[] = {{precision * scale0, (cut.shrink * h0 * p1 - push) * scale0},
                                {precision * scale1, (cut.shrink * h1 * p0 + push) * scale1}};
    for (guint end = 0; end < 2; end++) {
        AnyMessage *total = &self->nodes[edge->ends[end]].total;
        total->precision += fresh[end].precision - old[end].precision;
        total->precision_mean += fresh[end].precision_mean - old[end].precision_mean;
        edge->messages[end] = fresh[end];
    }
}

typedef struct {
    guint head, count;
} Queue;

/* Without a branch, which could not be predicted. The ring has a spare slot. */
static inline void enqueue(AnyBeliefs *self, Queue *queue, AnyItem x, gboolean wanted)
{
    const guint tail = queue->head + queue->count;
    queue->count += wanted;
    self->nodes[x].queued |= wanted;
    self->queue[tail & self->queue_mask] = x;
}

static inline void enqueue_if_moved(AnyBeliefs *self, Queue *queue, AnyItem x)
{
    const AnyBeliefNode *node = &self->nodes[x];
    const double shift = node->total.precision_mean - node->cached.mean * node->total.precision;
    enqueue(self, queue, x,
            (node->queued == 0) & (shift * shift > TOLERANCE * TOLERANCE * node->total.precision));
}

static void unlink_edge(AnyBeliefs *self, Queue *queue, guint32 index)
{
    AnyBeliefEdge *edge = &self->edges[index];
    for (guint end = 0; end < 2; end++) {
        AnyBeliefNode *node = &self->nodes[edge->ends[end]];
        guint32 *link = &node->edges[end];
        while (*link != index)
            link = &self->edges[*link].next[end];
        *link = edge->next[end];
        node->total = (AnyMessage){MAX(node->total.precision - edge->messages[end].precision, 1),
                                   node->total.precision_mean - edge->messages[end].precision_mean};
        enqueue_if_moved(self, queue, edge->ends[end]);
    }
    edge->next[0] = self->first_free;
    self->first_free = index;
}

/* Drops the edges at that @end of @x which now go around @less. */
static inline void drop_redundant(AnyBeliefs *self, Queue *queue, AnyItem x, guint end,
                                  AnyPair less)
{
    for (guint32 index = self->nodes[x].edges[end], next; index; index = next) {
        const AnyBeliefEdge *edge = &self->edges[index];
        next = edge->next[end];
        if (end == ANY_LOWER ? any_order_leq(self->order, less.second, edge->ends[ANY_UPPER])
                             : any_order_leq(self->order, edge->ends[ANY_LOWER], less.first))
            unlink_edge(self, queue, index);
    }
}

static AnyBeliefEdge *add_edge(AnyBeliefs *self, AnyPair less)
{
    if (!self->first_free && self->n_edges == self->capacity) {
        AnyBeliefEdge *larger = any_arena_array(self->arena, AnyBeliefEdge, self->capacity *= 2);
        self->edges = memcpy(larger, self->edges, self->n_edges * sizeof *larger);
    }
    const guint32 index = self->first_free ? self->first_free : self->n_edges++;
    AnyBeliefEdge *edge = &self->edges[index];
    guint32 *up = &self->nodes[less.first].edges[ANY_LOWER],
            *down = &self->nodes[less.second].edges[ANY_UPPER];
    self->first_free = self->first_free ? edge->next[0] : 0;
    *edge = (AnyBeliefEdge){.ends = {less.first, less.second}, .next = {*up, *down}};
    *up = *down = index;
    return edge;
}

/* Takes the present belief of @x as settled, and moves it to its place among the others. */
static inline void cache_belief(AnyBeliefs *self, AnyItem x)
{
    AnyBeliefNode *nodes = self->nodes;
    AnyItem *sorted = self->sorted;
    const double mean = (nodes[x].cached = any_beliefs_of(self, x)).mean;
    guint p = self->places[x];
    for (; p > 0 && nodes[sorted[p - 1]].cached.mean > mean; p--)
        self->places[sorted[p] = sorted[p - 1]] = p;
    for (; p + 1 < self->order->n && nodes[sorted[p + 1]].cached.mean < mean; p++)
        self->places[sorted[p] = sorted[p + 1]] = p;
    self->places[sorted[p] = x] = p;
    if (!nodes[x].moved)
        self->moved[self->n_moved++] = x;
    nodes[x].moved = TRUE;
}

static void propagate(AnyBeliefs *self, Queue *queue)
{
    for (guint updates = 0; queue->count > 0; queue->count--) {
        const AnyItem x = self->queue[queue->head];

#pragma GCC unroll 2
        for (guint end = 0; end < 2; end++)
            for (guint32 index = self->nodes[x].edges[end]; index && updates < MAX_UPDATES;
                 index = self->edges[index].next[end], updates++) {
                AnyBeliefEdge *edge = &self->edges[index];
                update_edge(self, edge);
                enqueue_if_moved(self, queue, edge->ends[!end]);
            }
        cache_belief(self, x);
        self->nodes[x].queued = FALSE;
        queue->head = (queue->head + 1) & self->queue_mask;
    }
}

void any_beliefs_learn(AnyBeliefs *beliefs, AnyPair less)
{
    const AnyOrder *order = beliefs->order;
    Queue queue = {0, 0};
    for (; beliefs->n_moved > 0; beliefs->n_moved--)
        beliefs->nodes[beliefs->moved[beliefs->n_moved - 1]].moved = FALSE;
    enqueue(beliefs, &queue, less.first, TRUE);
    enqueue(beliefs, &queue, less.second, TRUE);

    /* An edge that has become redundant starts at an item that gained ancestors, or ends at the
     * greater of the two. */
    for (guint i = 0; i < order->n_fallen; i++)
        drop_redundant(beliefs, &queue, order->fallen[i], ANY_LOWER, less);
    drop_redundant(beliefs, &queue, less.second, ANY_UPPER, less);
    update_edge(beliefs, add_edge(beliefs, less));
    propagate(beliefs, &queue);
}

double any_beliefs_rank_spread(const AnyBeliefs *beliefs, AnyItem x)
{
    const AnyOrder *order = beliefs->order;
    const AnyBelief belief = any_beliefs_of(beliefs, x);
    const double deviation = sqrt(belief.variance),
                 others = order->n + 1.0 - any_order_information(order, x);
    const double by_belief =
        (erf((belief.mean + deviation) / G_SQRT2) - erf((belief.mean - deviation) / G_SQRT2)) / 4;
    return MIN(by_belief, others / (2 * order->n));
}
