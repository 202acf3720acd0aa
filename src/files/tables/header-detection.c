#include "files/tables/header-detection.h"

#include <string.h>

#define MAX_HEADER_SEARCH_ROWS 8 /* rows from the top */
#define MAX_HEADER_BYTES 60
#define MAX_UNIT_LETTERS 3 /* as in "12 min" */

/* The headers that give a column each role. Each stands between spaces, in lower case and with
 * letters alone. */
static const char NAME_WORDS[] =
    " name names title titles item items nom noms titre titres libellé élément nombre título titel"
    " nome titolo naam nazwa tytuł название имя 名称 名前 タイトル 标题 제목 이름 ";
static const char ITEM_KIND_WORDS[] =
    " summary subject content task tasks card object product products recipe recipes feature issue"
    " track tracks song songs movie movies film films book books game games show shows episode full"
    " display entry option options candidate candidates idea ideas livre chanson jeu tâche buch spiel"
    " película libro canción ";
static const char DISTINGUISHING_WORDS[] =
    " year années année jahr año anno год author authors auteur autor artist artists artiste"
    " artistname artistnames director directors réalisateur yearpublished releasedate platform brand"
    " city country ";
static const char PROPERTY_WORDS[] =
    " album albums label labels date rating ratings score price prix preis precio genre genres type"
    " category catégorie status description notes note comment comments review tags priority owner"
    " assignee publisher pages duration length time runtime dish dishes dessert desserts wine wines"
    " restaurant restaurants place places team teams player players project projects band bands word"
    " words series anime food fruit list value count quantity low high plays votes ";
static const char ID_OR_LINK_WORDS[] =
    " id key uri url link isbn const position rank index no number ";

static gboolean is_listed(const char *words, const char *word, gsize length)
{
    g_autofree char *spaced = g_strdup_printf(" %.*s ", (int)length, word);
    return length > 0 && strstr(words, spaced);
}

/* The letters and digits of @header, in lower case. Sets @last_word to where the last word starts
 * among them, as in "Track ID" or "trackId". */
static char *fold_header(const char *header, gsize *last_word)
{
    GString *folded = g_string_new(NULL);
    gunichar before = ' ';
    for (const char *c = header; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        if (g_unichar_isalnum(u)) {
            const gboolean is_camel_case = g_unichar_islower(before) && g_unichar_isupper(u);
            if (!g_unichar_isalnum(before) || is_camel_case)
                *last_word = folded->len;
            g_string_append_unichar(folded, g_unichar_tolower(u));
        }
        before = u;
    }
    return g_string_free(folded, FALSE);
}

/* The length of @folded without a final "name" or "title". */
static gsize stem_length(const char *folded)
{
    if (g_str_has_suffix(folded, "name"))
        return strlen(folded) - strlen("name");
    if (g_str_has_suffix(folded, "title"))
        return strlen(folded) - strlen("title");
    return strlen(folded);
}

AnyColumnRole any_column_role(const char *header)
{
    if (strlen(header) > MAX_HEADER_BYTES)
        return ANY_COLUMN_UNKNOWN;
    /* "track.trackName" takes the role of its last key, but "track.name" is read whole. */
    const char *dot = strrchr(header, '.');
    if (dot && !strchr(header, ' ') && any_column_role(dot + 1) == ANY_COLUMN_ITEM_KIND)
        return ANY_COLUMN_ITEM_KIND;

    gsize last_word = 0;
    g_autofree char *folded = fold_header(header, &last_word);
    const gsize length = strlen(folded);
    const gsize stem = stem_length(folded);
    if (is_listed(NAME_WORDS, folded, length))
        return ANY_COLUMN_NAME;
    if (is_listed(DISTINGUISHING_WORDS, folded, length))
        return ANY_COLUMN_DISTINGUISHING;
    if (is_listed(ITEM_KIND_WORDS, folded, stem))
        return ANY_COLUMN_ITEM_KIND;
    if (stem < length && (last_word == stem || is_listed(PROPERTY_WORDS, folded, stem)))
        return ANY_COLUMN_OTHER_NAME;
    if (is_listed(PROPERTY_WORDS, folded, length))
        return ANY_COLUMN_PROPERTY;
    if (g_str_has_suffix(folded, "id") && is_listed(ITEM_KIND_WORDS, folded, length - strlen("id")))
        return ANY_COLUMN_ID_OR_LINK;
    if (g_str_equal(header, "#") ||
        is_listed(ID_OR_LINK_WORDS, folded + last_word, length - last_word))
        return ANY_COLUMN_ID_OR_LINK;
    return ANY_COLUMN_UNKNOWN;
}

gboolean any_role_names_items(AnyColumnRole role)
{
    return role == ANY_COLUMN_NAME || role == ANY_COLUMN_ITEM_KIND;
}

gboolean any_cell_is_text(const char *cell)
{
    guint letters = 0, digits = 0;
    for (const char *c = cell; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        /* Emoji and other symbols count as letters. */
        if (g_unichar_isalpha(u) || g_unichar_type(u) == G_UNICODE_OTHER_SYMBOL)
            letters++;
        else if (g_ascii_isdigit(*c))
            digits++;
    }
    return letters > MAX_UNIT_LETTERS || letters > digits;
}

static gboolean has_role(const GPtrArray *row, AnyColumnRole role)
{
    for (guint i = 0; i < row->len; i++)
        if (any_column_role(any_row_cell(row, i)) == role)
            return TRUE;
    return FALSE;
}

gboolean any_row_is_usual_header(const GPtrArray *row)
{
    for (guint i = 0; i < row->len; i++) {
        const char *cell = any_row_cell(row, i);
        if (*cell && !any_cell_is_text(cell) && !g_str_equal(cell, "#"))
            return FALSE;
    }
    guint known = 0;
    for (guint i = 0; i < row->len; i++)
        if (any_column_role(any_row_cell(row, i)) != ANY_COLUMN_UNKNOWN)
            known++;
    return 2 * known > any_row_count_filled(row);
}

/* Whether @row is like "# Exported: today", or a "#" alone. */
static gboolean is_comment(const GPtrArray *row)
{
    const char *cell = any_row_first_filled(row);
    if (g_str_equal(cell, "#"))
        return any_row_count_filled(row) == 1;
    return *cell == '#' && g_regex_match_simple("^#+( |\\pL[\\pL ]*:)", cell, 0, 0);
}

/* How many rows at the top are comments. If all look so, they are names, and none is a comment. */
static guint count_comments(const GPtrArray *rows)
{
    for (guint i = 0; i < rows->len; i++)
        if (!is_comment(rows->pdata[i]))
            return i;
    return 0;
}

/* Whether the rows from @first to before @end are all like "Source: the shop". */
static gboolean are_labelled(const GPtrArray *rows, guint first, guint end)
{
    for (guint i = first; i < end; i++)
        if (!strchr(any_row_first_filled(rows->pdata[i]), ':'))
            return FALSE;
    return TRUE;
}

/* Whether the row @index, which has one cell, is the header of a single column. @first is the first
 * row below the comments. */
static gboolean heads_one_column(const GPtrArray *rows, guint first, guint index)
{
    const GPtrArray *next = rows->pdata[index + 1];
    if (any_row_count_filled(next) != 1)
        return FALSE;
    switch (any_column_role(any_row_first_filled(rows->pdata[index]))) {
    case ANY_COLUMN_NAME:
        return index == first || are_labelled(rows, first + 1, index);
    case ANY_COLUMN_ITEM_KIND:
    case ANY_COLUMN_DISTINGUISHING:
    case ANY_COLUMN_PROPERTY:
        /* A word such as "Game" is no header in a list of such words. */
        return index == first && !any_row_is_usual_header(next);
    default:
        return FALSE;
    }
}

static gboolean is_header(const GPtrArray *rows, guint first, guint index)
{
    const GPtrArray *row = rows->pdata[index];
    if (any_row_count_filled(row) <= 1)
        return heads_one_column(rows, first, index);
    if (has_role(row, ANY_COLUMN_NAME) || any_row_is_usual_header(row))
        return TRUE;
    /* Further down, a word such as "Game" may well be data. */
    return index == first && has_role(row, ANY_COLUMN_ITEM_KIND);
}

static int find_header_from(const GPtrArray *rows, guint first)
{
    for (guint i = first; i + 1 < rows->len && i < first + MAX_HEADER_SEARCH_ROWS; i++) {
        if (is_header(rows, first, i))
            return (int)i;
        /* A row as full as the last one is no title, so the data has begun. */
        const guint filled = any_row_count_filled(rows->pdata[i]);
        if (filled > 2 && filled >= any_row_count_filled(rows->pdata[rows->len - 1]))
            break;
    }
    return -1;
}

int any_table_find_header(const AnyTable *table)
{
    const guint comments = count_comments(table->rows);
    const int header = find_header_from(table->rows, comments);
    if (header >= 0 || comments == 0)
        return header;
    /* The last comment may be the header itself, as "# Name,Year" or "# of votes,Title". */
    if (any_row_count_filled(any_table_row(table, comments - 1)) == 1)
        return -1;
    return find_header_from(table->rows, comments - 1);
}

/* A comment with as many cells as the @next row is a row of the table, as "# of votes,Dish". */
static gboolean comment_is_table_row(const GPtrArray *comment, const GPtrArray *next)
{
    const guint filled = any_row_count_filled(comment);
    return filled > 1 && filled == any_row_count_filled(next) &&
           !strchr(any_row_first_filled(comment), ':');
}

/* Titles fill fewer cells than the rows of data do. */
static guint skip_titles(const GPtrArray *rows)
{
    guint top = count_comments(rows);
    while (top > 0 && comment_is_table_row(rows->pdata[top - 1], rows->pdata[top]))
        top--;
    guint wide_rows = 0;
    for (guint i = top; i < rows->len; i++)
        if (any_row_count_filled(rows->pdata[i]) > 1)
            wide_rows++;
    const gboolean has_columns = 2 * wide_rows > rows->len - top;
    while (has_columns && any_row_count_filled(rows->pdata[top]) == 1)
        top++;
    return top;
}

guint any_table_count_title_rows(const AnyTable *table)
{
    const int header = any_table_find_header(table);
    return header >= 0 ? (guint)header : skip_titles(table->rows);
}

gboolean any_table_cell_is_text(const AnyTable *table, const char *cell)
{
    if (table->numbers_with_words && g_hash_table_contains(table->numbers_with_words, cell))
        return FALSE;
    return any_cell_is_text(cell);
}

gboolean any_column_is_text(const AnyTable *table, guint first, guint column)
{
    guint count = 0;
    for (guint i = first; i < table->rows->len; i++)
        if (any_table_cell_is_text(table, any_row_cell(table->rows->pdata[i], column)))
            count++;
    return 2 * count > table->rows->len - first;
}

/* Whether @column has something from the row @first on, but little text. */
static gboolean holds_numbers(const AnyTable *table, guint first, guint column)
{
    if (first == table->rows->len)
        return FALSE;
    if (*any_row_cell(table->rows->pdata[first], column))
        return !any_column_is_text(table, first, column);
    guint filled = 0, texts = 0;
    for (guint i = first; i < table->rows->len; i++) {
        const char *cell = any_row_cell(table->rows->pdata[i], column);
        if (*cell)
            filled++;
        if (any_table_cell_is_text(table, cell))
            texts++;
    }
    return filled > 2 * texts;
}

gboolean any_has_text_over_numbers(const AnyTable *table, guint top)
{
    const GPtrArray *row = table->rows->pdata[top];
    if (any_row_count_filled(row) < 2)
        return FALSE;
    for (guint i = 0; i < row->len; i++)
        if (any_table_cell_is_text(table, any_row_cell(row, i)) && holds_numbers(table, top + 1, i))
            return TRUE;
    return FALSE;
}
