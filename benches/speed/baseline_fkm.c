// Baselines without a constraint: the iterative algorithm of Fredricksen, Kessler
// and Maiorana.
#include <string.h>

#include "bench.h"

// On a machine word, for n < 64: raise the last zero, then repeat the prefix by
// doubling.
struct tally fkm_packed(const struct job *job)
{
    const int n = job->n;
    uint64_t periods = 0;
    for (int p = 1; p <= n; p++) periods |= (uint64_t)(n % p == 0) << p;
    struct tally tally = {1, 0};
    for (uint64_t word = 0, last = ((uint64_t)1 << n) - 1; word != last;) {
        const int p = n - __builtin_ctzll(~word);
        word++;
        for (int copied = p; copied < n; copied *= 2) word |= word >> copied;
        if (periods >> p & 1) tally.items++, tally.checksum += word;
    }
    return tally;
}

// Joins the Lyndon words whose lengths divide n. Given `window`, stops once it can
// copy out the one at position `wanted`.
static struct tally debruijn(const struct job *job, uint64_t wanted, uint8_t *window)
{
    enum { ROOM = 1 << 14 };
    static uint8_t buffer[ROOM + LONGEST];
    const int n = job->n, top = job->k - 1;
    uint8_t word[LONGEST] = {0}, divides[LONGEST + 1];
    for (int p = 1; p <= n; p++) divides[p] = n % p == 0;
    struct tally tally = {0, 0};
    size_t used = 0;
    for (int p = 1; p > 0;) {
        if (divides[p]) {
            memcpy(buffer + used, word, (size_t)p);
            used += (size_t)p;
            if (window && used >= wanted + (size_t)n) {
                memcpy(window, buffer + wanted, (size_t)n);
                break;
            }
            if (used >= ROOM) consume_symbols(&tally, buffer, used), used = 0;
        }
        for (p = n; p > 0 && word[p - 1] == top;) p--;
        if (p == 0) break;
        word[p - 1]++;
        for (int i = p; i < n; i++) word[i] = word[i - p];
    }
    consume_symbols(&tally, buffer, used);
    return tally;
}

struct tally fkm_debruijn(const struct job *job)
{
    return debruijn(job, 0, NULL);
}

uint8_t window_at_10000[LONGEST];

// Generates 10,000 symbols, and keeps the window there for the library to locate.
struct tally fkm_10000_symbols(const struct job *job)
{
    debruijn(job, 10000, window_at_10000);
    return (struct tally){1, 10000};
}
