/* Small pieces of text, for messages and tables. The caller frees every result. */
#pragma once

#include <glib.h>

/* What stands for a character that cannot be shown. */
#define ANY_REPLACEMENT_CHARACTER 0xfffd

/* @text made safe to quote in a message: valid UTF-8, short, with no control characters. */
char *any_text_excerpt(const char *text);

/* The same, with up to @length characters. */
char *any_text_shorten(const char *text, guint length);

/* "−2", "0" or "+3". */
char *any_text_signed(int value);

/* Appends @cell in a column of @width characters, with at least one space. As in printf(), it is
 * aligned to the right, or to the left if @width is negative. */
void any_text_pad(GString *text, const char *cell, int width);

/* Appends @value with at most @decimals decimals and a point, whatever the locale. */
void any_append_number(GString *text, double value, int decimals);

/* For g_ptr_array_sort(): orders strings by their bytes. */
int any_compare_strings(gconstpointer x, gconstpointer y);

/* Between UTF-8 and the locale's encoding. What that lacks is approximated, or becomes "?". */
char *any_text_to_locale(const char *text);
char *any_text_from_locale(const char *text);
