/* What the order that earlier answers imply says about a pair, and about a new answer.
 *
 * An AnyOrder is strict, so a caller whose judge may call two items equal also keeps @class_of:
 * for each item, the one that stands for all its equals. It is NULL where no items are equal. */
#pragma once

#include "engine/order/order.h"

/* What the first item of a pair is to the second. The better item is the greater. */
typedef enum {
    ANY_RELATION_OPEN,
    ANY_RELATION_BETTER,
    ANY_RELATION_WORSE,
    ANY_RELATION_EQUAL,
} AnyRankRelation;

typedef enum {
    ANY_ANSWER_NEW,           /* its pair was open */
    ANY_ANSWER_IMPLIED,       /* it follows from earlier answers */
    ANY_ANSWER_CONTRADICTING, /* earlier answers rule it out */
} AnyAnswerKind;

AnyRankRelation any_implied_relation(const AnyOrder *order, const AnyItem *class_of, AnyPair pair);

/* The answer is that less.first < less.second or, with @is_tie, that they are equal. */
AnyAnswerKind any_implied_classify(const AnyOrder *order, const AnyItem *class_of, AnyPair less,
                                   gboolean is_tie);

gboolean any_implied_is_total(const AnyOrder *order);

/* How many of the greatest items are known to be in their places. */
guint any_implied_top_settled(const AnyOrder *order);
