// The optimised COOL of Sawada and Williams, with one linear scan as its necklace test.
// With -DCYCLE it joins the reversed roots into their universal cycle.
#include "baseline.h"

#ifdef CYCLE
enum { ROOM = 1 << 14 };
static uint8_t buffer[ROOM + LONGEST];
static size_t used;

static inline void accept(int period, uint64_t word)
{
    (void)word;
    for (int i = period; i >= 1; i--) buffer[used + (size_t)(period - i)] = a[i];
    used += (size_t)period;
    if (used >= ROOM) consume_symbols(&tally, buffer, used), used = 0;
}
#else
#define accept(period, word) ((void)(period), visit(word))
#endif

// The period of the word if it is a necklace, else 0.
static inline int necklace_period(void)
{
    int p = 1;
    for (int i = 2; i <= n; i++) {
        if (a[i] < a[i - p]) return 0;
        if (a[i] > a[i - p]) p = i;
    }
    return p == n || n % p == 0 ? p : 0;
}

// Gives the bits of the packed word that change.
static inline uint64_t exchange(int i)
{
    const uint8_t held = a[i], other = a[i - 1];
    a[i] = other, a[i - 1] = held;
    return placed(i, held ^ other) | placed(i - 1, held ^ other);
}

// The period comes from the test that let this call be made.
static void cool(int t, int period, uint64_t word)
{
    for (int i = t, alive = 1; alive && a[i] != a[1]; i--) {
        while (a[i] == a[i - 1]) i--;
        int j = i;
        for (uint64_t moved = word; alive && j <= t; j++) {
            moved ^= exchange(j);
            alive = necklace_period();
            if (alive) cool(j - 1, alive, moved);
        }
        while (--j >= i) exchange(j);
    }
    accept(period, word);
}

struct tally run(void)
{
    uint64_t word = 0;
    begin();
    for (int s = 0, t = 1; s < k; s++) {
        for (int i = 0; i < job.content[s]; i++) a[t++] = (uint8_t)s, word = append(word, s);
    }
    cool(n, necklace_period(), word);
#ifdef CYCLE
    consume_symbols(&tally, buffer, used), used = 0;
#endif
    return tally;
}
