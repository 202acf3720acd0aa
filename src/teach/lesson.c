#include "teach/lesson.h"

#include "files/named-order.h"
#include "files/number-list.h"
#include "script/lookup.h"

/* Each page opens on a list that starts with about the mean error, and runs a typical course. */
static const struct {
    guint n, seed;
} OPENINGS[] = {
    [ANY_LESSON_EXPLORE] = {10, 11}, [ANY_LESSON_COMPARE] = {8, 113}, [ANY_LESSON_TRY] = {7, 1}};

const char *const any_lesson_page_ids[] = {"explore", "compare", "estimators", "try", NULL};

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
    return copy;
}

void any_lesson_free(AnyLesson *lesson)
{
    g_free(lesson->title);
    g_free(lesson->caption);
    g_free(lesson->numbers);
    g_free(lesson->order);
    g_array_unref(lesson->picks);
    g_free(lesson);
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

AnyList *any_lesson_list(const AnyLesson *lesson, GError **error)
{
    const guint limit = lesson->page == ANY_LESSON_TRY ? ANY_MAX_TRY_ITEMS : ANY_MAX_TRACE_ITEMS;
    if (lesson->numbers)
        return any_list_parse(lesson->numbers, limit, error);
    return any_check_size(lesson->n, limit, error)
               ? any_list_generate(lesson->shape, lesson->n, lesson->seed)
               : NULL;
}

static gboolean check_runs(const AnyLesson *lesson, guint n, GError **error)
{
    if ((lesson->page == ANY_LESSON_COMPARE) != (lesson->n_curves > 1) || lesson->n_curves == 0)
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

gboolean any_lesson_check(const AnyLesson *lesson, GError **error)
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
    if (lesson->page > ANY_LESSON_COMPARE && any_noise_errs(lesson->noise))
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Only the run of an algorithm has a judge who errs."));
    if (lesson->page == ANY_LESSON_ESTIMATORS) {
        g_autoptr(AnyNamedOrder) named = any_named_order_parse(lesson->order, error);
        return named != NULL;
    }
    g_autoptr(AnyList) list = any_lesson_list(lesson, error);
    return list && check_runs(lesson, list->n, error);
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
