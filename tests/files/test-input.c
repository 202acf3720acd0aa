/* Text in the encodings that people save it in. */
#include "files/input.h"
#include "support.h"

static void assert_decodes(const char *encoding, const char *saved, const char *expected)
{
    gsize size;
    g_autofree char *bytes = g_convert(saved, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_autofree char *text = any_text_decode(bytes, size, NULL, NULL);
    g_assert_cmpstr(text, ==, expected);
}

static void test_encodings(void)
{
    static const char *const unmarked[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "WINDOWS-1252"};
    static const char *const marked[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"};
    for (guint i = 0; i < G_N_ELEMENTS(unmarked); i++)
        assert_decodes(unmarked[i], "Crème\r\n4\r2\n", "Crème\n4\n2\n");
    for (guint i = 0; i < G_N_ELEMENTS(marked); i++)
        assert_decodes(marked[i], "\ufeffCrème\r\n4\r2\n", "Crème\n4\n2\n");
    g_autoptr(GError) error = NULL;
    g_assert_null(any_text_decode("PK\3\4\0\0\0\0\x81", 9, NULL, &error));
    g_assert_error(error, ANY_ERROR, ANY_ERROR_INPUT);
    g_clear_error(&error);
    g_assert_null(any_text_decode("é\nè\n\xff", 7, NULL, &error));
    assert_contains(error->message, "Line 3");
    g_clear_error(&error);
    g_assert_null(any_text_read("/dev/zero", ANY_MAX_FILE_BYTES, &error));
    assert_contains(error->message, "16 MiB");
}

/* Lists are short, which is the hard case for a guess. */
static void test_code_pages(void)
{
    static const struct {
        const char *encoding, *text;
    } lists[] = {
        {"CP1252", "Crème brûlée\nTarte Tatin\nÎle flottante\nÉclair"},
        {"CP1252", "Crème\n4\n2"},
        {"CP1252", "Käsespätzle\nBrötchen\nWeißwurst\nMüsli"},
        {"CP1252", "Jamón\nPiña colada\nAño nuevo\nCafé"},
        {"CP1252", "Pão de queijo\nAçaí\nFeijão\nLimões"},
        {"CP1252", "Smørrebrød\nÆbleskiver\nBlåbær"},
        {"CP1252", "Amélie\nHeat\nAlien\nLéon"},
        {"CP1252", "“Tea” – 4 €\nCoffee’s\nMilk"},
        {"CP1252", "Tiramisù\nCaffè\nBabà"},
        {"CP1252", "Þór\nGuðrún\nBjörk"},
        {"CP1251", "Борщ\nПельмени\nБлины"},
        {"CP1251", "Война и мир\nИдиот\nМастер и Маргарита\nОтцы и дети"},
        {"CP1251", "Name,Year\nБрат,1997\nСталкер,1979\nСолярис,1972"},
        {"CP1251", "Київ\nЛьвів\nОдеса\nХарків"},
        {"CP1251", "Зену Повелу"},
        {"GBK", "馄饨\n糍粑\n螺蛳粉\n炸酱面\n红烧肉"},
        {"KOI8-R", "Война и мир\nИдиот\nМастер и Маргарита\nОтцы и дети"},
        {"CP866", "Война и мир\nИдиот\nМастер и Маргарита\nОтцы и дети"},
        {"CP1250", "Żurek\nGołąbki\nPierogi z mięsem\nŁosoś\nŚledź"},
        {"CP1250", "Svíčková\nŘízek\nGuláš\nKnedlíky\nVepřové"},
        {"CP1250", "Gulyás\nTúrós csusza\nFőzelék\nSütőtök"},
        {"CP1254", "İskender\nŞiş kebap\nYoğurt\nÇiğ köfte\nFıstık"},
        {"CP1253", "Μουσακάς\nΣουβλάκι\nΤζατζίκι\nΣπανακόπιτα"},
        {"CP1255", "פלאפל\nחומוס\nשקשוקה\nסלט ירקות"},
        {"CP1256", "فلافل\nحمص\nشاورما\nكباب مشوي"},
        {"CP874", "ผัดไทย\nต้มยำกุ้ง\nแกงเขียวหวาน\nส้มตำ"},
        {"GBK", "北京烤鸭\n麻婆豆腐\n宫保鸡丁\n小笼包\n饺子"},
        {"GBK", "苹果\n香蕉\n橙子"},
        {"GBK", "红楼梦\n西游记\n三国演义\n水浒传"},
        {"BIG5", "北京烤鴨\n麻婆豆腐\n宮保雞丁\n小籠包\n餃子"},
        {"BIG5", "紅樓夢\n西遊記\n三國演義\n水滸傳"},
        {"CP932", "寿司\n天ぷら\nラーメン\nうどん\n焼き鳥"},
        {"CP932", "東京\n大阪\n京都"},
        {"CP932", "りんご\nみかん\nバナナ①"},
        {"EUC-JP", "寿司\n天ぷら\nラーメン\nうどん\n焼き鳥"},
        {"CP949", "김치찌개\n비빔밥\n불고기\n떡볶이\n냉면"},
        {"CP949", "사과\n바나나\n포도"},
        {"CP949", "서울\n부산\n대구\n똠양꿍"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(lists); i++) {
        gsize size;
        g_autofree char *bytes =
            g_convert(lists[i].text, -1, lists[i].encoding, "UTF-8", NULL, &size, NULL);
        AnyEncoding encoding = {0};
        g_autofree char *text = any_text_decode(bytes, size, &encoding, NULL);
        g_assert_cmpstr(text, ==, lists[i].text);
        g_assert_true(encoding.guessed && g_strv_contains(any_encoding_names, encoding.guessed));
    }
}

static void test_given_encoding(void)
{
    AnyEncoding encoding = {.given = "macintosh"};
    g_autofree char *text = any_text_decode("caf\x8e", 4, &encoding, NULL);
    g_assert_cmpstr(text, ==, "café");
    g_assert_null(encoding.guessed);
    g_autoptr(GError) error = NULL;
    g_assert_null(any_text_decode("a", 1, &(AnyEncoding){.given = "no-such"}, &error));
    g_assert_error(error, ANY_ERROR, ANY_ERROR_USAGE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/input/encodings", test_encodings);
    g_test_add_func("/input/code-pages", test_code_pages);
    g_test_add_func("/input/given-encoding", test_given_encoding);
    return g_test_run();
}
