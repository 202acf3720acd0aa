/* One of the two items of a question: a large button with its name, and its picture if it has one.
 */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyRankCard, any_rank_card, ANY, RANK_CARD, GtkButton)

/* @picture is a path, and nullable. It is decoded in a thread. */
void any_rank_card_show(AnyRankCard *self, const char *name, const char *picture, const char *key);
