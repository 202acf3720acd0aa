/* A Swiss tournament, the usual way to rank by a judge who errs. Each round pairs neighbours by
 * their Elo ratings and avoids rematches. The estimate is a Bradley-Terry fit, in which each item
 * has also drawn once with an average one. */
#include "engine/algorithm-api/sorter-state.h"

/* Lines of the pseudocode below, from 0. */
enum {
    LINE_COMPARE = 3,
    LINE_MOVE_POINTS = 4,
};

#define ELO_STEP 32
#define ELO_SCALE (G_LN10 / 400)
#define FIT_SWEEPS 20 /* after a round; within one, only the two who met are fitted again */

typedef struct {
    AnyItem other;
    guint16 has_won;
} Game;

typedef struct {
    double elo;      /* decides who meets whom */
    double strength; /* by the Bradley-Terry fit; decides the estimate */
    Game *games;
    guint n_games;
} Player;

typedef struct {
    AnySorter *sorter;
    Player *players;
    AnyItem *lineup; /* by rating; a round's pairs are neighbours here */
    guint round, rounds;
    guint next; /* where the next pair stands in the lineup */
} Swiss;

static double elo_of(const Player *player)
{
    return player->elo;
}

static double strength_of(const Player *player)
{
    return player->strength;
}

/* This is an insertion sort, since the @items are nearly in order from the last time. */
static inline void sort_players(const Swiss *self, AnyItem *items, double (*key_of)(const Player *))
{
    for (guint i = 1; i < self->sorter->n; i++) {
        const AnyItem item = items[i];
        const double key = key_of(&self->players[item]);
        guint p = i;
        for (; p > 0 && key_of(&self->players[items[p - 1]]) > key; p--)
            items[p] = items[p - 1];
        items[p] = item;
    }
}

static gboolean have_met(const Swiss *self, AnyItem x, AnyItem y)
{
    for (guint i = 0; i < self->players[x].n_games; i++)
        if (self->players[x].games[i].other == y)
            return TRUE;
    return FALSE;
}

static void bring_forward(AnyItem *lineup, guint from, guint to)
{
    const AnyItem item = lineup[from];
    memmove(lineup + to + 1, lineup + to, (from - to) * sizeof *lineup);
    lineup[to] = item;
}

/* Of an odd number, one of those who have played most sits out, at the head of the lineup. */
static void pair_up(Swiss *self)
{
    const guint n = self->sorter->n;
    AnyItem *lineup = self->lineup;
    sort_players(self, lineup, elo_of);
    self->next = 0;
    if (n % 2 == 1) {
        for (guint p = 1; p < n; p++)
            if (self->players[lineup[p]].n_games > self->players[lineup[0]].n_games)
                bring_forward(lineup, p, 0);
        self->next = 1;
    }
    for (guint p = self->next; p < n; p += 2) {
        guint q = p + 1;
        while (q < n && have_met(self, lineup[p], lineup[q]))
            q++;
        /* One who has met all the rest plays its neighbour again. */
        if (q < n)
            bring_forward(lineup, q, p + 1);
    }
}

static gpointer start(AnySorter *sorter)
{
    const guint n = sorter->n;
    Swiss *self = any_arena_array(sorter->arena, Swiss, 1);
    self->sorter = sorter;
    self->players = any_arena_array(sorter->arena, Player, n);
    self->lineup = any_arena_array(sorter->arena, AnyItem, n);
    self->rounds = n > 1 ? any_algorithm_question_limit(n) / (n / 2) : 0;
    Game *games = any_arena_array(sorter->arena, Game, (gsize)n * self->rounds + 1);
    for (gsize x = 0; x < n; x++) {
        self->players[x] = (Player){.strength = 1, .games = games + x * self->rounds};
        self->lineup[x] = x;
    }
    pair_up(self);
    return self;
}

static gboolean ask(gpointer state, AnyPair *pair)
{
    const Swiss *self = state;
    if (self->round == self->rounds)
        return FALSE;
    *pair = (AnyPair){self->lineup[self->next], self->lineup[self->next + 1]};
    return TRUE;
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

static void record_game(Swiss *self, AnyItem winning_item, AnyItem losing_item)
{
    Player *winner = &self->players[winning_item], *loser = &self->players[losing_item];
    const double stake = ELO_STEP / (1 + any_exponential((winner->elo - loser->elo) * ELO_SCALE));
    winner->elo += stake;
    loser->elo -= stake;
    winner->games[winner->n_games++] = (Game){.other = losing_item, .has_won = TRUE};
    loser->games[loser->n_games++] = (Game){.other = winning_item, .has_won = FALSE};
    fit(self, winner);
    fit(self, loser);
}

static void end_round(Swiss *self)
{
    for (guint sweep = 0; sweep < FIT_SWEEPS; sweep++)
        for (guint x = 0; x < self->sorter->n; x++)
            fit(self, &self->players[x]);
    self->round++;
    pair_up(self);
}

static void tell(gpointer state, gboolean first_is_less)
{
    Swiss *self = state;
    AnySorter *sorter = self->sorter;
    const AnyItem first = self->lineup[self->next], second = self->lineup[self->next + 1];
    const AnyItem winner = first_is_less ? second : first;
    const AnyItem loser = first_is_less ? first : second;
    record_game(self, winner, loser);
    self->next += 2;
    if (self->next == sorter->n)
        end_round(self);
    sort_players(self, sorter->list, strength_of);
    any_sorter_mark_changed(sorter, 0, sorter->n - 1);
    if (G_UNLIKELY(sorter->line_steps))
        any_line_steps_add_move(sorter->line_steps, LINE_MOVE_POINTS,
                                N_("%s takes points from %s."), (AnyPair){winner, loser},
                                sorter->list, sorter->n);
}

static void explain(gconstpointer state, AnyPair pair, AnyExplanation *explanation)
{
    const Swiss *self = state;
    any_explanation_say(explanation, LINE_COMPARE,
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
    .has_native_estimate = TRUE,
    .expects_errors = TRUE,
    .is_inexact = TRUE,
    .start = start,
    .ask = ask,
    .tell = tell,
    .explain = explain,
};
