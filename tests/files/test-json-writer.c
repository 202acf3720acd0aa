/* The JSON writer, against literal texts and against JSON-GLib's parser. */
#include "files/json-writer.h"

#include <json-glib/json-glib.h>

static void write_sample(AnyJsonWriter *json)
{
    any_json_begin_object(json, NULL);
    any_json_write_strings(json, "names", (const char *[]){"a", "b \"c\"", NULL});
    any_json_begin_array(json, "rows");
    for (int row = -1; row < 1; row++) {
        any_json_break_line(json, 2);
        any_json_begin_object(json, NULL);
        any_json_write_integer(json, "k", row);
        any_json_write_boolean(json, "first", row < 0);
        any_json_end_object(json);
    }
    any_json_break_line(json, 0);
    any_json_end_array(json);
    any_json_write_decimal(json, "third", 1.0 / 3, 3);
    any_json_write_null(json, "none");
    any_json_end_object(json);
}

static void test_spacing(void)
{
    g_autoptr(GString) spaced = g_string_new(NULL);
    AnyJsonWriter json = any_json_writer(spaced, ANY_JSON_SPACED);
    write_sample(&json);
    g_assert_cmpstr(spaced->str, ==,
                    "{\"names\": [\"a\",\"b \\\"c\\\"\"], \"rows\": [\n"
                    "  {\"k\": -1, \"first\": true},\n"
                    "  {\"k\": 0, \"first\": false}\n"
                    "], \"third\": 0.333, \"none\": null}");

    g_autoptr(GString) compact = g_string_new(NULL);
    json = any_json_writer(compact, ANY_JSON_COMPACT);
    write_sample(&json);
    g_assert_cmpstr(compact->str, ==,
                    "{\"names\":[\"a\",\"b \\\"c\\\"\"],\"rows\":[\n"
                    "  {\"k\":-1,\"first\":true},\n"
                    "  {\"k\":0,\"first\":false}\n"
                    "],\"third\":0.333,\"none\":null}");
}

/* Of quotation marks, backslashes, control characters, letters and characters beyond ASCII. */
static char *random_text(void)
{
    static const gunichar characters[] = {'"', '\\', '\n', '\t', 1, 'a', '_', ' ', 0xe9, 0x1f600};
    GString *text = g_string_new(NULL);
    const int length = g_test_rand_int_range(0, 6);
    for (int i = 0; i < length; i++)
        g_string_append_unichar(text,
                                characters[g_test_rand_int_range(0, G_N_ELEMENTS(characters))]);
    return g_string_free(text, FALSE);
}

static void test_reads_back(void)
{
    for (guint round = 0; round < 500; round++) {
        g_autofree char *key = random_text();
        g_autofree char *value = random_text();
        const double number = g_test_rand_double_range(-1000, 1000);
        g_autoptr(GString) text = g_string_new(NULL);
        AnyJsonWriter json = any_json_writer(text, ANY_JSON_SPACED);
        any_json_begin_object(&json, NULL);
        any_json_write_string(&json, key, value);
        any_json_write_double(&json, "number", number);
        any_json_end_object(&json);

        g_autoptr(GError) error = NULL;
        g_autoptr(JsonNode) node = json_from_string(text->str, &error);
        g_assert_no_error(error);
        JsonObject *object = json_node_get_object(node);
        g_assert_cmpstr(json_object_get_string_member(object, key), ==, value);
        g_assert_cmpfloat(json_object_get_double_member(object, "number"), ==, number);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/json-writer/spacing", test_spacing);
    g_test_add_func("/json-writer/reads-back", test_reads_back);
    return g_test_run();
}
