#include "base/base.h"

#include "base/text.h"

GQuark any_error_quark(void)
{
    return g_quark_from_static_string("anysort-error");
}

gboolean any_stopped(const AnyStop *stop, GError **error)
{
    if (!stop || !stop->requested(stop->data))
        return FALSE;
    g_set_error_literal(error, ANY_ERROR, ANY_ERROR_CANCELLED, _("Interrupted."));
    return TRUE;
}

int any_lookup(const char *name, const char *const *names, const char *message, GError **error)
{
    for (int i = 0; names[i]; i++)
        if (g_str_equal(name, names[i]))
            return i;
    g_autofree char *shown = any_text_excerpt(name);
    g_autofree char *valid = g_strjoinv(", ", (char **)names);
    g_set_error(error, ANY_ERROR, ANY_ERROR_USAGE, message, shown, valid);
    return -1;
}

gboolean any_check_size(gint64 n, guint limit, GError **error)
{
    if (n < 1)
        return any_fail(error, ANY_ERROR_USAGE, _("A list needs at least one item."));
    if (n > limit)
        return any_fail(error, ANY_ERROR_LIMIT, _("Too many items: the limit here is %u."), limit);
    return TRUE;
}
