// The symbols of a content that are still to place. A binary density is a content too.
#include "baseline.h"

// They form a descending list, whose head is next[k].
static int left[MOST_SYMBOLS], next[MOST_SYMBOLS + 1], previous[MOST_SYMBOLS + 1];
// The length of the run of the greatest symbol that starts at each position.
static int top_run[LONGEST + 2];
// So many of the greatest symbol, packed.
static uint64_t top_filler[LONGEST + 1];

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

// Places the first symbol, and fills the rest of the word with the greatest.
static void begin_content(void)
{
    begin();
    for (int s = 0; s < k; s++) left[s] = job.content[s], previous[s] = s + 1;
    if (!job.has_content) left[0] = n - job.density, left[1] = job.density;
    for (int s = 0; s <= k; s++) next[s] = s - 1;
    for (int t = 1; t <= n; t++) a[t] = (uint8_t)(k - 1), top_run[t] = 0, top_filler[t] = append(top_filler[t - 1], k - 1);
    a[1] = 0;
    take(0);
}

// Whether the first t - 1 symbols make a necklace when the greatest fills the rest.
static inline int closes_necklace(int t, int p)
{
    const int remaining = n - t + 1;
    return remaining > top_run[t - p] || (remaining == top_run[t - p] && n % p == 0);
}

static inline void visit_filled(int t, uint64_t word)
{
    visit(IS_PACKED ? word << (n - t + 1) * bits | top_filler[n - t + 1] : 0);
}
