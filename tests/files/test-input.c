/* Text in the encodings that people save it in. */
#include "files/input.h"
#include "support.h"

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                            "WINDOWS-1252"};
    for (guint i = 0; i < G_N_ELEMENTS(encodings); i++)
        for (guint marked = i == 3; marked <= (i < 4); marked++) {
            gsize size;
            g_autofree char *bytes = g_convert(marked ? "\ufeffCrème\r\n4\r2\n" : "Crème\r\n4\r2\n",
                                               -1, encodings[i], "UTF-8", NULL, &size, NULL);
            g_autofree char *text = any_text_decode(bytes, size, NULL);
            g_assert_cmpstr(text, ==, "Crème\n4\n2\n");
        }
    g_autoptr(GError) error = NULL;
    g_assert_null(any_text_decode("PK\3\4\0\0\0\0\x81", 9, &error));
    g_assert_error(error, ANY_ERROR, ANY_ERROR_INPUT);
    g_clear_error(&error);
    g_assert_null(any_text_decode("é\nè\n\xff", 7, &error));
    assert_contains(error->message, "Line 3");
    g_clear_error(&error);
    g_assert_null(any_text_read("/dev/zero", ANY_MAX_FILE_BYTES, &error));
    assert_contains(error->message, "16 MiB");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/input/encodings", test_encodings);
    return g_test_run();
}
