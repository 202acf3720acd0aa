#include "export/web/exercise-data.h"

typedef struct {
    AnyJsonWriter *json;
    const AnyExercise *exercise;
    AnyPictureTable *table;
    GArray *states; /* of AnyExerciseProgress: those that were reached so far */
} Writer;

/* A state that is new is added. */
static guint index_of_state(GArray *states, const AnyExerciseProgress *progress)
{
    for (guint i = 0; i < states->len; i++)
        if (any_exercise_progress_equal(&g_array_index(states, AnyExerciseProgress, i), progress))
            return i;
    g_array_append_vals(states, progress, 1);
    return states->len - 1;
}

static void write_outcome(const Writer *self, guint state, AnyPair guess)
{
    AnyExerciseProgress progress = g_array_index(self->states, AnyExerciseProgress, state);
    gboolean is_right;
    g_autofree char *feedback = any_exercise_try(self->exercise, &progress, guess, &is_right);
    g_autofree char *key = g_strdup_printf("%u-%u", guess.first, guess.second);
    any_json_begin_object(self->json, key);
    any_json_write_boolean(self->json, "isRight", is_right);
    any_json_write_integer(self->json, "feedback",
                           any_picture_table_add_text(self->table, feedback));
    any_json_write_integer(self->json, "nextState", index_of_state(self->states, &progress));
    any_json_end_object(self->json);
}

/* A state maps each try, with the lesser item first, to its outcome. */
static void write_state(const Writer *self, guint state)
{
    any_json_begin_object(self->json, NULL);
    for (guint y = 0; y < self->exercise->n; y++) {
        if (!self->exercise->task->takes_pair) {
            write_outcome(self, state, (AnyPair){y, y});
            continue;
        }
        for (guint x = 0; x < y; x++)
            write_outcome(self, state, (AnyPair){x, y});
    }
    any_json_end_object(self->json);
}

void any_exercise_data_write(AnyJsonWriter *json, const AnyExercise *exercise,
                             AnyPictureTable *table)
{
    g_autoptr(GArray) states = g_array_new(FALSE, FALSE, sizeof(AnyExerciseProgress));
    const Writer self = {.json = json, .exercise = exercise, .table = table, .states = states};
    const AnyExerciseProgress start = {0};
    any_json_begin_object(json, "exercise");
    any_json_write_integer(json, "prompt", any_picture_table_add_text(table, exercise->prompt));
    any_json_write_boolean(json, "takesPair", exercise->task->takes_pair);
    any_json_write_integer(json, "firstState", index_of_state(states, &start));
    any_json_begin_array(json, "states");
    /* Writing a state adds those that it leads to. */
    for (guint state = 0; state < states->len; state++)
        write_state(&self, state);
    any_json_end_array(json);
    any_json_end_object(json);
}
