/* A long list of plain-text rows, filled on demand. Signal: "selected" (row, or -1). */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE(AnyTextList, any_text_list, ANY, TEXT_LIST, AdwBin)

/* Sets the three texts of @row: before, main, and after. The list frees them; any may stay NULL. */
typedef void (*AnyTextListFunc)(gpointer owner, guint row, char *texts[3]);

/* Shows @count rows, with nothing selected. It stays scrolled where it is. */
void any_text_list_show(AnyTextList *self, guint count, AnyTextListFunc fill, gpointer owner);
