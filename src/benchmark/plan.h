/* The parameters of a benchmark: everything that its result depends on. */
#pragma once

#include "engine/curve.h"
#include "engine/list-shape.h"
#include "files/json-document.h"

#define ANY_MAX_CURVES 64
#define ANY_MAX_SIZES 64
#define ANY_MAX_LISTS 10000000
#define ANY_MAX_POINTS 1000000 /* over all the curves of a result */
#define ANY_MAX_JOBS 1024
#define ANY_MAX_SEED G_MAXUINT32
#define ANY_MAX_JUDGEMENTS_NAME 255

typedef enum {
    ANY_PLAN_PROFILES,    /* the error after every so many comparisons, at one size */
    ANY_PLAN_TERMINATION, /* the number of comparisons, at several sizes */
} AnyPlanKind;

/* Indexed by AnyPlanKind; NULL-terminated. */
extern const char *const any_plan_kind_ids[];

/* A plain value: copy it freely. */
typedef struct {
    AnyPlanKind kind;
    AnyCurve curves[ANY_MAX_CURVES]; /* for termination, the estimators are ρ and unused */
    guint n_curves;
    guint sizes[ANY_MAX_SIZES]; /* increasing */
    guint n_sizes;
    guint lists;
    guint every; /* a profile has a point after every so many comparisons */
    guint32 seed;
    AnyShape shape;
    AnyMetric metric;

    /* How the judge of profiles errs: by noise, or as a file of judgements records. */
    AnyNoise noise;
    struct {
        const char *name, *digest; /* interned; NULL for no file */
        /* Borrowed. It is NULL in a plan that was read from a file, which cannot be run. */
        const double *chances;
    } judgements;
} AnyPlan;

/* Whether its judge can give a wrong answer. */
static inline gboolean any_plan_has_wrong_answers(const AnyPlan *plan)
{
    return any_noise_errs(plan->noise) || plan->judgements.name;
}

/* Whether a run of that curve is sure to end in the true order. */
static inline gboolean any_plan_ends_sorted(const AnyPlan *plan, guint curve)
{
    return !any_plan_has_wrong_answers(plan) && !plan->curves[curve].algorithm->is_inexact;
}

/* Whether a wrong answer can lead one of its algorithms, being a script, into an error. Such runs
 * are counted. */
gboolean any_plan_counts_failed_runs(const AnyPlan *plan);

/* Sets the curves from "corsort:rho,asort:native", or the algorithms from "corsort,asort". For
 * @embedded, see script/name-lookup.h. */
gboolean any_plan_parse_curves(AnyPlan *plan, const char *text, GHashTable *embedded,
                               GError **error);

/* Sets the sizes from "8,16". */
gboolean any_plan_parse_sizes(AnyPlan *plan, const char *text, GError **error);

/* Where @curve stands in @plan, or -1. */
int any_plan_find_curve(const AnyPlan *plan, AnyCurve curve);

/* Whether @curve is the first in @plan that has its algorithm. */
gboolean any_plan_is_first_of_algorithm(const AnyPlan *plan, guint curve);

gboolean any_plan_same_curves(const AnyPlan *x, const AnyPlan *y);

/* The texts that the two parsers above read. The caller frees the text. */
char *any_plan_curves_text(const AnyPlan *plan);
char *any_plan_sizes_text(const AnyPlan *plan);

/* The value of `every` that gives a curve about 250 points, whatever @n. */
guint any_plan_default_every(guint n);

/* Refuses a plan that is impossible, or too large for this machine's memory with @jobs threads. */
gboolean any_plan_check(const AnyPlan *plan, guint jobs, GError **error);

/* The command line that runs @plan. The caller frees it. */
char *any_plan_command(const AnyPlan *plan);

/* The first parameter in which the plans differ, as its option's name; NULL if they are equal. */
const char *any_plan_difference(const AnyPlan *x, const AnyPlan *y);

/* The version of the files that hold @plan. It is 2 if the plan has a script or a judge who errs,
 * which version 1 cannot express, and otherwise 1. */
int any_plan_version(const AnyPlan *plan);

/* A JSON object on one line. Checkpoints hold a checksum of this text, so its bytes must never
 * change. The caller frees it. */
char *any_plan_to_json(const AnyPlan *plan);

/* Reads the document's "parameters"; any fault is left in the document. */
void any_plan_read(AnyPlan *plan, AnyJsonDocument *document);
