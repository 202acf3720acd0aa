/* A menu button that offers the shipped scripts, or a script from a file. The script that the user
 * chooses is loaded in a thread. */
#pragma once

#include "script/script.h"

#include <adwaita.h>

typedef void AnyScriptFunc(gpointer owner, const AnyScript *script);

/* Calls @on_chosen with each script, once it is loaded. With @estimators_only, only scripts that
 * define score() are accepted, and the menu also has "No Script", which gives NULL. @owner is
 * borrowed. */
GtkWidget *any_script_menu_new(gboolean estimators_only, AnyScriptFunc *on_chosen, gpointer owner);
