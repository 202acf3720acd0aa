#include "rank-inference/equal-classes.h"

static void list_glued(AnyClasses *self, AnyKnowledge *knowledge)
{
    const AnyItem *estimate = any_gauge_estimate(&knowledge->gauge);
    for (guint p = 0; p < knowledge->n; p++) {
        const AnyItem x = estimate[p], bottom = knowledge->bottoms[x];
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
static gboolean has_beaten_last(const AnyClasses *self, const AnyEvidence *evidence, AnyItem x)
{
    for (guint32 i = evidence->nodes[x].edges[ANY_UPPER]; i;
         i = evidence->statements[i].edge.next[ANY_UPPER])
        if (!evidence->statements[i].is_tie &&
            self->class_of[evidence->statements[i].edge.ends[ANY_LOWER]] == self->count - 1)
            return TRUE;
    return FALSE;
}

/* A doubted judge's ties hold where they link neighbours that it has not also told apart. */
static void list_weighed(AnyClasses *self, const AnyEvidence *evidence)
{
    g_autofree AnyItem *parents = g_new0(AnyItem, evidence->n);
    for (guint x = 0; x < evidence->n; x++) {
        parents[x] = x;
        self->class_of[x] = G_MAXUINT16;
    }
    for (guint i = 1; i <= evidence->count; i++) {
        const AnyPair pair = any_statement_pair(&evidence->statements[i]);
        const AnyItem root = find_root(parents, pair.first);
        if (evidence->statements[i].is_tie)
            parents[root] = find_root(parents, pair.second);
    }
    for (guint p = 0; p < evidence->n; p++) {
        const AnyItem x = evidence->sorted[p];
        if (p == 0 || find_root(parents, x) != find_root(parents, evidence->sorted[p - 1]) ||
            has_beaten_last(self, evidence, x))
            self->all[self->count++].bottom = x;
        self->all[self->class_of[x] = self->count - 1].size++;
    }
}

void any_classes_init(AnyClasses *classes, AnyKnowledge *knowledge)
{
    *classes = (AnyClasses){0, g_new0(AnyClass, knowledge->n), g_new0(guint16, knowledge->n)};
    if (any_knowledge_is_doubted(knowledge))
        list_weighed(classes, knowledge->evidence);
    else
        list_glued(classes, knowledge);
    for (guint c = classes->count, rank = 1; c-- > 0; rank += classes->all[c].size)
        classes->all[c].rank = rank;
    for (guint x = 0, vertex = 0; x < knowledge->n; x++)
        if (classes->all[classes->class_of[x]].bottom == x)
            classes->all[classes->class_of[x]].vertex = vertex++;
}

void any_classes_clear(AnyClasses *classes)
{
    g_free(classes->all);
    g_free(classes->class_of);
}

static void add_edge(const AnyClasses *self, const AnyEdge *edge, GArray *edges)
{
    const AnyPair vertices = {self->all[self->class_of[edge->ends[ANY_LOWER]]].vertex,
                              self->all[self->class_of[edge->ends[ANY_UPPER]]].vertex};
    if (vertices.first != vertices.second)
        g_array_append_val(edges, vertices);
}

static void draw_weighed(const AnyClasses *self, const AnyEvidence *evidence, AnyDiagram *diagram)
{
    g_autoptr(GArray) answers = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    g_autofree guint16 *places = g_new0(guint16, self->count);
    for (guint c = 0; c < self->count; c++)
        places[self->all[c].vertex] = c;
    for (guint i = 1; i <= evidence->count; i++)
        if (!evidence->statements[i].is_tie)
            add_edge(self, &evidence->statements[i].edge, answers);
    any_diagram_init_upheld(diagram, self->count, places, (const AnyPair *)answers->data,
                            answers->len);
}

void any_classes_draw(const AnyClasses *classes, const AnyKnowledge *knowledge, AnyDiagram *diagram)
{
    if (any_knowledge_is_doubted(knowledge)) {
        draw_weighed(classes, knowledge->evidence, diagram);
        return;
    }
    const AnyBeliefs *beliefs = knowledge->sorter->beliefs;
    const guint count = classes->count;
    *diagram = (AnyDiagram){.n = count, .d = g_new0(guint16, count), .a = g_new0(guint16, count)};
    g_autofree AnyItem *members = g_new0(AnyItem, count);
    for (guint c = 0; c < count; c++)
        members[classes->all[c].vertex] = classes->all[c].bottom;
    any_order_restrict(knowledge->sorter->order, members, count, diagram->d, diagram->a);
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    for (guint x = 0; x < knowledge->n; x++)
        for (guint32 e = beliefs->nodes[x].edges[ANY_LOWER]; e;
             e = beliefs->edges[e].next[ANY_LOWER])
            add_edge(classes, &beliefs->edges[e], edges);
    diagram->n_edges = edges->len;
    diagram->edges = g_array_steal(edges, NULL);
}
