#include "rank-inference/next-question.h"

#include "engine/statistics/noisy-pair-choice.h"

#include <math.h>

#define NEAR_PLACES 8

/* An item that is already being asked about will soon be known better. */
#define BUSY_SHARE 0.05

/* A tournament pays while the wanted items are at most this share of all. */
#define TOURNAMENT_SHARE 0.8

/* One slip knocks an item out of a tournament, so a judge who may err then gives this share of all
 * its answers as checks. */
#define TOP_CHECK_SHARE 0.25

/* Two items that the judge has called equal are hard to call, but there is nothing to gain. */
#define EQUAL_SHARE 0.01

typedef struct {
    AnyAnswerModel *model;
    GHashTable *avoided; /* pairs of classes */
    guint8 *is_busy;     /* for each class */
    gboolean only_checks;
} Search;

static gpointer key_of(const AnyAnswerModel *self, AnyItem x, AnyItem y)
{
    return GUINT_TO_POINTER((guint)MIN(self->bottoms[x], self->bottoms[y]) << 16 |
                            MAX(self->bottoms[x], self->bottoms[y]));
}

static gboolean is_avoided(const Search *search, AnyItem x, AnyItem y)
{
    return g_hash_table_contains(search->avoided, key_of(search->model, x, y));
}

static gboolean is_busy(const Search *search, AnyItem x)
{
    return search->is_busy[search->model->bottoms[x]];
}

static void avoid(const Search *search, const GArray *pairs, gboolean are_pending)
{
    const AnyAnswerModel *model = search->model;
    for (guint i = 0; pairs && i < pairs->len; i++) {
        const AnyItem x = g_array_index(pairs, AnyPair, i).first,
                      y = g_array_index(pairs, AnyPair, i).second;
        g_hash_table_add(search->avoided, key_of(model, x, y));
        search->is_busy[model->bottoms[x]] |= are_pending;
        search->is_busy[model->bottoms[y]] |= are_pending;
    }
}

/* An even, uncertain pair of neighbours. It looks further afield only if there is none. */
static gboolean ask_neighbours(const Search *search, AnyPair *pair)
{
    const AnyAnswerModel *self = search->model;
    const AnyItem *estimate = any_running_estimator_estimate(&self->running_estimator);
    double best = 0;
    for (guint distance = 1; distance < self->n && (distance <= NEAR_PLACES || best == 0);
         distance++)
        for (guint p = 0; p + distance < self->n; p++) {
            const AnyItem x = estimate[p], y = estimate[p + distance];
            if (any_order_leq(self->sorter->order, x, y))
                continue;
            const AnyBelief first = any_beliefs_of(self->sorter->beliefs, x),
                            second = any_beliefs_of(self->sorter->beliefs, y);
            const double variance = first.variance + second.variance,
                         gap = first.mean - second.mean;
            const double score = variance * sqrt(variance) / (variance + 10 * gap * gap) *
                                 (is_busy(search, x) ? BUSY_SHARE : 1) *
                                 (is_busy(search, y) ? BUSY_SHARE : 1);
            if (score > best && !is_avoided(search, x, y)) {
                best = score;
                *pair = (AnyPair){x, y};
            }
        }
    return best > 0;
}

guint any_count_leaders(const AnyAnswerModel *model)
{
    const AnyOrder *order = model->sorter->order;
    guint least = order->n + 1;
    for (guint x = 0; x < order->n; x++)
        if (any_order_information(order, x) <= order->n)
            least = MIN(least, order->a[x]);
    return least - 1;
}

static int compare_wins(gconstpointer x, gconstpointer y, gpointer order)
{
    return ((const AnyOrder *)order)->d[*(const AnyItem *)x] -
           ((const AnyOrder *)order)->d[*(const AnyItem *)y];
}

/* The next best is among those that have lost only to the @top_settled. The two of them that are
 * above the fewest others meet first, so that the winner has few to play off for the place after
 * it. */
static gboolean ask_contenders(const Search *search, guint top_settled, AnyPair *pair)
{
    AnyOrder *order = search->model->sorter->order;
    g_autofree AnyItem *contenders = g_new0(AnyItem, order->n);
    guint count = 0;
    for (guint x = 0; x < order->n; x++)
        if (order->a[x] == top_settled + 1 && !is_busy(search, x))
            contenders[count++] = x;
    g_qsort_with_data(contenders, (int)count, sizeof *contenders, compare_wins, order);
    for (guint j = 1; j < count; j++)
        for (guint i = 0; i < j; i++)
            if (!is_avoided(search, contenders[i], contenders[j])) {
                *pair = (AnyPair){contenders[i], contenders[j]};
                return TRUE;
            }
    return FALSE;
}

static double welcome(AnyPair pair, gconstpointer data)
{
    const Search *search = data;
    const AnyRankRelation known = any_answer_model_relation(search->model, pair);
    if ((search->only_checks && known == ANY_RELATION_OPEN) ||
        is_avoided(search, pair.first, pair.second))
        return 0;
    return (known == ANY_RELATION_EQUAL ? EQUAL_SHARE : 1) *
           (is_busy(search, pair.first) ? BUSY_SHARE : 1) *
           (is_busy(search, pair.second) ? BUSY_SHARE : 1);
}

guint any_count_worthwhile(const AnyAnswerModel *model)
{
    const guint count = model->noisy_beliefs->count,
                patience = any_algorithm_question_limit(model->n);
    return MIN(any_noisy_choice_worthwhile(model->noisy_beliefs), patience - MIN(count, patience));
}

AnyStage any_answer_model_stage(const AnyAnswerModel *model, AnyGoal goal)
{
    const AnyNoisyBeliefs *noisy_beliefs = model->noisy_beliefs;
    const AnyOrder *order = model->sorter->order;
    if (noisy_beliefs && noisy_beliefs->count < model->quota)
        return ANY_STAGE_ASKING;
    if (noisy_beliefs
            ? any_noisy_choice_is_settled(noisy_beliefs, order, model->n - model->n_classes)
            : any_order_known_pairs(order) == any_pair_count(order->n))
        return ANY_STAGE_SETTLED;
    if (any_answer_model_distrusts_judge(model))
        return any_count_worthwhile(model) == 0 ? ANY_STAGE_LOW_GAIN : ANY_STAGE_ASKING;
    return goal.top && any_count_leaders(model) >= goal.top &&
                   (!noisy_beliefs ||
                    noisy_beliefs->checks >= TOP_CHECK_SHARE * noisy_beliefs->count)
               ? ANY_STAGE_TOP_SETTLED
               : ANY_STAGE_ASKING;
}

/* The algorithm's own question, if it will do. */
static gboolean ask_sorter(const Search *search, AnyPair *pair)
{
    AnySorter *sorter = search->model->sorter;
    if (!any_sorter_ask(sorter))
        return FALSE;
    *pair = sorter->pair;
    return (!is_avoided(search, pair->first, pair->second) && !is_busy(search, pair->first) &&
            !is_busy(search, pair->second)) ||
           ask_neighbours(search, pair);
}

/* An order that is total, and not doubted, is right if each of its neighbours is. */
static gboolean ask_chain(const Search *search, AnyPair *pair)
{
    const AnyAnswerModel *self = search->model;
    const guint count = self->noisy_beliefs->count;
    if (count >= self->quota || self->quota - count >= self->n ||
        any_answer_model_distrusts_judge(self) ||
        any_order_known_pairs(self->sorter->order) < any_pair_count(self->n))
        return FALSE;
    const AnyItem *upper =
        any_running_estimator_estimate(&self->running_estimator) + (self->quota - count);
    *pair = (AnyPair){MIN(upper[-1], upper[0]), MAX(upper[-1], upper[0])};
    return welcome(*pair, search) == 1;
}

gboolean any_next_question(AnyAnswerModel *model, AnyQuestionConstraints constraints,
                           AnyPair *nodes)
{
    const AnyStage stage = any_answer_model_stage(model, constraints.goal);
    if (stage > (constraints.goal.insists ? ANY_STAGE_LOW_GAIN : ANY_STAGE_ASKING))
        return FALSE;
    const guint top = constraints.goal.top, top_settled = top ? any_count_leaders(model) : 0;
    const gboolean has_top = top && !any_answer_model_distrusts_judge(model);
    g_autoptr(GHashTable) avoided = g_hash_table_new(NULL, NULL);
    g_autofree guint8 *busy = g_new0(guint8, model->n);
    const Search search = {model, avoided, busy, has_top && top_settled >= top};
    avoid(&search, constraints.skipped, FALSE);
    avoid(&search, constraints.pending, TRUE);
    if (has_top && top_settled < top && top <= TOURNAMENT_SHARE * model->n)
        return ask_contenders(&search, top_settled, nodes);
    if (!model->noisy_beliefs)
        return ask_sorter(&search, nodes);
    const gboolean is_eager = search.only_checks || model->noisy_beliefs->count < model->quota;
    return ask_chain(&search, nodes) ||
           any_noisy_choice_choose(model->noisy_beliefs, model->sorter->order,
                                   (AnyNoisyChoice){top, is_eager, welcome, &search}, nodes);
}
