/* Puts a ranking's questions to a program, perhaps several at once. */
#pragma once

#include "ranking/ranking.h"

#define ANY_MAX_JUDGES 256

typedef struct {
    const char *command; /* see judge.h */
    double timeout;
    guint budget;        /* of questions */
    guint jobs;          /* how many may be open at once */
    guint retries;       /* for each call */
    gboolean both_ways;  /* a pair whose answer changes with its order is skipped */
    const AnyStop *stop; /* nullable; asked from several threads */
    void (*progress)(guint asked, gpointer data); /* nullable */
    gpointer data;
} AnyHearing;

typedef struct {
    guint asked;
    guint conflicts; /* answers that were dropped, as one that came back sooner ruled them out */
    guint flips;     /* pairs that were skipped */
    guint
        sides[2]; /* how often the first item shown won, and the second; both ways, only in flips */
} AnyMinutes;

/* Each answer is saved as it comes. After a failure, the calls under way are still waited for. */
gboolean any_hearing_hold(const AnyHearing *hearing, AnyRanking *ranking, AnyMinutes *minutes,
                          GError **error);

/* The side that the judge favours beyond chance, as 0 or 1; -1 for neither. */
int any_minutes_bias(const AnyMinutes *minutes);
