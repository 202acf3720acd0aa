/* Where scripts come from: a text, a file, or the program itself. Any thread may ask; a new
 * script's top level is run once, which can take as long as the time limit. */
#pragma once

#include "script/script.h"

/* The id of the script in the file at @path. The caller frees it. */
char *any_script_id_of(const char *path);

const AnyScript *any_script_new(const char *id, const char *text, GError **error);
const AnyScript *any_script_load(const char *path, GError **error);

/* The text of a script's file. The caller frees it. */
char *any_script_read(const char *path, GError **error);

/* NULL-terminated, in menu order. */
extern const char *const any_shipped_ids[];

/* NULL if no shipped script has that id. */
const AnyScript *any_script_shipped(const char *id);

/* What a new script starts from; static. */
const char *any_script_template(void);
