// The prune tests. A baseline inlines the very code that the library calls through a pointer.
#ifndef PRUNE_TESTS_H
#define PRUNE_TESTS_H

#include <string.h>

#include "harness.h"

struct light {
    int most, sum[LONGEST + 1]; // of each prefix, by its length
};

// As in c-examples/backtracking.c: the sum is bounded, and no two 2s are adjacent.
static inline int is_light(const uint8_t *prefix, size_t length, void *context)
{
    struct light *light = context;
    const int last = prefix[length - 1];
    light->sum[length] = light->sum[length - 1] + last;
    if (length > 1 && last == 2 && prefix[length - 2] == 2) return 0;
    return light->sum[length] <= light->most;
}

struct differences {
    int n, d;
    char seen[LONGEST + 1][LONGEST / 2 + 1]; // the differences among the first so many ones
    int covered[LONGEST + 1];                // and how many of them there are
};

// As in c-examples/difference_cover.c: the pairs still to come must be enough for the
// differences still missing.
static inline int can_cover(const uint16_t *positions, size_t count, const uint8_t *prefix, void *context)
{
    struct differences *s = context;
    const int t = (int)count, n = s->n, last = positions[t - 1];
    int covered = s->covered[t - 1];
    (void)prefix;
    memcpy(s->seen[t], s->seen[t - 1], (size_t)n / 2 + 1);
    for (int i = 0; i < t - 1; i++) {
        const int difference = last - positions[i];
        char *seen = &s->seen[t][2 * difference <= n ? difference : n - difference];
        covered += !*seen;
        *seen = 1;
    }
    s->covered[t] = covered;
    return covered + (s->d * (s->d - 1) - t * (t - 1)) / 2 >= n / 2;
}

#endif
