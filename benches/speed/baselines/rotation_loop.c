// The least rotation of a packed word and its shift, by trying each, with no branch.
#include "../random_words.h"

struct tally run(void)
{
    const uint64_t *words = random_words();
    const int n = job.n, bits = symbol_bits(), width = n * bits;
    struct tally tally = {RANDOM_WORDS, 0};
    for (int i = 0; i < RANDOM_WORDS; i++) {
        uint64_t turned = words[i], least = turned, shift = 0;
        for (int j = 1; j < n; j++) {
            turned = (turned << bits | turned >> (width - bits)) & UINT64_MAX >> (64 - width);
            shift = turned < least ? (uint64_t)j : shift;
            least = turned < least ? turned : least;
        }
        tally.checksum += least + shift;
    }
    return tally;
}
