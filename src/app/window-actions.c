/* The window's actions. */
#include "app/explore/run-page.h"
#include "app/help.h"
#include "app/lab/lab-page.h"
#include "app/services/background-save.h"
#include "app/services/dialogs.h"
#include "app/widgets/export-dialog.h"
#include "app/window.h"
#include "base/text.h"

/* The lesson that waits for its caption and its file. */
#define LESSON_KEY "any-lesson-to-save"

/* The origin of a course that has no file yet. */
#define NEW_COURSE ""

#define ACTION(name)                                                                               \
    static void name(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,       \
                     gpointer self)

ACTION(open_example)
{
    g_autoptr(AnyLesson) lesson = any_example_load(g_variant_get_string(parameter, NULL), NULL);
    g_return_if_fail(lesson);
    any_window_open_lesson(self, lesson, g_variant_get_string(parameter, NULL));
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
                       g_object_steal_data(self, LESSON_KEY), (GDestroyNotify)any_lesson_free);
}

static void save_course_to(gpointer self, const char *path)
{
    if (any_open_course_scenes(any_window_course(self)))
        any_open_course_save(any_window_course(self), self, path);
}

static void choose_lesson_file(AnyWindow *self, const AnyLesson *lesson, AnyPathFunc chosen)
{
    g_autofree char *stem =
        any_text_excerpt(lesson->title && *lesson->title ? lesson->title : "anysort");
    g_autofree char *name = g_strconcat(g_strdelimit(stem, "/:", '-'), ".lesson", NULL);
    any_choose_file(self, GTK_FILE_CHOOSER_ACTION_SAVE, _("Save as a Lesson"), name, chosen);
}

static void on_caption_given(AdwMessageDialog *dialog, const char *response G_GNUC_UNUSED,
                             AnyWindow *self)
{
    AnyLesson *lesson = g_object_get_data(G_OBJECT(self), LESSON_KEY);
    GtkWidget *title = gtk_widget_get_first_child(adw_message_dialog_get_extra_child(dialog));
    any_lesson_set_text(&lesson->title, gtk_editable_get_text(GTK_EDITABLE(title)));
    any_lesson_set_text(&lesson->caption,
                        gtk_editable_get_text(GTK_EDITABLE(gtk_widget_get_next_sibling(title))));
    any_window_open_lesson(self, lesson, NEW_COURSE);
    choose_lesson_file(self, lesson, save_lesson_to);
}

/* NULL, with a word to the user, if the page has none. */
static AnyLesson *present_lesson(AnyWindow *self)
{
    AnyLesson *lesson = any_page_get_lesson(any_window_page(self, NULL));
    if (lesson)
        lesson->view.focus = ANY_NO_ITEM;
    else
        any_window_toast(self, any_page_no_lesson());
    return lesson;
}

static GtkWidget *new_entry(const char *text, const char *placeholder)
{
    return g_object_new(GTK_TYPE_ENTRY, "text", text ? text : "", "placeholder-text", placeholder,
                        "max-length", ANY_MAX_CAPTION_LENGTH, "activates-default", TRUE,
                        "width-chars", 44, NULL);
}

ACTION(save_lesson)
{
    /* In the script editor, the same key saves the script. */
    GtkWidget *focus = gtk_root_get_focus(self);
    if (focus && GTK_IS_TEXT_VIEW(focus) && gtk_widget_activate_action(focus, "editor.save", NULL))
        return;
    const AnyLesson *course = any_open_course_scenes(any_window_course(self));
    if (course)
        choose_lesson_file(self, course, save_course_to);
    AnyLesson *lesson = course ? NULL : present_lesson(self);
    if (!lesson)
        return;
    g_object_set_data_full(self, LESSON_KEY, lesson, (GDestroyNotify)any_lesson_free);
    GtkWidget *fields = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);
    gtk_box_append(GTK_BOX(fields), new_entry(lesson->title, _("Title")));
    gtk_box_append(GTK_BOX(fields), new_entry(lesson->caption, _("Caption: what to watch")));

    AdwMessageDialog *dialog =
        any_new_question(self, _("Save as a Lesson"),
                         _("A lesson keeps this page’s set-up and its present step."), _("_Save…"));
    adw_message_dialog_set_extra_child(dialog, fields);
    g_signal_connect(dialog, "response::accept", G_CALLBACK(on_caption_given), self);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(gtk_widget_get_first_child(fields));
}

ACTION(make_course)
{
    AnyOpenCourse *course = any_window_course(self);
    g_autoptr(AnyLesson) lesson = any_open_course_scenes(course) ? NULL : present_lesson(self);
    if (lesson)
        any_open_course_open(course, lesson, NEW_COURSE);
    any_open_course_set_editing(course, TRUE);
}

ACTION(export)
{
    AnyOpenCourse *course = any_window_course(self);
    AnyPage *page = any_window_page(self, NULL);
    const AnyLesson *scene = any_open_course_scene(course);
    g_autoptr(AnyLesson) shown =
        scene && page == any_window_page(self, any_lesson_page_ids[scene->page])
            ? any_page_get_lesson(page)
            : NULL;
    if (!shown) {
        any_page_call(page, export);
        return;
    }
    any_lesson_set_text(&shown->title, scene->title);
    any_lesson_set_text(&shown->caption, scene->caption);
    any_export_lesson(self, g_steal_pointer(&shown),
                      any_lesson_copy_all(any_open_course_scenes(course)));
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
    if (any_window_is_presenting(self))
        any_window_toast(self, any_open_course_scene(any_window_course(self))
                                   ? _("N and P change the scene · ← and → step · Esc leaves")
                                   : _("Space plays · ← and → step · Esc leaves"));
}

ACTION(show_page)
{
    GtkWidget *page = GTK_WIDGET(any_window_page(self, "explore"));
    for (int i = 0; page && i < g_variant_get_int32(parameter); i++)
        page = gtk_widget_get_next_sibling(page);
    if (page)
        any_window_show_page(self, ANY_PAGE(page));
}

ACTION(take_step)
{
    const AnyRunPicture *scene =
        any_run_page_picture(ANY_RUN_PAGE(any_window_page(self, "explore")));
    any_lab_page_take(ANY_LAB_PAGE(any_window_page(self, "estimators")),
                      &any_runs_step(scene->runs, 0, any_nearer_step(scene->position))->diagram,
                      (const char *const *)scene->runs->list->labels);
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
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), "save-lesson")),
        ANY_PAGE_GET_CLASS(any_window_page(self, NULL))->get_lesson ||
            any_open_course_scene(any_window_course(self)));
}
