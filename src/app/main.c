/* The entry point of anysort-gui. */
#include "app/application.h"
#include "base/program-setup.h"

int main(int argc, char **argv)
{
    any_program_init(argv[0]);
    g_autoptr(AnyApplication) application = any_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
