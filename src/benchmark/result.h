/* The statistics of a benchmark, and their three written forms. */
#pragma once

#include "benchmark/finished-lists.h"

#define ANY_RESULT_DECIMALS 6

/* For profiles, x is k and the rest are errors in percent. For termination, x is n and the rest are
 * comparisons. All are rounded to six decimals, so a saved result reads back the same. */
typedef struct {
    guint x;
    double mean, low, median, high, max; /* low and high are the 2.5 % and 97.5 % quantiles */
} AnyResultPoint;

/* Immutable and reference-counted. */
typedef struct {
    AnyPlan plan;
    guint lists;            /* finished; fewer than planned after an interruption */
    guint n_points;         /* on each curve */
    AnyResultPoint *points; /* curve after curve */
    /* For each curve, the runs that a wrong answer led into a script's error. */
    guint failed_runs[ANY_MAX_CURVES];
    guint uncounted_lists; /* lists from an older file, which lacks that count */
} AnyResult;

/* Summarises the finished lists, of which there must be one or more. Quantiles are exact: the value
 * at position q(L − 1) among the L sorted values, interpolated linearly (Hyndman and Fan's type 7).
 * A run that has ended keeps its last error. NULL if @stop (nullable) asked to stop. */
AnyResult *any_result_summarise(AnyFinishedLists *finished, const AnyStop *stop, GError **error);

/* Its points are all zero. */
AnyResult *any_result_new(const AnyPlan *plan, guint lists, guint n_points);
AnyResult *any_result_ref(const AnyResult *result);
void any_result_unref(AnyResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyResult, any_result_unref)

static inline AnyResultPoint *any_result_curve(const AnyResult *result, guint curve)
{
    return result->points + (gsize)curve * result->n_points;
}

/* The failed runs of all its algorithms. A run that serves several curves counts once. */
guint any_result_failed_runs(const AnyResult *result);

/* A translated sentence on the failed runs of @curve, or NULL if it has none. The caller frees it.
 */
char *any_result_describe_failures(const AnyResult *result, guint curve);

/* How far @comparisons lies above log2(n!), in percent; 0 for a single item. */
double any_overhead(double comparisons, guint n);

/* The caller frees these. CSV and JSON ignore the locale. */
char *any_result_to_text(const AnyResult *result);
char *any_result_to_csv(const AnyResult *result);
char *any_result_to_json(const AnyResult *result);

/* "10,000 random lists of 1000 items, seed 1", translated. The caller frees it. */
char *any_result_describe(const AnyResult *result);

/* The caller owns what these return. */
AnyResult *any_result_parse(const char *json, GError **error);
AnyResult *any_result_load(const char *path, GError **error);

/* Whether the file at @path says that it is a result. */
gboolean any_result_recognise(const char *path);
