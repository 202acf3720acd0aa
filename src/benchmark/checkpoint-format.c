#include "benchmark/checkpoint-format.h"

#include "files/json-writer.h"

#define FORMAT "anysort-lists"
#define VERSION 3 /* its records may say which runs failed */

/* The first four bytes of the MD5 sum, in their own order. */
static guint32 checksum(const void *data, gsize size)
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_MD5);
    guint32 digest[4];
    gsize length = sizeof digest;
    g_checksum_update(sum, data, (gssize)size);
    g_checksum_get_digest(sum, (guint8 *)digest, &length);
    return digest[0];
}

int any_checkpoint_version(const AnyPlan *plan)
{
    return any_plan_counts_failed_runs(plan) ? VERSION : any_plan_version(plan);
}

char *any_checkpoint_header_text(const AnyCheckpointHeader *header)
{
    g_autofree char *parameters = any_plan_to_json(&header->plan);
    g_autofree char *shard = g_strdup_printf("%u/%u", header->shard.index, header->shard.count);
    g_autofree char *checked = g_strconcat(parameters, shard, NULL);
    const guint32 sum = checksum(checked, strlen(checked));
    g_autofree char *check = g_strdup_printf("%08x", GUINT32_FROM_BE(sum));

    GString *text = g_string_new(NULL);
    AnyJsonWriter json = any_json_writer(text, ANY_JSON_COMPACT);
    any_json_begin_object(&json, NULL);
    any_json_write_string(&json, "format", FORMAT);
    any_json_write_integer(&json, "version", header->version);
    any_json_write_string(&json, "shard", shard);
    any_json_write_verbatim(&json, "parameters", parameters);
    any_json_write_string(&json, "check", check);
    any_json_end_object(&json);
    g_string_append_c(text, '\n');
    return g_string_free(text, FALSE);
}

gboolean any_checkpoint_header_parse(const char *line, AnyCheckpointHeader *header, GError **error)
{
    g_auto(AnyJsonDocument) document;
    any_json_document_init(&document, line, FORMAT, VERSION);
    any_plan_read(&header->plan, &document);
    const char *shard = any_json_document_string(&document, ANY_MEMBER(document.root, "shard"));
    any_shard_parse(shard, &header->shard, any_json_document_error_location(&document));
    if (document.error)
        return any_json_document_finish(&document, error);

    const int oldest = any_plan_version(&header->plan);
    const int newest = any_checkpoint_version(&header->plan);
    header->version = (int)any_json_document_integer(
        &document, ANY_MEMBER(document.root, "version"), oldest, newest);
    g_autofree char *expected = any_checkpoint_header_text(header);
    if (!g_str_equal(line, expected))
        any_json_document_reject(&document, "check");
    return any_json_document_finish(&document, error);
}

static guint32 checksum_of_prefix(const AnyRecordPrefix *prefix)
{
    return checksum(prefix, offsetof(AnyRecordPrefix, prefix_checksum));
}

AnyRecordPrefix any_record_prefix_of(guint index, const guint8 *record, gsize size)
{
    AnyRecordPrefix prefix = {
        .index = GUINT32_TO_LE(index),
        .size = GUINT32_TO_LE(size),
        .record_checksum = checksum(record, size),
    };
    prefix.prefix_checksum = checksum_of_prefix(&prefix);
    return prefix;
}

gboolean any_record_prefix_is_intact(const AnyRecordPrefix *prefix)
{
    return prefix->prefix_checksum == checksum_of_prefix(prefix);
}

gboolean any_record_prefix_matches(const AnyRecordPrefix *prefix, const guint8 *record)
{
    return prefix->record_checksum == checksum(record, GUINT32_FROM_LE(prefix->size));
}
