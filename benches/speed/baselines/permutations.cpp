// std::next_permutation. Packing each word would add to its time, so the timed form reads bytes.
#include <algorithm>
#include <cstdint>

#include "baseline.h"

struct tally run(void)
{
    begin();
    std::uint8_t *end = a + 1;
    for (int s = 0; s < k; s++) end = std::fill_n(end, job.content[s], static_cast<std::uint8_t>(s));
    do {
        std::uint64_t word = 0;
        for (int i = 1; IS_PACKED && i <= n; i++) word = append(word, a[i]);
        visit(word);
    } while (std::next_permutation(a + 1, end));
    return tally;
}
