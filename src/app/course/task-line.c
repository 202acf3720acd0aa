#include "app/course/task-line.h"

#include "app/services/widget-helpers.h"

struct _AnyTaskLine {
    GtkBox parent;
    GtkLabel *prompt, *feedback;
    AnyScene *scene;
    AnyExercise *exercise;
    AnyExerciseProgress progress;
};

G_DEFINE_FINAL_TYPE(AnyTaskLine, any_task_line, GTK_TYPE_BOX)

static guint renewed_signal;

static void start_exercise(AnyTaskLine *self)
{
    g_clear_pointer(&self->exercise, any_exercise_free);
    self->progress = (AnyExerciseProgress){0};
    if (self->scene) {
        self->exercise = any_exercise_new(self->scene, g_random_int_range(0, G_MAXINT32));
        gtk_label_set_text(self->prompt, self->exercise->prompt);
    }
    gtk_label_set_text(self->feedback,
                       _("By keyboard: ↑ and ↓ point at an item, and Enter picks it."));
    gtk_widget_set_css_classes(GTK_WIDGET(self->feedback), (const char *[]){"dim-label", NULL});
    gtk_widget_set_visible(GTK_WIDGET(self), self->scene != NULL);
}

void any_task_line_set(AnyTaskLine *self, const AnyScene *scene)
{
    g_clear_pointer(&self->scene, any_scene_free);
    if (scene && scene->task)
        self->scene = any_scene_copy(scene);
    start_exercise(self);
}

static void renew(AnyTaskLine *self)
{
    start_exercise(self);
    g_signal_emit(self, renewed_signal, 0);
}

const AnyExercise *any_task_line_exercise(AnyTaskLine *self)
{
    return self->exercise;
}

void any_task_line_try(AnyTaskLine *self, AnyPair guess)
{
    gboolean is_right;
    g_autofree char *feedback = any_exercise_try(self->exercise, &self->progress, guess, &is_right);
    gtk_label_set_text(self->feedback, feedback);
    gtk_widget_set_css_classes(GTK_WIDGET(self->feedback),
                               (const char *[]){is_right ? "success" : "error", NULL});
}

static void finalize(GObject *object)
{
    AnyTaskLine *self = ANY_TASK_LINE(object);
    g_clear_pointer(&self->scene, any_scene_free);
    g_clear_pointer(&self->exercise, any_exercise_free);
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
}
