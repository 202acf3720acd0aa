#include "judge-program/judge-pool.h"

#include <pthread.h>
#include <stdatomic.h>

#define FIRST_PAUSE_MILLISECONDS 50
#define LONGEST_PAUSE_MILLISECONDS 5000

typedef struct Question {
    AnyJudgePool *pool;
    char *first, *second;
    AnyJudgeReply reply;
    pthread_t thread;
    gboolean has_thread;
    struct Question *next_finished;
} Question;

struct AnyJudgePool {
    const AnyJudgeOptions *options;
    GArray *pending; /* of AnyPair */
    AnyStop stop;
    atomic_bool is_cancelled;

    /* Not a GAsyncQueue, inside which ThreadSanitizer cannot see. */
    pthread_mutex_t lock;
    pthread_cond_t has_finished;
    Question *finished; /* the earliest first */
};

static gboolean must_stop(gpointer data)
{
    const AnyJudgePool *pool = data;
    return pool->is_cancelled || any_stopped(pool->options->stop, NULL);
}

/* GLib sets up errors and their domains at first use, under locks that ThreadSanitizer cannot see.
 * This does so before there are threads. */
static void prepare_errors(void)
{
    g_error_free(g_error_new_literal(ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_NO_VERDICT, ""));
    g_error_free(g_error_new_literal(ANY_ERROR, ANY_ERROR_CANCELLED, ""));
}

AnyJudgePool *any_judge_pool_new(const AnyJudgeOptions *options)
{
    prepare_errors();
    AnyJudgePool *pool = g_new0(AnyJudgePool, 1);
    pool->options = options;
    pool->pending = g_array_new(FALSE, FALSE, sizeof(AnyPair));
    pool->stop = (AnyStop){.requested = must_stop, .data = pool};
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->has_finished, NULL);
    return pool;
}

void any_judge_pool_free(AnyJudgePool *pool)
{
    g_assert(pool->pending->len == 0);
    pthread_cond_destroy(&pool->has_finished);
    pthread_mutex_destroy(&pool->lock);
    g_array_unref(pool->pending);
    g_free(pool);
}

static gboolean pause_for(guint milliseconds, const AnyStop *stop, GError **error)
{
    for (guint waited = 0; waited < milliseconds; waited += FIRST_PAUSE_MILLISECONDS) {
        if (any_stopped(stop, error))
            return FALSE;
        g_usleep(FIRST_PAUSE_MILLISECONDS * G_TIME_SPAN_MILLISECOND);
    }
    return TRUE;
}

static gboolean ask_with_retries(Question *question, const char *first, const char *second,
                                 AnyVerdict *verdict)
{
    const AnyJudgeOptions *options = question->pool->options;
    const AnyStop *stop = &question->pool->stop;
    GError **error = &question->reply.error;
    guint pause = FIRST_PAUSE_MILLISECONDS;
    for (guint retries = 0;; retries++) {
        question->reply.calls++;
        if (any_judge_ask(options->command, first, second, options->timeout, stop, verdict, error))
            return TRUE;
        if (retries == options->retries ||
            g_error_matches(*error, ANY_JUDGE_ERROR, ANY_JUDGE_ERROR_TERMINAL))
            return FALSE;
        g_clear_error(error);
        if (!pause_for(pause, stop, error))
            return FALSE;
        pause = MIN(2 * pause, LONGEST_PAUSE_MILLISECONDS);
    }
}

static void *ask_question(void *data)
{
    Question *question = data;
    AnyJudgePool *pool = question->pool;
    AnyJudgeReply *reply = &question->reply;
    const gboolean replied =
        ask_with_retries(question, question->first, question->second, &reply->verdict);
    if (replied && pool->options->both_ways && reply->verdict != ANY_VERDICT_SKIP)
        ask_with_retries(question, question->second, question->first, &reply->swapped_verdict);

    pthread_mutex_lock(&pool->lock);
    Question **end = &pool->finished;
    while (*end)
        end = &(*end)->next_finished;
    *end = question;
    pthread_cond_signal(&pool->has_finished);
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

void any_judge_pool_start(AnyJudgePool *pool, AnyPair pair, const char *first, const char *second)
{
    Question *question = g_new(Question, 1);
    *question = (Question){
        .pool = pool, .first = g_strdup(first), .second = g_strdup(second), .reply.pair = pair};
    g_array_append_val(pool->pending, pair);
    question->has_thread = pthread_create(&question->thread, NULL, ask_question, question) == 0;
    if (!question->has_thread)
        ask_question(question);
}

const GArray *any_judge_pool_pending(const AnyJudgePool *pool)
{
    return pool->pending;
}

static void remove_pending(AnyJudgePool *pool, AnyPair pair)
{
    const AnyPair *pending = &g_array_index(pool->pending, AnyPair, 0);
    guint index = 0;
    while (pending[index].first != pair.first || pending[index].second != pair.second)
        index++;
    g_array_remove_index(pool->pending, index);
}

AnyJudgeReply any_judge_pool_take(AnyJudgePool *pool)
{
    pthread_mutex_lock(&pool->lock);
    while (!pool->finished)
        pthread_cond_wait(&pool->has_finished, &pool->lock);
    g_autofree Question *question = pool->finished;
    pool->finished = question->next_finished;
    pthread_mutex_unlock(&pool->lock);

    if (question->has_thread)
        pthread_join(question->thread, NULL);
    remove_pending(pool, question->reply.pair);
    g_free(question->first);
    g_free(question->second);
    return question->reply;
}

void any_judge_pool_cancel(AnyJudgePool *pool)
{
    pool->is_cancelled = TRUE;
}
