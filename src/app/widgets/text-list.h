/* A long list of plain-text rows. It asks for the texts of a row only when that comes on screen.
 *
 * Signal "selected" (row): that row is now selected, or none for -1.
 */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyTextList, any_text_list, ANY, TEXT_LIST, AdwBin)

/* The texts of a row. */
enum {
    ANY_ROW_PREFIX, /* dimmed, on the left: a number, for example */
    ANY_ROW_TITLE,
    ANY_ROW_SUFFIX, /* dimmed, on the right */
    ANY_ROW_TEXTS,  /* how many there are */
};

/* Sets the @texts of @row. The list frees them; any may stay NULL. */
typedef void (*AnyTextListFunc)(gpointer owner, guint row, char *texts[ANY_ROW_TEXTS]);

/* Shows @count rows, with nothing selected. It stays scrolled where it is. */
void any_text_list_show(AnyTextList *self, guint count, AnyTextListFunc fill, gpointer owner);
