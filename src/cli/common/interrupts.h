/* Lets a command stop cleanly when it is interrupted. */
#pragma once

#include "base/base.h"

/* After this, Ctrl-C, SIGTERM and SIGHUP only make cli_stop ask to stop; a second Ctrl-C kills. */
void cli_catch_interrupts(void);
gboolean cli_interrupted(void);
extern const AnyStop cli_stop;
