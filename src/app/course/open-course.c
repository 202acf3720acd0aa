#include "app/course/open-course.h"

#include "app/services/background-save.h"
#include "app/services/drafts.h"
#include "app/services/settings.h"
#include "app/services/widget-helpers.h"

#define MAX_UNDO 100

typedef struct {
    AnyLesson *scenes;
    guint index;
} State;

struct _AnyOpenCourse {
    GObject parent;
    State now;
    GArray *past; /* of State */
    char *draft;
    gboolean is_built_in, is_editing, has_sought_draft;
    gboolean is_typing; /* the latest edit was of this scene's words */
    GCancellable *restoring;
};

G_DEFINE_FINAL_TYPE(AnyOpenCourse, any_open_course, G_TYPE_OBJECT)

static guint moved_signal, edited_signal, restored_signal;

static void state_clear(gpointer state)
{
    g_clear_pointer(&((State *)state)->scenes, any_lesson_free);
}

static AnyLesson **present_link(AnyOpenCourse *self)
{
    return any_lesson_link(&self->now.scenes, self->now.index);
}

const AnyLesson *any_open_course_scenes(AnyOpenCourse *self)
{
    return self->now.scenes;
}

const AnyLesson *any_open_course_scene(AnyOpenCourse *self)
{
    return *present_link(self);
}

guint any_open_course_index(AnyOpenCourse *self)
{
    return self->now.index;
}

static void announce_move(AnyOpenCourse *self)
{
    self->is_typing = FALSE;
    g_signal_emit(self, moved_signal, 0);
}

static void forget(AnyOpenCourse *self)
{
    any_work_cancel(&self->restoring);
    state_clear(&self->now);
    g_array_set_size(self->past, 0);
    g_clear_pointer(&self->draft, g_free);
    self->now.index = 0;
    self->is_editing = self->has_sought_draft = FALSE;
}

void any_open_course_open(AnyOpenCourse *self, const AnyLesson *lesson, const char *origin)
{
    forget(self);
    self->now.scenes = any_lesson_copy_all(lesson);
    self->draft = any_draft_path(origin, "lesson");
    self->is_built_in = g_str_equal(origin, ANY_COURSE_ID);
    if (self->is_built_in) {
        self->now.index =
            MIN(g_settings_get_uint(any_settings(), "course-scene"), any_lesson_count(lesson) - 1);
        g_settings_set_boolean(any_settings(), "offer-course", FALSE);
    }
    announce_move(self);
}

void any_open_course_close(AnyOpenCourse *self)
{
    forget(self);
    announce_move(self);
}

void any_open_course_go(AnyOpenCourse *self, guint index)
{
    const gboolean ends = index >= any_lesson_count(self->now.scenes);
    if (!self->now.scenes || (ends && self->is_editing))
        return;
    if (self->is_built_in)
        g_settings_set_uint(any_settings(), "course-scene", ends ? 0 : index);
    if (ends)
        forget(self);
    else
        self->now.index = index;
    announce_move(self);
}

static void begin_edit(AnyOpenCourse *self)
{
    const State before = {any_lesson_copy_all(self->now.scenes), self->now.index};
    any_work_cancel(&self->restoring);
    if (self->past->len == MAX_UNDO)
        g_array_remove_index(self->past, 0);
    g_array_append_val(self->past, before);
    self->is_built_in = self->is_typing = FALSE;
}

static void end_edit(AnyOpenCourse *self)
{
    g_autofree char *text = any_lesson_to_text(self->now.scenes);
    any_draft_keep(self->draft, text);
    g_signal_emit(self, edited_signal, 0);
}

void any_open_course_insert(AnyOpenCourse *self, AnyLesson *scene)
{
    begin_edit(self);
    self->now.index++;
    any_lesson_insert(present_link(self), scene);
    end_edit(self);
    announce_move(self);
}

void any_open_course_replace(AnyOpenCourse *self, AnyLesson *scene)
{
    begin_edit(self);
    any_lesson_free(any_lesson_take(present_link(self)));
    any_lesson_insert(present_link(self), scene);
    end_edit(self);
}

void any_open_course_remove(AnyOpenCourse *self)
{
    begin_edit(self);
    any_lesson_free(any_lesson_take(present_link(self)));
    self->now.index -= !*present_link(self);
    end_edit(self);
    announce_move(self);
}

void any_open_course_shift(AnyOpenCourse *self, int direction)
{
    begin_edit(self);
    AnyLesson *scene = any_lesson_take(present_link(self));
    self->now.index += direction;
    any_lesson_insert(present_link(self), scene);
    end_edit(self);
}

void any_open_course_reword(AnyOpenCourse *self, const char *title, const char *caption)
{
    if (!self->is_typing)
        begin_edit(self);
    self->is_typing = TRUE;
    any_lesson_set_text(&(*present_link(self))->title, title);
    any_lesson_set_text(&(*present_link(self))->caption, caption);
    end_edit(self);
}

gboolean any_open_course_can_undo(AnyOpenCourse *self)
{
    return self->past->len > 0;
}

void any_open_course_undo(AnyOpenCourse *self)
{
    State *last = &g_array_index(self->past, State, self->past->len - 1);
    state_clear(&self->now);
    self->now = (State){g_steal_pointer(&last->scenes), last->index};
    g_array_set_size(self->past, self->past->len - 1);
    end_edit(self);
    announce_move(self);
}

static gpointer read_draft(gpointer draft, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    g_autofree char *text = any_draft_read(draft);
    return text ? any_lesson_parse(text, error) : NULL;
}

static void on_draft_read(gpointer owner, gpointer draft G_GNUC_UNUSED, gpointer scenes,
                          const GError *error G_GNUC_UNUSED)
{
    AnyOpenCourse *self = owner;
    if (!scenes)
        return;
    begin_edit(self);
    state_clear(&self->now);
    self->now = (State){scenes, MIN(self->now.index, any_lesson_count(scenes) - 1)};
    announce_move(self);
    g_signal_emit(self, restored_signal, 0);
}

void any_open_course_set_editing(AnyOpenCourse *self, gboolean editing)
{
    static const AnyWork restore = {read_draft, on_draft_read, g_free,
                                    (GDestroyNotify)any_lesson_free};
    if (!self->now.scenes || self->is_editing == editing)
        return;
    self->is_editing = editing;
    if (!self->has_sought_draft)
        any_work_start(&self->restoring, &restore, g_strdup(self->draft), self);
    self->has_sought_draft = TRUE;
    announce_move(self);
}

gboolean any_open_course_is_editing(AnyOpenCourse *self)
{
    return self->is_editing;
}

typedef struct {
    AnyLesson *scenes;
    char *draft;
} Saving;

static void saving_free(gpointer data)
{
    Saving *saving = data;
    any_lesson_free(saving->scenes);
    g_free(saving->draft);
    g_free(saving);
}

/* A draft that holds anything else stays. */
static gboolean save(gconstpointer data, const char *path, GError **error)
{
    const Saving *saving = data;
    if (!any_lesson_save(saving->scenes, path, error))
        return FALSE;
    g_autofree char *saved = any_lesson_to_text(saving->scenes);
    g_autofree char *drafted = any_draft_read(saving->draft);
    if (g_strcmp0(saved, drafted) == 0)
        any_draft_keep(saving->draft, NULL);
    return TRUE;
}

void any_open_course_save(AnyOpenCourse *self, gpointer widget, const char *path)
{
    const Saving saving = {any_lesson_copy_all(self->now.scenes), g_strdup(self->draft)};
    any_save_in_thread(widget, path, save, g_memdup2(&saving, sizeof saving), saving_free);
}

static void finalize(GObject *object)
{
    AnyOpenCourse *self = ANY_OPEN_COURSE(object);
    forget(self);
    any_drafts_flush();
    g_array_unref(self->past);
    G_OBJECT_CLASS(any_open_course_parent_class)->finalize(object);
}

static void any_open_course_class_init(AnyOpenCourseClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    moved_signal = any_signal_new(class, "moved", 0);
    edited_signal = any_signal_new(class, "edited", 0);
    restored_signal = any_signal_new(class, "restored", 0);
}

static void any_open_course_init(AnyOpenCourse *self)
{
    self->past = g_array_new(FALSE, FALSE, sizeof(State));
    g_array_set_clear_func(self->past, state_clear);
}
