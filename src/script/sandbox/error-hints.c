#include "script/sandbox/error-hints.h"

#include <string.h>

#define MAX_PHRASES 6

/* The first row that has one of its phrases in the message applies. */
static const struct {
    const char *phrases[MAX_PHRASES];
    const char *hint;
} LUA_ERRORS[] = {
    /* What earlier versions of Lua had, and what scripts do not get. */
    {{"(global 'unpack')"}, N_("In Lua 5.4, write table.unpack.")},
    {{"(field 'getn')", "(field 'maxn')", "(global 'len')", "(field 'length')", "(field 'size')",
      "(method 'len')"},
     N_("For the length of a list, write #list.")},
    {{"(field 'pow')"}, N_("In Lua 5.4, write x ^ y.")},
    {{"(field 'mod')"}, N_("In Lua 5.4, write math.fmod.")},
    {{"(field 'log10')", "(field 'log2')"}, N_("In Lua 5.4, write math.log(x, base).")},
    {{"(field 'gfind')", "(method 'gfind')"}, N_("In Lua 5.4, write string.gmatch.")},
    {{"(field 'foreach')", "(field 'foreachi')"},
     N_("In Lua 5.4, write: for i, item in ipairs(list) do … end")},
    {{"(global 'bit')", "(global 'bit32')"},
     N_("In Lua 5.4, write the operators &, |, ~, << and >>.")},
    {{"(global 'module')", "(global 'setfenv')", "(global 'getfenv')", "(global 'loadstring')"},
     N_("Lua 5.4 no longer has this function: remove the call.")},
    {{"(field 'pack')", "(field 'unpack')", "(field 'packsize')", "(field 'dump')",
      "(method 'pack')", "(method 'unpack')"},
     N_("Scripts do not get string.pack, string.unpack, string.packsize or string.dump.")},

    /* The arguments of sort(). */
    {{"(global 'less')", "nil value (local 'less')", "nil value (upvalue 'less')"},
     N_("less is the second argument of sort(list, less): pass it on to each function that compares.")},
    {{"a function value", "compare function with", "with function", "got function"},
     N_("A function stands where a value is needed. sort() is called as sort(list, less), with no bounds: the length is #list.")},
    {{"compare boolean with", "with boolean", "on a boolean value"},
     N_("less(x, y) returns true or false, not a number.")},
    {{"index a number value"},
     N_("An item is a plain number, with no fields. Compare two items with less(x, y).")},

    /* Habits from other languages. */
    {{"(method 'insert')", "(method 'append')", "(field 'append')", "(method 'push')",
      "(method 'remove')", "(method 'sort')"},
     N_("A list has no methods: write table.insert(list, item), table.remove(list) or table.sort(list, less).")},
    {{"(global 'range')"}, N_("To count, write: for i = 1, #list do … end")},
    {{"has no integer representation"}, N_("To divide whole numbers, write // rather than /.")},
    {{"near '!'"}, N_("In Lua, write ~= for “is not equal”, and “not” for a negation.")},
    {{"near '+'", "syntax error near '-'"}, N_("Lua has no += or ++: write i = i + 1.")},
    {{"near '//'", "near '/'"}, N_("In Lua, a comment starts with --.")},
    {{"near '&'", "near '|'"}, N_("In Lua, write “and” and “or”.")},
    {{"'then' expected near '='", "'do' expected near '='"}, N_("To test equality, write ==.")},
    {{"'end' expected"},
     N_("Each function, loop and “if” needs its “end”, and “elseif” is one word.")},

    {{"C stack overflow"},
     N_("Lua allows under 200 levels of coroutines or pcall inside each other: use plain calls.")},
    {{"stack overflow"},
     N_("A function calls itself without end: check where it stops, and that each call gets a smaller part.")},
    {{"nil value (global '"},
     N_("This name has no value here: check its spelling, and that a local is declared above its first use.")},
    {{"compare nil with", "with nil", "nil value (field '?')", "position out of bounds",
      "invalid value (nil) at index"},
     N_("Check the indices: a list goes from 1 to #list.")},
};

const char *any_hint_for_lua_error(const char *message)
{
    for (guint row = 0; row < G_N_ELEMENTS(LUA_ERRORS); row++)
        for (guint i = 0; i < MAX_PHRASES && LUA_ERRORS[row].phrases[i]; i++)
            if (strstr(message, LUA_ERRORS[row].phrases[i]))
                return LUA_ERRORS[row].hint;
    return NULL;
}

/* The first row whose pattern matches a line applies. */
static const struct {
    const char *pattern;
    const char *hint;
} DEFINITIONS[] = {
    {"^\\h*local\\h+(function\\h+)?(sort|choose|score)\\h*([(=]|$)",
     N_("Remove the word “local” from this line.")},
    {"^\\h*(function\\h+\\w+[.:](sort|choose|score)\\b|(\\w+\\.)?(sort|choose|score)\\h*=\\h*function)",
     N_("Define the function outside any table, as in: function sort(list, less)")},
    {"^\\h*(local\\h+|return\\h+)?function\\b",
     N_("Name your main function sort, as in: function sort(list, less)")},
};

/* The first line of @text that @pattern matches, or 0. */
static int find_line(const char *text, const char *pattern)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    if (!g_regex_match(regex, text, 0, &match))
        return 0;
    g_match_info_fetch_pos(match, 0, &start, NULL);
    int line = 1;
    for (int i = 0; i < start; i++)
        if (text[i] == '\n')
            line++;
    return line;
}

const char *any_hint_for_missing_function(const char *text, int *line)
{
    for (guint row = 0; row < G_N_ELEMENTS(DEFINITIONS); row++) {
        *line = find_line(text, DEFINITIONS[row].pattern);
        if (*line > 0)
            return DEFINITIONS[row].hint;
    }
    return N_("Put your code between “function sort(list, less)” and “end”.");
}
