// Locates the window at position SKIP of a de Bruijn sequence, which the first run looks up.
#include "caller.h"

struct tally run(void)
{
    static uint64_t scratch[NECK_CELLS(NECK_RANK_SCRATCH_SIZE(LONGEST, 0))];
    static uint8_t window[LONGEST];
    static struct tally seen;
    const size_t n = (size_t)job.n;
    neck_u128 position = {SKIP, 0};
    if (seen.items == 0) {
        checked(neck_debruijn_window_at(position, (uint32_t)job.k, scratch, sizeof scratch, window, n));
        consume_symbols(&seen, window, n);
    }
    checked(neck_debruijn_locate(window, n, (uint32_t)job.k, scratch, sizeof scratch, &position));
    return (struct tally){1, seen.checksum + position.low};
}
