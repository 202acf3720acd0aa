#include "engine/list.h"

#include <stdlib.h>
#include <string.h>

/* A number held exactly, as sign × 0.digits × 10^exponent, with no zero at either end of the
 * digits. */
typedef struct {
    int sign;
    long exponent;
    char *digits;
    AnyItem item;
} Decimal;

static Decimal decimal_of(const char *number, AnyItem item)
{
    const gboolean is_negative = *number == '-';
    Decimal decimal = {.sign = is_negative ? -1 : 1, .item = item};
    const char *c = is_negative ? number + 1 : number;
    GString *digits = g_string_new(NULL);
    decimal.exponent = (long)strspn(c, "0123456789");
    for (; *c && *c != 'e'; c++) {
        if (*c == '0' && digits->len == 0)
            decimal.exponent--;
        else if (*c != '.')
            g_string_append_c(digits, *c);
    }
    if (*c == 'e')
        decimal.exponent += strtol(c + 1, NULL, 10);
    while (digits->len && digits->str[digits->len - 1] == '0')
        g_string_truncate(digits, digits->len - 1);
    if (digits->len == 0)
        decimal.sign = 0;
    decimal.digits = g_string_free(digits, FALSE);
    return decimal;
}

static int compare_values(const Decimal *x, const Decimal *y)
{
    if (x->sign != y->sign)
        return x->sign - y->sign;
    if (x->exponent != y->exponent)
        return x->exponent < y->exponent ? -x->sign : x->sign;
    const int by_digits = strcmp(x->digits, y->digits);
    return x->sign * by_digits;
}

static int compare_items(const void *first, const void *second)
{
    const Decimal *x = first, *y = second;
    const int by_value = compare_values(x, y);
    return by_value ? by_value : x->item - y->item;
}

AnyList *any_list_new_take(char **labels)
{
    const guint n = g_strv_length(labels);
    g_assert(n >= 1 && n <= ANY_MAX_ITEMS);
    AnyList *list = g_atomic_rc_box_new(AnyList);
    *list = (AnyList){
        .n = n, .labels = labels, .rank = g_new(guint16, n), .n_at_most = g_new(guint16, n)};

    g_autofree Decimal *sorted = g_new(Decimal, n);
    for (guint x = 0; x < n; x++)
        sorted[x] = decimal_of(labels[x], x);
    qsort(sorted, n, sizeof *sorted, compare_items);
    for (guint p = n, n_at_most = n; p-- > 0;) {
        if (p + 1 < n && compare_values(&sorted[p], &sorted[p + 1]) != 0)
            n_at_most = p + 1;
        list->rank[sorted[p].item] = p;
        list->n_at_most[sorted[p].item] = n_at_most;
    }
    for (guint p = 0; p < n; p++)
        g_free(sorted[p].digits);
    return list;
}

AnyList *any_list_generate(AnyShape shape, guint n, guint64 seed)
{
    g_autofree guint16 *values = g_new(guint16, n);
    g_autofree guint16 *rank = g_new(guint16, n);
    any_shape_fill(shape, n, seed, 0, values, rank);
    char **labels = g_new0(char *, n + 1);
    for (guint x = 0; x < n; x++)
        labels[x] = g_strdup_printf("%u", values[x]);
    return any_list_new_take(labels);
}

AnyList *any_list_named(const AnyList *list, char *const *names)
{
    const gsize size = list->n * sizeof(guint16);
    AnyList *named = g_atomic_rc_box_new(AnyList);
    *named = (AnyList){
        .n = list->n,
        .labels = g_strdupv((char **)names),
        .rank = g_memdup2(list->rank, size),
        .n_at_most = g_memdup2(list->n_at_most, size),
        .is_named = TRUE,
    };
    return named;
}

AnyList *any_list_ref(const AnyList *list)
{
    return g_atomic_rc_box_acquire((AnyList *)list);
}

static void list_clear(gpointer data)
{
    AnyList *list = data;
    g_strfreev(list->labels);
    g_free(list->rank);
    g_free(list->n_at_most);
}

void any_list_unref(AnyList *list)
{
    g_atomic_rc_box_release_full(list, list_clear);
}
