#include "files/tables/package.h"

#include "base/text.h"
#include "files/input.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

static gboolean refuse_damage(const char *detail, GError **error)
{
    g_autofree char *shown = any_text_excerpt(detail ? detail : "ZIP");
    return any_fail(error, ANY_ERROR_INPUT, _("It is damaged or cut short: %s"), shown);
}

/* Takes the size of the part off @room. */
static char *read_part(Archive *archive, gsize *room, GError **error)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    char block[1 << 14];
    la_ssize_t got;
    while ((got = archive_read_data(archive, block, sizeof block)) > 0 && bytes->len + got <= *room)
        g_string_append_len(bytes, block, got);
    *room -= bytes->len;
    if (got == 0)
        return any_text_decode(bytes->str, bytes->len, NULL, error);
    if (got < 0)
        refuse_damage(archive_error_string(archive), error);
    else
        g_set_error(error, ANY_ERROR, ANY_ERROR_LIMIT,
                    _("Unpacked, it is too large: the limit is %d MiB. Save the one sheet as CSV."),
                    ANY_MAX_FILE_BYTES >> 20);
    return NULL;
}

GHashTable *any_package_unpack(const GString *bytes, GError **error)
{
    g_autoptr(GHashTable) parts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(Archive) archive = archive_read_new();
    archive_read_support_format_zip_seekable(archive);
    struct archive_entry *entry;
    gsize room = ANY_MAX_FILE_BYTES;
    int status = archive_read_open_memory(archive, bytes->str, bytes->len);
    while (status >= ARCHIVE_WARN &&
           (status = archive_read_next_header(archive, &entry)) != ARCHIVE_EOF &&
           status >= ARCHIVE_WARN) {
        const char *name = archive_entry_pathname(entry);
        if (!name)
            continue;
        /* The other parts are only named, since they tell what kind of file this is. */
        const gboolean wanted =
            g_regex_match_simple(
                "^(mimetype|content\\.xml|xl/(_rels/|worksheets/)?[^/]+\\.(xml|rels))$", name,
                G_REGEX_RAW, 0) &&
            !strstr(name, "calcChain");
        char *text = wanted ? read_part(archive, &room, error) : g_strdup("");
        if (!text)
            return NULL;
        g_hash_table_insert(parts, g_strdup(name), text);
    }
    if (status == ARCHIVE_EOF)
        return g_steal_pointer(&parts);
    refuse_damage(archive_error_string(archive), error);
    return NULL;
}

gboolean any_package_parse(GHashTable *parts, const char *name, gboolean optional,
                           const GMarkupParser *parser, gpointer data, GError **error)
{
    const char *text = g_hash_table_lookup(parts, name);
    if (!text)
        return optional || refuse_damage(name, error);
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(parser, G_MARKUP_TREAT_CDATA_AS_TEXT, data, NULL);
    return (g_markup_parse_context_parse(context, text, -1, NULL) &&
            g_markup_parse_context_end_parse(context, NULL)) ||
           refuse_damage(name, error);
}

gboolean any_xml_is(const char *name, const char *local)
{
    const char *colon = strchr(name, ':');
    return g_str_equal(colon ? colon + 1 : name, local);
}

const char *any_xml_attribute(const char **names, const char **values, const char *local)
{
    for (; *names; names++, values++)
        if (any_xml_is(*names, local))
            return *values;
    return "";
}
