#include "app/explore/playback-bar.h"

#include "app/services/widget-helpers.h"
#include "draw/paint/theme.h"
#include "view-model/runs.h"

#include <math.h>

/* These three times are those of speed 1. */
#define SECONDS_PER_STEP 1.6        /* while playing, with the rest before the step */
#define SECONDS_PER_MANUAL_STEP 0.9 /* for a step that a button or a key asks for */
#define SECONDS_PER_LINE 2.2        /* how long a line step rests, while playing by lines */

/* The animation of a manual step follows the chosen speed only between these two. */
#define MIN_MANUAL_SPEED 0.5
#define MAX_MANUAL_SPEED 3
#define LINE_STEP_SPEEDUP 2 /* a line step is animated this much faster than a step */

#define MAX_ANIMATED_STEPS_PER_SECOND 7.0
#define MAX_FRAME_SECONDS 0.25 /* a frame that is very late does not make the run leap ahead */

#define SPARE_STATUS_CHARACTERS 2

/* The rows of the speed drop-down. The last plays a run of any length in WHOLE_RUN_SECONDS. */
#define WHOLE_RUN_SECONDS 10
#define WHOLE_RUN_SPEED 0
static const double SPEEDS[] = {0.25, 0.5, 1, 2, 4, 10, 30, 100, WHOLE_RUN_SPEED};
#define NORMAL_SPEED_ROW 2 /* where SPEEDS has 1 */

typedef enum {
    BACK,
    FORWARD,
} Direction;

struct _AnyPlaybackBar {
    GtkBox parent;
    GtkButton *play_button;
    GtkRange *slider;
    GtkInscription *status;
    GtkDropDown *speed;

    GtkWidget *clock_widget; /* the ancestor whose frames call on_frame() */
    guint tick_id;           /* 0 while nothing moves */
    gint64 last_frame_time;  /* in microseconds; 0 before the first frame */

    guint length;      /* of the run, in steps */
    double position;   /* see any_playback_bar_position() */
    guint target_step; /* where the position is heading */
    double play_time;  /* while playing by steps: a steady time, counted in steps */
    gboolean is_playing;
    gboolean plays_single_step;

    AnyLineStepsFunc get_line_steps; /* nullable */
    gpointer owner;
    gboolean by_lines;
    double line_step;       /* see any_playback_bar_line_step() */
    guint target_line_step; /* where line_step is heading */
    double seconds_on_line; /* while playing by lines: the time at rest, scaled to speed 1 */
};

G_DEFINE_FINAL_TYPE(AnyPlaybackBar, any_playback_bar, GTK_TYPE_BOX)

static guint position_changed_signal;

/* Speed. */

static double steps_per_second(const AnyPlaybackBar *self)
{
    const double speed = SPEEDS[gtk_drop_down_get_selected(self->speed)];
    if (speed == WHOLE_RUN_SPEED)
        return (double)self->length / WHOLE_RUN_SECONDS;
    return speed / SECONDS_PER_STEP;
}

/* The chosen speed as a multiple of speed 1, even if it is WHOLE_RUN_SPEED. */
static double speed_factor(const AnyPlaybackBar *self)
{
    return steps_per_second(self) * SECONDS_PER_STEP;
}

static guint default_speed_row(guint length)
{
    guint row = NORMAL_SPEED_ROW;
    while (SPEEDS[row] != WHOLE_RUN_SPEED &&
           length * SECONDS_PER_STEP / SPEEDS[row] > ANY_MAX_PLAY_SECONDS)
        row++;
    return row;
}

static void slow_down(AnyPlaybackBar *self)
{
    const guint row = gtk_drop_down_get_selected(self->speed);
    if (row > 0)
        gtk_drop_down_set_selected(self->speed, row - 1);
}

static void speed_up(AnyPlaybackBar *self)
{
    const guint row = gtk_drop_down_get_selected(self->speed);
    if (row + 1 < G_N_ELEMENTS(SPEEDS))
        gtk_drop_down_set_selected(self->speed, row + 1);
}

/* Position. */

static void move_to(AnyPlaybackBar *self, double position)
{
    self->position = position;
    /* A slider that moves by itself would cancel a click that is under way. */
    if (!self->is_playing || !any_button_is_held(self))
        gtk_range_set_value(self->slider, any_nearer_step(position));
    g_signal_emit(self, position_changed_signal, 0);
}

static void set_playing(AnyPlaybackBar *self, gboolean is_playing)
{
    self->is_playing = is_playing;
    gtk_button_set_icon_name(self->play_button, is_playing ? "media-playback-pause-symbolic"
                                                           : "media-playback-start-symbolic");
}

static gboolean is_at_rest(const AnyPlaybackBar *self)
{
    return self->position == self->target_step && self->line_step == self->target_line_step;
}

/* Line steps. */

static guint count_line_steps(const AnyPlaybackBar *self, guint step)
{
    const AnyLineSteps *line_steps = self->get_line_steps(self->owner, step);
    return line_steps->line_steps->len;
}

/* Sets the line step with no animation. */
static void set_line_step(AnyPlaybackBar *self, guint line_step)
{
    self->line_step = line_step;
    self->target_line_step = line_step;
}

static void hide_line_step(AnyPlaybackBar *self)
{
    set_line_step(self, 0);
}

/* A step that shows no line step looks like its last one, the question. */
static guint current_line_step(const AnyPlaybackBar *self)
{
    if (self->target_line_step == 0)
        return count_line_steps(self, self->target_step);
    return self->target_line_step;
}

/* Starts to move to the next line step. Returns FALSE at the end of the run. */
static gboolean target_next_line(AnyPlaybackBar *self)
{
    const guint step = self->target_step;
    const guint current = current_line_step(self);
    const guint first_reason = any_first_reason(self->get_line_steps(self->owner, step));
    if (self->target_line_step == 0 && first_reason != 0) {
        /* The question is already on screen, so begin with how it was chosen. */
        set_line_step(self, first_reason);
    } else if (current < count_line_steps(self, step)) {
        self->line_step = current;
        self->target_line_step = current + 1;
    } else if (step < self->length) {
        self->target_step = step + 1;
        set_line_step(self, 1);
    } else {
        return FALSE;
    }
    move_to(self, step);
    return TRUE;
}

/* Starts to move to the previous line step, if there is one. One that belongs to the previous step
 * is shown at once. */
static void target_previous_line(AnyPlaybackBar *self)
{
    const guint current = current_line_step(self);
    if (current > 1) {
        self->line_step = current;
        self->target_line_step = current - 1;
    } else if (self->target_step > 0) {
        self->target_step--;
        set_line_step(self, count_line_steps(self, self->target_step));
    } else {
        return;
    }
    move_to(self, self->target_step);
}

/* Animation. Here @elapsed is the time since the last frame, in seconds. */

static double take_elapsed_seconds(AnyPlaybackBar *self, GdkFrameClock *clock)
{
    const gint64 before = self->last_frame_time;
    self->last_frame_time = gdk_frame_clock_get_frame_time(clock);
    if (before == 0)
        return 0;
    const double elapsed = (double)(self->last_frame_time - before) / G_USEC_PER_SEC;
    return MIN(elapsed, MAX_FRAME_SECONDS);
}

/* Goes on to the next line step once this one has rested long enough. */
static void play_by_lines(AnyPlaybackBar *self, double elapsed)
{
    if (!is_at_rest(self))
        return;
    self->seconds_on_line += elapsed * speed_factor(self);
    if (self->seconds_on_line < SECONDS_PER_LINE)
        return;
    self->seconds_on_line = 0;
    gboolean plays_on = FALSE;
    if (gtk_widget_get_mapped(self->clock_widget))
        plays_on = target_next_line(self);
    set_playing(self, plays_on);
}

static void play_by_steps(AnyPlaybackBar *self, double elapsed)
{
    const double rate = steps_per_second(self);
    self->play_time = MIN(self->play_time + elapsed * rate, self->length);
    double position;
    if (self->play_time == self->length || !gtk_widget_get_mapped(self->clock_widget)) {
        set_playing(self, FALSE);
        self->target_step = (guint)self->play_time;
        position = self->target_step;
    } else {
        const gboolean is_animated =
            any_animations_enabled(self->clock_widget) && rate <= MAX_ANIMATED_STEPS_PER_SECOND;
        self->target_step = self->length;
        position = any_paced_position(self->play_time, is_animated);
    }
    if (position != self->position)
        move_to(self, position);
}

/* Returns @value, moved towards @target by at most @distance. */
static double approach(double value, double target, double distance)
{
    return CLAMP(target, value - distance, value + distance);
}

static void approach_targets(AnyPlaybackBar *self, double elapsed)
{
    double position = self->target_step;
    double line_step = self->target_line_step;
    if (any_animations_enabled(self->clock_widget)) {
        const double factor = speed_factor(self);
        const double distance =
            elapsed / SECONDS_PER_MANUAL_STEP * CLAMP(factor, MIN_MANUAL_SPEED, MAX_MANUAL_SPEED);
        position = approach(self->position, self->target_step, distance);
        line_step = approach(self->line_step, self->target_line_step, LINE_STEP_SPEEDUP * distance);
    }
    if (position == self->position && line_step == self->line_step)
        return;
    self->line_step = line_step;
    move_to(self, position);
}

static gboolean on_frame(GtkWidget *widget G_GNUC_UNUSED, GdkFrameClock *clock, gpointer data)
{
    AnyPlaybackBar *self = data;
    const double elapsed = take_elapsed_seconds(self, clock);
    if (self->is_playing && self->by_lines)
        play_by_lines(self, elapsed);
    if (self->is_playing && !self->by_lines)
        play_by_steps(self, elapsed);
    else
        approach_targets(self, elapsed);

    if (self->is_playing || !is_at_rest(self))
        return G_SOURCE_CONTINUE;
    self->tick_id = 0;
    return G_SOURCE_REMOVE;
}

static void start_animating(AnyPlaybackBar *self)
{
    if (self->tick_id)
        return;
    self->last_frame_time = 0;
    self->tick_id = gtk_widget_add_tick_callback(self->clock_widget, on_frame, self, NULL);
}

/* Commands. */

void any_playback_bar_jump(AnyPlaybackBar *self, guint step)
{
    set_playing(self, FALSE);
    hide_line_step(self);
    self->target_step = MIN(step, self->length);
    move_to(self, self->target_step);
}

static void move_one_line(AnyPlaybackBar *self, Direction direction)
{
    if (self->is_playing && !self->by_lines)
        self->target_step = any_nearer_step(self->position);
    set_playing(self, FALSE);
    /* An animation that is under way ends at once. */
    self->line_step = self->target_line_step;
    move_to(self, self->target_step);
    if (direction == FORWARD)
        target_next_line(self);
    else
        target_previous_line(self);
    start_animating(self);
}

static void move_one_step(AnyPlaybackBar *self, Direction direction)
{
    hide_line_step(self);
    g_signal_emit(self, position_changed_signal, 0);
    /* A step under way ends at once, so quick presses are neither lost nor queued. */
    if (!self->is_playing && self->position != self->target_step)
        move_to(self, self->target_step);
    set_playing(self, FALSE);
    const double step = direction == FORWARD ? floor(self->position) + 1 : ceil(self->position) - 1;
    self->target_step = (guint)CLAMP(step, 0, self->length);
    start_animating(self);
}

static void move_one(AnyPlaybackBar *self, Direction direction, gboolean by_line)
{
    if (by_line)
        move_one_line(self, direction);
    else
        move_one_step(self, direction);
}

static void step_forward(AnyPlaybackBar *self)
{
    move_one(self, FORWARD, self->by_lines);
}

static void step_back(AnyPlaybackBar *self)
{
    move_one(self, BACK, self->by_lines);
}

static void go_to_start(AnyPlaybackBar *self)
{
    any_playback_bar_jump(self, 0);
}

static void go_to_end(AnyPlaybackBar *self)
{
    any_playback_bar_jump(self, self->length);
}

/* A step that has begun is still animated to its end. */
static void pause_playing(AnyPlaybackBar *self)
{
    set_playing(self, FALSE);
    if (!self->by_lines)
        self->target_step = (guint)ceil(self->position);
}

static void start_playing(AnyPlaybackBar *self)
{
    if (self->position >= self->length)
        go_to_start(self);
    if (!self->by_lines)
        hide_line_step(self);
    /* The first line or step starts at once, as if its rest were already over. */
    self->seconds_on_line = SECONDS_PER_LINE;
    self->play_time = floor(self->position) + any_mix(ANY_REST_SHARE, 1, fmod(self->position, 1));
    set_playing(self, TRUE);
    start_animating(self);
}

static void toggle_play(AnyPlaybackBar *self)
{
    if (self->is_playing)
        pause_playing(self);
    else if (self->plays_single_step)
        step_forward(self);
    else if (self->length > 0)
        start_playing(self);
}

static gboolean on_slider_moved(AnyPlaybackBar *self, GtkScrollType kind G_GNUC_UNUSED,
                                double value)
{
    any_playback_bar_jump(self, (guint)round(MAX(value, 0)));
    return TRUE;
}

void any_playback_bar_set_clock_widget(AnyPlaybackBar *self, GtkWidget *widget)
{
    self->clock_widget = widget;
}

void any_playback_bar_load(AnyPlaybackBar *self, guint length, guint step)
{
    /* A speed that the user chose stays, unless the new run is much longer or shorter. */
    const guint speed_row = default_speed_row(length);
    if (speed_row != default_speed_row(self->length))
        gtk_drop_down_set_selected(self->speed, speed_row);
    self->length = length;
    hide_line_step(self);
    gtk_range_set_range(self->slider, 0, MAX(length, 1));
    gtk_widget_set_sensitive(GTK_WIDGET(self->slider), length > 0);
    self->target_step = MIN(step, length);
    self->play_time = self->target_step;
    move_to(self, self->target_step);
}

double any_playback_bar_position(AnyPlaybackBar *self)
{
    return self->position;
}

void any_playback_bar_set_line_steps_func(AnyPlaybackBar *self, AnyLineStepsFunc get_line_steps,
                                          gpointer owner)
{
    self->get_line_steps = get_line_steps;
    self->owner = owner;
}

void any_playback_bar_set_by_lines(AnyPlaybackBar *self, gboolean by_lines)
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
    if (line_step == 0) {
        hide_line_step(self);
    } else {
        const guint count = count_line_steps(self, self->target_step);
        set_line_step(self, MIN(line_step, count));
    }
    g_signal_emit(self, position_changed_signal, 0);
}

void any_playback_bar_set_single_step(AnyPlaybackBar *self, gboolean single_step)
{
    if (single_step && self->is_playing)
        pause_playing(self);
    self->plays_single_step = single_step;
}

/* The unit in which a GtkInscription counts its width, in Pango units. */
static int character_width(PangoContext *context)
{
    PangoFontMetrics *metrics = pango_context_get_metrics(context, NULL, NULL);
    const int letter = pango_font_metrics_get_approximate_char_width(metrics);
    const int digit = pango_font_metrics_get_approximate_digit_width(metrics);
    pango_font_metrics_unref(metrics);
    return MAX(letter, digit);
}

void any_playback_bar_reserve_status(AnyPlaybackBar *self, const char *text)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self->status), text);
    int width;
    pango_layout_get_size(layout, &width, NULL);
    const int characters = width / character_width(pango_layout_get_context(layout));
    gtk_inscription_set_nat_chars(self->status, characters + SPARE_STATUS_CHARACTERS);
}

void any_playback_bar_set_status(AnyPlaybackBar *self, const char *text)
{
    gtk_inscription_set_text(self->status, text);
}

gboolean any_playback_bar_press_key(AnyPlaybackBar *self, guint key, GdkModifierType modifiers)
{
    const gboolean shift_asks_for_line = (modifiers & GDK_SHIFT_MASK) && self->get_line_steps;
    switch (key) {
    case GDK_KEY_space:
        toggle_play(self);
        return TRUE;
    case GDK_KEY_Right:
        move_one(self, FORWARD, self->by_lines || shift_asks_for_line);
        return TRUE;
    case GDK_KEY_Left:
        move_one(self, BACK, self->by_lines || shift_asks_for_line);
        return TRUE;
    case GDK_KEY_Page_Down:
        step_forward(self);
        return TRUE;
    case GDK_KEY_Page_Up:
        step_back(self);
        return TRUE;
    case GDK_KEY_Home:
        go_to_start(self);
        return TRUE;
    case GDK_KEY_End:
        go_to_end(self);
        return TRUE;
    case GDK_KEY_bracketleft:
        slow_down(self);
        return TRUE;
    case GDK_KEY_bracketright:
        speed_up(self);
        return TRUE;
    default:
        return FALSE;
    }
}

static void unroot(GtkWidget *widget)
{
    AnyPlaybackBar *self = ANY_PLAYBACK_BAR(widget);
    if (self->tick_id)
        gtk_widget_remove_tick_callback(self->clock_widget, self->tick_id);
    self->tick_id = 0;
    GTK_WIDGET_CLASS(any_playback_bar_parent_class)->unroot(widget);
}

static void any_playback_bar_class_init(AnyPlaybackBarClass *class)
{
    GTK_WIDGET_CLASS(class)->unroot = unroot;
    position_changed_signal = any_signal_new(class, "position-changed", 0);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("explore/playback-bar.ui"));
    ANY_BIND(AnyPlaybackBar, play_button);
    ANY_BIND(AnyPlaybackBar, slider);
    ANY_BIND(AnyPlaybackBar, status);
    ANY_BIND(AnyPlaybackBar, speed);
    ANY_BIND_CALLBACK(go_to_start);
    ANY_BIND_CALLBACK(step_back);
    ANY_BIND_CALLBACK(toggle_play);
    ANY_BIND_CALLBACK(step_forward);
    ANY_BIND_CALLBACK(go_to_end);
    ANY_BIND_CALLBACK(on_slider_moved);
}

/* The caller frees the name. */
static char *speed_name(double speed)
{
    if (speed == WHOLE_RUN_SPEED)
        return g_strdup_printf(_("In %d s"), WHOLE_RUN_SECONDS);
    return g_strdup_printf("%g×", speed);
}

static void any_playback_bar_init(AnyPlaybackBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(SPEEDS); i++)
        gtk_string_list_take(names, speed_name(SPEEDS[i]));
    gtk_drop_down_set_model(self->speed, G_LIST_MODEL(names));
    gtk_drop_down_set_selected(self->speed, NORMAL_SPEED_ROW);
    gtk_range_set_increments(self->slider, 1, 1);
}
