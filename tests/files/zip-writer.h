/* Writes a ZIP archive in memory, for tests and fuzz targets that make their own spreadsheets. */
#pragma once

#include <archive.h>
#include <archive_entry.h>
#include <glib.h>
#include <string.h>

#define ODS_TYPE "application/vnd.oasis.opendocument.spreadsheet"

typedef struct {
    struct archive *archive;
    GString *bytes;
} ZipWriter;

static inline la_ssize_t zip_on_write(struct archive *archive G_GNUC_UNUSED, void *bytes,
                                      const void *block, size_t size)
{
    g_string_append_len(bytes, block, (gssize)size);
    return (la_ssize_t)size;
}

static inline ZipWriter zip_start(void)
{
    const ZipWriter zip = {archive_write_new(), g_string_new(NULL)};
    archive_write_set_format_zip(zip.archive);
    archive_write_set_options(zip.archive, "compression-level=1");
    archive_write_set_bytes_per_block(zip.archive, 0);
    const int status = archive_write_open(zip.archive, zip.bytes, NULL, zip_on_write, NULL);
    g_assert_cmpint(status, ==, ARCHIVE_OK);
    return zip;
}

static inline void zip_add_bytes(const ZipWriter *zip, const char *name, const char *bytes,
                                 gsize size)
{
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, name);
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, (la_int64_t)size);
    g_assert_cmpint(archive_write_header(zip->archive, entry), ==, ARCHIVE_OK);
    g_assert_cmpint(archive_write_data(zip->archive, bytes, size), ==, size);
    archive_entry_free(entry);
}

static inline void zip_add(const ZipWriter *zip, const char *name, const char *text)
{
    zip_add_bytes(zip, name, text, strlen(text));
}

/* The caller frees the bytes. */
static inline GString *zip_finish(const ZipWriter *zip)
{
    g_assert_cmpint(archive_write_free(zip->archive), ==, ARCHIVE_OK);
    return zip->bytes;
}
