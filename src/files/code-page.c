/* uchardet is made for prose, and a list may have only a few words. So its answer is one candidate
 * among others, and the first that reads least oddly is taken. */
#include "files/code-page.h"

#include <string.h>
#include <uchardet.h>

#define SAMPLE_BYTES 16384
#define WESTERN "WINDOWS-1252"

/* uchardet's names, and the code pages that Windows really writes: supersets, or near enough. */
static const char *code_page_for(const char *detected)
{
    static const char *const pages[][2] = {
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
        if (g_ascii_strcasecmp(detected, pages[i][0]) == 0)
            return pages[i][1];
    return WESTERN;
}

static const char *ask_uchardet(const GString *sample)
{
    uchardet_t detector = uchardet_new();
    /* It says nothing of a short text. */
    for (gsize fed = 0; fed < SAMPLE_BYTES / 8; fed += sample->len)
        uchardet_handle_data(detector, sample->str, sample->len);
    uchardet_data_end(detector);
    const char *page = code_page_for(uchardet_get_charset(detector));
    uchardet_delete(detector);
    return page;
}

/* The first lines that are not ASCII. */
static GString *take_sample(const char *bytes, gsize size)
{
    GString *sample = g_string_new(NULL);
    for (gsize start = 0, end; start < size && sample->len < SAMPLE_BYTES; start = end + 1) {
        guchar bits = 0;
        for (end = start; end < size && bytes[end] != '\n' && bytes[end] != '\r'; end++)
            bits |= (guchar)bytes[end];
        if (bits >= 0x80)
            g_string_append_len(sample, bytes + start, (gssize)(end - start));
        if (bits >= 0x80 || sample->len == 0)
            g_string_append_c(sample, '\n');
    }
    return sample;
}

static gboolean is_latin(gunichar u)
{
    return g_unichar_isalpha(u) && g_unichar_get_script(u) == G_UNICODE_SCRIPT_LATIN;
}

/* Whether @u could hardly follow @before in a word. */
static gboolean is_odd_pair(gunichar before, gunichar u)
{
    const gboolean before_is_letter = g_unichar_isalpha(before), is_letter = g_unichar_isalpha(u);
    if (before < 0x80 && u < 0x80)
        return FALSE;
    if (before_is_letter && is_letter)
        return (g_unichar_islower(before) && g_unichar_isupper(u)) ||
               (is_latin(before) != is_latin(u) && !g_unichar_iswide(before) &&
                !g_unichar_iswide(u));
    /* A sign of the Latin-1 block that sticks to a letter. */
    const gunichar sign = before_is_letter ? u : is_letter ? before : 0;
    return sign > 0xa0 && sign < 0x100 &&
           !g_utf8_strchr(before_is_letter ? "«»®°·´²" : "«»¡¿°·´", -1, sign);
}

/* GB 2312 puts the 3,755 common characters first, before the lead byte 0xd8. */
static guint count_rare_hanzi(const GString *sample)
{
    guint count = 0;
    for (gsize i = 0; i + 1 < sample->len; i++)
        if ((guchar)sample->str[i] >= 0x80) {
            count += (guchar)sample->str[i] >= 0xd8 || (guchar)sample->str[i + 1] < 0xa1;
            i++;
        }
    return count;
}

/* How many marks of a wrong code page the sample shows; G_MAXUINT if it is not valid. */
static guint count_oddities(const GString *sample, const char *page)
{
    g_autofree char *text =
        g_convert(sample->str, (gssize)sample->len, "UTF-8", page, NULL, NULL, NULL);
    if (!text)
        return G_MAXUINT;
    const gboolean korean = g_str_equal(page, "CP949");
    guint count = g_str_equal(page, "GB18030") ? count_rare_hanzi(sample) / 3 : 0, accents = 0;
    gunichar before = ' ';
    for (const char *c = text; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        accents = u >= 0x80 && u < 0x250 && !g_unichar_isspace(u) ? accents + 1 : 0;
        count += accents > 3 || is_odd_pair(before, u) || (u >= 0x80 && !g_unichar_isprint(u)) ||
                 g_unichar_type(u) == G_UNICODE_PRIVATE_USE ||
                 (korean && g_unichar_get_script(u) == G_UNICODE_SCRIPT_HAN);
        before = u;
    }
    return count;
}

static gboolean fits_alphabet(const char *line, const char *alphabet)
{
    for (; *line; line = g_utf8_next_char(line)) {
        const gunichar u = g_unichar_tolower(g_utf8_get_char(line));
        if (u >= 0x80 && g_unichar_isalpha(u) && !g_utf8_strchr(alphabet, -1, u))
            return FALSE;
    }
    return TRUE;
}

/* Whether each word, read as Windows-1252, could be of one Western European language. */
static gboolean looks_western(const GString *sample)
{
    static const char *const alphabets[] = {
        "àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúüñªº", "áàâãçéêíóôõúªº", "àèéìòóùíïüç", "åæøäöé", "µ"};
    g_autofree char *text =
        g_convert(sample->str, (gssize)sample->len, "UTF-8", WESTERN, NULL, NULL, NULL);
    g_auto(GStrv) words = g_strsplit_set(text ? text : "", " \n\t,;", -1);
    gboolean fits = text != NULL;
    for (char **word = words; *word && fits; word++) {
        fits = FALSE;
        for (guint i = 0; i < G_N_ELEMENTS(alphabets); i++)
            fits |= fits_alphabet(*word, alphabets[i]);
    }
    return fits;
}

const char *any_guess_code_page(const char *bytes, gsize size)
{
    g_autoptr(GString) sample = take_sample(bytes, size);
    if (looks_western(sample) && count_oddities(sample, WESTERN) <= sample->len / 100)
        return WESTERN;
    /* Korean comes before Chinese, as which it would pass; the reverse does not hold. */
    const char *candidates[] = {
        ask_uchardet(sample), WESTERN, "WINDOWS-1250", "WINDOWS-1251", "CP949", "GB18030", "CP932"};
    const char *best = NULL;
    guint least = G_MAXUINT;
    for (guint i = 0; i < G_N_ELEMENTS(candidates); i++) {
        /* Real text has a few oddities too, so a later candidate must be clearly better. */
        const guint oddities = count_oddities(sample, candidates[i]), slack = sample->len / 100;
        if (oddities < least && (!best || least - oddities > slack)) {
            least = oddities;
            best = candidates[i];
        }
    }
    return best;
}
