/* Loads scripts from a text, from a file, or from those that ship with the program. Any thread may
 * call these functions, and the scripts that they return are never freed. A new
 * script's top level is run once, which can take as long as the time limit. */
#pragma once

#include "script/script.h"

/* The id of the script in the file at @path. The caller frees it. */
char *any_script_id_of(const char *path);

const AnyScript *any_script_new(const char *id, const char *text, GError **error);
const AnyScript *any_script_load(const char *path, GError **error);

/* The text of a script's file. The caller frees it. */
char *any_script_read(const char *path, GError **error);

/* The ids of the shipped scripts, in menu order; NULL-terminated. */
extern const char *const any_shipped_script_ids[];

/* NULL if no shipped script has that id. */
const AnyScript *any_script_shipped(const char *id);

/* The static text that a user's new script starts from. */
const char *any_script_template(void);
