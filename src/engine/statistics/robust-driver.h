/* Robust EPsort: it takes answers, chooses questions, gives the estimate and says when to stop.
 * The algorithm epsort-robust and robust rankings both call this, so what benchmarks measure is
 * what people use. All that a ranking needs besides is an option, which the algorithm leaves out.
 *
 * The judge is trusted until an answer contradicts earlier ones, and distrusted from then on. The
 * order that the answers imply counts only while the judge is trusted. */
#pragma once

#include "engine/statistics/avoided-pairs.h"
#include "engine/statistics/noisy-beliefs.h"

typedef enum {
    ANY_STAGE_ASKING,
    ANY_STAGE_LOW_GAIN,    /* more questions to a distrusted judge would gain little */
    ANY_STAGE_TOP_SETTLED, /* the wanted number of greatest items are in order */
    ANY_STAGE_SETTLED,     /* all items are */
} AnyStage;

/* What happens at ANY_STAGE_LOW_GAIN. */
typedef enum {
    ANY_LOW_GAIN_STOP,
    ANY_LOW_GAIN_ASK_TO_LIMIT, /* questions go on up to the driver's question limit */
    ANY_LOW_GAIN_ASK_ON,
} AnyLowGainPolicy;

typedef struct {
    AnyLowGainPolicy at_low_gain;
    guint top;                      /* only so many of the greatest items matter; 0 for all */
    const AnyAvoidedPairs *avoided; /* nullable */
} AnyRobustOptions;

/* Read its fields freely. */
typedef struct {
    AnyNoisyBeliefs *beliefs;
    const AnyOrder *order;
    const AnyItem *class_of; /* nullable; see implied-order.h */
    guint question_limit;    /* from so many answers on, the gain counts as low */
    guint order_version;     /* after the latest answer */
    guint n_joining_ties;    /* ties that joined two classes of equal items */
    guint double_check_end;  /* it asks on until it has so many answers */
} AnyRobustDriver;

/* It belongs to @arena. It borrows the empty @order and @class_of, which the caller keeps up to
 * date for as long as the judge is trusted. */
AnyRobustDriver *any_robust_driver_new(AnyArena *arena, const AnyOrder *order,
                                       const AnyItem *class_of, guint question_limit);

/* Takes the answer that less.first < less.second or, with @is_tie, that they are equal. The two
 * items differ, and need not have been asked. If their pair was open, the caller has just put the
 * answer in the order. */
void any_robust_driver_add_answer(AnyRobustDriver *driver, AnyPair less, gboolean is_tie);

/* Has it ask about one more question for each item, however sure it is. */
void any_robust_driver_double_check(AnyRobustDriver *driver);

/* The next question. FALSE if it is time to stop, or if all useful pairs are avoided. */
gboolean any_robust_driver_ask(const AnyRobustDriver *driver, AnyRobustOptions options,
                               AnyPair *pair);

/* Fills @sorted with all items, smallest first. */
void any_robust_driver_estimate(const AnyRobustDriver *driver, AnyItem *sorted);

/* @top is as in AnyRobustOptions. */
AnyStage any_robust_driver_stage(const AnyRobustDriver *driver, guint top);

/* About how many questions are left before the order is settled or the gain is low.
 * @open_questions is about how many would make the implied order total. */
guint any_robust_driver_remaining(const AnyRobustDriver *driver, guint open_questions);

/* How many answers a trusted judge gives on @n items, unless the order takes more. */
guint any_robust_driver_trusted_length(guint n);
