/* libanysort: sorting that can stop after any comparison, and still give a good estimate.
 *
 * Items are numbered from 0 to n - 1, and the library never sees their values. It does not ask a
 * pair whose order follows from earlier answers, so answers cannot contradict each other. The
 * exceptions are "epsort-robust" and "swiss", which ask such pairs and may overrule an answer.
 * Shuffle a list that may be nearly in order: the estimates are best for a random one.
 *
 * Sorts are independent of each other; one thread at a time may use each. A sort of n items takes
 * about n²/4 bytes. As in GLib, running out of memory aborts the program. */
#ifndef ANYSORT_H
#define ANYSORT_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ANYSORT_MAX_ITEMS 20000

/* A budget that never runs out. */
#define ANYSORT_NO_BUDGET ((size_t)-1)

typedef struct Anysort Anysort;

/* Starts a sort of @n items, which the caller frees. @algorithm is a name from `anysort list`, or
 * NULL for "epsort". Returns NULL, with errno set to EINVAL, for an unknown name or too many items.
 */
Anysort *anysort_new(const char *algorithm, size_t n);

/* Accepts NULL. */
void anysort_free(Anysort *sort);

/* Gives the next two items to compare, or returns false once the order is known. Until it is told
 * the answer, it gives the same two. */
bool anysort_ask(Anysort *sort, size_t *first, size_t *second);

/* Answers the open question; for equal items, either answer will do. Returns false if none is open.
 */
bool anysort_tell(Anysort *sort, bool first_is_less);

/* Fills the n entries of @order with the items, smallest first, as best known now.
 * "epsort-robust" and "swiss" give their own estimates, which may overrule an answer. That of any
 * other algorithm agrees with every answer: it is ep for "epsort", and ρ for the rest. */
void anysort_estimate(Anysort *sort, size_t *order);

/* Negative if item @first is less than item @second, positive if greater, 0 if they are equal. */
typedef int (*AnysortCompare)(size_t first, size_t second, void *data);

/* All of the above in one call, with at most @budget calls of @compare. Equal items count in the
 * order of their numbers. Returns how many comparisons it made, or -1 where anysort_new() fails. */
long anysort_sort(const char *algorithm, size_t n, AnysortCompare compare, void *data,
                  size_t budget, size_t *order);

/* A ranker does more than a sort: its judge may err or call two items equal, it can look for the
 * greatest items only, any number of its questions may be open, and it says how sure it is. */
typedef struct AnysortRanker AnysortRanker;

typedef enum {
    ANYSORT_JUDGE_EXACT,    /* every answer is taken as true */
    ANYSORT_JUDGE_FALLIBLE, /* how far to trust it is learnt from its answers */
} AnysortJudge;

/* Ranks @n items, from 1 to ANYSORT_MAX_ITEMS; else it returns NULL and sets errno to EINVAL. The
 * caller frees it. */
AnysortRanker *anysort_ranker_new(size_t n, AnysortJudge judge);

/* Accepts NULL. */
void anysort_ranker_free(AnysortRanker *ranker);

/* From now on, only the @top greatest items are wanted, in order; 0 for all. */
void anysort_ranker_set_top(AnysortRanker *ranker, size_t top);

/* Opens one more question. Returns false if there is none, at least until an open one is answered.
 * With a fallible judge it also returns false once more questions would gain little, unless
 * you @insist. */
bool anysort_ranker_ask(AnysortRanker *ranker, bool insist, size_t *first, size_t *second);

/* Says how any two items compare, with a @sign as from an AnysortCompare, and closes their question
 * if it is open. Returns false for an answer that is dropped: one that is not about two items, or
 * an exact judge's that earlier ones rule out. */
bool anysort_ranker_tell(AnysortRanker *ranker, size_t first, size_t second, int sign);

/* Fills the n entries of @order with the items, smallest first. For each item, @low and @high (both
 * nullable) get the positions in @order between which it belongs, about nine times in ten. Returns
 * the expected mean distance of an item from its true position. */
double anysort_ranker_estimate(AnysortRanker *ranker, size_t *order, size_t *low, size_t *high);

#ifdef __cplusplus
}
#endif

#endif
