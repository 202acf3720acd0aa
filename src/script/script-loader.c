#include "script/script-loader.h"

#include "base/text.h"
#include "files/input.h"
#include "script/lua-order.h"
#include "script/sandbox/error-hints.h"
#include "script/sandbox/script-limits.h"
#include "script/sandbox/standard-library.h"
#include "script/script-algorithm.h"
#include "script/script-estimator.h"

#include <pthread.h>

#define MAX_ID_LENGTH 60
#define MAX_NAME_LENGTH 40
#define MAX_ABOUT_LENGTH 200
#define ESTIMATOR_DASH 3 /* the line pattern that all scripts' estimators have in plots */

const char *const any_shipped_script_ids[] = {"bubble",
                                              "insertion",
                                              "selection",
                                              "quicksort-median",
                                              "closest-rho",
                                              "greatest-gain",
                                              "chain-merge-v",
                                              "chain-merge-x",
                                              "largest-interval",
                                              "baiesort",
                                              "corsort-script",
                                              "rho-script",
                                              NULL};

/* One for each shipped script, then those that the others share. None is a built-in algorithm's. */
static const guint32 COLOURS[] = {0x1f9fb5, 0xa0522d, 0x808000, 0xe0457b, 0x3cb371, 0x8a2be2,
                                  0xff7f50, 0x4169e1, 0xb8860b, 0x9370db, 0x2f7f7f, 0x708090,
                                  0xd7263d, 0x7b3fe4, 0xe8590c, 0x1c6fd1, 0xb5179e};

/* Every script that has been loaded. None is ever freed. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static GSList *scripts;

static gboolean is_allowed_in_id(gunichar c, gboolean is_first)
{
    if (c == '-' || c == '.')
        return !is_first;
    return g_unichar_isalnum(c);
}

char *any_script_id_of(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    if (any_path_has_extension(name, "lua"))
        *strrchr(name, '.') = '\0';
    GString *id = g_string_new(NULL);
    const char *rest = name;
    for (guint length = 0; *rest && length < MAX_ID_LENGTH; length++) {
        const gunichar c = g_utf8_get_char(rest);
        g_string_append_unichar(id, is_allowed_in_id(c, length == 0) ? c : '_');
        rest = g_utf8_next_char(rest);
    }
    if (id->len == 0)
        g_string_append_c(id, '_');
    g_string_append(id, ".lua");
    return g_string_free(id, FALSE);
}

/* Up to @length characters of the global string @name; NULL if it is absent or blank. The caller
 * frees it. */
static char *read_global_text(lua_State *L, const char *name, guint length)
{
    if (lua_getglobal(L, name) != LUA_TSTRING)
        return NULL;
    char *text = any_text_shorten(lua_tostring(L, -1), length);
    g_strstrip(text);
    if (*text == '\0')
        g_clear_pointer(&text, g_free);
    return text;
}

/* Runs the top level inside a sandbox, to learn what the script defines. */
static int inspect_script(lua_State *L)
{
    AnyScript *script = any_sandbox_data(L);
    any_standard_library_start(L, script->text, 0);
    script->has_sort = any_lua_function_line(L, "sort") > 0;
    script->has_choose = any_lua_function_line(L, "choose") > 0;
    script->has_score = any_lua_function_line(L, "score") > 0;
    if (script->has_sort && script->has_choose)
        any_sandbox_fail(L, any_lua_function_line(L, "choose"),
                         N_("A script defines sort() or choose(), not both."));
    if (!any_script_is_algorithm(script) && !script->has_score) {
        int line;
        const char *hint = any_hint_for_missing_function(script->text, &line);
        any_sandbox_fail(
            L, line,
            N_("It defines none of the global functions sort(list, less), choose(order) and score(order, x). %s"),
            any_sandbox_translate(L, hint));
    }
    script->algorithm.name = read_global_text(L, "name", MAX_NAME_LENGTH);
    script->algorithm.summary = read_global_text(L, "about", MAX_ABOUT_LENGTH);
    return 0;
}

static guint32 colour_of(const char *id)
{
    const guint n_shipped = G_N_ELEMENTS(any_shipped_script_ids) - 1;
    for (guint i = 0; i < n_shipped; i++)
        if (g_str_equal(id, any_shipped_script_ids[i]))
            return COLOURS[i];
    const guint n_shared = G_N_ELEMENTS(COLOURS) - n_shipped;
    return COLOURS[n_shipped + g_str_hash(id) % n_shared];
}

static void fill_algorithm_and_estimator(AnyScript *script)
{
    const char *name = script->algorithm.name ? script->algorithm.name : script->id;
    /* It goes through _(), which would give a catalogue's header for the empty text. */
    const char *about = script->algorithm.summary ? script->algorithm.summary : " ";
    script->algorithm = (AnyAlgorithm){
        .id = script->id,
        .name = name,
        .summary = about,
        .idea = about,
        .pseudocode = script->text,
        .colour = colour_of(script->id),
        .has_native_estimate = script->has_sort || script->has_score,
        .needs_order = script->has_choose,
        .script = script,
    };
    script->estimator = (AnyEstimator){
        .id = script->id,
        .name = name,
        .summary = about,
        .dash = ESTIMATOR_DASH,
        .max_items = ANY_MAX_ITEMS,
        .needs_order = TRUE,
        .script = script,
    };
    any_script_playback_fill(&script->algorithm);
    any_script_estimator_fill(&script->estimator);
}

/* The loaded script with the id and text of @script, or NULL. The caller holds the lock. */
static const AnyScript *find_equal(const AnyScript *script)
{
    for (const GSList *link = scripts; link; link = link->next) {
        const AnyScript *other = link->data;
        if (g_str_equal(other->id, script->id) && g_str_equal(other->text, script->text))
            return other;
    }
    return NULL;
}

/* Returns the loaded script that is equal to @script. If there is none, that is @script itself. */
static const AnyScript *intern(AnyScript *script, GError **error)
{
    pthread_mutex_lock(&lock);
    const AnyScript *loaded = find_equal(script);
    pthread_mutex_unlock(&lock);
    if (loaded)
        return loaded;

    /* This can take long, so the lock is not held, and another thread may load the same script. */
    g_autoptr(AnySandbox) sandbox = any_sandbox_new(script->id, 0, NULL);
    if (!any_sandbox_run(sandbox, inspect_script, script, error))
        return NULL;

    pthread_mutex_lock(&lock);
    loaded = find_equal(script);
    if (!loaded) {
        fill_algorithm_and_estimator(script);
        scripts = g_slist_prepend(scripts, script);
        loaded = script;
    }
    pthread_mutex_unlock(&lock);
    return loaded;
}

/* Frees a script that has not joined the loaded ones. */
static void discard(AnyScript *script)
{
    g_free((char *)script->algorithm.name);
    g_free((char *)script->algorithm.summary);
    g_free(script->id);
    g_free(script->text);
    g_free(script);
}

const AnyScript *any_script_new(const char *id, const char *text, GError **error)
{
    if (strlen(text) > ANY_MAX_SCRIPT_BYTES) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_LIMIT, _("A script is limited to %d KiB."),
                    ANY_MAX_SCRIPT_BYTES >> 10);
        return NULL;
    }
    AnyScript *script = g_new0(AnyScript, 1);
    script->id = g_strv_contains(any_shipped_script_ids, id) ? g_strdup(id) : any_script_id_of(id);
    script->text = g_utf8_make_valid(text, -1);
    const AnyScript *loaded = intern(script, error);
    if (loaded != script)
        discard(script);
    return loaded;
}

char *any_script_read(const char *path, GError **error)
{
    g_autofree char *text = any_text_read(path, ANY_MAX_SCRIPT_BYTES, error);
    if (!text)
        return NULL;
    GString *lines = g_string_new(text);
    g_string_replace(lines, "\r\n", "\n", 0);
    g_string_replace(lines, "\r", "\n", 0);
    /* Lua's own loader skips a first line such as "#!/usr/bin/lua". */
    if (*text == '#')
        g_string_prepend(lines, "--");
    return g_string_free(lines, FALSE);
}

const AnyScript *any_script_load(const char *path, GError **error)
{
    g_autofree char *text = any_script_read(path, error);
    if (!text)
        return NULL;
    g_autofree char *id = any_script_id_of(path);
    return any_script_new(id, text, error);
}

const AnyScript *any_script_shipped(const char *id)
{
    if (!g_strv_contains(any_shipped_script_ids, id))
        return NULL;
    return any_script_new(id, any_standard_library_text(id), NULL);
}

const char *any_script_template(void)
{
    return any_standard_library_text("template");
}
