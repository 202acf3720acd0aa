/* Recognises the formats that lists are not read from, so that a file in one is refused by the name
 * of its format rather than misread. Each check returns FALSE and sets @error for such a file. */
#pragma once

#include "files/tables/zip-package.h"

/* Checks the @bytes of a file before they are decoded. They end in a zero byte. */
gboolean any_check_binary_format(const char *bytes, const char *file_name, GError **error);

/* Checks its @text, once it is decoded. */
gboolean any_check_text_format(const char *text, const char *file_name, GError **error);

/* Checks that @package is a spreadsheet that can be read. @main_part (nullable) is that of an
 * Office file, and @type is the media type of an OpenDocument, or "". */
gboolean any_check_package_format(const AnyZipPackage *package, const char *main_part,
                                  const char *type, GError **error);
