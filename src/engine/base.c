#include "engine/base.h"

#include "engine/text.h"

#include <locale.h>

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

char *any_beside_program(const char *relative)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(program ? program : "/");
    return g_build_filename(folder, relative, NULL);
}

void any_init_locale(void)
{
    /* A program in its build folder uses the translations there. */
    g_autofree char *built = any_beside_program("../../po");
    g_autofree char *build_file = any_beside_program("../../build.ninja");
    setlocale(LC_ALL, "");
    /* A bare C locale would turn ρ, Δ and quotation marks into question marks. */
    if (g_str_equal(setlocale(LC_CTYPE, NULL), "C"))
        setlocale(LC_CTYPE, "C.UTF-8");
    bindtextdomain(GETTEXT_PACKAGE,
                   g_file_test(build_file, G_FILE_TEST_EXISTS) ? built : ANY_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
