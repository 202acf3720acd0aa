#include "engine/estimators/merge-shortcut.h"

/* Finds the chain that starts at @start, of which @chain holds a guess. All its items have the same
 * I. What a merge has taken so far stops short of its a, and only grows. */
static void find_chain(const AnySorter *sorter, guint start, AnyRhoChain *chain)
{
    const AnyOrder *order = sorter->order;
    const AnyItem *items = sorter->list + start;
    const guint whole = any_order_information(order, items[0]), most = order->a[items[0]];
    const guint16 *ranks = sorter->list_ranks->ranks + start;
    guint count = any_order_information(order, items[most - 1]) == whole ? most
                  : chain->ranks == ranks && chain->whole == (int)whole  ? (guint)chain->count
                                                                         : 1;
    while (count < most && any_order_information(order, items[count]) == whole)
        count++;
    *chain = (AnyRhoChain){ranks, (int)count, order->d[items[0]], (int)whole};
}

gboolean any_merge_shortcut_footrule(AnyMergeShortcut *shortcut, const AnySorter *sorter,
                                     guint32 *footrule)
{
    const guint n = sorter->n;
    if (n > ANY_NETWORK_ITEMS ||
        any_order_information(sorter->order, sorter->list[n - 1]) * ANY_MERGE_SHORTCUT_CHAINS < n)
        return FALSE;
    guint count = 0;
    for (guint start = 0; start < n; start += shortcut->chains[count++].count) {
        if (count == ANY_MERGE_SHORTCUT_CHAINS)
            return FALSE;
        find_chain(sorter, start, &shortcut->chains[count]);
    }
    any_list_ranks_update(sorter->list_ranks);
    *footrule = sorter->list_ranks->kernels->chains_footrule(shortcut->chains, count);
    return TRUE;
}
