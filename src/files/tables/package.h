/* The XML parts of a ZIP archive, as spreadsheets keep them. */
#pragma once

#include "files/tables/table.h"

/* From each part's name to its text. Together they must fit the limit on files. The caller owns it.
 */
GHashTable *any_package_unpack(const GString *bytes, GError **error);

/* Parses the part @name. One that is absent is damage, unless it is @optional. */
gboolean any_package_parse(GHashTable *parts, const char *name, gboolean optional,
                           const GMarkupParser *parser, gpointer data, GError **error);

/* Whether @name is @local, with any prefix. */
gboolean any_xml_is(const char *name, const char *local);

/* The attribute @local, with any prefix; "" if there is none. Borrowed. */
const char *any_xml_attribute(const char **names, const char **values, const char *local);

/* The parameters of a GMarkupParser's three functions. */
#define ANY_XML_START                                                                              \
    GMarkupParseContext *context G_GNUC_UNUSED, const char *element,                               \
        const char **names G_GNUC_UNUSED, const char **values G_GNUC_UNUSED, gpointer data,        \
        GError **error G_GNUC_UNUSED
#define ANY_XML_END                                                                                \
    GMarkupParseContext *context G_GNUC_UNUSED, const char *element, gpointer data,                \
        GError **error G_GNUC_UNUSED
#define ANY_XML_TEXT                                                                               \
    GMarkupParseContext *context G_GNUC_UNUSED, const char *text, gsize length, gpointer data,     \
        GError **error G_GNUC_UNUSED
