/* Prepares a list in JSON for JSON-GLib, which reads one value and rounds its numbers. */
#pragma once

#include <glib.h>

/* @text with each number in quotation marks, so that it keeps its digits, and with U+FFFD for each
 * escape that is no character. JSON Lines become one array. Lines keep their numbers. The caller
 * frees it. */
char *any_json_preprocess(const char *text);
