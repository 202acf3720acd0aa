/* anysort merge */
#include "base/text.h"
#include "benchmark/checkpoint.h"
#include "cli/benchmark/plan-run.h"
#include "export/result-export.h"
#include "files/output.h"

/* Files a checkpoint under its experiment: its name up to the first dot. */
static void add_checkpoint(GTree *experiments, const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    name[strcspn(name, ".")] = 0;
    GPtrArray *paths = g_tree_lookup(experiments, name);
    if (!paths) {
        paths = g_ptr_array_new_null_terminated(0, g_free, TRUE);
        g_tree_insert(experiments, g_steal_pointer(&name), paths);
    }
    g_ptr_array_add(paths, g_strdup(path));
}

static gboolean add_source(GTree *experiments, const char *source, GError **error)
{
    g_autoptr(GDir) folder = g_dir_open(source, 0, NULL);
    if (!folder) {
        add_checkpoint(experiments, source);
        return TRUE;
    }
    guint found = 0;
    for (const char *file; (file = g_dir_read_name(folder));)
        if (g_pattern_match_simple("*.*-of-*.lists", file)) {
            g_autofree char *path = g_build_filename(source, file, NULL);
            add_checkpoint(experiments, path);
            found++;
        }
    g_autofree char *name = g_filename_display_name(source);
    return found > 0 || any_fail(error, ANY_ERROR_INPUT, _("There are no shards in “%s”."), name);
}

static int compare_names(gconstpointer x, gconstpointer y, gpointer data G_GNUC_UNUSED)
{
    return strcmp(x, y);
}

static AnyResult *merge_experiment(GPtrArray *paths, GError **error)
{
    g_ptr_array_sort(paths, any_compare_strings);
    g_autoptr(AnyFinishedLists) samples =
        any_checkpoint_merge((const char *const *)paths->pdata, error);
    return samples ? cli_summarise(samples, &cli_stop, error) : NULL;
}

/* Nothing is written unless every experiment is complete. */
static gboolean merge_all(GTree *experiments, const char *output, AnyTableFormat format,
                          GError **error)
{
    const gboolean to_folder = cli_output_is_folder(output);
    if (!to_folder && g_tree_nnodes(experiments) > 1)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("These are the shards of several experiments: add --output DIR."));
    if (!(to_folder ? any_output_make_folder(output, error) : any_output_check(output, error)))
        return FALSE;

    g_autoptr(GPtrArray) results = g_ptr_array_new_with_free_func((GDestroyNotify)any_result_unref);
    for (GTreeNode *node = g_tree_node_first(experiments); node; node = g_tree_node_next(node)) {
        AnyResult *result = merge_experiment(g_tree_node_value(node), error);
        if (!result) {
            g_prefix_error(error, "%s: ", (const char *)g_tree_node_key(node));
            return FALSE;
        }
        g_ptr_array_add(results, result);
        if (to_folder && !cli_check_folder(output, g_tree_node_key(node), &result->plan, error))
            return FALSE;
    }
    if (!to_folder)
        return any_result_export_table(results->pdata[0], format, output, error);
    guint i = 0;
    for (GTreeNode *node = g_tree_node_first(experiments); node; node = g_tree_node_next(node))
        if (!cli_publish_experiment(results->pdata[i++], output, g_tree_node_key(node), error))
            return FALSE;
    return TRUE;
}

gboolean cli_merge(char **argv, GError **error)
{
    char *output = NULL, *format_name = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("output", 'o', &output,
                   _("A folder for data and plots; or one .txt, .csv or .json file"), _("PATH")),
        CLI_OPTION("format", 0, &format_name, _("text, csv or json"), _("FORMAT")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliStrings) strings = entries;
    const CliSyntax syntax = {
        _("SHARDS…"),
        _("Joins the shards of a benchmark into exactly the result of an unsharded run.\n"
          "Name their folders, or their .lists files."),
        "  anysort merge shards --output results\n"
        "  anysort merge node1 node2 --format csv",
        .entries = {entries}};
    g_auto(GStrv) sources = cli_parse(&syntax, argv, error);
    AnyTableFormat format = ANY_TABLE_TEXT;
    any_table_format_of(output, &format);
    if (!sources || !cli_choice(format_name, "--format", any_table_format_ids, &format, error))
        return FALSE;
    if (!sources[0])
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Name the folders or files that hold the shards."));
    g_autoptr(GTree) experiments =
        g_tree_new_full(compare_names, NULL, g_free, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; sources[i]; i++)
        if (!add_source(experiments, sources[i], error))
            return FALSE;
    return merge_all(experiments, output, format, error);
}
