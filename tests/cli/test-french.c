/* Under a French locale people read French, and programs read what they always did. */
#include "support.h"

#define FRENCH "{ export LOCPATH=$PWD LC_ALL=fr_FR.UTF-8; } 2>/dev/null; "

static void assert_same_output(const char *command)
{
    g_autofree char *plain = shell(0, "rm -rf out*; %s", command);
    g_autofree char *french = shell(0, FRENCH "rm -rf out*; %s", command);
    assert_contains(plain, ".");
    g_assert_cmpstr(french, ==, plain);
}

static void test_french(void)
{
    make_french_locale(".");
    expect(0, "15,3", FRENCH "anysort bench termination --sizes 8 --lists 3");
    expect(2, "Algorithme inconnu", FRENCH "anysort trace -a x -n 3");
    expect(0, "1 extension linéaire\n", FRENCH "anysort estimate --order 'a<b'");
    expect(0, "2 extensions linéaires\n", FRENCH "anysort estimate --order 'a,b'");
    expect(0, "trois tris fusion",
           FRENCH
           "anysort render --example figure-1 --output a.pdf && pdftotext a.pdf - | tr '\\n' ' '");
    expect(0, "même Δ",
           FRENCH "anysort render -n 5 --output a.pdf && pdftotext a.pdf - | tr '\\n' ' '");

    assert_same_output("anysort trace --list 1.5,0.25,3 --format json");
    assert_same_output("anysort trace -n 7 --format csv");
    assert_same_output("anysort estimate --order 'a<b, c<d<e' --format json");
    assert_same_output(
        "anysort bench profiles -n 20 --lists 5 --output out >/dev/null; cat out/*.json out/*.csv");
    assert_same_output("anysort render -n 9 --step 9 --output out.tikz; cat out.tikz");
    assert_same_output(
        "seq 9 | anysort rank - --seed 1 --budget 5 --timeout 9.5 --judge 'echo 1' --save out --format json; cat out");
    expect(
        0, "0\n",
        FRENCH
        "anysort render -n 9 --output a.svg; xmllint --noout a.svg; grep -cE '\\b(x|y|width|opacity)[=:]\"?[0-9]+,[0-9]' a.svg || true");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_in_folder("/french/outputs", test_french);
    return g_test_run();
}
