#include "files/tables/markdown-html.h"

#include <md4c-html.h>
#include <string.h>

#define COMMENT_START "<!--"
#define COMMENT_END "-->"
#define MAX_CODE_BYTES 1000 /* how far the end of a code span is looked for */

static gboolean matches(const char *pattern, const char *text)
{
    return g_regex_match_simple(pattern, text, G_REGEX_MULTILINE | G_REGEX_RAW | G_REGEX_CASELESS,
                                0);
}

gboolean any_is_markdown_with_html(const char *text)
{
    const char *start = text + strspn(text, " \t\n");
    if (matches("\\A<(\\?xml|!doctype|html[\\s>])", start))
        return FALSE;
    const gboolean opens_with_tag = *start == '<' && any_html_tag_kind(start) != ANY_TAG_UNKNOWN;
    const char *comment_in_list = "^ *(([-*+]|\\d+[.)]) .*)?" COMMENT_START;
    if (!opens_with_tag && !matches(comment_in_list, start))
        return FALSE;
    /* Look for a heading, an entry of a list, or the rule under a table's header. */
    return matches("^(#{1,6}|[-*+]|\\d+[.)]) +\\S|^\\|( *:?-+:? *\\|)+ *$", start);
}

/* The end of the code span that opens at @text, or else of its backticks. */
static const char *end_of_code(const char *text)
{
    const gsize marks = strspn(text, "`");
    const char *inside = text + marks;
    for (const char *c = inside; *c && *c != '\n' && c < inside + MAX_CODE_BYTES;) {
        const gsize run = strspn(c, "`");
        if (run == marks)
            return c + run;
        c += MAX(run, 1);
    }
    return inside;
}

/* How many bytes of @text make up the indent of its last line; -1 if that line holds more than an
 * indent. */
static gssize indent_at_end(const GString *text)
{
    gsize start = text->len;
    while (start > 0 && (text->str[start - 1] == ' ' || text->str[start - 1] == '\t'))
        start--;
    return start == 0 || text->str[start - 1] == '\n' ? (gssize)(text->len - start) : -1;
}

/* Returns where the text goes on after a comment that ends before @rest. Lines that held nothing
 * else go too, since a blank line would end a table. */
static const char *close_gap(GString *kept, const char *rest)
{
    const char *next = rest + strspn(rest, " \t");
    const gssize indent = *next == '\n' ? indent_at_end(kept) : -1;
    if (indent >= 0) {
        g_string_truncate(kept, kept->len - indent);
        return next + 1;
    }
    const gboolean follows_space = kept->len == 0 || g_ascii_isspace(kept->str[kept->len - 1]);
    return follows_space ? next : rest;
}

char *any_html_without_comments(const char *text, gboolean *is_truncated)
{
    GString *kept = g_string_new(NULL);
    const char *last_end = g_strrstr(text, COMMENT_END);
    *is_truncated = FALSE;
    while (*text && !*is_truncated) {
        const gboolean opens = strncmp(text, COMMENT_START, strlen(COMMENT_START)) == 0;
        /* The dashes of the start may be those of the end, as in "<!-->". */
        const char *dashes = opens ? text + strlen("<!") : NULL;
        if (opens && last_end && last_end >= dashes) {
            text = close_gap(kept, strstr(dashes, COMMENT_END) + strlen(COMMENT_END));
        } else if (opens && indent_at_end(kept) >= 0) {
            *is_truncated = TRUE;
        } else {
            const char *end = text + 1;
            if (*text == '`')
                end = end_of_code(text);
            else if (*text == '\\' && *end)
                end++;
            g_string_append_len(kept, text, end - text);
            text = end;
        }
    }
    return g_string_free(kept, FALSE);
}

AnyTagKind any_html_tag_kind(const char *tag)
{
    static const char *const inline_tags[] = {
        "a",   "abbr", "b",    "big", "cite", "code",   "del",    "em",   "font",
        "i",   "img",  "ins",  "kbd", "mark", "q",      "s",      "samp", "small",
        "sub", "sup",  "span", "tt",  "u",    "strike", "strong", "wbr",  NULL};
    static const char *const breaking_tags[] = {
        "blockquote", "br",         "center",  "dd",    "details", "div", "dl",
        "dt",         "figcaption", "figure",  "h1",    "h2",      "h3",  "h4",
        "h5",         "h6",         "hr",      "li",    "ol",      "p",   "picture",
        "pre",        "source",     "summary", "table", "tbody",   "td",  "th",
        "thead",      "tr",         "ul",      "video", NULL};
    const char *start = tag + strlen("<");
    if (*start == '/')
        start++;
    g_autofree char *name = g_ascii_strdown(start, (gssize)strcspn(start, " \t\n/>"));
    if (g_strv_contains(inline_tags, name))
        return ANY_TAG_INLINE;
    return g_strv_contains(breaking_tags, name) ? ANY_TAG_BREAKING : ANY_TAG_UNKNOWN;
}

static void append_output(const MD_CHAR *bytes, MD_SIZE size, void *html)
{
    g_string_append_len(html, bytes, size);
}

/* MD4C knows all of HTML's entities, but tells them only through the HTML that it writes. */
char *any_html_decode_entity(const char *entity)
{
    static const struct {
        const char *html, *plain;
    } escapes[] = {{"<p>", ""},   {"</p>\n", ""},   {"&lt;", "<"},
                   {"&gt;", ">"}, {"&quot;", "\""}, {"&amp;", "&"}};
    GString *html = g_string_new(NULL);
    md_html(entity, strlen(entity), append_output, html, 0, 0);
    for (guint i = 0; i < G_N_ELEMENTS(escapes); i++)
        g_string_replace(html, escapes[i].html, escapes[i].plain, 1);
    return g_string_free(html, FALSE);
}
