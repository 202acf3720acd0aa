/* Dialogs that ask for a file, ask a question, or report a failure. */
#pragma once

#include <adwaita.h>

/* Called with a local path, unless the dialog is cancelled or @owner goes first. */
typedef void (*AnyPathFunc)(gpointer owner, const char *path);

/* @name (nullable) is the suggested name of a file to save. A name that is typed with no extension
 * gets that one's. */
void any_choose_file(gpointer owner, GtkFileChooserAction action, const char *title,
                     const char *name, AnyPathFunc chosen);

/* The path of @file, borrowed from it. If it has none, this tells the user so and returns NULL. */
const char *any_require_local(gpointer widget, GFile *file);

/* Both texts are plain. */
void any_show_failure(gpointer widget, const char *heading, const char *message);

/* A dialog, not yet presented, with the responses "cancel" and "accept". @body is nullable. */
AdwMessageDialog *any_question_dialog_new(gpointer widget, const char *heading, const char *body,
                                          const char *accept);
