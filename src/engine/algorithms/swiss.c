/* A Swiss tournament, the usual way to rank by a judge who errs. Each round pairs neighbours by
 * their Elo ratings and avoids rematches. The estimate is a Bradley-Terry fit, in which each item
 * has also drawn once with an average one. */
#include "engine/algorithm-api/sorter-state.h"

#define ELO_STEP 32
#define ELO_SCALE (G_LN10 / 400)
#define FIT_SWEEPS 20 /* after a round; within one, only the two who met are fitted again */

typedef struct {
    AnyItem other;
    guint16 has_won;
} Game;

typedef struct {
    double elo, strength;
    Game *games;
    guint n_games;
} Player;

typedef struct {
    AnySorter *sorter;
    Player *players;
    AnyItem *table; /* by rating; a round's pairs are neighbours here */
    guint round, rounds, next;
} Swiss;

static void sort_players(const Swiss *self, AnyItem *items, gboolean by_elo)
{
    for (guint i = 1; i < self->sorter->n; i++) {
        const Player *player = &self->players[items[i]];
        guint p = i;
        for (; p > 0 && (by_elo ? self->players[items[p - 1]].elo > player->elo
                                : self->players[items[p - 1]].strength > player->strength);
             p--)
            items[p] = items[p - 1];
        items[p] = player - self->players;
    }
}

static gboolean have_met(const Swiss *self, AnyItem x, AnyItem y)
{
    for (guint i = 0; i < self->players[x].n_games; i++)
        if (self->players[x].games[i].other == y)
            return TRUE;
    return FALSE;
}

static void bring_forward(AnyItem *table, guint from, guint to)
{
    const AnyItem item = table[from];
    memmove(table + to + 1, table + to, (from - to) * sizeof *table);
    table[to] = item;
}

/* Of an odd number, one of those who have played most sits out, at the head of the table. */
static void pair_up(Swiss *self)
{
    const guint n = self->sorter->n;
    AnyItem *table = self->table;
    sort_players(self, table, TRUE);
    self->next = n % 2;
    for (guint p = 1; p < n && n % 2; p++)
        if (self->players[table[p]].n_games > self->players[table[0]].n_games)
            bring_forward(table, p, 0);
    for (guint p = self->next; p < n; p += 2) {
        guint q = p + 1;
        while (q < n && have_met(self, table[p], table[q]))
            q++;
        bring_forward(table, q < n ? q : p + 1, p + 1);
    }
}

static gpointer start(AnySorter *sorter)
{
    const guint n = sorter->n;
    Swiss *self = any_arena_array(sorter->arena, Swiss, 1);
    *self = (Swiss){sorter, any_arena_array(sorter->arena, Player, n),
                    any_arena_array(sorter->arena, AnyItem, n),
                    .rounds = n > 1 ? any_algorithm_question_limit(n) / (n / 2) : 0};
    Game *games = any_arena_array(sorter->arena, Game, (gsize)n * self->rounds + 1);
    for (gsize x = 0; x < n; x++) {
        self->players[x] = (Player){.strength = 1, .games = games + x * self->rounds};
        self->table[x] = x;
    }
    pair_up(self);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Swiss *self = state;
    if (self->round < self->rounds)
        *pair = (AnyPair){self->table[self->next], self->table[self->next + 1]};
    return self->round < self->rounds;
}

/* One step of Newman's iteration (JMLR, 2023). */
static void fit(const Swiss *self, Player *player)
{
    const double draw = 0.5 / (player->strength + 1);
    double won = draw, lost = draw;
    for (const Game *game = player->games; game < player->games + player->n_games; game++) {
        const double other = self->players[game->other].strength;
        if (game->has_won)
            won += other / (player->strength + other);
        else
            lost += 1 / (player->strength + other);
    }
    player->strength = won / lost;
}

static void tell(gpointer state, gboolean first_is_less)
{
    Swiss *self = state;
    AnySorter *sorter = self->sorter;
    Player *winner = &self->players[self->table[self->next + !!first_is_less]],
           *loser = &self->players[self->table[self->next + !first_is_less]];
    const double stake = ELO_STEP / (1 + any_exponential((winner->elo - loser->elo) * ELO_SCALE));
    winner->elo += stake;
    loser->elo -= stake;
    winner->games[winner->n_games++] = (Game){loser - self->players, TRUE};
    loser->games[loser->n_games++] = (Game){winner - self->players, FALSE};
    fit(self, winner);
    fit(self, loser);
    const AnyPair game = {winner - self->players, loser - self->players};
    self->next += 2;
    if (self->next == sorter->n) {
        for (guint i = 0; i < FIT_SWEEPS * sorter->n; i++)
            fit(self, &self->players[i % sorter->n]);
        self->round++;
        pair_up(self);
    }
    sort_players(self, sorter->list, FALSE);
    any_sorter_touch(sorter, 0, sorter->n - 1);
    if (G_UNLIKELY(sorter->line_steps))
        any_line_steps_add_move(sorter->line_steps, 4, N_("%s takes points from %s."), game,
                                sorter->list, sorter->n);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Swiss *self = state;
    any_explanation_say(explanation, 3,
                        _("%s and %s have done about as well so far, so they meet."),
                        explanation->labels[pair.first], explanation->labels[pair.second]);
    explanation->caption = g_strdup_printf(_("round %u of %u"), self->round + 1, self->rounds);
}

const AnyAlgorithm any_swiss = {
    .id = "swiss",
    .name = N_("Swiss tournament"),
    .summary = N_("Rounds between items of like rating; the baseline for judges who err"),
    .idea = N_("As in chess: in each round, every item meets one that has done about as well. It "
               "does not mind a wrong answer, but never knows when the list is sorted."),
    .pseudocode = N_("for a fixed number of rounds:\n"
                     "  line the items up by rating\n"
                     "  pair neighbours that have not met\n"
                     "  compare each pair\n"
                     "  move points from loser to winner"),
    .comparisons = "O(n log n)",
    .operations = "O(n² log n)",
    .interest = N_("What rankers commonly use when answers may be wrong"),
    .colour = 0x9a7b1e,
    .has_native = TRUE,
    .expects_errors = TRUE,
    .is_inexact = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
