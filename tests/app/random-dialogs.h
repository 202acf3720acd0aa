/* Answers the window's dialogs by seeded choices. */
#pragma once

#include "base/random.h"

/* Puts files of each kind, and a folder of pictures, in the present folder. */
void make_files_to_choose(void);

/* Accepts or cancels every open dialog and request for a file, and those that follow from them. */
void answer_dialogs(AnyRandom *dice);
