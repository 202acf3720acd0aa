/* The task of finding the other pairs that the next answer settles, by transitivity. */
#include "course/tasks/all-tasks.h"

#define MAX_PAIRS_TO_FIND 3

static AnyHidden hide(AnyHidden in_scene)
{
    any_unhide(&in_scene, ANY_ELEMENT_NEXT);
    return in_scene;
}

static AnyPair next_answer(const AnyExercise *exercise)
{
    return exercise->trace->less[exercise->scene->step];
}

/* The pair that is answered does not count. */
static guint count_needed(const AnyExercise *exercise)
{
    return exercise->next_step->newly_known - 1;
}

static gboolean is_fair(const AnyExercise *exercise, gboolean must_be_hard)
{
    const guint least = must_be_hard ? 2 : 1;
    const guint needed = count_needed(exercise);
    return needed >= least && needed <= MAX_PAIRS_TO_FIND;
}

static char *write_prompt(const AnyExercise *exercise)
{
    const AnyPair answer = next_answer(exercise);
    return g_strdup_printf(
        ngettext("The answer is %c < %c. It settles %u other pair: click its two items.",
                 "The answer is %c < %c. It settles %u other pairs: click the two items of each.",
                 exercise->needed),
        any_exercise_letter(answer.first), any_exercise_letter(answer.second), exercise->needed);
}

/* What the second item of @pair is to the first. */
static AnyItemRelation relation_at(const AnyStep *step, AnyPair pair)
{
    g_autofree AnyItemRelation *relations = any_diagram_relations(&step->diagram, pair.first);
    return relations[pair.second];
}

/* "A < B < C": how the fact @less follows from @answer. The caller frees it. */
static char *write_chain(AnyPair less, AnyPair answer)
{
    const AnyItem items[] = {less.first, answer.first, answer.second, less.second};
    GString *chain = g_string_new(NULL);
    g_string_append_c(chain, any_exercise_letter(items[0]));
    for (guint i = 1; i < G_N_ELEMENTS(items); i++)
        if (items[i] != items[i - 1])
            g_string_append_printf(chain, " < %c", any_exercise_letter(items[i]));
    return g_string_free(chain, FALSE);
}

static char *grade(const AnyExercise *exercise, AnyPair guess, gboolean *is_right)
{
    const AnyPair answer = next_answer(exercise);
    const AnyItemRelation before = relation_at(exercise->step, guess);
    const AnyItemRelation after = relation_at(exercise->next_step, guess);
    AnyPair less = guess;
    if (after == ANY_ITEM_RELATION_DESCENDANT)
        less = (AnyPair){guess.second, guess.first};
    const char low = any_exercise_letter(less.first);
    const char high = any_exercise_letter(less.second);

    *is_right = FALSE;
    if (before != ANY_ITEM_RELATION_NONE)
        return g_strdup_printf(_("No: %c < %c was known already."), low, high);
    if (after == ANY_ITEM_RELATION_NONE)
        return g_strdup_printf(
            _("No: even with the new line, no path climbs from %c to %c, or the other way."), low,
            high);
    if (less.first == answer.first && less.second == answer.second)
        return g_strdup(_("That is the answer itself. Look for the pairs that follow from it."));
    *is_right = TRUE;
    g_autofree char *chain = write_chain(less, answer);
    return g_strdup_printf(_("Right: %s, so %c < %c."), chain, low, high);
}

const AnyTask any_settled_pairs_task = {
    .id = "settled-pairs",
    .label = N_("Settled pairs"),
    .takes_pair = TRUE,
    .hide = hide,
    .is_fair = is_fair,
    .count_needed = count_needed,
    .write_prompt = write_prompt,
    .grade = grade,
};
