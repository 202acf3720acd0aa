/* What to ask next, when the algorithm's own question will not do. */
#pragma once

#include "ranking/knowledge.h"

/* Its arrays hold pairs of items. */
typedef struct {
    const GArray *skipped;
    const GArray *pending; /* asked, and not yet answered; nullable */
    guint top;             /* only so many of the best are wanted; 0 for all */
} AnyAgenda;

/* Two items to ask about. FALSE if there are none, at least until a pending pair is answered. */
gboolean any_next_question(AnyKnowledge *knowledge, AnyAgenda agenda, AnyPair *items);

/* How many of the best items are in their places for certain. */
guint any_count_leaders(const AnyKnowledge *knowledge);
