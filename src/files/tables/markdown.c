/* Markdown, through MD4C. */
#include "files/input.h"
#include "files/tables/readers.h"

#include <md4c.h>
#include <string.h>

typedef struct {
    GPtrArray *tables;
    AnyTable *list, *prose; /* the entries of all lists; the lines outside them */
    AnyTable *table;        /* the one being read */
    guint column, depth;    /* in that table; of lists */
    gboolean named;         /* the present top-level entry has given its name */
    gboolean in_heading;
    GString *text;
} Reading;

/* Puts the text so far where it belongs. */
static void flush(Reading *reading)
{
    const char *text = g_strstrip(reading->text->str);
    if (!*text) {
        /* Nothing to place. */
    } else if (reading->depth == 1 && !reading->named) {
        any_table_add_name(reading->list, text);
        reading->named = TRUE;
    } else if (reading->depth > 0) {
        any_notes_add(reading->list->notes, _("Left out, as it stands under another item: “%s”."),
                      text);
    } else {
        any_notes_add(reading->list->notes, _("Left out as a title: “%s”."), text);
        if (reading->in_heading)
            any_notes_add(reading->prose->notes, _("Left out as a title: “%s”."), text);
        else
            any_table_add_name(reading->prose, text);
    }
    g_string_truncate(reading->text, 0);
}

static int enter_block(MD_BLOCKTYPE type, void *detail G_GNUC_UNUSED, void *data)
{
    Reading *reading = data;
    flush(reading);
    reading->in_heading = type == MD_BLOCK_H;
    if (type == MD_BLOCK_LI && ++reading->depth == 1)
        reading->named = FALSE;
    if (type == MD_BLOCK_TABLE) {
        g_ptr_array_add(reading->tables, reading->table = any_table_new());
        reading->table->header = ANY_HEADER_YES;
    }
    return 0;
}

static int leave_block(MD_BLOCKTYPE type, void *detail G_GNUC_UNUSED, void *data)
{
    Reading *reading = data;
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        any_table_set_cell(reading->table, reading->column++, reading->text->str);
        g_string_truncate(reading->text, 0);
    } else if (type == MD_BLOCK_TR) {
        if (reading->table->rows->len == 0 && any_row_count_filled(reading->table->row) == 0)
            reading->table->header = ANY_HEADER_NO;
        any_table_end_row(reading->table);
        reading->column = 0;
    }
    flush(reading);
    reading->depth -= type == MD_BLOCK_LI;
    return 0;
}

static int pass_span(MD_SPANTYPE type G_GNUC_UNUSED, void *detail G_GNUC_UNUSED,
                     void *data G_GNUC_UNUSED)
{
    return 0;
}

static void append_entity(GString *text, const char *entity)
{
    static const char *const named[][2] = {{"&amp;", "&"},   {"&lt;", "<"},   {"&gt;", ">"},
                                           {"&quot;", "\""}, {"&apos;", "'"}, {"&nbsp;", " "},
                                           {"&ndash;", "–"}, {"&mdash;", "—"}};
    const gboolean hexadecimal = g_ascii_tolower(entity[2]) == 'x';
    const gunichar u = entity[1] == '#'
                           ? g_ascii_strtoull(entity + 2 + hexadecimal, NULL, hexadecimal ? 16 : 10)
                           : 0;
    for (guint i = 0; i < G_N_ELEMENTS(named); i++)
        if (g_str_equal(entity, named[i][0]))
            entity = named[i][1];
    if (u > 0 && g_unichar_validate(u))
        g_string_append_unichar(text, u);
    else
        g_string_append(text, entity);
}

/* "List<int>" is a name, though Markdown takes its end for a tag. */
static gboolean is_markup(const char *html)
{
    return g_regex_match_simple(
        "^<(!--|/?(a|b|i|u|s|p|em|strong|span|br|sub|sup|img|mark|code|del|kbd|small)[ />])", html,
        G_REGEX_CASELESS, 0);
}

static int on_text(MD_TEXTTYPE type, const MD_CHAR *bytes, MD_SIZE size, void *data)
{
    Reading *reading = data;
    g_autofree char *text = g_strndup(bytes, size);
    if (type == MD_TEXT_ENTITY)
        append_entity(reading->text, text);
    else if ((type == MD_TEXT_SOFTBR && reading->depth == 0) || type == MD_TEXT_BR)
        flush(reading);
    else if (type != MD_TEXT_HTML || !is_markup(text))
        g_string_append(reading->text, text);
    return 0;
}

/* Without the front matter of a note, and the fences around a list from a chat. */
static char *body_of(const char *text)
{
    g_autoptr(GRegex) around = g_regex_new(
        "\\A\\s*(---|\\+\\+\\+) *\\n[\\w-]+ ?[:=](?s:.*?)\\n(\\1|\\.\\.\\.) *$|^```[a-zA-Z]*$",
        G_REGEX_MULTILINE, 0, NULL);
    g_autofree char *body = g_regex_replace_literal(around, text, -1, 0, "", 0, NULL);
    /* A table needs blank lines around it, which people often leave out. */
    g_autoptr(GRegex) border =
        g_regex_new("^[^|\\n]+$(?=\\n\\|)|^\\|.*$(?=\\n[^|\\n]+$)", G_REGEX_MULTILINE, 0, NULL);
    char *spaced = g_regex_replace(border, body ? body : text, -1, 0, "\\0\n", 0, NULL);
    return spaced ? spaced : g_strdup(text);
}

static gboolean matches_a_line(const char *pattern, const char *text)
{
    return g_regex_match_simple(pattern, text, G_REGEX_MULTILINE | G_REGEX_RAW, 0);
}

void any_read_markdown(const char *text, const char *file_name, GPtrArray *tables)
{
    static const MD_PARSER parser = {
        .flags = MD_FLAG_TABLES | MD_FLAG_TASKLISTS | MD_FLAG_STRIKETHROUGH | MD_FLAG_WIKILINKS |
                 MD_FLAG_NOINDENTEDCODEBLOCKS | MD_FLAG_NOHTMLBLOCKS,
        .enter_block = enter_block,
        .leave_block = leave_block,
        .enter_span = pass_span,
        .leave_span = pass_span,
        .text = on_text,
    };
    g_autofree char *body = body_of(text);
    /* Other text is Markdown if it has a table's rule, or an entry that starts in bold or as a
     * link. */
    if (!any_path_has_extension(file_name, "md") &&
        !any_path_has_extension(file_name, "markdown") &&
        !matches_a_line(
            "^\\|( *:?-+:? *\\|)+ *$|^([-*+]|\\d+[.)]) +(\\[[ xX]\\] )?(\\*\\*\\S.*\\*\\*|\\[.+\\]\\(\\S+\\))",
            body) &&
        !(g_str_has_prefix(text, "---") && !g_str_has_prefix(body, "---")))
        return;
    g_autoptr(AnyTable) list = any_table_new();
    g_autoptr(AnyTable) prose = any_table_new();
    g_autoptr(GString) pending = g_string_new(NULL);
    list->is_list = prose->is_list = TRUE;
    md_parse(body, strlen(body), &parser, &(Reading){tables, list, prose, .text = pending});
    if (list->rows->len > 0)
        g_ptr_array_add(tables, g_steal_pointer(&list));
    else if (tables->len == 0 && !matches_a_line("^•", body))
        g_ptr_array_add(tables, g_steal_pointer(&prose));
}
