// The baseline for universal cycles: the optimised COOL of Sawada and Williams,
// with one linear scan as its necklace test.
#include "bench.h"

enum { ROOM = 1 << 14 };
static int n;
static uint8_t a[LONGEST + 1], buffer[ROOM + LONGEST];
static size_t used;
static struct tally tally;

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

static inline void exchange(int i)
{
    const uint8_t held = a[i];
    a[i] = a[i - 1], a[i - 1] = held;
}

// The period comes from the test that let this call be made.
static void cool(int t, int period)
{
    for (int i = t, alive = 1; alive && a[i] != a[1]; i--) {
        while (a[i] == a[i - 1]) i--;
        int j = i;
        for (; alive && j <= t; j++) {
            exchange(j);
            alive = necklace_period();
            if (alive) cool(j - 1, alive);
        }
        while (--j >= i) exchange(j);
    }
    for (int i = period; i >= 1; i--) buffer[used + (size_t)(period - i)] = a[i];
    used += (size_t)period;
    if (used >= ROOM) consume_symbols(&tally, buffer, used), used = 0;
}

struct tally cool_ucycle(const struct job *job)
{
    n = 0, used = 0, tally = (struct tally){0, 0};
    for (int s = 0; s < job->k; s++) {
        for (int i = 0; i < job->content[s]; i++) a[++n] = (uint8_t)s;
    }
    cool(n, necklace_period());
    consume_symbols(&tally, buffer, used);
    return tally;
}
