#include "script/sandbox/pattern-cost.h"

#include <string.h>

/* Lua raises an error before it gets past either. */
#define MAX_CAPTURES 32
#define MAX_DEPTH 250

#define COMPARED_BYTES_PER_STEP 16 /* memcmp() takes many bytes at a time */

typedef struct {
    const char *start;
    const char *end;      /* NULL while it is open */
    gboolean is_position; /* it is written (), and captures no text */
} Capture;

typedef struct {
    const char *text, *text_end, *pattern_end;
    Capture captures[MAX_CAPTURES];
    guint n_captures, depth;
    guint64 steps;
    gboolean is_malformed;
} Matcher;

static gboolean has_ended(const Matcher *matcher)
{
    return matcher->is_malformed || matcher->steps > ANY_MAX_PATTERN_STEPS;
}

static const char *mark_malformed(Matcher *matcher)
{
    matcher->is_malformed = TRUE;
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
    const char *entry = is_negated ? set + 2 : set + 1;
    gboolean is_listed = FALSE;
    while (entry < bracket && !is_listed) {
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
static const char *class_end(Matcher *matcher, const char *class)
{
    if (*class == '%') {
        if (class + 1 == matcher->pattern_end)
            return mark_malformed(matcher);
        return class + 2;
    }
    if (*class != '[')
        return class + 1;
    const char *first = class + 1;
    if (first < matcher->pattern_end && *first == '^')
        first++;
    for (const char *entry = first; entry < matcher->pattern_end; entry++) {
        matcher->steps++;
        if (*entry == ']' && entry > first)
            return entry + 1;
        if (*entry == '%')
            entry++;
    }
    return mark_malformed(matcher);
}

static gboolean class_matches(Matcher *matcher, const char *at, const char *class, const char *end)
{
    matcher->steps += end - class;
    if (at == matcher->text_end || has_ended(matcher))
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

/* %bxy, with x at @delimiters. */
static const char *skip_balanced(Matcher *matcher, const char *at, const char *delimiters)
{
    if (delimiters + 2 > matcher->pattern_end)
        return mark_malformed(matcher);
    const char opening = delimiters[0], closing = delimiters[1];
    if (at == matcher->text_end || *at != opening)
        return NULL;
    guint open = 1;
    for (at++; at < matcher->text_end && open > 0; at++) {
        matcher->steps++;
        if (*at == closing)
            open--;
        else if (*at == opening)
            open++;
    }
    return open == 0 ? at : NULL;
}

/* %f[set]. Moves *@set past it. */
static const char *skip_frontier(Matcher *matcher, const char *at, const char **set)
{
    const char *start = *set;
    if (start == matcher->pattern_end || *start != '[')
        return mark_malformed(matcher);
    const char *end = class_end(matcher, start);
    if (!end)
        return NULL;
    *set = end;
    /* Beyond both ends of the text, Lua sees a zero byte. */
    char previous = '\0', next = '\0';
    if (at > matcher->text)
        previous = at[-1];
    if (at < matcher->text_end)
        next = *at;
    const gboolean is_frontier = !is_in_set(previous, start, end) && is_in_set(next, start, end);
    return is_frontier ? at : NULL;
}

/* %1 to %9. */
static const char *skip_back_reference(Matcher *matcher, const char *at, guint number)
{
    if (number < 1 || number > matcher->n_captures || !matcher->captures[number - 1].end)
        return mark_malformed(matcher);
    const Capture *capture = &matcher->captures[number - 1];
    const gssize length = capture->end - capture->start;
    if (capture->is_position || length > matcher->text_end - at)
        return NULL;
    matcher->steps += length / COMPARED_BYTES_PER_STEP;
    return memcmp(at, capture->start, length) == 0 ? at + length : NULL;
}

/* The items that can backtrack. Each matches the whole @rest of the pattern too, and returns where
 * that match ends, or NULL. */

static const char *match(Matcher *matcher, const char *at, const char *pattern);

static const char *open_capture(Matcher *matcher, const char *at, const char *rest)
{
    if (matcher->n_captures == MAX_CAPTURES)
        return mark_malformed(matcher);
    const gboolean is_position = rest < matcher->pattern_end && *rest == ')';
    Capture capture = {.start = at, .is_position = is_position};
    if (is_position) {
        capture.end = at;
        rest++;
    }
    matcher->captures[matcher->n_captures++] = capture;
    const char *end = match(matcher, at, rest);
    if (!end)
        matcher->n_captures--;
    return end;
}

static const char *close_capture(Matcher *matcher, const char *at, const char *rest)
{
    guint count = matcher->n_captures;
    while (count > 0 && matcher->captures[count - 1].end)
        count--;
    if (count == 0)
        return mark_malformed(matcher);
    matcher->captures[count - 1].end = at;
    const char *end = match(matcher, at, rest);
    if (!end)
        matcher->captures[count - 1].end = NULL;
    return end;
}

/* The @class, followed by the - at @suffix. */
static const char *repeat_lazily(Matcher *matcher, const char *at, const char *class,
                                 const char *suffix)
{
    for (;; at++) {
        const char *end = match(matcher, at, suffix + 1);
        if (end || !class_matches(matcher, at, class, suffix))
            return end;
    }
}

/* The @class, which matches at @at, followed by the ?, + or * at @suffix. */
static const char *repeat_greedily(Matcher *matcher, const char *at, const char *class,
                                   const char *suffix)
{
    gssize count = 1;
    while (*suffix != '?' && class_matches(matcher, at + count, class, suffix))
        count++;
    const gssize fewest = *suffix == '*' ? 0 : 1;
    const char *end = NULL;
    for (; count >= fewest && !end && !has_ended(matcher); count--)
        end = match(matcher, at + count, suffix + 1);
    return end;
}

static gboolean is_repetition(const Matcher *matcher, const char *suffix)
{
    return suffix < matcher->pattern_end && *suffix != '\0' && strchr("?+*-", *suffix);
}

static const char *match_items(Matcher *matcher, const char *at, const char *pattern)
{
    while (at && pattern < matcher->pattern_end) {
        const gboolean is_last = pattern + 1 == matcher->pattern_end;
        const int escaped = *pattern == '%' && !is_last ? pattern[1] : 0;
        matcher->steps++;
        if (*pattern == '(')
            return open_capture(matcher, at, pattern + 1);
        if (*pattern == ')')
            return close_capture(matcher, at, pattern + 1);
        if (*pattern == '$' && is_last)
            return at == matcher->text_end ? at : NULL;

        if (escaped == 'b') {
            at = skip_balanced(matcher, at, pattern + 2);
            if (at)
                pattern += strlen("%bxy");
        } else if (escaped == 'f') {
            pattern += 2;
            at = skip_frontier(matcher, at, &pattern);
        } else if (g_ascii_isdigit(escaped)) {
            at = skip_back_reference(matcher, at, escaped - '0');
            pattern += 2;
        } else {
            const char *suffix = class_end(matcher, pattern);
            if (!suffix)
                return NULL;
            const gboolean matches = class_matches(matcher, at, pattern, suffix);
            if (!is_repetition(matcher, suffix)) {
                at = matches ? at + 1 : NULL;
                pattern = suffix;
                continue;
            }
            if (matches && *suffix == '-')
                return repeat_lazily(matcher, at, pattern, suffix);
            if (matches) {
                const char *end = repeat_greedily(matcher, at, pattern, suffix);
                if (end || *suffix != '?')
                    return end;
            }
            /* What is left to try is to leave the class out. */
            if (*suffix == '+')
                return NULL;
            pattern = suffix + 1;
        }
    }
    return at;
}

static const char *match(Matcher *matcher, const char *at, const char *pattern)
{
    if (matcher->depth == MAX_DEPTH)
        return mark_malformed(matcher);
    matcher->steps++;
    matcher->depth++;
    const char *end = NULL;
    if (!has_ended(matcher))
        end = match_items(matcher, at, pattern);
    matcher->depth--;
    return end;
}

AnyPatternCost any_pattern_cost(const AnyPatternSearch *search)
{
    Matcher matcher = {.text = search->text,
                       .text_end = search->text + search->text_length,
                       .pattern_end = search->pattern + search->pattern_length};
    const gboolean is_anchored =
        search->can_anchor && search->pattern_length > 0 && *search->pattern == '^';
    const char *pattern = is_anchored ? search->pattern + 1 : search->pattern;
    AnyPatternCost cost = {0};
    gsize start = search->start;
    while (start <= search->text_length && cost.matches < search->max_matches &&
           !has_ended(&matcher)) {
        matcher.n_captures = 0;
        const char *end = match(&matcher, search->text + start, pattern);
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
    cost.steps = matcher.steps;
    return cost;
}
