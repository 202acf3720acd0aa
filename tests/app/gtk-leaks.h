/* What GLib and GTK leak by themselves. Their functions have no names on a stack, so a suppression
 * could only name a whole library, and would hide our leaks too. These functions tell LeakSanitizer
 * about single blocks instead. Without it, they do nothing. */
#pragma once

#include <glib.h>

/* GTK 4.8 loses an event now and then. Anysort never owns one. */
void ignore_leaked_events(void);

/* GTK's file dialog leaks, in its threads too. While @ignores holds, no new block is reported. */
void ignore_new_leaks(gboolean ignores);

gboolean are_leaks_checked(void);
