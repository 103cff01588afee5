// Consumers of whole buffers, and the cost of a buffer that takes no work to make.
// They use the widest vectors there are, so as not to hide the producer's time.
#include <string.h>

#include "bench.h"

#if defined(__x86_64__) && defined(__GLIBC__)
#define WIDEST __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define WIDEST
#endif

WIDEST void consume_packed(struct tally *tally, const uint64_t *words, size_t count)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++) sum += words[i];
    tally->items += count;
    tally->checksum += sum;
}

// Sums a mix of each symbol with the one before it, so that order matters. The
// checksum's top byte carries the last symbol over to the next buffer.
WIDEST void consume_symbols(struct tally *tally, const uint8_t *symbols, size_t count)
{
    if (count == 0) return;
    uint32_t sum = (uint32_t)(symbols[0] ^ 2 * (tally->checksum >> 56));
    for (size_t i = 1; i < count; i++) sum += (uint8_t)(symbols[i] ^ 2 * symbols[i - 1]);
    tally->items += count;
    tally->checksum = ((tally->checksum + sum) & UINT64_MAX >> 8) | (uint64_t)symbols[count - 1] << 56;
}

static uint64_t buffer[2048] __attribute__((aligned(64)));

double limit_packed(uint64_t words)
{
    struct tally tally = {0, 0};
    const double start = now();
    while (tally.items < words) consume_packed(&tally, memset(buffer, (int)tally.checksum, sizeof buffer), 2048);
    return (now() - start) * (double)words / (double)tally.items;
}

double limit_symbols(uint64_t symbols)
{
    struct tally tally = {0, 0};
    const double start = now();
    while (tally.items < symbols) consume_symbols(&tally, memset(buffer, (int)tally.checksum, sizeof buffer), sizeof buffer);
    return (now() - start) * (double)symbols / (double)tally.items;
}
