#include "app/course/course-editor.h"

#include "app/services/widget-helpers.h"
#include "app/widgets/diagram-canvas.h"
#include "app/widgets/error-line.h"
#include "app/widgets/page.h"
#include "course/hide-and-spotlight.h"
#include "course/tasks/all-tasks.h"

struct _AnyCourseEditor {
    GtkBox parent;
    GtkEditable *title;
    GtkTextBuffer *caption;
    GtkDropDown *spotlight, *task;
    GtkBox *elements;
    GtkCheckButton *shown[ANY_MAX_CHOICE_NAMES]; /* one for each of any_hide_choices() */
    guint n_shown;
    GtkWidget *add, *earlier, *later, *remove, *undo;
    AnyErrorLine *problem;

    AnyCurrentCourse *course;
    GtkStack *pages;
    gboolean is_filling; /* the code, not the user, is setting the fields */
};

G_DEFINE_FINAL_TYPE(AnyCourseEditor, any_course_editor, GTK_TYPE_BOX)

static void refresh_buttons(AnyCourseEditor *self)
{
    const guint index = any_current_course_index(self->course);
    const guint count = any_course_length(any_current_course_get(self->course));
    gtk_widget_set_sensitive(self->add, count < ANY_MAX_SCENES);
    gtk_widget_set_sensitive(self->earlier, index > 0);
    gtk_widget_set_sensitive(self->later, index + 1 < count);
    gtk_widget_set_sensitive(self->remove, count > 1);
    gtk_widget_set_sensitive(self->undo, any_current_course_can_undo(self->course));
}

static void fill(AnyCourseEditor *self)
{
    const AnyScene *scene = any_current_course_scene(self->course);
    if (!scene)
        return;
    self->is_filling = TRUE;
    gtk_editable_set_text(self->title, scene->title ? scene->title : "");
    gtk_text_buffer_set_text(self->caption, scene->caption ? scene->caption : "", -1);
    gtk_drop_down_set_selected(self->spotlight, any_spotlight_to_choice(scene->view.spotlight));
    gtk_drop_down_set_selected(self->task, any_task_to_choice(scene->task));
    for (guint i = 0; i < self->n_shown; i++)
        gtk_check_button_set_active(self->shown[i], any_shows_choice(scene->view.hidden, i));
    self->is_filling = FALSE;
    any_error_line_set(self->problem, NULL, NULL);
    refresh_buttons(self);
}

/* Says what is wrong with @scene, which is NULL if the page has none. */
static gboolean check(AnyCourseEditor *self, const AnyScene *scene)
{
    g_autoptr(GError) error = NULL;
    if (scene)
        any_scene_check(scene, &error);
    else
        g_set_error_literal(&error, ANY_ERROR, ANY_ERROR_USAGE, any_page_no_scene_message());
    any_error_line_set(self->problem, error, NULL);
    return !error;
}

static void on_reworded(AnyCourseEditor *self)
{
    if (self->is_filling || !self->course)
        return;
    g_autoptr(AnyScene) scene = any_scene_copy(any_current_course_scene(self->course));
    g_clear_pointer(&scene->caption, g_free);
    g_object_get(self->caption, "text", &scene->caption, NULL);
    any_replace_text(&scene->title, gtk_editable_get_text(self->title));
    if (check(self, scene))
        any_current_course_reword(self->course, scene->title, scene->caption);
}

static AnyPage *visible_page(const AnyCourseEditor *self)
{
    return ANY_PAGE(gtk_stack_get_visible_child(self->pages));
}

static gboolean have_same_guidance(const AnyScene *a, const AnyScene *b)
{
    return a->task == b->task && any_spotlight_equal(a->view.spotlight, b->view.spotlight) &&
           any_hidden_equal(a->view.hidden, b->view.hidden);
}

static void on_guidance_chosen(AnyCourseEditor *self)
{
    if (self->is_filling || !self->course)
        return;
    const AnyScene *before = any_current_course_scene(self->course);
    g_autoptr(AnyScene) scene = any_scene_copy(before);
    scene->task = any_task_from_choice(gtk_drop_down_get_selected(self->task));
    scene->view.spotlight = any_spotlight_from_choice(gtk_drop_down_get_selected(self->spotlight));
    scene->view.hidden = ANY_NOTHING_HIDDEN;
    for (guint i = 0; i < self->n_shown; i++)
        if (!gtk_check_button_get_active(self->shown[i]))
            any_hide_choice(&scene->view.hidden, i);
    if (have_same_guidance(scene, before))
        return;
    if (!check(self, scene)) {
        gtk_drop_down_set_selected(self->task, any_task_to_choice(before->task));
        return;
    }
    AnyPage *page = any_page_for_kind(self->pages, scene->kind);
    AnyCanvas *canvas = any_page_call(page, get_canvas);
    if (page == visible_page(self) && ANY_IS_DIAGRAM_CANVAS(canvas))
        any_diagram_canvas_set_hidden(ANY_DIAGRAM_CANVAS(canvas), &scene->view);
    any_current_course_replace(self->course, g_steal_pointer(&scene));
}

static void add_scene(AnyCourseEditor *self)
{
    g_autoptr(AnyScene) scene = any_page_get_scene(visible_page(self));
    if (!check(self, scene))
        return;
    any_current_course_insert(self->course, g_steal_pointer(&scene));
    gtk_widget_grab_focus(GTK_WIDGET(self->title));
}

static void update_scene(AnyCourseEditor *self)
{
    const AnyScene *before = any_current_course_scene(self->course);
    g_autoptr(AnyScene) scene = any_page_get_scene(visible_page(self));
    if (scene) {
        any_scene_set_words(scene, before->title, before->caption);
        scene->task = before->task;
        scene->view.hidden = before->view.hidden;
        scene->view.spotlight = before->view.spotlight;
    }
    if (!check(self, scene))
        return;
    any_current_course_replace(self->course, g_steal_pointer(&scene));
    any_current_course_go(self->course, any_current_course_index(self->course));
    any_toast(self, "%s", _("This scene now shows what is on screen"));
}

static void shift_scene(AnyCourseEditor *self, GtkWidget *button)
{
    const guint index = any_current_course_index(self->course);
    any_current_course_move_to(self->course, button == self->later ? index + 1 : index - 1);
}

static void remove_scene(AnyCourseEditor *self)
{
    any_current_course_remove(self->course);
}

static void undo(AnyCourseEditor *self)
{
    any_current_course_undo(self->course);
}

void any_course_editor_attach(AnyCourseEditor *self, AnyCurrentCourse *course, GtkStack *pages)
{
    self->course = course;
    self->pages = pages;
    g_signal_connect_object(course, "moved", G_CALLBACK(fill), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(course, "edited", G_CALLBACK(refresh_buttons), self, G_CONNECT_SWAPPED);
}

static void dispose(GObject *object)
{
    ANY_COURSE_EDITOR(object)->course = NULL;
    G_OBJECT_CLASS(any_course_editor_parent_class)->dispose(object);
}

static void any_course_editor_class_init(AnyCourseEditorClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("course/course-editor.ui"));
    ANY_BIND(AnyCourseEditor, title);
    ANY_BIND(AnyCourseEditor, caption);
    ANY_BIND(AnyCourseEditor, spotlight);
    ANY_BIND(AnyCourseEditor, task);
    ANY_BIND(AnyCourseEditor, elements);
    ANY_BIND(AnyCourseEditor, add);
    ANY_BIND(AnyCourseEditor, earlier);
    ANY_BIND(AnyCourseEditor, later);
    ANY_BIND(AnyCourseEditor, remove);
    ANY_BIND(AnyCourseEditor, undo);
    ANY_BIND(AnyCourseEditor, problem);
    ANY_BIND_CALLBACK(on_reworded);
    ANY_BIND_CALLBACK(on_guidance_chosen);
    ANY_BIND_CALLBACK(add_scene);
    ANY_BIND_CALLBACK(update_scene);
    ANY_BIND_CALLBACK(shift_scene);
    ANY_BIND_CALLBACK(remove_scene);
    ANY_BIND_CALLBACK(undo);
}

static void any_course_editor_init(AnyCourseEditor *self)
{
    const AnyChoiceNames to_hide = any_hide_choices();
    const AnyChoiceNames spotlights = any_spotlight_choices();
    gtk_widget_init_template(GTK_WIDGET(self));
    g_object_set(self->title, "max-length", ANY_MAX_CAPTION_LENGTH, NULL);
    any_set_choices(self->spotlight, spotlights.labels);
    g_auto(GStrv) tasks = any_task_choice_labels();
    any_set_choices(self->task, (const char *const *)tasks);
    self->n_shown = to_hide.count;
    for (guint i = 0; i < self->n_shown; i++) {
        self->shown[i] = GTK_CHECK_BUTTON(gtk_check_button_new_with_label(to_hide.labels[i]));
        g_signal_connect_swapped(self->shown[i], "toggled", G_CALLBACK(on_guidance_chosen), self);
        gtk_box_append(self->elements, GTK_WIDGET(self->shown[i]));
    }
}
