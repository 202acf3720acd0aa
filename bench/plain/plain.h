/* The paper, transcribed as plainly as it is written: a byte matrix, a scan of all pairs, a full
 * sort for each estimate. It shares no code with the engine. The tests take it as the truth, and
 * the speed benchmark as its baseline. */
#pragma once

#include <glib.h>

typedef struct {
    int n;
    const int *rank; /* each item's true place */
    signed char *m;  /* the paper's matrix M, or NULL when nothing reads it */
    int *d, *a;
} PlainOrder;

void plain_order_init(PlainOrder *order, const int *rank, int n, gboolean with_matrix);
void plain_order_clear(PlainOrder *order);

/* Algorithm 4: learns i < j. It keeps d and a as it goes. The paper reads them off the matrix at
 * each step, which is several times slower and would flatter the engine. */
void plain_order_update(PlainOrder *order, int i, int j);

/* Fills @estimate with the items sorted by "rho" or "delta". */
void plain_order_estimate(PlainOrder *order, const char *estimator, int *estimate);

int plain_footrule(const int *estimate, const int *rank, int n);

/* Called with the estimate after k comparisons, for each k from 0; @less and @greater are the
 * latest answer, or -1. */
typedef void (*PlainObserver)(int less, int greater, const int *estimate, gpointer data);

/* Sorts the items whose true places are @rank. */
void plain_run(const char *algorithm, const char *estimator, const int *rank, int n,
               PlainObserver observer, gpointer data);

/* The algorithms that it can run, which are the paper's; NULL-terminated. */
extern const char *const plain_algorithms[];
