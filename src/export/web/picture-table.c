#include "export/web/picture-table.h"

#include <math.h>

/* Lengths are written as whole numbers of so many parts of a pixel. */
#define UNITS_PER_PIXEL 10

#define MAX_FIELDS 12

/* A JSON array in which no row stands twice. Others refer to a row by its index. */
typedef struct {
    const char *name;
    GHashTable *indices; /* from the JSON of a row to its index */
    AnyJsonWriter rows;  /* which are separated by commas; the table owns the writer's text */
    /* To save room, a row is an array. These are the names of its fields, then NULL. */
    const char *field_names[MAX_FIELDS + 1];
} Table;

typedef enum {
    TEXTS, /* its rows are plain strings */
    COLOURS,
    STYLES,
    TAGS,
    DRAW_OPS,
    SPOTS,
    N_TABLES
} TableId;

static const char *const TABLE_NAMES[N_TABLES] = {
    [TEXTS] = "texts", [COLOURS] = "colours",  [STYLES] = "styles",
    [TAGS] = "tags",   [DRAW_OPS] = "drawOps", [SPOTS] = "spots",
};

/* The values of a canvas's textAlign, for the anchors 0, 0.5 and 1. */
static const char *const ALIGNMENTS[] = {"left", "center", "right", NULL};

struct AnyPictureTable {
    AnyPainter *painter;
    Table tables[N_TABLES];
};

static AnyJsonWriter writer_with_new_text(void)
{
    return any_json_writer(g_string_new(NULL), ANY_JSON_COMPACT);
}

AnyPictureTable *any_picture_table_new(void)
{
    AnyPictureTable *self = g_new0(AnyPictureTable, 1);
    self->painter = any_painter_new();
    for (guint i = 0; i < N_TABLES; i++) {
        Table *table = &self->tables[i];
        table->name = TABLE_NAMES[i];
        table->indices = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        table->rows = writer_with_new_text();
    }
    return self;
}

void any_picture_table_free(AnyPictureTable *self)
{
    for (guint i = 0; i < N_TABLES; i++) {
        g_hash_table_unref(self->tables[i].indices);
        g_string_free(self->tables[i].rows.text, TRUE);
    }
    any_painter_free(self->painter);
    g_free(self);
}

/* Adds @row unless the table has it, and returns its index. Takes ownership of @row. */
static guint find_or_add(Table *table, GString *row)
{
    g_autofree char *json = g_string_free(row, FALSE);
    gpointer found;
    if (g_hash_table_lookup_extended(table->indices, json, NULL, &found))
        return GPOINTER_TO_UINT(found);
    const guint index = g_hash_table_size(table->indices);
    any_json_write_verbatim(&table->rows, NULL, json);
    g_hash_table_insert(table->indices, g_strdup(json), GUINT_TO_POINTER(index));
    return index;
}

guint any_picture_table_add_text(AnyPictureTable *self, const char *text)
{
    AnyJsonWriter json = writer_with_new_text();
    any_json_write_string(&json, NULL, text ? text : "");
    return find_or_add(&self->tables[TEXTS], json.text);
}

/* A row that is being written. Each field is named where it is written, and the table passes those
 * names on to the player. So all rows of a table must have the same fields. */
typedef struct {
    Table *table;
    AnyJsonWriter json;
    guint n_fields;
} Row;

static Row begin_row(AnyPictureTable *self, TableId id)
{
    Row row = {.table = &self->tables[id], .json = writer_with_new_text()};
    any_json_begin_array(&row.json, NULL);
    return row;
}

/* Returns its index in the table. */
static guint end_row(Row *row)
{
    any_json_end_array(&row->json);
    return find_or_add(row->table, row->json.text);
}

static void name_next_field(Row *row, const char *name)
{
    g_assert(row->n_fields < MAX_FIELDS);
    row->table->field_names[row->n_fields++] = name;
}

static void add_integer_field(Row *row, const char *name, gint64 value)
{
    name_next_field(row, name);
    any_json_write_integer(&row->json, NULL, value);
}

static long to_units(double length)
{
    return lround(UNITS_PER_PIXEL * length);
}

static void write_lengths(AnyJsonWriter *json, const double *lengths, guint count)
{
    for (guint i = 0; i < count; i++)
        any_json_write_integer(json, NULL, to_units(lengths[i]));
}

static void add_lengths_field(Row *row, const char *name, const double *lengths, guint count)
{
    name_next_field(row, name);
    any_json_begin_array(&row->json, NULL);
    write_lengths(&row->json, lengths, count);
    any_json_end_array(&row->json);
}

static guint byte_of(double channel)
{
    return (guint)lround(255 * CLAMP(channel, 0, 1));
}

static void add_colour_field(Row *row, const char *name, AnyColour colour)
{
    char hex[sizeof "rrggbbaa"];
    g_snprintf(hex, sizeof hex, "%02x%02x%02x%02x", byte_of(colour.r), byte_of(colour.g),
               byte_of(colour.b), byte_of(colour.a));
    name_next_field(row, name);
    any_json_write_string(&row->json, NULL, hex);
}

static guint add_colour(AnyPictureTable *self, AnyColour light, AnyColour dark)
{
    Row row = begin_row(self, COLOURS);
    add_colour_field(&row, "light", light);
    add_colour_field(&row, "dark", dark);
    return end_row(&row);
}

/* @light and @dark are one draw op, in the two themes. */
static guint add_style(AnyPictureTable *self, const AnyDrawOp *light, const AnyDrawOp *dark)
{
    const guint light_text = any_picture_table_add_text(self, light->text);
    guint dark_text = light_text;
    if (light->kind == ANY_DRAW_OP_IMAGE)
        dark_text = any_picture_table_add_text(self, dark->text);
    const double clip[] = {light->clip.x, light->clip.y, light->clip.w, light->clip.h};

    Row row = begin_row(self, STYLES);
    add_integer_field(&row, "kind", light->kind);
    add_integer_field(&row, "lineWidth", to_units(light->line_width));
    add_lengths_field(&row, "dashes", light->dashes, ANY_DASH_LENGTHS);
    add_integer_field(&row, "lightText", light_text);
    add_integer_field(&row, "darkText", dark_text);
    add_integer_field(&row, "alignment", lround(2 * light->anchor)); /* in ALIGNMENTS */
    add_integer_field(&row, "isBold", light->is_bold);
    add_integer_field(&row, "isVertical", light->is_vertical);
    add_lengths_field(&row, "clip", clip, G_N_ELEMENTS(clip));
    return end_row(&row);
}

static guint add_tag(AnyPictureTable *self, AnyDrawOpTag tag)
{
    Row row = begin_row(self, TAGS);
    add_integer_field(&row, "layer", tag.layer);
    add_integer_field(&row, "lane", tag.lane);
    add_integer_field(&row, "firstItem", tag.items.first);
    add_integer_field(&row, "secondItem", tag.items.second);
    return end_row(&row);
}

/* Adds draw op @i of one picture, which was recorded in both themes. */
static guint add_draw_op(AnyPictureTable *self, const AnyRecorder *light_recorder,
                         const AnyRecorder *dark_recorder, guint i)
{
    const AnyDrawOp *light = &g_array_index(light_recorder->draw_ops, AnyDrawOp, i);
    const AnyDrawOp *dark = &g_array_index(dark_recorder->draw_ops, AnyDrawOp, i);
    const guint style = add_style(self, light, dark);
    const guint colour = add_colour(self, light->colour, dark->colour);
    const guint tag = add_tag(self, light->tag);

    Row row = begin_row(self, DRAW_OPS);
    add_integer_field(&row, "style", style);
    add_integer_field(&row, "colour", colour);
    add_integer_field(&row, "tag", tag);
    /* Its numbers follow the named fields. */
    const double *numbers = &g_array_index(light_recorder->numbers, double, light->first_number);
    write_lengths(&row.json, numbers, light->n_numbers);
    return end_row(&row);
}

/* NULL if it has none. The caller frees it. */
static char *tooltip_of(const AnyPainter *painter, const AnyRecorder *recorder, const AnySpot *spot)
{
    if (spot->kind == ANY_SPOT_TERM)
        return any_term_explain(spot->id, &painter->examples[spot->lane]);
    if (spot->kind != ANY_SPOT_ITEM || spot->lane >= recorder->tooltips->len)
        return NULL;
    char **tooltips = g_ptr_array_index(recorder->tooltips, spot->lane);
    return tooltips ? g_strdup(tooltips[spot->id]) : NULL;
}

/* Its box is in whole pixels. */
static guint add_spot(AnyPictureTable *self, const AnyRecorder *recorder, const AnySpot *spot)
{
    g_autofree char *tooltip = tooltip_of(self->painter, recorder, spot);
    const guint text = any_picture_table_add_text(self, tooltip);

    Row row = begin_row(self, SPOTS);
    add_integer_field(&row, "kind", spot->kind);
    add_integer_field(&row, "id", spot->id);
    add_integer_field(&row, "lane", spot->lane);
    add_integer_field(&row, "text", text);
    add_integer_field(&row, "x", lrint(spot->rect.x));
    add_integer_field(&row, "y", lrint(spot->rect.y));
    add_integer_field(&row, "width", (gint64)ceil(spot->rect.w));
    add_integer_field(&row, "height", (gint64)ceil(spot->rect.h));
    return end_row(&row);
}

/* The caller frees the result. */
static AnyRecorder *record(AnyPainter *painter, const AnyTheme *theme, AnyXY size,
                           AnyPaintFunc paint, gpointer data)
{
    const cairo_rectangle_t extents = {.width = size.x, .height = size.y};
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, &extents);
    cairo_t *cr = cairo_create(surface);
    painter->recorder = any_recorder_new(size);
    any_painter_run(painter, cr, theme, size.x, size.y, paint, data);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return g_steal_pointer(&painter->recorder);
}

/* A picture lists each index as its difference from the @previous one. These differences repeat
 * from picture to picture, and so they compress well. */
static void write_index(AnyJsonWriter *json, guint index, guint previous)
{
    any_json_write_integer(json, NULL, (gint64)index - previous);
}

static void write_draw_ops(AnyPictureTable *self, AnyJsonWriter *json, const AnyRecorder *light,
                           const AnyRecorder *dark)
{
    any_json_begin_array(json, TABLE_NAMES[DRAW_OPS]);
    guint previous = 0;
    for (guint i = 0; i < light->draw_ops->len; i++) {
        const guint index = add_draw_op(self, light, dark, i);
        write_index(json, index, previous);
        previous = index;
    }
    any_json_end_array(json);
}

/* Those of the latest painting, which @recorder holds. */
static void write_spots(AnyPictureTable *self, AnyJsonWriter *json, const AnyRecorder *recorder)
{
    const GArray *spots = self->painter->spots;
    any_json_begin_array(json, TABLE_NAMES[SPOTS]);
    guint previous = 0;
    for (guint i = 0; i < spots->len; i++) {
        const guint index = add_spot(self, recorder, &g_array_index(spots, AnySpot, i));
        write_index(json, index, previous);
        previous = index;
    }
    any_json_end_array(json);
}

void any_picture_table_add_picture(AnyPictureTable *self, AnyXY size, AnyPaintFunc paint,
                                   gpointer data, AnyJsonWriter *json, const char *key)
{
    g_autoptr(AnyRecorder) dark = record(self->painter, &any_theme_dark, size, paint, data);
    g_autoptr(AnyRecorder) light = record(self->painter, &any_theme_light, size, paint, data);
    g_return_if_fail(dark->draw_ops->len == light->draw_ops->len);

    any_json_begin_object(json, key);
    write_draw_ops(self, json, light, dark);
    write_spots(self, json, light);
    any_json_end_object(json);
}

gsize any_picture_table_size(const AnyPictureTable *self)
{
    gsize size = 0;
    for (guint i = 0; i < N_TABLES; i++)
        size += self->tables[i].rows.text->len;
    return size;
}

/* An object from each of the @count @names to its value. */
static void write_enum(AnyJsonWriter *json, const char *key, const char *const *names, guint count)
{
    any_json_begin_object(json, key);
    for (guint value = 0; value < count; value++)
        any_json_write_integer(json, names[value], value);
    any_json_end_object(json);
}

static void write_layers(AnyJsonWriter *json)
{
    any_json_begin_object(json, "layers");
    for (guint layer = 0; layer < ANY_N_LAYERS; layer++)
        any_json_write_integer(json, any_layers[layer].name, layer);
    any_json_end_object(json);

    any_json_begin_array(json, "layersWithItems");
    for (guint layer = 0; layer < ANY_N_LAYERS; layer++)
        if (any_layers[layer].has_items)
            any_json_write_integer(json, NULL, layer);
    any_json_end_array(json);
}

/* What the numbers in the tables mean, so that the player need not repeat any of it. */
static void write_schema(const AnyPictureTable *self, AnyJsonWriter *json)
{
    any_json_begin_object(json, "schema");
    any_json_write_integer(json, "unitsPerPixel", UNITS_PER_PIXEL);
    write_enum(json, "drawOpKinds", any_draw_op_kind_names, ANY_N_DRAW_OP_KINDS);
    write_enum(json, "spotKinds", any_spot_kind_names, ANY_N_SPOT_KINDS);
    write_layers(json);
    any_json_write_strings(json, "alignments", ALIGNMENTS);
    any_json_begin_object(json, "fields");
    for (guint i = 0; i < N_TABLES; i++)
        any_json_write_strings(json, self->tables[i].name, self->tables[i].field_names);
    any_json_end_object(json);
    any_json_end_object(json);
}

void any_picture_table_write(const AnyPictureTable *self, AnyJsonWriter *json)
{
    write_schema(self, json);
    for (guint i = 0; i < N_TABLES; i++) {
        any_json_begin_array(json, self->tables[i].name);
        any_json_write_verbatim(json, NULL, self->tables[i].rows.text->str);
        any_json_end_array(json);
    }
}
