/* A line that says what is wrong with some input. It takes no room while all is well. */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyProblem, any_problem, ANY, PROBLEM, AdwBin)

/* Shows @error and marks @field, or clears both for NULL. @field is nullable. */
void any_problem_set(AnyProblem *self, const GError *error, gpointer field);
