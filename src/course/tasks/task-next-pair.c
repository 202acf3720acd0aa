/* The task of finding the pair that Corsort compares next. */
#include "course/tasks/all-tasks.h"
#include "view-model/narration.h"

static AnyHidden hide(AnyHidden in_scene G_GNUC_UNUSED)
{
    AnyHidden hidden = ANY_NOTHING_HIDDEN;
    any_hide(&hidden, ANY_ELEMENT_NEXT);
    any_hide(&hidden, ANY_ELEMENT_RHO);
    return hidden;
}

static char *write_prompt(const AnyExercise *exercise G_GNUC_UNUSED)
{
    return g_strdup(_("Click the two items that Corsort compares next."));
}

static char *grade(const AnyExercise *exercise, AnyPair guess, gboolean *is_right)
{
    const AnyGuessGrade result = any_grade_guess(exercise->trace, exercise->step, guess);
    g_autofree char *reason = result.reason;
    *is_right = result.is_right;
    if (!result.is_right)
        return g_steal_pointer(&reason);
    /* A guess that only lost a tie counts as right, and its reason says so. */
    const char *why = reason ? reason : exercise->step->explanation.why;
    return g_strjoin(" ", result.headline, why, NULL);
}

const AnyTask any_next_pair_task = {
    .id = "next-pair",
    .label = N_("Corsort’s next pair"),
    .takes_pair = TRUE,
    .shows_values = TRUE,
    .hide = hide,
    .write_prompt = write_prompt,
    .grade = grade,
};
