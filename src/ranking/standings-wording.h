/* Standings in words. They are translated, and the caller frees those that are not const. */
#pragma once

#include "ranking/standings.h"

/* "12 questions answered · about 9 to go · items are typically within 2 places" */
char *any_standings_describe(const AnyStandings *standings);

/* Why there is no question. */
const char *any_standings_why_no_question(const AnyStandings *standings);

/* "3–7", or "" where the rank is sure. */
char *any_standing_range(const AnyStanding *standing);

/* "★★★☆☆", or "tier 3" if there are too many for stars; "" without tiers. */
char *any_standing_tier(const AnyStandings *standings, const AnyStanding *standing);

static inline guint any_standing_stars(const AnyStandings *standings, const AnyStanding *standing)
{
    return standings->tiers + 1 - standing->tier;
}
