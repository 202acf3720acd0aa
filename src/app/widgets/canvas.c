/* A GtkDrawingArea records Cairo calls and replays them; painting on an image of our own is faster,
 * and lets draw/ write pixels directly. */
#include "app/widgets/canvas.h"

#include "app/widgets/glossary-tooltip.h"

#define MIN_WIDTH 320
#define MIN_HEIGHT 200

/* "gtk-xft-dpi" is given in 1024ths of a dot per inch. */
#define NORMAL_XFT_DPI (96.0 * 1024)

typedef struct {
    AnyPainter *painter;
    AnyPaintFunc paint;
    gpointer paint_data;
    AnyGlossaryTooltip *tooltip;
} AnyCanvasPrivate;

G_DEFINE_TYPE_WITH_PRIVATE(AnyCanvas, any_canvas, GTK_TYPE_WIDGET)

const AnyTheme *any_current_theme(void)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    const gboolean is_dark = adw_style_manager_get_dark(style);
    if (adw_style_manager_get_high_contrast(style))
        return is_dark ? &any_theme_high_contrast_dark : &any_theme_high_contrast_light;
    return is_dark ? &any_theme_dark : &any_theme_light;
}

/* The desktop's Large Text setting raises the resolution of fonts. */
static double text_scale(GtkWidget *widget)
{
    int resolution;
    g_object_get(gtk_widget_get_settings(widget), "gtk-xft-dpi", &resolution, NULL);
    return MAX(resolution / NORMAL_XFT_DPI, 1);
}

void any_canvas_set_paint(AnyCanvas *self, AnyPaintFunc paint, gpointer data)
{
    AnyCanvasPrivate *priv = any_canvas_get_instance_private(self);
    priv->paint = paint;
    priv->paint_data = data;
    any_glossary_tooltip_hide(priv->tooltip);
    g_array_set_size(priv->painter->spots, 0);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

const AnyPainter *any_canvas_painter(AnyCanvas *self)
{
    const AnyCanvasPrivate *priv = any_canvas_get_instance_private(self);
    return priv->painter;
}

static void paint_with_tooltip(AnyPainter *painter, double width, double height, gpointer data)
{
    const AnyCanvasPrivate *priv = data;
    cairo_save(painter->cr);
    priv->paint(painter, width, height, priv->paint_data);
    cairo_restore(painter->cr);
    any_glossary_tooltip_paint(priv->tooltip, width, height);
}

/* The image has one pixel for each pixel of the screen. The caller destroys it. */
static cairo_surface_t *paint_image(AnyCanvas *self)
{
    AnyCanvasPrivate *priv = any_canvas_get_instance_private(self);
    GtkWidget *widget = GTK_WIDGET(self);
    const int scale = gtk_widget_get_scale_factor(widget);
    const int width = MAX(gtk_widget_get_width(widget), 1);
    const int height = MAX(gtk_widget_get_height(widget), 1);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, scale * width, scale * height);
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, scale, scale);
    priv->painter->text_scale = text_scale(widget);
    if (priv->paint)
        any_painter_run(priv->painter, cr, any_current_theme(), width, height, paint_with_tooltip,
                        priv);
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
    GskRenderer *renderer = gtk_native_get_renderer(gtk_widget_get_native(widget));
    /* With no graphics card, GTK 4.8 would convert each pixel of a texture to floats and back. */
    if (GSK_IS_CAIRO_RENDERER(renderer)) {
        append_image(ANY_CANVAS(widget), target, &bounds);
        return;
    }
    g_autoptr(GdkTexture) texture = any_canvas_texture(ANY_CANVAS(widget));
    gtk_snapshot_append_texture(target, texture, &bounds);
}

static void finalize(GObject *object)
{
    const AnyCanvasPrivate *priv = any_canvas_get_instance_private(ANY_CANVAS(object));
    AnyGlossaryTooltip *tooltip = priv->tooltip;
    any_painter_free(priv->painter);
    /* The tooltip's event controllers belong to the widget, and may call it until that is gone. */
    G_OBJECT_CLASS(any_canvas_parent_class)->finalize(object);
    any_glossary_tooltip_free(tooltip);
}

static void any_canvas_class_init(AnyCanvasClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WIDGET_CLASS(class)->snapshot = snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void any_canvas_init(AnyCanvas *self)
{
    AnyCanvasPrivate *priv = any_canvas_get_instance_private(self);
    priv->painter = any_painter_new();
    priv->tooltip = any_glossary_tooltip_new(GTK_WIDGET(self), priv->painter);
    g_object_set(self, "name", "canvas", "hexpand", TRUE, "vexpand", TRUE, "focusable", TRUE,
                 "width-request", MIN_WIDTH, "height-request", MIN_HEIGHT, NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(gtk_settings_get_default(), "notify::gtk-xft-dpi",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
