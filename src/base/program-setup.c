#include "base/program-setup.h"

#include "base/machine-limits.h"

#include <locale.h>
#include <signal.h>
#include <stdlib.h>

static char *program_folder;

char *any_beside_program(const char *relative)
{
    return g_build_filename(program_folder ? program_folder : "/", relative, NULL);
}

static void init_locale(void)
{
    /* A program in its build folder uses the translations there. */
    g_autofree char *built = any_beside_program("../../po");
    g_autofree char *build_file = any_beside_program("../../build.ninja");
    setlocale(LC_ALL, "");
    /* A bare C locale would turn ρ, Δ and quotation marks into question marks. */
    if (g_str_equal(setlocale(LC_CTYPE, NULL), "C"))
        setlocale(LC_CTYPE, "C.UTF-8");
    const gboolean is_in_build_folder = g_file_test(build_file, G_FILE_TEST_EXISTS);
    bindtextdomain(GETTEXT_PACKAGE, is_in_build_folder ? built : ANY_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

void any_program_init(const char *command)
{
    g_autofree char *found = g_find_program_in_path(command);
    g_autofree char *real = found ? realpath(found, NULL) : NULL;
    program_folder = real ? g_path_get_dirname(real) : NULL;
    init_locale();
    any_machine_prepare();
    /* With this, going past the limit on the size of files is an ordinary failed write. */
    signal(SIGXFSZ, SIG_IGN);
}
