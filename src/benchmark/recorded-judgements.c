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
    JsonArray *array = node && JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;
    if (!array || json_array_get_length(array) != n)
        any_json_document_reject(document, key);
    for (guint i = 0; i < n && !document->error; i++)
        row[i] = any_json_document_number(document, json_array_get_element(array, i), key);
}

static AnyJudgements *weigh_wins(gsize n, const double *consensus, const double *wins)
{
    g_autofree AnyItem *items = any_sort_by(consensus, n);
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    double *chances = g_new0(double, n *n);
    for (gsize r = 0; r < n; r++)
        for (gsize s = 0; s < n; s++) {
            const double lost = wins[items[s] * n + items[r]], won = wins[items[r] * n + items[s]];
            chances[r * n + s] = lost + won > 0 ? lost / (lost + won) : 0.5;
            const guint32 share = GUINT32_TO_LE((guint32)(chances[r * n + s] * G_MAXUINT32));
            g_checksum_update(checksum, (const guchar *)&share, sizeof share);
        }
    g_autofree char *digest = g_strndup(g_checksum_get_string(checksum), DIGEST_LENGTH);
    return g_memdup2(&(AnyJudgements){n, chances, g_intern_string(digest)}, sizeof(AnyJudgements));
}

AnyJudgements *any_judgements_parse(const char *json, GError **error)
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
    return any_json_document_finish(&document, error) ? weigh_wins(n, consensus, wins) : NULL;
}

AnyJudgements *any_judgements_load(const char *path, GError **error)
{
    g_autofree char *json = any_text_read(path, MAX_BYTES, error);
    AnyJudgements *judgements = json ? any_judgements_parse(json, error) : NULL;
    if (json && !judgements)
        any_blame_file(path, error);
    return judgements;
}

void any_judgements_free(AnyJudgements *judgements)
{
    g_free(judgements->chances);
    g_free(judgements);
}
