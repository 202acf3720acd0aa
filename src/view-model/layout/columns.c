#include "view-model/layout/columns.h"

#include "view-model/layout/heights.h"

#include "base/sort-by-key.h"
#include <math.h>

#define BALANCE_ROUNDS 300
#define AT_REST 0.002F
#define PUSH 3.0F /* against a link's pull of about 0.5 */

static void list_nearby(AnyColumns *posts)
{
    AnyLink *links = (AnyLink *)posts->links->data;
    const guint count = posts->links->len;
    posts->nearby = g_array_new(FALSE, FALSE, sizeof(guint16));
    for (AnyLink *link = links; link < links + count; link++) {
        guint length = link->rivals = posts->nearby->len;
        guint16 *nearby =
            (guint16 *)g_array_set_size(posts->nearby, length + count + posts->count)->data;
        for (guint i = 0; i < count; i++) {
            nearby[length] = i;
            length += (links[i].low < link->high) & (links[i].high > link->low) &
                      (links[i].from != link->from) & (links[i].to != link->to);
        }
        link->obstacles = length;
        for (guint p = 0; p < posts->count; p++) {
            nearby[length] = p;
            length += (posts->foot[p] < link->high) & (posts->top[p] > link->low);
        }
        g_array_set_size(posts->nearby, link->end = length);
    }
}

void any_columns_init(AnyColumns *posts, const AnyDiagram *diagram, const int *levels,
                      const AnyItem *parts, AnyItem part)
{
    guint8 ups[ANY_MAX_COLUMNS] = {0}, downs[ANY_MAX_COLUMNS] = {0},
           is_joined[ANY_MAX_COLUMNS] = {0};
    g_autofree AnyPair *edges = any_diagram_rising_edges(diagram);
    const AnyPair *end = edges + diagram->n_edges;
    *posts = (AnyColumns){.links = g_array_new(FALSE, FALSE, sizeof(AnyLink))};
    for (const AnyPair *edge = edges; edge < end; edge++) {
        ups[edge->first]++;
        downs[edge->second]++;
    }
    for (const AnyPair *edge = edges; edge < end; edge++)
        is_joined[edge->second] = ups[edge->first] == 1 && downs[edge->second] == 1;
    for (guint x = 0; x < diagram->n; x++)
        if (parts[x] == part && !is_joined[x]) {
            posts->foot[posts->count] = posts->top[posts->count] = (float)levels[x];
            posts->weight[posts->count] = 1;
            posts->post_of[x] = posts->count++;
        }
    for (const AnyPair *edge = edges; edge < end; edge++) {
        const guint8 post = posts->post_of[edge->first];
        if (parts[edge->first] != part)
            continue;
        if (is_joined[edge->second]) {
            posts->post_of[edge->second] = post;
            posts->top[post] = (float)levels[edge->second];
            posts->weight[post]++;
        } else {
            const float low = (float)levels[edge->first], high = (float)levels[edge->second];
            const AnyLink link = {post, posts->post_of[edge->second], low, high,
                                  .per_level = 1 / (high - low)};
            g_array_append_val(posts->links, link);
        }
    }
    list_nearby(posts);
}

void any_columns_clear(AnyColumns *posts)
{
    g_clear_pointer(&posts->links, g_array_unref);
    g_clear_pointer(&posts->nearby, g_array_unref);
}

/* The pairs of posts that clash with no other between them, each with its left one first, from left
 * to right. */
static GArray *list_neighbours(const AnyColumns *posts, const AnyColumnPositions *positions)
{
    double keys[ANY_MAX_COLUMNS];
    for (guint p = 0; p < posts->count; p++)
        keys[p] = positions->x[p];
    g_autofree AnyItem *sorted = any_sort_by(keys, posts->count);
    GArray *pairs = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    for (guint i = 0; i < posts->count; i++) {
        const guint first = pairs->len;
        for (guint j = i + 1; j < posts->count; j++) {
            gboolean is_next = any_columns_clash(posts, sorted[i], sorted[j]);
            for (guint k = first; k < pairs->len && is_next; k++)
                is_next =
                    !any_columns_clash(posts, g_array_index(pairs, AnyPair, k).second, sorted[j]);
            if (is_next)
                g_array_append_vals(pairs, &(AnyPair){sorted[i], sorted[j]}, 1);
        }
    }
    return pairs;
}

void any_columns_separate(const AnyColumns *posts, AnyColumnPositions *positions)
{
    /* Pushing all to the right keeps the distances, as does pushing to the left, and so does the
     * mean. */
    g_autoptr(GArray) neighbours = list_neighbours(posts, positions);
    const AnyPair *pairs = (const AnyPair *)neighbours->data;
    AnyColumnPositions right = *positions, left = *positions;
    for (guint i = 0; i < neighbours->len; i++)
        right.x[pairs[i].second] = MAX(right.x[pairs[i].second], right.x[pairs[i].first] + 1);
    for (guint i = neighbours->len; i-- > 0;)
        left.x[pairs[i].first] = MIN(left.x[pairs[i].first], left.x[pairs[i].second] - 1);
    for (guint p = 0; p < posts->count; p++)
        positions->x[p] = (left.x[p] + right.x[p]) / 2;
}

void any_columns_balance(const AnyColumns *posts, AnyColumnPositions *positions)
{
    g_autoptr(GArray) neighbours = list_neighbours(posts, positions);
    const AnyPair *pairs = (const AnyPair *)neighbours->data;
    const AnyLink *links = (const AnyLink *)posts->links->data;
    float *x = positions->x, speed[ANY_MAX_COLUMNS] = {0}, mass[ANY_MAX_COLUMNS] = {0};
    for (guint i = 0; i < posts->links->len; i++) {
        mass[links[i].from] += any_link_stiffness(&links[i]);
        mass[links[i].to] += any_link_stiffness(&links[i]);
    }
    for (guint i = 0; i < neighbours->len; i++) {
        mass[pairs[i].first] += PUSH;
        mass[pairs[i].second] += PUSH;
    }
    for (guint round = 0; round < BALANCE_ROUNDS && posts->count > 1; round++) {
        float force[ANY_MAX_COLUMNS] = {0}, unrest = 0;
        for (guint i = 0; i < posts->links->len; i++) {
            /* A link pulls no harder once it is long, or the ends of a wide fan would crush its
             * middle. */
            const float length = x[links[i].to] - x[links[i].from];
            const float pull = any_link_stiffness(&links[i]) * CLAMP(length, -1, 1);
            force[links[i].from] += pull;
            force[links[i].to] -= pull;
        }
        for (guint i = 0; i < neighbours->len; i++) {
            const float push =
                PUSH * MAX(ANY_EASY_GAP - (x[pairs[i].second] - x[pairs[i].first]), 0);
            force[pairs[i].first] -= push;
            force[pairs[i].second] += push;
        }
        for (guint p = 0; p < posts->count; p++) {
            x[p] += speed[p] = 0.85F * speed[p] + 0.8F * force[p] / mass[p];
            unrest = MAX(unrest, fabsf(force[p]) + fabsf(speed[p]));
        }
        if (unrest < AT_REST)
            break;
    }
    any_columns_separate(posts, positions);
}
