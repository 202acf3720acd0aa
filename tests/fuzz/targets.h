/* Every parser of ours, as a function of any bytes. A fault is a crash, a warning or a leak. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name; /* also its folder under corpus/ */
    void (*run)(const char *bytes, gsize size);
} FuzzTarget;

/* Ends with a NULL name. */
extern const FuzzTarget fuzz_targets[];
