#include "app/services/settings.h"

#include "base/program-setup.h"

#define SETTINGS_KEY "any-settings"

/* The schema is also sought from the program's own place: in its build folder, or under a prefix
 * that the desktop does not search. */
static GSettingsSchema *find_schema(void)
{
    static const char *const folders[] = {"../../resources", "../share/glib-2.0/schemas"};

    for (guint i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autofree char *path = any_beside_program(folders[i]);
        g_autoptr(GSettingsSchemaSource) source =
            g_settings_schema_source_new_from_directory(path, NULL, FALSE, NULL);
        if (!source)
            continue;
        GSettingsSchema *schema = g_settings_schema_source_lookup(source, ANY_APP_ID, FALSE);
        if (schema)
            return schema;
    }
    return NULL;
}

static GSettings *new_settings(void)
{
    g_autoptr(GSettingsSchema) schema = find_schema();
    if (schema)
        return g_settings_new_full(schema, NULL, NULL);
    return g_settings_new(ANY_APP_ID);
}

GSettings *any_settings(void)
{
    GObject *application = G_OBJECT(g_application_get_default());
    if (!g_object_get_data(application, SETTINGS_KEY))
        g_object_set_data_full(application, SETTINGS_KEY, new_settings(), g_object_unref);
    return g_object_get_data(application, SETTINGS_KEY);
}
