#include "app/explore/playback-bar.h"

#include "app/services/widget-helpers.h"
#include "draw/paint/theme.h"
#include "view-model/runs.h"

#include <math.h>

#define SECONDS_A_STEP 1.6   /* at speed 1, rest included */
#define SECONDS_TO_STEP 0.9  /* for one step by hand */
#define FASTEST_ANIMATED 7.0 /* steps a second */
#define SECONDS_A_LINE 2.2   /* at rest, at speed 1 */
#define WHOLE_RUN_SECONDS 10
/* A new run gets the slowest speed, from 1 up, that ends it in this time. */
#define PATIENT_SECONDS 75

/* 0 stands for the whole run in WHOLE_RUN_SECONDS. */
static const double SPEEDS[] = {0.25, 0.5, 1, 2, 4, 10, 30, 100, 0};
#define NORMAL_SPEED 2

struct _AnyPlaybackBar {
    GtkBox parent;
    GtkButton *play;
    GtkRange *slider;
    GtkInscription *status;
    GtkDropDown *speed;

    GtkWidget *driver; /* an ancestor */
    guint tick;
    gint64 last_frame;
    guint length;
    double position;
    double clock; /* while playing, in steps */
    guint target; /* otherwise, where the position is heading */
    gboolean playing, halting;

    const AnyLineSteps *(*line_steps)(gpointer owner, guint k); /* nullable */
    gpointer owner;
    gboolean by_lines;
    double line_step;     /* 0 unless a line is shown */
    guint next_line_step; /* where that is heading */
    double lingered;      /* while playing by lines: seconds at rest */
};

G_DEFINE_FINAL_TYPE(AnyPlaybackBar, any_playback_bar, GTK_TYPE_BOX)

static guint moved_signal;

static double steps_a_second(const AnyPlaybackBar *self)
{
    const double speed = SPEEDS[gtk_drop_down_get_selected(self->speed)];
    return speed > 0 ? speed / SECONDS_A_STEP : (double)self->length / WHOLE_RUN_SECONDS;
}

static void move_to(AnyPlaybackBar *self, double position)
{
    self->position = position;
    if (!self->playing || !any_button_is_held(self))
        gtk_range_set_value(self->slider, any_nearer_step(position));
    g_signal_emit(self, moved_signal, 0);
}

static void set_playing(AnyPlaybackBar *self, gboolean playing)
{
    self->playing = playing;
    gtk_button_set_icon_name(self->play, playing ? "media-playback-pause-symbolic"
                                                 : "media-playback-start-symbolic");
}

static void leave_lines(AnyPlaybackBar *self)
{
    self->line_step = self->next_line_step = 0;
}

/* Heads for the next line or the one before. FALSE if there is none. */
static gboolean aim_at_line(AnyPlaybackBar *self, int direction)
{
    const guint k = self->target;
    const AnyLineSteps *line_steps = self->line_steps(self->owner, k);
    const guint count = line_steps->line_steps->len,
                now = self->next_line_step ? self->next_line_step : count;
    if (direction > 0 && self->next_line_step == 0 && any_first_reason(line_steps)) {
        /* The question is already on screen: first, how it was chosen. */
        self->line_step = self->next_line_step = any_first_reason(line_steps);
    } else if (direction > 0 ? now < count : now > 1) {
        self->line_step = now;
        self->next_line_step = now + direction;
    } else if (direction > 0 ? k < self->length : k > 0) {
        self->target += direction;
        self->line_step = self->next_line_step =
            direction > 0 ? 1 : self->line_steps(self->owner, k - 1)->line_steps->len;
    } else {
        return FALSE;
    }
    move_to(self, direction > 0 ? k : self->target);
    return TRUE;
}

static gboolean is_at_rest(const AnyPlaybackBar *self)
{
    return self->position == self->target && self->line_step == self->next_line_step;
}

static gboolean on_frame(GtkWidget *widget, GdkFrameClock *frames, gpointer data)
{
    AnyPlaybackBar *self = data;
    const gint64 now = gdk_frame_clock_get_frame_time(frames);
    const double elapsed =
        self->last_frame ? MIN((double)(now - self->last_frame) / G_USEC_PER_SEC, 0.25) : 0;
    const gboolean animated = any_animations_enabled(widget);
    self->last_frame = now;

    const double pace = steps_a_second(self) * SECONDS_A_STEP;
    if (self->playing && self->by_lines && is_at_rest(self) &&
        (self->lingered += elapsed * pace) >= SECONDS_A_LINE) {
        self->lingered = 0;
        set_playing(self, gtk_widget_get_mapped(widget) && aim_at_line(self, 1));
    }
    const double line_step = self->line_step;
    double position;
    if (self->playing && !self->by_lines) {
        self->clock = MIN(self->clock + elapsed * steps_a_second(self), self->length);
        self->target = self->length;
        position =
            any_paced_position(self->clock, animated && steps_a_second(self) <= FASTEST_ANIMATED);
        if (self->clock == self->length || !gtk_widget_get_mapped(widget)) {
            set_playing(self, FALSE);
            position = self->target = (guint)self->clock;
        }
    } else {
        const double stride = elapsed / SECONDS_TO_STEP * CLAMP(pace, 0.5, 3);
        self->line_step =
            animated ? CLAMP(self->next_line_step, line_step - 2 * stride, line_step + 2 * stride)
                     : self->next_line_step;
        position = animated ? CLAMP(self->target, self->position - stride, self->position + stride)
                            : self->target;
    }
    if (position != self->position || line_step != self->line_step)
        move_to(self, position);
    if (self->playing || !is_at_rest(self))
        return G_SOURCE_CONTINUE;
    self->tick = 0;
    return G_SOURCE_REMOVE;
}

static void start_clock(AnyPlaybackBar *self)
{
    if (self->tick)
        return;
    self->last_frame = 0;
    self->tick = gtk_widget_add_tick_callback(self->driver, on_frame, self, NULL);
}

void any_playback_bar_jump(AnyPlaybackBar *self, guint step)
{
    set_playing(self, FALSE);
    leave_lines(self);
    move_to(self, self->target = MIN(step, self->length));
}

static void step_by_line(AnyPlaybackBar *self, int direction)
{
    if (self->playing && !self->by_lines)
        self->target = any_nearer_step(self->position);
    set_playing(self, FALSE);
    self->line_step = self->next_line_step;
    move_to(self, self->target);
    aim_at_line(self, direction);
    start_clock(self);
}

static void step_by(AnyPlaybackBar *self, int direction)
{
    if (self->by_lines) {
        step_by_line(self, direction);
        return;
    }
    leave_lines(self);
    g_signal_emit(self, moved_signal, 0);
    /* A step under way ends at once, so quick presses are neither lost nor queued. */
    if (!self->playing && self->position != self->target)
        move_to(self, self->target);
    set_playing(self, FALSE);
    self->target = (guint)CLAMP(
        direction > 0 ? floor(self->position) + 1 : ceil(self->position) - 1, 0, self->length);
    start_clock(self);
}

static void step_forward(AnyPlaybackBar *self)
{
    step_by(self, 1);
}

static void step_back(AnyPlaybackBar *self)
{
    step_by(self, -1);
}

static void go_to_start(AnyPlaybackBar *self)
{
    any_playback_bar_jump(self, 0);
}

static void go_to_end(AnyPlaybackBar *self)
{
    any_playback_bar_jump(self, self->length);
}

static void toggle_play(AnyPlaybackBar *self)
{
    if (self->playing) {
        set_playing(self, FALSE);
        self->target = self->by_lines ? self->target : (guint)ceil(self->position);
    } else if (self->halting) {
        step_forward(self);
    } else if (self->length > 0) {
        if (self->position >= self->length)
            any_playback_bar_jump(self, 0);
        if (!self->by_lines)
            leave_lines(self);
        self->lingered = SECONDS_A_LINE;
        /* The first step starts at once, with no rest. */
        self->clock = floor(self->position) + any_mix(ANY_REST_SHARE, 1, fmod(self->position, 1));
        set_playing(self, TRUE);
        start_clock(self);
    }
}

static gboolean on_scrubbed(AnyPlaybackBar *self, GtkScrollType kind G_GNUC_UNUSED, double value)
{
    any_playback_bar_jump(self, (guint)round(MAX(value, 0)));
    return TRUE;
}

void any_playback_bar_set_clock(AnyPlaybackBar *self, GtkWidget *widget)
{
    self->driver = widget;
}

static guint speed_for(guint length)
{
    guint speed = NORMAL_SPEED;
    while (SPEEDS[speed] > 0 && length * SECONDS_A_STEP / SPEEDS[speed] > PATIENT_SECONDS)
        speed++;
    return speed;
}

void any_playback_bar_load(AnyPlaybackBar *self, guint length, guint step)
{
    /* A speed that the user chose stays, unless the run is of another order of length. */
    if (speed_for(length) != speed_for(self->length))
        gtk_drop_down_set_selected(self->speed, speed_for(length));
    self->length = length;
    leave_lines(self);
    gtk_range_set_range(self->slider, 0, MAX(length, 1));
    gtk_widget_set_sensitive(GTK_WIDGET(self->slider), length > 0);
    move_to(self, self->clock = self->target = MIN(step, length));
}

double any_playback_bar_position(AnyPlaybackBar *self)
{
    return self->position;
}

void any_playback_bar_set_lines(AnyPlaybackBar *self,
                                const AnyLineSteps *(*line_steps)(gpointer owner, guint k),
                                gpointer owner)
{
    self->line_steps = line_steps;
    self->owner = owner;
}

void any_playback_bar_go_by_lines(AnyPlaybackBar *self, gboolean by_lines)
{
    if (self->by_lines != by_lines)
        any_playback_bar_jump(self, any_nearer_step(self->position));
    self->by_lines = by_lines;
}

double any_playback_bar_line_step(AnyPlaybackBar *self)
{
    return self->line_step;
}

void any_playback_bar_show_line_step(AnyPlaybackBar *self, guint line_step)
{
    const guint count =
        line_step ? self->line_steps(self->owner, self->target)->line_steps->len : 0;
    self->line_step = self->next_line_step = MIN(line_step, count);
    g_signal_emit(self, moved_signal, 0);
}

void any_playback_bar_set_halting(AnyPlaybackBar *self, gboolean halting)
{
    if (halting && self->playing)
        toggle_play(self);
    self->halting = halting;
}

void any_playback_bar_reserve_status(AnyPlaybackBar *self, const char *text)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self->status), text);
    PangoFontMetrics *metrics =
        pango_context_get_metrics(pango_layout_get_context(layout), NULL, NULL);
    int width;
    pango_layout_get_size(layout, &width, NULL);
    gtk_inscription_set_nat_chars(
        self->status, 2 + width / MAX(pango_font_metrics_get_approximate_char_width(metrics),
                                      pango_font_metrics_get_approximate_digit_width(metrics)));
    pango_font_metrics_unref(metrics);
}

void any_playback_bar_set_status(AnyPlaybackBar *self, const char *text)
{
    gtk_inscription_set_text(self->status, text);
}

gboolean any_playback_bar_press_key(AnyPlaybackBar *self, guint key, GdkModifierType modifiers)
{
    const guint speed = gtk_drop_down_get_selected(self->speed);
    if (key == GDK_KEY_space)
        toggle_play(self);
    else if ((key == GDK_KEY_Right || key == GDK_KEY_Left) && modifiers & GDK_SHIFT_MASK &&
             self->line_steps)
        step_by_line(self, key == GDK_KEY_Right ? 1 : -1);
    else if (key == GDK_KEY_Right || key == GDK_KEY_Page_Down)
        step_forward(self);
    else if (key == GDK_KEY_Left || key == GDK_KEY_Page_Up)
        step_back(self);
    else if (key == GDK_KEY_Home)
        go_to_start(self);
    else if (key == GDK_KEY_End)
        go_to_end(self);
    else if (key == GDK_KEY_bracketleft || key == GDK_KEY_bracketright)
        gtk_drop_down_set_selected(self->speed, key == GDK_KEY_bracketleft
                                                    ? MAX(speed, 1) - 1
                                                    : MIN(speed + 1, G_N_ELEMENTS(SPEEDS) - 1));
    else
        return FALSE;
    return TRUE;
}

static void unroot(GtkWidget *widget)
{
    AnyPlaybackBar *self = ANY_PLAYBACK_BAR(widget);
    if (self->tick)
        gtk_widget_remove_tick_callback(self->driver, self->tick);
    self->tick = 0;
    GTK_WIDGET_CLASS(any_playback_bar_parent_class)->unroot(widget);
}

static void any_playback_bar_class_init(AnyPlaybackBarClass *class)
{
    GTK_WIDGET_CLASS(class)->unroot = unroot;
    moved_signal = any_signal_new(class, "moved", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/playback-bar.ui"));
    ANY_BIND(AnyPlaybackBar, play);
    ANY_BIND(AnyPlaybackBar, slider);
    ANY_BIND(AnyPlaybackBar, status);
    ANY_BIND(AnyPlaybackBar, speed);
    ANY_BIND_CALLBACK(go_to_start);
    ANY_BIND_CALLBACK(step_back);
    ANY_BIND_CALLBACK(toggle_play);
    ANY_BIND_CALLBACK(step_forward);
    ANY_BIND_CALLBACK(go_to_end);
    ANY_BIND_CALLBACK(on_scrubbed);
}

static void any_playback_bar_init(AnyPlaybackBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(SPEEDS); i++)
        gtk_string_list_take(names, SPEEDS[i] > 0
                                        ? g_strdup_printf("%g×", SPEEDS[i])
                                        : g_strdup_printf(_("In %d s"), WHOLE_RUN_SECONDS));
    gtk_drop_down_set_model(self->speed, G_LIST_MODEL(names));
    gtk_drop_down_set_selected(self->speed, NORMAL_SPEED);
    gtk_range_set_increments(self->slider, 1, 1);
}
