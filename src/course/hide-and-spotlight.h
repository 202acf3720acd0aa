/* What a scene can hide and what it can spotlight, as a lesson file and the course editor name
 * them. The choices come from the table of panels, with a few things that are not panels. */
#pragma once

#include "draw/panels/all-panels.h"

#define ANY_MAX_CHOICE_NAMES (ANY_N_ELEMENTS + ANY_MAX_PANELS)

/* The names of some choices, in menu order. Both arrays are NULL-terminated, and their strings are
 * static. */
typedef struct {
    const char *ids[ANY_MAX_CHOICE_NAMES + 1];
    const char *labels[ANY_MAX_CHOICE_NAMES + 1]; /* translated */
    guint count;
} AnyChoiceNames;

/* In each group, a @choice is an index into the names. */
AnyChoiceNames any_hide_choices(void);
gboolean any_shows_choice(AnyHidden hidden, guint choice);
void any_hide_choice(AnyHidden *hidden, guint choice);

/* The first choice is to have no spotlight. */
AnyChoiceNames any_spotlight_choices(void);
AnySpotlight any_spotlight_from_choice(guint choice);
guint any_spotlight_to_choice(AnySpotlight spotlight);
