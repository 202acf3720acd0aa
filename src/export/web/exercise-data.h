/* An exercise for a web page. Every try is graded here beforehand, in every state that a student
 * can reach, so that resources/web/player.js only looks up what happens. */
#pragma once

#include "course/tasks/exercise.h"
#include "export/web/picture-table.h"
#include "files/json-writer.h"

/* Writes the member "exercise" of an object. Its texts go into @table. */
void any_exercise_data_write(AnyJsonWriter *json, const AnyExercise *exercise,
                             AnyPictureTable *table);
