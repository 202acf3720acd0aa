#include "base/item-names.h"

#include "base/text.h"

#define BYTE_ORDER_MARK 0xfeff
#define ZERO_WIDTH_SPACE 0x200b

static gboolean is_space(gunichar u)
{
    return g_unichar_isspace(u) || u == BYTE_ORDER_MARK || u == ZERO_WIDTH_SPACE;
}

static gunichar replace_control(gunichar u)
{
    if (!g_unichar_iscntrl(u))
        return u;
    return is_space(u) ? ' ' : ANY_REPLACEMENT_CHARACTER;
}

char *any_clean_name(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *name = g_string_new(NULL);
    gsize end = 0; /* of the last character that is not a space */
    for (const char *c = valid; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        if (is_space(u) && name->len == 0)
            continue;
        g_string_append_unichar(name, replace_control(u));
        if (!is_space(u))
            end = name->len;
    }
    g_string_truncate(name, end);
    return g_string_free(name, FALSE);
}

gboolean any_check_names(char *const *names, GError **error)
{
    const guint count = names ? g_strv_length((char **)names) : 0;
    if (!any_check_size(count, ANY_MAX_RANKED_ITEMS, error))
        return FALSE;
    for (guint i = 0; i < count; i++) {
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
