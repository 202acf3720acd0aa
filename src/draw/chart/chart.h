/* A plot of medians with their bands, in one or more subplots. */
#pragma once

#include "draw/chart/axes.h"
#include "draw/paint/rect.h"
#include "engine/curve.h"

#define ANY_MAX_SUBPLOTS 16
#define ANY_MAX_SERIES 64

typedef struct {
    double x, low, median, high;
} AnyChartPoint;

typedef struct {
    AnyCurve curve;
    char *label;
    guint subplots; /* a bit for each subplot that shows it */
    GArray *points; /* of AnyChartPoint, by increasing x */
} AnySeries;

/* It owns its series and its strings, but not the static subplot titles and axis labels. */
typedef struct {
    char *title, *note;
    AnyAxis x, y;         /* their ranges are found from the data */
    const char *x_symbol; /* for the values under the pointer */
    const char *subplot_titles[ANY_MAX_SUBPLOTS];
    guint n_subplots;
    gboolean mark_all; /* a marker on every point, rather than a few along the line */
    GArray *series;    /* of AnySeries */

    guint64 hidden;       /* a bit for each series */
    gboolean has_pointer; /* whether the pointer is over the chart */
    AnyXY pointer;        /* in the units of the surface */
} AnyChart;

AnyChart *any_chart_new(void);
void any_chart_free(AnyChart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyChart, any_chart_free)

/* Adds a series, and takes ownership of @label. Returns the series' empty array of points, for the
 * caller to fill. */
GArray *any_chart_add(AnyChart *chart, AnyCurve curve, char *label, guint subplots);

/* How many rows of subplots it has. */
guint any_chart_rows(const AnyChart *chart);

/* An AnyPaintFunc for an AnyChart. */
void any_chart_paint(AnyPainter *painter, double width, double height, gpointer data);
