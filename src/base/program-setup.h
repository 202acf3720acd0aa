/* The running program: where it lies, and its language. */
#pragma once

#include "base/base.h"

/* Takes the user's locale, binds the translations, and adapts to the process's limits. Call once,
 * first, with argv[0]. */
void any_program_init(const char *command);

/* The path @relative to the running program's folder. The caller frees it. */
char *any_beside_program(const char *relative);
