// What the benchmark's parts share.
#ifndef BENCH_H
#define BENCH_H

#include <stdint.h>
#include <stdio.h>

#include "necklace.h"

enum { LONGEST = 256, MOST_SYMBOLS = 8 };

// A list to produce. With a content, n and k agree with it.
struct job {
    int object, n, k;
    int density; // or -1
    uint16_t content[MOST_SYMBOLS];
    int repeats; // of the whole job, if it is too small to time
};

// What a consumer saw. Both sides of a row must agree on it.
struct tally {
    uint64_t items, checksum;
};

typedef struct tally contender(const struct job *job);

static inline int symbol_bits(int k)
{
    int bits = 1;
    while (1 << bits < k) bits++;
    return bits;
}

// Consumes a word held as bytes: one symbol, at a place that keeps moving.
static inline void consume_word(struct tally *tally, const uint8_t *word, int n)
{
    tally->checksum += word[n - 1 - (int)(tally->items++ & 7)];
}

// Consumers of whole buffers, which read every byte.
void consume_packed(struct tally *tally, const uint64_t *words, size_t count);
void consume_symbols(struct tally *tally, const uint8_t *symbols, size_t count);

// Where text goes: the null device when timed, and a file when checked.
extern FILE *text_sink;

// A window of the de Bruijn sequence, left by fkm_10000_symbols.
extern uint8_t window_at_10000[LONGEST];

// The published algorithms.
contender genfix_packed, genfix_words, genfix_printf, fkm_packed, fkm_debruijn;
contender content_packed, bracelets_packed, cool_ucycle, genfix_covers;
contender fkm_10000_symbols, genfix_5_million;

// The library.
contender ours_packed, ours_words, ours_words_by_call, ours_text, ours_debruijn, ours_ucycle, ours_covers;
contender ours_locate, ours_unrank;

// The time to store and read back as much output, with no work to make it.
double limit_packed(uint64_t words), limit_symbols(uint64_t symbols);

double now(void);

#endif
