#include "engine/step.h"

void any_step_free(AnyStep *step)
{
    any_diagram_clear(&step->diagram);
    any_diagram_clear(&step->before);
    any_explanation_clear(&step->explanation);
    g_free(step->estimate);
    g_free(step->spreads);
    g_free(step);
}
