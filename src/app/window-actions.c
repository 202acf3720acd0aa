/* What the window's menus and shortcuts do. */
#include "app/estimators/estimators-page.h"
#include "app/explore/run-page.h"
#include "app/help.h"
#include "app/services/background-save.h"
#include "app/services/dialogs.h"
#include "app/widgets/export-dialog.h"
#include "app/window.h"
#include "base/text.h"
#include "course/examples.h"
#include "course/lesson-file.h"

/* Under this key the window holds the course of one scene that waits for its words and its file. */
#define LESSON_KEY "any-lesson-to-save"

/* The origin of a course that has no file yet. */
#define NEW_COURSE ""

#define ACTION(name)                                                                               \
    static void name(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,       \
                     gpointer self)

ACTION(open_example)
{
    const char *id = g_variant_get_string(parameter, NULL);
    g_autoptr(AnyCourse) example = any_example_load(id, NULL);
    g_return_if_fail(example);
    any_window_open_course(self, example, id);
}

static void open_path(gpointer self, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    any_window_open_file(self, file);
}

ACTION(open_given_path)
{
    open_path(self, g_variant_get_bytestring(parameter));
}

ACTION(show_toast)
{
    any_window_toast(self, g_variant_get_string(parameter, NULL));
}

ACTION(choose_file)
{
    any_choose_file(self, GTK_FILE_CHOOSER_ACTION_OPEN,
                    _("Open a Lesson, a Result, a Ranking or a List"), NULL, open_path);
}

static void save_lesson_to(gpointer self, const char *path)
{
    any_save_in_thread(self, path, (AnySaveFunc)any_lesson_save,
                       g_object_steal_data(self, LESSON_KEY), (GDestroyNotify)any_course_free);
}

static void save_course_to(gpointer self, const char *path)
{
    if (any_current_course_get(any_window_course(self)))
        any_current_course_save(any_window_course(self), self, path);
}

static void choose_lesson_file(AnyWindow *self, const AnyCourse *course, AnyPathFunc chosen)
{
    const char *title = any_course_scene(course, 0)->title;
    g_autofree char *stem = any_text_excerpt(title && *title ? title : "anysort");
    g_autofree char *name = g_strconcat(g_strdelimit(stem, "/:", '-'), ".lesson", NULL);
    any_choose_file(self, GTK_FILE_CHOOSER_ACTION_SAVE, _("Save as a Lesson"), name, chosen);
}

static void on_caption_given(AdwMessageDialog *dialog, const char *response G_GNUC_UNUSED,
                             AnyWindow *self)
{
    AnyCourse *course = g_object_get_data(G_OBJECT(self), LESSON_KEY);
    GtkWidget *title = gtk_widget_get_first_child(adw_message_dialog_get_extra_child(dialog));
    GtkWidget *caption = gtk_widget_get_next_sibling(title);
    any_scene_set_words(any_course_scene(course, 0), gtk_editable_get_text(GTK_EDITABLE(title)),
                        gtk_editable_get_text(GTK_EDITABLE(caption)));
    any_window_open_course(self, course, NEW_COURSE);
    choose_lesson_file(self, course, save_lesson_to);
}

/* A course of the one scene on screen, which the caller owns. NULL, with a word to the user, if the
 * page has none. */
static AnyCourse *course_of_page(AnyWindow *self)
{
    AnyScene *scene = any_page_get_scene(any_window_page(self, NULL));
    if (!scene) {
        any_window_toast(self, any_page_no_scene_message());
        return NULL;
    }
    scene->view.focus = ANY_NO_ITEM;
    return any_course_new(scene);
}

static GtkWidget *new_entry(const char *text, const char *placeholder)
{
    return g_object_new(GTK_TYPE_ENTRY, "text", text ? text : "", "placeholder-text", placeholder,
                        "max-length", ANY_MAX_CAPTION_LENGTH, "activates-default", TRUE,
                        "width-chars", 44, NULL);
}

static void save_page_as_lesson(AnyWindow *self)
{
    AnyCourse *course = course_of_page(self);
    if (!course)
        return;
    g_object_set_data_full(G_OBJECT(self), LESSON_KEY, course, (GDestroyNotify)any_course_free);
    const AnyScene *scene = any_course_scene(course, 0);
    GtkWidget *fields = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);
    gtk_box_append(GTK_BOX(fields), new_entry(scene->title, _("Title")));
    gtk_box_append(GTK_BOX(fields), new_entry(scene->caption, _("Caption: what to watch")));

    AdwMessageDialog *dialog = any_question_dialog_new(
        self, _("Save as a Lesson"), _("A lesson keeps this page’s set-up and its present step."),
        _("_Save…"));
    adw_message_dialog_set_extra_child(dialog, fields);
    g_signal_connect(dialog, "response::accept", G_CALLBACK(on_caption_given), self);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(gtk_widget_get_first_child(fields));
}

ACTION(save_lesson)
{
    /* In the script editor, the same key saves the script. */
    GtkWidget *focus = gtk_root_get_focus(self);
    if (GTK_IS_TEXT_VIEW(focus) && gtk_widget_activate_action(focus, "editor.save", NULL))
        return;
    const AnyCourse *course = any_current_course_get(any_window_course(self));
    if (course)
        choose_lesson_file(self, course, save_course_to);
    else
        save_page_as_lesson(self);
}

ACTION(make_course)
{
    AnyCurrentCourse *open_course = any_window_course(self);
    if (!any_current_course_get(open_course)) {
        g_autoptr(AnyCourse) course = course_of_page(self);
        if (!course)
            return;
        any_current_course_open(open_course, course, NEW_COURSE);
    }
    any_current_course_set_editing(open_course, TRUE);
}

/* On the page of a course's scene, the export gets that scene's words, and the whole course is
 * offered too. */
ACTION(export)
{
    AnyCurrentCourse *open_course = any_window_course(self);
    AnyPage *page = any_window_page(self, NULL);
    const AnyScene *scene = any_current_course_scene(open_course);
    AnyScene *shown = NULL;
    if (scene && page == any_window_page(self, scene->kind->id))
        shown = any_page_get_scene(page);
    if (!shown) {
        any_page_call(page, export);
        return;
    }
    any_scene_set_words(shown, scene->title, scene->caption);
    any_export_dialog_present_scene(self, shown,
                                    any_course_copy(any_current_course_get(open_course)));
}

ACTION(show_help)
{
    any_help_present(self);
}

ACTION(copy_image)
{
    g_autoptr(GdkTexture) texture =
        any_canvas_texture(any_page_call(any_window_page(self, NULL), get_canvas));
    gdk_clipboard_set_texture(gtk_widget_get_clipboard(self), texture);
    any_window_toast(self, _("Copied the image"));
}

ACTION(toggle_presenting)
{
    any_window_set_presenting(self, !any_window_is_presenting(self));
    if (!any_window_is_presenting(self))
        return;
    if (any_current_course_get(any_window_course(self)))
        any_window_toast(self, _("N and P change the scene · ← and → step · Esc leaves"));
    else
        any_window_toast(self, _("Space plays · ← and → step · Esc leaves"));
}

/* The parameter counts the tabs from 0. */
ACTION(show_page)
{
    GtkWidget *page = GTK_WIDGET(any_window_page(self, "explore"));
    for (int i = 0; page && i < g_variant_get_int32(parameter); i++)
        page = gtk_widget_get_next_sibling(page);
    if (page)
        any_window_show_page(self, ANY_PAGE(page));
}

/* Copies the diagram that Explore shows to the Estimators page. */
ACTION(take_step)
{
    AnyRunPage *explore = ANY_RUN_PAGE(any_window_page(self, "explore"));
    AnyEstimatorsPage *lab = ANY_ESTIMATORS_PAGE(any_window_page(self, "estimators"));
    const AnyRunPicture *picture = any_run_page_picture(explore);
    const AnyStep *step = any_runs_step(picture->runs, 0, any_nearer_step(picture->position));
    any_estimators_page_show_diagram(lab, &step->diagram,
                                     (const char *const *)picture->runs->list->labels);
}

void any_window_add_actions(AnyWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "example", .activate = open_example, .parameter_type = "s"},
        {.name = "open", .activate = choose_file},
        {.name = "open-path", .activate = open_given_path, .parameter_type = "ay"},
        {.name = "toast", .activate = show_toast, .parameter_type = "s"},
        {.name = "save-lesson", .activate = save_lesson},
        {.name = "make-course", .activate = make_course},
        {.name = "help", .activate = show_help},
        {.name = "export", .activate = export},
        {.name = "copy-image", .activate = copy_image},
        {.name = "present", .activate = toggle_presenting},
        {.name = "page", .activate = show_page, .parameter_type = "i"},
        {.name = "take-step", .activate = take_step},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}

void any_window_update_actions(AnyWindow *self)
{
    GAction *save = g_action_map_lookup_action(G_ACTION_MAP(self), "save-lesson");
    const gboolean has_course = any_current_course_get(any_window_course(self)) != NULL;
    const gboolean has_scene = any_page_can_be_scene(any_window_page(self, NULL));
    g_simple_action_set_enabled(G_SIMPLE_ACTION(save), has_course || has_scene);
}
