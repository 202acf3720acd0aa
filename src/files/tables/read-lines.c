/* Plain lists: an item a line, perhaps with bullets or numbers. */
#include "files/tables/readers.h"

#include <string.h>

#define TAB_WIDTH 4

typedef struct {
    char *text; /* clean */
    guint indent;
} Line;

/* Past "- ", "1. " and a task's box; NULL if @line is no entry of a marked list. */
static const char *skip_marker(const char *line)
{
    const gsize digits = strspn(line, "0123456789");
    const char *rest = digits                        ? line + digits
                       : g_str_has_prefix(line, "•") ? line + strlen("•") - 1
                                                     : line;
    if (!(digits ? *rest == '.' || *rest == ')' : rest != line || strchr("-*+", *rest)) ||
        (rest[1] != ' ' && (rest[1] || digits)))
        return NULL;
    rest += 1 + strspn(rest + 1, " ");
    if (rest[0] == '[' && rest[1] && strchr(" xX", rest[1]) && g_str_has_prefix(rest + 2, "] "))
        rest += 3 + strspn(rest + 3, " ");
    return rest;
}

static gboolean is_heading(const char *line)
{
    return line[0] == '#' && line[strspn(line, "#")] == ' ';
}

static gboolean is_rule(const char *line)
{
    return strlen(line) >= 3 && !line[strspn(line, "-=*_")];
}

static void line_clear(gpointer line)
{
    g_free(((Line *)line)->text);
}

/* Stops well past the limit, which is then sure to be broken. */
static GArray *split_lines(const char *text)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(Line));
    g_array_set_clear_func(lines, line_clear);
    while (*(text += strspn(text, "\r\n")) && lines->len < 20 * ANY_MAX_RANKED_ITEMS) {
        guint indent = 0;
        for (; *text == ' ' || *text == '\t'; text++)
            indent += *text == ' ' ? 1 : TAB_WIDTH;
        const gsize length = strcspn(text, "\r\n");
        g_autofree char *raw = g_strndup(text, length);
        g_autofree char *line = any_clean_name(raw);
        if (*line && !any_is_code_fence(line))
            g_array_append_vals(lines, &(Line){g_steal_pointer(&line), indent}, 1);
        text += length;
    }
    return lines;
}

/* Our own export: ranks, names and likely ranks, then a line on how far the ranking is. */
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

/* In a marked list, what comes before the first entry is its title. */
static void read_list(const Line *lines, guint count, AnyTable *table)
{
    guint marked = 0, plain = 0;
    for (guint i = 0; i < count; i++) {
        marked += skip_marker(lines[i].text) != NULL;
        plain +=
            !skip_marker(lines[i].text) && !is_heading(lines[i].text) && !is_rule(lines[i].text);
    }
    const gboolean is_marked = marked > plain;
    guint level = G_MAXINT; /* the indent of the latest item */
    for (guint i = 0; i < count; i++) {
        const char *line = lines[i].text, *entry = is_marked ? skip_marker(line) : NULL;
        const gboolean first = table->rows->len == 0 && i + 1 < count;
        const gboolean title =
            is_heading(line) ? is_marked || first
            : is_marked
                ? first
                : first && i == 0 && (g_str_has_suffix(line, ":") || is_rule(lines[1].text));
        if (is_rule(line) || (entry && !*entry))
            continue;
        if (!entry && title) {
            any_notes_add(table->notes, _("Left out as a title: “%s”."), line);
        } else if (is_marked && lines[i].indent > level + 1) {
            any_notes_add(table->notes, _("Left out, as it stands under another item: “%s”."),
                          entry ? entry : line);
        } else {
            any_table_add_name(table, entry ? entry : line);
            level = lines[i].indent;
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
