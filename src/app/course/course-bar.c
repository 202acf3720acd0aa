#include "app/course/course-bar.h"

#include "app/course/course-editor.h"
#include "app/course/task-line.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/diagram-canvas.h"
#include "app/widgets/page.h"
#include "base/text.h"
#include "course/scene-kinds/all-kinds.h"

#define MAX_MENU_TITLE_LENGTH 48

struct _AnyCourseBar {
    GtkBox parent;
    GtkLabel *title, *caption;
    GtkMenuButton *place;
    GtkButton *next;
    AnyTaskLine *task;
    AnyCourseEditor *editor;

    AnyCurrentCourse *course;
    GSimpleActionGroup *actions;
    GtkStack *pages;
    AnyPage *page; /* of the present scene; nullable */
};

G_DEFINE_FINAL_TYPE(AnyCourseBar, any_course_bar, GTK_TYPE_BOX)

AnyCurrentCourse *any_course_bar_course(AnyCourseBar *self)
{
    return self->course;
}

static GSimpleAction *action_named(AnyCourseBar *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

static gboolean is_at_last_scene(const AnyCourseBar *self)
{
    const guint length = any_course_length(any_current_course_get(self->course));
    return any_current_course_index(self->course) + 1 == length;
}

/* A reader can go past the last scene, which ends the course. An editor cannot. */
static void refresh_actions(AnyCourseBar *self)
{
    const guint index = any_current_course_index(self->course);
    const gboolean is_open = any_current_course_get(self->course) != NULL;
    const gboolean is_editing = any_current_course_is_editing(self->course);
    const gboolean can_go_on = is_open && !(is_editing && is_at_last_scene(self));
    g_simple_action_set_enabled(action_named(self, "back"), index > 0);
    g_simple_action_set_enabled(action_named(self, "next"), can_go_on);
    g_simple_action_set_state(action_named(self, "edit"), g_variant_new_boolean(is_editing));
    g_simple_action_set_state(action_named(self, "scene"), g_variant_new_uint32(index));
}

static void refresh_labels(AnyCourseBar *self, const AnyScene *scene)
{
    const guint number = any_current_course_index(self->course) + 1;
    const guint length = any_course_length(any_current_course_get(self->course));
    const gboolean next_ends =
        is_at_last_scene(self) && !any_current_course_is_editing(self->course);
    g_autofree char *place = g_strdup_printf(_("%u of %u"), number, length);
    gtk_menu_button_set_label(self->place, place);
    gtk_button_set_label(self->next, next_ends ? _("Finish") : C_("scene", "Next"));
    gtk_label_set_text(self->title, scene->title ? scene->title : "");
    gtk_label_set_text(self->caption, scene->caption ? scene->caption : "");
}

static void refresh(AnyCourseBar *self)
{
    const AnyScene *scene = any_current_course_scene(self->course);
    refresh_actions(self);
    gtk_widget_set_visible(GTK_WIDGET(self), scene != NULL);
    if (!scene || gtk_widget_in_destruction(GTK_WIDGET(self->pages)))
        return;
    AnyPage *visible_page = ANY_PAGE(gtk_stack_get_visible_child(self->pages));
    if (!visible_page)
        return;
    refresh_labels(self, scene);

    /* On another page than the scene's, the reader keeps only the way back. */
    const gboolean is_editing = any_current_course_is_editing(self->course);
    const gboolean is_being_read = !is_editing && visible_page == self->page;
    const gboolean has_caption = scene->caption && *scene->caption;
    const gboolean has_exercise = any_task_line_exercise(self->task) != NULL;
    gtk_widget_set_visible(GTK_WIDGET(self->caption), is_being_read && has_caption);
    gtk_widget_set_visible(GTK_WIDGET(self->task), is_being_read && has_exercise);
    /* Rank can be no scene, and needs the editor's height. */
    gtk_widget_set_visible(GTK_WIDGET(self->editor),
                           is_editing && any_page_can_be_scene(visible_page));
}

static AnyGuidance choose_guidance(const AnyCourseBar *self)
{
    if (any_current_course_is_editing(self->course))
        return ANY_GUIDANCE_NONE;
    if (any_task_line_exercise(self->task))
        return ANY_GUIDANCE_TASK;
    return ANY_GUIDANCE_READING;
}

/* The page gets neither the words nor the task, since this bar shows them. */
static void open_on_page(AnyCourseBar *self)
{
    const AnyExercise *exercise = any_task_line_exercise(self->task);
    g_autoptr(AnyScene) scene =
        any_scene_copy(exercise ? exercise->scene : any_current_course_scene(self->course));
    any_scene_set_words(scene, NULL, NULL);
    scene->task = NULL;
    AnyPage *page = any_page_for_kind(self->pages, scene->kind);
    if (self->page && self->page != page)
        any_page_end_guidance(self->page);
    self->page = page;
    any_page_set_guidance(page, choose_guidance(self));
    any_page_call(page, open_scene, scene);
    gtk_stack_set_visible_child(self->pages, GTK_WIDGET(page));
    gtk_widget_grab_focus(GTK_WIDGET(any_page_call(page, get_canvas)));
}

static void on_moved(AnyCourseBar *self)
{
    const AnyScene *scene = any_current_course_scene(self->course);
    any_task_line_set(self->task, any_current_course_is_editing(self->course) ? NULL : scene);
    if (scene)
        open_on_page(self);
    else
        g_clear_pointer(&self->page, any_page_end_guidance);
    refresh(self);
}

static void on_item_clicked(AnyCourseBar *self, int item, AnyDiagramCanvas *canvas)
{
    const AnyExercise *exercise = any_task_line_exercise(self->task);
    if (!exercise)
        return;
    AnyPair guess = {item, item};
    if (exercise->task->takes_pair && !any_diagram_canvas_pick(canvas, item, &guess))
        return;
    /* Until the exercise's run is recorded, the canvas may show a longer list. */
    if (guess.first < exercise->n && guess.second < exercise->n)
        any_task_line_try(self->task, guess);
}

static void list_scenes(GtkMenuButton *button, gpointer data)
{
    const AnyCourseBar *self = data;
    const AnyCourse *course = any_current_course_get(self->course);
    g_autoptr(GMenu) menu = g_menu_new();
    for (guint i = 0; course && i < any_course_length(course); i++) {
        const AnyScene *scene = any_course_scene(course, i);
        g_autofree char *title =
            any_text_shorten(scene->title ? scene->title : "", MAX_MENU_TITLE_LENGTH);
        g_autofree char *action = g_strdup_printf("course.scene(uint32 %u)", i);
        g_autoptr(GString) label = g_string_new(NULL);
        g_string_printf(label, "%u. %s", i + 1, title);
        g_string_replace(label, "_", "__", 0); /* a single one would mark a mnemonic */
        g_menu_append(menu, label->str, action);
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void go_on(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                  gpointer data)
{
    const AnyCourseBar *self = data;
    any_current_course_go(self->course, any_current_course_index(self->course) + 1);
}

static void go_back(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    gpointer data)
{
    const AnyCourseBar *self = data;
    any_current_course_go(self->course, any_current_course_index(self->course) - 1);
}

static void go_to_scene(GSimpleAction *action G_GNUC_UNUSED, GVariant *index, gpointer data)
{
    const AnyCourseBar *self = data;
    any_current_course_go(self->course, g_variant_get_uint32(index));
}

static void toggle_editing(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                           gpointer data)
{
    const AnyCourseBar *self = data;
    any_current_course_set_editing(self->course, !any_current_course_is_editing(self->course));
}

static void close_course(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                         gpointer data)
{
    const AnyCourseBar *self = data;
    any_current_course_close(self->course);
}

gboolean any_course_bar_press_key(AnyCourseBar *self, guint key)
{
    if (!self->page)
        return FALSE;
    switch (gdk_keyval_to_lower(key)) {
    case GDK_KEY_n:
        g_action_group_activate_action(G_ACTION_GROUP(self->actions), "next", NULL);
        return TRUE;
    case GDK_KEY_p:
        g_action_group_activate_action(G_ACTION_GROUP(self->actions), "back", NULL);
        return TRUE;
    default:
        return FALSE;
    }
}

static void on_restored(AnyCourseBar *self)
{
    any_toast(self, "%s", _("Brought back your unsaved course. Undo drops it."));
}

void any_course_bar_attach(AnyCourseBar *self, GtkWidget *window, GtkStack *pages)
{
    AnyPage *explore = any_page_for_kind(pages, &any_explore_kind); /* shows every exercise */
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
        {.name = "next", .activate = go_on},
        {.name = "back", .activate = go_back},
        {.name = "close", .activate = close_course},
        {.name = "edit", .activate = toggle_editing, .state = "false"},
        {.name = "scene", .activate = go_to_scene, .parameter_type = "u", .state = "uint32 0"},
    };
    gtk_widget_init_template(GTK_WIDGET(self));
    self->course = g_object_new(any_current_course_get_type(), NULL);
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_menu_button_set_create_popup_func(self->place, list_scenes, self, NULL);
    g_signal_connect_swapped(self->course, "moved", G_CALLBACK(on_moved), self);
    g_signal_connect_swapped(self->course, "edited", G_CALLBACK(refresh), self);
    g_signal_connect_swapped(self->course, "restored", G_CALLBACK(on_restored), self);
}
