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

gboolean any_parse_decimal(const char *text, const char *name, double max, double *value,
                           GError **error)
{
    g_autofree char *plain = g_strdelimit(g_strstrip(g_strdup(text)), ",", '.');
    char *end;
    const double number = g_ascii_strtod(plain, &end);
    const gboolean is_number = end > plain && *end == '\0';
    if (is_number && number >= 0 && number <= max) {
        /* What is written to a file has six decimals, and must read back the same. */
        *value = (double)(gint64)(number * 1e6 + 0.5) / 1e6;
        return TRUE;
    }
    g_autofree char *shown = any_text_excerpt(text);
    return any_fail(error, ANY_ERROR_USAGE,
                    _("%s takes a number from 0 to the limit of %g, not “%s”."), name, max, shown);
}
