#include "app/services/speaker.h"

#include "app/services/background-work.h"
#include "app/services/widget-helpers.h"
#include "view-model/sound.h"

#define SDL_MAIN_HANDLED
#include <SDL.h>

#define BUFFER_SAMPLES 512
#define FADE_MICROSECONDS 900000 /* until the last tone cannot be heard */

typedef struct {
    SDL_AudioDeviceID id;
    AnySound sound;
    guint users; /* under the lock */
} Device;

/* Opening and closing can take long, and SDL wants one at a time. */
static GMutex lock;

/* Under the lock. Some devices cannot be opened twice, so one that still fades is used again. */
static Device *shared_device;

/* These belong to the main thread. */
static Device *device;
static GCancellable *opening;
static GMenu *menu;

static void fill_buffer(void *sound, Uint8 *samples, int bytes)
{
    any_sound_render(sound, (float *)(void *)samples, bytes / sizeof(float));
}

/* NULL if there is no audio device. */
static Device *start_audio(void)
{
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_AUDIO_DEVICE_APP_NAME, "Anysort");
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) != 0)
        return NULL;
    g_autofree Device *self = g_new0(Device, 1);
    const SDL_AudioSpec wanted = {
        .freq = ANY_SAMPLE_RATE,
        .format = AUDIO_F32SYS,
        .channels = 1,
        .samples = BUFFER_SAMPLES,
        .callback = fill_buffer,
        .userdata = &self->sound,
    };
    self->id = SDL_OpenAudioDevice(NULL, FALSE, &wanted, NULL, 0);
    if (!self->id) {
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
        return NULL;
    }
    SDL_PauseAudioDevice(self->id, FALSE);
    return g_steal_pointer(&self);
}

/* SDL keeps some memory for each thread that calls it, and frees only that of its own threads. */
static void clean_up_and_unlock(void)
{
    SDL_TLSCleanup();
    g_mutex_unlock(&lock);
}

static gpointer open_device(gpointer input G_GNUC_UNUSED, const AnyStop *stop G_GNUC_UNUSED,
                            GError **error G_GNUC_UNUSED)
{
    g_mutex_lock(&lock);
    if (!shared_device)
        shared_device = start_audio();
    Device *opened = shared_device;
    if (opened)
        opened->users++;
    clean_up_and_unlock();
    return opened;
}

static gpointer fade_and_close(gpointer data)
{
    Device *self = data;
    g_usleep(FADE_MICROSECONDS);
    g_mutex_lock(&lock);
    self->users--;
    if (self->users == 0) {
        SDL_CloseAudioDevice(self->id);
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
        g_clear_pointer(&shared_device, g_free);
    }
    clean_up_and_unlock();
    return NULL;
}

static void close_device(gpointer data)
{
    g_thread_unref(g_thread_new("speaker", fade_and_close, data));
}

static void set_menu_label(const char *label)
{
    g_menu_remove_all(menu);
    g_menu_append(menu, label, "app.sound");
}

static void on_opened(gpointer action, gpointer input G_GNUC_UNUSED, gpointer result,
                      const GError *error G_GNUC_UNUSED)
{
    GtkWindow *window =
        gtk_application_get_active_window(GTK_APPLICATION(g_application_get_default()));
    device = result;
    set_menu_label(device ? _("So_und") : _("So_und: No Audio Device"));
    g_simple_action_set_state(action, g_variant_new_boolean(device != NULL));
    if (!window)
        return;
    if (device)
        any_toast(window, "%s", _("Sound is on: each comparison plays its two items"));
    else
        any_toast(window, "%s", _("There is no audio device to play on"));
}

static void on_switched(GSimpleAction *action, GVariant *state, gpointer data G_GNUC_UNUSED)
{
    static const AnyWork work = {
        .run = open_device, .done = on_opened, .free_result = close_device};
    any_work_cancel(&opening);
    g_clear_pointer(&device, close_device);
    g_simple_action_set_state(action, state);
    if (g_variant_get_boolean(state))
        any_work_start(&opening, &work, NULL, action);
}

void any_speaker_add_action(GActionMap *application)
{
    static const GActionEntry entry = {
        .name = "sound", .state = "false", .change_state = on_switched};
    g_action_map_add_action_entries(application, &entry, 1, NULL);
    menu = g_menu_new();
    set_menu_label(_("So_und"));
}

GMenuModel *any_speaker_menu(void)
{
    return G_MENU_MODEL(menu);
}

void any_speaker_play(const AnyRuns *runs, guint k)
{
    if (device)
        any_sound_play_comparison(&device->sound, runs, k);
}
