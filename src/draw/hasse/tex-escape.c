#include "draw/hasse/tex-escape.h"

#include <string.h>

/* From U+0391. */
static const char *const GREEK[] = {"A",
                                    "B",
                                    "\\Gamma",
                                    "\\Delta",
                                    "E",
                                    "Z",
                                    "H",
                                    "\\Theta",
                                    "I",
                                    "K",
                                    "\\Lambda",
                                    "M",
                                    "N",
                                    "\\Xi",
                                    "O",
                                    "\\Pi",
                                    "P",
                                    NULL,
                                    "\\Sigma",
                                    "T",
                                    "\\Upsilon",
                                    "\\Phi",
                                    "X",
                                    "\\Psi",
                                    "\\Omega",
                                    NULL,
                                    NULL,
                                    NULL,
                                    NULL,
                                    NULL,
                                    NULL,
                                    NULL,
                                    "\\alpha",
                                    "\\beta",
                                    "\\gamma",
                                    "\\delta",
                                    "\\varepsilon",
                                    "\\zeta",
                                    "\\eta",
                                    "\\theta",
                                    "\\iota",
                                    "\\kappa",
                                    "\\lambda",
                                    "\\mu",
                                    "\\nu",
                                    "\\xi",
                                    "o",
                                    "\\pi",
                                    "\\rho",
                                    "\\varsigma",
                                    "\\sigma",
                                    "\\tau",
                                    "\\upsilon",
                                    "\\varphi",
                                    "\\chi",
                                    "\\psi",
                                    "\\omega"};

/* What LaTeX sets by itself in its default font encoding, beyond ASCII. */
static const char KNOWN[] = "¡¢£¥§©ª®°±²³µ¶·¹º¼½¾¿×÷–—‘’“”…€™•"
                            "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
                            "ĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŸŹźŻżŽž";

static const char *command_for(gunichar u)
{
    static const struct {
        gunichar u;
        const char *command;
    } commands[] = {
        {0xa0, "~"},
        {0x202f, "\\,"},
        {0x2032, "$'$"},
        {0x2212, "$-$"},
        {0xab, "{\\fontencoding{T1}\\selectfont\\guillemotleft}"},
        {0xbb, "{\\fontencoding{T1}\\selectfont\\guillemotright}"},
        {'"', "{\\ttfamily\\char34}"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        if (commands[i].u == u)
            return commands[i].command;
    return NULL;
}

void any_tex_append(GString *tex, const char *plain)
{
    static const char *const names[128] = {
        ['\\'] = "\\textbackslash{}",
        ['~'] = "\\textasciitilde{}",
        ['^'] = "\\textasciicircum{}",
        ['<'] = "\\textless{}",
        ['>'] = "\\textgreater{}",
        ['|'] = "\\textbar{}",
        ['-'] = "-{}",
        ['`'] = "{`}",
    };
    for (const char *c = plain; *c; c = g_utf8_next_char(c)) {
        const gunichar u = g_utf8_get_char(c);
        if (u < 128 && names[u])
            g_string_append(tex, names[u]);
        else if (u < 128 && strchr("#$%&_{}", (int)u))
            g_string_append_printf(tex, "\\%c", (char)u);
        else if (command_for(u))
            g_string_append(tex, command_for(u));
        else if (u >= 0x391 && u <= 0x3c9 && GREEK[u - 0x391])
            g_string_append_printf(tex, "$%s$", GREEK[u - 0x391]);
        else
            g_string_append_unichar(tex, g_unichar_iscntrl(u) ? ' ' : u);
    }
}

gboolean any_tex_needs_unicode(const char *tex)
{
    for (; *tex; tex = g_utf8_next_char(tex))
        if ((guchar)*tex >= 0x80 && !g_utf8_strchr(KNOWN, -1, g_utf8_get_char(tex)))
            return TRUE;
    return FALSE;
}
