#include "engine/algorithm-api/explanation.h"

void any_explanation_init(AnyExplanation *explanation, const char *const *labels)
{
    *explanation = (AnyExplanation){
        .labels = labels, .line = ANY_NO_LINE, .marks = g_array_new(FALSE, FALSE, sizeof(AnyMark))};
}

void any_explanation_clear(AnyExplanation *explanation)
{
    g_clear_pointer(&explanation->why, g_free);
    g_clear_pointer(&explanation->caption, g_free);
    g_clear_pointer(&explanation->variables, g_free);
    g_clear_pointer(&explanation->list, g_free);
    g_clear_pointer(&explanation->marks, g_array_unref);
}

void any_explanation_say(AnyExplanation *explanation, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_free(explanation->why);
    explanation->why = g_strdup_vprintf(format, arguments);
    explanation->line = line;
    va_end(arguments);
}

void any_explanation_mark(AnyExplanation *explanation, AnyMarkKind kind, guint from, guint to)
{
    const AnyMark mark = {.kind = kind, .from = from, .middle = from, .to = to};
    if (from != to)
        g_array_append_val(explanation->marks, mark);
}
