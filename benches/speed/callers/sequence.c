// The universal cycle of a content, or else a de Bruijn sequence.
#include "caller.h"

struct tally run(void)
{
    static neck_sequence sequence[NECK_CELLS(STORAGE)] ALIGNED;
    static uint8_t symbols[BUFFER_BYTES] ALIGNED;
    const uint32_t n = (uint32_t)job.n, k = (uint32_t)job.k;
    struct tally tally = {0, 0};
    size_t count;
    // The paper's algorithm gives the reverse cycle.
    checked(job.has_content ? neck_ucycle_init(sequence, sizeof sequence, job.content, k, 1)
                            : neck_debruijn_init(sequence, sizeof sequence, n, k, 0, NECK_NO_SEPARATOR));
    checked(neck_sequence_limit_simd(sequence, (uint32_t)job.width));
    while (checked((job.has_content ? neck_ucycle_fill : neck_debruijn_fill)(sequence, symbols, sizeof symbols, &count)) == NECK_OK)
        consume_symbols(&tally, symbols, count);
    return tally;
}
