/* The fields that choose a list and its judge. Signal: "changed", when the user has edited them. */
#pragma once

#include "course/course.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyListBar, any_list_bar, ANY, LIST_BAR, GtkBox)

/* Shows the list of @lesson, which must be valid. */
void any_list_bar_show(AnyListBar *self, const AnyLesson *lesson);

/* Puts the user's choice in @lesson. Returns the field to mark if it turns out wrong; borrowed. */
GtkWidget *any_list_bar_read(AnyListBar *self, AnyLesson *lesson);
