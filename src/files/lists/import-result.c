#include "files/lists/import-result.h"

#include "base/text.h"

#define MAX_LISTED 30

AnyImport *any_import_new(void)
{
    AnyImport *import = g_new(AnyImport, 1);
    *import = (AnyImport){.names = any_strings_new(),
                          .plain_names = any_strings_new(),
                          .notes = any_strings_new(),
                          .tables = any_strings_new(),
                          .columns = any_strings_new()};
    return import;
}

void any_import_free(AnyImport *import)
{
    g_ptr_array_unref(import->names);
    g_ptr_array_unref(import->plain_names);
    g_clear_pointer(&import->pictures, g_ptr_array_unref);
    g_clear_pointer(&import->details, any_details_unref);
    g_ptr_array_unref(import->notes);
    for (AnyGuess guess = 0; guess < ANY_N_GUESSES; guess++)
        g_free(import->guesses[guess]);
    g_ptr_array_unref(import->tables);
    g_ptr_array_unref(import->columns);
    g_free(import);
}

void any_import_record_guess(AnyImport *import, AnyGuess guess, const char *format,
                             const char *text)
{
    g_autofree char *shown = any_text_excerpt(text);
    g_free(import->guesses[guess]);
    import->guesses[guess] = g_strdup_printf(format, shown);
}

char *any_describe_choices(const GPtrArray *choices)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < MIN(choices->len, MAX_LISTED); i++) {
        g_autofree char *shown = any_text_excerpt(choices->pdata[i]);
        g_string_append_printf(list, _("%s%u “%s”"), i ? ", " : "", i + 1, shown);
    }
    return g_string_free(list, FALSE);
}

int any_find_choice(const GPtrArray *choices, const char *wanted)
{
    g_autofree char *clean = any_clean_name(wanted);
    g_autofree char *folded = g_utf8_casefold(clean, -1);
    guint64 number;
    if (choices->len > 0 && g_ascii_string_to_unsigned(clean, 10, 1, choices->len, &number, NULL))
        return (int)number - 1;
    for (guint i = 0; i < choices->len; i++) {
        g_autofree char *choice = g_utf8_casefold(choices->pdata[i], -1);
        if (g_str_equal(choice, folded))
            return (int)i;
    }
    return -1;
}
