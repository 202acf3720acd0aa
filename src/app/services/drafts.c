#include "app/services/drafts.h"

#include <errno.h>
#include <glib/gstdio.h>

static GMutex lock;
static GThreadPool *writer; /* of one thread; NULL while idle */

char *any_draft_path(const char *origin, const char *extension)
{
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA1, origin, -1);
    return g_strdup_printf("%s/anysort/drafts/%s.%s", g_get_user_data_dir(), sum, extension);
}

typedef struct {
    char *path;
    char *text; /* NULL to remove the draft */
} Update;

static void write_draft(const char *path, const char *text)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_mkdir_with_parents(folder, 0700) != 0) {
        g_message("%s: %s", path, g_strerror(errno));
        return;
    }
    g_autoptr(GError) error = NULL;
    if (!g_file_set_contents(path, text, -1, &error))
        g_message("%s: %s", path, error->message);
}

/* Takes ownership of the Update. */
static void apply_update(gpointer data, gpointer unused G_GNUC_UNUSED)
{
    Update *update = data;
    if (update->text)
        write_draft(update->path, update->text);
    else
        g_unlink(update->path);
    g_free(update->path);
    g_free(update->text);
    g_free(update);
}

void any_draft_keep(const char *draft, const char *text)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    if (!writer)
        writer = g_thread_pool_new(apply_update, NULL, 1, FALSE, NULL);
    Update *update = g_new(Update, 1);
    *update = (Update){.path = g_strdup(draft), .text = g_strdup(text)};
    g_thread_pool_push(writer, update, NULL);
}

void any_drafts_flush(void)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    if (writer)
        g_thread_pool_free(g_steal_pointer(&writer), FALSE, TRUE);
}

char *any_draft_read(const char *draft)
{
    g_autofree char *text = NULL;
    any_drafts_flush();
    if (!g_file_get_contents(draft, &text, NULL, NULL))
        return NULL;
    return g_utf8_make_valid(text, -1);
}
