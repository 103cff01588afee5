#include "caller.h"

struct tally run(void)
{
    static neck_covers covers[NECK_CELLS(NECK_COVERS_SIZE(LONGEST, 20))];
    const neck_cover_spec spec = NECK_COVER_SPEC((uint32_t)job.n, (uint32_t)job.density);
    struct tally tally = {0, 0};
    const uint16_t *cover;
    checked(neck_covers_init(covers, sizeof covers, &spec));
    // Asking the CPU again would show in a short search.
    if (job.width < NECK_SIMD_AVX512) checked(neck_covers_limit_simd(covers, (uint32_t)job.width));
    while (checked(neck_covers_next(covers, &cover)) == NECK_OK) tally.items++;
    return tally;
}
