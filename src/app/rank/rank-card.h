/* One of the two items of a question: a large button with its name, and its details or picture.
 */
#pragma once

#include "ranking/standings.h"

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyRankCard, any_rank_card, ANY, RANK_CARD, GtkButton)

/* @key is the one that chooses this card. A picture is decoded in a thread. */
void any_rank_card_show(AnyRankCard *self, const AnyStanding *item, const char *key);

/* Frees the picture, and stops decoding one. */
void any_rank_card_clear_picture(AnyRankCard *self);
