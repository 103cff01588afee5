// The least rotation of a binary word and its shift, by trying only the starts of the
// longest runs of zeros. For n < 64.
#include "../random_words.h"

static inline uint64_t rotate(uint64_t word, int by, int n)
{
    return (word << by | word >> (n - by)) & UINT64_MAX >> (64 - n);
}

struct tally run(void)
{
    const uint64_t *words = random_words();
    const int n = job.n;
    struct tally tally = {RANDOM_WORDS, 0};
    for (int i = 0; i < RANDOM_WORDS; i++) {
        uint64_t least = words[i], shift = 0, starts = 0;
        for (uint64_t runs = least ? least ^ UINT64_MAX >> (64 - n) : 0; runs; runs &= rotate(runs, 1, n)) starts = runs;
        // From the last start to the first, which wins a tie.
        for (; starts; starts &= starts - 1) {
            const int start = n - 1 - __builtin_ctzll(starts);
            const uint64_t turned = rotate(words[i], start, n);
            shift = turned <= least ? (uint64_t)start : shift;
            least = turned <= least ? turned : least;
        }
        tally.checksum += least + shift;
    }
    return tally;
}
