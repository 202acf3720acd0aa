#include "engine/statistics/implied-order.h"

AnyRankRelation any_implied_relation(const AnyOrder *order, const AnyItem *class_of, AnyPair pair)
{
    if (class_of)
        pair = (AnyPair){class_of[pair.first], class_of[pair.second]};
    if (pair.first == pair.second)
        return ANY_RELATION_EQUAL;
    if (any_order_leq(order, pair.second, pair.first))
        return ANY_RELATION_BETTER;
    if (any_order_leq(order, pair.first, pair.second))
        return ANY_RELATION_WORSE;
    return ANY_RELATION_OPEN;
}

AnyAnswerKind any_implied_classify(const AnyOrder *order, const AnyItem *class_of, AnyPair less,
                                   gboolean is_tie)
{
    const AnyRankRelation known = any_implied_relation(order, class_of, less);
    if (known == ANY_RELATION_OPEN)
        return ANY_ANSWER_NEW;
    const AnyRankRelation answered = is_tie ? ANY_RELATION_EQUAL : ANY_RELATION_WORSE;
    return known == answered ? ANY_ANSWER_IMPLIED : ANY_ANSWER_CONTRADICTING;
}

gboolean any_implied_is_total(const AnyOrder *order)
{
    return any_order_known_pairs(order) == any_pair_count(order->n);
}

guint any_implied_top_settled(const AnyOrder *order)
{
    guint best_open_place = order->n + 1;
    for (guint x = 0; x < order->n; x++) {
        const gboolean has_open_pair = any_order_information(order, x) <= order->n;
        if (has_open_pair)
            best_open_place = MIN(best_open_place, order->a[x]);
    }
    return best_open_place - 1;
}
