#include "files/named-order.h"

#include "base/text.h"
#include "engine/kernels/kernels.h"
#include "engine/linear-extensions/extensions.h"
#include "engine/order/transitive-reduction.h"

#include <string.h>

#define MAX_TEXT_BYTES (1 << 20)
#define MAX_SUFFIX_LENGTH 4 /* of what makes a repeated name distinct, as "′123" */

typedef struct {
    GPtrArray *names;
    GArray *facts; /* of AnyPair, with the smaller item first */
} Reader;

/* @chain is the text that @name stands in. */
static gboolean check_name(const char *name, const char *chain, GError **error)
{
    if (!*name || strchr(name, '=')) {
        g_autofree char *shown_chain = any_text_excerpt(chain);
        if (!*name)
            return any_fail(error, ANY_ERROR_INPUT, _("A name is missing in “%s”."), shown_chain);
        return any_fail(error, ANY_ERROR_INPUT, _("Only < and > can be used, not the = in “%s”."),
                        shown_chain);
    }
    g_autofree char *shown = any_text_excerpt(name);
    if (!g_str_equal(shown, name))
        return any_fail(error, ANY_ERROR_INPUT,
                        _("The name “%s” has control characters, or over %d characters."), shown,
                        ANY_MAX_NAME_LENGTH);
    return TRUE;
}

/* Returns the item called @name, or -1 on error. */
static int find_or_add_item(Reader *reader, const char *name, const char *chain, GError **error)
{
    guint item;
    if (g_ptr_array_find_with_equal_func(reader->names, name, g_str_equal, &item))
        return (int)item;
    if (!check_name(name, chain, error))
        return -1;
    if (!any_check_size(reader->names->len + 1, ANY_MAX_NAMED_ITEMS, error))
        return -1;
    g_ptr_array_add(reader->names, g_strdup(name));
    return (int)reader->names->len - 1;
}

/* Reads names with < or > between them, as "c<d<e". */
static gboolean read_chain(Reader *reader, const char *chain, GError **error)
{
    int previous = -1;
    for (const char *start = chain;; start++) {
        const gsize length = strcspn(start, "<>");
        g_autofree char *name = g_strndup(start, length);
        const int item = find_or_add_item(reader, g_strstrip(name), chain, error);
        if (item < 0)
            return FALSE;
        if (previous >= 0) {
            const AnyPair fact =
                start[-1] == '<' ? (AnyPair){previous, item} : (AnyPair){item, previous};
            g_array_append_val(reader->facts, fact);
        }
        previous = item;
        start += length;
        if (!*start)
            return TRUE;
    }
}

/* Names the cycle that @fact would close: the edges from its second item up to its first. */
static gboolean refuse_cycle(const AnyNamedOrder *named, AnyReduction *reduction, AnyPair fact,
                             GError **error)
{
    guint count;
    const AnyPair *edges = any_reduction_edges(reduction, &count);
    g_autoptr(GString) cycle = g_string_new(named->names[fact.second]);
    for (AnyItem at = fact.second; at != fact.first;) {
        const AnyPair *edge = edges;
        while (edge->first != at || !any_order_leq(named->order, edge->second, fact.first))
            edge++;
        at = edge->second;
        g_string_append_printf(cycle, " < %s", named->names[at]);
    }
    return any_fail(error, ANY_ERROR_INPUT, _("That makes a cycle: %s < %s."), cycle->str,
                    named->names[fact.second]);
}

static gboolean build_order(AnyNamedOrder *named, const GArray *facts, GError **error)
{
    named->order = any_order_new(named->arena, named->n, &any_kernels_get()->closure);
    AnyReduction *reduction = any_reduction_new(named->arena, named->order);
    for (guint i = 0; i < facts->len; i++) {
        const AnyPair fact = g_array_index(facts, AnyPair, i);
        if (any_order_leq(named->order, fact.second, fact.first))
            return refuse_cycle(named, reduction, fact, error);
        if (any_order_add(named->order, fact))
            any_reduction_add(reduction, fact);
    }
    guint count;
    const AnyPair *edges = any_reduction_edges(reduction, &count);
    any_diagram_init(&named->diagram, named->order, edges, count);
    return TRUE;
}

/* The length of the chain at the start of @text. A comma within brackets does not end it, but is
 * part of a name such as {a,b}. */
static gsize chain_length(const char *text)
{
    const char *outer_bracket = NULL;
    int depth = 0;
    for (const char *c = text;; c++) {
        /* Brackets that do not close within their name are mere characters: go back. */
        if (depth > 0 && (!*c || strchr("<>;\r\n", *c))) {
            c = outer_bracket + strcspn(outer_bracket, ",<>;\r\n");
            depth = 0;
        }
        if (!*c || strchr(";\r\n", *c) || (*c == ',' && depth == 0))
            return c - text;
        if (strchr("([{", *c)) {
            if (depth == 0)
                outer_bracket = c;
            depth++;
        } else if (depth > 0 && strchr(")]}", *c)) {
            depth--;
        }
    }
}

static gboolean read_chains(Reader *reader, const char *text, GError **error)
{
    while (*text) {
        const gsize length = chain_length(text);
        g_autofree char *chain = g_strstrip(g_strndup(text, length));
        if (*chain && !read_chain(reader, chain, error))
            return FALSE;
        text += length;
        if (*text)
            text++;
    }
    return TRUE;
}

/* Writes every sign of comparison as < or >, and every space as a plain one. An arrow leads from
 * the smaller item to the greater, as in our DOT files. The caller frees the text. */
static char *normalize_signs(const char *text)
{
    static const struct {
        const char *written;
        char plain;
    } signs[] = {{"->", '<'}, {"-->", '<'}, {"→", '<'},  {"≺", '<'},
                 {"←", '>'},  {"≻", '>'},   {"\t", ' '}, {"\u00a0", ' '}};
    GString *plain = g_string_new(NULL);
    while (*text) {
        char replacement = *text;
        gsize length = 1;
        for (guint i = 0; i < G_N_ELEMENTS(signs); i++)
            if (*text == *signs[i].written &&
                strncmp(text, signs[i].written, strlen(signs[i].written)) == 0) {
                replacement = signs[i].plain;
                length = strlen(signs[i].written);
            }
        g_string_append_c(plain, replacement);
        text += length;
    }
    return g_string_free(plain, FALSE);
}

AnyNamedOrder *any_named_order_parse(const char *text, GError **error)
{
    if (strlen(text) > MAX_TEXT_BYTES) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_LIMIT,
                    _("This order is too long: the limit is %d MiB."), MAX_TEXT_BYTES >> 20);
        return NULL;
    }
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *plain = normalize_signs(valid);
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    g_autoptr(GArray) facts = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    Reader reader = {.names = names, .facts = facts};
    if (!read_chains(&reader, plain, error))
        return NULL;
    if (names->len == 0) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("Write at least one item, as in “a<b, c<d<e”."));
        return NULL;
    }
    g_autoptr(AnyNamedOrder) named = g_new0(AnyNamedOrder, 1);
    named->n = names->len;
    named->names = (char **)g_ptr_array_free(g_steal_pointer(&names), FALSE);
    named->arena = any_arena_new();
    if (!build_order(named, facts, error))
        return NULL;
    return g_steal_pointer(&named);
}

void any_named_order_free(AnyNamedOrder *named)
{
    any_diagram_clear(&named->diagram);
    any_arena_free(named->arena);
    g_strfreev(named->names);
    g_free(named);
}

/* @name, shortened if it is too long, and with a prime if it is among the @taken ones. */
static char *distinct_name(const char *name, GPtrArray *taken)
{
    const glong length = g_utf8_strlen(name, -1);
    g_autofree char *stem =
        g_utf8_substring(name, 0, MIN(length, ANY_MAX_NAME_LENGTH - MAX_SUFFIX_LENGTH));
    GString *distinct = g_string_new(name);
    if (length > ANY_MAX_NAME_LENGTH)
        g_string_printf(distinct, "%s…", stem);
    for (guint copy = 2; g_ptr_array_find_with_equal_func(taken, distinct->str, g_str_equal, NULL);
         copy++) {
        g_string_printf(distinct, "%s′", stem);
        if (copy > 2)
            g_string_append_printf(distinct, "%u", copy);
    }
    return g_string_free(distinct, FALSE);
}

/* Appends the edge @start, and goes on upwards for as long as an edge is not yet @written. All the
 * edges before @start are. */
static void append_chain(GString *text, const AnyDiagram *diagram, char *const *names, guint start,
                         gboolean *written)
{
    AnyItem at = diagram->edges[start].first;
    g_string_append(text, names[at]);
    guint edge = start;
    while (edge < diagram->n_edges) {
        if (written[edge] || diagram->edges[edge].first != at) {
            edge++;
            continue;
        }
        written[edge] = TRUE;
        at = diagram->edges[edge].second;
        g_string_append_printf(text, "<%s", names[at]);
        edge = start;
    }
}

char *any_named_order_write(const AnyDiagram *diagram, const char *const *names)
{
    g_autoptr(GPtrArray) distinct = g_ptr_array_new_with_free_func(g_free);
    const char *separator = ", ";
    for (guint x = 0; x < diagram->n; x++) {
        char *name = distinct_name(names[x], distinct);
        g_ptr_array_add(distinct, name);
        /* After a bracket, a comma could be read as part of a name. */
        if (strpbrk(name, "([{"))
            separator = "; ";
    }
    /* Every item is declared first, which fixes their order. */
    GString *text = g_string_new(NULL);
    for (guint x = 0; x < diagram->n; x++) {
        if (x > 0)
            g_string_append(text, separator);
        g_string_append(text, distinct->pdata[x]);
    }
    g_autofree gboolean *written = g_new0(gboolean, diagram->n_edges + 1);
    for (guint edge = 0; edge < diagram->n_edges; edge++) {
        if (written[edge])
            continue;
        g_string_append(text, separator);
        append_chain(text, diagram, (char *const *)distinct->pdata, edge, written);
    }
    return g_string_free(text, FALSE);
}
