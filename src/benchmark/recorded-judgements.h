/* Recorded answers about every pair of a set of items, to be replayed. docs/file-formats.md
 * describes the file. */
#pragma once

#include "base/base.h"

#define ANY_MAX_JUDGED_ITEMS 500

typedef struct {
    guint n;
    double *chances;    /* as in AnySimulation; the ranks are those of the consensus */
    const char *digest; /* of the chances; interned */
} AnyJudgements;

/* The caller owns the result. */
AnyJudgements *any_judgements_load(const char *path, GError **error);

void any_judgements_free(AnyJudgements *judgements);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyJudgements, any_judgements_free)
