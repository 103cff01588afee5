// Seeded packed words, too many for a branch predictor to learn.
#include "harness.h"

enum { RANDOM_WORDS = 1 << 16 };

// For k = 2 or 4.
static inline int symbol_bits(void)
{
    return job.k / 2;
}

static inline const uint64_t *random_words(void)
{
    static uint64_t words[RANDOM_WORDS], state = 1;
    for (int i = 0, is_made = state != 1; i < RANDOM_WORDS && !is_made; i++) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        words[i] = state >> (64 - job.n * symbol_bits());
    }
    return words;
}
