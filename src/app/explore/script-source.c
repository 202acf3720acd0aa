#include "app/explore/script-source.h"

#include "app/services/drafts.h"
#include "files/output.h"
#include "files/paths.h"
#include "script/script-loader.h"

AnyScriptSource *any_script_source_new(const char *id, const char *path, const char *saved_text)
{
    AnyScriptSource *source = g_new0(AnyScriptSource, 1);
    source->id = g_strdup(id);
    source->path = g_strdup(path);
    source->saved_text = g_strdup(saved_text);
    return source;
}

void any_script_source_clear(AnyScriptSource *source)
{
    g_clear_pointer(&source->id, g_free);
    g_clear_pointer(&source->path, g_free);
    g_clear_pointer(&source->saved_text, g_free);
    g_clear_pointer(&source->edited_text, g_free);
}

void any_script_source_free(AnyScriptSource *source)
{
    any_script_source_clear(source);
    g_free(source);
}

/* A script with no file is told from others by its original text. */
static char *draft_path(const AnyScriptSource *source)
{
    const char *origin = source->path ? source->path : source->saved_text;
    return any_draft_path(origin, "lua");
}

gboolean any_script_source_read(AnyScriptSource *source, GError **error)
{
    if (source->path) {
        source->saved_text = any_script_read(source->path, error);
        if (!source->saved_text)
            return FALSE;
    }
    g_autofree char *draft = draft_path(source);
    source->edited_text = any_draft_read(draft);
    return TRUE;
}

gboolean any_script_source_write(const AnyScriptSource *source, GError **error)
{
    /* A file that was read is protected from being overwritten, but here that is the purpose. */
    any_inputs_remove(source->path);
    return any_output_write(source->path, source->saved_text, -1, error);
}

const AnyScript *any_script_source_compile(const AnyScriptSource *source, GError **error)
{
    if (g_str_equal(source->edited_text, source->saved_text))
        return any_script_new(source->id, source->edited_text, error);
    /* A shipped script that has been changed is the user's own, and gets an id like a file's. */
    g_autofree char *id = any_script_id_of(source->id);
    return any_script_new(id, source->edited_text, error);
}

void any_script_source_set_draft(const AnyScriptSource *source, const char *text)
{
    g_autofree char *draft = draft_path(source);
    any_draft_keep(draft, text);
}
