/* Helpers that the tests share. They assert rather than report, and the caller frees what they
 * return. */
#pragma once

#include "engine/trace.h"

#include <gio/gio.h>
#include <string.h>

void assert_contains(const char *text, const char *part);
guint count_occurrences(const char *text, const char *part);

AnyCurve curve_of(const char *id);
AnyTrace *trace_of_list(const AnyList *list, AnyCurve curve);
AnyTrace *trace_of(const char *curve, const char *numbers);

/* Registers @test once for each algorithm, which it gets as its data. */
void add_for_each_algorithm(const char *prefix, GTestDataFunc test);

/* Registers @test to run in an empty folder of its own, which is removed afterwards. */
void add_in_folder(const char *path, GTestFunc test);

char *read_file(const char *path, gsize *size);
void write_file(const char *path, const char *text);
void assert_same_files(const char *first, const char *second);
guint count_files(const char *folder);

/* The path of a file under tests/samples; static. */
const char *sample(const char *name);

/* Runs a shell command, in which `anysort` is the program under test, and asserts its exit @status.
 * Returns its standard output if that is 0, else its standard error. */
char *shell(int status, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The same, for an output that must contain @part. */
void expect(int status, const char *part, const char *command);

/* Puts fr_FR.UTF-8 in @folder, for LOCPATH. */
void make_french_locale(const char *folder);
