#include "ranking/ranking-file.h"

#include "files/input.h"
#include "files/json-document.h"
#include "files/output.h"
#include "files/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define FORMAT "anysort-ranking"
#define VERSION 2 /* a ranking that trusts every answer stays in version 1 */
#define MAX_BYTES (256 << 20)

/* Ends a line that a crash left unfinished, so that it never has to be erased. */
#define CUT_MARK " [cut short]"

/* Indexed by AnyEventKind: the key that names it, and how many numbers it has. */
static const struct {
    const char *key;
    guint numbers;
} KINDS[] = {
    {"add", 0},    {"better", 2}, {"equal", 2},  {"skip", 2}, {"unskip", 0}, {"withdraw", 1},
    {"forget", 1}, {"rename", 1}, {"remove", 1}, {"undo", 0}, {"redo", 0},   {"check", 0},
};

struct AnyRankingFile {
    char *path;
    int descriptor;
    const char *ending; /* what the last line lacks */
    gsize zeros;        /* how many zero bytes follow it */
    off_t version_at;   /* where the header has a version of 1; else 0 */
};

static void add_strings(JsonObject *object, const char *key, char **strings)
{
    if (!strings)
        return;
    JsonArray *array = json_array_new();
    for (; *strings; strings++)
        json_array_add_string_element(array, *strings);
    json_object_set_array_member(object, key, array);
}

/* A path need not be UTF-8, so it is stored as a URI. */
static GStrv convert_pictures(char **pictures, gboolean to_uris)
{
    GStrv converted = pictures ? g_new0(char *, g_strv_length(pictures) + 1) : NULL;
    for (guint i = 0; pictures && pictures[i]; i++) {
        converted[i] = to_uris ? g_filename_to_uri(pictures[i], NULL, NULL)
                               : g_filename_from_uri(pictures[i], NULL, NULL);
        if (!converted[i])
            converted[i] = g_strdup("");
    }
    return converted;
}

static char *line_of(const AnyEvent *event)
{
    g_autoptr(JsonObject) object = json_object_new();
    g_auto(GStrv) uris = convert_pictures(event->pictures, TRUE);
    JsonArray *numbers = json_array_new();
    for (guint i = 0; i < KINDS[event->kind].numbers; i++)
        json_array_add_int_element(numbers, 1 + (i ? event->second : event->first));
    json_object_set_array_member(object, KINDS[event->kind].key, numbers);
    add_strings(object, event->kind == ANY_EVENT_ADD ? "add" : "name", event->names);
    add_strings(object, "pictures", uris);
    if (event->details) {
        add_strings(object, "columns", (char **)event->details->columns->pdata);
        add_strings(object, "cells", (char **)event->details->cells->pdata);
    }
    g_autofree char *json = any_json_object_text(object, FALSE);
    return g_strconcat(json, "\n", NULL);
}

static GStrv read_strings(AnyJsonDocument *document, const char *key)
{
    guint length;
    JsonArray *array = any_json_document_array(document, document->root, key, &length);
    GStrv strings = g_new0(char *, length + 1);
    for (guint i = 0; i < length; i++)
        strings[i] =
            g_strdup(any_json_document_string(document, json_array_get_element(array, i), key));
    return strings;
}

static AnyDetails *read_details(AnyJsonDocument *document)
{
    AnyDetails *details = any_details_new();
    g_auto(GStrv) columns = read_strings(document, "columns");
    g_auto(GStrv) cells = read_strings(document, "cells");
    if (g_strv_length(columns) > ANY_MAX_TABLE_COLUMNS)
        any_json_document_reject(document, "columns");
    for (guint i = 0; columns[i] && !document->error; i++) {
        g_autofree char *name = any_clean_name(columns[i]);
        any_details_add_column(details, name, i + 1);
    }
    for (guint i = 0; cells[i]; i++)
        g_ptr_array_add(details->cells, any_clean_name(cells[i]));
    return details;
}

static gboolean read_event(const char *line, AnyHistory *history, GError **error)
{
    g_auto(AnyJsonDocument) document;
    any_json_document_init(&document, line, NULL, 0);
    AnyEvent event = {0};
    while (event.kind < G_N_ELEMENTS(KINDS) &&
           !any_json_document_member(document.root, KINDS[event.kind].key))
        event.kind++;
    if (event.kind == G_N_ELEMENTS(KINDS))
        return any_fail(error, ANY_ERROR_INPUT, _("It is not an event."));

    const char *key = KINDS[event.kind].key;
    guint length;
    JsonArray *numbers = any_json_document_array(&document, document.root, key, &length);
    if (event.kind != ANY_EVENT_ADD && length != KINDS[event.kind].numbers)
        any_json_document_reject(&document, key);
    for (guint i = 0; i < KINDS[event.kind].numbers && !document.error; i++)
        *(i ? &event.second : &event.first) =
            any_json_document_integer(&document, json_array_get_element(numbers, i), key, 1,
                                      G_MAXINT) -
            1;
    g_auto(GStrv) names = event.kind == ANY_EVENT_ADD      ? read_strings(&document, "add")
                          : event.kind == ANY_EVENT_RENAME ? read_strings(&document, "name")
                                                           : NULL;
    g_auto(GStrv) uris = any_json_document_member(document.root, "pictures")
                             ? read_strings(&document, "pictures")
                             : NULL;
    g_auto(GStrv) pictures = convert_pictures(uris, FALSE);
    g_autoptr(AnyDetails) details =
        any_json_document_member(document.root, "columns") ? read_details(&document) : NULL;
    event.details = details;
    event.names = names;
    event.pictures = pictures;
    if (!any_json_document_finish(&document, error) ||
        !any_history_validate(history, &event, error))
        return FALSE;
    any_history_add(history, &event);
    return TRUE;
}

static gboolean read_header(const char *line, AnyRankingSettings *settings, GError **error)
{
    g_auto(AnyJsonDocument) document;
    any_json_document_init(&document, line, FORMAT, VERSION);
    settings->seed =
        any_json_document_integer(&document, ANY_MEMBER(document.root, "seed"), 0, G_MAXUINT32);
    const char *id = any_json_document_string(&document, ANY_MEMBER(document.root, "algorithm"));
    settings->algorithm = any_algorithm_find(id, any_json_document_slot(&document));
    if (settings->algorithm && !settings->algorithm->needs_order)
        any_json_document_reject(&document, "algorithm");
    return any_json_document_finish(&document, error);
}

static off_t find_version_1(const char *text)
{
    const char *key = g_strstr_len(text, (gssize)strcspn(text, "\n"), "\"version\"");
    const char *digit = key ? key + strcspn(key, "0123456789") : "";
    return *digit == '1' ? digit - text : 0;
}

static gboolean read_lines(AnyRankingFile *file, char *text, AnyRankingSettings *settings,
                           AnyHistory *history, GError **error)
{
    file->version_at = find_version_1(text);
    /* An editor may have added a byte-order mark. */
    char *rest = text + (g_str_has_prefix(text, "\xef\xbb\xbf") ? 3 : 0);
    if (!read_header(strsep(&rest, "\n"), settings, error))
        return FALSE;
    for (guint number = 2; rest; number++) {
        const char *line = g_strstrip(strsep(&rest, "\n"));
        g_autoptr(GError) fault = NULL;
        file->ending = !rest && *line ? "\n" : "";
        if (!*line || g_str_has_suffix(line, CUT_MARK) || read_event(line, history, &fault))
            continue;
        if (rest || history->cursor == 0)
            return any_fail(error, ANY_ERROR_INPUT, _("Line %u is damaged. %s"), number,
                            fault->message);
        file->ending = CUT_MARK "\n";
    }
    return history->cursor > 0 ||
           any_fail(error, ANY_ERROR_INPUT, _("It is damaged: it has no items."));
}

static AnyRankingFile *open_locked(const char *path, GError **error)
{
    g_autoptr(AnyRankingFile) file = g_new(AnyRankingFile, 1);
    *file = (AnyRankingFile){g_strdup(path), g_open(path, O_RDWR | O_APPEND | O_CLOEXEC, 0),
                             .ending = ""};
    any_inputs_add(path);
    if (file->descriptor < 0)
        g_set_error(error, ANY_ERROR, ANY_ERROR_FAILED, "%s.", g_strerror(errno));
    else if (flock(file->descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        g_set_error(error, ANY_ERROR, ANY_ERROR_FAILED,
                    _("It is open in another window or terminal. Close it there first."));
    else
        return g_steal_pointer(&file);
    any_blame_file(path, error);
    return NULL;
}

AnyRankingFile *any_ranking_file_create(const char *path, AnyRankingSettings settings,
                                        const AnyEvent *first, GError **error)
{
    g_autofree char *line = line_of(first);
    g_autofree char *text =
        g_strdup_printf("{\"format\":\"%s\",\"version\":%d,\"algorithm\":\"%s\",\"seed\":%u}\n%s",
                        FORMAT, settings.algorithm->expects_errors ? VERSION : 1,
                        settings.algorithm->id, settings.seed, line);
    AnyRankingFile *file = any_output_create(path, text, error) ? open_locked(path, error) : NULL;
    if (file)
        file->version_at = find_version_1(text);
    return file;
}

/* Takes ownership of @opened (nullable), and gives it back if its file is sound. */
static AnyRankingFile *read_file(AnyRankingFile *opened, const char *path,
                                 AnyRankingSettings *settings, AnyHistory *history, GError **error)
{
    g_autoptr(AnyRankingFile) file = opened;
    if (!file)
        return NULL;
    /* On some network file systems, a lock also shuts out this process's other descriptors. */
    g_autoptr(GString) bytes = file->descriptor >= 0
                                   ? any_bytes_read_from(file->descriptor, path, MAX_BYTES, error)
                                   : any_bytes_read(path, MAX_BYTES, error);
    if (!bytes)
        return NULL;
    /* After a power cut, what had not reached the disk may read as zeros. */
    for (; bytes->len > 0 && bytes->str[bytes->len - 1] == 0; file->zeros++)
        g_string_truncate(bytes, bytes->len - 1);
    if (strlen(bytes->str) < bytes->len)
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("It is damaged at byte %u, or is not UTF-8 text."),
                    (guint)strlen(bytes->str));
    else if (read_lines(file, bytes->str, settings, history, error))
        return g_steal_pointer(&file);
    any_blame_file(path, error);
    return NULL;
}

AnyRankingFile *any_ranking_file_open(const char *path, AnyRankingSettings *settings,
                                      AnyHistory *history, GError **error)
{
    return read_file(open_locked(path, error), path, settings, history, error);
}

AnyRankingFile *any_ranking_file_peek(const char *path, AnyRankingSettings *settings,
                                      AnyHistory *history, GError **error)
{
    AnyRankingFile *file = g_new(AnyRankingFile, 1);
    *file = (AnyRankingFile){g_strdup(path), -1, .ending = ""};
    return read_file(file, path, settings, history, error);
}

void any_ranking_file_free(AnyRankingFile *file)
{
    if (file->descriptor >= 0)
        close(file->descriptor);
    g_free(file->path);
    g_free(file);
}

/* The only change that is ever made in place. It is one byte, so a crash cannot tear it. */
static gboolean raise_version(AnyRankingFile *file)
{
    const int flags = fcntl(file->descriptor, F_GETFL);
    const gboolean done = flags >= 0 && fcntl(file->descriptor, F_SETFL, flags & ~O_APPEND) == 0 &&
                          pwrite(file->descriptor, G_STRINGIFY(VERSION), 1, file->version_at) == 1;
    if (fcntl(file->descriptor, F_SETFL, flags) != 0 || !done || g_fsync(file->descriptor) != 0)
        return FALSE;
    file->version_at = 0;
    return TRUE;
}

gboolean any_ranking_file_append(AnyRankingFile *file, const AnyEvent *event, GError **error)
{
    g_autofree char *line = line_of(event);
    g_autofree char *text = g_strconcat(file->ending, line, NULL);
    struct stat status;
    /* What is appended to a file that has lost its name would be lost without a word. */
    if (!any_path_leads_to(file->path, file->descriptor)) {
        g_set_error(
            error, ANY_ERROR, ANY_ERROR_FAILED,
            _("It was moved, replaced or deleted, so this answer is not saved. Open the ranking again where it is now."));
        return any_blame_file(file->path, error);
    }
    if ((event->kind == ANY_EVENT_DOUBLE_CHECK && file->version_at && !raise_version(file)) ||
        fstat(file->descriptor, &status) != 0 ||
        (file->zeros > 0 && ftruncate(file->descriptor, status.st_size -= (off_t)file->zeros) != 0))
        return any_output_fail(file->path, errno, error);
    file->zeros = 0;
    const char *rest = text;
    for (gssize written;
         *rest && ((written = write(file->descriptor, rest, strlen(rest))) >= 0 || errno == EINTR);)
        rest += MAX(written, 0);
    if (!*rest && g_fsync(file->descriptor) == 0) {
        file->ending = "";
        return TRUE;
    }
    any_output_fail(file->path, errno, error);
    if (ftruncate(file->descriptor, status.st_size) != 0)
        file->ending = CUT_MARK "\n";
    return FALSE;
}

gboolean any_ranking_file_was_cut(const AnyRankingFile *file)
{
    return file->zeros > 0 || g_str_has_prefix(file->ending, CUT_MARK);
}

gboolean any_ranking_file_recognise(const char *path)
{
    return any_file_opens_with(path, "\"" FORMAT "\"") || any_path_has_extension(path, "ranking");
}
