#include "app/benchmark/bench-page.h"

#include "app/benchmark/bench-form.h"
#include "app/services/background-save.h"
#include "app/services/background-work.h"
#include "app/services/dialogs.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/error-line.h"
#include "app/widgets/export-dialog.h"
#include "base/duration-text.h"
#include "base/machine-limits.h"
#include "benchmark/presets.h"
#include "benchmark/runner.h"
#include "course/scene-kinds/benchmark-scene.h"
#include "draw/chart/result-chart.h"
#include "export/result-export.h"

#define TICK_MILLISECONDS 100
#define FIRST_LOOK_LISTS 40 /* run by themselves when the page is first shown */

struct _AnyBenchPage {
    AnyPage parent;
    GtkDropDown *preset;
    GtkButton *run;
    GtkWidget *save;
    GtkToggleButton *log_scale, *form_toggle;
    GtkProgressBar *progress;
    AnyErrorLine *problem;
    AnyBenchForm *form;
    AnyCanvas *canvas;

    AnyFinishedLists *finished; /* of the present or latest run */
    GCancellable *running, *summarising;
    guint timer;
    gint64 start_time;
    guint lists_at_start;       /* that a run had when it was resumed */
    gboolean is_setting_preset; /* the code, not the user, is changing the drop-down */
    AnyResult *result;
    AnyChart *chart;
};

G_DEFINE_FINAL_TYPE(AnyBenchPage, any_bench_page, any_page_get_type())

static void paint(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyBenchPage *self = data;
    if (self->chart) {
        any_chart_paint(painter, width, height, self->chart);
        return;
    }
    any_paint_box(painter, (AnyRect){0, 0, width, height}, 0, painter->theme->card);
}

static void refresh_chart(AnyBenchPage *self)
{
    if (self->chart)
        self->chart->y.log = gtk_toggle_button_get_active(self->log_scale);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

/* Takes ownership of @result. */
static void show_result(AnyBenchPage *self, AnyResult *result)
{
    AnyChart *chart = any_result_chart_new(result);
    if (self->chart && !any_plan_difference(&result->plan, &self->result->plan)) {
        chart->hidden = self->chart->hidden;
        chart->has_pointer = self->chart->has_pointer;
        chart->pointer = self->chart->pointer;
    }
    g_clear_pointer(&self->chart, any_chart_free);
    g_clear_pointer(&self->result, any_result_unref);
    self->chart = chart;
    self->result = result;
    gtk_widget_set_sensitive(self->save, TRUE);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   chart->title, -1);
    refresh_chart(self);
}

static gpointer summarise(gpointer finished, const AnyStop *stop, GError **error)
{
    return any_result_summarise(finished, stop, error);
}

static void on_summarised(gpointer self, gpointer finished G_GNUC_UNUSED, gpointer result,
                          const GError *error G_GNUC_UNUSED)
{
    show_result(self, result);
}

static void start_summary(AnyBenchPage *self)
{
    static const AnyWork work = {
        .run = summarise,
        .done = on_summarised,
        .free_input = (GDestroyNotify)any_finished_lists_unref,
        .free_result = (GDestroyNotify)any_result_unref,
    };
    any_work_start(&self->summarising, &work, any_finished_lists_ref(self->finished), self);
}

/* The caller frees it. */
static char *describe_time(const AnyBenchPage *self, guint done, guint total)
{
    const double elapsed = (double)(g_get_monotonic_time() - self->start_time) / G_USEC_PER_SEC;
    if (self->running)
        return any_describe_time_left(done - self->lists_at_start, total - self->lists_at_start,
                                      elapsed);
    if (done < total)
        return g_strdup(_("stopped"));
    return any_describe_duration(elapsed);
}

static void show_progress(AnyBenchPage *self)
{
    const guint done = any_finished_lists_count(self->finished);
    const guint total = any_finished_lists_plan(self->finished)->lists;
    g_autofree char *time = describe_time(self, done, total);
    g_autofree char *text = g_strdup_printf(_("%u of %u lists, %s"), done, total, time);
    gtk_progress_bar_set_fraction(self->progress, (double)done / total);
    gtk_progress_bar_set_text(self->progress, text);
}

/* A new summary waits for a tenth more lists, so summaries never take much of the run's time. */
static gboolean is_summary_due(const AnyBenchPage *self)
{
    const AnyPlan *plan = any_finished_lists_plan(self->finished);
    guint plotted = 0;
    if (self->result && !any_plan_difference(&self->result->plan, plan))
        plotted = self->result->lists;
    return any_finished_lists_count(self->finished) > plotted + plotted / 10;
}

static gboolean on_tick(gpointer data)
{
    AnyBenchPage *self = data;
    if (!any_button_is_held(self))
        show_progress(self);
    if (!self->summarising && is_summary_due(self))
        start_summary(self);
    return G_SOURCE_CONTINUE;
}

static void show_running(AnyBenchPage *self)
{
    const char *style = self->running ? "destructive-action" : "suggested-action";
    gtk_button_set_label(self->run, self->running ? _("Stop") : _("Run"));
    gtk_widget_set_css_classes(GTK_WIDGET(self->run), (const char *[]){"text-button", style, NULL});
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->running)
        self->timer = g_timeout_add(TICK_MILLISECONDS, on_tick, self);
}

static void end_run(AnyBenchPage *self)
{
    any_work_cancel(&self->running);
    show_running(self);
    show_progress(self);
    if (any_finished_lists_count(self->finished) > 0)
        start_summary(self);
}

static gpointer run_lists(gpointer finished, const AnyStop *stop, GError **error)
{
    any_runner_run(finished, ANY_ALL_LISTS, NULL, any_machine_cores(), stop->data, NULL, NULL,
                   error);
    return NULL;
}

static void on_ran(gpointer self, gpointer finished G_GNUC_UNUSED, gpointer result G_GNUC_UNUSED,
                   const GError *error)
{
    any_error_line_set(ANY_BENCH_PAGE(self)->problem, error, NULL);
    end_run(self);
}

static const AnyWork RUN = {
    .run = run_lists,
    .done = on_ran,
    .free_input = (GDestroyNotify)any_finished_lists_unref,
};

static gboolean has_unfinished_run_of(const AnyBenchPage *self, const AnyPlan *plan)
{
    if (!self->finished || any_plan_difference(plan, any_finished_lists_plan(self->finished)))
        return FALSE;
    return any_finished_lists_count(self->finished) < plan->lists;
}

/* A stopped run of the same plan goes on. Its threads may not have ended yet, so its lists are
 * copied. */
static void start_run(AnyBenchPage *self, const AnyPlan *plan)
{
    AnyFinishedLists *finished = any_finished_lists_new(plan);
    if (has_unfinished_run_of(self, plan)) {
        for (guint i = 0; i < plan->lists; i++) {
            GBytes *record = any_finished_lists_get(self->finished, i);
            if (record)
                any_finished_lists_put(finished, i, g_bytes_ref(record));
        }
    }
    g_clear_pointer(&self->finished, any_finished_lists_unref);
    self->finished = finished;
    self->start_time = g_get_monotonic_time();
    self->lists_at_start = any_finished_lists_count(finished);
    any_work_cancel(&self->summarising);
    any_work_start(&self->running, &RUN, any_finished_lists_ref(finished), self);
    show_running(self);
}

static gboolean read_plan(AnyBenchPage *self, AnyPlan *plan)
{
    g_autoptr(GError) error = NULL;
    const gboolean valid = any_bench_form_read(self->form, plan, &error);
    any_error_line_set(self->problem, error, NULL);
    return valid;
}

static void toggle_run(AnyBenchPage *self)
{
    AnyPlan plan;
    if (self->running)
        end_run(self);
    else if (read_plan(self, &plan))
        start_run(self, &plan);
}

static guint count_presets(void)
{
    guint count = 0;
    while (any_presets[count].id)
        count++;
    return count;
}

/* The rows of the drop-down are the presets, and last the user's own settings. */
static guint row_of_plan(const AnyPlan *plan)
{
    const AnyPreset *preset = any_preset_of(plan);
    if (preset && any_preset_matches(preset, plan))
        return preset - any_presets;
    return count_presets();
}

static void on_form_changed(AnyBenchPage *self)
{
    AnyPlan plan;
    guint row = count_presets();
    if (read_plan(self, &plan))
        row = row_of_plan(&plan);
    self->is_setting_preset = TRUE;
    gtk_drop_down_set_selected(self->preset, row);
    self->is_setting_preset = FALSE;
}

static void on_preset_chosen(AnyBenchPage *self)
{
    if (self->is_setting_preset)
        return;
    const AnyPreset *preset = &any_presets[gtk_drop_down_get_selected(self->preset)];
    if (!preset->id) {
        gtk_toggle_button_set_active(self->form_toggle, TRUE);
        return;
    }
    const AnyPlan plan = any_preset_plan(preset);
    any_bench_form_show(self->form, &plan);
    any_error_line_set(self->problem, NULL, NULL);
}

static void on_mapped(AnyBenchPage *self)
{
    AnyPlan plan;
    if (self->finished || self->result)
        return;
    if (!read_plan(self, &plan))
        return;
    plan.lists = FIRST_LOOK_LISTS;
    start_run(self, &plan);
}

void any_bench_page_open(AnyBenchPage *self, const AnyResult *result)
{
    any_work_cancel(&self->running);
    any_work_cancel(&self->summarising);
    g_clear_pointer(&self->finished, any_finished_lists_unref);
    show_running(self);
    gtk_progress_bar_set_fraction(self->progress, 0);
    gtk_progress_bar_set_text(self->progress, "");
    any_bench_form_show(self->form, &result->plan);
    on_form_changed(self);
    show_result(self, any_result_ref(result));
}

const AnyResult *any_bench_page_result(AnyBenchPage *self)
{
    return self->result;
}

void any_bench_page_save(AnyBenchPage *self, const char *path)
{
    any_save_in_thread(self, path, (AnySaveFunc)any_result_export_file,
                       any_result_ref(self->result), (GDestroyNotify)any_result_unref);
}

static void on_save(AnyBenchPage *self)
{
    any_choose_file(self, GTK_FILE_CHOOSER_ACTION_SAVE, _("Save the Result as .json, .csv or .txt"),
                    "result.json", (AnyPathFunc)any_bench_page_save);
}

static void on_copy_command(AnyBenchPage *self)
{
    AnyPlan plan;
    if (!read_plan(self, &plan))
        return;
    g_autofree char *command = any_plan_command(&plan);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), command);
    any_toast(self, "%s", _("Copied the command"));
}

static void on_motion(AnyBenchPage *self, double x, double y)
{
    if (!self->chart)
        return;
    if (self->chart->has_pointer && self->chart->pointer.x == x && self->chart->pointer.y == y)
        return;
    self->chart->has_pointer = TRUE;
    self->chart->pointer = (AnyXY){x, y};
    const gboolean on_legend = any_painter_find_spot(any_canvas_painter(self->canvas),
                                                     ANY_SPOT_LEGEND, (AnyXY){x, y}) != NULL;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self->canvas), on_legend ? "pointer" : NULL);
    refresh_chart(self);
}

static void on_leave(AnyBenchPage *self)
{
    if (self->chart)
        self->chart->has_pointer = FALSE;
    refresh_chart(self);
}

static void on_pressed(AnyBenchPage *self, int presses G_GNUC_UNUSED, double x, double y)
{
    const AnySpot *entry =
        any_painter_find_spot(any_canvas_painter(self->canvas), ANY_SPOT_LEGEND, (AnyXY){x, y});
    if (entry)
        self->chart->hidden ^= G_GUINT64_CONSTANT(1) << entry->id;
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    refresh_chart(self);
}

static AnyCanvas *get_canvas(AnyPage *page)
{
    return ANY_BENCH_PAGE(page)->canvas;
}

static gboolean press_key(AnyPage *page, guint key, GdkModifierType modifiers G_GNUC_UNUSED)
{
    AnyBenchPage *self = ANY_BENCH_PAGE(page);
    if (key != GDK_KEY_space || !gtk_widget_is_focus(GTK_WIDGET(self->canvas)))
        return FALSE;
    toggle_run(self);
    return TRUE;
}

static AnyScene *get_scene(AnyPage *page)
{
    const AnyResult *result = ANY_BENCH_PAGE(page)->result;
    return result ? any_benchmark_scene_new(&result->plan) : NULL;
}

static void open_scene(AnyPage *page, const AnyScene *scene)
{
    AnyBenchPage *self = ANY_BENCH_PAGE(page);
    const AnyPlan plan = any_benchmark_scene_plan(scene);
    gtk_toggle_button_set_active(self->form_toggle, FALSE);
    any_bench_form_show(self->form, &plan);
    on_form_changed(self);
    start_run(self, &plan);
}

static void export(AnyPage *page)
{
    const AnyBenchPage *self = ANY_BENCH_PAGE(page);
    if (!self->result) {
        any_toast(page, "%s", _("There is no result to export yet"));
        return;
    }
    AnyChart *chart = any_result_chart_new(self->result);
    chart->hidden = self->chart->hidden;
    chart->y.log = self->chart->y.log;
    any_export_dialog_present_chart(GTK_WIDGET(page), chart);
}

static void dispose(GObject *object)
{
    AnyBenchPage *self = ANY_BENCH_PAGE(object);
    any_work_cancel(&self->running);
    any_work_cancel(&self->summarising);
    g_clear_handle_id(&self->timer, g_source_remove);
    G_OBJECT_CLASS(any_bench_page_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    AnyBenchPage *self = ANY_BENCH_PAGE(object);
    g_clear_pointer(&self->finished, any_finished_lists_unref);
    g_clear_pointer(&self->result, any_result_unref);
    g_clear_pointer(&self->chart, any_chart_free);
    G_OBJECT_CLASS(any_bench_page_parent_class)->finalize(object);
}

static void any_bench_page_class_init(AnyBenchPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    ANY_PAGE_CLASS(class)->get_canvas = get_canvas;
    ANY_PAGE_CLASS(class)->press_key = press_key;
    ANY_PAGE_CLASS(class)->get_scene = get_scene;
    ANY_PAGE_CLASS(class)->open_scene = open_scene;
    ANY_PAGE_CLASS(class)->export = export;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("benchmark/bench-page.ui"));
    ANY_BIND(AnyBenchPage, preset);
    ANY_BIND(AnyBenchPage, run);
    ANY_BIND(AnyBenchPage, save);
    ANY_BIND(AnyBenchPage, log_scale);
    ANY_BIND(AnyBenchPage, form_toggle);
    ANY_BIND(AnyBenchPage, progress);
    ANY_BIND(AnyBenchPage, problem);
    ANY_BIND(AnyBenchPage, form);
    ANY_BIND(AnyBenchPage, canvas);
    ANY_BIND_CALLBACK(on_preset_chosen);
    ANY_BIND_CALLBACK(toggle_run);
    ANY_BIND_CALLBACK(refresh_chart);
    ANY_BIND_CALLBACK(on_save);
    ANY_BIND_CALLBACK(on_copy_command);
    ANY_BIND_CALLBACK(on_form_changed);
    ANY_BIND_CALLBACK(on_motion);
    ANY_BIND_CALLBACK(on_leave);
    ANY_BIND_CALLBACK(on_pressed);
}

static void any_bench_page_init(AnyBenchPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (const AnyPreset *preset = any_presets; preset->id; preset++)
        gtk_string_list_append(names, _(preset->name));
    gtk_string_list_append(names, _("Your own settings"));
    gtk_drop_down_set_model(self->preset, G_LIST_MODEL(names));
    gtk_drop_down_set_selected(self->preset, any_preset_find("figure-6", NULL) - any_presets);
    gtk_widget_set_sensitive(self->save, FALSE);
    any_canvas_set_paint(self->canvas, paint, self);
    show_running(self);
    g_signal_connect(self, "map", G_CALLBACK(on_mapped), NULL);
}
