/* What a sorting algorithm provides, and the table of them. Menus, help, plots and tests all read
 * it. */
#pragma once

#include "engine/algorithm-api/line-step.h"
#include "engine/algorithm-api/simulation.h"
#include "engine/order/diagram.h"

typedef struct AnySorter AnySorter;

/* A family builds orders of one known shape, from which d and a follow with no closure. */
typedef enum {
    ANY_FAMILY_NONE,
    ANY_FAMILY_MERGE,     /* it merges the runs of any_merge_plan(), by their heads */
    ANY_FAMILY_INSERTION, /* its state is an AnyInsertion */
    ANY_FAMILY_PARTITION, /* its state begins with an AnyPartition */
} AnyFamily;

/* An algorithm asks about two items and is told the answer; it never sees a value. Its state lives
 * in the sorter's arena. Texts are untranslated: pass them through _(). */
typedef struct {
    const char *id;
    const char *name;
    const char *summary;     /* one line */
    const char *idea;        /* a short paragraph */
    const char *pseudocode;  /* lines separated by \n */
    const char *comparisons; /* the two complexities of the paper's Table 1 */
    const char *operations;
    const char *interest;
    guint32 colour; /* 0xRRGGBB */
    AnyFamily family;

    gboolean has_native_estimate;     /* the sorter's list is an estimate */
    gboolean is_slow_on_sorted_input; /* sorted input costs it n²/2 comparisons */
    gboolean needs_order;             /* it reads the sorter's partial order */
    gboolean expects_errors;          /* it allows for wrong answers */
    gboolean is_inexact;              /* it may end unsorted though every answer is true */

    const AnyScript *script; /* NULL for a built-in algorithm */

    /* Returns the state that the functions below are given. */
    gpointer (*start)(AnySorter *sorter);
    /* The next question; FALSE when the list is sorted. Asking twice gives the same pair. */
    gboolean (*ask)(gpointer state, AnyPair *pair);
    /* Takes the answer, and makes every move that follows from it. */
    void (*tell)(gpointer state, gboolean first_is_less);
    /* Says why it asks @pair. This is called only while that question is open. */
    void (*explain)(gconstpointer state, AnyPair pair, AnyExplanation *explanation);
    /* Optional: adds a line step for each line that leads to the open question @pair. */
    void (*add_reason_steps)(gconstpointer state, AnyPair pair, AnyLineSteps *line_steps);
    /* Optional: a translated clause on why the incomparable pair @guess lost to @chosen, or NULL if
     * it only lost a tie. The caller frees it. */
    char *(*why_not_chosen)(const AnyDiagram *diagram, AnyPair guess, AnyPair chosen);
} AnyAlgorithm;

/* NULL-terminated, in menu order. */
extern const AnyAlgorithm *const any_algorithms[];

/* The most questions that an algorithm which expects errors may ask. */
static inline guint any_algorithm_question_limit(guint n)
{
    return n * (g_bit_storage(n) + 9);
}

/* NULL, with an error that lists the valid names, if there is no such algorithm. */
const AnyAlgorithm *any_algorithm_find(const char *id, GError **error);

/* Its index in any_algorithms, or the length of that table if it is not there. */
guint any_algorithm_index(const AnyAlgorithm *algorithm);
