/* How the shell command of a judge gets the two items. */
#pragma once

#include <glib.h>

/* The command to run for what the user wrote. One that uses $1 or $2 stays as it is, and a bare
 * program, such as `python3 judge.py`, gets "$1" "$2" after its arguments. Anything else, such as
 * `echo 1`, also stays as it is, and @sees_items becomes FALSE. The caller frees the result. */
char *any_judge_command_complete(const char *command, gboolean *sees_items);
