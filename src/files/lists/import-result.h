/* The items that were read from a file, and what had to be guessed or left out. */
#pragma once

#include "files/encoding.h"
#include "files/lists/item-details.h"

/* What the user says about a file. What is left zero is guessed. The strings are nullable. */
typedef struct {
    const char *column; /* a header, or a number from 1 */
    AnyHeader header;
    const char *table; /* the name of a sheet or a key, or a number from 1 */
    const char *encoding;
    gboolean with_hidden; /* a spreadsheet's hidden rows, columns and sheets are read too */
} AnyImportChoices;

/* What may have to be guessed. */
typedef enum {
    ANY_GUESS_ENCODING,
    ANY_GUESS_TABLE,
    ANY_GUESS_HIDDEN,
    ANY_GUESS_HEADER,
    ANY_GUESS_COLUMN,
    ANY_N_GUESSES
} AnyGuess;

/* The result of an import. It owns all but the encoding. The arrays hold strings, and are
 * NULL-terminated. */
typedef struct {
    GPtrArray *names;       /* empty if the column is ambiguous */
    GPtrArray *plain_names; /* the same, without what was added to tell equal ones apart */
    GPtrArray *pictures;    /* a path for each name; NULL unless it is a folder */
    AnyDetails *details;    /* nullable */

    GPtrArray *notes;             /* translated: what was left out, and what is there twice */
    char *guesses[ANY_N_GUESSES]; /* translated: what was assumed; each is nullable */
    const char *encoding;         /* the guessed one; nullable */
    GPtrArray *tables;            /* a few words on each table of the file */
    guint table;                  /* from 0 */
    GPtrArray *columns;           /* the first row of a table; empty for a plain list */
    int column;                   /* from 0; -1 if the user has to choose */
    gboolean has_header;
} AnyImport;

AnyImport *any_import_new(void);
void any_import_free(AnyImport *import);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyImport, any_import_free)

/* Records a guess whose @format takes an excerpt of @text. */
void any_import_record_guess(AnyImport *import, AnyGuess guess, const char *format,
                             const char *text);

/* Numbers the strings in @choices for a message, as "1 “Dish”, 2 “Chef”". The caller frees it. */
char *any_describe_choices(const GPtrArray *choices);

/* The index of the one of @choices that is @wanted, in any case or by its number; else -1. */
int any_find_choice(const GPtrArray *choices, const char *wanted);
