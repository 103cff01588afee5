// The iterative algorithm of Fredricksen, Kessler and Maiorana, joining the Lyndon words
// whose lengths divide n. With -DSKIP=N it stops at position N, and reports that.
#include "baseline.h"

struct tally run(void)
{
    enum { ROOM = 1 << 14 };
    static uint8_t buffer[ROOM + LONGEST];
    uint8_t word[LONGEST] = {0}, divides[LONGEST + 1];
    size_t used = 0;
    begin();
    for (int p = 1; p <= n; p++) divides[p] = n % p == 0;
    for (int p = 1; p > 0;) {
        if (divides[p]) {
            memcpy(buffer + used, word, (size_t)p);
            used += (size_t)p;
#ifdef SKIP
            if (used >= SKIP + (size_t)n) {
                consume_symbols(&tally, buffer + SKIP, (size_t)n);
                return (struct tally){1, tally.checksum + SKIP};
            }
#endif
            if (used >= ROOM) consume_symbols(&tally, buffer, used), used = 0;
        }
        for (p = n; p > 0 && word[p - 1] == k - 1;) p--;
        if (p == 0) break;
        word[p - 1]++;
        for (int i = p; i < n; i++) word[i] = word[i - p];
    }
    consume_symbols(&tally, buffer, used);
    return tally;
}
