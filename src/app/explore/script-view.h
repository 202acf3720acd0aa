/* The text view of the script editor. It colours Lua to suit the theme, and can highlight the line
 * that is running and the line that has failed. */
#pragma once

#include <gtksourceview/gtksource.h>

G_DECLARE_FINAL_TYPE(AnyScriptView, any_script_view, ANY, SCRIPT_VIEW, GtkSourceView)

/* Lines count from 1, so this takes a highlight away. */
#define ANY_NO_SCRIPT_LINE 0

/* The caller frees the text. */
char *any_script_view_get_text(AnyScriptView *self);

/* Shows the @text of another script, and clears the undo history. */
void any_script_view_load_text(AnyScriptView *self, const char *text);

/* Replaces the whole text in one step, which can be undone. */
void any_script_view_replace_text(AnyScriptView *self, const char *text);

/* Each moves its highlight to @line, and scrolls that line into view. */
void any_script_view_set_current_line(AnyScriptView *self, int line);
void any_script_view_set_error_line(AnyScriptView *self, int line);
