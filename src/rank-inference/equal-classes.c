#include "rank-inference/equal-classes.h"

static void list_from_order(AnyEqualClasses *self, AnyAnswerModel *model)
{
    const AnyItem *estimate = any_running_estimator_estimate(&model->running_estimator);
    for (guint p = 0; p < model->n; p++) {
        const AnyItem x = estimate[p], bottom = model->bottoms[x];
        if (x == bottom)
            self->all[self->class_of[x] = self->count++].bottom = x;
        self->all[self->class_of[x] = self->class_of[bottom]].size++;
    }
}

static AnyItem find_root(AnyItem *parents, AnyItem x)
{
    while (parents[x] != x)
        x = parents[x] = parents[parents[x]];
    return x;
}

/* Whether the judge has put @x strictly above a member of the latest class. */
static gboolean has_beaten_last(const AnyEqualClasses *self, const AnyNoisyBeliefs *noisy_beliefs,
                                AnyItem x)
{
    for (guint32 i = noisy_beliefs->nodes[x].edges[ANY_UPPER]; i;
         i = noisy_beliefs->answers[i].edge.next[ANY_UPPER])
        if (!noisy_beliefs->answers[i].is_tie &&
            self->class_of[noisy_beliefs->answers[i].edge.ends[ANY_LOWER]] == self->count - 1)
            return TRUE;
    return FALSE;
}

/* A doubted judge's ties hold where they link neighbours that it has not also told apart. */
static void list_from_noisy_beliefs(AnyEqualClasses *self, const AnyNoisyBeliefs *noisy_beliefs)
{
    g_autofree AnyItem *parents = g_new0(AnyItem, noisy_beliefs->n);
    for (guint x = 0; x < noisy_beliefs->n; x++) {
        parents[x] = x;
        self->class_of[x] = G_MAXUINT16;
    }
    for (guint i = 1; i <= noisy_beliefs->count; i++) {
        const AnyPair pair = any_noisy_answer_pair(&noisy_beliefs->answers[i]);
        const AnyItem root = find_root(parents, pair.first);
        if (noisy_beliefs->answers[i].is_tie)
            parents[root] = find_root(parents, pair.second);
    }
    for (guint p = 0; p < noisy_beliefs->n; p++) {
        const AnyItem x = noisy_beliefs->sorted[p];
        if (p == 0 || find_root(parents, x) != find_root(parents, noisy_beliefs->sorted[p - 1]) ||
            has_beaten_last(self, noisy_beliefs, x))
            self->all[self->count++].bottom = x;
        self->all[self->class_of[x] = self->count - 1].size++;
    }
}

void any_equal_classes_init(AnyEqualClasses *classes, AnyAnswerModel *model)
{
    *classes = (AnyEqualClasses){0, g_new0(AnyEqualClass, model->n), g_new0(guint16, model->n)};
    if (any_answer_model_distrusts_judge(model))
        list_from_noisy_beliefs(classes, model->noisy_beliefs);
    else
        list_from_order(classes, model);
    for (guint c = classes->count, rank = 1; c-- > 0; rank += classes->all[c].size)
        classes->all[c].rank = rank;
    for (guint x = 0, vertex = 0; x < model->n; x++)
        if (classes->all[classes->class_of[x]].bottom == x)
            classes->all[classes->class_of[x]].vertex = vertex++;
}

void any_equal_classes_clear(AnyEqualClasses *classes)
{
    g_free(classes->all);
    g_free(classes->class_of);
}

static void add_edge(const AnyEqualClasses *self, const AnyBeliefEdge *edge, GArray *edges)
{
    const AnyPair vertices = {self->all[self->class_of[edge->ends[ANY_LOWER]]].vertex,
                              self->all[self->class_of[edge->ends[ANY_UPPER]]].vertex};
    if (vertices.first != vertices.second)
        g_array_append_val(edges, vertices);
}

static void init_noisy_diagram(const AnyEqualClasses *self, const AnyNoisyBeliefs *noisy_beliefs,
                               AnyDiagram *diagram)
{
    g_autoptr(GArray) answers = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    g_autofree guint16 *places = g_new0(guint16, self->count);
    for (guint c = 0; c < self->count; c++)
        places[self->all[c].vertex] = c;
    for (guint i = 1; i <= noisy_beliefs->count; i++)
        if (!noisy_beliefs->answers[i].is_tie)
            add_edge(self, &noisy_beliefs->answers[i].edge, answers);
    any_diagram_init_upheld(diagram, self->count, places, (const AnyPair *)answers->data,
                            answers->len);
}

void any_equal_classes_init_diagram(const AnyEqualClasses *classes, const AnyAnswerModel *model,
                                    AnyDiagram *diagram)
{
    if (any_answer_model_distrusts_judge(model)) {
        init_noisy_diagram(classes, model->noisy_beliefs, diagram);
        return;
    }
    const AnyBeliefs *beliefs = model->sorter->beliefs;
    const guint count = classes->count;
    *diagram = (AnyDiagram){.n = count, .d = g_new0(guint16, count), .a = g_new0(guint16, count)};
    g_autofree AnyItem *members = g_new0(AnyItem, count);
    for (guint c = 0; c < count; c++)
        members[classes->all[c].vertex] = classes->all[c].bottom;
    any_order_restrict(model->sorter->order, members, count, diagram->d, diagram->a);
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    for (guint x = 0; x < model->n; x++)
        for (guint32 e = beliefs->nodes[x].edges[ANY_LOWER]; e;
             e = beliefs->edges[e].next[ANY_LOWER])
            add_edge(classes, &beliefs->edges[e], edges);
    diagram->n_edges = edges->len;
    diagram->edges = g_array_steal(edges, NULL);
}
