/* Counts linear extensions exactly. A down-set is a set of items that holds all their descendants.
 *
 * A linear extension is a path from the empty down-set to the full one, adding an item at a time.
 * Item x has rank r on the paths that add it to a down-set of size r: the paths into that set,
 * times the paths out of the next. */
#include "engine/linear-extensions/extensions.h"

#include <string.h>

#define WORDS ((ANY_MAX_NAMED_ITEMS + ANY_WORD_BITS - 1) / ANY_WORD_BITS)

/* Adding an item to a down-set. */
typedef struct {
    guint32 target : 24; /* a down-set of the next level */
    guint32 item : 8;
} Move;

/* The down-sets of one size. */
typedef struct {
    guint count;
    long double *paths; /* into each */
    guint8 *degrees;    /* how many moves each has */
    Move *moves;
    gsize n_moves;
} Level;

/* The sets of a level while it is being found, in an open-addressing table. */
typedef struct {
    gsize words;
    guint count, capacity; /* the table has 2 × capacity slots */
    guint64 *sets;
    long double *paths;
    guint32 *slots; /* the index of a set plus 1, or 0 if the slot is free */
} Frontier;

/* The slot that holds @set, or the free one where it belongs. */
static guint32 *find_slot(const Frontier *frontier, const guint64 *set)
{
    guint64 hash = 0;
    for (gsize w = 0; w < frontier->words; w++)
        hash = (hash ^ hash >> 29 ^ set[w]) * 0x9e3779b97f4a7c15U;
    const guint mask = 2 * frontier->capacity - 1;
    const guint first = hash >> (64 - g_bit_storage(frontier->capacity));
    for (guint slot = first;; slot = (slot + 1) & mask) {
        if (!frontier->slots[slot])
            return &frontier->slots[slot];
        const guint64 *other = frontier->sets + (frontier->slots[slot] - 1) * frontier->words;
        if (other[0] == set[0] &&
            (frontier->words == 1 || memcmp(other, set, frontier->words * sizeof *set) == 0))
            return &frontier->slots[slot];
    }
}

static void grow(Frontier *frontier)
{
    frontier->capacity = MAX(2 * frontier->capacity, 16);
    frontier->sets = g_renew(guint64, frontier->sets, frontier->capacity * frontier->words);
    frontier->paths = g_renew(long double, frontier->paths, frontier->capacity);
    g_free(frontier->slots);
    frontier->slots = g_new0(guint32, 2 * (gsize)frontier->capacity);
    for (guint i = 0; i < frontier->count; i++)
        *find_slot(frontier, frontier->sets + i * frontier->words) = i + 1;
}

/* Adds @paths to those into @set, which may be new. Returns the index of the set. */
static guint add_paths(Frontier *frontier, const guint64 *set, long double paths)
{
    if (frontier->count == frontier->capacity)
        grow(frontier);
    guint32 *slot = find_slot(frontier, set);
    if (!*slot) {
        memcpy(frontier->sets + frontier->count * frontier->words, set,
               frontier->words * sizeof *set);
        frontier->paths[frontier->count] = 0;
        frontier->count++;
        *slot = frontier->count;
    }
    frontier->paths[*slot - 1] += paths;
    return *slot - 1;
}

/* Whether @x is the only one of its descendants outside @set. */
static gboolean can_add(const AnyOrder *order, const guint64 *set, gsize words, guint x)
{
    const guint64 *below = order->descendants + (gsize)x * order->words;
    for (gsize w = 0; w < words; w++) {
        const guint64 only_x = w == any_word_of(x) ? any_bit(x) : 0;
        if ((below[w] & ~set[w]) != only_x)
            return FALSE;
    }
    return TRUE;
}

/* Fills @level from the sets in @frontier, and replaces those with the sets of the next level. It
 * stops early once there are more than @budget of them. */
static void expand(const AnyOrder *order, Frontier *frontier, Level *level, guint budget)
{
    const gsize words = frontier->words;
    Frontier next = {.words = words};
    gsize capacity = 0;
    *level = (Level){
        .count = frontier->count,
        .paths = frontier->paths,
        .degrees = g_new0(guint8, frontier->count),
    };
    for (guint i = 0; i < frontier->count && next.count <= budget; i++) {
        if (level->n_moves + order->n > capacity) {
            capacity = 2 * capacity + order->n;
            level->moves = g_renew(Move, level->moves, capacity);
        }
        guint64 set[WORDS] = {0};
        memcpy(set, frontier->sets + i * words, words * sizeof *set);
        for (guint x = 0; x < order->n; x++) {
            if (!can_add(order, set, words, x))
                continue;
            set[any_word_of(x)] ^= any_bit(x);
            const guint target = add_paths(&next, set, level->paths[i]);
            level->moves[level->n_moves++] = (Move){.target = target, .item = x};
            level->degrees[i]++;
            set[any_word_of(x)] ^= any_bit(x);
        }
    }
    g_free(frontier->sets);
    g_free(frontier->slots);
    *frontier = next;
}

/* Goes back down the levels, turning each set's paths in into its paths out. */
static AnyExtensions *count_ranks(const Level *levels, guint n)
{
    AnyExtensions *extensions = any_extensions_new(n, TRUE);
    const long double from_full_set = 1;
    const long double *onward = &from_full_set; /* the paths out of each set of the next level */
    for (guint rank = n; rank-- > 0;) {
        const Level *level = &levels[rank];
        const Move *move = level->moves;
        for (guint i = 0; i < level->count; i++) {
            long double out = 0;
            for (const Move *end = move + level->degrees[i]; move < end; move++) {
                extensions->counts[move->item * n + rank] += level->paths[i] * onward[move->target];
                out += onward[move->target];
            }
            level->paths[i] = out;
        }
        onward = level->paths;
    }
    extensions->total = onward[0];
    return extensions;
}

static void level_clear(gpointer data)
{
    Level *level = data;
    g_free(level->paths);
    g_free(level->degrees);
    g_free(level->moves);
}

AnyExtensions *any_extensions_count(const AnyOrder *order, const AnyStop *stop, GError **error)
{
    g_assert(order->n <= ANY_MAX_NAMED_ITEMS);
    g_autoptr(GArray) levels = g_array_new(FALSE, FALSE, sizeof(Level));
    g_array_set_clear_func(levels, level_clear);
    Frontier frontier = {.words = any_word_of(order->n + ANY_WORD_BITS - 1)};
    add_paths(&frontier, (guint64[WORDS]){0}, 1);
    guint visited = 1;
    while (levels->len < order->n && visited <= ANY_MAX_DOWN_SETS && !any_stopped(stop, error)) {
        Level level;
        expand(order, &frontier, &level, ANY_MAX_DOWN_SETS - visited);
        g_array_append_val(levels, level);
        visited += frontier.count;
    }
    g_free(frontier.sets);
    g_free(frontier.slots);
    g_free(frontier.paths);
    if (visited > ANY_MAX_DOWN_SETS) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_LIMIT,
                    _("This order is too wide to count exactly: it has over %d down-sets."),
                    ANY_MAX_DOWN_SETS);
        return NULL;
    }
    const gboolean was_stopped = levels->len < order->n;
    if (was_stopped)
        return NULL;
    return count_ranks((const Level *)levels->data, order->n);
}
