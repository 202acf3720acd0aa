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
        self->nodes[x] = ANY_PRIOR_NODE;
        self->sorted[x] = x;
        self->places[x] = x;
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
    /* p is a precision and h a precision times a mean; 0 is the lower end and 1 the upper. Working
     * in these throughout takes the fewest divisions. */
    const double p0 = MAX(lower.precision - old[ANY_LOWER].precision, 1);
    const double p1 = MAX(upper.precision - old[ANY_UPPER].precision, 1);
    const double h0 = lower.precision_mean - old[ANY_LOWER].precision_mean;
    const double h1 = upper.precision_mean - old[ANY_UPPER].precision_mean;
    const double root = sqrt(p0 * p1 * (p0 + p1));
    const AnyTruncation cut = any_gaussian_truncate(self->gaussian, (h1 * p0 - h0 * p1) / root);
    const double scale0 = 1 / (p0 + p1 * (1 - cut.shrink));
    const double scale1 = 1 / (p1 + p0 * (1 - cut.shrink));
    const double precision = MIN(cut.shrink * p0 * p1, MAX_PRECISION * (p0 + p1));
    const double push = cut.shift * root;
    const AnyMessage to_lower = {precision * scale0, (cut.shrink * h0 * p1 - push) * scale0};
    const AnyMessage to_upper = {precision * scale1, (cut.shrink * h1 * p0 + push) * scale1};
    any_belief_edge_send(edge, ANY_LOWER, to_lower, self->nodes);
    any_belief_edge_send(edge, ANY_UPPER, to_upper, self->nodes);
}

typedef struct {
    guint head, count;
} Queue;

/* This and the next function are in EPsort's innermost loop, where a branch could not be predicted,
 * so they compute with booleans. The ring has a spare slot for an item that is not wanted. */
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
    enqueue(self, queue, x, (node->queued == 0) & any_belief_has_moved(node, TOLERANCE));
}

static void unlink_edge(AnyBeliefs *self, Queue *queue, guint32 index)
{
    AnyBeliefEdge *edge = &self->edges[index];
    for (guint end = 0; end < ANY_EDGE_ENDS; end++) {
        AnyBeliefNode *node = &self->nodes[edge->ends[end]];
        guint32 *link = &node->edges[end];
        while (*link != index)
            link = &self->edges[*link].next[end];
        *link = edge->next[end];
        node->total = (AnyMessage){MAX(node->total.precision - edge->messages[end].precision, 1),
                                   node->total.precision_mean - edge->messages[end].precision_mean};
        enqueue_if_moved(self, queue, edge->ends[end]);
    }
    edge->next[ANY_LOWER] = self->first_free;
    self->first_free = index;
}

/* Drops the edges with @x at that @end which the new fact @less and the others imply. */
static inline void drop_redundant(AnyBeliefs *self, Queue *queue, AnyItem x, guint end,
                                  AnyPair less)
{
    guint32 index = self->nodes[x].edges[end];
    while (index) {
        const AnyBeliefEdge *edge = &self->edges[index];
        const guint32 next = edge->next[end];
        const gboolean is_redundant =
            end == ANY_LOWER ? any_order_leq(self->order, less.second, edge->ends[ANY_UPPER])
                             : any_order_leq(self->order, edge->ends[ANY_LOWER], less.first);
        if (is_redundant)
            unlink_edge(self, queue, index);
        index = next;
    }
}

static guint32 allocate_edge(AnyBeliefs *self)
{
    if (self->first_free) {
        const guint32 index = self->first_free;
        self->first_free = self->edges[index].next[ANY_LOWER];
        return index;
    }
    if (self->n_edges == self->capacity) {
        self->capacity *= 2;
        AnyBeliefEdge *larger = any_arena_array(self->arena, AnyBeliefEdge, self->capacity);
        memcpy(larger, self->edges, self->n_edges * sizeof *larger);
        self->edges = larger;
    }
    return self->n_edges++;
}

static AnyBeliefEdge *add_edge(AnyBeliefs *self, AnyPair less)
{
    const guint32 index = allocate_edge(self);
    self->edges[index] = any_belief_edge_link(less, index, self->nodes);
    return &self->edges[index];
}

static inline void put_at(AnyBeliefs *self, AnyItem x, guint place)
{
    self->sorted[place] = x;
    self->places[x] = place;
}

/* Caches the present belief of @x, and moves it to its place among the others. */
static inline void cache_belief(AnyBeliefs *self, AnyItem x)
{
    AnyBeliefNode *nodes = self->nodes;
    const AnyItem *sorted = self->sorted;
    nodes[x].cached = any_beliefs_of(self, x);
    const double mean = nodes[x].cached.mean;
    guint p = self->places[x];
    for (; p > 0 && nodes[sorted[p - 1]].cached.mean > mean; p--)
        put_at(self, sorted[p - 1], p);
    for (; p + 1 < self->order->n && nodes[sorted[p + 1]].cached.mean < mean; p++)
        put_at(self, sorted[p + 1], p);
    put_at(self, x, p);
    if (!nodes[x].moved)
        self->moved[self->n_moved++] = x;
    nodes[x].moved = TRUE;
}

static void propagate(AnyBeliefs *self, Queue *queue)
{
    for (guint updates = 0; queue->count > 0; queue->count--) {
        const AnyItem x = self->queue[queue->head];

#pragma GCC unroll 2
        for (guint end = 0; end < ANY_EDGE_ENDS; end++)
            for (guint32 index = self->nodes[x].edges[end]; index && updates < MAX_UPDATES;
                 index = self->edges[index].next[end], updates++) {
                AnyBeliefEdge *edge = &self->edges[index];
                update_edge(self, edge);
                enqueue_if_moved(self, queue, any_belief_edge_other(edge, end));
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
    for (guint i = 0; i < beliefs->n_moved; i++)
        beliefs->nodes[beliefs->moved[i]].moved = FALSE;
    beliefs->n_moved = 0;
    enqueue(beliefs, &queue, less.first, TRUE);
    enqueue(beliefs, &queue, less.second, TRUE);

    /* An edge that has become redundant starts at an item that gained ancestors, or ends at the
     * greater of the two. */
    for (guint i = 0; i < order->n_changed_below; i++)
        drop_redundant(beliefs, &queue, order->changed[i], ANY_LOWER, less);
    drop_redundant(beliefs, &queue, less.second, ANY_UPPER, less);
    update_edge(beliefs, add_edge(beliefs, less));
    propagate(beliefs, &queue);
}

double any_beliefs_rank_spread(const AnyBeliefs *beliefs, AnyItem x)
{
    const AnyOrder *order = beliefs->order;
    const AnyBelief belief = any_beliefs_of(beliefs, x);
    const double deviation = sqrt(belief.variance);
    const double open_pairs = order->n + 1.0 - any_order_information(order, x);
    const double by_belief =
        (erf((belief.mean + deviation) / G_SQRT2) - erf((belief.mean - deviation) / G_SQRT2)) / 4;
    return MIN(by_belief, open_pairs / (2 * order->n));
}
