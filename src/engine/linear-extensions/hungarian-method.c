#include "engine/linear-extensions/hungarian-method.h"

#define FREE G_MAXUINT

typedef struct {
    double price;
    guint row; /* that holds it, or FREE */
    double distance;
    guint previous; /* column on the shortest path; n stands for the new row itself */
    gboolean reached;
} Column;

/* Grows a tree of tight edges from the row in column n, and returns the free column it reaches. */
static guint find_path(const double *costs, guint n, Column *columns, double *row_prices)
{
    guint current = n;
    while (columns[current].row != FREE) {
        const guint row = columns[current].row;
        guint nearest = n;
        columns[current].reached = TRUE;
        for (guint c = 0; c < n; c++) {
            if (columns[c].reached)
                continue;
            const double distance = costs[row * n + c] - row_prices[row] - columns[c].price;
            if (distance < columns[c].distance) {
                columns[c].distance = distance;
                columns[c].previous = current;
            }
            if (nearest == n || columns[c].distance < columns[nearest].distance)
                nearest = c;
        }
        const double slack = columns[nearest].distance;
        for (guint c = 0; c <= n; c++) {
            if (columns[c].reached) {
                row_prices[columns[c].row] += slack;
                columns[c].price -= slack;
            } else {
                columns[c].distance -= slack;
            }
        }
        current = nearest;
    }
    return current;
}

void any_hungarian_method(const double *costs, guint n, AnyItem *rows)
{
    g_autofree Column *columns = g_new0(Column, n + 1);
    g_autofree double *row_prices = g_new0(double, n);
    for (guint c = 0; c < n; c++)
        columns[c].row = FREE;
    for (guint row = 0; row < n; row++) {
        for (guint c = 0; c <= n; c++) {
            columns[c].distance = G_MAXDOUBLE;
            columns[c].reached = FALSE;
        }
        columns[n].row = row;
        for (guint c = find_path(costs, n, columns, row_prices); c != n; c = columns[c].previous)
            columns[c].row = columns[columns[c].previous].row;
    }
    for (guint c = 0; c < n; c++)
        rows[c] = columns[c].row;
}
