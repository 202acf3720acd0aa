/* The paper's matrix, scores and footrule. */
#include "plain.h"

#include <stdlib.h>

void plain_order_init(PlainOrder *order, const int *rank, int n, gboolean with_matrix)
{
    *order = (PlainOrder){.n = n, .rank = rank, .d = g_new(int, n), .a = g_new(int, n)};
    if (!with_matrix)
        return;
    order->m = g_malloc0_n(n, n);
    for (int i = 0; i < n; i++) {
        order->m[i * n + i] = 1;
        order->d[i] = order->a[i] = 1;
    }
}

void plain_order_clear(PlainOrder *order)
{
    g_free(order->m);
    g_free(order->d);
    g_free(order->a);
}

void plain_order_update(PlainOrder *order, int i, int j)
{
    const int n = order->n;
    signed char *m = order->m;
    g_autofree int *ancestors = g_new(int, n);
    int count = 0;
    for (int l = 0; l < n; l++)
        if (m[j * n + l] == 1)
            ancestors[count++] = l;
    for (int k = 0; k < n; k++)
        if (m[k * n + i] == 1)
            for (int l = 0; l < count; l++) {
                if (m[k * n + ancestors[l]] == 1)
                    continue;
                m[k * n + ancestors[l]] = 1;
                m[ancestors[l] * n + k] = -1;
                order->a[k]++;
                order->d[ancestors[l]]++;
            }
}

typedef struct {
    int numerator, denominator, item;
} Score;

static int compare_scores(const void *first, const void *second)
{
    const Score *x = first, *y = second;
    const int difference = x->numerator * y->denominator - y->numerator * x->denominator;
    return difference ? difference : x->item - y->item;
}

void plain_order_estimate(PlainOrder *order, const char *estimator, int *estimate)
{
    const gboolean rho = g_str_equal(estimator, "rho");
    g_autofree Score *scores = g_new(Score, order->n);

    for (int i = 0; i < order->n; i++) {
        const int d = order->d[i], a = order->a[i];
        if (rho)
            scores[i] = (Score){.numerator = d, .denominator = d + a, .item = i};
        else
            scores[i] = (Score){.numerator = d - a, .denominator = 1, .item = i};
    }
    qsort(scores, order->n, sizeof *scores, compare_scores);
    for (int p = 0; p < order->n; p++)
        estimate[p] = scores[p].item;
}

int plain_footrule(const int *estimate, const int *rank, int n)
{
    int sum = 0;
    for (int p = 0; p < n; p++)
        sum += abs(rank[estimate[p]] - p);
    return sum;
}
