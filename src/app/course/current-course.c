#include "app/course/current-course.h"

#include "app/services/background-save.h"
#include "app/services/drafts.h"
#include "app/services/settings.h"
#include "app/services/widget-helpers.h"
#include "course/examples.h"
#include "course/lesson-file.h"

#define MAX_UNDO 100

typedef struct {
    AnyCourse *course; /* NULL while none is open */
    guint index;       /* of the present scene */
} State;

struct _AnyCurrentCourse {
    GObject parent;
    State now;
    GArray *past; /* of State */
    char *draft_path;
    gboolean is_built_in, is_editing, has_sought_draft;
    gboolean is_typing; /* the latest edit was of this scene's words */
    GCancellable *restoring;
};

G_DEFINE_FINAL_TYPE(AnyCurrentCourse, any_current_course, G_TYPE_OBJECT)

static guint moved_signal, edited_signal, restored_signal;

static void state_clear(gpointer data)
{
    State *state = data;
    g_clear_pointer(&state->course, any_course_free);
}

const AnyCourse *any_current_course_get(AnyCurrentCourse *self)
{
    return self->now.course;
}

const AnyScene *any_current_course_scene(AnyCurrentCourse *self)
{
    if (!self->now.course)
        return NULL;
    return any_course_scene(self->now.course, self->now.index);
}

/* Or at the last scene, if there are not so many. */
static void stand_at(AnyCurrentCourse *self, guint index)
{
    self->now.index = MIN(index, any_course_length(self->now.course) - 1);
}

guint any_current_course_index(AnyCurrentCourse *self)
{
    return self->now.index;
}

static void announce_move(AnyCurrentCourse *self)
{
    self->is_typing = FALSE;
    g_signal_emit(self, moved_signal, 0);
}

static void clear(AnyCurrentCourse *self)
{
    any_work_cancel(&self->restoring);
    state_clear(&self->now);
    g_array_set_size(self->past, 0);
    g_clear_pointer(&self->draft_path, g_free);
    self->now.index = 0;
    self->is_editing = FALSE;
    self->has_sought_draft = FALSE;
}

void any_current_course_open(AnyCurrentCourse *self, const AnyCourse *course, const char *origin)
{
    clear(self);
    self->now.course = any_course_copy(course);
    self->draft_path = any_draft_path(origin, "lesson");
    self->is_built_in = g_str_equal(origin, ANY_COURSE_ID);
    if (self->is_built_in) {
        stand_at(self, g_settings_get_uint(any_settings(), "course-scene"));
        g_settings_set_boolean(any_settings(), "offer-course", FALSE);
    }
    announce_move(self);
}

void any_current_course_close(AnyCurrentCourse *self)
{
    clear(self);
    announce_move(self);
}

void any_current_course_go(AnyCurrentCourse *self, guint index)
{
    if (!self->now.course)
        return;
    const gboolean ends = index >= any_course_length(self->now.course);
    if (ends && self->is_editing)
        return;
    if (self->is_built_in)
        g_settings_set_uint(any_settings(), "course-scene", ends ? 0 : index);
    if (ends)
        clear(self);
    else
        self->now.index = index;
    announce_move(self);
}

static void begin_edit(AnyCurrentCourse *self)
{
    const State before = {.course = any_course_copy(self->now.course), .index = self->now.index};
    any_work_cancel(&self->restoring);
    if (self->past->len == MAX_UNDO)
        g_array_remove_index(self->past, 0);
    g_array_append_val(self->past, before);
    self->is_built_in = FALSE;
    self->is_typing = FALSE;
}

static void end_edit(AnyCurrentCourse *self)
{
    g_autofree char *text = any_lesson_to_text(self->now.course);
    any_draft_keep(self->draft_path, text);
    g_signal_emit(self, edited_signal, 0);
}

void any_current_course_insert(AnyCurrentCourse *self, AnyScene *scene)
{
    begin_edit(self);
    self->now.index++;
    any_course_insert(self->now.course, self->now.index, scene);
    end_edit(self);
    announce_move(self);
}

void any_current_course_replace(AnyCurrentCourse *self, AnyScene *scene)
{
    begin_edit(self);
    any_course_replace(self->now.course, self->now.index, scene);
    end_edit(self);
}

void any_current_course_remove(AnyCurrentCourse *self)
{
    begin_edit(self);
    any_course_remove(self->now.course, self->now.index);
    stand_at(self, self->now.index);
    end_edit(self);
    announce_move(self);
}

void any_current_course_move_to(AnyCurrentCourse *self, guint index)
{
    begin_edit(self);
    any_course_move(self->now.course, self->now.index, index);
    self->now.index = index;
    end_edit(self);
}

void any_current_course_reword(AnyCurrentCourse *self, const char *title, const char *caption)
{
    if (!self->is_typing)
        begin_edit(self);
    self->is_typing = TRUE;
    any_scene_set_words(any_course_scene(self->now.course, self->now.index), title, caption);
    end_edit(self);
}

gboolean any_current_course_can_undo(AnyCurrentCourse *self)
{
    return self->past->len > 0;
}

void any_current_course_undo(AnyCurrentCourse *self)
{
    State *last = &g_array_index(self->past, State, self->past->len - 1);
    state_clear(&self->now);
    self->now.course = g_steal_pointer(&last->course);
    self->now.index = last->index;
    g_array_set_size(self->past, self->past->len - 1);
    end_edit(self);
    announce_move(self);
}

static gpointer read_draft(gpointer draft_path, const AnyStop *stop G_GNUC_UNUSED, GError **error)
{
    g_autofree char *text = any_draft_read(draft_path);
    return text ? any_lesson_parse(text, error) : NULL;
}

static void on_draft_read(gpointer owner, gpointer draft_path G_GNUC_UNUSED, gpointer course,
                          const GError *error G_GNUC_UNUSED)
{
    AnyCurrentCourse *self = owner;
    if (!course)
        return;
    begin_edit(self);
    state_clear(&self->now);
    self->now.course = course;
    stand_at(self, self->now.index);
    announce_move(self);
    g_signal_emit(self, restored_signal, 0);
}

void any_current_course_set_editing(AnyCurrentCourse *self, gboolean editing)
{
    static const AnyWork restore = {
        .run = read_draft,
        .done = on_draft_read,
        .free_input = g_free,
        .free_result = (GDestroyNotify)any_course_free,
    };
    if (!self->now.course || self->is_editing == editing)
        return;
    self->is_editing = editing;
    if (!self->has_sought_draft)
        any_work_start(&self->restoring, &restore, g_strdup(self->draft_path), self);
    self->has_sought_draft = TRUE;
    announce_move(self);
}

gboolean any_current_course_is_editing(AnyCurrentCourse *self)
{
    return self->is_editing;
}

typedef struct {
    AnyCourse *course;
    char *draft_path;
} Saving;

static void saving_free(gpointer data)
{
    Saving *saving = data;
    any_course_free(saving->course);
    g_free(saving->draft_path);
    g_free(saving);
}

/* The draft is removed if it holds just what was saved. */
static gboolean save(gconstpointer data, const char *path, GError **error)
{
    const Saving *saving = data;
    if (!any_lesson_save(saving->course, path, error))
        return FALSE;
    g_autofree char *saved = any_lesson_to_text(saving->course);
    g_autofree char *drafted = any_draft_read(saving->draft_path);
    if (g_strcmp0(saved, drafted) == 0)
        any_draft_keep(saving->draft_path, NULL);
    return TRUE;
}

void any_current_course_save(AnyCurrentCourse *self, gpointer widget, const char *path)
{
    Saving *saving = g_new(Saving, 1);
    saving->course = any_course_copy(self->now.course);
    saving->draft_path = g_strdup(self->draft_path);
    any_save_in_thread(widget, path, save, saving, saving_free);
}

static void finalize(GObject *object)
{
    AnyCurrentCourse *self = ANY_CURRENT_COURSE(object);
    clear(self);
    any_drafts_flush();
    g_array_unref(self->past);
    G_OBJECT_CLASS(any_current_course_parent_class)->finalize(object);
}

static void any_current_course_class_init(AnyCurrentCourseClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    moved_signal = any_signal_new(class, "moved", 0);
    edited_signal = any_signal_new(class, "edited", 0);
    restored_signal = any_signal_new(class, "restored", 0);
}

static void any_current_course_init(AnyCurrentCourse *self)
{
    self->past = g_array_new(FALSE, FALSE, sizeof(State));
    g_array_set_clear_func(self->past, state_clear);
}
