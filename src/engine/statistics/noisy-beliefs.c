#include "engine/statistics/noisy-beliefs.h"

#include <math.h>
#include <string.h>

/* A belief that moves by more than this share of its deviation has its answers' messages updated.
 * One answer visits at most so many items; the next refit makes up for the rest. */
#define TOLERANCE 0.05
#define MAX_VISITS 100

/* The noise of a judge who is still trusted. Its blur shrinks with the beliefs. */
#define TRUSTED_SLIPS 0.01
#define TRUSTED_BLUR 0.15
#define TRUSTED_BLUR_SHARE 0.25

#define LEAST_SLIPS 0.002
#define MOST_SLIPS 0.15
#define SLIPS_PRIOR_DECAY 20
#define MOST_BLUR 4.0
#define BLUR_STEP 1.25
#define SLIPS_STEP (BLUR_STEP * BLUR_STEP)
#define MAX_STEPS 6

/* The noise is refitted this many times in n answers, each time in so many rounds. */
#define REFITS 10
#define REFIT_ROUNDS 2

/* A product of this many chances still fits a double. */
#define FACTORS_PER_RESCALING 64

AnyNoisyBeliefs *any_noisy_beliefs_new(AnyArena *arena, guint n)
{
    AnyNoisyBeliefs *self = any_arena_array(arena, AnyNoisyBeliefs, 1);
    *self = (AnyNoisyBeliefs){
        .arena = arena,
        .gaussian = any_gaussian(),
        .n = n,
        .nodes = any_arena_array(arena, AnyBeliefNode, n),
        .answers = any_arena_array(arena, AnyNoisyAnswer, 4 * (gsize)n),
        .capacity = 4 * n,
        .sorted = any_arena_array(arena, AnyItem, n),
        .noise = {TRUSTED_SLIPS, TRUSTED_BLUR},
        .recent_gain = 1,
    };
    for (guint x = 0; x < n; x++) {
        self->nodes[x] = ANY_PRIOR_NODE;
        self->sorted[x] = x;
    }
    return self;
}

/* The belief about one @end of an answer, without that answer. */
static inline AnyBelief cavity(const AnyNoisyBeliefs *self, const AnyBeliefEdge *edge, guint end)
{
    const AnyMessage total = self->nodes[edge->ends[end]].total;
    const double variance = 1 / MAX(total.precision - edge->messages[end].precision, 1);
    return (AnyBelief){(total.precision_mean - edge->messages[end].precision_mean) * variance,
                       variance};
}

/* What @answer does to the standardised difference of its two values, whose mean is @t. */
static inline AnyTruncation effect_of(const AnyNoisyBeliefs *self, const AnyNoisyAnswer *answer,
                                      double t)
{
    if (answer->is_tie)
        return (AnyTruncation){.shift = -t, .shrink = 1};
    const double slips = self->noise.slips;
    const double shift = (1 - 2 * slips) * ANY_GAUSSIAN_PEAK *
                         any_gaussian_bell(self->gaussian, t) /
                         any_noise_chance(self->gaussian, slips, t);
    /* An answer that looks like a slip would widen the beliefs, which makes them oscillate. */
    return (AnyTruncation){.shift = shift, .shrink = MAX(shift * (shift + t), 0)};
}

static inline AnyMessage message_to(AnyBelief end, double shrink, double push)
{
    const double scale = 1 / (1 - end.variance * shrink);
    return (AnyMessage){shrink * scale, (end.mean * shrink + push) * scale};
}

/* Recomputes the messages of @answer from what all other answers say about its two items. */
static void update_answer(const AnyNoisyBeliefs *self, AnyNoisyAnswer *answer)
{
    AnyBeliefEdge *edge = &answer->edge;
    const AnyBelief lower = cavity(self, edge, ANY_LOWER);
    const AnyBelief upper = cavity(self, edge, ANY_UPPER);
    const double blur = self->noise.blur;
    const double inverse = 1 / sqrt(lower.variance + upper.variance + blur * blur);
    const AnyTruncation effect = effect_of(self, answer, (upper.mean - lower.mean) * inverse);
    const double shrink = effect.shrink * inverse * inverse;
    const double push = effect.shift * inverse;
    any_belief_edge_send(edge, ANY_LOWER, message_to(lower, shrink, -push), self->nodes);
    any_belief_edge_send(edge, ANY_UPPER, message_to(upper, shrink, push), self->nodes);
}

static void cache_belief(AnyBeliefNode *node)
{
    node->cached = any_belief_of_node(node);
}

static void propagate(const AnyNoisyBeliefs *self, AnyPair start)
{
    AnyItem queue[MAX_VISITS] = {start.first, start.second};
    guint tail = 2;
    self->nodes[start.first].queued = TRUE;
    self->nodes[start.second].queued = TRUE;
    for (guint head = 0; head < tail; head++) {
        AnyBeliefNode *node = &self->nodes[queue[head]];
        for (guint end = 0; end < ANY_EDGE_ENDS; end++)
            for (guint32 i = node->edges[end]; i; i = self->answers[i].edge.next[end]) {
                update_answer(self, &self->answers[i]);
                const AnyItem y = any_belief_edge_other(&self->answers[i].edge, end);
                AnyBeliefNode *other = &self->nodes[y];
                if (other->queued || tail == MAX_VISITS || !any_belief_has_moved(other, TOLERANCE))
                    continue;
                other->queued = TRUE;
                queue[tail++] = y;
            }
        cache_belief(node);
        node->queued = FALSE;
    }
}

static void update_all_answers(const AnyNoisyBeliefs *self)
{
    for (guint i = 1; i <= self->count; i++)
        update_answer(self, &self->answers[i]);
}

/* A product too small for a double: fraction × 2^exponent, with a fraction from ½ to 1. */
typedef struct {
    double fraction;
    int exponent;
} Likelihood;

static Likelihood rescale(Likelihood likelihood)
{
    int exponent;
    const double fraction = frexp(likelihood.fraction, &exponent);
    return (Likelihood){fraction, likelihood.exponent + exponent};
}

static gboolean is_likelier(Likelihood x, Likelihood y)
{
    if (x.exponent != y.exponent)
        return x.exponent > y.exponent;
    return x.fraction > y.fraction;
}

/* @gaps holds, for each strict answer, what the others say of its difference. The prior keeps the
 * noise off zero, and the slips rare. */
static Likelihood likelihood_of(const AnyNoisyBeliefs *self, const GArray *gaps, AnyNoise noise)
{
    Likelihood likelihood = {
        sqrt(noise.blur * noise.slips) * any_exponential(-SLIPS_PRIOR_DECAY * noise.slips), 0};
    for (guint i = 0; i < gaps->len; i++) {
        const AnyBelief gap = g_array_index(gaps, AnyBelief, i);
        likelihood.fraction *= any_noise_chance(
            self->gaussian, noise.slips, gap.mean / sqrt(gap.variance + noise.blur * noise.blur));
        if (i % FACTORS_PER_RESCALING == 0)
            likelihood = rescale(likelihood);
    }
    return rescale(likelihood);
}

/* Multiplies the noise by @factors for as long as that makes it likelier. FALSE if it never did. */
static gboolean climb(AnyNoisyBeliefs *self, const GArray *gaps, AnyNoise factors, Likelihood *best)
{
    for (guint steps = 0; steps < MAX_STEPS; steps++) {
        const AnyNoise noise = {CLAMP(self->noise.slips * factors.slips, LEAST_SLIPS, MOST_SLIPS),
                                CLAMP(self->noise.blur * factors.blur, 1.0 / self->n, MOST_BLUR)};
        const Likelihood found = likelihood_of(self, gaps, noise);
        if (!is_likelier(found, *best))
            return steps > 0;
        *best = found;
        self->noise = noise;
    }
    return TRUE;
}

static void learn_noise(AnyNoisyBeliefs *self)
{
    g_autoptr(GArray) gaps = g_array_sized_new(FALSE, FALSE, sizeof(AnyBelief), self->count);
    for (guint i = 1; i <= self->count; i++) {
        if (self->answers[i].is_tie)
            continue;
        const AnyBelief lower = cavity(self, &self->answers[i].edge, ANY_LOWER);
        const AnyBelief upper = cavity(self, &self->answers[i].edge, ANY_UPPER);
        const AnyBelief gap = {upper.mean - lower.mean, upper.variance + lower.variance};
        g_array_append_val(gaps, gap);
    }
    Likelihood best = likelihood_of(self, gaps, self->noise);
    if (!climb(self, gaps, (AnyNoise){.slips = 1, .blur = 1 / BLUR_STEP}, &best))
        climb(self, gaps, (AnyNoise){.slips = 1, .blur = BLUR_STEP}, &best);
    if (!climb(self, gaps, (AnyNoise){.slips = 1 / SLIPS_STEP, .blur = 1}, &best))
        climb(self, gaps, (AnyNoise){.slips = SLIPS_STEP, .blur = 1}, &best);
}

static void shrink_trusted_blur(AnyNoisyBeliefs *self)
{
    double mean_precision = 0;
    for (guint x = 0; x < self->n; x++)
        mean_precision += self->nodes[x].total.precision / self->n;
    self->noise.blur = MIN(TRUSTED_BLUR, TRUSTED_BLUR_SHARE / sqrt(mean_precision));
}

static void refit(AnyNoisyBeliefs *self)
{
    self->next_refit = self->count + MAX(self->n / REFITS, 2);
    if (!self->is_distrusted) {
        shrink_trusted_blur(self);
        update_all_answers(self);
        return;
    }
    for (guint round = 0; round < REFIT_ROUNDS; round++) {
        learn_noise(self);
        /* The beliefs take two passes to follow a change of the noise. */
        update_all_answers(self);
        update_all_answers(self);
    }
}

static void sort_by_mean(const AnyNoisyBeliefs *self)
{
    AnyItem *sorted = self->sorted;
    for (guint x = 0; x < self->n; x++)
        cache_belief(&self->nodes[x]);
    for (guint i = 1; i < self->n; i++) {
        const AnyItem x = sorted[i];
        guint p = i;
        for (; p > 0 && self->nodes[sorted[p - 1]].cached.mean > self->nodes[x].cached.mean; p--)
            sorted[p] = sorted[p - 1];
        sorted[p] = x;
    }
}

/* An item's error in rank is about 0.8 n times its deviation times the density there, and an even
 * question takes 2 / π of the variance that it bears on. */
static void note_gain(AnyNoisyBeliefs *self, AnyPair pair)
{
    const AnyBelief first = self->nodes[pair.first].cached;
    const AnyBelief second = self->nodes[pair.second].cached;
    const double weights =
        any_belief_weight(self->gaussian, first) + any_belief_weight(self->gaussian, second);
    const double sureness = 1 - 2 * self->noise.slips;
    const double gain = 0.8 * ANY_GAUSSIAN_PEAK * (2 / G_PI) * sureness * sureness *
                        any_noisy_beliefs_worth(self, first, second, weights);
    const guint averaged_answers = MIN(self->count + 1, self->n / 4 + 2);
    self->recent_gain += (gain - self->recent_gain) / averaged_answers;
}

static void append_answer(AnyNoisyBeliefs *self, AnyPair less, gboolean is_tie)
{
    self->count++;
    if (self->count == self->capacity) {
        self->capacity *= 2;
        AnyNoisyAnswer *larger = any_arena_array(self->arena, AnyNoisyAnswer, self->capacity);
        memcpy(larger, self->answers, self->count * sizeof *larger);
        self->answers = larger;
    }
    self->answers[self->count] = (AnyNoisyAnswer){
        .edge = any_belief_edge_link(less, self->count, self->nodes),
        .is_tie = is_tie,
    };
}

void any_noisy_beliefs_add(AnyNoisyBeliefs *beliefs, AnyPair less, gboolean is_tie,
                           AnyAnswerKind kind)
{
    note_gain(beliefs, less);
    append_answer(beliefs, less, is_tie);
    if (kind == ANY_ANSWER_CONTRADICTING)
        beliefs->is_distrusted = TRUE;
    if (kind == ANY_ANSWER_IMPLIED && !beliefs->is_distrusted)
        beliefs->n_checks++;
    propagate(beliefs, less);
    if (beliefs->count >= beliefs->next_refit)
        refit(beliefs);
    sort_by_mean(beliefs);
}

AnyPairTally any_noisy_beliefs_tally(const AnyNoisyBeliefs *beliefs, AnyPair pair)
{
    AnyPairTally tally = {0};
    for (guint end = 0; end < ANY_EDGE_ENDS; end++)
        for (guint32 i = beliefs->nodes[pair.first].edges[end]; i;
             i = beliefs->answers[i].edge.next[end]) {
            const AnyNoisyAnswer *answer = &beliefs->answers[i];
            if (any_belief_edge_other(&answer->edge, end) != pair.second)
                continue;
            if (end == ANY_LOWER || answer->is_tie)
                tally.first_less++;
            if (end == ANY_UPPER || answer->is_tie)
                tally.second_less++;
        }
    return tally;
}
