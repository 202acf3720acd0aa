/* Measures what it costs to write an algorithm in Lua. It times the same mergesort both ways,
 * scored by ρ at the default steps. */
#include "benchmark/measure-list.h"
#include "script/name-lookup.h"
#include "timing.h"

#include <stdio.h>

#define ITEMS 1000
#define LISTS 201

static const char MERGESORT[] =
    "local function merge_sort(list, less, spare, low, high)\n"
    "  if low >= high then return end\n"
    "  local middle = (low + high) // 2\n"
    "  merge_sort(list, less, spare, low, middle)\n"
    "  merge_sort(list, less, spare, middle + 1, high)\n"
    "  for i = low, middle do spare[i] = list[i] end\n"
    "  local i, j = low, middle + 1\n"
    "  for k = low, high do\n"
    "    if i > middle then return end\n"
    "    if j <= high and less(list[j], spare[i]) then list[k] = list[j]; j = j + 1\n"
    "    else list[k] = spare[i]; i = i + 1 end\n"
    "  end\n"
    "end\n"
    "function sort(list, less) merge_sort(list, less, {}, 1, #list) end\n";

/* Measures list number @index with @algorithm. The caller frees the record. */
static GBytes *time_list(const AnyAlgorithm *algorithm, guint index, AnyArena *arena,
                         double *seconds)
{
    const AnyPlan plan = {
        .kind = ANY_PLAN_PROFILES,
        .curves = {{algorithm, &any_rho}},
        .n_curves = 1,
        .sizes = {ITEMS},
        .n_sizes = 1,
        .lists = LISTS,
        .every = any_plan_default_every(ITEMS),
        .seed = 1,
    };
    const double start = seconds_now();
    GBytes *record = any_measure_list(&plan, index, arena, NULL, NULL);
    *seconds = seconds_now() - start;
    return record;
}

int main(void)
{
    const AnyAlgorithm *built_in = any_algorithm_find("merge-top-down", NULL);
    const AnyAlgorithm *scripted = &any_script_new("merge.lua", MERGESORT, NULL)->algorithm;
    g_autoptr(AnyArena) arena = any_arena_new();
    double built_in_times[LISTS], scripted_times[LISTS];
    guint same = 0;
    for (guint list = 0; list < LISTS; list++) {
        g_autoptr(GBytes) built_in_record = time_list(built_in, list, arena, &built_in_times[list]);
        g_autoptr(GBytes) scripted_record = time_list(scripted, list, arena, &scripted_times[list]);
        if (g_bytes_equal(built_in_record, scripted_record))
            same++;
    }
    const double own = median_of(built_in_times, LISTS), lua = median_of(scripted_times, LISTS);
    printf(
        "n = %d: built in %.2f ms, Lua %.2f ms, %.2f times as long; %u of %d lists have the same errors\n",
        ITEMS, 1e3 * own, 1e3 * lua, lua / own, same, LISTS);
    return same == LISTS ? EXIT_SUCCESS : EXIT_FAILURE;
}
