// Least rotations with their shifts, a call each or, with -DARRAY, a copied buffer at a time.
#include <string.h>

#include "../random_words.h"
#include "caller.h"

struct tally run(void)
{
    const uint64_t *words = random_words();
    struct tally tally = {0, 0};
    neck_packing packing;
    checked(neck_packing_init(&packing, (uint32_t)job.n, (uint32_t)symbol_bits()));
    checked(neck_packing_limit_simd(&packing, (uint32_t)job.width));
#ifdef ARRAY
    static uint64_t buffer[BUFFER_BYTES / 8] ALIGNED;
    static uint8_t shifts[BUFFER_BYTES / 8];
    while (tally.items < RANDOM_WORDS) {
        memcpy(buffer, words + tally.items, sizeof buffer);
        checked(neck_packing_least_rotations(&packing, buffer, shifts, sizeof shifts));
        consume_packed(&tally, buffer, sizeof shifts);
        for (size_t i = 0; i < sizeof shifts; i++) tally.checksum += shifts[i];
    }
#else
    for (neck_rotation least; tally.items < RANDOM_WORDS; tally.checksum += least.word + least.shift)
        checked(neck_packing_least_rotation(&packing, words[tally.items++], &least));
#endif
    return tally;
}
