#include "rank-inference/equal-classes.h"

#define NO_CLASS G_MAXUINT16

static void start_class(AnyEqualClasses *self, AnyItem bottom)
{
    self->class_of[bottom] = self->count;
    self->all[self->count].bottom = bottom;
    self->count++;
}

static void add_to_class(AnyEqualClasses *self, AnyItem x, guint class)
{
    self->class_of[x] = class;
    self->all[class].size++;
}

static void list_from_order(AnyEqualClasses *self, const AnyAnswerModel *model)
{
    const AnyItem *estimate = any_running_estimator_estimate(&model->running_estimator);
    for (guint p = 0; p < model->n; p++) {
        const AnyItem x = estimate[p];
        const AnyItem bottom = model->bottoms[x];
        if (x == bottom)
            start_class(self, x);
        add_to_class(self, x, self->class_of[bottom]);
    }
}

static AnyItem find_root(AnyItem *parents, AnyItem x)
{
    while (parents[x] != x) {
        parents[x] = parents[parents[x]];
        x = parents[x];
    }
    return x;
}

/* A union-find forest in which nodes that ties connect share a root. The caller frees it. */
static AnyItem *connect_ties(const AnyNoisyBeliefs *beliefs)
{
    AnyItem *parents = g_new0(AnyItem, beliefs->n);
    for (guint x = 0; x < beliefs->n; x++)
        parents[x] = x;
    for (guint i = 1; i <= beliefs->count; i++) {
        if (!beliefs->answers[i].is_tie)
            continue;
        const AnyPair pair = any_noisy_answer_pair(&beliefs->answers[i]);
        const AnyItem root = find_root(parents, pair.first);
        parents[root] = find_root(parents, pair.second);
    }
    return parents;
}

/* Whether the judge has put @x strictly above a member of the latest class. */
static gboolean is_above_last_class(const AnyEqualClasses *self, const AnyNoisyBeliefs *beliefs,
                                    AnyItem x)
{
    for (guint32 i = beliefs->nodes[x].edges[ANY_UPPER]; i;
         i = beliefs->answers[i].edge.next[ANY_UPPER]) {
        const AnyNoisyAnswer *answer = &beliefs->answers[i];
        if (!answer->is_tie && self->class_of[answer->edge.ends[ANY_LOWER]] == self->count - 1)
            return TRUE;
    }
    return FALSE;
}

/* A distrusted judge's ties hold where they connect neighbours that it has not also told apart. */
static void list_from_driver(AnyEqualClasses *self, const AnyRobustDriver *driver)
{
    const AnyNoisyBeliefs *beliefs = driver->beliefs;
    g_autofree AnyItem *parents = connect_ties(beliefs);
    g_autofree AnyItem *estimate = g_new0(AnyItem, beliefs->n);
    any_robust_driver_estimate(driver, estimate);
    for (guint x = 0; x < beliefs->n; x++)
        self->class_of[x] = NO_CLASS;
    for (guint p = 0; p < beliefs->n; p++) {
        const AnyItem x = estimate[p];
        const gboolean is_tied =
            p > 0 && find_root(parents, x) == find_root(parents, estimate[p - 1]);
        if (!is_tied || is_above_last_class(self, beliefs, x))
            start_class(self, x);
        add_to_class(self, x, self->count - 1);
    }
}

void any_equal_classes_init(AnyEqualClasses *classes, AnyAnswerModel *model)
{
    *classes = (AnyEqualClasses){
        .all = g_new0(AnyEqualClass, model->n),
        .class_of = g_new0(guint16, model->n),
    };
    if (any_answer_model_distrusts_judge(model))
        list_from_driver(classes, model->robust);
    else
        list_from_order(classes, model);

    guint nodes_below = 0;
    for (guint c = 0; c < classes->count; c++) {
        nodes_below += classes->all[c].size;
        classes->all[c].rank = model->n - nodes_below + 1;
    }
    guint n_vertices = 0;
    for (guint x = 0; x < model->n; x++) {
        AnyEqualClass *class = &classes->all[classes->class_of[x]];
        if (class->bottom == x)
            class->vertex = n_vertices++;
    }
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
    any_diagram_init_from_estimate(diagram, self->count, places, (const AnyPair *)answers->data,
                                   answers->len);
}

void any_equal_classes_init_diagram(const AnyEqualClasses *classes, const AnyAnswerModel *model,
                                    AnyDiagram *diagram)
{
    if (any_answer_model_distrusts_judge(model)) {
        init_noisy_diagram(classes, model->robust->beliefs, diagram);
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
