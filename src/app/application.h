/* The program as a whole: its command-line options, its theme and its keyboard shortcuts. It opens
 * the windows. */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyApplication, any_application, ANY, APPLICATION, AdwApplication)

AnyApplication *any_application_new(void);
