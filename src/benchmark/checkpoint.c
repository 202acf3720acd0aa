#include "benchmark/checkpoint.h"

#include "benchmark/checkpoint-format.h"
#include "benchmark/list-record.h"
#include "files/input.h"
#include "files/output.h"
#include "files/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define MAX_HEADER_BYTES ANY_MAX_FILE_BYTES /* it embeds the scripts */
#define SYNC_SECONDS 5
#define MAX_MISSING_TEXT_BYTES 100

struct AnyCheckpoint {
    char *path;
    FILE *file; /* read through the stream, then appended to through its descriptor */
    AnyCheckpointHeader header;
    off_t end;        /* of the last whole record */
    gint64 last_sync; /* on GLib's monotonic clock */
};

static gboolean fail_with_errno(GError **error)
{
    return any_fail(error, ANY_ERROR_FAILED, "%s.", g_strerror(errno));
}

static gboolean read_header(AnyCheckpoint *checkpoint, GError **error)
{
    g_autoptr(GString) line = g_string_new(NULL);
    while (line->len < MAX_HEADER_BYTES) {
        const int c = getc(checkpoint->file);
        if (c == EOF)
            break;
        g_string_append_c(line, (char)c);
        if (c == '\n')
            break;
    }
    if (ferror(checkpoint->file))
        return fail_with_errno(error);
    checkpoint->end = ftello(checkpoint->file);
    return any_checkpoint_header_parse(line->str, &checkpoint->header, error);
}

/* Opens the file with fopen()'s @mode, and reads its header. */
static AnyCheckpoint *open_file(const char *path, const char *mode, GError **error)
{
    g_autoptr(AnyCheckpoint) checkpoint = g_new0(AnyCheckpoint, 1);
    checkpoint->path = g_strdup(path);
    checkpoint->file = fopen(path, mode);
    checkpoint->last_sync = g_get_monotonic_time();
    any_inputs_add(path);
    if (!checkpoint->file)
        fail_with_errno(error);
    else if (read_header(checkpoint, error))
        return g_steal_pointer(&checkpoint);
    any_prefix_error_with_file(path, error);
    return NULL;
}

/* Whether @file has only zeros from the last byte that was read to its end. After a power cut, what
 * had not reached the disk may read like that. */
static gboolean ends_in_zeros(FILE *file)
{
    if (fseeko(file, -1, SEEK_CUR) != 0)
        return FALSE;
    int byte = getc(file);
    while (byte == 0)
        byte = getc(file);
    return byte == EOF;
}

typedef enum {
    RECORD_ADDED,
    RECORD_ABSENT, /* the file ends before the record, or in the middle of it */
    RECORD_DAMAGED,
} RecordStatus;

static gboolean expects_list(const AnyCheckpointHeader *header, AnyFinishedLists *finished,
                             guint index)
{
    return index < header->plan.lists && any_shard_has_list(header->shard, index) &&
           !any_finished_lists_get(finished, index);
}

static RecordStatus read_record(AnyCheckpoint *checkpoint, AnyFinishedLists *finished,
                                off_t file_size)
{
    AnyRecordPrefix prefix;
    if (fread(&prefix, sizeof prefix, 1, checkpoint->file) != 1)
        return RECORD_ABSENT;
    const guint32 index = GUINT32_FROM_LE(prefix.index);
    const guint32 size = GUINT32_FROM_LE(prefix.size);
    if (!any_record_prefix_is_intact(&prefix) || size == 0 ||
        !expects_list(&checkpoint->header, finished, index))
        return RECORD_DAMAGED;
    const off_t record_end = checkpoint->end + (off_t)sizeof prefix + size;
    if (record_end > file_size)
        return RECORD_ABSENT;

    g_autofree guint8 *record = g_malloc(size);
    if (fread(record, size, 1, checkpoint->file) != 1)
        return RECORD_DAMAGED;
    if (!any_record_prefix_matches(&prefix, record) ||
        !any_record_is_valid(&checkpoint->header.plan, record, size))
        return RECORD_DAMAGED;
    any_finished_lists_put(finished, index, g_bytes_new_take(g_steal_pointer(&record), size));
    checkpoint->end = record_end;
    return RECORD_ADDED;
}

static gboolean read_records(AnyCheckpoint *checkpoint, AnyFinishedLists *finished, GError **error)
{
    struct stat file_info;
    RecordStatus status = RECORD_ADDED;
    if (fstat(fileno(checkpoint->file), &file_info) != 0)
        status = RECORD_DAMAGED;
    while (status == RECORD_ADDED)
        status = read_record(checkpoint, finished, file_info.st_size);
    if (status == RECORD_DAMAGED && ends_in_zeros(checkpoint->file))
        status = RECORD_ABSENT;
    if (status == RECORD_ABSENT && !ferror(checkpoint->file))
        return TRUE;
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                _("It is damaged at byte %ld. Cut it to that length to keep the lists before, or "
                  "remove it to start again."),
                (long)checkpoint->end);
    return any_prefix_error_with_file(checkpoint->path, error);
}

static gboolean check_same_run(const AnyCheckpoint *checkpoint, const AnyPlan *plan, GError **error)
{
    const char *difference = any_plan_difference(&checkpoint->header.plan, plan);
    if (!difference)
        return TRUE;
    g_autofree char *command = any_plan_command(&checkpoint->header.plan);
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, _("It belongs to a run with another %s: %s"),
                difference, command);
    return any_prefix_error_with_file(checkpoint->path, error);
}

static gboolean create_file(const char *path, const AnyPlan *plan, AnyShard shard, GError **error)
{
    const AnyCheckpointHeader header = {
        .plan = *plan,
        .shard = shard,
        .version = any_checkpoint_version(plan),
    };
    g_autofree char *text = any_checkpoint_header_text(&header);
    return any_output_create(path, text, error);
}

/* Locks the file for this process, which runs @shard. */
static gboolean claim(const AnyCheckpoint *checkpoint, AnyShard shard, GError **error)
{
    const AnyShard stored = checkpoint->header.shard;
    if (stored.index != shard.index || stored.count != shard.count)
        return any_fail(error, ANY_ERROR_FAILED, _("It belongs to another shard."));
    /* Some cluster file systems have no locks, so only a lock that is held is an obstacle. */
    if (flock(fileno(checkpoint->file), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return any_fail(error, ANY_ERROR_FAILED, _("Another process is running this benchmark."));
    return TRUE;
}

AnyCheckpoint *any_checkpoint_open(const char *path, AnyFinishedLists *finished, AnyShard shard,
                                   GError **error)
{
    const AnyPlan *plan = any_finished_lists_plan(finished);
    const gboolean exists = g_file_test(path, G_FILE_TEST_EXISTS);
    if (!exists && !create_file(path, plan, shard, error))
        return NULL;
    g_autoptr(AnyCheckpoint) checkpoint = open_file(path, "r+be", error);
    if (!checkpoint || !check_same_run(checkpoint, plan, error))
        return NULL;
    if (!claim(checkpoint, shard, error)) {
        any_prefix_error_with_file(path, error);
        return NULL;
    }
    if (!read_records(checkpoint, finished, error))
        return NULL;
    /* An unfinished record at the end is cut off. */
    if (ftruncate(fileno(checkpoint->file), checkpoint->end) != 0) {
        any_output_fail(path, errno, error);
        return NULL;
    }
    return g_steal_pointer(&checkpoint);
}

/* Raises the version of a file that an older program began, since that program would take the
 * records that follow for damage. */
static gboolean update_version(AnyCheckpoint *checkpoint, GError **error)
{
    const int version = any_checkpoint_version(&checkpoint->header.plan);
    if (checkpoint->header.version >= version)
        return TRUE;
    const char digit = (char)('0' + version);
    if (pwrite(fileno(checkpoint->file), &digit, 1, ANY_CHECKPOINT_VERSION_OFFSET) != 1)
        return any_output_fail(checkpoint->path, errno, error);
    checkpoint->header.version = version;
    return any_checkpoint_sync(checkpoint, error);
}

static gboolean write_at_end(AnyCheckpoint *checkpoint, const GByteArray *bytes, GError **error)
{
    for (guint done = 0; done < bytes->len;) {
        const gssize written = pwrite(fileno(checkpoint->file), bytes->data + done,
                                      bytes->len - done, checkpoint->end + done);
        if (written < 0 && errno != EINTR)
            return any_output_fail(checkpoint->path, errno, error);
        done += MAX(written, 0);
    }
    checkpoint->end += bytes->len;
    return TRUE;
}

gboolean any_checkpoint_append(AnyCheckpoint *checkpoint, guint index, GBytes *record,
                               GError **error)
{
    if (!update_version(checkpoint, error))
        return FALSE;
    gsize size;
    const guint8 *data = g_bytes_get_data(record, &size);
    const AnyRecordPrefix prefix = any_record_prefix_of(index, data, size);
    g_autoptr(GByteArray) bytes = g_byte_array_sized_new(sizeof prefix + size);
    g_byte_array_append(bytes, (const guint8 *)&prefix, sizeof prefix);
    g_byte_array_append(bytes, data, size);
    if (!write_at_end(checkpoint, bytes, error))
        return FALSE;

    const gint64 since_sync = g_get_monotonic_time() - checkpoint->last_sync;
    if (since_sync < (gint64)SYNC_SECONDS * G_USEC_PER_SEC)
        return TRUE;
    return any_checkpoint_sync(checkpoint, error);
}

gboolean any_checkpoint_sync(AnyCheckpoint *checkpoint, GError **error)
{
    checkpoint->last_sync = g_get_monotonic_time();
    if (g_fsync(fileno(checkpoint->file)) != 0)
        return any_output_fail(checkpoint->path, errno, error);
    return TRUE;
}

void any_checkpoint_free(AnyCheckpoint *checkpoint)
{
    if (checkpoint->file)
        fclose(checkpoint->file);
    g_free(checkpoint->path);
    g_free(checkpoint);
}

gboolean any_checkpoint_read_header(const char *path, AnyPlan *plan, AnyShard *shard,
                                    GError **error)
{
    g_autoptr(AnyCheckpoint) checkpoint = open_file(path, "rbe", error);
    if (!checkpoint)
        return FALSE;
    *plan = checkpoint->header.plan;
    *shard = checkpoint->header.shard;
    return TRUE;
}

/* Merging. @seen has a place for each of the @count shards, with its path once it has been read. */

static gboolean check_new_shard(AnyShard shard, const char *const *seen, guint count,
                                GError **error)
{
    if (shard.count != count)
        return any_fail(error, ANY_ERROR_INPUT, _("It is one of %u shards, not of %u."),
                        shard.count, count);
    if (seen[shard.index - 1]) {
        g_autofree char *other = g_filename_display_name(seen[shard.index - 1]);
        return any_fail(error, ANY_ERROR_INPUT, _("Shard %u/%u is repeated: “%s” holds it too."),
                        shard.index, count, other);
    }
    return TRUE;
}

static gboolean merge_shard(const char *path, AnyFinishedLists *finished, const char **seen,
                            guint count, GError **error)
{
    g_autoptr(AnyCheckpoint) checkpoint = open_file(path, "rbe", error);
    if (!checkpoint || !check_same_run(checkpoint, any_finished_lists_plan(finished), error))
        return FALSE;
    const AnyShard shard = checkpoint->header.shard;
    if (!check_new_shard(shard, seen, count, error))
        return any_prefix_error_with_file(path, error);

    const guint before = any_finished_lists_count(finished);
    if (!read_records(checkpoint, finished, error))
        return FALSE;
    const guint added = any_finished_lists_count(finished) - before;
    const guint expected = any_shard_size(shard, checkpoint->header.plan.lists);
    if (added < expected) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("Shard %u/%u is unfinished (%u of %u lists). Run it again."), shard.index,
                    count, added, expected);
        return any_prefix_error_with_file(path, error);
    }
    seen[shard.index - 1] = path;
    return TRUE;
}

static gboolean check_none_missing(const char *const *seen, guint count, GError **error)
{
    g_autoptr(GString) missing = g_string_new(NULL);
    for (guint i = 0; i < count; i++) {
        if (seen[i])
            continue;
        if (missing->len > MAX_MISSING_TEXT_BYTES) {
            g_string_append(missing, ", …");
            break;
        }
        if (missing->len > 0)
            g_string_append(missing, ", ");
        g_string_append_printf(missing, "%u/%u", i + 1, count);
    }
    if (missing->len > 0)
        return any_fail(error, ANY_ERROR_INPUT, _("Missing shards: %s."), missing->str);
    return TRUE;
}

AnyFinishedLists *any_checkpoint_merge(const char *const *paths, GError **error)
{
    AnyPlan plan;
    AnyShard first;
    if (!any_checkpoint_read_header(paths[0], &plan, &first, error))
        return NULL;
    if (!any_plan_check(&plan, 0, error))
        return NULL;
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(&plan);
    g_autofree const char **seen = g_new0(const char *, first.count);
    for (guint i = 0; paths[i]; i++)
        if (!merge_shard(paths[i], finished, seen, first.count, error))
            return NULL;
    if (!check_none_missing(seen, first.count, error))
        return NULL;
    return g_steal_pointer(&finished);
}
