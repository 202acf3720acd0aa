#include "app/course/task-line.h"

#include "app/services/widget-helpers.h"

struct _AnyTaskLine {
    GtkBox parent;
    GtkLabel *prompt, *feedback;
    AnyLesson *scene;
    AnyPuzzle *puzzle;
    GHashTable *found; /* the right tries so far */
};

G_DEFINE_FINAL_TYPE(AnyTaskLine, any_task_line, GTK_TYPE_BOX)

static guint renewed_signal;

static void set_puzzle(AnyTaskLine *self)
{
    g_clear_pointer(&self->puzzle, any_puzzle_free);
    g_hash_table_remove_all(self->found);
    if (self->scene) {
        self->puzzle = any_puzzle_new(self->scene, g_random_int_range(0, G_MAXINT32));
        gtk_label_set_text(self->prompt, self->puzzle->prompt);
    }
    gtk_label_set_text(self->feedback,
                       _("By keyboard: ↑ and ↓ point at an item, and Enter picks it."));
    gtk_widget_set_css_classes(GTK_WIDGET(self->feedback), (const char *[]){"dim-label", NULL});
    gtk_widget_set_visible(GTK_WIDGET(self), self->scene != NULL);
}

void any_task_line_set(AnyTaskLine *self, const AnyLesson *scene)
{
    any_lesson_free(self->scene);
    self->scene = scene && scene->task ? any_lesson_copy(scene) : NULL;
    set_puzzle(self);
}

static void renew(AnyTaskLine *self)
{
    set_puzzle(self);
    g_signal_emit(self, renewed_signal, 0);
}

const AnyPuzzle *any_task_line_puzzle(AnyTaskLine *self)
{
    return self->puzzle;
}

void any_task_line_try(AnyTaskLine *self, AnyPair guess)
{
    gboolean is_right;
    g_autofree char *words = any_puzzle_grade(self->puzzle, guess, &is_right);
    if (is_right)
        g_hash_table_add(self->found, GUINT_TO_POINTER(1U << guess.first | 1U << guess.second));
    const guint found = g_hash_table_size(self->found);
    g_autofree char *count = found >= self->puzzle->needed
                                 ? g_strdup(_("Solved!"))
                                 : g_strdup_printf("(%u/%u)", found, self->puzzle->needed);
    g_autofree char *text = g_strjoin(" ", words, is_right ? count : NULL, NULL);
    gtk_label_set_text(self->feedback, text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->feedback),
                               (const char *[]){is_right ? "success" : "error", NULL});
}

static void finalize(GObject *object)
{
    AnyTaskLine *self = ANY_TASK_LINE(object);
    any_lesson_free(self->scene);
    g_clear_pointer(&self->puzzle, any_puzzle_free);
    g_hash_table_unref(self->found);
    G_OBJECT_CLASS(any_task_line_parent_class)->finalize(object);
}

static void any_task_line_class_init(AnyTaskLineClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    renewed_signal = any_signal_new(class, "renewed", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("course/task-line.ui"));
    ANY_BIND(AnyTaskLine, prompt);
    ANY_BIND(AnyTaskLine, feedback);
    ANY_BIND_CALLBACK(renew);
}

static void any_task_line_init(AnyTaskLine *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->found = g_hash_table_new(NULL, NULL);
}
