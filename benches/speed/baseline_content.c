// Baselines for a fixed content and for bracelets, from the published recursions.
#include "bench.h"

static int n, k, bits, a[LONGEST + 2], run[LONGEST + 2];
static int left[MOST_SYMBOLS], next[MOST_SYMBOLS + 1], previous[MOST_SYMBOLS + 1];
static uint64_t filler[LONGEST + 1];
static struct tally tally;

// The symbols still to place form a descending list, whose head is next[k].
static void begin(const struct job *job)
{
    n = job->n, k = job->k, bits = symbol_bits(k);
    for (int s = 0; s < k; s++) left[s] = job->content[s], previous[s] = s + 1;
    for (int s = 0; s <= k; s++) next[s] = s - 1;
    for (int t = 1; t <= n; t++) a[t] = k - 1, run[t] = 0, filler[t] = filler[t - 1] << bits | (uint64_t)(k - 1);
    tally = (struct tally){0, 0};
}

static inline void take(int s)
{
    if (--left[s] > 0) return;
    next[previous[s]] = next[s];
    if (next[s] >= 0) previous[next[s]] = previous[s];
}

static inline void give(int s)
{
    if (left[s]++ > 0) return;
    next[previous[s]] = s;
    if (next[s] >= 0) previous[next[s]] = s;
}

// Visits the word whose remaining symbols are all the greatest.
static inline void visit(uint64_t word, int remaining)
{
    tally.items++;
    tally.checksum += word << remaining * bits | filler[remaining];
}

// Sawada 2003. z is where the closing run of the greatest symbol starts.
static void necklaces(int t, int p, int z, uint64_t word)
{
    const int remaining = n - t + 1;
    if (left[k - 1] == remaining) {
        if (remaining > run[t - p] || (remaining == run[t - p] && n % p == 0)) visit(word, remaining);
        return;
    }
    if (left[0] == remaining) return;
    for (int s = next[k]; s >= a[t - p]; s = next[s]) {
        run[z] = t - z;
        a[t] = s;
        take(s);
        necklaces(t + 1, s == a[t - p] ? p : t, s == k - 1 ? z : t + 1, word << bits | (uint64_t)s);
        give(s);
    }
    a[t] = k - 1;
}

struct tally content_packed(const struct job *job)
{
    begin(job);
    a[1] = 0;
    take(0);
    necklaces(2, 1, 2, 0);
    return tally;
}

// 1 if the first t symbols are less than their reversal, 0 if equal, else -1.
static inline int against_reversal(int t, int lead)
{
    for (int i = lead + 1; i <= (t + 1) / 2; i++) {
        if (a[i] != a[t - i + 1]) return a[i] < a[t - i + 1] ? 1 : -1;
    }
    return 0;
}

// Sawada 2001, for words that start with 0, and Karim et al. 2013 when there is
// a content. r is the longest palindromic prefix, u and v the leading and closing
// runs of 0, and `beaten` says that the rest so far exceeds its reversal.
#define BRACELETS(name, FIXED)                                                     \
    static void name(int t, int p, int r, int u, int v, int beaten, uint64_t word) \
    {                                                                              \
        if (t - 1 > (n - r) / 2 + r && a[t - 1] != a[n - t + 2 + r])               \
            beaten = a[t - 1] < a[n - t + 2 + r];                                  \
        if (t > n) {                                                               \
            if (!beaten && n % p == 0) visit(word, 0);                             \
            return;                                                                \
        }                                                                          \
        if (FIXED && left[0] == n - t + 1) return;                                 \
        const int least = a[t - p];                                                \
        for (int s = FIXED ? next[k] : k - 1; s >= least; s = FIXED ? next[s] : s - 1) { \
            a[t] = s;                                                              \
            const uint64_t longer = word << bits | (uint64_t)s;                    \
            const int closing = s == 0 ? v + 1 : 0, lead = u + (s == 0 && u == t - 1); \
            const int order = closing == lead ? against_reversal(t, lead) : 1;     \
            if (order < 0 || (t == n && s == 0 && lead != n)) continue;            \
            if (FIXED) take(s);                                                    \
            name(t + 1, s == least ? p : t, order ? r : t, lead, closing, order && beaten, longer); \
            if (FIXED) give(s);                                                    \
        }                                                                          \
    }

BRACELETS(any_bracelets, 0)
BRACELETS(fixed_bracelets, 1)

// With no content, only for binary words: the one that does not start with 0 is added.
struct tally bracelets_packed(const struct job *job)
{
    begin(job);
    a[1] = 0;
    if (job->content[0]) {
        take(0);
        fixed_bracelets(2, 1, 1, 1, 1, 0, 0);
    } else {
        any_bracelets(2, 1, 1, 1, 1, 0, 0);
        visit(0, n);
    }
    return tally;
}
