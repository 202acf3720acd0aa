#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyApplication, any_application, ANY, APPLICATION, AdwApplication)

AnyApplication *any_application_new(void);
