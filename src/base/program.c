#include "base/program.h"

#include <locale.h>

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
