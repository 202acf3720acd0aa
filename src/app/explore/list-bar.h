/* The fields that choose a list and its judge. Signal: "changed", when the user has edited them. */
#pragma once

#include "course/scene-kinds/run-scene.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyListBar, any_list_bar, ANY, LIST_BAR, GtkBox)

/* Shows the list and the noise of @setup, which must be valid. */
void any_list_bar_show(AnyListBar *self, const AnyRunSetup *setup);

/* Puts the user's choice in @setup. Returns the field to mark if it turns out wrong; borrowed. */
GtkWidget *any_list_bar_read(AnyListBar *self, AnyRunSetup *setup);
