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

/* A job is the draft's path and its text, if any. */
static void write_draft(gpointer data, gpointer unused G_GNUC_UNUSED)
{
    g_auto(GStrv) job = data;
    g_autofree char *folder = g_path_get_dirname(job[0]);
    g_autoptr(GError) error = NULL;
    if (!job[1])
        g_unlink(job[0]);
    else if (g_mkdir_with_parents(folder, 0700) != 0 ||
             !g_file_set_contents(job[0], job[1], -1, &error))
        g_message("%s: %s", job[0], error ? error->message : g_strerror(errno));
}

void any_draft_keep(const char *draft, const char *text)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    if (!writer)
        writer = g_thread_pool_new(write_draft, NULL, 1, FALSE, NULL);
    g_thread_pool_push(writer, g_strdupv((char *[]){(char *)draft, (char *)text, NULL}), NULL);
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
    return g_file_get_contents(draft, &text, NULL, NULL) ? g_utf8_make_valid(text, -1) : NULL;
}
