/* Finds algorithms, estimators and curves by name. A name is that of a built-in one, that of a
 * shipped script, or a path ending in .lua.
 *
 * A lesson or a result embeds the texts of the scripts that it uses. For names from such a file,
 * @embedded maps the ids of those scripts to their texts, and no path is ever opened. For names
 * that the user has typed, it is NULL. */
#pragma once

#include "engine/curve.h"
#include "script/script-loader.h"

const AnyAlgorithm *any_lookup_algorithm(const char *name, GHashTable *embedded, GError **error);
const AnyEstimator *any_lookup_estimator(const char *name, GHashTable *embedded, GError **error);

/* NULL if it defines no score(). */
const AnyEstimator *any_script_estimator(const AnyScript *script, GError **error);

/* Reads "algorithm:estimator". The estimator may be left out for ρ. */
gboolean any_lookup_curve(const char *text, GHashTable *embedded, AnyCurve *curve, GError **error);

/* Splits @text at commas and semicolons, and at spaces that are not in a script's path. The caller
 * frees the names. */
GStrv any_split_names(const char *text);

/* An empty table of embedded scripts, which owns its strings. The caller frees it. */
GHashTable *any_embedded_scripts_new(void);

/* Renames scripts that differ but have the same id, so that a file can embed both. */
void any_curves_make_script_ids_unique(AnyCurve *curves, guint count);

/* Each script of the @curves once, in their order. The caller frees the array. */
GPtrArray *any_curves_scripts(const AnyCurve *curves, guint count);
