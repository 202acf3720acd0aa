/* Reads the tables and the lists of Markdown, through MD4C. */
#include "files/input.h"
#include "files/tables/markdown-html.h"
#include "files/tables/readers.h"

#include <md4c.h>
#include <string.h>

typedef struct {
    GPtrArray *tables;
    AnyTable *list;  /* the top-level entries of all lists */
    AnyTable *prose; /* the lines outside lists, which are the items if there is no list */
    AnyTable *table; /* the one being read */
    guint column;    /* in that table */
    guint list_depth;
    gboolean entry_has_name; /* the present top-level entry has given its name */
    gboolean in_heading;
    gboolean in_tag;      /* within a tag that goes on over several lines */
    gboolean after_break; /* a tag has just separated two words */
    GString *text;        /* read, but not yet put in a table */
} Reader;

/* Puts the text so far where it belongs. */
static void flush(Reader *reader)
{
    const char *text = g_strstrip(reader->text->str);
    if (!*text) {
        /* Nothing to place. */
    } else if (reader->list_depth == 1 && !reader->entry_has_name) {
        any_table_add_name(reader->list, text);
        reader->entry_has_name = TRUE;
    } else if (reader->list_depth > 0) {
        any_notes_add(reader->list->notes, _("Left out, as it stands under another item: “%s”."),
                      text);
    } else {
        any_notes_add(reader->list->notes, _("Left out as a title: “%s”."), text);
        if (reader->in_heading)
            any_notes_add(reader->prose->notes, _("Left out as a title: “%s”."), text);
        else
            any_table_add_name(reader->prose, text);
    }
    g_string_truncate(reader->text, 0);
}

static int enter_block(MD_BLOCKTYPE type, void *detail G_GNUC_UNUSED, void *data)
{
    Reader *reader = data;
    flush(reader);
    reader->in_heading = type == MD_BLOCK_H;
    if (type == MD_BLOCK_LI) {
        reader->list_depth++;
        if (reader->list_depth == 1)
            reader->entry_has_name = FALSE;
    }
    if (type == MD_BLOCK_TABLE) {
        reader->table = any_table_new();
        g_ptr_array_add(reader->tables, reader->table);
        reader->table->header = ANY_HEADER_YES;
    }
    return 0;
}

static int leave_block(MD_BLOCKTYPE type, void *detail G_GNUC_UNUSED, void *data)
{
    Reader *reader = data;
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        any_table_set_cell(reader->table, reader->column++, reader->text->str);
        g_string_truncate(reader->text, 0);
    } else if (type == MD_BLOCK_TR) {
        if (reader->table->rows->len == 0 && any_row_count_filled(reader->table->row) == 0)
            reader->table->header = ANY_HEADER_NO;
        any_table_end_row(reader->table);
        reader->column = 0;
    }
    flush(reader);
    if (type == MD_BLOCK_LI)
        reader->list_depth--;
    return 0;
}

static int ignore_span(MD_SPANTYPE type G_GNUC_UNUSED, void *detail G_GNUC_UNUSED,
                       void *data G_GNUC_UNUSED)
{
    return 0;
}

static void append_text(Reader *reader, const char *text)
{
    GString *so_far = reader->text;
    if (reader->after_break) {
        text += strspn(text, " \n");
        if (so_far->len > 0 && !g_ascii_isspace(so_far->str[so_far->len - 1]))
            g_string_append_c(so_far, ' ');
    }
    if (*text)
        reader->after_break = FALSE;
    g_string_append(so_far, text);
}

/* "List<int>" is a name, though Markdown takes its end for a tag. */
static void read_html(Reader *reader, const char *html)
{
    if (!reader->in_tag) {
        const AnyTagKind kind = *html == '<' ? any_html_tag_kind(html) : ANY_TAG_UNKNOWN;
        if (kind == ANY_TAG_UNKNOWN) {
            append_text(reader, html);
            return;
        }
        if (kind == ANY_TAG_BREAKING)
            reader->after_break = TRUE;
    }
    reader->in_tag = !g_str_has_suffix(html, ">");
}

static int on_text(MD_TEXTTYPE type, const MD_CHAR *bytes, MD_SIZE size, void *data)
{
    Reader *reader = data;
    g_autofree char *text = g_strndup(bytes, size);
    if (type == MD_TEXT_HTML) {
        read_html(reader, text);
    } else if (type == MD_TEXT_ENTITY) {
        g_autofree char *decoded = any_html_decode_entity(text);
        append_text(reader, decoded);
    } else if ((type == MD_TEXT_SOFTBR && reader->list_depth == 0) || type == MD_TEXT_BR) {
        flush(reader);
    } else {
        append_text(reader, text);
    }
    return 0;
}

static gboolean append_long_rule(const GMatchInfo *match, GString *text,
                                 gpointer data G_GNUC_UNUSED)
{
    g_autofree char *header = g_match_info_fetch(match, 1);
    g_autofree char *rule = g_match_info_fetch(match, 2);
    g_autoptr(GString) longer = g_string_new(rule);
    g_string_replace(longer, "-", "---", 0);
    g_string_append_printf(text, "%s%s", header, longer->str);
    return FALSE;
}

/* The rule under a table's header may be as short as "|-|-|", but MD4C 0.4 wants three dashes. The
 * caller frees the text. */
static char *with_long_rules(const char *text)
{
    g_autoptr(GRegex) rule = g_regex_new(
        "((?:\\A\\n?|\\n\\n)[^|\\n]*+\\|.*\\n)([ :-]*+\\|[ :|-]*+)$", G_REGEX_MULTILINE, 0, NULL);
    char *longer = g_regex_replace_eval(rule, text, -1, 0, 0, append_long_rule, NULL, NULL);
    return longer ? longer : g_strdup(text);
}

/* @text as MD4C should see it: without the front matter of a note or the fences around a list from
 * a chat, and with its tables mended. The caller frees it. */
static char *body_of(const char *text)
{
    g_autoptr(GRegex) around = g_regex_new(
        "\\A\\s*(---|\\+\\+\\+) *\\n[\\w-]+ ?[:=](?s:.*?)\\n(\\1|\\.\\.\\.) *$|^```[a-zA-Z]*$",
        G_REGEX_MULTILINE, 0, NULL);
    g_autofree char *body = g_regex_replace_literal(around, text, -1, 0, "", 0, NULL);
    /* A table needs blank lines around it, which people often leave out. */
    g_autoptr(GRegex) border =
        g_regex_new("^[^|\\n]+$(?=\\n\\|)|^\\|.*$(?=\\n[^|\\n]+$)", G_REGEX_MULTILINE, 0, NULL);
    g_autofree char *spaced = g_regex_replace(border, body ? body : text, -1, 0, "\\0\n", 0, NULL);
    return with_long_rules(spaced ? spaced : text);
}

static gboolean matches_a_line(const char *pattern, const char *text)
{
    return g_regex_match_simple(pattern, text, G_REGEX_MULTILINE | G_REGEX_RAW, 0);
}

/* @body is the body_of() @text. */
static gboolean is_markdown(const char *text, const char *body, const char *file_name)
{
    static const char markup[] =
        "^\\|( *:?-+:? *\\|)+ *$"                 /* the rule under a table's header */
        "|^([-*+]|\\d+[.)]) +(\\[[ xX]\\] )?"     /* or an entry of a list */
        "(\\*\\*\\S.*\\*\\*|\\[.+\\]\\(\\S+\\))"; /* that starts in bold or as a link */
    if (any_path_has_extension(file_name, "md") || any_path_has_extension(file_name, "markdown"))
        return TRUE;
    const gboolean has_front_matter =
        g_str_has_prefix(text, "---") && !g_str_has_prefix(body, "---");
    return has_front_matter || any_is_markdown_with_html(text) || matches_a_line(markup, body);
}

void any_read_markdown(const char *text, const char *file_name, GPtrArray *tables)
{
    static const MD_PARSER parser = {
        .flags = MD_FLAG_TABLES | MD_FLAG_TASKLISTS | MD_FLAG_STRIKETHROUGH | MD_FLAG_WIKILINKS |
                 MD_FLAG_NOINDENTEDCODEBLOCKS | MD_FLAG_NOHTMLBLOCKS,
        .enter_block = enter_block,
        .leave_block = leave_block,
        .enter_span = ignore_span,
        .leave_span = ignore_span,
        .text = on_text,
    };
    gboolean is_truncated;
    g_autofree char *visible = any_html_without_comments(text, &is_truncated);
    g_autofree char *body = body_of(visible);
    if (!is_markdown(text, body, file_name))
        return;
    g_autoptr(AnyTable) list = any_table_new();
    g_autoptr(AnyTable) prose = any_table_new();
    g_autoptr(GString) pending = g_string_new(NULL);
    list->is_list = TRUE;
    prose->is_list = TRUE;
    Reader reader = {.tables = tables, .list = list, .prose = prose, .text = pending};
    md_parse(body, strlen(body), &parser, &reader);
    /* Markdown does not know the bullet "•", so such a list is left to the reader of lines. */
    if (list->rows->len > 0)
        g_ptr_array_add(tables, g_steal_pointer(&list));
    else if (tables->len == 0 && !matches_a_line("^•", body))
        g_ptr_array_add(tables, g_steal_pointer(&prose));
    for (guint i = 0; i < tables->len && is_truncated; i++)
        g_ptr_array_add(((AnyTable *)tables->pdata[i])->notes,
                        g_strdup(_("A comment is never closed, so all after “<!--” is left out.")));
}
