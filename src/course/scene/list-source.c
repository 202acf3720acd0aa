#include "course/scene/list-source.h"

#include "files/number-list.h"

AnyListSource any_list_source_copy(const AnyListSource *source)
{
    AnyListSource copy = *source;
    copy.numbers = g_strdup(source->numbers);
    copy.names = g_strdupv(source->names);
    return copy;
}

void any_list_source_clear(AnyListSource *source)
{
    g_clear_pointer(&source->numbers, g_free);
    g_clear_pointer(&source->names, g_strfreev);
}

static gboolean names_every_item(GStrv names, guint n)
{
    for (guint i = 0; names[i]; i++)
        if (*names[i] == '\0' || g_utf8_strlen(names[i], -1) > ANY_MAX_NAME_LENGTH)
            return FALSE;
    return g_strv_length(names) == n;
}

static AnyList *make_unnamed(const AnyListSource *source, guint max_items, GError **error)
{
    if (source->numbers)
        return any_list_parse(source->numbers, max_items, error);
    if (!any_check_size(source->n, max_items, error))
        return NULL;
    return any_list_generate(source->shape, source->n, source->seed);
}

AnyList *any_list_source_make(const AnyListSource *source, guint max_items, GError **error)
{
    g_autoptr(AnyList) list = make_unnamed(source, max_items, error);
    if (!list || !source->names)
        return g_steal_pointer(&list);
    if (!names_every_item(source->names, list->n)) {
        g_set_error(error, ANY_ERROR, ANY_ERROR_INPUT,
                    _("Each of the %u items needs one name, of at most %d characters."), list->n,
                    ANY_MAX_NAME_LENGTH);
        return NULL;
    }
    return any_list_named(list, source->names);
}
