/* Reads the XML files within a ZIP archive, which the standards for spreadsheets call the parts of
 * a package. A part is unpacked only while it is read, and its name matches in any letter case. */
#pragma once

#include "base/base.h"

#define ANY_MAX_UNPACKED_BYTES (256 << 20) /* of all the parts that are read */

typedef struct AnyZipPackage AnyZipPackage;

/* It borrows @bytes. */
AnyZipPackage *any_zip_package_open(const GString *bytes, GError **error);
void any_zip_package_free(AnyZipPackage *package);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyZipPackage, any_zip_package_free)

gboolean any_zip_package_has(const AnyZipPackage *package, const char *name);

/* The first few bytes of a part, or "" if it cannot be read. The caller frees them. */
char *any_zip_package_peek(AnyZipPackage *package, const char *name);

typedef struct {
    const char *name;      /* without its prefix */
    const char *full_name; /* with it */
    const char **attribute_names, **attribute_values;
} AnyXmlElement;

/* All but the first are nullable. */
typedef struct {
    void (*start)(gpointer data, const AnyXmlElement *element);
    void (*end)(gpointer data, const char *name);
    void (*text)(gpointer data, const char *text, gsize length);
    gboolean (*is_done)(gconstpointer data); /* whether the rest of the part is not needed */
} AnyXmlCallbacks;

/* Reads the XML part @name. One that is absent is damage. Past @limit bytes, or past the limit on
 * the whole package, the error is ANY_ERROR_LIMIT. */
gboolean any_zip_package_parse(AnyZipPackage *package, const char *name, gsize limit,
                               const AnyXmlCallbacks *callbacks, gpointer data, GError **error);

/* Says that the file is damaged at @detail (nullable), and returns FALSE. */
gboolean any_zip_package_refuse_damage(const char *detail, GError **error);

gboolean any_xml_is(const AnyXmlElement *element, const char *name);

/* The attribute @name, with any prefix; "" if there is none. Borrowed. */
const char *any_xml_attribute(const AnyXmlElement *element, const char *name);

/* The same as a whole number up to @most; 0 if there is none. */
guint any_xml_count(const AnyXmlElement *element, const char *name, guint most);

/* Whether the attribute @name is "1" or "true". */
gboolean any_xml_flag(const AnyXmlElement *element, const char *name);
