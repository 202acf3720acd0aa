#include "course/tasks/all-tasks.h"

#define ADDRESS(name) &(name),

const AnyTask *const any_tasks[] = {ANY_TASKS(ADDRESS) NULL};

GStrv any_task_choice_ids(void)
{
    g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
    g_strv_builder_add(ids, "none");
    for (guint i = 0; any_tasks[i]; i++)
        g_strv_builder_add(ids, any_tasks[i]->id);
    return g_strv_builder_end(ids);
}

GStrv any_task_choice_labels(void)
{
    g_autoptr(GStrvBuilder) labels = g_strv_builder_new();
    g_strv_builder_add(labels, _("No task"));
    for (guint i = 0; any_tasks[i]; i++)
        g_strv_builder_add(labels, _(any_tasks[i]->label));
    return g_strv_builder_end(labels);
}

const AnyTask *any_task_from_choice(guint choice)
{
    return choice > 0 ? any_tasks[choice - 1] : NULL;
}

guint any_task_to_choice(const AnyTask *task)
{
    for (guint i = 0; any_tasks[i]; i++)
        if (any_tasks[i] == task)
            return i + 1;
    return 0;
}
