#include "app/course/course-bar.h"

#include "app/course/course-editor.h"
#include "app/course/task-line.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/diagram-canvas.h"
#include "app/widgets/page.h"
#include "base/text.h"

#define MENU_LETTERS 48

struct _AnyCourseBar {
    GtkBox parent;
    GtkLabel *title, *caption;
    GtkMenuButton *place;
    GtkButton *next;
    AnyTaskLine *task;
    AnyCourseEditor *editor;

    AnyOpenCourse *course;
    GSimpleActionGroup *actions;
    GtkStack *pages;
    AnyPage *page; /* of the present scene; nullable */
};

G_DEFINE_FINAL_TYPE(AnyCourseBar, any_course_bar, GTK_TYPE_BOX)

AnyOpenCourse *any_course_bar_course(AnyCourseBar *self)
{
    return self->course;
}

static GSimpleAction *action_named(AnyCourseBar *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

/* On another page, the reader keeps only the way back. */
static void refresh(AnyCourseBar *self)
{
    const AnyLesson *scene = any_open_course_scene(self->course);
    const guint index = any_open_course_index(self->course);
    const gboolean editing = any_open_course_is_editing(self->course);
    g_simple_action_set_enabled(action_named(self, "back"), index > 0);
    g_simple_action_set_enabled(action_named(self, "next"), scene && (scene->next || !editing));
    g_simple_action_set_state(action_named(self, "edit"), g_variant_new_boolean(editing));
    g_simple_action_set_state(action_named(self, "scene"), g_variant_new_uint32(index));
    gtk_widget_set_visible(GTK_WIDGET(self), scene != NULL);
    if (!scene || !gtk_stack_get_visible_child(self->pages) ||
        gtk_widget_in_destruction(GTK_WIDGET(self->pages)))
        return;
    const gboolean is_read =
        !editing && gtk_stack_get_visible_child(self->pages) == GTK_WIDGET(self->page);
    g_autofree char *place = g_strdup_printf(
        _("%u of %u"), index + 1, any_lesson_count(any_open_course_scenes(self->course)));
    gtk_menu_button_set_label(self->place, place);
    gtk_button_set_label(self->next, scene->next || editing ? C_("scene", "Next") : _("Finish"));
    gtk_label_set_text(self->title, scene->title ? scene->title : "");
    gtk_label_set_text(self->caption, scene->caption ? scene->caption : "");
    gtk_widget_set_visible(GTK_WIDGET(self->caption),
                           is_read && *gtk_label_get_text(self->caption));
    gtk_widget_set_visible(GTK_WIDGET(self->task), is_read && any_task_line_puzzle(self->task));
    /* Rank can be no scene, and needs the editor's height. */
    const gboolean can_be_scene =
        ANY_PAGE_GET_CLASS(gtk_stack_get_visible_child(self->pages))->get_lesson != NULL;
    gtk_widget_set_visible(GTK_WIDGET(self->editor), editing && can_be_scene);
}

/* The words are this bar's to show, and the task its to set. */
static void open_on_page(AnyCourseBar *self)
{
    const AnyPuzzle *puzzle = any_task_line_puzzle(self->task);
    g_autoptr(AnyLesson) scene =
        any_lesson_copy(puzzle ? puzzle->scene : any_open_course_scene(self->course));
    g_clear_pointer(&scene->title, g_free);
    g_clear_pointer(&scene->caption, g_free);
    scene->task = ANY_TASK_NONE;
    AnyPage *page =
        ANY_PAGE(gtk_stack_get_child_by_name(self->pages, any_lesson_page_ids[scene->page]));
    if (self->page && self->page != page)
        any_page_release(self->page);
    self->page = page;
    any_page_set_guidance(page, any_open_course_is_editing(self->course) ? ANY_GUIDANCE_NONE
                                : puzzle                                 ? ANY_GUIDANCE_TASK
                                                                         : ANY_GUIDANCE_READING);
    any_page_call(page, open_lesson, scene);
    gtk_stack_set_visible_child(self->pages, GTK_WIDGET(page));
    gtk_widget_grab_focus(GTK_WIDGET(any_page_call(page, get_canvas)));
}

static void on_moved(AnyCourseBar *self)
{
    const AnyLesson *scene = any_open_course_scene(self->course);
    any_task_line_set(self->task, any_open_course_is_editing(self->course) ? NULL : scene);
    if (scene)
        open_on_page(self);
    else
        g_clear_pointer(&self->page, any_page_release);
    refresh(self);
}

static void on_item_clicked(AnyCourseBar *self, int item, AnyDiagramCanvas *canvas)
{
    const AnyPuzzle *puzzle = any_task_line_puzzle(self->task);
    AnyPair guess = {item, item};
    if (puzzle &&
        (!any_puzzle_takes_pairs(puzzle) || any_diagram_canvas_pick(canvas, item, &guess)) &&
        MAX(guess.first, guess.second) < puzzle->scene->n)
        any_task_line_try(self->task, guess);
}

static void list_scenes(GtkMenuButton *button, gpointer data)
{
    const AnyCourseBar *self = data;
    g_autoptr(GMenu) menu = g_menu_new();
    guint index = 0;
    for (const AnyLesson *scene = any_open_course_scenes(self->course); scene;
         scene = scene->next) {
        g_autofree char *title = any_text_plain(scene->title ? scene->title : "", MENU_LETTERS);
        g_autofree char *action = g_strdup_printf("course.scene(uint32 %u)", index++);
        g_autoptr(GString) label = g_string_new(NULL);
        g_string_printf(label, "%u. %s", index, title);
        g_string_replace(label, "_", "__", 0);
        g_menu_append(menu, label->str, action);
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void on_action(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    AnyOpenCourse *course = ((AnyCourseBar *)data)->course;
    const char *name = g_action_get_name(G_ACTION(action));
    if (g_str_equal(name, "close"))
        any_open_course_close(course);
    else if (g_str_equal(name, "edit"))
        any_open_course_set_editing(course, !any_open_course_is_editing(course));
    else
        any_open_course_go(course, parameter ? g_variant_get_uint32(parameter)
                                             : any_open_course_index(course) +
                                                   (g_str_equal(name, "next") ? 1 : -1));
}

gboolean any_course_bar_press_key(AnyCourseBar *self, guint key)
{
    key = gdk_keyval_to_lower(key);
    if (!self->page || (key != GDK_KEY_n && key != GDK_KEY_p))
        return FALSE;
    g_action_group_activate_action(G_ACTION_GROUP(self->actions),
                                   key == GDK_KEY_n ? "next" : "back", NULL);
    return TRUE;
}

static void on_restored(AnyCourseBar *self)
{
    any_toast(self, "%s", _("Brought back your unsaved course. Undo drops it."));
}

void any_course_bar_attach(AnyCourseBar *self, GtkWidget *window, GtkStack *pages)
{
    AnyPage *explore = ANY_PAGE(gtk_stack_get_child_by_name(pages, "explore"));
    self->pages = pages;
    gtk_widget_insert_action_group(window, "course", G_ACTION_GROUP(self->actions));
    any_course_editor_attach(self->editor, self->course, pages);
    g_signal_connect_object(pages, "notify::visible-child", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(any_page_call(explore, get_canvas), "clicked-item",
                            G_CALLBACK(on_item_clicked), self, G_CONNECT_SWAPPED);
    refresh(self);
}

static void finalize(GObject *object)
{
    AnyCourseBar *self = ANY_COURSE_BAR(object);
    g_object_unref(self->course);
    g_object_unref(self->actions);
    G_OBJECT_CLASS(any_course_bar_parent_class)->finalize(object);
}

static void any_course_bar_class_init(AnyCourseBarClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(any_task_line_get_type());
    g_type_ensure(any_course_editor_get_type());
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("course/course-bar.ui"));
    ANY_BIND(AnyCourseBar, title);
    ANY_BIND(AnyCourseBar, caption);
    ANY_BIND(AnyCourseBar, place);
    ANY_BIND(AnyCourseBar, next);
    ANY_BIND(AnyCourseBar, task);
    ANY_BIND(AnyCourseBar, editor);
    ANY_BIND_CALLBACK(open_on_page);
}

static void any_course_bar_init(AnyCourseBar *self)
{
    static const GActionEntry entries[] = {
        {.name = "next", .activate = on_action},
        {.name = "back", .activate = on_action},
        {.name = "close", .activate = on_action},
        {.name = "edit", .activate = on_action, .state = "false"},
        {.name = "scene", .activate = on_action, .parameter_type = "u", .state = "uint32 0"},
    };
    gtk_widget_init_template(GTK_WIDGET(self));
    self->course = g_object_new(any_open_course_get_type(), NULL);
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_menu_button_set_create_popup_func(self->place, list_scenes, self, NULL);
    g_signal_connect_swapped(self->course, "moved", G_CALLBACK(on_moved), self);
    g_signal_connect_swapped(self->course, "edited", G_CALLBACK(refresh), self);
    g_signal_connect_swapped(self->course, "restored", G_CALLBACK(on_restored), self);
}
