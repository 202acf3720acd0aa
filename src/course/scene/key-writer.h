/* Writes the keys of one scene of a lesson file. They stand there in the order of the calls. */
#pragma once

#include "course/scene/list-source.h"
#include "course/scene/sort-settings.h"

/* It borrows both. */
typedef struct {
    GKeyFile *file;
    const char *group;
} AnyKeyWriter;

void any_write_text(const AnyKeyWriter *writer, const char *key, const char *text);
void any_write_texts(const AnyKeyWriter *writer, const char *key, GStrv texts);
void any_write_number(const AnyKeyWriter *writer, const char *key, guint number);

/* "List", or else "Size", "Shape" and "Seed". */
void any_write_list(const AnyKeyWriter *writer, const AnyListSource *list);

/* "Curves" and "Metric"; "Slips" and "Blur" if the judge errs. */
void any_write_sort_settings(const AnyKeyWriter *writer, const AnySortSettings *sort_settings);

/* "Point", if an item is pointed at. */
void any_write_point(const AnyKeyWriter *writer, const AnyView *view);

/* "Layout", "Height" and "Fill". */
void any_write_style(const AnyKeyWriter *writer, const AnyView *view);
