/* Reads plain lists: one item on each line, perhaps after a marker, which is a bullet or a number.
 */
#include "files/tables/readers.h"

#include <string.h>

#define TAB_WIDTH 4
#define MAX_LINES (20 * ANY_MAX_RANKED_ITEMS) /* so many are sure to break the limit on items */

typedef struct {
    char *text; /* from any_clean_name(), and not empty */
    guint indent;
} Line;

/* Returns the text after "1." or "1)" and before a space, or NULL. */
static const char *skip_number(const char *line)
{
    const char *end = line + strspn(line, "0123456789");
    if (end == line || (*end != '.' && *end != ')'))
        return NULL;
    return end[1] == ' ' ? end + 1 : NULL;
}

/* Returns the text after a bullet that stands before a space or alone, or NULL. */
static const char *skip_bullet(const char *line)
{
    if (*line != '-' && *line != '*' && *line != '+' && !g_str_has_prefix(line, "•"))
        return NULL;
    const char *rest = g_utf8_next_char(line);
    return *rest == ' ' || !*rest ? rest : NULL;
}

static gboolean starts_with_checkbox(const char *text)
{
    return g_str_has_prefix(text, "[ ] ") || g_str_has_prefix(text, "[x] ") ||
           g_str_has_prefix(text, "[X] ");
}

/* Returns the text after the marker and any checkbox, or NULL if @line has no marker. */
static const char *skip_marker(const char *line)
{
    const char *rest = skip_number(line);
    if (!rest)
        rest = skip_bullet(line);
    if (!rest)
        return NULL;
    rest += strspn(rest, " ");
    if (starts_with_checkbox(rest))
        rest += strlen("[x]");
    return rest + strspn(rest, " ");
}

static gboolean is_heading(const char *line)
{
    return line[0] == '#' && line[strspn(line, "#")] == ' ';
}

/* Whether @line is a horizontal rule, such as "---". */
static gboolean is_rule(const char *line)
{
    return strlen(line) >= 3 && !line[strspn(line, "-=*_")];
}

static void line_clear(gpointer line)
{
    g_free(((Line *)line)->text);
}

/* Leaves out blank lines and code fences. */
static GArray *split_lines(const char *text)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(Line));
    g_array_set_clear_func(lines, line_clear);
    while (*text && lines->len < MAX_LINES) {
        Line line = {0};
        for (; *text == ' ' || *text == '\t'; text++)
            line.indent += *text == ' ' ? 1 : TAB_WIDTH;
        const gsize length = strcspn(text, "\r\n");
        g_autofree char *raw = g_strndup(text, length);
        line.text = any_clean_name(raw);
        if (*line.text && !any_is_code_fence(line.text))
            g_array_append_val(lines, line);
        else
            line_clear(&line);
        text += length;
        text += strspn(text, "\r\n");
    }
    return lines;
}

/* Reads our own export: ranks, names and likely ranks, then a line on the progress of the ranking.
 * A row is like "2. Mochi  (1–4)", and the last line starts like "4 questions answered · ".
 * Returns FALSE, with @table empty, for any other text. */
static gboolean read_ranking(const Line *lines, guint count, AnyTable *table)
{
    g_autoptr(GRegex) row = g_regex_new("^\\d+\\.\\h(.+?)(\\h\\h\\(\\d+[–-]\\d+\\))?$", 0, 0, NULL);
    if (count < 2 || !g_regex_match_simple("^\\d+\\h[^·]+\\h·\\h", lines[count - 1].text, 0, 0))
        return FALSE;
    for (guint i = 0; i + 1 < count; i++) {
        g_autoptr(GMatchInfo) match = NULL;
        if (!g_regex_match(row, lines[i].text, 0, &match)) {
            g_ptr_array_set_size(table->rows, 0);
            return FALSE;
        }
        g_autofree char *name = g_match_info_fetch(match, 1);
        any_table_add_name(table, name);
    }
    return TRUE;
}

/* Whether most of the lines that may be items have a marker. */
static gboolean is_marked_list(const Line *lines, guint count)
{
    guint marked = 0, plain = 0;
    for (guint i = 0; i < count; i++) {
        if (skip_marker(lines[i].text))
            marked++;
        else if (!is_heading(lines[i].text) && !is_rule(lines[i].text))
            plain++;
    }
    return marked > plain;
}

/* Whether the line @index, which has no marker, is a title. @may_open_list is TRUE for a line that
 * has no item before it and is not the last. */
static gboolean is_title(const Line *lines, guint index, gboolean is_marked, gboolean may_open_list)
{
    const char *line = lines[index].text;
    if (is_marked)
        return may_open_list || is_heading(line);
    if (!may_open_list)
        return FALSE;
    if (is_heading(line))
        return TRUE;
    return index == 0 && (g_str_has_suffix(line, ":") || is_rule(lines[index + 1].text));
}

static void read_list(const Line *lines, guint count, AnyTable *table)
{
    const gboolean is_marked = is_marked_list(lines, count);
    guint item_indent = G_MAXINT; /* of the latest item */
    for (guint i = 0; i < count; i++) {
        const char *line = lines[i].text;
        const char *after_marker = is_marked ? skip_marker(line) : NULL;
        const char *name = after_marker ? after_marker : line;
        if (is_rule(line) || !*name)
            continue;
        const gboolean may_open_list = table->rows->len == 0 && i + 1 < count;
        if (!after_marker && is_title(lines, i, is_marked, may_open_list)) {
            any_notes_add(table->notes, _("Left out as a title: “%s”."), line);
        } else if (is_marked && lines[i].indent > item_indent + 1) {
            any_notes_add(table->notes, _("Left out, as it stands under another item: “%s”."),
                          name);
        } else {
            any_table_add_name(table, name);
            item_indent = lines[i].indent;
        }
    }
}

void any_read_lines(const char *text, GPtrArray *tables)
{
    g_autoptr(GArray) lines = split_lines(text);
    AnyTable *table = any_table_new();
    table->is_list = TRUE;
    if (!read_ranking((const Line *)lines->data, lines->len, table))
        read_list((const Line *)lines->data, lines->len, table);
    g_ptr_array_add(tables, table);
}
