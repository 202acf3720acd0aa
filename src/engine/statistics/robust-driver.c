#include "engine/statistics/robust-driver.h"

#include "engine/statistics/noisy-pair-choice.h"

#include <math.h>
#include <string.h>

/* A check is a question whose answer is already implied. While pairs are open, a trusted judge
 * gives at most this share of its answers as checks. */
#define CHECK_SHARE 0.1

/* One slip knocks an item out of the top, so the top is settled only once checks are this share
 * of all answers. */
#define TOP_CHECK_SHARE 0.25

/* A trusted judge gives this many answers for each of the log₂(n!) bits of an order. */
#define ANSWERS_PER_BIT 1.2

/* The answer on two items that were called equal is hard to guess, but there is little to gain. */
#define EQUAL_SHARE 0.01

#define NEIGHBOUR_GAP 2.5  /* between two neighbouring values in the middle, times n */
#define SETTLED_SWAPS 0.05 /* how many neighbours may be expected to be the wrong way round */
#define LOW_GAIN 0.003     /* in the unit of AnyNoisyBeliefs.recent_gain */

AnyRobustDriver *any_robust_driver_new(AnyArena *arena, const AnyOrder *order,
                                       const AnyItem *class_of, guint question_limit)
{
    AnyRobustDriver *self = any_arena_array(arena, AnyRobustDriver, 1);
    *self = (AnyRobustDriver){
        .beliefs = any_noisy_beliefs_new(arena, order->n),
        .order = order,
        .class_of = class_of,
        .question_limit = question_limit,
        .order_version = order->version,
    };
    return self;
}

/* Answers */

static AnyAnswerKind classify(const AnyRobustDriver *self, AnyPair less, gboolean is_tie)
{
    /* A new answer is in the order already, where it would look implied. */
    if (self->order->version != self->order_version)
        return ANY_ANSWER_NEW;
    return any_implied_classify(self->order, self->class_of, less, is_tie);
}

void any_robust_driver_add_answer(AnyRobustDriver *driver, AnyPair less, gboolean is_tie)
{
    const AnyAnswerKind kind = classify(driver, less, is_tie);
    driver->order_version = driver->order->version;
    if (is_tie && kind == ANY_ANSWER_NEW && !driver->beliefs->is_distrusted)
        driver->n_joining_ties++;
    any_noisy_beliefs_add(driver->beliefs, less, is_tie, kind);
}

void any_robust_driver_double_check(AnyRobustDriver *driver)
{
    driver->double_check_end = driver->beliefs->count + driver->order->n - 1;
}

static gboolean is_double_checking(const AnyRobustDriver *self)
{
    return self->beliefs->count < self->double_check_end;
}

/* The estimate */

static gboolean trusts_total_order(const AnyRobustDriver *self)
{
    return !self->beliefs->is_distrusted && any_implied_is_total(self->order);
}

void any_robust_driver_estimate(const AnyRobustDriver *driver, AnyItem *sorted)
{
    const AnyOrder *order = driver->order;
    if (trusts_total_order(driver)) {
        for (guint x = 0; x < order->n; x++)
            sorted[order->d[x] - 1] = x;
    } else {
        memcpy(sorted, driver->beliefs->sorted, order->n * sizeof *sorted);
    }
}

/* When to stop */

guint any_robust_driver_trusted_length(guint n)
{
    /* log₂(n!) without libm's logarithm, which differs between processors. The whole bits come
     * from a running product, and the last fraction of a bit from a straight line. */
    double product = 1;
    int bits = 0;
    for (guint i = 1; i <= n; i++) {
        int exponent;
        product = frexp(product * i, &exponent);
        bits += exponent;
    }
    return (guint)(ANSWERS_PER_BIT * (bits + 2 * product - 2));
}

/* Equal items count as one, plus the ties that joined them. */
static guint trusted_length_with_ties(const AnyRobustDriver *self)
{
    const guint n_classes = self->order->n - self->n_joining_ties;
    return any_robust_driver_trusted_length(n_classes) + self->n_joining_ties;
}

/* Whether the neighbours in the estimate were confirmed often enough for the judge's noise. */
static gboolean are_neighbours_confirmed(const AnyNoisyBeliefs *beliefs)
{
    const double wrong = any_noise_chance(beliefs->gaussian, beliefs->noise.slips,
                                          -NEIGHBOUR_GAP / beliefs->n / beliefs->noise.blur);
    double expected_swaps = 0;
    for (guint p = 0; p + 1 < beliefs->n && expected_swaps < SETTLED_SWAPS; p++) {
        const AnyPair neighbours = {beliefs->sorted[p], beliefs->sorted[p + 1]};
        const AnyPairTally tally = any_noisy_beliefs_tally(beliefs, neighbours);
        double odds = 1;
        for (guint lead = tally.second_less; lead < tally.first_less; lead++)
            odds *= wrong / (1 - wrong);
        expected_swaps += odds / (1 + odds);
    }
    return expected_swaps < SETTLED_SWAPS;
}

/* About how many more answers a distrusted judge gives before the gain is low. */
static guint count_until_low_gain(const AnyRobustDriver *self)
{
    const AnyNoisyBeliefs *beliefs = self->beliefs;
    if (beliefs->count >= self->question_limit)
        return 0;
    /* A sharp judge can settle the order, so it is asked for longer. */
    const double low_gain = any_noisy_beliefs_is_sharp(beliefs) ? LOW_GAIN / 10 : LOW_GAIN;
    /* The gain falls about as the square of the number of answers. */
    const double growth = MAX(sqrt(beliefs->recent_gain / low_gain) - 1, 0);
    const guint wanted = (guint)ceil(beliefs->count * growth);
    return MIN(wanted, self->question_limit - beliefs->count);
}

static gboolean trusts_top(const AnyRobustDriver *self, guint top)
{
    return top > 0 && !self->beliefs->is_distrusted && any_implied_top_settled(self->order) >= top;
}

AnyStage any_robust_driver_stage(const AnyRobustDriver *driver, guint top)
{
    const AnyNoisyBeliefs *beliefs = driver->beliefs;
    if (is_double_checking(driver))
        return ANY_STAGE_ASKING;
    if (beliefs->is_distrusted) {
        if (are_neighbours_confirmed(beliefs))
            return ANY_STAGE_SETTLED;
        return count_until_low_gain(driver) == 0 ? ANY_STAGE_LOW_GAIN : ANY_STAGE_ASKING;
    }
    if (trusts_total_order(driver) && beliefs->count >= trusted_length_with_ties(driver))
        return ANY_STAGE_SETTLED;
    if (trusts_top(driver, top) && beliefs->n_checks >= TOP_CHECK_SHARE * beliefs->count)
        return ANY_STAGE_TOP_SETTLED;
    return ANY_STAGE_ASKING;
}

guint any_robust_driver_remaining(const AnyRobustDriver *driver, guint open_questions)
{
    const guint count = driver->beliefs->count;
    guint length;
    if (driver->beliefs->is_distrusted)
        length = count + count_until_low_gain(driver);
    else
        length = MAX(count + open_questions, trusted_length_with_ties(driver));
    return MAX(length, driver->double_check_end) - count;
}

static gboolean goes_on(const AnyRobustDriver *self, AnyRobustOptions options)
{
    const AnyStage stage = any_robust_driver_stage(self, options.top);
    if (stage != ANY_STAGE_LOW_GAIN)
        return stage == ANY_STAGE_ASKING;
    if (options.at_low_gain == ANY_LOW_GAIN_ASK_TO_LIMIT)
        return self->beliefs->count < self->question_limit;
    return options.at_low_gain == ANY_LOW_GAIN_ASK_ON;
}

/* The next question */

typedef struct {
    const AnyRobustDriver *driver;
    const AnyAvoidedPairs *avoided; /* nullable */
    gboolean only_checks;
} PairFilter;

/* The share of its worth that a pair keeps. @data is a PairFilter. */
static double share_of_worth(AnyPair pair, gconstpointer data)
{
    const PairFilter *filter = data;
    const AnyRankRelation known =
        any_implied_relation(filter->driver->order, filter->driver->class_of, pair);
    if (filter->only_checks && known == ANY_RELATION_OPEN)
        return 0;
    const double share = known == ANY_RELATION_EQUAL ? EQUAL_SHARE : 1;
    if (!filter->avoided)
        return share;
    if (any_avoided_pairs_contain(filter->avoided, pair))
        return 0;
    return any_avoided_pairs_discount(filter->avoided, pair, share);
}

/* A total order is right if all its neighbours are, so a double-check goes through them from the
 * top down. FALSE if there is no such pair, or if its turn has come while it is less useful. */
static gboolean choose_double_check(const PairFilter *filter, AnyPair *pair)
{
    const AnyRobustDriver *self = filter->driver;
    if (!is_double_checking(self) || !trusts_total_order(self))
        return FALSE;
    g_autofree AnyItem *sorted = g_new0(AnyItem, self->order->n);
    any_robust_driver_estimate(self, sorted);
    const guint place = self->double_check_end - self->beliefs->count;
    const AnyItem lower = sorted[place - 1];
    const AnyItem upper = sorted[place];
    *pair = (AnyPair){MIN(lower, upper), MAX(lower, upper)};
    return share_of_worth(*pair, filter) == 1;
}

static gboolean may_check(const AnyRobustDriver *self)
{
    const AnyNoisyBeliefs *beliefs = self->beliefs;
    if (beliefs->is_distrusted || is_double_checking(self))
        return TRUE;
    return beliefs->n_checks < CHECK_SHARE * beliefs->count || any_implied_is_total(self->order);
}

gboolean any_robust_driver_ask(const AnyRobustDriver *driver, AnyRobustOptions options,
                               AnyPair *pair)
{
    if (!goes_on(driver, options))
        return FALSE;
    const PairFilter filter = {
        .driver = driver,
        .avoided = options.avoided,
        .only_checks = trusts_top(driver, options.top),
    };
    if (choose_double_check(&filter, pair))
        return TRUE;
    const gboolean allows_checks = filter.only_checks || may_check(driver);
    const AnyNoisyChoice choice = {
        .top = options.top,
        .open_in = allows_checks ? NULL : driver->order,
        .share_of_worth = share_of_worth,
        .data = &filter,
    };
    return any_noisy_choice_choose(driver->beliefs, choice, pair);
}
