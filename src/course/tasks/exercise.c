#include "course/tasks/exercise.h"

#include "base/random.h"
#include "draw/panels/panel-table.h"
#include "view-model/narration.h"

#define MOST_PAIRS_TO_FIND 3
#define CHOOSY_TRIES 100 /* the shortest lists have no hard puzzle */

static char letter_of(AnyItem x)
{
    return (char)('A' + x);
}

static AnyItem greatest_rho(const AnyDiagram *diagram)
{
    AnyItem best = 0;
    for (guint x = 1; x < diagram->n; x++)
        if (any_diagram_rho(diagram, x) > any_diagram_rho(diagram, best))
            best = x;
    return best;
}

/* It must have one answer and, if @is_choosy, one that takes a little thought. */
static gboolean is_fair(const AnyPuzzle *self, gboolean is_choosy)
{
    const AnyDiagram *diagram = &self->step->diagram;
    const AnyItem best = greatest_rho(diagram);
    guint as_good = 0, rivals = 0;
    for (guint x = 0; x < diagram->n; x++) {
        as_good += any_diagram_rho(diagram, x) == any_diagram_rho(diagram, best);
        rivals += x != best && diagram->a[x] == 1 && diagram->d[x] > 1;
    }
    if (self->scene->task == ANY_TASK_GREATEST_RHO)
        return as_good == 1 && (rivals > 0 || !is_choosy);
    return self->scene->task == ANY_TASK_NEXT_PAIR ||
           (self->after->settled > (is_choosy ? 2 : 1) &&
            self->after->settled <= MOST_PAIRS_TO_FIND + 1);
}

static void clear_run(AnyPuzzle *self)
{
    g_clear_pointer(&self->step, any_step_free);
    g_clear_pointer(&self->after, any_step_free);
    g_clear_pointer(&self->trace, any_trace_free);
}

static void set_list(AnyPuzzle *self, guint32 seed)
{
    AnyLesson *scene = self->scene;
    AnyRandom random = any_random_stream(seed, 0, 0);
    g_autoptr(AnyList) list = any_list_generate(ANY_SHAPE_RANDOM, scene->n, seed);
    clear_run(self);
    self->trace =
        any_trace_record(list, scene->curves[0], ANY_METRIC_FOOTRULE, ANY_NO_NOISE, NULL, NULL);
    scene->seed = seed;
    scene->step = scene->n / 2 + 1 + any_random_below(&random, scene->n / 2 + 1);
    scene->step = MIN(scene->step, self->trace->length - 1);
    self->step = any_trace_step(self->trace, scene->step);
    self->after = any_trace_step(self->trace, scene->step + 1);
}

static char *write_prompt(const AnyPuzzle *self)
{
    const AnyPair answer = self->trace->less[self->scene->step];
    if (self->scene->task == ANY_TASK_GREATEST_RHO)
        return g_strdup(_("Click the item with the greatest ρ."));
    if (self->scene->task == ANY_TASK_NEXT_PAIR)
        return g_strdup(_("Click the two items that Corsort compares next."));
    return g_strdup_printf(
        ngettext("The answer is %c < %c. It settles %u other pair: click its two items.",
                 "The answer is %c < %c. It settles %u other pairs: click the two items of each.",
                 self->needed),
        letter_of(answer.first), letter_of(answer.second), self->needed);
}

/* The task's own answer stays out of sight, and what it takes to find it is shown. */
static AnyHidden hidden_in_task(const AnyLesson *lesson)
{
    AnyHidden hidden = ANY_NOTHING_HIDDEN;
    if (lesson->task == ANY_TASK_SETTLED_PAIRS) {
        hidden = lesson->view.hidden;
        any_unhide(&hidden, ANY_ELEMENT_NEXT);
    } else {
        any_hide(&hidden, ANY_ELEMENT_NEXT);
        any_hide(&hidden, ANY_ELEMENT_RHO);
    }
    if (lesson->task == ANY_TASK_GREATEST_RHO)
        any_hide(&hidden, ANY_ELEMENT_DELTA);
    any_hide(&hidden, ANY_ELEMENT_AXIS);
    /* Only the diagram stays. A task runs Corsort, which has no list to hide. */
    for (guint i = 0; any_panels[i]; i++)
        if (!any_panels[i]->is_essential && any_panels[i] != &any_list_panel)
            any_hide_panel(&hidden, any_panels[i]);
    return hidden;
}

AnyPuzzle *any_puzzle_new(const AnyLesson *lesson, guint32 seed)
{
    g_autoptr(AnyList) list = any_lesson_list(lesson, NULL);
    const gboolean is_about_answer = lesson->task == ANY_TASK_SETTLED_PAIRS;
    AnyPuzzle *self = g_new0(AnyPuzzle, 1);
    AnyLesson *scene = self->scene = any_lesson_new(ANY_LESSON_EXPLORE);
    scene->n = list->n;
    scene->task = lesson->task;
    scene->view.hidden = hidden_in_task(lesson);
    scene->view.hide_values = lesson->task != ANY_TASK_NEXT_PAIR;
    guint tries = 0;
    do
        set_list(self, seed + tries++);
    while (!is_fair(self, tries < CHOOSY_TRIES));
    self->needed = is_about_answer ? self->after->settled - 1 : 1;
    self->prompt = write_prompt(self);
    return self;
}

void any_puzzle_free(AnyPuzzle *puzzle)
{
    clear_run(puzzle);
    any_lesson_free(puzzle->scene);
    g_free(puzzle->prompt);
    g_free(puzzle);
}

static char *judge_rho(const AnyDiagram *diagram, AnyItem x, gboolean *is_right)
{
    const guint d = diagram->d[x], a = diagram->a[x];
    *is_right = x == greatest_rho(diagram);
    return g_strdup_printf(
        *is_right ? _("Right: %c has ρ = %u / (%u + %u) = %.2f, and no item has more.")
        : a > 1
            ? _("No: %c has ρ = %u / (%u + %u) = %.2f, and an item known to be above it always has more.")
            : _("No: %c has ρ = %u / (%u + %u) = %.2f. Another item has more below it, and as little above."),
        letter_of(x), d, d, a, any_diagram_rho(diagram, x));
}

static char *judge_settled(const AnyPuzzle *self, AnyPair guess, gboolean *is_right)
{
    const AnyPair answer = self->trace->less[self->scene->step];
    g_autofree AnyItemRelation *before = any_diagram_relations(&self->step->diagram, guess.first);
    g_autofree AnyItemRelation *after = any_diagram_relations(&self->after->diagram, guess.first);
    const AnyPair less = after[guess.second] == ANY_ITEM_RELATION_DESCENDANT
                             ? (AnyPair){guess.second, guess.first}
                             : guess;
    const char low = letter_of(less.first), high = letter_of(less.second);
    *is_right = FALSE;
    if (before[guess.second] != ANY_ITEM_RELATION_NONE)
        return g_strdup_printf(_("No: %c < %c was known already."), low, high);
    if (after[guess.second] == ANY_ITEM_RELATION_NONE)
        return g_strdup_printf(
            _("No: even with the new line, no path climbs from %c to %c, or the other way."), low,
            high);
    if (less.first == answer.first && less.second == answer.second)
        return g_strdup(_("That is the answer itself. Look for the pairs that follow from it."));
    *is_right = TRUE;
    g_autoptr(GString) chain = g_string_new(NULL);
    const AnyItem items[] = {less.first, answer.first, answer.second, less.second};
    for (guint i = 0; i < G_N_ELEMENTS(items); i++)
        if (i == 0 || items[i] != items[i - 1])
            g_string_append_printf(chain, "%s%c", i ? " < " : "", letter_of(items[i]));
    return g_strdup_printf(_("Right: %s, so %c < %c."), chain->str, low, high);
}

char *any_puzzle_grade(const AnyPuzzle *puzzle, AnyPair guess, gboolean *is_right)
{
    if (puzzle->scene->task == ANY_TASK_GREATEST_RHO)
        return judge_rho(&puzzle->step->diagram, guess.first, is_right);
    if (puzzle->scene->task == ANY_TASK_SETTLED_PAIRS)
        return judge_settled(puzzle, guess, is_right);
    const AnyGuessGrade verdict = any_grade_guess(puzzle->trace, puzzle->step, guess);
    g_autofree char *reason = verdict.reason;
    *is_right = verdict.is_right;
    return verdict.is_right ? g_strjoin(" ", verdict.verdict,
                                        reason ? reason : puzzle->step->explanation.why, NULL)
                            : g_steal_pointer(&reason);
}
