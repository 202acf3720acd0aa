/* Holds this build to what the releases did: see the file `cases`. */
#include "support.h"

#include <json-glib/json-glib.h>

typedef enum {
    SAME_VALUES,
    SAME_ENTRIES, /* arrays are sets, and may gain entries */
    SAME_KEYS,    /* as SAME_ENTRIES, but a value only keeps its type */
} JsonRule;

static gboolean holds_json(JsonNode *now, JsonNode *then, JsonRule rule);

static gboolean holds_object(JsonObject *now, JsonObject *then, JsonRule rule)
{
    JsonObjectIter members;
    const char *key;
    JsonNode *value;
    for (json_object_iter_init(&members, then); json_object_iter_next(&members, &key, &value);)
        if (!holds_json(json_object_get_member(now, key), value, rule))
            return FALSE;
    return TRUE;
}

static gboolean holds_array(JsonArray *now, JsonArray *then, JsonRule rule)
{
    const gboolean any_order = rule != SAME_VALUES;
    const guint length = json_array_get_length(now);
    gboolean found = any_order || length == json_array_get_length(then);
    for (guint i = 0; found && i < json_array_get_length(then); i++) {
        found = FALSE;
        for (guint j = any_order ? 0 : i; !found && j < (any_order ? length : i + 1); j++)
            found =
                holds_json(json_array_get_element(now, j), json_array_get_element(then, i), rule);
    }
    return found;
}

/* JSON has one type of number. */
static GType type_of_value(JsonNode *node)
{
    const GType type = json_node_get_value_type(node);
    return type == G_TYPE_INT64 ? G_TYPE_DOUBLE : type;
}

/* Whether @now (nullable) has all that @then has. */
static gboolean holds_json(JsonNode *now, JsonNode *then, JsonRule rule)
{
    if (!now || JSON_NODE_TYPE(now) != JSON_NODE_TYPE(then))
        return FALSE;
    if (JSON_NODE_HOLDS_OBJECT(then))
        return holds_object(json_node_get_object(now), json_node_get_object(then), rule);
    if (JSON_NODE_HOLDS_ARRAY(then))
        return holds_array(json_node_get_array(now), json_node_get_array(then), rule);
    if (rule == SAME_KEYS)
        return type_of_value(now) == type_of_value(then);
    return json_node_equal(now, then);
}

/* New columns go to the right, since scripts also pick columns by number. */
static gboolean holds_rows(char **now, char **then)
{
    if (g_strv_length(now) != g_strv_length(then))
        return FALSE;
    for (; *then; now++, then++)
        if (!g_str_has_prefix(*now, *then) || !strchr(",", (*now)[strlen(*then)]))
            return FALSE;
    return TRUE;
}

static gboolean holds_lines(char **now, char **then)
{
    while (*then && g_strv_contains((const char *const *)now, *then))
        then++;
    return !*then;
}

static gboolean holds_json_text(const char *now, const char *then, JsonRule rule)
{
    g_autoptr(JsonNode) present = json_from_string(now, NULL);
    g_autoptr(JsonNode) recorded = json_from_string(then, NULL);
    return holds_json(present, recorded, rule);
}

static gboolean holds(const char *name, const char *now, const char *then)
{
    if (g_str_has_suffix(name, ".json"))
        return holds_json_text(now, then, SAME_VALUES);
    if (g_str_has_suffix(name, ".names"))
        return holds_json_text(now, then, SAME_ENTRIES);
    if (g_str_has_suffix(name, ".keys"))
        return holds_json_text(now, then, SAME_KEYS);
    g_auto(GStrv) present = g_strsplit(now, "\n", -1);
    g_auto(GStrv) recorded = g_strsplit(then, "\n", -1);
    return (g_str_has_suffix(name, ".csv") ? holds_rows : holds_lines)(present, recorded);
}

static void test_the_rules(void)
{
    g_assert_true(holds("a.json", "{\"a\": [{\"c\": 0, \"b\": 1}]}", "{\"a\": [{\"b\": 1}]}"));
    g_assert_false(holds("a.json", "{\"a\": [{\"c\": 1}]}", "{\"a\": [{\"b\": 1}]}"));
    g_assert_false(holds("a.json", "[2, 1]", "[1, 2]"));
    g_assert_false(holds("a.json", "[1, 2, 3]", "[1, 2]"));
    g_assert_true(holds("a.names", "[3, 2, 1]", "[1, 2]"));
    g_assert_false(holds("a.names", "[3, 1]", "[1, 2]"));
    g_assert_true(holds("a.keys", "{\"a\": [{\"b\": 2.5}]}", "{\"a\": [{\"b\": 1}]}"));
    g_assert_false(holds("a.keys", "{\"a\": [{\"c\": 1}]}", "{\"a\": [{\"b\": 1}]}"));
    g_assert_false(holds("a.keys", "{\"a\": \"1\"}", "{\"a\": 1}"));
    g_assert_true(holds("a.csv", "a,b,c\n1,2,3\n", "a,b\n1,2\n"));
    g_assert_false(holds("a.csv", "a,b\n1,23\n", "a,b\n1,2\n"));
    g_assert_false(holds("a.csv", "a,b\n", "a,b\n1,2\n"));
    g_assert_true(holds("a.lines", "c\nb\na\n", "a\nb\n"));
    g_assert_false(holds("a.lines", "a\nbc\n", "a\nb\n"));
}

static void test_version_is_new(void)
{
    const char *file = g_test_get_filename(G_TEST_DIST, "release", "versions", NULL);
    g_autofree char *latest =
        shell(0, "grep -v '^#' '%s' | cut -d ' ' -f 2 | sort -V | tail -n 1", file);
    g_autofree char *present = shell(0, "anysort --version | cut -d ' ' -f 2");
    g_autofree char *greatest =
        shell(0, "printf %%s '%s%s' | sort -V | tail -n 1", present, latest);
    g_assert_cmpstr(greatest, !=, latest);
}

/* The words are the name, the status and the command. */
static void test_case(gconstpointer data)
{
    const char *const *words = data;
    g_autofree char *now =
        shell((int)g_ascii_strtoll(words[1], NULL, 10),
              "copy=$(mktemp -d); trap 'rm -r $copy' EXIT; cp -r '%s'/* $copy; cd $copy; %s",
              g_test_get_filename(G_TEST_DIST, "release", "stored", NULL), words[2]);
    if (!strchr(words[0], '.'))
        return;
    g_autofree char *then =
        read_file(g_test_get_filename(G_TEST_DIST, "release", "recorded", words[0], NULL), NULL);
    g_assert_cmpstr(then, !=, "");
    if (!holds(words[0], now, then))
        g_error("The release printed:\n%s\nThis build prints:\n%s", then, now);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/release/the-rules", test_the_rules);
    g_test_add_func("/release/version-is-new", test_version_is_new);
    g_autofree char *file = g_test_build_filename(G_TEST_DIST, "release", "cases", NULL);
    g_autofree char *cases = read_file(file, NULL);
    g_auto(GStrv) lines = g_strsplit(cases, "\n", -1);
    for (char **line = lines; *line; line++) {
        if (!g_ascii_isalpha(**line))
            continue;
        char **words = g_strsplit(*line, " ", 3);
        g_autofree char *path = g_strconcat("/release/", words[0], NULL);
        g_test_add_data_func_full(path, words, test_case, (GDestroyNotify)g_strfreev);
    }
    return g_test_run();
}
