/* Reads lists of numbers. Whatever could be read in two ways is refused. */
#pragma once

#include "engine/list.h"

/* Reads numbers as people type or save them (see docs/command-line.md), at most @limit of them.
 * They are compared exactly, however many digits they have. The caller gets a reference. */
AnyList *any_list_parse(const char *text, guint limit, GError **error);
