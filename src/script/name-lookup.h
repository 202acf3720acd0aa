/* Algorithms, estimators and curves by name: built in, shipped as scripts, or a path ending in
 * .lua.
 *
 * @embedded is NULL for names that the user has typed. For those in a stored file it maps ids to
 * the texts that the file carries, and no path is ever opened. */
#pragma once

#include "engine/curve.h"
#include "script/script-loader.h"

const AnyAlgorithm *any_lookup_algorithm(const char *name, GHashTable *embedded, GError **error);
const AnyEstimator *any_lookup_estimator(const char *name, GHashTable *embedded, GError **error);

/* NULL if it defines no score(). */
const AnyEstimator *any_script_estimator(const AnyScript *script, GError **error);

/* Reads "algorithm:estimator". The estimator may be left out for ρ. */
gboolean any_lookup_curve(const char *text, GHashTable *embedded, AnyCurve *curve, GError **error);

/* The names in @text, between commas, semicolons or, but for those in a path, spaces. The caller
 * frees them. */
GStrv any_split_names(const char *text);

/* An empty table to fill; it owns its strings. The caller frees it. */
GHashTable *any_carried_new(void);

/* Renames scripts that differ but have the same id, so that a file can carry both. */
void any_curves_tell_apart(AnyCurve *curves, guint count);

/* Each script of the @curves once, in their order. The caller frees the array. */
GPtrArray *any_curves_scripts(const AnyCurve *curves, guint count);
