// Finds a word in the middle of the list as well as word SKIP, which GenFix can reach.
#include "caller.h"

struct tally run(void)
{
    static uint64_t scratch[NECK_CELLS(NECK_RANK_SCRATCH_SIZE(LONGEST, LONGEST / 2))];
    const neck_spec spec = job_spec();
    struct tally tally = {1, 0};
    uint8_t word[LONGEST];
    neck_u128 middle;
    checked(neck_count(&spec, &middle));
    middle.high /= 2;
    checked(neck_unrank(&spec, middle, scratch, sizeof scratch, word, sizeof word));
    checked(neck_unrank(&spec, (neck_u128){SKIP, 0}, scratch, sizeof scratch, word, sizeof word));
    for (int i = 0; i < job.n; i++) tally.checksum = 3 * tally.checksum + word[i];
    return tally;
}
