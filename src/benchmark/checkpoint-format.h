/* The bytes of a checkpoint: a header, which is one line of JSON, and then each list's record after
 * a prefix. docs/file-formats.md describes them. */
#pragma once

#include "benchmark/plan.h"
#include "benchmark/shard.h"

/* Where a header has its version, which is one digit. The header's checksum does not cover it. */
#define ANY_CHECKPOINT_VERSION_OFFSET (sizeof "{\"format\":\"anysort-lists\",\"version\":" - 1)

typedef struct {
    AnyPlan plan;
    AnyShard shard;
    int version;
} AnyCheckpointHeader;

/* The version that a new checkpoint of @plan gets. */
int any_checkpoint_version(const AnyPlan *plan);

/* The line, with its line feed. The caller frees it. */
char *any_checkpoint_header_text(const AnyCheckpointHeader *header);

/* Accepts only the very @line that the function above would write. */
gboolean any_checkpoint_header_parse(const char *line, AnyCheckpointHeader *header, GError **error);

/* Its index and size are little-endian. It has a checksum of its own, so that a damaged size is not
 * taken for the unfinished end of the file. */
typedef struct {
    guint32 index, size, record_checksum, prefix_checksum;
} AnyRecordPrefix;

AnyRecordPrefix any_record_prefix_of(guint index, const guint8 *record, gsize size);
gboolean any_record_prefix_is_intact(const AnyRecordPrefix *prefix);

/* Whether the @record, of the size that @prefix gives, has the right checksum. */
gboolean any_record_prefix_matches(const AnyRecordPrefix *prefix, const guint8 *record);
