#include "files/tables/header-detection.h"

#include <string.h>

#define MAX_HEADER_SEARCH_ROWS 8 /* rows from the top */
#define MAX_HEADER_BYTES 60

/* Each word stands between spaces, in lower case and with letters alone. */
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

static gboolean is_in(const char *words, const char *word, gsize length)
{
    g_autofree char *spaced = g_strdup_printf(" %.*s ", (int)length, word);
    return length > 0 && strstr(words, spaced);
}

/* Its letters in lower case. Sets @last to where the last word starts, as in "Track ID" or
 * "trackId". */
static char *letters_of(const char *header, gsize *last)
{
    GString *letters = g_string_new(NULL);
    gunichar before = ' ';
    for (const char *c = header; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        if (g_unichar_isalnum(u) &&
            (!g_unichar_isalnum(before) || (g_unichar_islower(before) && g_unichar_isupper(u))))
            *last = letters->len;
        if (g_unichar_isalnum(u))
            g_string_append_unichar(letters, g_unichar_tolower(u));
        before = u;
    }
    return g_string_free(letters, FALSE);
}

AnyColumnRole any_column_role(const char *header)
{
    if (strlen(header) > MAX_HEADER_BYTES)
        return ANY_COLUMN_UNKNOWN;
    gsize last = 0;
    g_autofree char *word = letters_of(header, &last);
    const gsize length = strlen(word);
    /* "track.trackName" is judged by its own key, and "track.name" whole. */
    const char *key = strrchr(header, '.');
    if (key && !strchr(header, ' ') && any_column_role(key + 1) == ANY_COLUMN_ITEM_KIND)
        return ANY_COLUMN_ITEM_KIND;
    if (is_in(NAME_WORDS, word, length))
        return ANY_COLUMN_NAME;
    if (is_in(DISTINGUISHING_WORDS, word, length))
        return ANY_COLUMN_DISTINGUISHING;
    const gsize stem = length - (g_str_has_suffix(word, "name")    ? 4
                                 : g_str_has_suffix(word, "title") ? 5
                                                                   : 0);
    if (is_in(ITEM_KIND_WORDS, word, stem))
        return ANY_COLUMN_ITEM_KIND;
    if (stem < length && (last == stem || is_in(PROPERTY_WORDS, word, stem)))
        return ANY_COLUMN_OTHER_NAME;
    if (is_in(PROPERTY_WORDS, word, length))
        return ANY_COLUMN_PROPERTY;
    const gboolean is_key =
        g_str_has_suffix(word, "id") && is_in(ITEM_KIND_WORDS, word, length - 2);
    return is_key || g_str_equal(header, "#") || is_in(ID_OR_LINK_WORDS, word + last, length - last)
               ? ANY_COLUMN_ID_OR_LINK
               : ANY_COLUMN_UNKNOWN;
}

gboolean any_cell_is_text(const char *cell)
{
    guint letters = 0, digits = 0;
    for (; *cell; cell = g_utf8_next_char(cell)) {
        letters += g_unichar_isalpha(g_utf8_get_char(cell)) ||
                   g_unichar_type(g_utf8_get_char(cell)) == G_UNICODE_OTHER_SYMBOL;
        digits += g_ascii_isdigit(*cell);
    }
    return letters > 0 && (digits == 0 || letters > 3 || letters > digits);
}

static guint count_roles(const GPtrArray *row, AnyColumnRole least)
{
    guint count = 0;
    for (guint i = 0; i < row->len; i++)
        count += any_column_role(any_row_cell(row, i)) >= least;
    return count;
}

gboolean any_row_is_usual_header(const GPtrArray *row)
{
    guint texts = 0;
    for (guint i = 0; i < row->len; i++)
        texts += any_cell_is_text(any_row_cell(row, i)) || g_str_equal(any_row_cell(row, i), "#");
    return texts == any_row_count_filled(row) &&
           2 * count_roles(row, ANY_COLUMN_ID_OR_LINK) > texts;
}

/* How many rows at the top are like "# Exported: today". If all are, they are names. */
static guint count_comments(const GPtrArray *rows)
{
    for (guint i = 0; i < rows->len; i++) {
        const char *cell = any_row_first_filled(rows->pdata[i]);
        const gboolean is_bare =
            g_str_equal(cell, "#") && any_row_count_filled(rows->pdata[i]) == 1;
        if (!is_bare && !(*cell == '#' && g_regex_match_simple("^#+( |\\pL[\\pL ]*:)", cell, 0, 0)))
            return i;
    }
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

/* One word of the trade, such as "Game", heads a column only if it is not a list of such words. */
static gboolean heads_one_column(const GPtrArray *rows, guint first, guint index)
{
    if (any_row_count_filled(rows->pdata[index + 1]) != 1)
        return FALSE;
    const AnyColumnRole role = any_column_role(any_row_first_filled(rows->pdata[index]));
    if (role == ANY_COLUMN_NAME)
        return index == first || are_labelled(rows, first + 1, index);
    return index == first && role >= ANY_COLUMN_PROPERTY && role != ANY_COLUMN_OTHER_NAME &&
           !any_row_is_usual_header(rows->pdata[index + 1]);
}

static int find_header_from(const GPtrArray *rows, guint first)
{
    for (guint i = first; i + 1 < rows->len && i < first + MAX_HEADER_SEARCH_ROWS; i++) {
        const GPtrArray *row = rows->pdata[i];
        const guint filled = any_row_count_filled(row);
        const AnyColumnRole least = i == first ? ANY_COLUMN_ITEM_KIND : ANY_COLUMN_NAME;
        if (filled > 1 ? count_roles(row, least) > 0 || any_row_is_usual_header(row)
                       : heads_one_column(rows, first, i))
            return (int)i;
        if (filled > 2 && filled >= any_row_count_filled(rows->pdata[rows->len - 1]))
            break;
    }
    return -1;
}

int any_table_find_header(const AnyTable *table)
{
    const guint comments = count_comments(table->rows);
    /* The last of them may be the header itself, as "# Name,Year" or "# of votes,Title". */
    const int header = find_header_from(table->rows, comments);
    if (header >= 0 || comments == 0 || any_row_count_filled(table->rows->pdata[comments - 1]) == 1)
        return header;
    return find_header_from(table->rows, comments - 1);
}

/* Titles fill fewer cells than the rows of data do. */
static guint skip_titles(const GPtrArray *rows)
{
    guint top = count_comments(rows);
    /* A comment with as many cells as the next row is a row of the table, as "# of votes,Dish". */
    while (top > 0 && any_row_count_filled(rows->pdata[top - 1]) > 1 &&
           any_row_count_filled(rows->pdata[top - 1]) == any_row_count_filled(rows->pdata[top]) &&
           !strchr(any_row_first_filled(rows->pdata[top - 1]), ':'))
        top--;
    guint full = 0;
    for (guint i = top; i < rows->len; i++)
        full += any_row_count_filled(rows->pdata[i]) > 1;
    const gboolean has_columns = 2 * full > rows->len - top;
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
    return any_cell_is_text(cell) &&
           !(table->numbers_with_words && g_hash_table_contains(table->numbers_with_words, cell));
}

gboolean any_column_is_text(const AnyTable *table, guint first, guint column)
{
    guint count = 0;
    for (guint i = first; i < table->rows->len; i++)
        count += any_table_cell_is_text(table, any_row_cell(table->rows->pdata[i], column));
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
        filled += *cell != 0;
        texts += any_table_cell_is_text(table, cell);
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
