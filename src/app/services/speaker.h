/* Plays comparisons on the audio device. The program has one, and it starts switched off. */
#pragma once

#include "view-model/runs.h"

#include <gio/gio.h>

/* Adds the on/off action "sound", once. If there is no device, it switches itself off again. */
void any_speaker_add_action(GActionMap *application);

/* Borrowed. Its one item is that action, and says when there is no device. */
GMenuModel *any_speaker_menu(void);

/* Plays comparison @k, from 1, if sound is on. It never waits. */
void any_speaker_play(const AnyRuns *runs, guint k);
