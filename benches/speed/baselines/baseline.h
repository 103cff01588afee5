// What the baselines share. Each is built for one consumer, which is inlined:
//
//   -DPACKED   sums the words, which are kept up to date in a register
//   -DPRINTF   prints them to the null device, a symbol a call
//   -DLINES=F  writes them as lines in format F of lines.h; too slow to time, but a witness
//   otherwise  reads two symbols of each
//
// With -DBINARY the alphabet is a constant.
#ifndef BASELINE_H
#define BASELINE_H

#include <stdlib.h>
#include <string.h>

#include "../harness.h"

#ifdef BINARY
enum { k = 2, bits = 1 };
#else
static int k, bits;
#endif
static int n;
static uint8_t a[LONGEST + 2]; // the word, from a[1]
static struct tally tally;

#if defined(PRINTF) || defined(LINES)
#include "lines.h"
#endif

static inline void begin(void)
{
#ifndef BINARY
    for (k = job.k, bits = 1; 1 << bits < k;) bits++;
#endif
    n = job.n, tally.items = tally.checksum = 0;
    if (n < 2 || n > LONGEST) abort();
    memset(a, 0, sizeof a);
}

#ifdef PACKED
enum { IS_PACKED = 1 };
#else
enum { IS_PACKED = 0 };
#endif

static inline uint64_t append(uint64_t word, int symbol)
{
    return IS_PACKED ? word << bits | (uint64_t)symbol : 0;
}

// The symbol at its place in a packed word.
static inline uint64_t placed(int position, int symbol)
{
    return IS_PACKED ? (uint64_t)symbol << (n - position) * bits : 0;
}

static inline void visit(uint64_t word)
{
    (void)word;
#if defined(PACKED)
    tally.items++, tally.checksum += word;
#elif defined(PRINTF)
    print_word();
#elif defined(LINES)
    write_line();
#else
    consume_word(&tally, a + 1, n);
#endif
}

#endif
