/* `anysort merge` joins the checkpoints of shards into the results of whole experiments. */
#include "base/text.h"
#include "benchmark/checkpoint.h"
#include "cli/benchmark/plan-run.h"
#include "export/result-export.h"
#include "files/output.h"

/* @experiments maps the name of each experiment to the paths of its checkpoints. That name is a
 * file's name up to its first dot. */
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

/* @source is a checkpoint, or a folder of them. */
static gboolean add_source(GTree *experiments, const char *source, GError **error)
{
    g_autoptr(GDir) folder = g_dir_open(source, 0, NULL);
    if (!folder) {
        add_checkpoint(experiments, source);
        return TRUE;
    }
    guint found = 0;
    for (const char *file = g_dir_read_name(folder); file; file = g_dir_read_name(folder))
        if (g_pattern_match_simple("*.*-of-*.lists", file)) {
            g_autofree char *path = g_build_filename(source, file, NULL);
            add_checkpoint(experiments, path);
            found++;
        }
    if (found > 0)
        return TRUE;
    g_autofree char *name = g_filename_display_name(source);
    return any_fail(error, ANY_ERROR_INPUT, _("There are no shards in “%s”."), name);
}

static int compare_names(gconstpointer x, gconstpointer y, gpointer data G_GNUC_UNUSED)
{
    return strcmp(x, y);
}

static AnyResult *merge_shards(GPtrArray *paths, GError **error)
{
    g_ptr_array_sort(paths, any_compare_strings);
    g_autoptr(AnyFinishedLists) finished =
        any_checkpoint_merge((const char *const *)paths->pdata, error);
    if (!finished)
        return NULL;
    return cli_summarise(finished, &cli_stop, error);
}

/* The caller owns the result. An error names the experiment. */
static AnyResult *merge_experiment(GTreeNode *experiment, GError **error)
{
    AnyResult *result = merge_shards(g_tree_node_value(experiment), error);
    if (!result)
        g_prefix_error(error, "%s: ", (const char *)g_tree_node_key(experiment));
    return result;
}

/* @path is NULL for standard output. */
static gboolean merge_to_file(GTree *experiments, const char *path, AnyTableFormat format,
                              GError **error)
{
    if (g_tree_nnodes(experiments) > 1)
        return any_fail(error, ANY_ERROR_USAGE,
                        _("These are the shards of several experiments: add --output DIR."));
    if (!any_output_check(path, error))
        return FALSE;
    g_autoptr(AnyResult) result = merge_experiment(g_tree_node_first(experiments), error);
    if (!result)
        return FALSE;
    return any_result_export_table(result, format, path, error);
}

/* Nothing is written unless every experiment is complete. */
static gboolean merge_to_folder(GTree *experiments, const char *folder, GError **error)
{
    if (!any_output_make_folder(folder, error))
        return FALSE;
    g_autoptr(GPtrArray) results = g_ptr_array_new_with_free_func((GDestroyNotify)any_result_unref);
    for (GTreeNode *node = g_tree_node_first(experiments); node; node = g_tree_node_next(node)) {
        AnyResult *result = merge_experiment(node, error);
        if (!result)
            return FALSE;
        g_ptr_array_add(results, result);
        if (!cli_prepare_folder(folder, g_tree_node_key(node), &result->plan, error))
            return FALSE;
    }
    GTreeNode *node = g_tree_node_first(experiments);
    for (guint i = 0; i < results->len; i++) {
        if (!cli_write_experiment(results->pdata[i], folder, g_tree_node_key(node), error))
            return FALSE;
        node = g_tree_node_next(node);
    }
    return TRUE;
}

gboolean cli_merge(char **argv, GError **error)
{
    char *output = NULL;
    char *format_name = NULL;
    const GOptionEntry entries[] = {
        CLI_OPTION("output", 'o', &output,
                   _("A folder for data and plots; or one .txt, .csv or .json file"), _("PATH")),
        CLI_OPTION("format", 0, &format_name, _("text, csv or json"), _("FORMAT")),
        {0},
    };
    G_GNUC_UNUSED g_auto(CliOptionValues) freed_on_return = entries;
    const CliSyntax syntax = {
        .arguments = _("SHARDS…"),
        .summary =
            _("Joins the shards of a benchmark into exactly the result of an unsharded run.\n"
              "Name their folders, or their .lists files."),
        .examples = "  anysort merge shards --output results\n"
                    "  anysort merge node1 node2 --format csv",
        .entries = {entries},
    };
    g_auto(GStrv) sources = cli_parse_options(&syntax, argv, error);
    if (!sources)
        return FALSE;
    AnyTableFormat format = ANY_TABLE_TEXT;
    any_table_format_of(output, &format);
    if (!cli_parse_choice(format_name, "--format", any_table_format_ids, &format, error))
        return FALSE;
    if (!sources[0])
        return any_fail(error, ANY_ERROR_USAGE,
                        _("Name the folders or files that hold the shards."));
    g_autoptr(GTree) experiments =
        g_tree_new_full(compare_names, NULL, g_free, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; sources[i]; i++)
        if (!add_source(experiments, sources[i], error))
            return FALSE;
    if (cli_output_is_folder(output))
        return merge_to_folder(experiments, output, error);
    return merge_to_file(experiments, output, format, error);
}
