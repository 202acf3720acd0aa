/* Numbers as text, against printf. */
#include "base/random.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

static void test_numbers(void)
{
    AnyRandom random = any_random_stream(1, 0, 0);
    for (guint i = 0; i < 100000; i++) {
        const int decimals = (int)any_random_below(&random, 8);
        const double raw =
            (any_random_unit(&random) - 0.1) * pow(10, any_random_below(&random, 22) - 8.0);
        double value = raw;
        if (i % 3 == 1)
            value = round(raw * 1e6) / 1e6;
        /* Sixteenths fall on the very halves at which rounding turns. */
        if (i % 3 == 2)
            value = round(raw * 16) / 16;
        g_autofree char *expected = g_strdup_printf("%#.*f", decimals, value);
        gsize length = strlen(expected);
        while (expected[length - 1] == '0')
            length--;
        if (expected[length - 1] == '.')
            length--;
        expected[length] = '\0';
        g_autoptr(GString) text = g_string_new(NULL);
        any_append_number(text, value, decimals);
        g_assert_cmpstr(text->str, ==, expected);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text/numbers", test_numbers);
    return g_test_run();
}
