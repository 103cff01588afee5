// The two comparisons with a reversal that every recursion for bracelets makes.
#include "baseline.h"

// 1 if the first t symbols are less than their reversal, 0 if equal, else -1. They start
// and end with the same run, of length `lead`.
static inline int against_reversal(int t, int lead)
{
    for (int i = lead + 1; i <= (t + 1) / 2; i++) {
        if (a[i] != a[t - i + 1]) return a[i] < a[t - i + 1] ? 1 : -1;
    }
    return 0;
}

// Whether what follows the longest palindromic prefix, of r symbols, exceeds its reversal
// so far, given the answer before a[t - 1] was placed.
static inline int is_beaten(int t, int r, int beaten)
{
    return t - 1 > (n - r) / 2 + r && a[t - 1] != a[n - t + 2 + r] ? a[t - 1] < a[n - t + 2 + r] : beaten;
}
