/* The algorithms as ordinary loops and recursions. */
#include "plain.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    int n;
    int *x;   /* the list */
    int heap; /* how much of it is a heap, to be read backwards */
    PlainOrder order;
    const char *estimator;
    int *estimate;
    int less, greater;
    PlainObserver observer;
    gpointer data;
} Run;

static void report(Run *run)
{
    if (g_str_equal(run->estimator, "native"))
        for (int p = 0; p < run->n; p++)
            run->estimate[p] = run->x[p < run->heap ? run->heap - 1 - p : p];
    else
        plain_order_estimate(&run->order, run->estimator, run->estimate);
    run->observer(run->less, run->greater, run->estimate, run->data);
}

/* A step is reported just before the next comparison, when all its moves have been made. */
static gboolean less(Run *run, int i, int j)
{
    report(run);
    const gboolean answer = run->order.rank[i] < run->order.rank[j];
    run->less = answer ? i : j;
    run->greater = answer ? j : i;
    if (run->order.m)
        plain_order_update(&run->order, run->less, run->greater);
    return answer;
}

static void move_left(int *x, int from, int to)
{
    const int item = x[from];
    for (int p = from; p > to; p--)
        x[p] = x[p - 1];
    x[to] = item;
}

static void swap(int *x, int p, int q)
{
    const int item = x[p];
    x[p] = x[q];
    x[q] = item;
}

static void corsort_delta(Run *run, gboolean by_sum)
{
    const int n = run->n, *d = run->order.d, *a = run->order.a;
    for (;;) {
        int best_i = -1, best_j = -1, best_gap = G_MAXINT, best_information = 0;
        for (int i = 0; i < n; i++)
            for (int j = i + 1; j < n; j++) {
                if (run->order.m[i * n + j] != 0)
                    continue;
                const int gap = abs(d[i] - a[i] - d[j] + a[j]);
                const int ii = d[i] + a[i], ij = d[j] + a[j];
                const int information = by_sum ? ii + ij : MAX(ii, ij);
                if (gap < best_gap || (gap == best_gap && information < best_information)) {
                    best_i = i;
                    best_j = j;
                    best_gap = gap;
                    best_information = information;
                }
            }
        if (best_i < 0)
            return;
        less(run, best_i, best_j);
    }
}

static void corsort_rho(Run *run, gboolean by_sum)
{
    const int n = run->n, *d = run->order.d, *a = run->order.a;
    for (;;) {
        int best_i = -1, best_j = -1, best_information = 0;
        gint64 numerator = 2, denominator = 1; /* the least gap so far, as a fraction */
        for (int i = 0; i < n; i++)
            for (int j = i + 1; j < n; j++) {
                if (run->order.m[i * n + j] != 0)
                    continue;
                const int ii = d[i] + a[i], ij = d[j] + a[j];
                const int gap = abs(d[i] * ij - d[j] * ii);
                const int information = by_sum ? ii + ij : MAX(ii, ij);
                const gint64 sign = gap * denominator - numerator * ii * ij;
                if (sign < 0 || (sign == 0 && information < best_information)) {
                    best_i = i;
                    best_j = j;
                    best_information = information;
                    numerator = gap;
                    denominator = (gint64)ii * ij;
                }
            }
        if (best_i < 0)
            return;
        less(run, best_i, best_j);
    }
}

/* One comparison of the merge of [*left, *right) with [*right, end); FALSE if it is over. */
static gboolean merge_once(Run *run, int *left, int *right, int end)
{
    if (*left == *right || *right == end)
        return FALSE;
    if (less(run, run->x[*right], run->x[*left])) {
        move_left(run->x, *right, *left);
        (*right)++;
    }
    (*left)++;
    return TRUE;
}

static void merge_top_down(Run *run, int start, int end)
{
    if (end - start < 2)
        return;
    int left = start, right = start + (end - start + 1) / 2;
    merge_top_down(run, start, right);
    merge_top_down(run, right, end);
    while (merge_once(run, &left, &right, end))
        continue;
}

/* Algorithms 1 to 3, on the @count sublists between @cuts. */
static void merge_by_levels(Run *run, const int *cuts, gsize count, gboolean zip)
{
    if (count >= (gsize)run->n)
        return;
    g_autofree int *split = g_new(int, 2 * count + 1);
    split[2 * count] = run->n;
    for (gsize i = 0; i < count; i++) {
        split[2 * i] = cuts[i];
        split[2 * i + 1] = cuts[i] + (cuts[i + 1] - cuts[i] + 1) / 2;
    }
    merge_by_levels(run, split, 2 * count, zip);
    for (gboolean open = TRUE; open;) {
        open = FALSE;
        for (gsize i = 0; i < count; i++)
            while (merge_once(run, &split[2 * i], &split[2 * i + 1], cuts[i + 1])) {
                open = TRUE;
                if (zip)
                    break;
            }
    }
}

static int partition(Run *run, int start, int end)
{
    int pivot = start;
    for (int p = start + 1; p < end; p++)
        if (less(run, run->x[p], run->x[pivot])) {
            move_left(run->x, p, pivot);
            pivot++;
        }
    return pivot;
}

static void quicksort(Run *run, int start, int end)
{
    if (end - start < 2)
        return;
    const int pivot = partition(run, start, end);
    quicksort(run, start, pivot);
    quicksort(run, pivot + 1, end);
}

/* Places the medians that lie @depth levels below the bounds @low and @high. */
static void asort_level(Run *run, gboolean *placed, int low, int high, int depth)
{
    if (high - low < 2)
        return;
    const int target = (low + high) / 2;
    if (depth > 0) {
        asort_level(run, placed, low, target, depth - 1);
        asort_level(run, placed, target, high, depth - 1);
    }
    while (!placed[target]) {
        int start = target, end = target;
        while (start > 0 && !placed[start - 1])
            start--;
        while (end < run->n && !placed[end])
            end++;
        const int pivot = partition(run, start, end);
        placed[pivot] = TRUE;
    }
}

static void asort(Run *run)
{
    g_autofree gboolean *placed = g_new0(gboolean, run->n);
    for (int depth = 0; 1 << depth <= run->n; depth++)
        asort_level(run, placed, -1, run->n, depth);
}

/* Inserts x[length] among the first @bound items of @x. */
static void insert(Run *run, int *x, int length, int bound)
{
    int low = -1, high = bound;
    while (high - low > 1) {
        const int probe = (low + high) / 2;
        if (less(run, x[length], x[probe]))
            high = probe;
        else
            low = probe;
    }
    move_left(x, length, high);
}

static void ford_johnson(Run *run, int *x, int n)
{
    if (n < 2)
        return;
    const int pairs = n / 2, losers = n - pairs, odd = x[n - 1];
    g_autofree int *a = g_new0(int, pairs);
    g_autofree int *loser = g_new0(int, run->n);
    for (int i = 0, p = 0; i < pairs; i++, p += 2) {
        if (less(run, x[p], x[p + 1]))
            swap(x, p, p + 1);
        a[i] = x[p];
        loser[x[p]] = x[p + 1];
    }
    ford_johnson(run, a, pairs);
    x[0] = loser[a[0]];
    memcpy(x + 1, a, pairs * sizeof *x);
    int length = pairs + 1; /* of the main chain */
    int done = 1;           /* how many losers are in it */
    /* The groups of losers end at 3, 5, 11, 21, ...: two such numbers in a row add up to a power
     * of 2. */
    for (int power = 4; done < losers; power *= 2) {
        const int group_end = power - done;
        for (int i = MIN(group_end, losers) - 1; i >= done; i--) {
            const gboolean has_winner = i < pairs;
            int bound = 0;
            while (bound < length && !(has_winner && x[bound] == a[i]))
                bound++;
            x[length] = has_winner ? loser[a[i]] : odd;
            insert(run, x, length, bound);
            length++;
        }
        done = group_end;
    }
}

static void sift(Run *run, int node)
{
    while (2 * node + 1 < run->heap) {
        int child = 2 * node + 1;
        if (child + 1 < run->heap && less(run, run->x[child], run->x[child + 1]))
            child++;
        if (!less(run, run->x[node], run->x[child]))
            return;
        swap(run->x, node, child);
        node = child;
    }
}

static void heapsort(Run *run)
{
    /* The list starts as its own estimate, so the heap starts as the list backwards. */
    run->heap = run->n;
    for (int p = 0; p < run->n; p++)
        run->x[p] = run->n - 1 - p;
    for (int node = run->n / 2 - 1; node >= 0; node--)
        sift(run, node);
    while (run->heap > 1) {
        run->heap--;
        swap(run->x, 0, run->heap);
        sift(run, 0);
    }
}

static void shellsort(Run *run)
{
    static const int gaps[] = {701, 301, 132, 57, 23, 10, 4, 1};
    for (guint g = 0; g < G_N_ELEMENTS(gaps); g++)
        for (int i = gaps[g]; i < run->n; i++)
            for (int p = i; p >= gaps[g] && less(run, run->x[p], run->x[p - gaps[g]]); p -= gaps[g])
                swap(run->x, p, p - gaps[g]);
}

const char *const plain_algorithms[] = {"corsort",         "corsort-delta-sum",
                                        "corsort-rho-max", "corsort-rho-sum",
                                        "merge-top-down",  "merge-bottom-up",
                                        "multizip",        "quicksort",
                                        "asort",           "binary-insertion",
                                        "ford-johnson",    "heapsort",
                                        "shellsort",       NULL};

static void sort(Run *run, const char *algorithm)
{
    const int n = run->n, whole[] = {0, n};
    if (g_str_has_prefix(algorithm, "corsort-rho"))
        corsort_rho(run, g_str_has_suffix(algorithm, "sum"));
    else if (g_str_has_prefix(algorithm, "corsort"))
        corsort_delta(run, g_str_has_suffix(algorithm, "sum"));
    else if (g_str_equal(algorithm, "merge-top-down"))
        merge_top_down(run, 0, n);
    else if (g_str_equal(algorithm, "merge-bottom-up") || g_str_equal(algorithm, "multizip"))
        merge_by_levels(run, whole, 1, g_str_equal(algorithm, "multizip"));
    else if (g_str_equal(algorithm, "quicksort"))
        quicksort(run, 0, n);
    else if (g_str_equal(algorithm, "asort"))
        asort(run);
    else if (g_str_equal(algorithm, "binary-insertion"))
        for (int i = 1; i < n; i++)
            insert(run, run->x, i, i);
    else if (g_str_equal(algorithm, "ford-johnson"))
        ford_johnson(run, run->x, n);
    else if (g_str_equal(algorithm, "heapsort"))
        heapsort(run);
    else if (g_str_equal(algorithm, "shellsort"))
        shellsort(run);
    else
        g_error("no plain version of %s", algorithm);
}

void plain_run(const char *algorithm, const char *estimator, const int *rank, int n,
               PlainObserver observer, gpointer data)
{
    g_autofree int *x = g_new0(int, n);
    g_autofree int *estimate = g_new(int, n);
    Run run = {.n = n,
               .x = x,
               .estimator = estimator,
               .estimate = estimate,
               .less = -1,
               .greater = -1,
               .observer = observer,
               .data = data};
    for (int p = 0; p < n; p++)
        x[p] = p;
    plain_order_init(&run.order, rank, n, !g_str_equal(estimator, "native"));
    sort(&run, algorithm);
    report(&run);
    plain_order_clear(&run.order);
}
