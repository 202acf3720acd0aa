/* uchardet is made for prose, and a list may have only a few words. So its answer is one candidate
 * among others. The sample is decoded with each, and the one with the fewest oddities is taken. An
 * oddity is a character that real text would hardly have in that place. */
#include "files/code-page.h"

#include <string.h>
#include <uchardet.h>

#define SAMPLE_BYTES 16384
#define MIN_UCHARDET_BYTES 2048
#define BYTES_PER_TOLERATED_ODDITY 100 /* real text has a few oddities too */
#define MAX_ACCENTS_IN_A_ROW 3
#define WESTERN "WINDOWS-1252"

#define FIRST_NON_ASCII 0x80
#define NO_BREAK_SPACE 0xa0
#define END_OF_LATIN_1 0x100
#define END_OF_LATIN_EXTENDED 0x250

/* uchardet's names, and the code pages that Windows really writes: supersets, or near enough. */
static const char *code_page_for(const char *detected)
{
    static const struct {
        const char *detected, *code_page;
    } pages[] = {
        {"WINDOWS-1250", "WINDOWS-1250"},
        {"ISO-8859-2", "ISO-8859-2"},
        {"WINDOWS-1251", "WINDOWS-1251"},
        {"MAC-CYRILLIC", "WINDOWS-1251"},
        {"KOI8-R", "KOI8-R"},
        {"IBM866", "CP866"},
        {"ISO-8859-5", "ISO-8859-5"},
        {"WINDOWS-1253", "WINDOWS-1253"},
        {"ISO-8859-7", "WINDOWS-1253"},
        {"ISO-8859-9", "WINDOWS-1254"},
        {"WINDOWS-1254", "WINDOWS-1254"},
        {"ISO-8859-3", "WINDOWS-1254"},
        {"WINDOWS-1255", "WINDOWS-1255"},
        {"ISO-8859-8", "WINDOWS-1255"},
        {"WINDOWS-1256", "WINDOWS-1256"},
        {"WINDOWS-1257", "WINDOWS-1257"},
        {"ISO-8859-13", "WINDOWS-1257"},
        {"TIS-620", "CP874"},
        {"ISO-8859-11", "CP874"},
        {"GB18030", "GB18030"},
        {"BIG5", "BIG5"},
        {"SHIFT_JIS", "CP932"},
        {"EUC-JP", "EUC-JP"},
        {"UHC", "CP949"},
        {"EUC-KR", "CP949"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(pages); i++)
        if (g_ascii_strcasecmp(detected, pages[i].detected) == 0)
            return pages[i].code_page;
    return WESTERN;
}

static const char *ask_uchardet(const GString *sample)
{
    uchardet_t detector = uchardet_new();
    /* It gives no answer for a short text, so the sample is repeated. */
    for (gsize fed = 0; fed < MIN_UCHARDET_BYTES; fed += sample->len)
        uchardet_handle_data(detector, sample->str, sample->len);
    uchardet_data_end(detector);
    const char *page = code_page_for(uchardet_get_charset(detector));
    uchardet_delete(detector);
    return page;
}

/* The first lines that are not ASCII. The sample of a text that has a line is never empty. */
static GString *take_sample(const char *bytes, gsize size)
{
    GString *sample = g_string_new(NULL);
    gsize start = 0;
    while (start < size && sample->len < SAMPLE_BYTES) {
        gboolean is_ascii = TRUE;
        gsize end = start;
        for (; end < size && bytes[end] != '\n' && bytes[end] != '\r'; end++)
            if ((guchar)bytes[end] >= FIRST_NON_ASCII)
                is_ascii = FALSE;
        if (!is_ascii)
            g_string_append_len(sample, bytes + start, (gssize)(end - start));
        if (!is_ascii || sample->len == 0)
            g_string_append_c(sample, '\n');
        start = end + 1;
    }
    return sample;
}

static gboolean is_latin(gunichar u)
{
    return g_unichar_isalpha(u) && g_unichar_get_script(u) == G_UNICODE_SCRIPT_LATIN;
}

/* Whether @u is a sign of the Latin-1 block, and not one of the @usual ones. */
static gboolean is_unusual_sign(gunichar u, const char *usual)
{
    return u > NO_BREAK_SPACE && u < END_OF_LATIN_1 && !g_utf8_strchr(usual, -1, u);
}

/* Whether @u could hardly follow @before in a word. */
static gboolean is_odd_pair(gunichar before, gunichar u)
{
    if (before < FIRST_NON_ASCII && u < FIRST_NON_ASCII)
        return FALSE;
    if (!g_unichar_isalpha(before))
        return g_unichar_isalpha(u) && is_unusual_sign(before, "«»¡¿°·´");
    if (!g_unichar_isalpha(u))
        return is_unusual_sign(u, "«»®°·´²");
    if (g_unichar_islower(before) && g_unichar_isupper(u))
        return TRUE;
    /* Only East Asian text mixes scripts without a space. */
    const gboolean is_east_asian = g_unichar_iswide(before) || g_unichar_iswide(u);
    return is_latin(before) != is_latin(u) && !is_east_asian;
}

static gboolean is_odd_character(gunichar u, gboolean is_korean)
{
    if (u >= FIRST_NON_ASCII && !g_unichar_isprint(u))
        return TRUE;
    if (g_unichar_type(u) == G_UNICODE_PRIVATE_USE)
        return TRUE;
    return is_korean && g_unichar_get_script(u) == G_UNICODE_SCRIPT_HAN;
}

/* Counts the Chinese characters outside the 3,755 common ones, which GB 2312 puts first. */
static guint count_rare_hanzi(const GString *sample)
{
    const guchar first_rare_lead = 0xd8, first_common_trail = 0xa1;
    guint count = 0;
    for (gsize i = 0; i + 1 < sample->len; i++) {
        const guchar lead = (guchar)sample->str[i], trail = (guchar)sample->str[i + 1];
        if (lead < FIRST_NON_ASCII)
            continue;
        if (lead >= first_rare_lead || trail < first_common_trail)
            count++;
        i++;
    }
    return count;
}

/* Returns G_MAXUINT if the sample is not valid in the code page @page. */
static guint count_oddities(const GString *sample, const char *page)
{
    g_autofree char *text =
        g_convert(sample->str, (gssize)sample->len, "UTF-8", page, NULL, NULL, NULL);
    if (!text)
        return G_MAXUINT;
    const gboolean is_korean = g_str_equal(page, "CP949");
    /* Real Chinese has some rare characters, so three of them make one oddity. */
    guint count = g_str_equal(page, "GB18030") ? count_rare_hanzi(sample) / 3 : 0;
    guint accents_in_a_row = 0;
    gunichar before = ' ';
    for (const char *c = text; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        if (u >= FIRST_NON_ASCII && u < END_OF_LATIN_EXTENDED && !g_unichar_isspace(u))
            accents_in_a_row++;
        else
            accents_in_a_row = 0;
        if (accents_in_a_row > MAX_ACCENTS_IN_A_ROW || is_odd_pair(before, u) ||
            is_odd_character(u, is_korean))
            count++;
        before = u;
    }
    return count;
}

/* Whether @alphabet has all the letters of @word that are not ASCII. */
static gboolean fits_alphabet(const char *word, const char *alphabet)
{
    for (const char *c = word; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_unichar_tolower(g_utf8_get_char(c));
        if (u >= FIRST_NON_ASCII && g_unichar_isalpha(u) && !g_utf8_strchr(alphabet, -1, u))
            return FALSE;
    }
    return TRUE;
}

static gboolean is_western_word(const char *word)
{
    static const char *const alphabets[] = {
        "àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúüñªº", "áàâãçéêíóôõúªº", "àèéìòóùíïüç", "åæøäöé", "µ"};
    for (guint i = 0; i < G_N_ELEMENTS(alphabets); i++)
        if (fits_alphabet(word, alphabets[i]))
            return TRUE;
    return FALSE;
}

/* Whether each word, read as Windows-1252, could be of one Western European language. */
static gboolean looks_western(const GString *sample)
{
    g_autofree char *text =
        g_convert(sample->str, (gssize)sample->len, "UTF-8", WESTERN, NULL, NULL, NULL);
    if (!text)
        return FALSE;
    g_auto(GStrv) words = g_strsplit_set(text, " \n\t,;", -1);
    for (char **word = words; *word; word++)
        if (!is_western_word(*word))
            return FALSE;
    return TRUE;
}

const char *any_guess_code_page(const char *bytes, gsize size)
{
    g_autoptr(GString) sample = take_sample(bytes, size);
    const guint tolerance = sample->len / BYTES_PER_TOLERATED_ODDITY;
    if (looks_western(sample) && count_oddities(sample, WESTERN) <= tolerance)
        return WESTERN;
    /* Korean comes before Chinese, as which it would pass; the reverse does not hold. */
    const char *candidates[] = {
        ask_uchardet(sample), WESTERN, "WINDOWS-1250", "WINDOWS-1251", "CP949", "GB18030", "CP932"};
    const char *best = NULL;
    guint least = G_MAXUINT;
    for (guint i = 0; i < G_N_ELEMENTS(candidates); i++) {
        /* A later candidate must be clearly better. */
        const guint oddities = count_oddities(sample, candidates[i]);
        if (oddities < least && (!best || least - oddities > tolerance)) {
            least = oddities;
            best = candidates[i];
        }
    }
    return best;
}
