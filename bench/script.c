/* What it costs to write an algorithm in Lua: the same mergesort, scored by ρ on the default grid.
 */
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

int main(void)
{
    const AnyAlgorithm *algorithms[] = {any_algorithm_find("merge-top-down", NULL),
                                        &any_script_new("merge.lua", MERGESORT, NULL)->algorithm};
    AnyPlan plan = {ANY_PLAN_PROFILES, .n_curves = 1,  .sizes = {ITEMS},
                    .n_sizes = 1,      .lists = LISTS, .every = any_plan_default_every(ITEMS),
                    .seed = 1};
    g_autoptr(AnyArena) arena = any_arena_new();
    double times[2][LISTS];
    guint same = 0;
    for (guint list = 0; list < LISTS; list++) {
        GBytes *records[2];
        for (guint i = 0; i < 2; i++) {
            plan.curves[0] = (AnyCurve){algorithms[i], &any_rho};
            const double start = seconds_now();
            records[i] = any_measure_list(&plan, list, arena, NULL, NULL);
            times[i][list] = seconds_now() - start;
        }
        same += g_bytes_equal(records[0], records[1]);
        g_bytes_unref(records[0]);
        g_bytes_unref(records[1]);
    }
    const double own = median_of(times[0], LISTS), lua = median_of(times[1], LISTS);
    printf(
        "n = %d: built in %.2f ms, Lua %.2f ms, %.2f times as long; %u of %d lists have the same errors\n",
        ITEMS, 1e3 * own, 1e3 * lua, lua / own, same, LISTS);
    return same != LISTS;
}
