#include "files/named-order.h"

#include "base/text.h"
#include "engine/kernels/kernels.h"
#include "engine/linear-extensions/extensions.h"
#include "engine/order/transitive-reduction.h"

#include <string.h>

#define MAX_TEXT (1 << 20)

typedef struct {
    GPtrArray *names;
    GArray *facts; /* of AnyPair */
} Reader;

/* The item called @name, which is added if it is new; -1 on error. */
static int find_item(Reader *reader, const char *name, const char *chain, GError **error)
{
    guint item;
    if (g_ptr_array_find_with_equal_func(reader->names, name, g_str_equal, &item))
        return (int)item;
    g_autofree char *shown = any_text_excerpt(*name && !strchr(name, '=') ? name : chain);
    if (!*name)
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT, _("A name is missing in “%s”."), shown);
    else if (strchr(name, '='))
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("Only < and > can be used, not the = in “%s”."), shown);
    else if (!g_str_equal(shown, name))
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("The name “%s” has control characters, or over %d characters."), shown,
                    ANY_MAX_NAME_LENGTH);
    else if (any_check_size(reader->names->len + 1, ANY_MAX_NAMED_ITEMS, error)) {
        g_ptr_array_add(reader->names, g_strdup(name));
        return (int)reader->names->len - 1;
    }
    return -1;
}

static gboolean read_chain(Reader *reader, const char *chain, GError **error)
{
    int previous = -1;
    for (const char *start = chain;; start++) {
        const gsize length = strcspn(start, "<>");
        g_autofree char *name = g_strndup(start, length);
        const int item = find_item(reader, g_strstrip(name), chain, error);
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

/* @fact contradicts the order: its second item leads up to its first along edges. */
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

static gboolean build(AnyNamedOrder *named, const GArray *facts, GError **error)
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

/* As strsep(), but a comma within brackets is part of a name such as {a,b}. */
static char *cut_chain(char **rest)
{
    char *chain = *rest, *c = chain, *last_open = NULL;
    if (!chain)
        return NULL;
    /* Brackets that do not close within their name are mere characters. */
    for (int depth = 0;; c++) {
        if (depth > 0 && strchr("<>;\r\n", *c)) {
            c = last_open + strcspn(last_open, ",<>;\r\n");
            depth = 0;
        }
        if (!*c || strchr(";\r\n", *c) || (*c == ',' && depth == 0))
            break;
        last_open = depth == 0 ? c : last_open;
        depth += (strchr("([{", *c) != NULL) - (depth > 0 && strchr(")]}", *c));
    }
    *rest = *c ? c + 1 : NULL;
    *c = 0;
    return chain;
}

AnyNamedOrder *any_named_order_parse(const char *text, GError **error)
{
    if (strlen(text) > MAX_TEXT) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_LIMIT,
                    _("This order is too long: the limit is %d MiB."), MAX_TEXT >> 20);
        return NULL;
    }
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) plain = g_string_new(NULL);
    for (const char *c = valid; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        /* An arrow leads from the smaller item to the greater, as in our DOT files. */
        const gboolean is_arrow = g_str_has_prefix(c, "->") || g_str_has_prefix(c, "-->");
        c += is_arrow ? strspn(c, "-") : 0;
        g_string_append_unichar(plain, u == 0x227a || u == 0x2192 || is_arrow ? '<'
                                       : u == 0x227b || u == 0x2190           ? '>'
                                       : u == '\t' || u == 0xa0               ? ' '
                                                                              : u);
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    g_autoptr(GArray) facts = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    for (char *rest = plain->str, *chain; (chain = cut_chain(&rest));)
        if (*g_strstrip(chain) && !read_chain(&(Reader){names, facts}, chain, error))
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
    return build(named, facts, error) ? g_steal_pointer(&named) : NULL;
}

void any_named_order_free(AnyNamedOrder *named)
{
    any_diagram_clear(&named->diagram);
    any_arena_free(named->arena);
    g_strfreev(named->names);
    g_free(named);
}

static GPtrArray *distinct_names(const char *const *names, guint n)
{
    GPtrArray *distinct = g_ptr_array_new_with_free_func(g_free);
    for (guint x = 0; x < n; x++) {
        g_autofree char *stem = g_utf8_substring(
            names[x], 0, MIN(g_utf8_strlen(names[x], -1), ANY_MAX_NAME_LENGTH - 4));
        char *name = g_utf8_strlen(names[x], -1) > ANY_MAX_NAME_LENGTH
                         ? g_strconcat(stem, "…", NULL)
                         : g_strdup(names[x]);
        for (guint copy = 2; g_ptr_array_find_with_equal_func(distinct, name, g_str_equal, NULL);
             copy++) {
            g_free(name);
            name = copy == 2 ? g_strconcat(stem, "′", NULL) : g_strdup_printf("%s′%u", stem, copy);
        }
        g_ptr_array_add(distinct, name);
    }
    return distinct;
}

char *any_named_order_write(const AnyDiagram *diagram, const char *const *names)
{
    g_autoptr(GPtrArray) distinct = distinct_names(names, diagram->n);
    g_autofree gboolean *written = g_new0(gboolean, diagram->n_edges + 1);
    GString *text = g_string_new(NULL);
    const char *between = ", ";
    for (guint x = 0; x < diagram->n; x++)
        between = strpbrk(distinct->pdata[x], "([{") ? "; " : between;
    for (guint x = 0; x < diagram->n; x++)
        g_string_append_printf(text, "%s%s", x ? between : "", (char *)distinct->pdata[x]);
    for (guint start = 0; start < diagram->n_edges; start++) {
        if (written[start])
            continue;
        AnyItem at = diagram->edges[start].first;
        g_string_append_printf(text, "%s%s", between, (char *)distinct->pdata[at]);
        for (guint e = start; e < diagram->n_edges; e++)
            if (!written[e] && diagram->edges[e].first == at) {
                written[e] = TRUE;
                at = diagram->edges[e].second;
                g_string_append_printf(text, "<%s", (char *)distinct->pdata[at]);
                e = start;
            }
    }
    return g_string_free(text, FALSE);
}
