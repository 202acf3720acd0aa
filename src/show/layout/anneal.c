#include "show/layout/anneal.h"

#include "base/random.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* What a drawing is charged for. Lengths are in units of its height, and its width is ASPECT. */
#define ASPECT 2.2
#define COST_OVERLAP 1000.0
#define COST_CROSSING 4.5
#define COST_GRAZING 6.0 /* an edge through a node that is not its end */
#define COST_SLANT 5.0   /* per squared horizontal length of an edge */
#define COST_CROWDING 0.11
#define COST_OFF_CENTRE 0.25
#define COST_MOVING 0.25
#define COST_DISTANCE_MOVED 1.2
#define GRAZING_DISTANCE 0.085

typedef guint64 NodeSet;

typedef struct {
    guint n, n_edges;
    const AnyPair *edges;
    double pitch; /* between columns */
    double y[ANY_UNTANGLE_FINE_ITEMS];
    NodeSet too_near[ANY_UNTANGLE_FINE_ITEMS]; /* to share a column with */
    NodeSet component[ANY_UNTANGLE_FINE_ITEMS];
    int start[ANY_UNTANGLE_FINE_ITEMS], x[ANY_UNTANGLE_FINE_ITEMS];
    double pull; /* towards the diagonal */
} Drawing;

static inline NodeSet only(guint node)
{
    return (NodeSet)1 << (node % 64);
}

static inline NodeSet ends_of(AnyPair edge)
{
    return only(edge.first) | only(edge.second);
}

static inline double column_at(const Drawing *drawing, AnyPair edge, double y)
{
    const double low = drawing->y[edge.first], high = drawing->y[edge.second];
    return drawing->x[edge.first] +
           (drawing->x[edge.second] - drawing->x[edge.first]) * (y - low) / (high - low);
}

static inline gboolean cross(const Drawing *drawing, AnyPair e, AnyPair f)
{
    const double low = MAX(drawing->y[e.first], drawing->y[f.first]);
    const double high = MIN(drawing->y[e.second], drawing->y[f.second]);
    return low < high && !(ends_of(e) & ends_of(f)) &&
           (column_at(drawing, e, low) - column_at(drawing, f, low)) *
                   (column_at(drawing, e, high) - column_at(drawing, f, high)) <=
               0;
}

static inline double grazing(const Drawing *drawing, AnyPair edge, guint node)
{
    const double dy = drawing->y[edge.second] - drawing->y[edge.first];
    const double py = drawing->y[node] - drawing->y[edge.first];
    if (py < -GRAZING_DISTANCE || py > dy + GRAZING_DISTANCE || ends_of(edge) & only(node))
        return 0;
    const double dx = (drawing->x[edge.second] - drawing->x[edge.first]) * drawing->pitch;
    const double px = (drawing->x[node] - drawing->x[edge.first]) * drawing->pitch;
    const double along = px * dx + py * dy, length = dx * dx + dy * dy, across = px * dy - py * dx;
    const double reach = MIN(GRAZING_DISTANCE, 0.9 * drawing->pitch);
    return along > 0 && along < length ? MAX(0, 1 - across * across / (length * reach * reach)) : 0;
}

static double cost_of_node(const Drawing *drawing, guint node, NodeSet skipped)
{
    const double centre = (drawing->n - 1) / 2.0, x = drawing->x[node];
    const double off_centre = (x - centre) * drawing->pitch;
    const double off_diagonal = (x + 1 - drawing->y[node] * (drawing->n + 1)) * drawing->pitch;
    const double moved = fabs(x - drawing->start[node]) * drawing->pitch;
    double cost = COST_OFF_CENTRE * off_centre * off_centre +
                  drawing->pull * off_diagonal * off_diagonal +
                  (moved > 0 ? COST_MOVING + COST_DISTANCE_MOVED * moved : 0);
    for (guint other = 0; other < drawing->n; other++) {
        if (skipped & only(other))
            continue;
        const double dx = (x - drawing->x[other]) * drawing->pitch,
                     dy = drawing->y[node] - drawing->y[other];
        cost += COST_CROWDING * drawing->pitch / (dx * dx + dy * dy + 0.01);
        if (dx == 0 && drawing->too_near[node] & only(other))
            cost += COST_OVERLAP;
    }
    return cost;
}

/* The part of the cost that depends on the nodes of @moved. */
static double cost_of(const Drawing *drawing, NodeSet moved)
{
    double cost = 0;
    for (NodeSet rest = moved; rest; rest &= rest - 1)
        cost += cost_of_node(drawing, __builtin_ctzll(rest), rest);
    for (guint e = 0; e < drawing->n_edges; e++) {
        const AnyPair edge = drawing->edges[e];
        const gboolean touched = (ends_of(edge) & moved) != 0;
        for (NodeSet rest = touched ? only(drawing->n) - 1 : moved; rest; rest &= rest - 1)
            cost += COST_GRAZING * grazing(drawing, edge, __builtin_ctzll(rest));
        if (!touched)
            continue;
        const double dx = (drawing->x[edge.first] - drawing->x[edge.second]) * drawing->pitch;
        cost += COST_SLANT * dx * dx;
        for (guint f = 0; f < drawing->n_edges; f++)
            if ((f > e || !(ends_of(drawing->edges[f]) & moved)) &&
                cross(drawing, edge, drawing->edges[f]))
                cost += COST_CROSSING;
    }
    return cost;
}

/* Writes new columns in @x, and returns who moved: one node, two that swap, or a whole component
 * that slides or turns over. */
static NodeSet propose(const Drawing *drawing, AnyRandom *random, int *x)
{
    const guint node = any_random_below(random, drawing->n), kind = any_random_below(random, 20);
    const int n = (int)drawing->n, reach = kind % 3 == 0 ? n : 2 + n / 12;
    const int shift = (int)any_random_below(random, 2 * reach + 1) - reach;
    NodeSet moved = kind < 18 ? only(node) : drawing->component[node];
    if (kind >= 12 && kind < 18) {
        const guint other = any_random_below(random, drawing->n);
        x[node] = drawing->x[other];
        x[other] = drawing->x[node];
        return x[node] == x[other] ? 0 : moved | only(other);
    }
    for (NodeSet rest = moved; rest; rest &= rest - 1) {
        const int i = __builtin_ctzll(rest);
        x[i] = (kind == 19 ? 2 * drawing->x[node] - drawing->x[i] : drawing->x[i]) + shift;
        if (x[i] < 0 || x[i] >= n)
            return 0;
    }
    return moved;
}

static void anneal(Drawing *drawing, guint effort)
{
    AnyRandom random = any_random_stream(0, drawing->n, drawing->n_edges);
    int before[ANY_UNTANGLE_FINE_ITEMS], best[ANY_UNTANGLE_FINE_ITEMS],
        proposed[ANY_UNTANGLE_FINE_ITEMS];
    double cost = 0, least = 0;
    const double heat = MIN(1.2, 0.006 * effort / drawing->n);
    memcpy(best, drawing->x, sizeof best);
    for (guint i = 0; i < effort; i++) {
        memcpy(before, drawing->x, sizeof before);
        memcpy(proposed, drawing->x, sizeof proposed);
        const NodeSet moved = propose(drawing, &random, proposed);
        if (!moved)
            continue;
        double change = -cost_of(drawing, moved);
        memcpy(drawing->x, proposed, sizeof proposed);
        change += cost_of(drawing, moved);
        const double temperature = heat * MAX(0, 1 - 1.3 * i / effort);
        if (change >= -temperature * log(1 - any_random_unit(&random))) {
            memcpy(drawing->x, before, sizeof before);
        } else if ((cost += change) < least) {
            least = cost;
            memcpy(best, drawing->x, sizeof best);
        }
    }
    memcpy(drawing->x, best, sizeof best);
}

/* Moves whoever overlaps to the nearest free column. There are as many columns as nodes. */
static void separate(Drawing *drawing)
{
    for (guint node = 0; node < drawing->n; node++) {
        NodeSet taken = 0;
        for (guint other = 0; other < node; other++)
            if (drawing->too_near[node] & only(other))
                taken |= only(drawing->x[other]);
        for (int shift = 0;; shift = shift > 0 ? -shift : 1 - shift) {
            const int x = drawing->x[node] + shift;
            if (x >= 0 && x < (int)drawing->n && !(taken & only(x))) {
                drawing->x[node] = x;
                break;
            }
        }
    }
}

void any_anneal(const AnyDiagram *diagram, guint16 *columns, guint effort)
{
    const guint n = diagram->n;
    const double range = any_diagram_delta_range(diagram), known = any_diagram_known_share(diagram);
    /* A chain too long to stand upright ends as a diagonal. */
    const gboolean leans = 1.0 / (n + 1) < ANY_ROW_PITCH;
    Drawing drawing = {.n = n,
                       .n_edges = diagram->n_edges,
                       .edges = diagram->edges,
                       .pitch = ASPECT / n,
                       .pull = leans ? 12 * pow(known, 30) : 0};
    for (guint x = 0; x < n; x++) {
        drawing.y[x] = any_diagram_rho(diagram, x);
        drawing.x[x] = drawing.start[x] = leans && known == 1 ? diagram->d[x] - 1 : columns[x];
        drawing.component[x] = only(x);
        for (guint y = 0; y < n; y++)
            if (fabs(drawing.y[x] - any_diagram_rho(diagram, y)) < ANY_ROW_PITCH ||
                abs(any_diagram_delta(diagram, x) - any_diagram_delta(diagram, y)) <
                    2 * range * ANY_ROW_PITCH)
                drawing.too_near[x] |= only(y);
    }
    for (guint e = 0; e < diagram->n_edges; e++) {
        const NodeSet joined = drawing.component[diagram->edges[e].first] |
                               drawing.component[diagram->edges[e].second];
        for (NodeSet rest = joined; rest; rest &= rest - 1)
            drawing.component[__builtin_ctzll(rest)] = joined;
    }
    if (diagram->n_edges > 0 && !(leans && known == 1))
        anneal(&drawing, effort);
    separate(&drawing);
    for (guint x = 0; x < n; x++)
        columns[x] = known == 1 && !leans ? (int)n / 2 : drawing.x[x];
}
