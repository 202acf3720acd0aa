#include "engine/statistics/noisy-beliefs.h"

#include <math.h>
#include <string.h>

/* A belief that moves by more than this share of its deviation has its answers weighed again. One
 * answer visits at most so many items; a review makes up for the rest. */
#define TOLERANCE 0.05
#define MAX_VISITS 100

/* The noise of a judge who has not been caught: its blur shrinks with the beliefs. */
#define TRUSTED_SLIPS 0.01
#define TRUSTED_BLUR 0.15
#define TRUSTED_BLUR_SHARE 0.25

#define LEAST_SLIPS 0.002
#define MOST_SLIPS 0.15
#define SLIPS_PRIOR_DECAY 20
#define MOST_BLUR 4.0
#define BLUR_STEP 1.25
#define MAX_STEPS 6

/* Reviews come this many times in n answers. */
#define REFITS 10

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
        self->nodes[x] = (AnyBeliefNode){.total = {1, 0}, .cached = {0, 1}};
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

static void update_answer(const AnyNoisyBeliefs *self, AnyNoisyAnswer *answer)
{
    AnyBeliefEdge *edge = &answer->edge;
    const AnyBelief ends[] = {cavity(self, edge, ANY_LOWER), cavity(self, edge, ANY_UPPER)};
    const AnyNoise noise = self->noise;
    const double inverse = 1 / sqrt(ends[0].variance + ends[1].variance + noise.blur * noise.blur),
                 t = (ends[1].mean - ends[0].mean) * inverse;
    const double shift = answer->is_tie ? -t
                                        : (1 - 2 * noise.slips) * ANY_GAUSSIAN_PEAK *
                                              any_gaussian_bell(self->gaussian, t) /
                                              any_noise_chance(self->gaussian, noise.slips, t);
    /* An answer that looks like a slip would widen the beliefs, which makes them oscillate. */
    const double shrink = (answer->is_tie ? 1 : MAX(shift * (shift + t), 0)) * inverse * inverse;
    for (guint end = 0; end < 2; end++) {
        const double scale = 1 / (1 - ends[end].variance * shrink),
                     push = (end == ANY_UPPER ? shift : -shift) * inverse;
        const AnyMessage fresh = {shrink * scale, (ends[end].mean * shrink + push) * scale};
        AnyMessage *total = &self->nodes[edge->ends[end]].total;
        total->precision += fresh.precision - edge->messages[end].precision;
        total->precision_mean += fresh.precision_mean - edge->messages[end].precision_mean;
        edge->messages[end] = fresh;
    }
}

static void cache_belief(AnyBeliefNode *node)
{
    const double variance = 1 / node->total.precision;
    node->cached = (AnyBelief){node->total.precision_mean * variance, variance};
}

static void propagate(const AnyNoisyBeliefs *self, AnyPair start)
{
    AnyItem queue[MAX_VISITS] = {start.first, start.second};
    self->nodes[start.first].queued = self->nodes[start.second].queued = TRUE;
    for (guint head = 0, tail = 2; head < tail; head++) {
        AnyBeliefNode *node = &self->nodes[queue[head]];
        for (guint end = 0; end < 2; end++)
            for (guint32 i = node->edges[end]; i; i = self->answers[i].edge.next[end]) {
                update_answer(self, &self->answers[i]);
                const AnyItem y = self->answers[i].edge.ends[!end];
                AnyBeliefNode *other = &self->nodes[y];
                const double shift =
                    other->total.precision_mean - other->cached.mean * other->total.precision;
                if (other->queued || tail == MAX_VISITS ||
                    shift * shift <= TOLERANCE * TOLERANCE * other->total.precision)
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

static Likelihood scale_by(Likelihood likelihood, double factor)
{
    int exponent;
    const double fraction = frexp(likelihood.fraction * factor, &exponent);
    return (Likelihood){fraction, likelihood.exponent + exponent};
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
        if (i % 64 == 0)
            likelihood = scale_by(likelihood, 1);
    }
    return scale_by(likelihood, 1);
}

/* Multiplies the noise by @factors for as long as that pays. FALSE if it did not at all. */
static gboolean climb(AnyNoisyBeliefs *self, const GArray *gaps, AnyNoise factors, Likelihood *best)
{
    for (guint steps = 0; steps < MAX_STEPS; steps++) {
        const AnyNoise noise = {CLAMP(self->noise.slips * factors.slips, LEAST_SLIPS, MOST_SLIPS),
                                CLAMP(self->noise.blur * factors.blur, 1.0 / self->n, MOST_BLUR)};
        const Likelihood found = likelihood_of(self, gaps, noise);
        if (found.exponent != best->exponent ? found.exponent < best->exponent
                                             : found.fraction <= best->fraction)
            return steps > 0;
        *best = found;
        self->noise = noise;
    }
    return TRUE;
}

static void learn_noise(AnyNoisyBeliefs *self)
{
    g_autoptr(GArray) gaps = g_array_sized_new(FALSE, FALSE, sizeof(AnyBelief), self->count);
    for (const AnyNoisyAnswer *one = self->answers + 1; one <= self->answers + self->count; one++) {
        const AnyBelief lower = cavity(self, &one->edge, ANY_LOWER),
                        upper = cavity(self, &one->edge, ANY_UPPER);
        g_array_append_vals(gaps,
                            &(AnyBelief){upper.mean - lower.mean, upper.variance + lower.variance},
                            !one->is_tie);
    }
    Likelihood best = likelihood_of(self, gaps, self->noise);
    if (!climb(self, gaps, (AnyNoise){1, 1 / BLUR_STEP}, &best))
        climb(self, gaps, (AnyNoise){1, BLUR_STEP}, &best);
    if (!climb(self, gaps, (AnyNoise){1 / (BLUR_STEP * BLUR_STEP), 1}, &best))
        climb(self, gaps, (AnyNoise){BLUR_STEP * BLUR_STEP, 1}, &best);
}

static void refit(AnyNoisyBeliefs *self)
{
    self->next_refit = self->count + MAX(self->n / REFITS, 2);
    for (guint round = 0; round < 2 && self->is_doubted; round++) {
        learn_noise(self);
        update_all_answers(self);
        update_all_answers(self);
    }
    if (self->is_doubted)
        return;
    double precision = 0;
    for (guint x = 0; x < self->n; x++)
        precision += self->nodes[x].total.precision / self->n;
    self->noise.blur = MIN(TRUSTED_BLUR, TRUSTED_BLUR_SHARE / sqrt(precision));
    update_all_answers(self);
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
    const double sureness = 1 - 2 * self->noise.slips;
    const double recent_gain =
        0.8 * ANY_GAUSSIAN_PEAK * (2 / G_PI) * sureness * sureness *
        any_noisy_beliefs_worth(self, self->nodes[pair.first].cached,
                                self->nodes[pair.second].cached,
                                any_noisy_beliefs_weight(self, pair.first) +
                                    any_noisy_beliefs_weight(self, pair.second));
    self->recent_gain += (recent_gain - self->recent_gain) / MIN(self->count + 1, self->n / 4 + 2);
}

void any_noisy_beliefs_add(AnyNoisyBeliefs *beliefs, AnyPair less, gboolean is_tie,
                           AnyAnswerKind kind)
{
    note_gain(beliefs, less);
    if (++beliefs->count == beliefs->capacity) {
        AnyNoisyAnswer *larger =
            any_arena_array(beliefs->arena, AnyNoisyAnswer, beliefs->capacity *= 2);
        beliefs->answers = memcpy(larger, beliefs->answers, beliefs->count * sizeof *larger);
    }
    guint32 *up = &beliefs->nodes[less.first].edges[ANY_LOWER],
            *down = &beliefs->nodes[less.second].edges[ANY_UPPER];
    beliefs->answers[beliefs->count] =
        (AnyNoisyAnswer){{.ends = {less.first, less.second}, .next = {*up, *down}}, is_tie};
    *up = *down = beliefs->count;

    beliefs->is_doubted |= kind == ANY_ANSWER_CONTRADICTING;
    beliefs->n_checks += kind == ANY_ANSWER_IMPLIED && !beliefs->is_doubted;
    propagate(beliefs, less);
    if (beliefs->count >= beliefs->next_refit)
        refit(beliefs);
    sort_by_mean(beliefs);
}

void any_noisy_beliefs_tally(const AnyNoisyBeliefs *beliefs, AnyPair pair, guint smaller[2])
{
    smaller[0] = smaller[1] = 0;
    for (guint end = 0; end < 2; end++)
        for (guint32 i = beliefs->nodes[pair.first].edges[end]; i;
             i = beliefs->answers[i].edge.next[end]) {
            const AnyNoisyAnswer *answer = &beliefs->answers[i];
            const gboolean is_about = answer->edge.ends[!end] == pair.second;
            smaller[end] += is_about;
            smaller[!end] += is_about && answer->is_tie;
        }
}

double any_noisy_beliefs_weight(const AnyNoisyBeliefs *beliefs, AnyItem x)
{
    const AnyBelief belief = beliefs->nodes[x].cached;
    const double inverse = 1 / sqrt(1 + belief.variance);
    return belief.variance * sqrt(belief.variance) * inverse *
           any_gaussian_bell(beliefs->gaussian, belief.mean * inverse);
}
