/* Where the running program lies, and its language. */
#pragma once

#include "base/base.h"

/* The path @relative to the running program's folder. The caller frees it. */
char *any_beside_program(const char *relative);

/* Takes the user's locale and binds the translations. Call once, first. */
void any_init_locale(void);
