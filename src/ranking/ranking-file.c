#include "ranking/ranking-file.h"

#include "files/input.h"
#include "files/json-document.h"
#include "files/json-writer.h"
#include "files/output.h"
#include "files/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define FORMAT "anysort-ranking"
#define VERSION 2
#define TRUSTING_VERSION 1 /* enough for a ranking that trusts every answer */
#define MAX_BYTES (256 << 20)
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* Ends a line that a crash left unfinished, so that it never has to be erased. */
#define CUT_MARK " [cut short]"

static const struct {
    const char *key;
    guint numbers; /* how many of the event's first and second are stored, counted from 1 */
} KINDS[ANY_EVENT_KINDS] = {
    [ANY_EVENT_ADD] = {"add", 0},       [ANY_EVENT_BETTER] = {"better", 2},
    [ANY_EVENT_EQUAL] = {"equal", 2},   [ANY_EVENT_SKIP] = {"skip", 2},
    [ANY_EVENT_UNSKIP] = {"unskip", 0}, [ANY_EVENT_WITHDRAW] = {"withdraw", 1},
    [ANY_EVENT_FORGET] = {"forget", 1}, [ANY_EVENT_RENAME] = {"rename", 1},
    [ANY_EVENT_REMOVE] = {"remove", 1}, [ANY_EVENT_UNDO] = {"undo", 0},
    [ANY_EVENT_REDO] = {"redo", 0},     [ANY_EVENT_DOUBLE_CHECK] = {"check", 0},
};

struct AnyRankingFile {
    char *path;
    int descriptor;
    const char *ending; /* what the last line lacks */
    gsize zeros;        /* how many zero bytes follow it */
    off_t version_at;   /* where the header has TRUSTING_VERSION; else 0 */
};

/* Writes nothing for NULL. */
static void write_strings(AnyJsonWriter *json, const char *key, char **strings)
{
    if (strings)
        any_json_write_strings(json, key, (const char *const *)strings);
}

/* A path need not be UTF-8, so it is stored as a URI. */
static GStrv convert_pictures(char **pictures, gboolean to_uris)
{
    if (!pictures)
        return NULL;
    GStrv converted = g_new0(char *, g_strv_length(pictures) + 1);
    for (guint i = 0; pictures[i]; i++) {
        if (to_uris)
            converted[i] = g_filename_to_uri(pictures[i], NULL, NULL);
        else
            converted[i] = g_filename_from_uri(pictures[i], NULL, NULL);
        if (!converted[i])
            converted[i] = g_strdup("");
    }
    return converted;
}

static void append_header(GString *text, AnyRankingSettings settings)
{
    AnyJsonWriter json = any_json_writer(text, ANY_JSON_COMPACT);
    any_json_begin_object(&json, NULL);
    any_json_write_string(&json, "format", FORMAT);
    any_json_write_integer(&json, "version",
                           settings.algorithm->expects_errors ? VERSION : TRUSTING_VERSION);
    any_json_write_string(&json, "algorithm", settings.algorithm->id);
    any_json_write_integer(&json, "seed", settings.seed);
    any_json_end_object(&json);
    g_string_append_c(text, '\n');
}

static void write_numbers(AnyJsonWriter *json, const AnyEvent *event)
{
    const guint count = KINDS[event->kind].numbers;
    any_json_begin_array(json, KINDS[event->kind].key);
    if (count >= 1)
        any_json_write_integer(json, NULL, event->first + 1);
    if (count >= 2)
        any_json_write_integer(json, NULL, event->second + 1);
    any_json_end_array(json);
}

static void append_event(GString *text, const AnyEvent *event)
{
    AnyJsonWriter json = any_json_writer(text, ANY_JSON_COMPACT);
    any_json_begin_object(&json, NULL);
    if (event->kind == ANY_EVENT_ADD) {
        write_strings(&json, "add", event->names);
    } else {
        write_numbers(&json, event);
        write_strings(&json, "name", event->names);
    }
    g_auto(GStrv) uris = convert_pictures(event->pictures, TRUE);
    write_strings(&json, "pictures", uris);
    if (event->details) {
        write_strings(&json, "columns", (char **)event->details->columns->pdata);
        write_strings(&json, "cells", (char **)event->details->cells->pdata);
    }
    any_json_end_object(&json);
    g_string_append_c(text, '\n');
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

static gboolean find_kind(JsonObject *object, AnyEventKind *kind)
{
    for (guint i = 0; i < G_N_ELEMENTS(KINDS); i++)
        if (any_json_document_member(object, KINDS[i].key)) {
            *kind = i;
            return TRUE;
        }
    return FALSE;
}

/* Counted from 0. */
static guint read_number(AnyJsonDocument *document, JsonArray *numbers, guint index,
                         const char *key)
{
    JsonNode *node = json_array_get_element(numbers, index);
    return any_json_document_integer(document, node, key, 1, G_MAXINT) - 1;
}

static void read_numbers(AnyJsonDocument *document, AnyEvent *event)
{
    const char *key = KINDS[event->kind].key;
    guint length;
    JsonArray *numbers = any_json_document_array(document, document->root, key, &length);
    if (length != KINDS[event->kind].numbers)
        any_json_document_reject(document, key);
    if (document->error)
        return;
    if (length >= 1)
        event->first = read_number(document, numbers, 0, key);
    if (length >= 2)
        event->second = read_number(document, numbers, 1, key);
}

static gboolean read_event(const char *line, AnyHistory *history, GError **error)
{
    g_auto(AnyJsonDocument) document;
    any_json_document_init(&document, line, NULL, 0);
    AnyEvent event = {0};
    if (!find_kind(document.root, &event.kind))
        return any_fail(error, ANY_ERROR_INPUT, _("It is not an event."));

    g_auto(GStrv) names = NULL;
    if (event.kind == ANY_EVENT_ADD)
        names = read_strings(&document, "add");
    else
        read_numbers(&document, &event);
    if (event.kind == ANY_EVENT_RENAME)
        names = read_strings(&document, "name");
    g_auto(GStrv) pictures = NULL;
    if (any_json_document_member(document.root, "pictures")) {
        g_auto(GStrv) uris = read_strings(&document, "pictures");
        pictures = convert_pictures(uris, FALSE);
    }
    g_autoptr(AnyDetails) details = NULL;
    if (any_json_document_member(document.root, "columns"))
        details = read_details(&document);
    if (!any_json_document_finish(&document, error))
        return FALSE;

    event.names = names;
    event.pictures = pictures;
    event.details = details;
    if (!any_history_validate(history, &event, error))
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
    settings->algorithm = any_algorithm_find(id, any_json_document_error_location(&document));
    if (settings->algorithm && !settings->algorithm->needs_order)
        any_json_document_reject(&document, "algorithm");
    return any_json_document_finish(&document, error);
}

/* Where the header has the digit of TRUSTING_VERSION; 0 for any other version. */
static off_t find_trusting_version(const char *text)
{
    const char *key = g_strstr_len(text, (gssize)strcspn(text, "\n"), "\"version\"");
    if (!key)
        return 0;
    const char *digit = key + strcspn(key, G_CSET_DIGITS);
    return g_ascii_digit_value(*digit) == TRUSTING_VERSION ? digit - text : 0;
}

static gboolean read_lines(AnyRankingFile *file, char *text, AnyRankingSettings *settings,
                           AnyHistory *history, GError **error)
{
    file->version_at = find_trusting_version(text);
    char *rest = text;
    /* An editor may have added a byte-order mark. */
    if (g_str_has_prefix(rest, BYTE_ORDER_MARK))
        rest += strlen(BYTE_ORDER_MARK);
    if (!read_header(strsep(&rest, "\n"), settings, error))
        return FALSE;
    for (guint number = 2; rest; number++) {
        char *line = strsep(&rest, "\n");
        g_strstrip(line);
        const gboolean lacks_newline = !rest && *line;
        file->ending = lacks_newline ? "\n" : "";
        if (!*line || g_str_has_suffix(line, CUT_MARK))
            continue;
        g_autoptr(GError) fault = NULL;
        if (read_event(line, history, &fault))
            continue;
        /* A crash can leave only the last line unfinished, and never the list itself. */
        if (!lacks_newline || history->cursor == 0)
            return any_fail(error, ANY_ERROR_INPUT, _("Line %u is damaged. %s"), number,
                            fault->message);
        file->ending = CUT_MARK "\n";
    }
    if (history->cursor == 0)
        return any_fail(error, ANY_ERROR_INPUT, _("It is damaged: it has no items."));
    return TRUE;
}

static AnyRankingFile *open_locked(const char *path, GError **error)
{
    g_autoptr(AnyRankingFile) file = g_new(AnyRankingFile, 1);
    *file = (AnyRankingFile){.path = g_strdup(path), .ending = ""};
    file->descriptor = g_open(path, O_RDWR | O_APPEND | O_CLOEXEC, 0);
    any_inputs_add(path);
    if (file->descriptor < 0)
        g_set_error(error, ANY_ERROR, ANY_ERROR_FAILED, "%s.", g_strerror(errno));
    else if (flock(file->descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        g_set_error(error, ANY_ERROR, ANY_ERROR_FAILED,
                    _("It is open in another window or terminal. Close it there first."));
    else
        return g_steal_pointer(&file);
    any_prefix_error_with_file(path, error);
    return NULL;
}

AnyRankingFile *any_ranking_file_create(const char *path, AnyRankingSettings settings,
                                        const AnyEvent *first, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    append_header(text, settings);
    append_event(text, first);
    if (!any_output_create(path, text->str, error))
        return NULL;
    AnyRankingFile *file = open_locked(path, error);
    if (file)
        file->version_at = find_trusting_version(text->str);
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
    while (bytes->len > 0 && bytes->str[bytes->len - 1] == 0) {
        g_string_truncate(bytes, bytes->len - 1);
        file->zeros++;
    }
    if (strlen(bytes->str) < bytes->len)
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("It is damaged at byte %u, or is not UTF-8 text."),
                    (guint)strlen(bytes->str));
    else if (read_lines(file, bytes->str, settings, history, error))
        return g_steal_pointer(&file);
    any_prefix_error_with_file(path, error);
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
    *file = (AnyRankingFile){.path = g_strdup(path), .descriptor = -1, .ending = ""};
    return read_file(file, path, settings, history, error);
}

void any_ranking_file_free(AnyRankingFile *file)
{
    if (file->descriptor >= 0)
        close(file->descriptor);
    g_free(file->path);
    g_free(file);
}

/* It overwrites one byte, so a crash cannot leave it half done. FALSE, with errno set, on failure.
 */
static gboolean raise_version(AnyRankingFile *file)
{
    /* With O_APPEND, even pwrite() would append. */
    const int flags = fcntl(file->descriptor, F_GETFL);
    if (flags < 0 || fcntl(file->descriptor, F_SETFL, flags & ~O_APPEND) != 0)
        return FALSE;
    const gssize written = pwrite(file->descriptor, G_STRINGIFY(VERSION), 1, file->version_at);
    if (fcntl(file->descriptor, F_SETFL, flags) != 0)
        return FALSE;
    if (written != 1 || g_fsync(file->descriptor) != 0)
        return FALSE;
    file->version_at = 0;
    return TRUE;
}

/* Cuts off the zeros at the end, and gives the @size after that. It fails as above. */
static gboolean cut_zeros(AnyRankingFile *file, off_t *size)
{
    struct stat status;
    if (fstat(file->descriptor, &status) != 0)
        return FALSE;
    *size = status.st_size - (off_t)file->zeros;
    if (file->zeros > 0 && ftruncate(file->descriptor, *size) != 0)
        return FALSE;
    file->zeros = 0;
    return TRUE;
}

/* It fails as above. */
static gboolean write_to_disk(int descriptor, const GString *text)
{
    gsize done = 0;
    while (done < text->len) {
        const gssize written = write(descriptor, text->str + done, text->len - done);
        if (written >= 0)
            done += written;
        else if (errno != EINTR)
            return FALSE;
    }
    return g_fsync(descriptor) == 0;
}

gboolean any_ranking_file_append(AnyRankingFile *file, const AnyEvent *event, GError **error)
{
    g_autoptr(GString) text = g_string_new(file->ending);
    append_event(text, event);
    /* What is appended to a file that has lost its name would be lost without a word. */
    if (!any_path_leads_to(file->path, file->descriptor)) {
        g_set_error(
            error, ANY_ERROR, ANY_ERROR_FAILED,
            _("It was moved, replaced or deleted, so this answer is not saved. Open the ranking again where it is now."));
        return any_prefix_error_with_file(file->path, error);
    }
    const gboolean needs_new_version = event->kind == ANY_EVENT_DOUBLE_CHECK && file->version_at;
    if (needs_new_version && !raise_version(file))
        return any_output_fail(file->path, errno, error);
    off_t size_before;
    if (!cut_zeros(file, &size_before))
        return any_output_fail(file->path, errno, error);
    if (write_to_disk(file->descriptor, text)) {
        file->ending = "";
        return TRUE;
    }
    any_output_fail(file->path, errno, error);
    if (ftruncate(file->descriptor, size_before) != 0)
        file->ending = CUT_MARK "\n";
    return FALSE;
}

gboolean any_ranking_file_was_cut(const AnyRankingFile *file)
{
    return file->zeros > 0 || g_str_has_prefix(file->ending, CUT_MARK);
}

gboolean any_ranking_file_recognise(const char *path)
{
    return any_file_start_contains(path, "\"" FORMAT "\"") ||
           any_path_has_extension(path, "ranking");
}
