/* The task of finding the item with the greatest ρ, from its counts d and a. */
#include "course/tasks/all-tasks.h"

static AnyHidden hide(AnyHidden in_scene G_GNUC_UNUSED)
{
    AnyHidden hidden = ANY_NOTHING_HIDDEN;
    any_hide(&hidden, ANY_ELEMENT_NEXT);
    any_hide(&hidden, ANY_ELEMENT_RHO);
    any_hide(&hidden, ANY_ELEMENT_DELTA);
    return hidden;
}

static AnyItem find_greatest(const AnyDiagram *diagram)
{
    AnyItem best = 0;
    for (guint x = 1; x < diagram->n; x++)
        if (any_diagram_rho(diagram, x) > any_diagram_rho(diagram, best))
            best = x;
    return best;
}

/* It is hard if another item also has something below it, and nothing above. */
static gboolean is_fair(const AnyExercise *exercise, gboolean must_be_hard)
{
    const AnyDiagram *diagram = &exercise->step->diagram;
    const AnyItem best = find_greatest(diagram);
    gboolean has_rival = FALSE;
    for (guint x = 0; x < diagram->n; x++) {
        if (x == best)
            continue;
        if (any_diagram_rho(diagram, x) == any_diagram_rho(diagram, best))
            return FALSE;
        if (diagram->a[x] == 1 && diagram->d[x] > 1)
            has_rival = TRUE;
    }
    return has_rival || !must_be_hard;
}

static char *write_prompt(const AnyExercise *exercise G_GNUC_UNUSED)
{
    return g_strdup(_("Click the item with the greatest ρ."));
}

static char *grade(const AnyExercise *exercise, AnyPair guess, gboolean *is_right)
{
    const AnyDiagram *diagram = &exercise->step->diagram;
    const AnyItem x = guess.first;
    const char letter = any_exercise_letter(x);
    const guint d = diagram->d[x];
    const guint a = diagram->a[x];
    const double rho = any_diagram_rho(diagram, x);
    *is_right = x == find_greatest(diagram);
    if (*is_right)
        return g_strdup_printf(_("Right: %c has ρ = %u / (%u + %u) = %.2f, and no item has more."),
                               letter, d, d, a, rho);
    if (a > 1)
        return g_strdup_printf(
            _("No: %c has ρ = %u / (%u + %u) = %.2f, and an item known to be above it always has more."),
            letter, d, d, a, rho);
    return g_strdup_printf(
        _("No: %c has ρ = %u / (%u + %u) = %.2f. Another item has more below it, and as little above."),
        letter, d, d, a, rho);
}

const AnyTask any_greatest_rho_task = {
    .id = "greatest-rho",
    .label = N_("Greatest ρ"),
    .hide = hide,
    .is_fair = is_fair,
    .write_prompt = write_prompt,
    .grade = grade,
};
