#include "files/cell-formats/format-code.h"

#include <string.h>

const AnyFormatToken *any_tokens_find(const AnyFormatToken *begin, const AnyFormatToken *end,
                                      AnyTokenKind kind)
{
    while (begin < end && begin->kind != kind)
        begin++;
    return begin;
}

guint any_tokens_count(const AnyFormatToken *begin, const AnyFormatToken *end, AnyTokenKind kind)
{
    guint count = 0;
    for (const AnyFormatToken *token = begin; token < end; token++)
        if (token->kind == kind)
            count++;
    return count;
}

gboolean any_section_has(const AnyFormatSection *section, AnyTokenKind kind)
{
    return any_tokens_find(section->begin, section->end, kind) < section->end;
}

void any_token_append(GString *text, const AnyFormatToken *token)
{
    g_string_append_len(text, token->text, token->length);
}

static gboolean starts_with(const char *text, const char *word)
{
    return g_ascii_strncasecmp(text, word, strlen(word)) == 0;
}

/* How many times @text repeats its first letter at its start, in either case. */
static guint run_length(const char *text)
{
    guint length = 1;
    while (g_ascii_tolower(text[length]) == g_ascii_tolower(*text))
        length++;
    return length;
}

static gboolean ends_with_seconds(const AnyFormatSection *section)
{
    if (section->end == section->begin)
        return FALSE;
    const AnyFormatToken *last = section->end - 1;
    return (last->kind == ANY_TOKEN_DATE_PART || last->kind == ANY_TOKEN_ELAPSED) &&
           g_ascii_tolower(*last->text) == 's';
}

/* @section holds the tokens before @text. */
static AnyFormatToken read_letters(const char *text, const AnyFormatSection *section)
{
    const char letter = g_ascii_tolower(*text);
    if (starts_with(text, "General"))
        return (AnyFormatToken){ANY_TOKEN_GENERAL, text, strlen("General")};
    if (starts_with(text, "AM/PM"))
        return (AnyFormatToken){ANY_TOKEN_AM_PM, text, strlen("AM/PM")};
    if (starts_with(text, "A/P"))
        return (AnyFormatToken){ANY_TOKEN_AM_PM, text, strlen("A/P")};
    if (letter == 'e' && (text[1] == '+' || text[1] == '-') &&
        any_section_has(section, ANY_TOKEN_DIGIT))
        return (AnyFormatToken){ANY_TOKEN_EXPONENT, text, 2};
    if (strchr("ymdhs", letter))
        return (AnyFormatToken){ANY_TOKEN_DATE_PART, text, run_length(text)};
    if (strchr("geb", letter) || starts_with(text, "aaa"))
        return (AnyFormatToken){ANY_TOKEN_OTHER_CALENDAR, text, run_length(text)};
    /* Programs often leave the two letters of ISO 8601 unquoted. */
    if (starts_with(text, "Th") || g_str_equal(text, "Z"))
        return (AnyFormatToken){ANY_TOKEN_LITERAL, text, 1};
    return (AnyFormatToken){ANY_TOKEN_UNKNOWN_LETTER, text, 1};
}

static AnyTokenKind kind_of_sign(char sign)
{
    switch (sign) {
    case '0':
    case '#':
    case '?':
        return ANY_TOKEN_DIGIT;
    case '.':
        return ANY_TOKEN_POINT;
    case ',':
        return ANY_TOKEN_COMMA;
    case '%':
        return ANY_TOKEN_PERCENT;
    case '/':
        return ANY_TOKEN_SLASH;
    case '@':
        return ANY_TOKEN_CELL_TEXT;
    default:
        return ANY_TOKEN_LITERAL;
    }
}

static guint character_length(const char *text)
{
    return g_utf8_next_char(text) - text;
}

/* Brackets hold a currency, a unit of elapsed time, a condition, or what changes no text, such as a
 * colour. */
static AnyFormatToken read_brackets(const char *inside, guint length, AnyFormatSection *section)
{
    if (*inside == '$')
        return (AnyFormatToken){ANY_TOKEN_LITERAL, inside + 1, strcspn(inside + 1, "-]")};
    if (strchr("hms", g_ascii_tolower(*inside)) && run_length(inside) == length)
        return (AnyFormatToken){ANY_TOKEN_ELAPSED, inside, length};
    const gsize signs = strspn(inside, "<=>");
    if (signs > 0 && signs < sizeof section->comparison) {
        g_strlcpy(section->comparison, inside, signs + 1);
        section->bound = g_ascii_strtod(inside + signs, NULL);
    }
    return (AnyFormatToken){ANY_TOKEN_LITERAL, inside, 0};
}

/* Returns where the next token starts, or NULL if this one is not closed. */
static const char *read_token(const char *text, AnyFormatSection *section, AnyFormatToken *token)
{
    const char *next = text + 1;
    if (*text == '"' || *text == '[') {
        const char *close = strchr(next, *text == '[' ? ']' : '"');
        if (!close)
            return NULL;
        if (*text == '[')
            *token = read_brackets(next, close - next, section);
        else
            *token = (AnyFormatToken){ANY_TOKEN_LITERAL, next, close - next};
        return close + 1;
    }
    if (strchr("\\_*", *text) && *next) {
        /* "_x" is a space as wide as x, and "*x" fills what is left of the column with x. */
        if (*text == '\\')
            *token = (AnyFormatToken){ANY_TOKEN_LITERAL, next, character_length(next)};
        else if (*text == '_')
            *token = (AnyFormatToken){ANY_TOKEN_LITERAL, " ", 1};
        else
            *token = (AnyFormatToken){ANY_TOKEN_LITERAL, "", 0};
        return g_utf8_next_char(next);
    }
    if (g_ascii_isalpha(*text))
        *token = read_letters(text, section);
    else if (g_str_has_prefix(text, ".0") && ends_with_seconds(section))
        *token = (AnyFormatToken){ANY_TOKEN_SUBSECONDS, text, 1 + strspn(next, "0")};
    else
        *token = (AnyFormatToken){kind_of_sign(*text), text, character_length(text)};
    return text + token->length;
}

gboolean any_format_code_parse(AnyFormatCode *code, const char *text)
{
    AnyFormatToken *token = code->tokens;
    AnyFormatSection *section = code->sections;
    *section = (AnyFormatSection){.begin = token, .end = token};
    code->n_sections = 1;
    while (*text) {
        if (*text == ';') {
            if (code->n_sections == ANY_MAX_FORMAT_SECTIONS)
                return FALSE;
            section = &code->sections[code->n_sections++];
            *section = (AnyFormatSection){.begin = token, .end = token};
            text++;
            continue;
        }
        if (token == code->tokens + ANY_MAX_FORMAT_TOKENS)
            return FALSE;
        text = read_token(text, section, token);
        if (!text)
            return FALSE;
        token++;
        section->end = token;
    }
    return TRUE;
}
