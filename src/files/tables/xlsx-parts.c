#include "files/tables/xlsx-parts.h"

#include "files/cell-formats/cell-text.h"
#include "files/tables/workbook.h"

#include <stdlib.h>
#include <string.h>

#define USUAL_MAIN_PART "xl/workbook.xml"
#define MAX_STRING_BYTES (4 * (gsize)ANY_MAX_FILE_BYTES) /* of all the shared ones */
#define ESCAPE_LENGTH 7                                  /* of "_x000D_" */
#define REPLACEMENT_CHARACTER 0xfffd

/* The links from one part to others (ECMA-376, part 2). */
typedef struct {
    char *folder;        /* of the part that they start from */
    GHashTable *by_id;   /* to the part's name; to NULL for a sheet that has no cells */
    GHashTable *by_type; /* from the last word of a type, in lower case, to the part's name */
} Relationships;

static void relationships_clear(Relationships *relationships)
{
    g_free(relationships->folder);
    g_clear_pointer(&relationships->by_id, g_hash_table_unref);
    g_clear_pointer(&relationships->by_type, g_hash_table_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Relationships, relationships_clear)

static void start_relationship(gpointer data, const AnyXmlElement *element)
{
    const Relationships *relationships = data;
    if (!any_xml_is(element, "Relationship"))
        return;
    const char *word = strrchr(any_xml_attribute(element, "Type"), '/');
    char *type = g_ascii_strdown(word ? word + 1 : "", -1);
    g_autofree char *target = g_strdup(any_xml_attribute(element, "Target"));
    char *part = g_canonicalize_filename(g_strdelimit(target, "\\", '/'), relationships->folder);
    const gboolean is_other_sheet = g_str_equal(type, "chartsheet") ||
                                    g_str_equal(type, "dialogsheet") ||
                                    g_str_has_suffix(type, "macrosheet");
    g_hash_table_insert(relationships->by_id, g_strdup(any_xml_attribute(element, "Id")),
                        is_other_sheet ? NULL : g_strdup(part));
    g_hash_table_insert(relationships->by_type, type, part);
}

/* Fills in the zeroed @relationships of @part, which starts with a slash. */
static gboolean read_relationships(AnyZipPackage *package, const char *part,
                                   Relationships *relationships, GError **error)
{
    static const AnyXmlCallbacks callbacks = {.start = start_relationship};
    const char *file = strrchr(part, '/') + 1;
    relationships->folder = g_strndup(part, file - part);
    relationships->by_id = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    relationships->by_type = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autofree char *name = g_strconcat(relationships->folder, "_rels/", file, ".rels", NULL);
    return any_zip_package_parse(package, name, ANY_MAX_FILE_BYTES, &callbacks, relationships,
                                 error);
}

char *any_office_main_part(AnyZipPackage *package)
{
    g_auto(Relationships) relationships = {0};
    const gboolean is_read = read_relationships(package, "/", &relationships, NULL);
    if (is_read && g_hash_table_contains(relationships.by_type, "officedocument"))
        return g_strdup(g_hash_table_lookup(relationships.by_type, "officedocument"));
    return any_zip_package_has(package, USUAL_MAIN_PART) ? g_strdup("/" USUAL_MAIN_PART) : NULL;
}

typedef struct {
    AnyXlsxParts *parts;
    gboolean in_formats, in_cell_styles, in_text, in_phonetics;
    guint string_start;
} Reader;

/* Until the relationships are known, a sheet's part is the id of its relationship. */
static void start_in_workbook(gpointer data, const AnyXmlElement *element)
{
    AnyXlsxParts *parts = ((Reader *)data)->parts;
    if (any_xml_is(element, "workbookPr") && any_xml_flag(element, "date1904")) {
        parts->epoch = ANY_EPOCH_1904;
    } else if (any_xml_is(element, "calcPr")) {
        parts->asks_to_calculate = any_xml_flag(element, "fullCalcOnLoad");
    } else if (any_xml_is(element, "sheet") && parts->sheets->len <= 2 * ANY_MAX_SHEETS) {
        const char *state = any_xml_attribute(element, "state");
        const AnyXlsxSheet sheet = {
            .name = any_xlsx_unescape(any_xml_attribute(element, "name")),
            .part = g_strdup(any_xml_attribute(element, "id")),
            .is_hidden = g_str_equal(state, "hidden") || g_str_equal(state, "veryHidden"),
        };
        g_array_append_val(parts->sheets, sheet);
    }
}

/* Turns the id of each sheet into the name of its part, and drops the sheets that have no cells. */
static void resolve_sheet_parts(GArray *sheets, const Relationships *relationships)
{
    for (guint i = sheets->len; i-- > 0;) {
        AnyXlsxSheet *sheet = &g_array_index(sheets, AnyXlsxSheet, i);
        g_autofree char *id = g_steal_pointer(&sheet->part);
        sheet->part = g_strdup(g_hash_table_lookup(relationships->by_id, id));
        if (!sheet->part && g_hash_table_contains(relationships->by_id, id))
            g_array_remove_index(sheets, i);
    }
}

/* Conditional formatting has formats too, outside these two lists. */
static void start_in_styles(gpointer data, const AnyXmlElement *element)
{
    Reader *reader = data;
    const guint id = any_xml_count(element, "numFmtId", G_MAXUINT);
    if (any_xml_is(element, "numFmts"))
        reader->in_formats = TRUE;
    else if (any_xml_is(element, "cellXfs"))
        reader->in_cell_styles = TRUE;
    else if (any_xml_is(element, "numFmt") && reader->in_formats)
        g_hash_table_insert(reader->parts->format_codes, GUINT_TO_POINTER(id),
                            g_strdup(any_xml_attribute(element, "formatCode")));
    else if (any_xml_is(element, "xf") && reader->in_cell_styles)
        g_array_append_val(reader->parts->format_ids, id);
}

static void end_in_styles(gpointer data, const char *name)
{
    Reader *reader = data;
    if (g_str_equal(name, "numFmts") || g_str_equal(name, "cellXfs")) {
        reader->in_formats = FALSE;
        reader->in_cell_styles = FALSE;
    }
}

static void start_in_strings(gpointer data, const AnyXmlElement *element)
{
    Reader *reader = data;
    reader->in_text = any_xml_is(element, "t");
    if (any_xml_is(element, "rPh"))
        reader->in_phonetics = TRUE;
}

static void end_in_strings(gpointer data, const char *name)
{
    Reader *reader = data;
    AnyXlsxParts *parts = reader->parts;
    reader->in_text = FALSE;
    if (g_str_equal(name, "rPh")) {
        reader->in_phonetics = FALSE;
    } else if (g_str_equal(name, "si")) {
        g_string_append_c(parts->strings, 0);
        g_array_append_val(parts->string_starts, reader->string_start);
        reader->string_start = parts->strings->len;
    }
}

static void text_in_strings(gpointer data, const char *text, gsize length)
{
    const Reader *reader = data;
    if (reader->in_text && !reader->in_phonetics)
        g_string_append_len(reader->parts->strings, text, (gssize)length);
}

static gboolean has_enough_strings(gconstpointer data)
{
    const AnyXlsxParts *parts = ((const Reader *)data)->parts;
    return parts->strings->len + sizeof(guint) * parts->string_starts->len > MAX_STRING_BYTES;
}

/* Reads the shared strings. Too many are no error yet, since those of a small sheet may be among
 * the first. */
static gboolean read_strings(AnyZipPackage *package, const char *part, Reader *reader,
                             GError **error)
{
    static const AnyXmlCallbacks callbacks = {.start = start_in_strings,
                                              .end = end_in_strings,
                                              .text = text_in_strings,
                                              .is_done = has_enough_strings};
    g_autoptr(GError) local_error = NULL;
    any_zip_package_parse(package, part, ANY_MAX_UNPACKED_BYTES / 2, &callbacks, reader,
                          &local_error);
    if (local_error && local_error->code != ANY_ERROR_LIMIT) {
        g_propagate_error(error, g_steal_pointer(&local_error));
        return FALSE;
    }
    reader->parts->lacks_strings = local_error || has_enough_strings(reader);
    return TRUE;
}

/* The part of that @type or else the one with the @usual name, if it is there; else NULL. */
static const char *find_part(const AnyZipPackage *package, const Relationships *relationships,
                             const char *type, const char *usual)
{
    const char *part = g_hash_table_lookup(relationships->by_type, type);
    if (part && any_zip_package_has(package, part))
        return part;
    return any_zip_package_has(package, usual) ? usual : NULL;
}

static void sheet_clear(gpointer sheet)
{
    g_free(((AnyXlsxSheet *)sheet)->name);
    g_free(((AnyXlsxSheet *)sheet)->part);
}

AnyXlsxParts *any_xlsx_parts_read(AnyZipPackage *package, const char *main_part, GError **error)
{
    static const AnyXmlCallbacks workbook_callbacks = {.start = start_in_workbook};
    static const AnyXmlCallbacks styles_callbacks = {.start = start_in_styles,
                                                     .end = end_in_styles};
    g_autoptr(AnyXlsxParts) parts = g_new(AnyXlsxParts, 1);
    *parts = (AnyXlsxParts){.sheets = g_array_new(FALSE, FALSE, sizeof(AnyXlsxSheet)),
                            .format_ids = g_array_new(FALSE, FALSE, sizeof(guint)),
                            .format_codes = g_hash_table_new_full(NULL, NULL, NULL, g_free),
                            .strings = g_string_new(NULL),
                            .string_starts = g_array_new(FALSE, FALSE, sizeof(guint))};
    g_array_set_clear_func(parts->sheets, sheet_clear);
    Reader reader = {.parts = parts};
    g_auto(Relationships) relationships = {0};
    if (!any_zip_package_parse(package, main_part, ANY_MAX_FILE_BYTES, &workbook_callbacks, &reader,
                               error))
        return NULL;
    if (!read_relationships(package, main_part, &relationships, error))
        return NULL;
    resolve_sheet_parts(parts->sheets, &relationships);

    const char *styles = find_part(package, &relationships, "styles", "xl/styles.xml");
    if (styles && !any_zip_package_parse(package, styles, ANY_MAX_FILE_BYTES, &styles_callbacks,
                                         &reader, error))
        return NULL;
    const char *strings =
        find_part(package, &relationships, "sharedstrings", "xl/sharedStrings.xml");
    if (strings && !read_strings(package, strings, &reader, error))
        return NULL;
    return g_steal_pointer(&parts);
}

void any_xlsx_parts_free(AnyXlsxParts *parts)
{
    g_array_unref(parts->sheets);
    g_array_unref(parts->format_ids);
    g_hash_table_unref(parts->format_codes);
    g_string_free(parts->strings, TRUE);
    g_array_unref(parts->string_starts);
    g_free(parts);
}

const char *any_xlsx_format_code(const AnyXlsxParts *parts, guint style, double value)
{
    const guint id =
        style < parts->format_ids->len ? g_array_index(parts->format_ids, guint, style) : 0;
    const char *code = g_hash_table_lookup(parts->format_codes, GUINT_TO_POINTER(id));
    return code ? code : any_built_in_format_code(id, value);
}

const char *any_xlsx_shared_string(const AnyXlsxParts *parts, guint64 index)
{
    if (index >= parts->string_starts->len)
        return NULL;
    return parts->strings->str + g_array_index(parts->string_starts, guint, index);
}

static gboolean is_escape(const char *text)
{
    return text[0] == '_' && text[1] == 'x' && strspn(text + 2, "0123456789abcdefABCDEF") == 4 &&
           text[ESCAPE_LENGTH - 1] == '_';
}

char *any_xlsx_unescape(const char *text)
{
    GString *plain = g_string_new(NULL);
    while (*text) {
        if (!is_escape(text)) {
            g_string_append_c(plain, *text++);
            continue;
        }
        gunichar u = strtoul(text + 2, NULL, 16);
        text += ESCAPE_LENGTH;
        /* A character beyond 16 bits is written as a pair of surrogates. */
        const gunichar low = is_escape(text) ? strtoul(text + 2, NULL, 16) : 0;
        if (u >= 0xd800 && u < 0xdc00 && low >= 0xdc00 && low < 0xe000) {
            u = 0x10000 + ((u - 0xd800) << 10) + (low - 0xdc00);
            text += ESCAPE_LENGTH;
        }
        g_string_append_unichar(plain, u && g_unichar_validate(u) ? u : REPLACEMENT_CHARACTER);
    }
    return g_string_free(plain, FALSE);
}
