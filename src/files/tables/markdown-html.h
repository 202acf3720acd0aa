/* The HTML that Markdown may hold: comments, tags and entities. */
#pragma once

#include <glib.h>

/* Whether @text opens with a tag or has a comment, and yet has Markdown's headings, lists or
 * tables.
 */
gboolean any_is_markdown_with_html(const char *text);

/* Sets @is_truncated if a comment is never closed, and so hides the rest. The caller frees the
 * text. */
char *any_html_without_comments(const char *text, gboolean *is_truncated);

typedef enum {
    ANY_TAG_UNKNOWN,  /* no HTML, like the end of "List<int>" */
    ANY_TAG_INLINE,   /* may stand within a word, as <b> */
    ANY_TAG_BREAKING, /* separates two words, as <br> */
} AnyTagKind;

/* @tag starts with "<". */
AnyTagKind any_html_tag_kind(const char *tag);

/* What an @entity such as "&eacute;" stands for; itself, if it is unknown. The caller frees it. */
char *any_html_decode_entity(const char *entity);
