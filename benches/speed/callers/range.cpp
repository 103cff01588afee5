// The packed range of necklace.hpp.
#include "caller.h"
#include "necklace.hpp"

struct tally run(void)
{
    necklace::generator<64> words{job_spec()};
    checked(neck_limit_simd(words.get(), static_cast<uint32_t>(job.width)));
    struct tally tally = {0, 0};
    for (uint64_t word : words.packed()) tally.items++, tally.checksum += word;
    checked(words.status());
    return tally;
}
