/* The Rank page. */
#include "app/rank/rank-page.h"
#include "app/rank/thumbnail.h"
#include "driver.h"
#include "files/lists/import.h"

#include <glib/gstdio.h>

static AnyRankPage *page(void)
{
    return ANY_RANK_PAGE(any_window_page(window, "rank"));
}

static const AnyStandings *standings(void)
{
    return any_rank_page_standings(page());
}

static void start_ranking(const char *summary)
{
    WAIT_FOR(g_str_has_prefix(text_of("summary"), summary) &&
             gtk_widget_get_sensitive(find("start")));
    click("start");
    WAIT_FOR(standings());
    settle();
}

/* Earlier letters are better. */
static void answer(gboolean by_click)
{
    const guint before = standings()->answers->len;
    const gboolean left = strcmp(standings()->left->name, standings()->right->name) < 0;
    if (by_click)
        click(left ? "left" : "right");
    else
        press(left ? "Left" : "Right");
    WAIT_FOR(standings()->answers->len == before + 1);
}

static void select_row(guint row)
{
    settle();
    click_at(find("standings"), (AnyXY){100, 14 + 28.0 * row});
}

static void test_whole_ranking(void)
{
    press("alt+6");
    click("items");
    type_text("d\rb & <i>\rc\ra\r");
    start_ranking("4 items");
    press("ctrl+z");
    WAIT_FOR(strstr(problem(), "nothing to undo"));
    answer(TRUE);
    press("ctrl+z");
    WAIT_FOR(standings()->answers->len == 0);
    press("ctrl+y");
    WAIT_FOR(standings()->answers->len == 1);
    while (standings()->left)
        answer(FALSE);
    g_assert_cmpfloat(gtk_progress_bar_get_fraction(find("progress")), ==, 1);
    g_assert_true(shows_text("b & <i>"));
    any_rank_page_export(page(), "out.csv");
    WAIT_FOR(shows_text("Saved “out.csv”"));
    expect(0, "1,\"a\",1,1\n2,\"b & <i>\",2,2\n3,\"c\",3,3\n4,\"d\",4,4\n", "cat out.csv");

    /* A filtered row keeps its rank. */
    click_at(find("filter"), (AnyXY){80, 16});
    type_text("d");
    WAIT_FOR(!shows_text("b & <i>"));
    GtkWidget *row = find("standings");
    while (!GTK_IS_LABEL(row))
        row = gtk_widget_get_first_child(row);
    g_assert_cmpstr(gtk_label_get_text(GTK_LABEL(row)), ==, "4");

    click("leave");
    WAIT_FOR(find("recent"));
    settle();
    click_at(find("recent"), (AnyXY){60, 14});
    WAIT_FOR(standings());
    g_assert_true(standings()->complete);
    g_assert_cmpfloat(gtk_progress_bar_get_fraction(find("progress")), ==, 1);
}

/* A ranking of facts is told something false, then mends it. */
static void test_double_check(void)
{
    press("alt+6");
    click("items");
    type_text("a\rb\rc\rd\r");
    g_assert_true(gtk_check_button_get_active(find("may_err")));
    click("facts");
    start_ranking("4 items");
    press(strcmp(standings()->left->name, standings()->right->name) < 0 ? "Right" : "Left");
    WAIT_FOR(standings()->answers->len == 1);
    while (standings()->left)
        answer(FALSE);
    g_assert_true(standings()->is_trusting);
    click("check");
    WAIT_FOR(standings()->left);
    while (standings()->left)
        answer(FALSE);
    for (guint i = 0; i < 4; i++)
        g_assert_cmpint(standings()->rows[i].name[0], ==, 'a' + i);

    click("show-answers");
    WAIT_FOR(shows_text("doubted"));
    select_row(0);
    click("ask-again");
    WAIT_FOR(standings()->left);
    g_assert_true(any_pair_has(&g_array_index(standings()->doubted, AnyGivenAnswer, 0).items,
                               standings()->left->item));
    click("show-answers");
    select_row(0);
    click("compare-with");
    select_row(3);
    WAIT_FOR(ABS(standings()->left->name[0] - standings()->right->name[0]) == 3);
    click("wishes");
    WAIT_FOR(find("tiers"));
    gtk_spin_button_set_value(find("tiers"), 2);
    WAIT_FOR(shows_text("★☆  c"));
    press("Escape");
}

/* It is begun in the terminal, edited in the window, and read back in the terminal. */
static void test_edits(void)
{
    g_free(shell(
        0,
        "printf 'a\\nb\\nc\\nd\\ne' > l.txt; echo 1 1 | anysort rank l.txt --seed 1 --save s.ranking"));
    open_path("s.ranking");
    WAIT_FOR(standings() && standings()->answers->len == 2);
    expect(1, "open in another", "anysort rank s.ranking");

    const AnyItem on_screen = standings()->left->item;
    select_row(standings()->left - standings()->rows);
    click("remove");
    WAIT_FOR(standings()->n == 4);
    g_assert_true(standings()->left->item != on_screen && standings()->right->item != on_screen);

    click("add");
    WAIT_FOR(find("item-name"));
    gtk_editable_set_text(find("item-name"), "<b>new");
    adw_message_dialog_response(ADW_MESSAGE_DIALOG(gtk_widget_get_root(find("item-name"))),
                                "accept");
    gtk_window_destroy(GTK_WINDOW(gtk_widget_get_root(find("item-name"))));
    WAIT_FOR(standings()->n == 5);
    click("equal");
    WAIT_FOR(standings()->answers->len == 3);
    click("show-answers");
    select_row(0);
    click("withdraw");
    WAIT_FOR(standings()->answers->len == 2);

    while (standings()->left)
        click("skip");
    assert_contains(text_of("heading"), "skipped");
    click("unskip");
    WAIT_FOR(standings()->left);
    press("Left");
    close_window();
    WAIT_FOR(!g_main_context_pending(NULL));
    expect(0, "<b>new", "anysort rank s.ranking --budget 0");
}

static void test_table(void)
{
    write_file("t.csv", "Dish,Chef\nFlan,Me\nTart,You\nflan,Them\n");
    open_path("t.csv");
    WAIT_FOR(g_str_has_prefix(text_of("summary"), "Which column"));
    g_assert_false(gtk_widget_get_sensitive(find("start")));
    choose("column", 1);
    WAIT_FOR(strstr(text_of("notes"), "“flan” is a duplicate"));
    start_ranking("t.csv: 3 items");
}

static gboolean has_picture(GtkWidget *card)
{
    GtkWidget *frame = gtk_widget_get_first_child(gtk_widget_get_first_child(card));
    return gtk_picture_get_paintable(GTK_PICTURE(gtk_widget_get_first_child(frame))) != NULL;
}

static void test_pictures(void)
{
    g_free(shell(0, "mkdir p; echo broken > p/bad.jpg; anysort render -n 3 --output p/good.png"));
    open_path("p");
    start_ranking("p: 2 items");
    WAIT_FOR(shows_text("“bad.jpg” cannot be read"));
    WAIT_FOR(has_picture(find("left")) || has_picture(find("right")));
}

static void test_long_name(void)
{
    g_autofree char *name = g_strnfill(5000, 'W');
    g_autofree char *list = g_strconcat(name, "\nشاي\n", NULL);
    write_file("l.txt", list);
    open_path("l.txt");
    start_ranking("l.txt: 2 items");
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    g_assert_true(gdk_surface_get_width(surface) == 1024 && gdk_surface_get_height(surface) == 640);
}

/* Measuring a name that could wrap after each letter must raise no warning. */
static void test_short_words(void)
{
    write_file("l.txt", "Film 2\nFilm 4\n");
    open_path("l.txt");
    start_ranking("l.txt: 2 items");
    answer(FALSE);
    g_assert_true(standings()->complete);
}

static void test_keys(void)
{
    g_free(shell(0, "seq 30 > l.txt"));
    open_path("l.txt");
    start_ranking("l.txt: 30 items");
    graphene_rect_t right;
    g_assert_true(gtk_widget_compute_bounds(find("right"), find("left"), &right));
    g_assert_cmpfloat(right.origin.x, >, 0);
    hold("Left");
    WAIT_FOR(standings()->answers->len > 0);
    g_assert_cmpuint(standings()->answers->len, ==, 1);
    /* 37 and 52 are the keys Ctrl and Z of a US keyboard. */
    g_free(shell(0, "setxkbmap -display %s ru", g_getenv("DISPLAY")));
    settle();
    press("37+52");
    g_free(shell(0, "setxkbmap -display %s us", g_getenv("DISPLAY")));
    WAIT_FOR(standings()->answers->len == 0);
}

static void test_guesses(void)
{
    write_file("t.csv",
               "Date,Name\n2024-01-01,Soups\n\nName,Year\nБорщ со сметаной,1999\nПельмени,2001\n");
    g_free(shell(0, "iconv -f utf8 -t cp1251 t.csv > old.csv"));
    open_path("old.csv");
    WAIT_FOR(shows_text("Пельмени"));
    assert_contains(text_of("summary"), "2 items, about 1 question");
    g_assert_false(g_str_has_suffix(text_of("summary"), "s"));
    assert_contains(text_of("notes"), "WINDOWS-1251");
    choose("table", 0);
    WAIT_FOR(shows_text("Soups") && strstr(text_of("summary"), "1 item,"));
    choose("table", 1);
    WAIT_FOR(shows_text("Пельмени"));
    choose("encoding", 3);
    WAIT_FOR(shows_text("Ïåëüìåíè"));
    start_ranking("old.csv: 2 items");
    g_assert_true(shows_text("Year: 1999") && shows_text("Year: 2001"));
    any_rank_page_export(page(), "./old.csv");
    WAIT_FOR(shows_text("would overwrite an input"));
    press("Return");

    open_path(sample("lists/film-history.json"));
    WAIT_FOR(strstr(text_of("summary"), "3 items"));
}

static void assert_red(const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GdkTexture) texture = any_thumbnail_load(path, 100, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpint(gdk_texture_get_width(texture), <=, 100);
    guint32 pixels[100 * 100];
    gdk_texture_download(texture, (guchar *)pixels, 400);
    g_assert_true((pixels[101] >> 16 & 255) > 200 && (pixels[101] >> 8 & 255) < 60);
}

static void test_kinds_of_pictures(void)
{
    g_autoptr(AnyImport) import = any_import_path(sample("pictures"), (AnyImportChoices){0}, NULL);
    g_assert_cmpuint(import->pictures->len, ==, 4);
    any_thumbnail_note_missing_loaders((char **)import->pictures->pdata, import->notes);
    g_assert_cmpuint(import->notes->len, ==, 0);
    for (guint i = 0; i < import->pictures->len; i++)
        assert_red(import->pictures->pdata[i]);
    /* Past the limit on whole pictures, so only the row by row path can show it. */
    g_free(shell(
        0, "ffmpeg -v error -f lavfi -i color=red:9000x8000 -frames 1 -pix_fmt rgb24 huge.png"));
    assert_red("huge.png");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    /* As in a Hebrew locale. */
    gtk_init();
    gtk_widget_set_default_direction(GTK_TEXT_DIR_RTL);
    add_window_test("/rank/keys", test_keys);
    add_window_test("/rank/guesses", test_guesses);
    add_in_folder("/rank/kinds-of-pictures", test_kinds_of_pictures);
    add_window_test("/rank/whole-ranking", test_whole_ranking);
    add_window_test("/rank/double-check", test_double_check);
    add_window_test("/rank/edits", test_edits);
    add_window_test("/rank/table", test_table);
    add_window_test("/rank/pictures", test_pictures);
    add_window_test("/rank/long-name", test_long_name);
    add_window_test("/rank/short-words", test_short_words);
    return run_window_tests();
}
