#include "benchmark/recorded-judgements.h"

#include "base/sort-by-key.h"
#include "files/input.h"
#include "files/json-document.h"

#define MAX_BYTES (4 << 20)
#define DIGEST_LENGTH 16

/* @node must be an array of @n numbers. */
static void read_row(AnyJsonDocument *document, JsonNode *node, const char *key, guint n,
                     double *row)
{
    JsonArray *array = NULL;
    if (node && JSON_NODE_HOLDS_ARRAY(node))
        array = json_node_get_array(node);
    if (!array || json_array_get_length(array) != n)
        any_json_document_reject(document, key);
    for (guint i = 0; i < n && !document->error; i++)
        row[i] = any_json_document_number(document, json_array_get_element(array, i), key);
}

/* The @count chances are made whole numbers first, so that the digest is the same on any machine.
 * It is interned. */
static const char *digest_of(const double *chances, gsize count)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    for (gsize i = 0; i < count; i++) {
        const guint32 scaled = GUINT32_TO_LE((guint32)(chances[i] * G_MAXUINT32));
        g_checksum_update(checksum, (const guchar *)&scaled, sizeof scaled);
    }
    g_autofree char *digest = g_strndup(g_checksum_get_string(checksum), DIGEST_LENGTH);
    return g_intern_string(digest);
}

/* @wins has, at [x × n + y], how often item x was called greater than item y. */
static AnyJudgements *judgements_new(gsize n, const double *consensus, const double *wins)
{
    const gsize n_pairs = n * n;
    g_autofree AnyItem *by_rank = any_sort_by(consensus, n);
    double *chances = g_new0(double, n_pairs);
    for (gsize r = 0; r < n; r++)
        for (gsize s = 0; s < n; s++) {
            const double lost = wins[by_rank[s] * n + by_rank[r]];
            const double won = wins[by_rank[r] * n + by_rank[s]];
            chances[r * n + s] = lost + won > 0 ? lost / (lost + won) : 0.5;
        }
    AnyJudgements *judgements = g_new(AnyJudgements, 1);
    *judgements =
        (AnyJudgements){.n = n, .chances = chances, .digest = digest_of(chances, n_pairs)};
    return judgements;
}

static AnyJudgements *parse_judgements(const char *json, GError **error)
{
    g_auto(AnyJsonDocument) document;
    any_json_document_init(&document, json, NULL, 0);
    guint n;
    JsonArray *rows = any_json_document_array(&document, document.root, "wins", &n);
    if (!any_json_document_finish(&document, error) ||
        !any_check_size(n, ANY_MAX_JUDGED_ITEMS, error))
        return NULL;
    if (any_json_document_member(document.root, "items"))
        any_json_document_integer(&document, ANY_MEMBER(document.root, "items"), n, n);
    g_autofree double *consensus = g_new0(double, n);
    g_autofree double *wins = g_new0(double, (gsize)n *n);
    read_row(&document, ANY_MEMBER(document.root, "consensus"), n, consensus);
    for (guint i = 0; i < n; i++)
        read_row(&document, json_array_get_element(rows, i), "wins", n, wins + (gsize)i * n);
    for (guint i = 0; i < n * n; i++)
        if (wins[i] < 0 || wins[i] > G_MAXINT)
            any_json_document_reject(&document, "wins");
    if (!any_json_document_finish(&document, error))
        return NULL;
    return judgements_new(n, consensus, wins);
}

AnyJudgements *any_judgements_load(const char *path, GError **error)
{
    g_autofree char *json = any_text_read(path, MAX_BYTES, error);
    if (!json)
        return NULL;
    AnyJudgements *judgements = parse_judgements(json, error);
    if (!judgements)
        any_prefix_error_with_file(path, error);
    return judgements;
}

void any_judgements_free(AnyJudgements *judgements)
{
    g_free(judgements->chances);
    g_free(judgements);
}
