// Gen for binary words, carrying the automaton of the avoided words and any density, and
// pruned by what each state can still reach. At the end it feeds the first symbols again,
// for matches that wrap. For n < 64, and avoided words no longer than n.
#include "baseline.h"

enum { MOST_STATES = 64, DEAD = -1 };

// A state is the longest suffix that is a proper prefix of an avoided word.
static struct prefix {
    const char *symbols;
    size_t length;
} prefixes[MOST_STATES];
static int states, longest, step[MOST_STATES][2];
// Bit d is set if so many symbols, d of them ones, can follow a state.
static uint64_t reach[LONGEST + 1][MOST_STATES];

static int state_of(const char *symbols, size_t length)
{
    for (int q = 0; q < states; q++) {
        if (prefixes[q].length == length && !memcmp(prefixes[q].symbols, symbols, length)) return q;
    }
    return DEAD;
}

static int follow(int q, int symbol)
{
    char text[LONGEST + 2] = {0};
    memcpy(text, prefixes[q].symbols, prefixes[q].length);
    text[prefixes[q].length] = (char)('0' + symbol);
    for (int i = 0; i < job.avoided_count; i++) {
        if (strstr(text, job.avoided[i])) return DEAD;
    }
    const char *suffix = text;
    while (state_of(suffix, strlen(suffix)) == DEAD) suffix++;
    return state_of(suffix, strlen(suffix));
}

static void build(void)
{
    states = longest = 0;
    for (int i = 0; i < job.avoided_count; i++) {
        const char *word = job.avoided[i];
        for (size_t length = 0; word[length]; length++) {
            if (state_of(word, length) == DEAD) prefixes[states++] = (struct prefix){word, length};
            if ((int)length >= longest) longest = (int)length + 1;
        }
    }
    for (int q = 0; q < states; q++) step[q][0] = follow(q, 0), step[q][1] = follow(q, 1), reach[0][q] = 1;
    for (int rest = 1; rest <= n; rest++) {
        for (int q = 0; q < states; q++) {
            reach[rest][q] = 0;
            for (int s = 0; s < 2; s++) reach[rest][q] |= step[q][s] == DEAD ? 0 : reach[rest - 1][step[q][s]] << s;
        }
    }
}

static inline int survives_wrapping(int q)
{
    for (int i = 1; i < longest && q != DEAD; i++) q = step[q][a[i]];
    return q != DEAD;
}

// Whether so many symbols can follow a state, with so many ones if there is a density.
static inline int can_finish(int rest, int q, int ones)
{
    return q != DEAD && (job.density < 0 || (ones >= 0 && reach[rest][q] >> ones & 1));
}

static void gen(int t, int p, int q, int ones, uint64_t word)
{
    if (t > n) {
        if ((p == n || n % p == 0) && survives_wrapping(q)) visit(word);
        return;
    }
    const int least = a[t - p];
    if (least == 0 && can_finish(n - t, step[q][0], ones)) a[t] = 0, gen(t + 1, p, step[q][0], ones, append(word, 0));
    if (can_finish(n - t, step[q][1], ones - 1)) a[t] = 1, gen(t + 1, least ? p : t, step[q][1], ones - 1, append(word, 1));
}

struct tally run(void)
{
    begin();
    build();
    gen(1, 1, 0, job.density, 0);
    return tally;
}
