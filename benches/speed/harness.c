// Times a contender, and prints its seconds, items and checksum.
// Arguments: WIDTH OBJECT ORDER N K DENSITY COUNTS, then so many counts, then words to avoid.
#include "harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

struct job job;

// Vectors keep these from hiding the producer's time.
#if defined(__x86_64__) && defined(__GLIBC__)
#define VECTORS __attribute__((target_clones("avx2", "default")))
#else
#define VECTORS
#endif

VECTORS void consume_packed(struct tally *tally, const uint64_t *words, size_t count)
{
    enum { LANES = 16 };
    uint64_t sums[LANES] = {0}, sum = 0;
    size_t i = 0;
    for (; i + LANES <= count; i += LANES) {
        for (size_t lane = 0; lane < LANES; lane++) sums[lane] += words[i + lane];
    }
    for (; i < count; i++) sum += words[i];
    for (size_t lane = 0; lane < LANES; lane++) sum += sums[lane];
    tally->items += count;
    tally->checksum += sum;
}

// Sums a mix of each symbol with the one before it, so that order matters. The
// checksum's top byte carries the last symbol over to the next buffer.
VECTORS void consume_symbols(struct tally *tally, const uint8_t *symbols, size_t count)
{
    if (count == 0) return;
    int sum = abs(symbols[0] - (uint8_t)(2 * (tally->checksum >> 56)));
    for (size_t i = 1; i < count; i++) sum += abs(symbols[i] - (uint8_t)(2 * symbols[i - 1]));
    tally->items += count;
    tally->checksum = ((tally->checksum + (uint64_t)sum) & UINT64_MAX >> 8) | (uint64_t)symbols[count - 1] << 56;
}

void consume_lines(struct tally *tally, const char *text, size_t length, size_t lines)
{
    consume_symbols(tally, (const uint8_t *)text, length);
    tally->items += lines - length;
}

static double thread_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

int main(int argc, char **argv)
{
    int counts, at = 1;
    int *fields[] = {&job.width, &job.object, &job.order, &job.n, &job.k, &job.density, &counts};
    if (argc < 8) return fputs("a contender is run by `cargo bench`\n", stderr), 2;
    for (; at < 8; at++) *fields[at - 1] = atoi(argv[at]);
    if (job.n > LONGEST || counts > MOST_SYMBOLS || argc < at + counts || argc > at + counts + MOST_AVOIDED)
        return fputs("the job does not fit harness.h\n", stderr), 2;
    job.has_content = counts > 0;
    for (int s = 0; s < counts; s++) job.content[s] = (uint16_t)atoi(argv[at++]);
    while (at < argc) job.avoided[job.avoided_count++] = argv[at++];

    // A short job is repeated until it can be timed, as in contender.rs.
    for (long repeats = 1;; repeats *= 2) {
        struct tally tally = {0, 0};
        const double start = thread_seconds();
        for (long i = 0; i < repeats; i++) tally = run();
        const double seconds = thread_seconds() - start;
        if (seconds < 0.01) continue;
        printf("%.9g %llu %llu\n", seconds / (double)repeats, (unsigned long long)tally.items,
               (unsigned long long)tally.checksum);
        return 0;
    }
}
