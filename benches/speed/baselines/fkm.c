// The iterative algorithm of Fredricksen, Kessler and Maiorana on a machine word, for
// binary words with n < 64: raise the last zero, then repeat the prefix by doubling.
#include "../harness.h"

struct tally run(void)
{
    const int n = job.n;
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
