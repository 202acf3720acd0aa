#include "base/item-names.h"

#include "base/text.h"

char *any_clean_name(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *name = g_string_new(NULL);
    gsize end = 0; /* of the last character that is not a space */
    for (const char *c = valid; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        const gboolean space = g_unichar_isspace(u) || u == 0xfeff || u == 0x200b;
        if (space && name->len == 0)
            continue;
        g_string_append_unichar(name, !g_unichar_iscntrl(u) ? u : space ? ' ' : 0xfffd);
        end = space ? end : name->len;
    }
    return g_string_free(g_string_truncate(name, end), FALSE);
}

gboolean any_check_names(char *const *names, GError **error)
{
    if (!any_check_size(names ? g_strv_length((char **)names) : 0, ANY_MAX_RANKED_ITEMS, error))
        return FALSE;
    for (guint i = 0; names && names[i]; i++) {
        g_autofree char *clean = any_clean_name(names[i]);
        g_autofree char *shown = any_text_excerpt(names[i]);
        if (!*clean || !g_str_equal(clean, names[i]))
            return any_fail(error, ANY_ERROR_INPUT,
                            _("“%s” cannot be a name: a name is one line of text."), shown);
        if (g_utf8_strlen(clean, -1) > ANY_MAX_ITEM_NAME)
            return any_fail(error, ANY_ERROR_LIMIT,
                            _("The name “%s” is too long: the limit is %d characters."), shown,
                            ANY_MAX_ITEM_NAME);
    }
    return TRUE;
}
