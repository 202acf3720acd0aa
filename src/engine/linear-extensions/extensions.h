/* The linear extensions of a partial order: how many there are, and where they put each item. */
#pragma once

#include "engine/order/order.h"

#define ANY_MAX_NAMED_ITEMS 200

/* Counting visits each down-set once. Any order of 20 items has at most 2^20. */
#define ANY_MAX_DOWN_SETS 1500000
#define ANY_EXTENSION_SAMPLES 20000

typedef struct {
    guint n;
    gboolean exact;
    /* The number of extensions, or of samples. Whole numbers are exact up to 2^64, which is over
     * 20!. */
    long double total;
    long double *counts; /* counts[x * n + r]: in how many of them item x has rank r */
} AnyExtensions;

/* Each function that returns extensions gives them to the caller. @stop is nullable. */

/* By dynamic programming over down-sets. Past ANY_MAX_DOWN_SETS it fails with ANY_ERROR_LIMIT. */
AnyExtensions *any_extensions_count(const AnyOrder *order, const AnyStop *stop, GError **error);

/* From ANY_EXTENSION_SAMPLES extensions drawn by a Markov chain with a fixed seed. */
AnyExtensions *any_extensions_sample(const AnyOrder *order, const AnyStop *stop, GError **error);

/* With all counts at 0. */
AnyExtensions *any_extensions_new(guint n, gboolean exact);
void any_extensions_free(AnyExtensions *extensions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyExtensions, any_extensions_free)

static inline double any_extensions_chance(const AnyExtensions *extensions, AnyItem x, guint rank)
{
    return (double)(extensions->counts[x * extensions->n + rank] / extensions->total);
}

/* The least rank, from 0, that item @x stays at or below in half of the extensions. */
guint any_extensions_median(const AnyExtensions *extensions, AnyItem x);

/* The footrule between @estimate and a uniform random extension, on average. */
double any_extensions_expected_error(const AnyExtensions *extensions, const AnyItem *estimate);

/* These fill @estimate with a linear extension: sorted by median rank, with ties in input order;
 * or with the least expected error. */
void any_extensions_by_median(const AnyExtensions *extensions, AnyItem *estimate);
void any_extensions_optimal(const AnyExtensions *extensions, const AnyOrder *order,
                            AnyItem *estimate);
