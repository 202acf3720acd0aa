/* A program written against the released header, which lies beside it. It prints what each released
 * algorithm asks and estimates. */
#include "anysort.h"

#include <errno.h>
#include <stdio.h>

#define N 12

static const int VALUES[N] = {7, 12, 3, 9, 1, 11, 5, 5, 2, 10, 8, 4};

static int compare(size_t first, size_t second, void *values)
{
    return ((const int *)values)[first] - ((const int *)values)[second];
}

static void print_order(const size_t *order)
{
    for (size_t p = 0; p < N; p++)
        printf(" %zu", order[p]);
    putchar('\n');
}

static void print_run(const char *algorithm)
{
    const char *name = algorithm ? algorithm : "default";
    size_t order[N], first = 0, second = 0;
    Anysort *sort = anysort_new(algorithm, N);
    printf("%s asks", name);
    while (anysort_ask(sort, &first, &second)) {
        printf(" %zu-%zu", first, second);
        anysort_tell(sort, VALUES[first] < VALUES[second]);
    }
    printf("\n%s ends with %d,", name, anysort_tell(sort, true));
    anysort_estimate(sort, order);
    print_order(order);
    anysort_free(sort);

    printf("%s after %ld:", name, anysort_sort(algorithm, N, compare, (void *)VALUES, 15, order));
    print_order(order);
}

int main(void)
{
    static const char *const algorithms[] = {NULL,
                                             "corsort",
                                             "multizip",
                                             "asort",
                                             "quicksort",
                                             "merge-top-down",
                                             "merge-bottom-up",
                                             "binary-insertion",
                                             "ford-johnson",
                                             "heapsort",
                                             "shellsort",
                                             "corsort-delta-sum",
                                             "corsort-rho-max",
                                             "corsort-rho-sum",
                                             "epsort"};
    for (size_t i = 0; i < sizeof algorithms / sizeof *algorithms; i++)
        print_run(algorithms[i]);
    printf("no items: %ld\n", anysort_sort(NULL, 0, compare, NULL, ANYSORT_NO_BUDGET, NULL));
    printf("unknown name refused: %d\n", !anysort_new("no such sort", N) && errno == EINVAL);
    return 0;
}
