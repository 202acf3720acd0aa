#pragma once

#include <adwaita.h>

#define ANY_RESOURCE(name) "/org/anysort/Anysort/" name

G_DECLARE_FINAL_TYPE(AnyApplication, any_application, ANY, APPLICATION, AdwApplication)

AnyApplication *any_application_new(void);

/* Borrowed from the running application. */
GSettings *any_settings(void);
