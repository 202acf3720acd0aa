#include "export/web/picture-table.h"

#include "files/json-document.h"

#include <math.h>

typedef enum {
    TEXTS,
    COLOURS,  /* [light, dark] */
    STYLES,   /* [kind, line, dashes, text, anchor, bold, upright, clip] */
    TAGS,     /* [layer, lane, item, item] */
    DRAW_OPS, /* [style, colour, tag, number, ...] */
    SPOTS,    /* [kind, id, lane, text, x, y, width, height] */
    TABLES
} Table;

static const char *const NAMES[TABLES] = {"texts", "colours", "styles", "tags", "dabs", "spots"};

struct AnyPictureTable {
    AnyPainter *painter;
    GHashTable *indices[TABLES]; /* of each entry, from 1 */
    GString *entries[TABLES];
};

AnyPictureTable *any_picture_table_new(void)
{
    AnyPictureTable *self = g_new0(AnyPictureTable, 1);
    self->painter = any_painter_new();
    for (Table table = 0; table < TABLES; table++) {
        self->indices[table] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        self->entries[table] = g_string_new(NULL);
    }
    return self;
}

void any_picture_table_free(AnyPictureTable *picture_table)
{
    for (Table table = 0; table < TABLES; table++) {
        g_hash_table_unref(picture_table->indices[table]);
        g_string_free(picture_table->entries[table], TRUE);
    }
    any_painter_free(picture_table->painter);
    g_free(picture_table);
}

/* Takes ownership of @entry, which is JSON in every table but that of the texts. */
static guint index_of(const AnyPictureTable *self, Table table, char *entry)
{
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(self->indices[table], entry));
    if (number) {
        g_free(entry);
    } else {
        number = g_hash_table_size(self->indices[table]) + 1;
        g_autofree char *quoted = table == TEXTS ? any_json_quote(entry) : NULL;
        if (number > 1)
            g_string_append_c(self->entries[table], ',');
        g_string_append(self->entries[table], quoted ? quoted : entry);
        g_hash_table_insert(self->indices[table], entry, GUINT_TO_POINTER(number));
    }
    return number - 1;
}

guint any_picture_table_add_text(AnyPictureTable *picture_table, const char *text)
{
    return index_of(picture_table, TEXTS, g_strdup(text ? text : ""));
}

/* Lengths are written in tenths. */
static long tenths(double length)
{
    return lround(10 * length);
}

static guint32 pack(AnyColour colour)
{
    const double channels[] = {colour.r, colour.g, colour.b, colour.a};
    guint32 bytes = 0;
    for (guint i = 0; i < G_N_ELEMENTS(channels); i++)
        bytes = bytes << 8 | (guint32)lround(255 * CLAMP(channels[i], 0, 1));
    return bytes;
}

/* Only an image has a text of its own in the @dark. */
static guint add_style(AnyPictureTable *self, const AnyDrawOp *draw_op, const AnyDrawOp *dark)
{
    const guint text = any_picture_table_add_text(self, draw_op->text),
                dark_text = draw_op->kind == ANY_DRAW_OP_IMAGE
                                ? any_picture_table_add_text(self, dark->text)
                                : text;
    return index_of(
        self, STYLES,
        g_strdup_printf("[%d,%ld,[%ld,%ld,%ld,%ld],[%u,%u],%ld,%d,%d,[%ld,%ld,%ld,%ld]]",
                        draw_op->kind, tenths(draw_op->line_width), tenths(draw_op->dashes[0]),
                        tenths(draw_op->dashes[1]), tenths(draw_op->dashes[2]),
                        tenths(draw_op->dashes[3]), text, dark_text, lround(2 * draw_op->anchor),
                        draw_op->is_bold, draw_op->is_vertical, tenths(draw_op->clip.x),
                        tenths(draw_op->clip.y), tenths(draw_op->clip.w), tenths(draw_op->clip.h)));
}

static guint add_draw_op(AnyPictureTable *self, const AnyRecorder *recorder,
                         const AnyDrawOp *draw_op, const AnyDrawOp *dark)
{
    const guint style = add_style(self, draw_op, dark);
    const guint colour =
        index_of(self, COLOURS,
                 g_strdup_printf("[\"%08x\",\"%08x\"]", pack(draw_op->colour), pack(dark->colour)));
    const guint tag =
        index_of(self, TAGS,
                 g_strdup_printf("[%d,%u,%d,%d]", draw_op->tag.layer, draw_op->tag.lane,
                                 draw_op->tag.items.first, draw_op->tag.items.second));
    GString *entry = g_string_new(NULL);
    g_string_printf(entry, "[%u,%u,%u", style, colour, tag);
    for (guint i = draw_op->first_number; i < draw_op->first_number + draw_op->n_numbers; i++)
        g_string_append_printf(entry, ",%ld", tenths(g_array_index(recorder->numbers, double, i)));
    return index_of(self, DRAW_OPS, g_string_free(g_string_append_c(entry, ']'), FALSE));
}

static guint add_spot(AnyPictureTable *self, const AnyRecorder *recorder, const AnySpot *spot)
{
    g_autofree char *meaning =
        spot->kind == ANY_SPOT_TERM
            ? any_term_explain(spot->id, &self->painter->examples[spot->lane])
            : NULL;
    char **tips = spot->kind == ANY_SPOT_ITEM && spot->lane < recorder->tooltips->len
                      ? recorder->tooltips->pdata[spot->lane]
                      : NULL;
    const guint text = any_picture_table_add_text(self, tips ? tips[spot->id] : meaning);
    return index_of(self, SPOTS,
                    g_strdup_printf("[%d,%d,%u,%u,%.0f,%.0f,%.0f,%.0f]", spot->kind, spot->id,
                                    spot->lane, text, spot->rect.x, spot->rect.y,
                                    ceil(spot->rect.w), ceil(spot->rect.h)));
}

static AnyRecorder *record(AnyPainter *painter, const AnyTheme *theme, AnyXY size,
                           AnyPaintFunc paint, gpointer data)
{
    cairo_surface_t *surface = cairo_recording_surface_create(
        CAIRO_CONTENT_COLOR, &(cairo_rectangle_t){0, 0, size.x, size.y});
    cairo_t *cr = cairo_create(surface);
    painter->recorder = any_recorder_new(size);
    any_painter_run(painter, cr, theme, size.x, size.y, paint, data);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return g_steal_pointer(&painter->recorder);
}

void any_picture_table_add_picture(AnyPictureTable *picture_table, AnyXY size, AnyPaintFunc paint,
                                   gpointer data, GString *json)
{
    g_autoptr(AnyRecorder) dark =
        record(picture_table->painter, &any_theme_dark, size, paint, data);
    g_autoptr(AnyRecorder) light =
        record(picture_table->painter, &any_theme_light, size, paint, data);
    g_return_if_fail(dark->draw_ops->len == light->draw_ops->len);
    /* Indices are written as steps from the one before, which repeat from picture to picture. */
    g_string_append(json, "{\"dabs\":[");
    for (int i = 0, last = 0; i < (int)light->draw_ops->len; i++) {
        const int index =
            (int)add_draw_op(picture_table, light, &g_array_index(light->draw_ops, AnyDrawOp, i),
                             &g_array_index(dark->draw_ops, AnyDrawOp, i));
        g_string_append_printf(json, "%s%d", i ? "," : "", index - last);
        last = index;
    }
    g_string_append(json, "],\"spots\":[");
    const GArray *spots = picture_table->painter->spots;
    for (int i = 0, last = 0; i < (int)spots->len; i++) {
        const int index = (int)add_spot(picture_table, light, &g_array_index(spots, AnySpot, i));
        g_string_append_printf(json, "%s%d", i ? "," : "", index - last);
        last = index;
    }
    g_string_append(json, "]}");
}

gsize any_picture_table_size(const AnyPictureTable *picture_table)
{
    gsize size = 0;
    for (Table table = 0; table < TABLES; table++)
        size += picture_table->entries[table]->len;
    return size;
}

void any_picture_table_append(const AnyPictureTable *picture_table, GString *json)
{
    for (Table table = 0; table < TABLES; table++)
        g_string_append_printf(json, "%s\"%s\":[%s]", table ? "," : "", NAMES[table],
                               picture_table->entries[table]->str);
}
