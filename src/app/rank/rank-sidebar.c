#include "app/rank/rank-sidebar.h"

#include "app/widgets/dialogs.h"
#include "app/widgets/text-list.h"
#include "app/widgets/widgets.h"
#include "base/text.h"

struct _AnyRankSidebar {
    GtkBox parent;
    GtkEditable *filter;
    GtkToggleButton *show_answers;
    GtkLabel *key;
    AnyTextList *rows;
    GtkWidget *item_buttons, *remove, *rename, *forget, *withdraw;

    void (*act)(gpointer owner, const AnyEvent *event);
    gpointer owner;
    AnyStandings *standings;
    GArray *shown;  /* of guint: which of the standings' rows, or answers, pass the filter */
    guint selected; /* the number of the selected item or answer */
    const char *selected_name;
    AnyEvent naming; /* what waits for the name dialog */
};

G_DEFINE_FINAL_TYPE(AnyRankSidebar, any_rank_sidebar, GTK_TYPE_BOX)

static guint pointed_signal;

static const AnyGivenAnswer *answer_at(const AnyRankSidebar *self, guint index)
{
    return &g_array_index(self->standings->answers, AnyGivenAnswer, index);
}

static void fill_standing(gpointer owner, guint row, char *texts[3])
{
    const AnyRankSidebar *self = owner;
    const AnyStanding *standing = &self->standings->rows[g_array_index(self->shown, guint, row)];
    texts[0] = g_strdup_printf("%u", standing->rank);
    texts[1] = g_strdup(standing->name);
    texts[2] = any_standing_range(standing);
}

static void fill_answer(gpointer owner, guint row, char *texts[3])
{
    const AnyRankSidebar *self = owner;
    const AnyGivenAnswer *answer = answer_at(self, g_array_index(self->shown, guint, row));
    g_autofree char *better = any_text_excerpt(answer->better);
    texts[0] = g_strdup_printf("%u", answer->number + 1);
    /* Each name is isolated, so that one written right to left does not turn the line around. */
    texts[1] = g_strdup_printf("\u2068%s\u2069  %s  \u2068%s\u2069", better,
                               answer->equal ? "=" : ">", answer->worse);
}

static gboolean matches(const char *name, const char *wanted)
{
    g_autofree char *folded = *wanted ? g_utf8_casefold(name, -1) : NULL;
    return !folded || strstr(folded, wanted);
}

static void on_selected(AnyRankSidebar *self, int row)
{
    const gboolean answers = gtk_toggle_button_get_active(self->show_answers);
    const guint index = row < 0 ? 0 : g_array_index(self->shown, guint, row);
    GtkWidget *buttons[] = {self->remove, self->rename, self->forget, self->withdraw};
    for (guint i = 0; i < G_N_ELEMENTS(buttons); i++)
        gtk_widget_set_sensitive(buttons[i], row >= 0);
    if (row >= 0) {
        self->selected =
            answers ? answer_at(self, index)->number : self->standings->rows[index].item;
        self->selected_name = answers ? NULL : self->standings->rows[index].name;
    }
    g_signal_emit(self, pointed_signal, 0,
                  row < 0 || answers ? -1 : self->standings->rows[index].node);
}

static void refresh(AnyRankSidebar *self)
{
    if (!self->standings)
        return;
    const gboolean answers = gtk_toggle_button_get_active(self->show_answers);
    g_autofree char *wanted = g_utf8_casefold(gtk_editable_get_text(self->filter), -1);
    g_array_set_size(self->shown, 0);
    for (guint i = 0; i < self->standings->n && !answers; i++)
        if (matches(self->standings->rows[i].name, wanted))
            g_array_append_val(self->shown, i);
    for (guint i = self->standings->answers->len; answers && i-- > 0;)
        if (matches(answer_at(self, i)->better, wanted) ||
            matches(answer_at(self, i)->worse, wanted))
            g_array_append_val(self->shown, i);
    any_text_list_show(self->rows, self->shown->len, answers ? fill_answer : fill_standing, self);
    on_selected(self, -1);
    gtk_label_set_text(self->key, answers ? _("Your answers, newest first")
                                  : self->standings->complete
                                      ? _("Best first")
                                      : _("Best first. On the right: the likely ranks"));
    gtk_widget_set_visible(self->item_buttons, !answers);
    gtk_widget_set_visible(self->withdraw, answers);
}

void any_rank_sidebar_show(AnyRankSidebar *self, const AnyStandings *standings)
{
    G_GNUC_UNUSED g_autoptr(AnyStandings) before = self->standings;
    self->standings = any_standings_ref(standings);
    refresh(self);
}

void any_rank_sidebar_connect(AnyRankSidebar *self,
                              void (*act)(gpointer owner, const AnyEvent *event), gpointer owner)
{
    self->act = act;
    self->owner = owner;
}

static void act_on_selected(AnyRankSidebar *self, AnyEventKind kind)
{
    self->act(self->owner, &(AnyEvent){kind, .first = self->selected});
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
    for (guint i = 0; i < self->standings->n; i++)
        if (g_str_equal(self->standings->rows[i].name, name) &&
            (self->naming.kind == ANY_EVENT_ADD ||
             self->standings->rows[i].item != self->naming.first))
            any_toast(self, "%s", _("Another item has that name; both are kept"));
    self->act(self->owner,
              &(AnyEvent){self->naming.kind, self->naming.first, .names = (char *[]){name, NULL}});
}

static void ask_name(AnyRankSidebar *self, AnyEventKind kind, const char *heading, const char *name)
{
    AdwMessageDialog *dialog = any_new_question(self, heading, NULL, _("_OK"));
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
    ANY_BIND(AnyRankSidebar, key);
    ANY_BIND(AnyRankSidebar, rows);
    ANY_BIND(AnyRankSidebar, item_buttons);
    ANY_BIND(AnyRankSidebar, remove);
    ANY_BIND(AnyRankSidebar, rename);
    ANY_BIND(AnyRankSidebar, forget);
    ANY_BIND(AnyRankSidebar, withdraw);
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
