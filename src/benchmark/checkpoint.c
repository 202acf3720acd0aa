#include "benchmark/checkpoint.h"

#include "benchmark/list-record.h"
#include "files/input.h"
#include "files/output.h"
#include "files/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define FORMAT "anysort-lists"
#define VERSION 3 /* its records may say which runs failed */
#define HEADER_START "{\"format\":\"" FORMAT "\",\"version\":"
#define MAX_HEADER ANY_MAX_FILE_BYTES /* it carries the scripts */
#define SYNC_SECONDS 5

/* Little-endian. The frame has its own checksum, so that a damaged size is not taken for the
 * unfinished end of the file. */
typedef struct {
    guint32 index, size, record_sum, frame_sum;
} Frame;

struct AnyCheckpoint {
    char *path;
    FILE *file; /* read through the stream, then appended to through its descriptor */
    AnyPlan plan;
    AnyShard shard;
    int version;
    off_t end; /* of the last whole record */
    gint64 synced;
};

static guint32 checksum(const void *data, gsize size)
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_MD5);
    guint32 digest[4];
    gsize length = sizeof digest;
    g_checksum_update(sum, data, (gssize)size);
    g_checksum_get_digest(sum, (guint8 *)digest, &length);
    return digest[0];
}

static int version_of(const AnyPlan *plan)
{
    return any_plan_counts_failed_runs(plan) ? VERSION : any_plan_version(plan);
}

static char *header_of(const AnyPlan *plan, AnyShard shard, int version)
{
    g_autofree char *parameters = any_plan_to_json(plan);
    g_autofree char *id = g_strdup_printf("%s%u/%u", parameters, shard.index, shard.count);
    return g_strdup_printf(HEADER_START "%d,\"shard\":\"%u/%u\",\"parameters\":%s,"
                                        "\"check\":\"%08x\"}\n",
                           version, shard.index, shard.count, parameters,
                           GUINT32_FROM_BE(checksum(id, strlen(id))));
}

static gboolean read_header(AnyCheckpoint *checkpoint, GError **error)
{
    g_autoptr(GString) header = g_string_new(NULL);
    for (int c = 0; c != '\n' && header->len < MAX_HEADER && (c = getc(checkpoint->file)) != EOF;)
        g_string_append_c(header, (char)c);
    const char *line = header->str;
    if (ferror(checkpoint->file))
        return any_fail(error, ANY_ERROR_FAILED, "%s.", g_strerror(errno));
    g_auto(AnyJsonDocument) document;
    any_json_document_init(&document, line, FORMAT, VERSION);
    any_plan_read(&checkpoint->plan, &document);
    const char *shard = any_json_document_string(&document, ANY_MEMBER(document.root, "shard"));
    any_shard_parse(shard, &checkpoint->shard, any_json_document_slot(&document));
    if (!document.error) {
        checkpoint->version = (int)any_json_document_integer(
            &document, ANY_MEMBER(document.root, "version"), any_plan_version(&checkpoint->plan),
            version_of(&checkpoint->plan));
        g_autofree char *expected =
            header_of(&checkpoint->plan, checkpoint->shard, checkpoint->version);
        if (!g_str_equal(line, expected))
            any_json_document_reject(&document, "check");
    }
    checkpoint->end = ftello(checkpoint->file);
    return any_json_document_finish(&document, error);
}

static AnyCheckpoint *open_file(const char *path, const char *mode, GError **error)
{
    g_autoptr(AnyCheckpoint) checkpoint = g_new0(AnyCheckpoint, 1);
    checkpoint->path = g_strdup(path);
    checkpoint->file = fopen(path, mode);
    checkpoint->synced = g_get_monotonic_time();
    any_inputs_add(path);
    if (checkpoint->file ? read_header(checkpoint, error)
                         : any_fail(error, ANY_ERROR_FAILED, "%s.", g_strerror(errno)))
        return g_steal_pointer(&checkpoint);
    any_blame_file(path, error);
    return NULL;
}

/* After a power cut, what had not reached the disk may read as zeros: from the last byte that was
 * read to the end of the file. */
static gboolean ends_in_zeros(FILE *file)
{
    int byte = fseeko(file, -1, SEEK_CUR) == 0 ? getc(file) : 1;
    while (byte == 0)
        byte = getc(file);
    return byte == EOF;
}

static gboolean read_records(AnyCheckpoint *checkpoint, AnyFinishedLists *finished, GError **error)
{
    struct stat status;
    Frame frame;
    gboolean sound = fstat(fileno(checkpoint->file), &status) == 0;
    while (sound && fread(&frame, sizeof frame, 1, checkpoint->file) == 1) {
        const guint32 index = GUINT32_FROM_LE(frame.index), size = GUINT32_FROM_LE(frame.size);
        sound = frame.frame_sum == checksum(&frame, offsetof(Frame, frame_sum)) && size > 0 &&
                index < checkpoint->plan.lists &&
                index % checkpoint->shard.count == checkpoint->shard.index - 1 &&
                !any_finished_lists_get(finished, index);
        if (!sound || checkpoint->end + (off_t)sizeof frame + size > status.st_size)
            break;
        g_autofree guint8 *record = g_malloc(size);
        sound = fread(record, size, 1, checkpoint->file) == 1 &&
                frame.record_sum == checksum(record, size) &&
                any_record_is_valid(&checkpoint->plan, record, size);
        if (sound) {
            any_finished_lists_put(finished, index,
                                   g_bytes_new_take(g_steal_pointer(&record), size));
            checkpoint->end += (off_t)sizeof frame + size;
        }
    }
    if ((sound || ends_in_zeros(checkpoint->file)) && !ferror(checkpoint->file))
        return TRUE;
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                _("It is damaged at byte %ld. Cut it to that length to keep the lists before, or "
                  "remove it to start again."),
                (long)checkpoint->end);
    return any_blame_file(checkpoint->path, error);
}

static gboolean check_same_run(const AnyCheckpoint *checkpoint, const AnyPlan *plan, GError **error)
{
    const char *difference = any_plan_difference(&checkpoint->plan, plan);
    if (!difference)
        return TRUE;
    g_autofree char *command = any_plan_command(&checkpoint->plan);
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, _("It belongs to a run with another %s: %s"),
                difference, command);
    return any_blame_file(checkpoint->path, error);
}

AnyCheckpoint *any_checkpoint_open(const char *path, AnyFinishedLists *finished, AnyShard shard,
                                   GError **error)
{
    const AnyPlan *plan = any_finished_lists_plan(finished);
    g_autofree char *header = header_of(plan, shard, version_of(plan));
    if (!g_file_test(path, G_FILE_TEST_EXISTS) && !any_output_create(path, header, error))
        return NULL;
    g_autoptr(AnyCheckpoint) checkpoint = open_file(path, "r+be", error);
    if (!checkpoint || !check_same_run(checkpoint, plan, error))
        return NULL;

    const char *obstacle = NULL;
    if (checkpoint->shard.index != shard.index || checkpoint->shard.count != shard.count)
        obstacle = _("It belongs to another shard.");
    /* Some cluster file systems have no locks; only a lock that is held is an obstacle. */
    else if (flock(fileno(checkpoint->file), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        obstacle = _("Another process is running this benchmark.");
    if (obstacle) {
        g_set_error_literal(error, ANY_ERROR, ANY_ERROR_FAILED, obstacle);
        any_blame_file(path, error);
        return NULL;
    }
    if (!read_records(checkpoint, finished, error))
        return NULL;
    if (ftruncate(fileno(checkpoint->file), checkpoint->end) != 0) {
        any_output_fail(path, errno, error);
        return NULL;
    }
    return g_steal_pointer(&checkpoint);
}

/* An older program would take the records that follow for damage. The version is one digit, which
 * the header's check does not cover. */
static gboolean raise_version(AnyCheckpoint *checkpoint, GError **error)
{
    const char digit = (char)('0' + version_of(&checkpoint->plan));
    if (pwrite(fileno(checkpoint->file), &digit, 1, strlen(HEADER_START)) != 1)
        return any_output_fail(checkpoint->path, errno, error);
    checkpoint->version = version_of(&checkpoint->plan);
    return any_checkpoint_sync(checkpoint, error);
}

gboolean any_checkpoint_append(AnyCheckpoint *checkpoint, guint index, GBytes *record,
                               GError **error)
{
    if (checkpoint->version < version_of(&checkpoint->plan) && !raise_version(checkpoint, error))
        return FALSE;
    gsize size;
    const guint8 *data = g_bytes_get_data(record, &size);
    Frame frame = {GUINT32_TO_LE(index), GUINT32_TO_LE(size), checksum(data, size), 0};
    frame.frame_sum = checksum(&frame, offsetof(Frame, frame_sum));
    g_autoptr(GByteArray) bytes = g_byte_array_sized_new(sizeof frame + size);
    g_byte_array_append(g_byte_array_append(bytes, (const guint8 *)&frame, sizeof frame), data,
                        size);

    for (guint done = 0; done < bytes->len;) {
        const gssize written = pwrite(fileno(checkpoint->file), bytes->data + done,
                                      bytes->len - done, checkpoint->end + done);
        if (written < 0 && errno != EINTR)
            return any_output_fail(checkpoint->path, errno, error);
        done += MAX(written, 0);
    }
    checkpoint->end += bytes->len;
    return g_get_monotonic_time() - checkpoint->synced < (gint64)SYNC_SECONDS * G_USEC_PER_SEC ||
           any_checkpoint_sync(checkpoint, error);
}

gboolean any_checkpoint_sync(AnyCheckpoint *checkpoint, GError **error)
{
    checkpoint->synced = g_get_monotonic_time();
    return g_fsync(fileno(checkpoint->file)) == 0 ||
           any_output_fail(checkpoint->path, errno, error);
}

void any_checkpoint_free(AnyCheckpoint *checkpoint)
{
    if (checkpoint->file)
        fclose(checkpoint->file);
    g_free(checkpoint->path);
    g_free(checkpoint);
}

gboolean any_checkpoint_peek(const char *path, AnyPlan *plan, AnyShard *shard, GError **error)
{
    g_autoptr(AnyCheckpoint) checkpoint = open_file(path, "rbe", error);
    if (!checkpoint)
        return FALSE;
    *plan = checkpoint->plan;
    *shard = checkpoint->shard;
    return TRUE;
}

/* @seen holds the path of each of the @count shards that was read. */
static gboolean merge_shard(const char *path, AnyFinishedLists *finished, const char **seen,
                            guint count, GError **error)
{
    g_autoptr(AnyCheckpoint) checkpoint = open_file(path, "rbe", error);
    if (!checkpoint || !check_same_run(checkpoint, any_finished_lists_plan(finished), error))
        return FALSE;
    const AnyShard shard = checkpoint->shard;
    const guint before = any_finished_lists_count(finished),
                expected = any_shard_size(shard, checkpoint->plan.lists);
    if (shard.count != count) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, _("It is one of %u shards, not of %u."),
                    shard.count, count);
    } else if (seen[shard.index - 1]) {
        g_autofree char *other = g_filename_display_name(seen[shard.index - 1]);
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("Shard %u/%u is repeated: “%s” holds it too."), shard.index, count, other);
    } else if (!read_records(checkpoint, finished, error)) {
        return FALSE;
    } else if (any_finished_lists_count(finished) - before < expected) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("Shard %u/%u is unfinished (%u of %u lists). Run it again."), shard.index,
                    count, any_finished_lists_count(finished) - before, expected);
    } else {
        seen[shard.index - 1] = path;
        return TRUE;
    }
    return any_blame_file(path, error);
}

AnyFinishedLists *any_checkpoint_merge(const char *const *paths, GError **error)
{
    AnyPlan plan;
    AnyShard first;
    if (!any_checkpoint_peek(paths[0], &plan, &first, error) || !any_plan_check(&plan, 0, error))
        return NULL;
    g_autoptr(AnyFinishedLists) finished = any_finished_lists_new(&plan);
    g_autofree const char **seen = g_new0(const char *, first.count);
    for (guint i = 0; paths[i]; i++)
        if (!merge_shard(paths[i], finished, seen, first.count, error))
            return NULL;

    g_autoptr(GString) missing = g_string_new(NULL);
    for (guint i = 0; i < first.count && !g_str_has_suffix(missing->str, "…"); i++)
        if (!seen[i] && missing->len > 100)
            g_string_append(missing, ", …");
        else if (!seen[i])
            g_string_append_printf(missing, "%s%u/%u", missing->len ? ", " : "", i + 1,
                                   first.count);
    if (missing->len == 0)
        return g_steal_pointer(&finished);
    g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, _("Missing shards: %s."), missing->str);
    return NULL;
}
