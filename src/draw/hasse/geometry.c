#include "draw/hasse/geometry.h"

#include "base/sort-by-key.h"
#include "view-model/layout/large-layout.h"

#include <math.h>

#define MAX_RADIUS 23.0
#define MAX_NAMED_RADIUS 15.0 /* of nodes with names beside them */
#define MIN_BADGE_RADIUS 8.5  /* smaller nodes have no badge */
#define RADIUS_PER_SPACING 0.46
#define MAX_SPACING 85.0
#define MAX_SPACING_IN_ROWS 6 /* with wider columns, edges would lie flat */
#define NAME_HEIGHT 16

/* The distances between the centres of two nodes, in radii. */
#define LEAST_RADII 2.15
#define ROW_RADII 2.9       /* in an upright chain, which leaves room for an edge */
#define NAMED_ROW_RADII 3.6 /* the same, with room for a name too */
#define LEAN_RADII 2.5      /* in a chain that leans */
#define COLUMN_RADII 2.6    /* columns get no closer than this before the nodes shrink */

/* A tall order leans to the right rather than let its nodes get smaller than this. */
#define LEAN_RADIUS 12.0

#define MAX_SHRINK_ROUNDS 60

/* What a geometry is made from. */
typedef struct {
    AnyPlacedDiagram placed;
    const AnyHeights *heights;
    AnyRect whole; /* the area of the whole diagram, which a zoom makes larger than what is seen */
    double zoom;
    double name_width; /* 0 if there are no names */
} Fitting;

/* How far the centres of the nodes reach sideways. */
typedef struct {
    double left, width;
} Extent;

static double badge_height_for(double radius)
{
    if (radius < MIN_BADGE_RADIUS)
        return 0;
    return CLAMP(0.8 * radius, 11, 17);
}

/* Sets the @radius, and with it the y of every node and of every level. */
static void place_rows(AnyGeometry *geometry, const Fitting *fitting, double radius)
{
    const AnyHeights *heights = fitting->heights;
    const gboolean has_names = fitting->name_width > 0;
    geometry->radius = radius;
    geometry->badge = has_names ? 0 : badge_height_for(radius);
    const double headroom = has_names ? NAME_HEIGHT : MIN(geometry->badge, 0.7 * radius);
    geometry->top = fitting->whole.y + radius + headroom + 2;
    geometry->bottom = fitting->whole.y + fitting->whole.h - radius - 4;
    for (guint x = 0; x < geometry->n; x++)
        geometry->centres[x].y = any_geometry_y_of(geometry, heights->values[x]);
    if (!heights->level_heights)
        return;
    /* The levels that this diagram lacks go on above its top, for another to glide to. */
    for (guint level = 1; level <= geometry->n; level++) {
        const guint nearest = MIN(level, heights->levels);
        const double value = heights->level_heights[nearest] + level - nearest;
        geometry->level_ys[level] = any_geometry_y_of(geometry, value);
    }
}

/* How far right of @at a node must go to keep clear of the @n_lower nodes of @lower, which are
 * listed from the bottom up. */
static double shift_to_clear(const AnyGeometry *geometry, const AnyItem *lower, guint n_lower,
                             AnyXY at)
{
    const double gap = LEAST_RADII * geometry->radius;
    double x = at.x;
    guint unchecked = n_lower;
    while (unchecked > 0) {
        unchecked--;
        const AnyXY other = geometry->centres[lower[unchecked]];
        const double dy = other.y - at.y;
        if (dy >= gap)
            break;
        const double least_dx = sqrt(gap * gap - dy * dy);
        if (fabs(x - other.x) < least_dx - 1e-6) {
            /* In its new place, it may touch a node that it was clear of. */
            x = other.x + least_dx;
            unchecked = n_lower;
        }
    }
    return x - at.x;
}

/* Where rows are closer than the nodes are large, the diagram leans to the right by just as much as
 * keeps them apart. This is how far it goes to the right for each unit that it rises. */
static double lean_of(const AnyGeometry *geometry, const AnyHeights *heights)
{
    if (geometry->height != ANY_HEIGHT_LEVEL || geometry->radius <= ANY_RING_RADIUS)
        return 0;
    const double row_height =
        (geometry->bottom - geometry->top) * heights->step / (heights->high - heights->low);
    if (row_height >= LEAST_RADII * geometry->radius)
        return 0;
    const double distance = LEAN_RADII * geometry->radius;
    return sqrt(distance * distance - row_height * row_height) / row_height;
}

/* The items from the bottom up, and from left to right at one height. The caller frees them. */
static AnyItem *sort_upwards(const Fitting *fitting, guint n)
{
    g_autofree double *keys = g_new0(double, n);
    for (guint x = 0; x < n; x++)
        keys[x] = fitting->heights->values[x] + 1e-9 * fitting->placed.places[x];
    return any_sort_by(keys, n);
}

/* Sets the x of every node, from an arbitrary origin. A node that must make way for another takes
 * along all that is higher in its connected part. */
static Extent place_columns(AnyGeometry *geometry, const Fitting *fitting)
{
    const AnyPlacedDiagram placed = fitting->placed;
    const double lean = lean_of(geometry, fitting->heights);
    const gboolean may_overlap = geometry->radius == ANY_DOT_RADIUS;
    g_autofree AnyItem *upwards = sort_upwards(fitting, geometry->n);
    g_autofree AnyItem *parts = any_diagram_components(placed.diagram, NULL);
    g_autofree double *part_shifts = g_new0(double, geometry->n);

    /* An upright diagram takes at least its span. */
    double right = lean > 0 ? -INFINITY : geometry->spacing * placed.span / 2;
    double left = -right;
    for (guint i = 0; i < geometry->n; i++) {
        const AnyItem x = upwards[i];
        AnyXY *centre = &geometry->centres[x];
        const double rise = geometry->bottom - centre->y;
        centre->x = geometry->spacing * placed.places[x] + lean * rise + part_shifts[parts[x]];
        const double shift = may_overlap ? 0 : shift_to_clear(geometry, upwards, i, *centre);
        part_shifts[parts[x]] += shift;
        centre->x += shift;
        left = MIN(left, centre->x);
        right = MAX(right, centre->x);
    }
    return (Extent){.left = left, .width = right - left};
}

double any_geometry_span(AnyPlacedDiagram placed)
{
    double span = placed.span;
    for (guint x = 0; x < placed.diagram->n; x++)
        span = MAX(span, 2 * fabsf(placed.places[x]));
    return span;
}

static double count_rows(const AnyHeights *heights)
{
    return (heights->high - heights->low) / heights->step;
}

/* The widest spacing of the columns that is worth trying. */
static double widest_spacing(const Fitting *fitting)
{
    const double by_slope = MAX_SPACING_IN_ROWS * fitting->whole.h / count_rows(fitting->heights);
    const double by_looks = MIN(fitting->zoom * MAX_SPACING, by_slope);
    const double wanted = MAX(by_looks, fitting->name_width);
    const double by_width = fitting->whole.w / (any_geometry_span(fitting->placed) + 1.2);
    return MIN(by_width, wanted);
}

/* The largest radius that the height of the area allows. */
static double radius_by_height(const AnyGeometry *geometry, const Fitting *fitting)
{
    const AnyRect whole = fitting->whole;
    const double rows = count_rows(fitting->heights);
    const double row_radii = fitting->name_width > 0 ? NAMED_ROW_RADII : ROW_RADII;
    double radius = (whole.h - 8) / (row_radii * rows + 2.7);

    /* Leaning takes up to a column for each node, and is worth it only if they get labels. */
    const double leaning = MIN(LEAN_RADIUS, 0.42 * whole.w / geometry->n);
    if (leaning >= ANY_LABEL_RADIUS || geometry->height != ANY_HEIGHT_LEVEL)
        radius = MAX(radius, leaning);

    /* Nodes may nearly touch, if that lets them keep their rings. */
    const double touching = MIN(RADIUS_PER_SPACING * whole.h / rows, ANY_RING_RADIUS);
    return MAX(radius, touching);
}

/* The largest radius that is worth trying with the geometry's spacing. */
static double largest_radius(const AnyGeometry *geometry, const Fitting *fitting)
{
    const double spacing = geometry->spacing;
    const double by_spacing = MIN(RADIUS_PER_SPACING * spacing, 5 + 0.3 * spacing);
    const double by_height = radius_by_height(geometry, fitting);
    const double radius = MIN(by_spacing, by_height);
    const double limit = fitting->name_width > 0 ? MAX_NAMED_RADIUS : MAX_RADIUS;
    return CLAMP(radius, ANY_DOT_RADIUS, limit);
}

/* A small untangled diagram gets the largest nodes that fit, and is centred. */
static void fit_untangled(AnyGeometry *geometry, const Fitting *fitting)
{
    const AnyRect whole = fitting->whole;
    geometry->spacing = widest_spacing(fitting);
    const double name_margin = MIN(fitting->name_width, geometry->spacing);
    double radius = largest_radius(geometry, fitting);
    Extent extent = {0};
    double room = 0;
    for (guint round = 0; round < MAX_SHRINK_ROUNDS; round++) {
        place_rows(geometry, fitting, radius);
        extent = place_columns(geometry, fitting);
        room = whole.w - MAX(2.4 * radius, name_margin);
        if (extent.width <= room)
            break;
        if (geometry->spacing > COLUMN_RADII * radius || radius == ANY_DOT_RADIUS)
            geometry->spacing *= 0.95;
        else
            radius = MAX(0.96 * radius, ANY_DOT_RADIUS);
    }

    /* If it is still too wide, it is squeezed. */
    const double width = MAX(extent.width, 1);
    const double squeeze = MIN(room / width, 1);
    for (guint x = 0; x < geometry->n; x++) {
        const double from_middle = geometry->centres[x].x - extent.left - extent.width / 2;
        geometry->centres[x].x = whole.x + whole.w / 2 + from_middle * squeeze;
    }
}

/* For the layouts whose scale is the same at every step. The places from -@half_width to
 * @half_width fill the area but for a @margin on each side. */
static void spread_columns(AnyGeometry *geometry, const Fitting *fitting, double half_width,
                           double margin)
{
    const AnyRect whole = fitting->whole;
    const double room = whole.w / 2 - margin;
    for (guint x = 0; x < geometry->n; x++) {
        const double offset = half_width > 0 ? room * fitting->placed.places[x] / half_width : 0;
        geometry->centres[x].x = whole.x + whole.w / 2 + offset;
    }
}

/* For the same layouts: sets the @spacing, and the radius and rows that go with it. */
static void place_rows_for_spacing(AnyGeometry *geometry, const Fitting *fitting, double spacing)
{
    const double by_spacing = MIN(RADIUS_PER_SPACING * spacing, 5 + 0.26 * spacing);
    const double radius = MIN(by_spacing, fitting->whole.h / 9);
    geometry->spacing = spacing;
    place_rows(geometry, fitting, CLAMP(radius, ANY_DOT_RADIUS, MAX_RADIUS));
}

/* The spacing of @n nodes that are side by side in one row. */
static double spacing_in_a_row(AnyRect whole, guint n)
{
    return (whole.w - 2 * ANY_DOT_RADIUS) / n;
}

/* A large untangled diagram has no columns, so its nodes take their size from the whole area. */
static void fit_large(AnyGeometry *geometry, const Fitting *fitting)
{
    const AnyRect whole = fitting->whole;
    const guint n = geometry->n;
    const double by_area = 0.22 * sqrt(whole.w * whole.h / n);
    place_rows_for_spacing(geometry, fitting, MAX(spacing_in_a_row(whole, n), by_area));
    spread_columns(geometry, fitting, any_large_layout_half_width(n), geometry->radius);
}

static void fit_column_per_item(AnyGeometry *geometry, const Fitting *fitting)
{
    const guint n = geometry->n;
    const guint gaps = MAX(n - 1, 1);
    double half_width = 0;
    for (guint x = 0; x < n; x++)
        half_width = MAX(half_width, fabsf(fitting->placed.places[x]) * n / gaps);
    place_rows_for_spacing(geometry, fitting, MAX(spacing_in_a_row(fitting->whole, n), 0));
    spread_columns(geometry, fitting, half_width, ANY_DOT_RADIUS);
}

void any_geometry_init(AnyGeometry *geometry, AnyPlacedDiagram placed, const AnyView *view,
                       AnyRect area, double name_width)
{
    const guint n = placed.diagram->n;
    const AnyHeight height = any_view_height(view, n);
    g_auto(AnyHeights) heights;
    any_heights_init(&heights, placed.diagram, height);
    *geometry = (AnyGeometry){.n = n,
                              .centres = g_new0(AnyXY, n),
                              .height = height,
                              .low = heights.low,
                              .high = heights.high,
                              .level_ys = g_new0(double, n + 1)};

    const AnyRect whole = {.x = area.x - view->pan_x * view->zoom * area.w,
                           .y = area.y - view->pan_y * view->zoom * area.h,
                           .w = view->zoom * area.w,
                           .h = view->zoom * area.h};
    const Fitting fitting = {.placed = placed,
                             .heights = &heights,
                             .whole = whole,
                             .zoom = view->zoom,
                             .name_width = name_width};
    if (view->layout != ANY_LAYOUT_UNTANGLED)
        fit_column_per_item(geometry, &fitting);
    else if (any_layout_is_large(n))
        fit_large(geometry, &fitting);
    else
        fit_untangled(geometry, &fitting);
}

/* A badge that only one of the two has comes or goes halfway, at its full size. */
static double mix_badges(double from, double to, double share)
{
    if (from > 0 && to > 0)
        return any_mix(from, to, share);
    return share < 0.5 ? from : to;
}

void any_geometry_mix(AnyGeometry *geometry, const AnyGeometry *from, const AnyGeometry *to,
                      double share)
{
    const guint n = from->n;
    *geometry = (AnyGeometry){
        .n = n,
        .centres = g_new0(AnyXY, n),
        .radius = any_mix(from->radius, to->radius, share),
        .spacing = any_mix(from->spacing, to->spacing, share),
        .badge = mix_badges(from->badge, to->badge, share),
        .height = from->height,
        .low = any_mix(from->low, to->low, share),
        .high = any_mix(from->high, to->high, share),
        .bottom = any_mix(from->bottom, to->bottom, share),
        .top = any_mix(from->top, to->top, share),
        .level_ys = g_new0(double, n + 1),
    };
    for (guint x = 0; x < n; x++) {
        geometry->centres[x].x = any_mix(from->centres[x].x, to->centres[x].x, share);
        geometry->centres[x].y = any_mix(from->centres[x].y, to->centres[x].y, share);
    }
    for (guint level = 1; level <= n; level++)
        geometry->level_ys[level] = any_mix(from->level_ys[level], to->level_ys[level], share);
}

void any_geometry_clear(AnyGeometry *geometry)
{
    g_clear_pointer(&geometry->centres, g_free);
    g_clear_pointer(&geometry->level_ys, g_free);
}
