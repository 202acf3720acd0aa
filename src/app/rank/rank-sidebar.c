#include "app/rank/rank-sidebar.h"

#include "app/services/dialogs.h"
#include "app/services/widget-helpers.h"
#include "app/widgets/text-list.h"
#include "base/text.h"
#include "ranking/standings-wording.h"

struct _AnyRankSidebar {
    GtkBox parent;
    GtkEditable *filter;
    GtkToggleButton *show_answers;
    GtkLabel *legend;
    AnyTextList *rows;
    GtkWidget *item_buttons, *remove, *rename, *forget, *answer_buttons, *withdraw, *ask_again;
    GtkToggleButton *compare;
    GtkSpinButton *top, *tiers;

    const AnyRankRequests *requests;
    gpointer owner;
    AnyStandings *standings;
    GArray *shown;  /* of guint: which of the standings' rows, or answers, pass the filter */
    guint selected; /* the number of the selected item or answer */
    const char *selected_name;
    AnyPair selected_items; /* of that answer */
    AnyEvent naming;        /* what waits for the name dialog */
};

G_DEFINE_FINAL_TYPE(AnyRankSidebar, any_rank_sidebar, GTK_TYPE_BOX)

static guint pointed_signal;

/* The doubted answers, then all of them from the newest. */
static const AnyGivenAnswer *answer_at(const AnyRankSidebar *self, guint index)
{
    const GArray *doubted = self->standings->doubted, *answers = self->standings->answers;
    if (index < doubted->len)
        return &g_array_index(doubted, AnyGivenAnswer, index);
    const guint from_newest = index - doubted->len;
    return &g_array_index(answers, AnyGivenAnswer, answers->len - 1 - from_newest);
}

static void fill_standing(gpointer owner, guint row, char *texts[ANY_ROW_TEXTS])
{
    const AnyRankSidebar *self = owner;
    const AnyStanding *standing = &self->standings->rows[g_array_index(self->shown, guint, row)];
    texts[ANY_ROW_PREFIX] = g_strdup_printf("%u", standing->rank);
    g_autofree char *tier = any_standing_tier(self->standings, standing);
    texts[ANY_ROW_TITLE] =
        *tier ? g_strjoin("  ", tier, standing->name, NULL) : g_strdup(standing->name);
    texts[ANY_ROW_SUFFIX] = any_standing_range(standing);
}

static void fill_answer(gpointer owner, guint row, char *texts[ANY_ROW_TEXTS])
{
    const AnyRankSidebar *self = owner;
    const AnyGivenAnswer *answer = answer_at(self, g_array_index(self->shown, guint, row));
    g_autofree char *better = any_text_excerpt(answer->better);
    texts[ANY_ROW_PREFIX] = g_strdup_printf("%u", answer->number + 1);
    /* Each name is isolated, so that one written right to left does not turn the line around. */
    texts[ANY_ROW_TITLE] = g_strdup_printf("\u2068%s\u2069  %s  \u2068%s\u2069", better,
                                           answer->equal ? "=" : ">", answer->worse);
    texts[ANY_ROW_SUFFIX] = g_strdup(answer->places_against ? _("doubted") : NULL);
}

/* @wanted is case-folded. */
static gboolean matches(const char *name, const char *wanted)
{
    if (!*wanted)
        return TRUE;
    g_autofree char *folded = g_utf8_casefold(name, -1);
    return strstr(folded, wanted) != NULL;
}

static const char *legend_text(const AnyRankSidebar *self)
{
    if (gtk_toggle_button_get_active(self->compare))
        return _("Choose the item to compare it with");
    if (gtk_toggle_button_get_active(self->show_answers))
        return self->standings->doubted->len ? _("Doubted answers, then the newest")
                                             : _("Your answers, newest first");
    return self->standings->complete ? _("Best first")
                                     : _("Best first. On the right: the likely ranks");
}

static void show_legend(AnyRankSidebar *self)
{
    gtk_label_set_text(self->legend, legend_text(self));
}

static void select_answer(AnyRankSidebar *self, const AnyGivenAnswer *answer)
{
    self->selected = answer->number;
    self->selected_name = NULL;
    self->selected_items = answer->items;
}

static void select_item(AnyRankSidebar *self, const AnyStanding *standing)
{
    if (gtk_toggle_button_get_active(self->compare) && standing->item != self->selected)
        self->requests->propose(self->owner, (AnyPair){self->selected, standing->item});
    self->selected = standing->item;
    self->selected_name = standing->name;
    self->selected_items = (AnyPair){0, 0};
}

/* @row is -1 for none. */
static void on_selected(AnyRankSidebar *self, int row)
{
    int pointed_node = -1;
    if (row >= 0) {
        const guint index = g_array_index(self->shown, guint, row);
        if (gtk_toggle_button_get_active(self->show_answers)) {
            select_answer(self, answer_at(self, index));
        } else {
            select_item(self, &self->standings->rows[index]);
            pointed_node = self->standings->rows[index].node;
        }
    }
    gtk_toggle_button_set_active(self->compare, FALSE);
    GtkWidget *buttons[] = {self->remove,   self->rename,    self->forget,
                            self->withdraw, self->ask_again, GTK_WIDGET(self->compare)};
    for (guint i = 0; i < G_N_ELEMENTS(buttons); i++)
        gtk_widget_set_sensitive(buttons[i], row >= 0);
    g_signal_emit(self, pointed_signal, 0, pointed_node);
}

static void list_items(AnyRankSidebar *self, const char *wanted)
{
    for (guint i = 0; i < self->standings->n; i++)
        if (matches(self->standings->rows[i].name, wanted))
            g_array_append_val(self->shown, i);
    any_text_list_show(self->rows, self->shown->len, fill_standing, self);
}

static void list_answers(AnyRankSidebar *self, const char *wanted)
{
    const guint n_doubted = self->standings->doubted->len;
    for (guint i = 0; i < n_doubted + self->standings->answers->len; i++) {
        const AnyGivenAnswer *answer = answer_at(self, i);
        const gboolean is_listed_above = i >= n_doubted && answer->places_against > 0;
        if (is_listed_above)
            continue;
        if (matches(answer->better, wanted) || matches(answer->worse, wanted))
            g_array_append_val(self->shown, i);
    }
    any_text_list_show(self->rows, self->shown->len, fill_answer, self);
}

static void refresh(AnyRankSidebar *self)
{
    if (!self->standings)
        return;
    const gboolean shows_answers = gtk_toggle_button_get_active(self->show_answers);
    g_autofree char *wanted = g_utf8_casefold(gtk_editable_get_text(self->filter), -1);
    g_array_set_size(self->shown, 0);
    if (shows_answers)
        list_answers(self, wanted);
    else
        list_items(self, wanted);
    on_selected(self, -1);
    show_legend(self);
    gtk_widget_set_visible(self->item_buttons, !shows_answers);
    gtk_widget_set_visible(self->answer_buttons, shows_answers);
}

void any_rank_sidebar_show(AnyRankSidebar *self, const AnyStandings *standings)
{
    /* The selection borrows from the old standings until it is refreshed. */
    G_GNUC_UNUSED g_autoptr(AnyStandings) before = self->standings;
    self->standings = any_standings_ref(standings);
    refresh(self);
}

void any_rank_sidebar_connect(AnyRankSidebar *self, const AnyRankRequests *requests, gpointer owner)
{
    self->requests = requests;
    self->owner = owner;
}

AnyRankingOptions any_rank_sidebar_options(AnyRankSidebar *self)
{
    return (AnyRankingOptions){
        .goal.top = gtk_spin_button_get_value_as_int(self->top),
        .tiers = gtk_spin_button_get_value_as_int(self->tiers),
    };
}

static void on_options_changed(AnyRankSidebar *self)
{
    self->requests->refresh(self->owner);
}

static void on_ask_again(AnyRankSidebar *self)
{
    self->requests->propose(self->owner, self->selected_items);
}

static void act_on_selected(AnyRankSidebar *self, AnyEventKind kind)
{
    self->requests->act(self->owner, &(AnyEvent){kind, .first = self->selected});
}

static void on_remove(AnyRankSidebar *self)
{
    act_on_selected(self, ANY_EVENT_REMOVE);
}

static void on_forget(AnyRankSidebar *self)
{
    act_on_selected(self, ANY_EVENT_FORGET);
}

static void on_withdraw(AnyRankSidebar *self)
{
    act_on_selected(self, ANY_EVENT_WITHDRAW);
}

static void on_named(AdwMessageDialog *dialog, const char *response G_GNUC_UNUSED,
                     AnyRankSidebar *self)
{
    g_autofree char *name = any_clean_name(
        gtk_editable_get_text(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog))));
    for (guint i = 0; i < self->standings->n; i++) {
        const AnyStanding *row = &self->standings->rows[i];
        const gboolean is_renamed =
            self->naming.kind == ANY_EVENT_RENAME && row->item == self->naming.first;
        if (!is_renamed && g_str_equal(row->name, name))
            any_toast(self, "%s", _("Another item has that name; both are kept"));
    }
    self->requests->act(self->owner, &(AnyEvent){self->naming.kind, self->naming.first,
                                                 .names = (char *[]){name, NULL}});
}

static void ask_name(AnyRankSidebar *self, AnyEventKind kind, const char *heading, const char *name)
{
    AdwMessageDialog *dialog = any_question_dialog_new(self, heading, NULL, _("_OK"));
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "name", "item-name", "text", name,
                                    "activates-default", TRUE, NULL);
    self->naming = (AnyEvent){kind, .first = self->selected};
    adw_message_dialog_set_extra_child(dialog, entry);
    g_signal_connect_object(dialog, "response::accept", G_CALLBACK(on_named), self, 0);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(entry);
}

static void on_add(AnyRankSidebar *self)
{
    ask_name(self, ANY_EVENT_ADD, _("Add an Item"), "");
}

static void on_rename(AnyRankSidebar *self)
{
    ask_name(self, ANY_EVENT_RENAME, _("Rename the Item"), self->selected_name);
}

static void finalize(GObject *object)
{
    AnyRankSidebar *self = ANY_RANK_SIDEBAR(object);
    g_clear_pointer(&self->standings, any_standings_unref);
    g_array_unref(self->shown);
    G_OBJECT_CLASS(any_rank_sidebar_parent_class)->finalize(object);
}

static void any_rank_sidebar_class_init(AnyRankSidebarClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    pointed_signal = any_signal_new(class, "pointed", 1);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                ANY_RESOURCE("rank/rank-sidebar.ui"));
    ANY_BIND(AnyRankSidebar, filter);
    ANY_BIND(AnyRankSidebar, show_answers);
    ANY_BIND(AnyRankSidebar, legend);
    ANY_BIND(AnyRankSidebar, rows);
    ANY_BIND(AnyRankSidebar, item_buttons);
    ANY_BIND(AnyRankSidebar, remove);
    ANY_BIND(AnyRankSidebar, rename);
    ANY_BIND(AnyRankSidebar, forget);
    ANY_BIND(AnyRankSidebar, withdraw);
    ANY_BIND(AnyRankSidebar, answer_buttons);
    ANY_BIND(AnyRankSidebar, ask_again);
    ANY_BIND(AnyRankSidebar, compare);
    ANY_BIND(AnyRankSidebar, top);
    ANY_BIND(AnyRankSidebar, tiers);
    ANY_BIND_CALLBACK(show_legend);
    ANY_BIND_CALLBACK(on_options_changed);
    ANY_BIND_CALLBACK(on_ask_again);
    ANY_BIND_CALLBACK(refresh);
    ANY_BIND_CALLBACK(on_selected);
    ANY_BIND_CALLBACK(on_add);
    ANY_BIND_CALLBACK(on_remove);
    ANY_BIND_CALLBACK(on_rename);
    ANY_BIND_CALLBACK(on_forget);
    ANY_BIND_CALLBACK(on_withdraw);
}

static void any_rank_sidebar_init(AnyRankSidebar *self)
{
    self->shown = g_array_new(FALSE, FALSE, sizeof(guint));
    gtk_widget_init_template(GTK_WIDGET(self));
}
