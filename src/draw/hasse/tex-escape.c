#include "draw/hasse/tex-escape.h"

typedef struct {
    gunichar character;
    const char *tex;
} Replacement;

/* clang-format off */
static const Replacement REPLACEMENTS[] = {
    {'#', "\\#"}, {'$', "\\$"}, {'%', "\\%"}, {'&', "\\&"}, {'_', "\\_"}, {'{', "\\{"}, {'}', "\\}"},
    {'\\', "\\textbackslash{}"},
    {'~', "\\textasciitilde{}"},
    {'^', "\\textasciicircum{}"},
    {'<', "\\textless{}"},
    {'>', "\\textgreater{}"},
    {'|', "\\textbar{}"},
    {'"', "{\\ttfamily\\char34}"},
    /* The braces keep these two out of ligatures. */
    {'-', "-{}"},
    {'`', "{`}"},

    {0x00a0, "~"},    /* no-break space */
    {0x202f, "\\,"},  /* narrow no-break space */
    {U'′', "$'$"},
    {U'−', "$-$"},
    {U'«', "{\\fontencoding{T1}\\selectfont\\guillemotleft}"},
    {U'»', "{\\fontencoding{T1}\\selectfont\\guillemotright}"},

    {U'Α', "$A$"},            {U'Β', "$B$"},            {U'Γ', "$\\Gamma$"},
    {U'Δ', "$\\Delta$"},      {U'Ε', "$E$"},            {U'Ζ', "$Z$"},
    {U'Η', "$H$"},            {U'Θ', "$\\Theta$"},      {U'Ι', "$I$"},
    {U'Κ', "$K$"},            {U'Λ', "$\\Lambda$"},     {U'Μ', "$M$"},
    {U'Ν', "$N$"},            {U'Ξ', "$\\Xi$"},         {U'Ο', "$O$"},
    {U'Π', "$\\Pi$"},         {U'Ρ', "$P$"},            {U'Σ', "$\\Sigma$"},
    {U'Τ', "$T$"},            {U'Υ', "$\\Upsilon$"},    {U'Φ', "$\\Phi$"},
    {U'Χ', "$X$"},            {U'Ψ', "$\\Psi$"},        {U'Ω', "$\\Omega$"},
    {U'α', "$\\alpha$"},      {U'β', "$\\beta$"},       {U'γ', "$\\gamma$"},
    {U'δ', "$\\delta$"},      {U'ε', "$\\varepsilon$"}, {U'ζ', "$\\zeta$"},
    {U'η', "$\\eta$"},        {U'θ', "$\\theta$"},      {U'ι', "$\\iota$"},
    {U'κ', "$\\kappa$"},      {U'λ', "$\\lambda$"},     {U'μ', "$\\mu$"},
    {U'ν', "$\\nu$"},         {U'ξ', "$\\xi$"},         {U'ο', "$o$"},
    {U'π', "$\\pi$"},         {U'ρ', "$\\rho$"},        {U'ς', "$\\varsigma$"},
    {U'σ', "$\\sigma$"},      {U'τ', "$\\tau$"},        {U'υ', "$\\upsilon$"},
    {U'φ', "$\\varphi$"},     {U'χ', "$\\chi$"},        {U'ψ', "$\\psi$"},
    {U'ω', "$\\omega$"},
};
/* clang-format on */

/* What LaTeX sets by itself in its default font encoding, beyond ASCII. */
static const char PDFLATEX_CHARACTERS[] =
    "¡¢£¥§©ª®°±²³µ¶·¹º¼½¾¿×÷–—‘’“”…€™•"
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
    "ĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŸŹźŻżŽž";

/* NULL if @character needs none. */
static const char *replacement_for(gunichar character)
{
    for (guint i = 0; i < G_N_ELEMENTS(REPLACEMENTS); i++)
        if (REPLACEMENTS[i].character == character)
            return REPLACEMENTS[i].tex;
    return NULL;
}

void any_tex_append(GString *tex, const char *plain)
{
    for (const char *c = plain; *c; c = g_utf8_next_char(c)) {
        const gunichar character = g_utf8_get_char(c);
        const char *replacement = replacement_for(character);
        if (replacement)
            g_string_append(tex, replacement);
        else if (g_unichar_iscntrl(character))
            g_string_append_c(tex, ' ');
        else
            g_string_append_unichar(tex, character);
    }
}

gboolean any_tex_needs_unicode(const char *tex)
{
    for (const char *c = tex; *c; c = g_utf8_next_char(c)) {
        const gboolean is_ascii = (guchar)*c < 0x80;
        if (!is_ascii && !g_utf8_strchr(PDFLATEX_CHARACTERS, -1, g_utf8_get_char(c)))
            return TRUE;
    }
    return FALSE;
}
