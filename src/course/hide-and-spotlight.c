#include "course/hide-and-spotlight.h"

/* The label is marked with N_(), unless it is a symbol. */
typedef struct {
    const char *id, *label;
    const AnyPanel *panel;
    AnyElement element; /* for a choice of what to hide, either this or the panel is set */
    gboolean is_editor;
} Choice;

typedef struct {
    Choice at[ANY_MAX_CHOICE_NAMES];
    guint count;
} Choices;

static const Choice ELEMENTS[] = {
    {.element = ANY_ELEMENT_NEXT, .id = "next", .label = N_("The next question")},
    {.element = ANY_ELEMENT_COUNTS, .id = "counts", .label = N_("d and a")},
    {.element = ANY_ELEMENT_DELTA, .id = "delta", .label = "Δ"},
    {.element = ANY_ELEMENT_RHO, .id = "rho", .label = "ρ"},
    {.element = ANY_ELEMENT_INFORMATION, .id = "i", .label = "I"},
    {.element = ANY_ELEMENT_AXIS, .id = "axis", .label = N_("The diagram’s axis")},
};

static void add(Choices *choices, Choice choice)
{
    choices->at[choices->count++] = choice;
}

static void add_panel(Choices *choices, const AnyPanel *panel)
{
    add(choices, (Choice){.id = panel->id, .label = panel->label, .panel = panel});
}

static Choices things_to_hide(void)
{
    Choices choices = {0};
    for (guint i = 0; i < G_N_ELEMENTS(ELEMENTS); i++)
        add(&choices, ELEMENTS[i]);
    for (guint i = 0; any_panels[i]; i++)
        if (!any_panels[i]->is_essential)
            add_panel(&choices, any_panels[i]);
    return choices;
}

static Choices things_to_spotlight(void)
{
    Choices choices = {0};
    add(&choices, (Choice){.id = "none", .label = N_("No spotlight")});
    for (guint i = 0; any_panels[i]; i++)
        add_panel(&choices, any_panels[i]);
    add(&choices, (Choice){.id = "editor", .label = N_("Script editor"), .is_editor = TRUE});
    return choices;
}

static AnyChoiceNames names_of(const Choices *choices)
{
    AnyChoiceNames names = {.count = choices->count};
    for (guint i = 0; i < choices->count; i++) {
        names.ids[i] = choices->at[i].id;
        names.labels[i] = _(choices->at[i].label);
    }
    return names;
}

AnyChoiceNames any_hide_choices(void)
{
    const Choices choices = things_to_hide();
    return names_of(&choices);
}

gboolean any_shows_choice(AnyHidden hidden, guint choice)
{
    const Choice thing = things_to_hide().at[choice];
    if (thing.panel)
        return any_shows_panel(hidden, thing.panel);
    return any_shows(hidden, thing.element);
}

void any_hide_choice(AnyHidden *hidden, guint choice)
{
    const Choice thing = things_to_hide().at[choice];
    if (thing.panel)
        any_hide_panel(hidden, thing.panel);
    else
        any_hide(hidden, thing.element);
}

AnyChoiceNames any_spotlight_choices(void)
{
    const Choices choices = things_to_spotlight();
    return names_of(&choices);
}

AnySpotlight any_spotlight_from_choice(guint choice)
{
    const Choice thing = things_to_spotlight().at[choice];
    return (AnySpotlight){.panel = thing.panel, .is_on_editor = thing.is_editor};
}

guint any_spotlight_to_choice(AnySpotlight spotlight)
{
    const guint count = things_to_spotlight().count;
    for (guint choice = 0; choice < count; choice++)
        if (any_spotlight_equal(any_spotlight_from_choice(choice), spotlight))
            return choice;
    g_return_val_if_reached(0);
}
