/* What the program remembers from one start to the next. */
#pragma once

#include <gio/gio.h>

/* Borrowed from the running application. */
GSettings *any_settings(void);
