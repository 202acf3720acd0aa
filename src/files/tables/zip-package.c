#include "files/tables/zip-package.h"

#include "base/text.h"
#include "files/encoding.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#define BLOCK_BYTES (1 << 14)
#define PEEK_BYTES 100
#define MAX_DEPTH 1000

/* Each opening of a part goes through the archive's directory. That work counts against the limit
 * as this many bytes for each entry. */
#define ENTRY_COST 256

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

struct AnyZipPackage {
    const GString *bytes;
    GHashTable
        *entry_numbers; /* from a part's canonical name to its entry in the archive, from 1 */
    guint n_entries;
    guint64 unpacked; /* bytes so far, of all parts */
};

gboolean any_zip_package_refuse_damage(const char *detail, GError **error)
{
    g_autofree char *shown = any_text_excerpt(detail ? detail : "ZIP");
    return any_fail(error, ANY_ERROR_INPUT, _("It is damaged or cut short: %s"), shown);
}

static gboolean refuse_size(gsize limit, GError **error)
{
    return any_fail(error, ANY_ERROR_LIMIT,
                    _("Unpacked, it is too large: the limit is %d MiB. Save the one sheet as CSV."),
                    (int)(limit >> 20));
}

/* The same for all the spellings of one part's name. The caller frees it. */
static char *canonical_name(const char *name)
{
    g_autofree char *unescaped = g_uri_unescape_string(name, NULL);
    g_autofree char *lower = g_ascii_strdown(unescaped ? unescaped : name, -1);
    return g_canonicalize_filename(g_strdelimit(lower, "\\", '/'), "/");
}

/* Sets @status to libarchive's. */
static Archive *open_archive(const GString *bytes, int *status)
{
    Archive *archive = archive_read_new();
    archive_read_support_format_zip_seekable(archive);
    *status = archive_read_open_memory(archive, bytes->str, bytes->len);
    return archive;
}

AnyZipPackage *any_zip_package_open(const GString *bytes, GError **error)
{
    g_autoptr(AnyZipPackage) package = g_new0(AnyZipPackage, 1);
    package->bytes = bytes;
    package->entry_numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int status;
    g_autoptr(Archive) archive = open_archive(bytes, &status);
    while (status >= ARCHIVE_WARN) {
        struct archive_entry *entry;
        status = archive_read_next_header(archive, &entry);
        if (status == ARCHIVE_EOF)
            return g_steal_pointer(&package);
        const char *name = status >= ARCHIVE_WARN ? archive_entry_pathname(entry) : NULL;
        package->n_entries++;
        if (name)
            g_hash_table_insert(package->entry_numbers, canonical_name(name),
                                GUINT_TO_POINTER(package->n_entries));
    }
    any_zip_package_refuse_damage(archive_error_string(archive), error);
    return NULL;
}

void any_zip_package_free(AnyZipPackage *package)
{
    g_hash_table_unref(package->entry_numbers);
    g_free(package);
}

/* 0 if there is no such part. */
static guint entry_number(const AnyZipPackage *package, const char *name)
{
    g_autofree char *key = canonical_name(name);
    return GPOINTER_TO_UINT(g_hash_table_lookup(package->entry_numbers, key));
}

gboolean any_zip_package_has(const AnyZipPackage *package, const char *name)
{
    return entry_number(package, name) > 0;
}

/* The archive, ready to give the bytes of the part @name. */
static Archive *open_part(AnyZipPackage *package, const char *name, GError **error)
{
    const guint number = entry_number(package, name);
    if (number == 0) {
        any_zip_package_refuse_damage(name, error);
        return NULL;
    }
    package->unpacked += (guint64)package->n_entries * ENTRY_COST;
    if (package->unpacked > ANY_MAX_UNPACKED_BYTES) {
        refuse_size(ANY_MAX_UNPACKED_BYTES, error);
        return NULL;
    }
    int status;
    g_autoptr(Archive) archive = open_archive(package->bytes, &status);
    struct archive_entry *entry;
    for (guint i = 0; i < number && status >= ARCHIVE_WARN; i++)
        status = archive_read_next_header(archive, &entry);
    if (status >= ARCHIVE_WARN)
        return g_steal_pointer(&archive);
    any_zip_package_refuse_damage(archive_error_string(archive), error);
    return NULL;
}

char *any_zip_package_peek(AnyZipPackage *package, const char *name)
{
    g_autoptr(Archive) archive = open_part(package, name, NULL);
    if (!archive)
        return g_strdup("");
    char start[PEEK_BYTES];
    const la_ssize_t got = archive_read_data(archive, start, sizeof start);
    return g_strndup(start, MAX(got, 0));
}

typedef struct {
    AnyZipPackage *package;
    const char *name;
    Archive *archive;
    gsize unpacked, limit;

    const AnyXmlCallbacks *callbacks;
    gpointer data;
    guint depth;
    gsize unpacked_at_latest_tag;
} PartParser;

static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static void on_start(GMarkupParseContext *context G_GNUC_UNUSED, const char *name,
                     const char **names, const char **values, gpointer data, GError **error)
{
    PartParser *parser = data;
    parser->unpacked_at_latest_tag = parser->unpacked;
    parser->depth++;
    if (parser->depth > MAX_DEPTH) {
        any_zip_package_refuse_damage(parser->name, error);
        return;
    }
    const AnyXmlElement element = {.name = without_prefix(name),
                                   .full_name = name,
                                   .attribute_names = names,
                                   .attribute_values = values};
    parser->callbacks->start(parser->data, &element);
}

static void on_end(GMarkupParseContext *context G_GNUC_UNUSED, const char *name, gpointer data,
                   GError **error G_GNUC_UNUSED)
{
    PartParser *parser = data;
    parser->depth--;
    if (parser->callbacks->end)
        parser->callbacks->end(parser->data, without_prefix(name));
}

static void on_text(GMarkupParseContext *context G_GNUC_UNUSED, const char *text, gsize length,
                    gpointer data, GError **error G_GNUC_UNUSED)
{
    const PartParser *parser = data;
    if (parser->callbacks->text)
        parser->callbacks->text(parser->data, text, length);
}

/* Appends the next block of the part to @bytes: nothing, at its end. */
static gboolean unpack_block(PartParser *parser, GString *bytes, GError **error)
{
    char block[BLOCK_BYTES];
    const la_ssize_t got = archive_read_data(parser->archive, block, sizeof block);
    if (got < 0)
        return any_zip_package_refuse_damage(archive_error_string(parser->archive), error);
    g_string_append_len(bytes, block, got);
    parser->unpacked += got;
    parser->package->unpacked += got;
    if (parser->unpacked > parser->limit)
        return refuse_size(parser->limit, error);
    if (parser->package->unpacked > ANY_MAX_UNPACKED_BYTES)
        return refuse_size(ANY_MAX_UNPACKED_BYTES, error);
    /* All that stands between two tags is held in memory. */
    if (parser->unpacked - parser->unpacked_at_latest_tag > ANY_MAX_FILE_BYTES)
        return refuse_size(ANY_MAX_FILE_BYTES, error);
    return TRUE;
}

static gboolean is_utf8_xml(const GString *start)
{
    return !memchr(start->str, 0, start->len) &&
           !g_regex_match_simple("\\A<\\?xml[^>]*encoding=.(?!utf-8)", start->str,
                                 G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

/* Leaves in @bytes the first block of the part or, if that is not in UTF-8, all of it, decoded. */
static gboolean unpack_start(PartParser *parser, GString *bytes, GError **error)
{
    if (!unpack_block(parser, bytes, error))
        return FALSE;
    if (is_utf8_xml(bytes)) {
        if (g_str_has_prefix(bytes->str, "\ufeff"))
            g_string_erase(bytes, 0, strlen("\ufeff"));
        return TRUE;
    }
    for (gsize before = 0; bytes->len > before;) {
        before = bytes->len;
        if (!unpack_block(parser, bytes, error))
            return FALSE;
    }
    g_autofree char *text = any_text_decode(bytes->str, bytes->len, NULL, error);
    if (!text)
        return FALSE;
    g_string_assign(bytes, text);
    return TRUE;
}

gboolean any_zip_package_parse(AnyZipPackage *package, const char *name, gsize limit,
                               const AnyXmlCallbacks *callbacks, gpointer data, GError **error)
{
    static const GMarkupParser markup_parser = {
        .start_element = on_start, .end_element = on_end, .text = on_text};
    g_autoptr(Archive) archive = open_part(package, name, error);
    if (!archive)
        return FALSE;
    PartParser parser = {.package = package,
                         .name = name,
                         .archive = archive,
                         .limit = limit,
                         .callbacks = callbacks,
                         .data = data};
    g_autoptr(GString) bytes = g_string_new(NULL);
    if (!unpack_start(&parser, bytes, error))
        return FALSE;
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&markup_parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &parser, NULL);
    while (bytes->len > 0) {
        if (!g_markup_parse_context_parse(context, bytes->str, (gssize)bytes->len, NULL))
            return any_zip_package_refuse_damage(name, error);
        if (callbacks->is_done && callbacks->is_done(data))
            return TRUE;
        g_string_truncate(bytes, 0);
        if (!unpack_block(&parser, bytes, error))
            return FALSE;
    }
    if (!g_markup_parse_context_end_parse(context, NULL))
        return any_zip_package_refuse_damage(name, error);
    return TRUE;
}

gboolean any_xml_is(const AnyXmlElement *element, const char *name)
{
    return g_str_equal(element->name, name);
}

const char *any_xml_attribute(const AnyXmlElement *element, const char *name)
{
    for (guint i = 0; element->attribute_names[i]; i++)
        if (g_str_equal(without_prefix(element->attribute_names[i]), name))
            return element->attribute_values[i];
    return "";
}

guint any_xml_count(const AnyXmlElement *element, const char *name, guint most)
{
    const guint64 count = g_ascii_strtoull(any_xml_attribute(element, name), NULL, 10);
    return MIN(count, most);
}

gboolean any_xml_flag(const AnyXmlElement *element, const char *name)
{
    const char *value = any_xml_attribute(element, name);
    return g_str_equal(value, "1") || g_ascii_strcasecmp(value, "true") == 0;
}
