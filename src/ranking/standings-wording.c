#include "ranking/standings-wording.h"

#include <math.h>

#define MAX_STARS 5

static char *describe_progress(const AnyStandings *standings)
{
    if (standings->complete)
        return g_strdup(_("the ranking is complete"));
    if (standings->top)
        return g_strdup_printf(_("places settled: %u of the best %u"), standings->top_settled,
                               standings->top);
    if (standings->stage == ANY_STAGE_LOW_GAIN)
        return g_strdup(_("more would gain little"));
    return g_strdup_printf(_("about %u to go"), standings->remaining);
}

/* No two items are ordered or equal, though answers about removed ones may stand. */
static gboolean knows_nothing(const AnyStandings *standings)
{
    return standings->n > 1 && standings->diagram.n == standings->n &&
           standings->diagram.n_edges == 0;
}

static gboolean may_all_stand_anywhere(const AnyStandings *standings)
{
    for (guint i = 0; i < standings->n; i++)
        if (standings->rows[i].low > 1 || standings->rows[i].high < standings->n)
            return FALSE;
    return TRUE;
}

static guint count_placed(const AnyStandings *standings)
{
    guint count = 0;
    for (guint i = 0; i < standings->n; i++)
        if (standings->rows[i].low == standings->rows[i].high)
            count++;
    return count;
}

/* On a short list the expected error is small even when little is known. */
static char *describe_error(const AnyStandings *standings)
{
    if (knows_nothing(standings))
        return g_strdup(_("nothing is known yet"));
    if (standings->n > 1 && may_all_stand_anywhere(standings))
        return g_strdup(_("little is known yet"));
    const guint rounded = (guint)round(standings->expected_error);
    if (rounded == 0 && 2 * count_placed(standings) > standings->n)
        return g_strdup(_("most items are in their place"));
    const guint places = MAX(rounded, 1);
    return g_strdup_printf(ngettext("items are typically within %u place",
                                    "items are typically within %u places", places),
                           places);
}

char *any_standings_describe(const AnyStandings *standings)
{
    const guint answers = standings->answers->len, doubted = standings->doubted->len;
    g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(4, g_free, TRUE);
    g_ptr_array_add(
        parts, g_strdup_printf(ngettext("%u question answered", "%u questions answered", answers),
                               answers));
    g_ptr_array_add(parts, describe_progress(standings));
    if (!standings->top && (!standings->complete || standings->expected_error > 0))
        g_ptr_array_add(parts, describe_error(standings));
    if (standings->is_trusting && answers > 0)
        g_ptr_array_add(parts, g_strdup(_("every answer was trusted")));
    if (doubted > 0)
        g_ptr_array_add(parts, g_strdup_printf(ngettext("%u answer is doubted",
                                                        "%u answers are doubted", doubted),
                                               doubted));
    return g_strjoinv(" · ", (char **)parts->pdata);
}

const char *any_standings_why_no_question(const AnyStandings *standings)
{
    switch (standings->stage) {
    case ANY_STAGE_SETTLED:
        return _("The ranking is complete.");
    case ANY_STAGE_TOP_SETTLED:
        return _("The best are in order.");
    case ANY_STAGE_LOW_GAIN:
        return _("More questions would gain little.");
    default:
        return _("Only questions that you skipped remain.");
    }
}

char *any_standing_range(const AnyStanding *standing)
{
    if (standing->low == standing->high)
        return g_strdup("");
    return g_strdup_printf("%u–%u", standing->low, standing->high);
}

char *any_standing_tier(const AnyStandings *standings, const AnyStanding *standing)
{
    if (standings->tiers > MAX_STARS)
        return g_strdup_printf(_("tier %u"), standing->tier);
    GString *stars = g_string_new(NULL);
    for (guint i = 0; i < standings->tiers; i++)
        g_string_append(stars, i < any_standing_stars(standings, standing) ? "★" : "☆");
    return g_string_free(stars, FALSE);
}
