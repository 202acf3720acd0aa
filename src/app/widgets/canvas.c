/* A GtkDrawingArea records Cairo calls and replays them; painting on an image of our own is faster,
 * and lets draw/ write pixels directly. */
#include "app/widgets/canvas.h"
#include "app/widgets/glossary-tooltip.h"

typedef struct {
    AnyPainter *painter;
    AnyPaintFunc paint;
    gpointer data;
    AnyGlossaryTooltip *tip;
} AnyCanvasPrivate;

G_DEFINE_TYPE_WITH_PRIVATE(AnyCanvas, any_canvas, GTK_TYPE_WIDGET)

const AnyTheme *any_current_theme(void)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    if (adw_style_manager_get_high_contrast(style))
        return adw_style_manager_get_dark(style) ? &any_theme_stark_dark : &any_theme_stark_light;
    return adw_style_manager_get_dark(style) ? &any_theme_dark : &any_theme_light;
}

/* Large Text raises the resolution of fonts, which is given in 1024ths of a dot per inch. */
static double text_scale(GtkWidget *widget)
{
    int resolution;
    g_object_get(gtk_widget_get_settings(widget), "gtk-xft-dpi", &resolution, NULL);
    return MAX(resolution / (96.0 * 1024), 1);
}

void any_canvas_set_paint(AnyCanvas *self, AnyPaintFunc paint, gpointer data)
{
    AnyCanvasPrivate *state = any_canvas_get_instance_private(self);
    state->paint = paint;
    state->data = data;
    any_glossary_tooltip_hide(state->tip);
    g_array_set_size(state->painter->spots, 0);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

const AnyPainter *any_canvas_painter(AnyCanvas *self)
{
    return ((AnyCanvasPrivate *)any_canvas_get_instance_private(self))->painter;
}

const char *any_canvas_tip(AnyCanvas *self)
{
    return any_glossary_tooltip_text(
        ((AnyCanvasPrivate *)any_canvas_get_instance_private(self))->tip);
}

static void paint_with_tip(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyCanvasPrivate *state = data;
    cairo_save(painter->cr);
    state->paint(painter, width, height, state->data);
    cairo_restore(painter->cr);
    any_glossary_tooltip_paint(state->tip, width, height);
}

/* It has one pixel for each of the screen's. The caller destroys it. */
static cairo_surface_t *paint_image(AnyCanvas *self)
{
    AnyCanvasPrivate *state = any_canvas_get_instance_private(self);
    GtkWidget *widget = GTK_WIDGET(self);
    const int scale = gtk_widget_get_scale_factor(widget);
    const int width = MAX(gtk_widget_get_width(widget), 1),
              height = MAX(gtk_widget_get_height(widget), 1);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, scale * width, scale * height);
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, scale, scale);
    state->painter->text_scale = text_scale(widget);
    if (state->paint)
        any_painter_run(state->painter, cr, any_current_theme(), width, height, paint_with_tip,
                        state);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

GdkTexture *any_canvas_texture(AnyCanvas *self)
{
    cairo_surface_t *image = paint_image(self);
    const int width = cairo_image_surface_get_width(image);
    const int height = cairo_image_surface_get_height(image);
    const int stride = cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(image), (gsize)stride * height,
                                   (GDestroyNotify)cairo_surface_destroy, image);
    return gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, pixels, stride);
}

static void append_image(AnyCanvas *self, GtkSnapshot *target, const graphene_rect_t *bounds)
{
    const int scale = gtk_widget_get_scale_factor(GTK_WIDGET(self));
    cairo_surface_t *image = paint_image(self);
    cairo_t *cr = gtk_snapshot_append_cairo(target, bounds);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *target)
{
    const graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget),
                                                      (float)gtk_widget_get_height(widget));
    /* With no graphics card, GTK 4.8 would convert each pixel of a texture to floats and back. */
    if (GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(gtk_widget_get_native(widget)))) {
        append_image(ANY_CANVAS(widget), target, &bounds);
        return;
    }
    g_autoptr(GdkTexture) texture = any_canvas_texture(ANY_CANVAS(widget));
    gtk_snapshot_append_texture(target, texture, &bounds);
}

static void finalize(GObject *object)
{
    const AnyCanvasPrivate *state = any_canvas_get_instance_private(ANY_CANVAS(object));
    AnyGlossaryTooltip *tip = state->tip;
    any_painter_free(state->painter);
    /* Its controllers go with the widget, and may call it until then. */
    G_OBJECT_CLASS(any_canvas_parent_class)->finalize(object);
    any_glossary_tooltip_free(tip);
}

static void any_canvas_class_init(AnyCanvasClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WIDGET_CLASS(class)->snapshot = snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void any_canvas_init(AnyCanvas *self)
{
    AnyCanvasPrivate *state = any_canvas_get_instance_private(self);
    state->painter = any_painter_new();
    state->tip = any_glossary_tooltip_new(GTK_WIDGET(self), state->painter);
    g_object_set(self, "name", "canvas", "hexpand", TRUE, "vexpand", TRUE, "focusable", TRUE,
                 "width-request", 320, "height-request", 200, NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(gtk_settings_get_default(), "notify::gtk-xft-dpi",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
