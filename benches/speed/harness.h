// A contender is a program that defines run(), linked with harness.c, which reads the
// job and times it. This is C that also compiles as C++.
#ifndef HARNESS_H
#define HARNESS_H

#include <stddef.h>
#include <stdint.h>

enum { LONGEST = 256, MOST_SYMBOLS = 8, MOST_AVOIDED = 4 };

// A list to produce, in the numbers of necklace.h. With a content, n and k agree with it.
extern struct job {
    int object, order, n, k;
    int density; // or -1
    int width;   // the widest vectors that the library may use
    int has_content, avoided_count;
    uint16_t content[MOST_SYMBOLS];
    const char *avoided[MOST_AVOIDED]; // in digits
} job;

// What a consumer saw. Both sides of a row must agree on it.
struct tally {
    uint64_t items, checksum;
};

// Does the whole job, with any setting up. It is called many times if it is short.
struct tally run(void);

// Consumes a word held as bytes. Baselines differ in their order, so that plays no part.
static inline void consume_word(struct tally *tally, const uint8_t *word, int n)
{
    tally->items++;
    tally->checksum += word[n / 2] + 4u * word[n - 2];
}

// Consumers of whole buffers, which read every byte.
void consume_packed(struct tally *tally, const uint64_t *words, size_t count);
void consume_symbols(struct tally *tally, const uint8_t *symbols, size_t count);
void consume_lines(struct tally *tally, const char *text, size_t length, size_t lines);

#endif
