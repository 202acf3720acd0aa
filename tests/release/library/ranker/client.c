/* A program written against the header that released the ranker, which lies beside it. For an exact
 * judge it prints every question; for a fallible one, only where true answers lead. */
#include "anysort.h"

#include <errno.h>
#include <stdio.h>

#define N 12

static const int VALUES[N] = {7, 12, 3, 9, 1, 11, 6, 5, 2, 10, 8, 4};

static void print_numbers(const char *title, const size_t *numbers)
{
    printf("%s:", title);
    for (size_t i = 0; i < N; i++)
        printf(" %zu", numbers[i]);
    putchar('\n');
}

static void answer(AnysortRanker *ranker, size_t first, size_t second)
{
    anysort_ranker_tell(ranker, first, second, VALUES[first] - VALUES[second]);
}

static void print_exact_run(size_t top)
{
    AnysortRanker *ranker = anysort_ranker_new(N, ANYSORT_JUDGE_EXACT);
    size_t order[N], first = 0, second = 0;
    anysort_ranker_set_top(ranker, top);
    printf("top %zu asks", top);
    while (anysort_ranker_ask(ranker, false, &first, &second)) {
        printf(" %zu-%zu", first, second);
        answer(ranker, first, second);
    }
    anysort_ranker_estimate(ranker, order, NULL, NULL);
    print_numbers(", and ends with", order);
    anysort_ranker_free(ranker);
}

static void print_open_questions(void)
{
    AnysortRanker *ranker = anysort_ranker_new(N, ANYSORT_JUDGE_EXACT);
    size_t order[N], low[N], high[N], first[3], second[3];
    for (size_t round = 0; round < 4; round++) {
        printf("round %zu asks", round);
        for (size_t i = 0; i < 3; i++) {
            const bool is_open = anysort_ranker_ask(ranker, false, &first[i], &second[i]);
            printf(" %d:%zu-%zu", is_open, first[i], second[i]);
        }
        putchar('\n');
        for (size_t i = 3; i-- > 0;)
            answer(ranker, first[i], second[i]);
    }
    printf("expected distance: %.2f\n", anysort_ranker_estimate(ranker, order, low, high));
    print_numbers("order", order);
    print_numbers("low", low);
    print_numbers("high", high);
    anysort_ranker_free(ranker);
}

static void print_dropped_answers(const char *title, AnysortJudge judge)
{
    AnysortRanker *ranker = anysort_ranker_new(3, judge);
    printf("%s takes a tie: %d\n", title, anysort_ranker_tell(ranker, 0, 1, 0));
    printf("%s takes an answer: %d\n", title, anysort_ranker_tell(ranker, 1, 2, -1));
    printf("%s takes a contradiction: %d\n", title, anysort_ranker_tell(ranker, 0, 2, 1));
    printf("%s takes one item twice: %d\n", title, anysort_ranker_tell(ranker, 2, 2, 1));
    printf("%s takes an unknown item: %d\n", title, anysort_ranker_tell(ranker, 0, 3, 1));
    anysort_ranker_free(ranker);
}

static void print_fallible_run(void)
{
    AnysortRanker *ranker = anysort_ranker_new(N, ANYSORT_JUDGE_FALLIBLE);
    size_t order[N], first = 0, second = 0;
    while (anysort_ranker_ask(ranker, true, &first, &second))
        answer(ranker, first, second);
    anysort_ranker_estimate(ranker, order, NULL, NULL);
    print_numbers("fallible ends with", order);
    anysort_ranker_free(ranker);
}

static void print_refusal(size_t n)
{
    errno = 0;
    const AnysortRanker *ranker = anysort_ranker_new(n, ANYSORT_JUDGE_EXACT);
    printf("%zu items refused: %d\n", n, !ranker && errno == EINVAL);
}

int main(void)
{
    print_exact_run(0);
    print_exact_run(3);
    print_open_questions();
    print_dropped_answers("exact", ANYSORT_JUDGE_EXACT);
    print_dropped_answers("fallible", ANYSORT_JUDGE_FALLIBLE);
    print_fallible_run();
    print_refusal(0);
    print_refusal((size_t)-1);
    anysort_ranker_free(NULL);
    return 0;
}
