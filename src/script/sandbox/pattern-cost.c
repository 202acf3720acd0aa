#include "script/sandbox/pattern-cost.h"

#include <string.h>

/* Lua raises an error before it gets past either. */
#define MAX_CAPTURES 32
#define MAX_DEPTH 250

typedef struct {
    const char *start;
    const char *end; /* NULL while it is open */
    gboolean is_position;
} Capture;

typedef struct {
    const char *text, *text_end, *pattern_end;
    Capture captures[MAX_CAPTURES];
    guint n_captures, depth;
    guint64 steps;
    gboolean is_malformed;
} Walk;

static gboolean has_ended(const Walk *walk)
{
    return walk->is_malformed || walk->steps > ANY_MAX_PATTERN_STEPS;
}

static const char *reject(Walk *walk)
{
    walk->is_malformed = TRUE;
    return NULL;
}

/* Single characters. */

/* Whether @c is one of %@letter. */
static gboolean is_in_class(char c, char letter)
{
    gboolean is_member;
    switch (g_ascii_tolower(letter)) {
    case 'a':
        is_member = g_ascii_isalpha(c);
        break;
    case 'c':
        is_member = g_ascii_iscntrl(c);
        break;
    case 'd':
        is_member = g_ascii_isdigit(c);
        break;
    case 'g':
        is_member = g_ascii_isgraph(c);
        break;
    case 'l':
        is_member = g_ascii_islower(c);
        break;
    case 'p':
        is_member = g_ascii_ispunct(c);
        break;
    case 's':
        is_member = g_ascii_isspace(c) || c == '\v';
        break;
    case 'u':
        is_member = g_ascii_isupper(c);
        break;
    case 'w':
        is_member = g_ascii_isalnum(c);
        break;
    case 'x':
        is_member = g_ascii_isxdigit(c);
        break;
    case 'z':
        is_member = c == '\0';
        break;
    default:
        return c == letter;
    }
    return g_ascii_isupper(letter) ? !is_member : is_member;
}

/* The set goes from its [ at @set to just before @end. */
static gboolean is_in_set(char c, const char *set, const char *end)
{
    const gboolean is_negated = set[1] == '^';
    const char *const bracket = end - 1;
    gboolean is_listed = FALSE;
    for (const char *entry = set + 1 + is_negated; entry < bracket && !is_listed;) {
        if (entry[0] == '%') {
            is_listed = is_in_class(c, entry[1]);
            entry += 2;
        } else if (entry[1] == '-' && entry + 2 < bracket) {
            is_listed = (guchar)entry[0] <= (guchar)c && (guchar)c <= (guchar)entry[2];
            entry += 3;
        } else {
            is_listed = entry[0] == c;
            entry++;
        }
    }
    return is_listed != is_negated;
}

/* Where the character, class or set at @class ends. */
static const char *class_end(Walk *walk, const char *class)
{
    if (*class == '%')
        return class + 1 < walk->pattern_end ? class + 2 : reject(walk);
    if (*class != '[')
        return class + 1;
    const char *first = class + 1;
    if (first < walk->pattern_end && *first == '^')
        first++;
    for (const char *entry = first; entry < walk->pattern_end; entry += *entry == '%' ? 2 : 1) {
        walk->steps++;
        if (*entry == ']' && entry > first)
            return entry + 1;
    }
    return reject(walk);
}

static gboolean class_matches(Walk *walk, const char *at, const char *class, const char *end)
{
    walk->steps += end - class;
    if (at == walk->text_end || has_ended(walk))
        return FALSE;
    switch (*class) {
    case '.':
        return TRUE;
    case '%':
        return is_in_class(*at, class[1]);
    case '[':
        return is_in_set(*at, class, end);
    default:
        return *at == *class;
    }
}

/* The items that never backtrack. Each returns where the text goes on, or NULL. */

/* %bxy, with x at @ends. */
static const char *skip_balanced(Walk *walk, const char *at, const char *ends)
{
    if (ends + 2 > walk->pattern_end)
        return reject(walk);
    if (at == walk->text_end || *at != ends[0])
        return NULL;
    guint open = 1;
    for (at++; at < walk->text_end && open > 0; at++) {
        walk->steps++;
        if (*at == ends[1])
            open--;
        else if (*at == ends[0])
            open++;
    }
    return open == 0 ? at : NULL;
}

/* %f[set]. Moves *@set past it. */
static const char *skip_frontier(Walk *walk, const char *at, const char **set)
{
    const char *start = *set;
    const char *end = start < walk->pattern_end && *start == '[' ? class_end(walk, start) : NULL;
    if (!end)
        return reject(walk);
    *set = end;
    if (is_in_set(at > walk->text ? at[-1] : '\0', start, end))
        return NULL;
    return is_in_set(at < walk->text_end ? *at : '\0', start, end) ? at : NULL;
}

/* %1 to %9. */
static const char *skip_copy(Walk *walk, const char *at, guint number)
{
    if (number < 1 || number > walk->n_captures || !walk->captures[number - 1].end)
        return reject(walk);
    const Capture *capture = &walk->captures[number - 1];
    const gssize length = capture->end - capture->start;
    if (capture->is_position || length > walk->text_end - at)
        return NULL;
    walk->steps += length / 16; /* memcmp() takes many bytes at a time */
    return memcmp(at, capture->start, length) == 0 ? at + length : NULL;
}

/* The items that do. Each matches the whole @rest of the pattern too, and returns where that match
 * ends, or NULL. */

static const char *match(Walk *walk, const char *at, const char *pattern);

static const char *open_capture(Walk *walk, const char *at, const char *rest)
{
    if (walk->n_captures == MAX_CAPTURES)
        return reject(walk);
    const gboolean is_position = rest < walk->pattern_end && *rest == ')';
    walk->captures[walk->n_captures++] = (Capture){at, is_position ? at : NULL, is_position};
    const char *end = match(walk, at, rest + is_position);
    if (!end)
        walk->n_captures--;
    return end;
}

static const char *close_capture(Walk *walk, const char *at, const char *rest)
{
    guint count = walk->n_captures;
    while (count > 0 && walk->captures[count - 1].end)
        count--;
    if (count == 0)
        return reject(walk);
    walk->captures[count - 1].end = at;
    const char *end = match(walk, at, rest);
    if (!end)
        walk->captures[count - 1].end = NULL;
    return end;
}

/* The class at @class, which matches at @at, and the ?, +, * or - at @suffix. */
static const char *repeat(Walk *walk, const char *at, const char *class, const char *suffix)
{
    const char *const rest = suffix + 1;
    const char *end = NULL;
    if (*suffix == '-') {
        while (!(end = match(walk, at, rest)) && class_matches(walk, at, class, suffix))
            at++;
        return end;
    }
    gssize count = 1;
    while (*suffix != '?' && class_matches(walk, at + count, class, suffix))
        count++;
    const gssize fewest = *suffix == '*' ? 0 : 1;
    for (; count >= fewest && !end && !has_ended(walk); count--)
        end = match(walk, at + count, rest);
    return end;
}

static const char *match_items(Walk *walk, const char *at, const char *pattern)
{
    while (at && pattern < walk->pattern_end) {
        const gboolean is_last = pattern + 1 == walk->pattern_end;
        const int escaped = *pattern == '%' && !is_last ? pattern[1] : 0;
        walk->steps++;
        if (*pattern == '(')
            return open_capture(walk, at, pattern + 1);
        if (*pattern == ')')
            return close_capture(walk, at, pattern + 1);
        if (*pattern == '$' && is_last)
            return at == walk->text_end ? at : NULL;

        if (escaped == 'b') {
            at = skip_balanced(walk, at, pattern + 2);
            pattern = at ? pattern + 4 : pattern;
        } else if (escaped == 'f') {
            pattern += 2;
            at = skip_frontier(walk, at, &pattern);
        } else if (g_ascii_isdigit(escaped)) {
            at = skip_copy(walk, at, escaped - '0');
            pattern += 2;
        } else {
            const char *suffix = class_end(walk, pattern);
            if (!suffix)
                return NULL;
            const gboolean matches = class_matches(walk, at, pattern, suffix);
            if (suffix == walk->pattern_end || !*suffix || !strchr("?+*-", *suffix)) {
                at = matches ? at + 1 : NULL;
                pattern = suffix;
                continue;
            }
            const char *end = matches ? repeat(walk, at, pattern, suffix) : NULL;
            /* What is left to try is to leave the class out, which repeat() has done for * and -.
             */
            if (end || *suffix == '+' || (matches && *suffix != '?'))
                return end;
            pattern = suffix + 1;
        }
    }
    return at;
}

static const char *match(Walk *walk, const char *at, const char *pattern)
{
    if (walk->depth == MAX_DEPTH)
        return reject(walk);
    walk->steps++;
    walk->depth++;
    const char *end = has_ended(walk) ? NULL : match_items(walk, at, pattern);
    walk->depth--;
    return end;
}

AnyPatternCost any_pattern_cost(const AnyPatternSearch *search)
{
    Walk walk = {search->text, search->text + search->text_length,
                 .pattern_end = search->pattern + search->pattern_length};
    const gboolean is_anchored =
        search->can_anchor && search->pattern_length > 0 && *search->pattern == '^';
    AnyPatternCost cost = {0};
    gsize start = search->start;
    while (start <= search->text_length && cost.matches < search->max_matches &&
           !has_ended(&walk)) {
        walk.n_captures = 0;
        const char *end = match(&walk, search->text + start, search->pattern + is_anchored);
        /* An empty match does not count right after another match. */
        if (end && (cost.matches == 0 || end != search->text + cost.end)) {
            cost.matches++;
            cost.end = end - search->text;
            start = cost.end;
        } else {
            start++;
        }
        if (is_anchored)
            break;
    }
    cost.steps = walk.steps;
    return cost;
}
