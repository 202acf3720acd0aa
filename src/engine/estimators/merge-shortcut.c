#include "engine/estimators/merge-shortcut.h"

/* Finds the chain that starts at position @start: the items from there on that have the same I.
 * @chain holds what was found there last time. A finished run has as many items as its first has
 * ancestors. What an open merge has taken so far has fewer, and only grows. */
static void find_chain(const AnySorter *sorter, guint start, AnyRhoChain *chain)
{
    const AnyOrder *order = sorter->order;
    const AnyItem *items = sorter->list + start;
    const guint information = any_order_information(order, items[0]);
    const guint longest = order->a[items[0]];
    const guint16 *ranks = sorter->list_ranks->ranks + start;
    guint count = 1;
    if (any_order_information(order, items[longest - 1]) == information)
        count = longest;
    else if (chain->ranks == ranks && chain->information == (int)information)
        count = (guint)chain->count;
    while (count < longest && any_order_information(order, items[count]) == information)
        count++;
    *chain = (AnyRhoChain){
        .ranks = ranks,
        .count = (int)count,
        .first_d = order->d[items[0]],
        .information = (int)information,
    };
}

gboolean any_merge_shortcut_footrule(AnyMergeShortcut *shortcut, const AnySorter *sorter,
                                     guint32 *footrule)
{
    const guint n = sorter->n;
    if (n > ANY_NETWORK_ITEMS)
        return FALSE;
    /* If the last chain is short, there are too many, and that is quick to see. */
    if (any_order_information(sorter->order, sorter->list[n - 1]) * ANY_MERGE_SHORTCUT_CHAINS < n)
        return FALSE;
    guint count = 0;
    for (guint start = 0; start < n; count++) {
        if (count == ANY_MERGE_SHORTCUT_CHAINS)
            return FALSE;
        find_chain(sorter, start, &shortcut->chains[count]);
        start += shortcut->chains[count].count;
    }
    any_list_ranks_update(sorter->list_ranks);
    *footrule = sorter->list_ranks->kernels->chains_footrule(shortcut->chains, count);
    return TRUE;
}
