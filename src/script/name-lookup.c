#include "script/name-lookup.h"

#include "base/text.h"
#include "files/input.h"

/* Leaves *@script NULL, with no error, if @name is not that of a script. */
static gboolean find_script(const char *name, GHashTable *embedded, const AnyScript **script,
                            GError **error)
{
    const char *text = embedded ? g_hash_table_lookup(embedded, name) : NULL;
    if (text) {
        *script = any_script_new(name, text, error);
        return *script != NULL;
    }
    if (!any_path_has_extension(name, "lua")) {
        *script = any_script_shipped(name);
        return TRUE;
    }
    if (embedded) {
        g_autofree char *shown = any_text_excerpt(name);
        return any_fail(error, ANY_ERROR_INPUT, _("It does not carry the text of the script “%s”."),
                        shown);
    }
    *script = any_script_load(name, error);
    return *script != NULL;
}

static void mention_scripts(GError **error)
{
    if (!error)
        return;
    char *message = g_strdup_printf(
        _("%s Or give a script: one from “anysort list”, or a file ending in .lua."),
        (*error)->message);
    g_free((*error)->message);
    (*error)->message = message;
}

const AnyAlgorithm *any_lookup_algorithm(const char *name, GHashTable *embedded, GError **error)
{
    const AnyScript *script;
    if (!find_script(name, embedded, &script, error))
        return NULL;
    if (script && !any_script_is_algorithm(script)) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                    _("%s defines only score(), so it is an estimator and not an algorithm."),
                    script->id);
        return NULL;
    }
    if (script)
        return &script->algorithm;
    const AnyAlgorithm *algorithm = any_algorithm_find(name, error);
    if (!algorithm)
        mention_scripts(error);
    return algorithm;
}

const AnyEstimator *any_script_estimator(const AnyScript *script, GError **error)
{
    if (script->has_score)
        return &script->estimator;
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE,
                _("%s defines no score(), so it is not an estimator."), script->id);
    return NULL;
}

const AnyEstimator *any_lookup_estimator(const char *name, GHashTable *embedded, GError **error)
{
    const AnyScript *script;
    if (!find_script(name, embedded, &script, error))
        return NULL;
    if (script)
        return any_script_estimator(script, error);
    const AnyEstimator *estimator = any_estimator_find(name, error);
    if (!estimator)
        mention_scripts(error);
    return estimator;
}

/* The colon between an algorithm and its estimator, or NULL. A path may have colons of its own. */
static const char *find_separator(const char *text)
{
    const char *extension = strstr(text, ".lua:");
    if (extension)
        return extension + strlen(".lua");
    return strchr(text, ':');
}

gboolean any_lookup_curve(const char *text, GHashTable *embedded, AnyCurve *curve, GError **error)
{
    const char *colon = find_separator(text);
    g_autofree char *algorithm = colon ? g_strndup(text, colon - text) : g_strdup(text);
    curve->algorithm = any_lookup_algorithm(algorithm, embedded, error);
    if (!curve->algorithm)
        return FALSE;
    if (colon)
        curve->estimator = any_lookup_estimator(colon + 1, embedded, error);
    else
        curve->estimator = any_usual_estimator(curve->algorithm);
    return curve->estimator != NULL;
}

GStrv any_split_names(const char *text)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_auto(GStrv) parts = g_strsplit_set(text, ",;", -1);
    for (char **part = parts; *part; part++) {
        g_strstrip(*part);
        if (strstr(*part, ".lua")) {
            g_strv_builder_add(names, *part);
            continue;
        }
        g_auto(GStrv) words = g_strsplit(*part, " ", -1);
        for (char **word = words; *word; word++)
            if (**word)
                g_strv_builder_add(names, *word);
    }
    return g_strv_builder_end(names);
}

GHashTable *any_embedded_scripts_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

static gboolean is_id_taken(const AnyScript *script, GHashTable *seen)
{
    const AnyScript *owner = g_hash_table_lookup(seen, script->id);
    return owner && owner != script;
}

/* Returns @script, or a copy of it whose id no other script in @seen has. The result joins @seen,
 * which maps ids to scripts. */
static const AnyScript *with_unique_id(const AnyScript *script, GHashTable *seen)
{
    const AnyScript *copy = script;
    for (guint number = 2; copy && is_id_taken(copy, seen); number++) {
        g_autofree char *id = g_strdup_printf("%u-%s", number, script->id);
        copy = any_script_new(id, script->text, NULL);
    }
    if (!copy)
        copy = script;
    g_hash_table_insert(seen, copy->id, (gpointer)copy);
    return copy;
}

void any_curves_make_script_ids_unique(AnyCurve *curves, guint count)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (AnyCurve *curve = curves; curve < curves + count; curve++) {
        if (curve->algorithm->script)
            curve->algorithm = &with_unique_id(curve->algorithm->script, seen)->algorithm;
        if (curve->estimator->script)
            curve->estimator = &with_unique_id(curve->estimator->script, seen)->estimator;
    }
}

/* @script is nullable. */
static void add_once(GPtrArray *scripts, const AnyScript *script)
{
    if (script && !g_ptr_array_find(scripts, script, NULL))
        g_ptr_array_add(scripts, (gpointer)script);
}

GPtrArray *any_curves_scripts(const AnyCurve *curves, guint count)
{
    GPtrArray *scripts = g_ptr_array_new();
    for (guint i = 0; i < count; i++) {
        add_once(scripts, curves[i].algorithm->script);
        add_once(scripts, curves[i].estimator->script);
    }
    return scripts;
}
