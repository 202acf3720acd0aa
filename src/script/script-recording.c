#include "script/script-recording.h"

AnyScriptRecording *any_script_recording_new(void)
{
    AnyScriptRecording *recording = g_new(AnyScriptRecording, 1);
    *recording = (AnyScriptRecording){
        .steps = g_array_new(FALSE, FALSE, sizeof(AnyRecordedStep)),
        .moves = g_array_new(FALSE, FALSE, sizeof(AnyRecordedMove)),
        .snapshots = g_array_new(FALSE, FALSE, sizeof(AnyLineSnapshot)),
        .lists = g_array_new(FALSE, FALSE, sizeof(AnyItem)),
        .texts = g_string_new_len("", 1),
    };
    return recording;
}

void any_script_recording_free(AnyScriptRecording *recording)
{
    g_array_unref(recording->steps);
    g_array_unref(recording->moves);
    g_array_unref(recording->snapshots);
    g_array_unref(recording->lists);
    g_string_free(recording->texts, TRUE);
    g_clear_error(&recording->error);
    g_clear_error(&recording->wrong_answer_error);
    g_free(recording);
}

void any_script_recording_add_step(AnyScriptRecording *recording, AnyPair question)
{
    const AnyRecordedStep step = {
        .question = question,
        .moves_end = recording->moves->len,
        .snapshots_end = recording->snapshots->len,
    };
    g_array_append_val(recording->steps, step);
}
