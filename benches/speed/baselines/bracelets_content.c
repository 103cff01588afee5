// The recursion of bracelets.c with a content. Where runs are short it is faster than
// bracelets_blocks.c, though its work a word is not constant.
#include "reversal.h"
#include "supply.h"

static void bracelets(int t, int p, int r, int lead, int closing, int beaten, uint64_t word)
{
    beaten = is_beaten(t, r, beaten);
    if (t > n) {
        if (!beaten && (p == n || n % p == 0)) visit(word);
        return;
    }
    if (left[0] == n - t + 1) return;
    const int least = a[t - p];
    for (int s = next[k]; s >= least; s = next[s]) {
        a[t] = (uint8_t)s;
        const int zeros = s == 0 ? closing + 1 : 0, first = lead + (s == 0 && lead == t - 1);
        const int order = zeros == first ? against_reversal(t, first) : 1;
        if (order < 0) continue;
        take(s);
        bracelets(t + 1, s == least ? p : t, order ? r : t, first, zeros, order && beaten, append(word, s));
        give(s);
    }
}

struct tally run(void)
{
    begin_content();
    bracelets(2, 1, 1, 1, 1, 0, 0);
    return tally;
}
