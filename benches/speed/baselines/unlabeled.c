// Cattell, Ruskey, Sawada, Serra and Miers, "Fast algorithms to generate necklaces,
// unlabeled necklaces, and irreducible polynomials over GF(2)".
#include "baseline.h"

// The complement of what follows the first c symbols is level with the word so far.
static void unlabeled(int t, int p, int c, uint64_t word)
{
    if (t > n) {
        if (p == n || n % p == 0) visit(word);
        return;
    }
    // A one would make that complement the lesser, and a zero is then always allowed.
    const int is_forced = a[t - c], least = a[t - p];
    if (is_forced || least == 0) {
        a[t] = 0;
        if (is_forced) {
            unlabeled(t + 1, p, c, append(word, 0));
            return;
        }
        unlabeled(t + 1, p, t, append(word, 0));
    }
    a[t] = 1;
    unlabeled(t + 1, least ? p : t, c, append(word, 1));
}

struct tally run(void)
{
    begin();
    unlabeled(2, 1, 1, 0);
    return tally;
}
