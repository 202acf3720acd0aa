#include "course/course.h"

#include "files/named-order.h"
#include "files/number-list.h"
#include "script/name-lookup.h"

/* Each page opens on a list that starts with about the mean error, and runs a typical course. */
static const struct {
    guint n, seed;
} OPENINGS[] = {[ANY_LESSON_EXPLORE] = {10, 11},
                [ANY_LESSON_COMPARE] = {8, 113},
                [ANY_LESSON_TRY] = {7, 1},
                [ANY_LESSON_BENCHMARK] = {100, 1}};

const char *const any_lesson_page_ids[] = {"explore", "compare",   "estimators",
                                           "try",     "benchmark", NULL};
const char *const any_task_ids[] = {"none", "settled-pairs", "greatest-rho", "next-pair", NULL};

AnyLesson *any_lesson_new(AnyLessonPage page)
{
    static const char *const compared[] = {"corsort", "multizip", "quicksort:native"};
    AnyLesson *lesson = g_new(AnyLesson, 1);
    *lesson = (AnyLesson){
        .page = page,
        .n = OPENINGS[page].n,
        .seed = OPENINGS[page].seed,
        .n_curves = page == ANY_LESSON_COMPARE ? G_N_ELEMENTS(compared) : 1,
        .view = ANY_VIEW_DEFAULT,
        .lists = 100,
        .order = g_strdup(page == ANY_LESSON_ESTIMATORS ? "a<b, c<d<e<f, e<g, h" : NULL),
        .picks = g_array_new(FALSE, FALSE, sizeof(AnyPair)),
    };
    for (guint i = 0; i < MIN(lesson->n_curves, G_N_ELEMENTS(compared)); i++)
        any_lookup_curve(compared[i], NULL, &lesson->curves[i], NULL);
    return lesson;
}

AnyLesson *any_lesson_copy(const AnyLesson *lesson)
{
    AnyLesson *copy = g_memdup2(lesson, sizeof *lesson);
    copy->title = g_strdup(lesson->title);
    copy->caption = g_strdup(lesson->caption);
    copy->numbers = g_strdup(lesson->numbers);
    copy->order = g_strdup(lesson->order);
    copy->picks = g_array_copy(lesson->picks);
    copy->names = g_strdupv(lesson->names);
    copy->next = NULL;
    return copy;
}

AnyLesson *any_lesson_copy_all(const AnyLesson *lesson)
{
    AnyLesson *first = any_lesson_copy(lesson);
    for (AnyLesson *last = first; (lesson = lesson->next); last = last->next)
        last->next = any_lesson_copy(lesson);
    return first;
}

void any_lesson_free(AnyLesson *lesson)
{
    while (lesson) {
        AnyLesson *scene = any_lesson_take(&lesson);
        g_free(scene->title);
        g_free(scene->caption);
        g_free(scene->numbers);
        g_strfreev(scene->names);
        g_free(scene->order);
        g_array_unref(scene->picks);
        g_free(scene);
    }
}

guint any_lesson_count(const AnyLesson *lesson)
{
    guint count = 0;
    for (; lesson; lesson = lesson->next)
        count++;
    return count;
}

AnyLesson **any_lesson_link(AnyLesson **first, guint index)
{
    for (; index > 0; index--)
        first = &(*first)->next;
    return first;
}

AnyLesson *any_lesson_take(AnyLesson **link)
{
    AnyLesson *scene = *link;
    *link = g_steal_pointer(&scene->next);
    return scene;
}

void any_lesson_insert(AnyLesson **link, AnyLesson *scene)
{
    scene->next = *link;
    *link = scene;
}

gboolean any_lesson_is_course(const AnyLesson *lesson)
{
    return lesson->next || lesson->task || !any_shows_everything(lesson->view.hidden) ||
           any_spotlight_is_on(lesson->view.spotlight) || lesson->page == ANY_LESSON_BENCHMARK;
}

AnyPlan any_lesson_plan(const AnyLesson *lesson)
{
    AnyPlan plan = {ANY_PLAN_PROFILES,        .n_curves = lesson->n_curves,
                    .sizes = {lesson->n},     .n_sizes = 1,
                    .lists = lesson->lists,   .every = any_plan_default_every(lesson->n),
                    .seed = lesson->seed,     .shape = lesson->shape,
                    .metric = lesson->metric, .noise = lesson->noise};
    memcpy(plan.curves, lesson->curves, sizeof lesson->curves);
    return plan;
}

AnyLesson *any_lesson_of_plan(const AnyPlan *plan)
{
    if (plan->kind != ANY_PLAN_PROFILES || plan->n_curves > ANY_MAX_LANES)
        return NULL;
    g_autoptr(AnyLesson) lesson = any_lesson_new(ANY_LESSON_BENCHMARK);
    memcpy(lesson->curves, plan->curves, plan->n_curves * sizeof *plan->curves);
    lesson->n_curves = plan->n_curves;
    lesson->n = plan->sizes[0];
    lesson->lists = MIN(plan->lists, ANY_MAX_SCENE_LISTS);
    lesson->seed = plan->seed;
    lesson->shape = plan->shape;
    lesson->metric = plan->metric;
    lesson->noise = plan->noise;
    return any_lesson_check(lesson, NULL) ? g_steal_pointer(&lesson) : NULL;
}

void any_lesson_set_text(char **field, const char *text)
{
    char *copy = text ? g_utf8_make_valid(text, -1) : NULL;
    g_free(*field);
    *field = copy;
}

gboolean any_lesson_parse_curves(AnyLesson *lesson, const char *text, GHashTable *carried,
                                 GError **error)
{
    g_auto(GStrv) ids = any_split_names(text);
    lesson->n_curves = 0;
    for (guint i = 0; ids[i]; i++) {
        if (lesson->n_curves == ANY_MAX_LANES)
            return any_fail(error, ANY_ERROR_LIMIT, _("Too many curves: the limit is %d."),
                            ANY_MAX_LANES);
        if (!any_lookup_curve(ids[i], carried, &lesson->curves[lesson->n_curves++], error))
            return FALSE;
    }
    any_curves_tell_apart(lesson->curves, lesson->n_curves);
    if (lesson->page == ANY_LESSON_EXPLORE || lesson->page == ANY_LESSON_COMPARE)
        lesson->page = lesson->n_curves > 1 ? ANY_LESSON_COMPARE : ANY_LESSON_EXPLORE;
    return TRUE;
}

static gboolean check_names(char *const *names, guint n, GError **error)
{
    guint count = 0;
    while (names[count] && *names[count] && g_utf8_strlen(names[count], -1) <= ANY_MAX_NAME_LENGTH)
        count++;
    return (count == n && !names[count]) ||
           any_fail(error, ANY_ERROR_INPUT,
                    _("Each of the %u items needs one name, of at most %d characters."), n,
                    ANY_MAX_NAME_LENGTH);
}

AnyList *any_lesson_list(const AnyLesson *lesson, GError **error)
{
    const guint limit = lesson->page == ANY_LESSON_TRY ? ANY_MAX_TRY_ITEMS : ANY_MAX_TRACE_ITEMS;
    g_autoptr(AnyList) list = lesson->numbers ? any_list_parse(lesson->numbers, limit, error)
                              : any_check_size(lesson->n, limit, error)
                                  ? any_list_generate(lesson->shape, lesson->n, lesson->seed)
                                  : NULL;
    if (!list || !lesson->names)
        return g_steal_pointer(&list);
    return check_names(lesson->names, list->n, error) ? any_list_named(list, lesson->names) : NULL;
}

static gboolean check_runs(const AnyLesson *lesson, guint n, GError **error)
{
    if ((lesson->page != ANY_LESSON_BENCHMARK &&
         (lesson->page == ANY_LESSON_COMPARE) != (lesson->n_curves > 1)) ||
        lesson->n_curves == 0)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("A comparison takes 2 to %d curves, and other pages one."),
                        ANY_MAX_LANES);
    for (guint i = 0; i < lesson->n_curves; i++)
        if (!any_curve_check(lesson->curves[i], n, error))
            return FALSE;
    for (guint i = 0; i < lesson->picks->len; i++) {
        const AnyPair pick = g_array_index(lesson->picks, AnyPair, i);
        if (pick.first == pick.second || MAX(pick.first, pick.second) >= n || i >= n * n)
            return any_fail(error, ANY_ERROR_INPUT, _("Pick %u is not a pair of this list."),
                            i + 1);
    }
    return TRUE;
}

static gboolean check_task(const AnyLesson *lesson, guint n, GError **error)
{
    return !lesson->task ||
           (lesson->page == ANY_LESSON_EXPLORE && n >= ANY_LEAST_TASK_ITEMS &&
            n <= ANY_MOST_TASK_ITEMS) ||
           any_fail(error, ANY_ERROR_USAGE,
                    _("A task needs a scene of Explore with %d to %d items."), ANY_LEAST_TASK_ITEMS,
                    ANY_MOST_TASK_ITEMS);
}

static gboolean check_benchmark(const AnyLesson *lesson, GError **error)
{
    if (lesson->numbers || lesson->lists < 1 || lesson->lists > ANY_MAX_SCENE_LISTS)
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("A benchmark in a lesson takes from 1 to %d generated lists."),
                        ANY_MAX_SCENE_LISTS);
    const AnyPlan plan = any_lesson_plan(lesson);
    return any_plan_check(&plan, 1, error);
}

static gboolean check_scene(const AnyLesson *lesson, GError **error)
{
    if ((lesson->title && g_utf8_strlen(lesson->title, -1) > ANY_MAX_CAPTION_LENGTH) ||
        (lesson->caption && g_utf8_strlen(lesson->caption, -1) > ANY_MAX_CAPTION_LENGTH))
        return any_fail(error, ANY_ERROR_LIMIT,
                        _("A title or caption is too long: the limit is %d characters."),
                        ANY_MAX_CAPTION_LENGTH);
    if (lesson->page != ANY_LESSON_EXPLORE && (lesson->line > 0 || lesson->view.by_lines))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Only a run of one algorithm can be followed line by line."));
    if (lesson->page > ANY_LESSON_COMPARE && lesson->view.form == ANY_FORM_PAIRS)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Only the run of an algorithm has a triangle of pairs."));
    if ((lesson->page == ANY_LESSON_TRY || lesson->page == ANY_LESSON_ESTIMATORS) &&
        any_noise_errs(lesson->noise))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Only the run of an algorithm has a judge who errs."));
    if (lesson->page == ANY_LESSON_ESTIMATORS) {
        g_autoptr(AnyNamedOrder) named = any_named_order_parse(lesson->order, error);
        return named && check_task(lesson, 0, error);
    }
    g_autoptr(AnyList) list = any_lesson_list(lesson, error);
    if (list && lesson->view.focus >= (int)list->n)
        return any_fail(error, ANY_ERROR_INPUT, _("There is no item %u."), lesson->view.focus + 1U);
    return list && check_runs(lesson, list->n, error) && check_task(lesson, list->n, error) &&
           (lesson->page != ANY_LESSON_BENCHMARK || check_benchmark(lesson, error));
}

gboolean any_lesson_check(const AnyLesson *lesson, GError **error)
{
    guint number = 1;
    for (const AnyLesson *scene = lesson; scene; scene = scene->next, number++) {
        if (check_scene(scene, error))
            continue;
        if (lesson->next)
            g_prefix_error(error, _("Scene %u: "), number);
        return FALSE;
    }
    return TRUE;
}

AnyRuns *any_lesson_record(const AnyLesson *lesson, const AnyStop *stop, GError **error)
{
    g_autoptr(AnyList) list = any_lesson_list(lesson, error);
    if (!list || !check_runs(lesson, list->n, error))
        return NULL;
    if (lesson->page != ANY_LESSON_TRY)
        return any_runs_record(list, lesson->curves, lesson->n_curves, lesson->metric,
                               lesson->noise, stop, error);

    const AnyCurve corsort = {any_algorithm_find("corsort", NULL), &any_rho};
    return any_runs_record_race(list, lesson->picks, corsort, stop, error);
}

AnyView any_lesson_view(const AnyLesson *lesson, AnyRuns *runs, guint k)
{
    AnyView view = lesson->view;
    if (lesson->page == ANY_LESSON_TRY) {
        view.hide_next = TRUE;
        view.hide_values = !any_step_is_sorted(any_runs_step(runs, 0, k));
    }
    return view;
}
