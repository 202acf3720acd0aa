/* What every layer shares: items, limits, errors and look-up by name. */
#pragma once

#include <glib.h>
#include <glib/gi18n-lib.h>

/* An item is named by its position in the input, counted from 0. */
typedef guint16 AnyItem;

/* A question about two items or, once answered, the fact first < second. */
typedef struct {
    AnyItem first, second;
} AnyPair;

static inline guint any_pair_count(guint n)
{
    return n * (n - 1) / 2;
}

/* Whether @x is one of the items of @pair (nullable). */
static inline gboolean any_pair_has(const AnyPair *pair, AnyItem x)
{
    return pair && (pair->first == x || pair->second == x);
}

/* Whether the fact @less goes against the items' true @rank. */
static inline gboolean any_pair_is_wrong(AnyPair less, const guint16 *rank)
{
    return rank[less.first] > rank[less.second];
}

#define ANY_MAX_ITEMS 20000      /* in the engine, hence in a benchmark */
#define ANY_MAX_TRACE_ITEMS 2000 /* in a recorded run, hence in the window and in pictures */
#define ANY_MAX_RANKED_ITEMS 5000
#define ANY_MAX_FILE_BYTES (16 << 20)

#define ANY_ERROR (any_error_quark())
GQuark any_error_quark(void);

typedef enum {
    ANY_ERROR_USAGE,  /* an unknown name or an impossible request */
    ANY_ERROR_INPUT,  /* text or a file that cannot be understood */
    ANY_ERROR_LIMIT,  /* past a stated limit */
    ANY_ERROR_FAILED, /* the work itself went wrong */
    ANY_ERROR_CANCELLED,
} AnyError;

/* The domain of errors in a script. An error's code is its line, or 0 if it has none. */
#define ANY_SCRIPT_ERROR (g_quark_from_static_string("anysort-script-error"))

static inline int any_script_error_line(const GError *error)
{
    return error->domain == ANY_SCRIPT_ERROR ? error->code : 0;
}

/* Sets @error and evaluates to FALSE, for `return any_fail(...)`. */
#define any_fail(error, code, ...) (g_set_error(error, ANY_ERROR, code, __VA_ARGS__), FALSE)

/* Lets another thread follow and stop long work. The engine has no GIO, hence no GCancellable. */
typedef struct {
    gboolean (*requested)(gpointer data);
    gpointer data;
    int *progress; /* nullable: where the work may put, atomically, the thousandths that are done */
} AnyStop;

static inline void any_report_progress(const AnyStop *stop, double share)
{
    if (stop && stop->progress)
        g_atomic_int_set(stop->progress, (int)(1000 * share));
}

/* TRUE, with @error set, if @stop (nullable) asks to stop. */
gboolean any_stopped(const AnyStop *stop, GError **error);

/* The index of @name in the NULL-terminated @names, or -1 with an error that lists them.
 * @message is a format that takes the unknown name, then the valid ones. */
int any_lookup(const char *name, const char *const *names, const char *message, GError **error);

/* Refuses a list size outside 1..@limit. */
gboolean any_check_size(gint64 n, guint limit, GError **error);

/* Reads a number from 0 to @max, with a decimal point or comma. An error speaks of it as @name. */
gboolean any_parse_decimal(const char *text, const char *name, double max, double *value,
                           GError **error);
