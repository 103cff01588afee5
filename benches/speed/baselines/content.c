// Sawada, "A fast algorithm to generate necklaces with fixed content".
#include "supply.h"

// z is where the closing run of the greatest symbol starts.
static void necklaces(int t, int p, int z, uint64_t word)
{
    const int remaining = n - t + 1;
    if (left[k - 1] == remaining) {
        if (closes_necklace(t, p)) visit_filled(t, word);
        return;
    }
    if (left[0] == remaining) return;
    const int least = a[t - p];
    for (int s = next[k]; s >= least; s = next[s]) {
        top_run[z] = t - z;
        a[t] = (uint8_t)s;
        take(s);
        necklaces(t + 1, s == least ? p : t, s == k - 1 ? z : t + 1, append(word, s));
        give(s);
    }
    a[t] = (uint8_t)(k - 1);
}

struct tally run(void)
{
    begin_content();
    necklaces(2, 1, 2, 0);
    return tally;
}
