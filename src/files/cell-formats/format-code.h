/* A spreadsheet's format code, such as "#,##0.00;[Red]-0.00", cut into sections and tokens
 * (ECMA-376, part 1, 18.8.31). */
#pragma once

#include <glib.h>

#define ANY_MAX_FORMAT_TOKENS 255 /* Excel allows as many characters */
#define ANY_MAX_FORMAT_SECTIONS 4

typedef enum {
    ANY_TOKEN_LITERAL,
    ANY_TOKEN_DIGIT, /* the place of one: 0, # or ? */
    ANY_TOKEN_POINT,
    ANY_TOKEN_COMMA,
    ANY_TOKEN_PERCENT,
    ANY_TOKEN_SLASH,
    ANY_TOKEN_EXPONENT,       /* E+ or E- */
    ANY_TOKEN_GENERAL,        /* the word "General" */
    ANY_TOKEN_CELL_TEXT,      /* @ */
    ANY_TOKEN_DATE_PART,      /* a run of y, m, d, h or s */
    ANY_TOKEN_ELAPSED,        /* a run of h, m or s that stood in brackets */
    ANY_TOKEN_SUBSECONDS,     /* ".00" after the seconds */
    ANY_TOKEN_AM_PM,          /* AM/PM or A/P */
    ANY_TOKEN_OTHER_CALENDAR, /* an era, its year, or a weekday in an Asian language */
    ANY_TOKEN_UNKNOWN_LETTER,
} AnyTokenKind;

typedef struct {
    AnyTokenKind kind;
    const char *text; /* borrowed from the code, and not terminated */
    guint length;
} AnyFormatToken;

/* The part of a code between semicolons. Each is for some of the values, such as negative ones. */
typedef struct {
    const AnyFormatToken *begin, *end;
    char comparison[3]; /* of its condition, as ">=" in "[>=100]"; empty if it has none */
    double bound;       /* what the condition compares with */
} AnyFormatSection;

/* Its sections point to its tokens, so it cannot be copied. */
typedef struct {
    AnyFormatToken tokens[ANY_MAX_FORMAT_TOKENS];
    AnyFormatSection sections[ANY_MAX_FORMAT_SECTIONS];
    guint n_sections;
} AnyFormatCode;

/* FALSE if @text, which is UTF-8, is malformed or too long. @code borrows from it. */
gboolean any_format_code_parse(AnyFormatCode *code, const char *text);

/* The first token of that @kind from @begin on, or @end. */
const AnyFormatToken *any_tokens_find(const AnyFormatToken *begin, const AnyFormatToken *end,
                                      AnyTokenKind kind);
guint any_tokens_count(const AnyFormatToken *begin, const AnyFormatToken *end, AnyTokenKind kind);
gboolean any_section_has(const AnyFormatSection *section, AnyTokenKind kind);

/* Appends @token as it is written. */
void any_token_append(GString *text, const AnyFormatToken *token);
