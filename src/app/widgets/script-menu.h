/* A button that offers the shipped scripts, or a file. It loads the one chosen in a thread. */
#pragma once

#include "script/script.h"

#include <adwaita.h>

typedef void AnyScriptFunc(gpointer owner, const AnyScript *script);

/* With @estimators, only scripts that define score() are offered, and None gives NULL. */
GtkWidget *any_script_menu_new(gboolean estimators, AnyScriptFunc *chosen, gpointer owner);
