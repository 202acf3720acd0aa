#include "script/sort-result.h"

#define SHOWN_ITEMS 12

static guint value_of(const AnySortResult *result, AnyItem item)
{
    const AnySimulation *simulation = result->simulation;
    return simulation->tied_values ? simulation->tied_values[item] : simulation->rank[item] + 1U;
}

static guint value_at(const AnySortResult *result, guint position)
{
    return value_of(result, result->entries[position]);
}

/* The value that a sorted list has at @position. */
static guint value_due_at(const AnySortResult *result, guint position)
{
    AnyItem item = 0;
    while (result->simulation->rank[item] != position)
        item++;
    return value_of(result, item);
}

static gboolean is_sorted(const AnySortResult *result)
{
    for (guint p = 1; p < result->n; p++)
        if (value_at(result, p - 1) > value_at(result, p))
            return FALSE;
    return TRUE;
}

/* Nothing lies between two items of consecutive ranks, so only their own comparison can order
 * them. Returns the lower rank of the first two that had none, or n − 1. */
static guint first_unsettled_rank(const AnySortResult *result)
{
    guint rank = 0;
    while (rank + 1 < result->n && result->compared_with_next[rank])
        rank++;
    return rank;
}

AnySortFault any_sort_result_fault(const AnySortResult *result)
{
    if (!result->is_permutation)
        return ANY_SORT_NOT_PERMUTATION;
    if (!is_sorted(result))
        return ANY_SORT_NOT_SORTED;
    if (!result->simulation->tied_values && first_unsettled_rank(result) + 1 < result->n)
        return ANY_SORT_UNSETTLED;
    return ANY_SORT_NO_FAULT;
}

gboolean any_sort_result_is_stable(const AnySortResult *result)
{
    for (guint p = 0; p < result->n; p++)
        if (result->simulation->rank[result->entries[p]] != p)
            return FALSE;
    return TRUE;
}

/* The values of the first few of @count @entries, or those of the input if @entries is NULL. The
 * caller frees it. */
static char *show_values(const AnySortResult *result, const AnyItem *entries, guint count)
{
    GString *text = g_string_new(NULL);
    for (guint p = 0; p < MIN(count, SHOWN_ITEMS); p++) {
        const AnyItem entry = entries ? entries[p] : p;
        if (p > 0)
            g_string_append_c(text, ',');
        if (entry == ANY_ENTRY_NIL)
            g_string_append(text, "nil");
        else if (entry == ANY_ENTRY_OTHER)
            g_string_append_c(text, '?');
        else
            g_string_append_printf(text, "%u", value_of(result, entry));
    }
    if (count > SHOWN_ITEMS)
        g_string_append(text, ",…");
    return g_string_free(text, FALSE);
}

/* How often the list holds @entry. */
static guint count_entries(const AnySortResult *result, AnyItem entry)
{
    guint count = 0;
    for (guint p = 0; p <= result->n; p++)
        if (result->entries[p] == entry)
            count++;
    return count;
}

/* Returns n if no item is lost. */
static AnyItem first_lost_item(const AnySortResult *result)
{
    AnyItem item = 0;
    while (item < result->n && count_entries(result, item) > 0)
        item++;
    return item;
}

static gboolean is_too_long(const AnySortResult *result)
{
    return result->entries[result->n] != ANY_ENTRY_NIL;
}

static gboolean is_unchanged(const AnySortResult *result)
{
    for (guint p = 0; p < result->n; p++)
        if (result->entries[p] != p)
            return FALSE;
    return TRUE;
}

static gboolean is_decreasing(const AnySortResult *result)
{
    for (guint p = 1; p < result->n; p++)
        if (value_at(result, p - 1) < value_at(result, p))
            return FALSE;
    return TRUE;
}

static void add_sentence(GString *text, const char *sentence)
{
    g_string_append_printf(text, " %s", sentence);
}

static const char *copy_back_hint(void)
{
    return _(
        "It must rearrange the list that it is given, and what it returns is ignored. Copy a new list back with table.move(sorted, 1, #sorted, 1, list).");
}

static void explain_not_permutation(GString *text, const AnySortResult *result, const char *input)
{
    const guint length = is_too_long(result) ? result->n + 1 : result->n;
    g_autofree char *output = show_values(result, result->entries, length);
    g_string_append_printf(text, _("On the list %s, sort() loses, repeats or adds an item."),
                           input);
    g_string_append_c(text, ' ');
    g_string_append_printf(text, _("It leaves %s."), output);
    /* Among many values or equal ones, the gap is hard to see. */
    const AnyItem lost = first_lost_item(result);
    if (lost < result->n && (result->n > SHOWN_ITEMS || result->simulation->tied_values)) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text, _("The %u from position %u is missing."),
                               value_of(result, lost), lost + 1U);
    }

    if (result->returns_other_table)
        add_sentence(text, copy_back_hint());
    else if (result->uses_index_0)
        add_sentence(text, _("It writes to list[0], but a list goes from 1 to #list."));
    else if (is_too_long(result))
        add_sentence(
            text,
            _("The list has grown: check for an index past its end, or an insertion with no removal."));
    else if (count_entries(result, ANY_ENTRY_OTHER) > 0)
        add_sentence(
            text, _("The list may hold only the items that it was given: ? marks something else."));
    else if (count_entries(result, ANY_ENTRY_NIL) > 1)
        add_sentence(text, _("Check that each item is put back, at an index from 1 to #list."));
    else if (!result->simulation->tied_values)
        add_sentence(
            text,
            _("An item was overwritten: check that each one that is taken out is put back. To swap two, write list[i], list[j] = list[j], list[i]."));
}

static void explain_not_sorted(GString *text, const AnySortResult *result, const char *input)
{
    g_autofree char *output = show_values(result, result->entries, result->n);
    guint misplaced = 0;
    while (value_at(result, misplaced) == value_due_at(result, misplaced))
        misplaced++;
    g_string_append_printf(text, _("The result is not sorted: sort() turns %s into %s."), input,
                           output);
    g_string_append_c(text, ' ');
    g_string_append_printf(
        text, _("The first misplaced item is at position %u of %u: %u stands where %u belongs."),
        misplaced + 1, result->n, value_at(result, misplaced), value_due_at(result, misplaced));

    if (result->returns_other_table)
        add_sentence(text, copy_back_hint());
    else if (is_unchanged(result))
        add_sentence(
            text,
            _("No item has moved: check the test before each move, and that items are stored in list[i], as “list = …” changes nothing outside sort()."));
    else if (is_decreasing(result))
        add_sentence(text, _("The order is reversed: less(x, y) is true when x belongs before y."));
    else
        add_sentence(
            text,
            _("Check where each loop starts and ends, and that every comparison is less() on two items, such as list[i], not on their indices."));
}

static void explain_no_questions(GString *text, const char *input, gboolean asks_on_other_lists)
{
    g_string_append_printf(text, _("On the list %s, less() was never called."), input);
    if (asks_on_other_lists)
        add_sentence(
            text,
            _("It is called on other lists, so check where each loop starts and ends, and how a list of this length is handled. Items are positions, and only less(x, y) can compare their hidden values."));
    else
        add_sentence(
            text,
            _("Items are positions, from 1 to n, and their values are hidden. So <, > and arithmetic say nothing of their order, and a radix or counting sort cannot work. Write less(x, y) for x < y, or table.sort(list, less)."));
}

static void explain_unsettled(GString *text, const AnySortResult *result, const char *input)
{
    const guint value = first_unsettled_rank(result) + 1;
    g_string_append_printf(
        text,
        _("On the list %s, the result is right only by luck: sort() never compares %u with %u, so its answers do not settle the order. Check where each loop ends, and that items, which are positions, are compared only by less(x, y)."),
        input, value, value + 1);
}

char *any_sort_result_explain(const AnySortResult *result, AnySortFault fault,
                              gboolean asks_on_other_lists)
{
    g_autofree char *input = show_values(result, NULL, result->n);
    GString *text = g_string_new(NULL);
    /* One item needs no question, and a wrong index can lose one before any is asked. */
    const gboolean lacks_questions =
        result->questions == 0 && (fault != ANY_SORT_NOT_PERMUTATION || !asks_on_other_lists);
    if (lacks_questions)
        explain_no_questions(text, input, asks_on_other_lists);
    else if (fault == ANY_SORT_NOT_PERMUTATION)
        explain_not_permutation(text, result, input);
    else if (fault == ANY_SORT_NOT_SORTED)
        explain_not_sorted(text, result, input);
    else
        explain_unsettled(text, result, input);
    return g_string_free(text, FALSE);
}
