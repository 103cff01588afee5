// Baselines for fixed density: GenFix, with the word kept in each way we need.
#include <setjmp.h>
#include <string.h>

#include "bench.h"

static int n, k, d, bits, a[LONGEST + 1], b[LONGEST + 1];
static uint8_t symbols[LONGEST + 1];
static struct tally tally;

static void begin(const struct job *job)
{
    n = job->n, k = job->k, d = job->density, bits = symbol_bits(k);
    memset(symbols, 0, sizeof symbols);
    tally = (struct tally){0, 0};
}

#define ENTER(t) 1
#define LEAVE(t) (void)0

#define NAME(name) packed_##name
#define SET(word, position, symbol) ((word) | (uint64_t)(symbol) << (n - (position)) * bits)
#define CLEAR(position) (void)0
#define VISIT(word) (tally.items++, tally.checksum += (word))
#include "genfix.inc"

struct tally genfix_packed(const struct job *job)
{
    begin(job);
    packed_start();
    return tally;
}

#define SET_BYTE(position, symbol) (symbols[position] = (uint8_t)(symbol), 0u)

#define NAME(name) words_##name
#define SET(word, position, symbol) SET_BYTE(position, symbol)
#define CLEAR(position) (symbols[position] = 0)
#define VISIT(word) ((void)(word), consume_word(&tally, symbols + 1, n))
#include "genfix.inc"

struct tally genfix_words(const struct job *job)
{
    begin(job);
    words_start();
    return tally;
}

static void print(void)
{
    for (int i = 1; i <= n; i++) fprintf(text_sink, "%d", symbols[i]);
    fputc('\n', text_sink);
    tally.items++;
}

#define NAME(name) printf_##name
#define SET(word, position, symbol) SET_BYTE(position, symbol)
#define CLEAR(position) (symbols[position] = 0)
#define VISIT(word) ((void)(word), print())
#include "genfix.inc"

struct tally genfix_printf(const struct job *job)
{
    begin(job);
    printf_start();
    return tally;
}

static jmp_buf enough;

#define NAME(name) limited_##name
#define SET(word, position, symbol) SET_BYTE(position, symbol)
#define CLEAR(position) (symbols[position] = 0)
#define VISIT(word) ((void)(word), ++tally.items > 5000000 ? longjmp(enough, 1) : (void)0)
#include "genfix.inc"

// Lists five million words, and reports the one after them.
struct tally genfix_5_million(const struct job *job)
{
    begin(job);
    if (!setjmp(enough)) limited_start();
    tally.items = 1;
    for (int i = 1; i <= n; i++) tally.checksum = 3 * tally.checksum + symbols[i];
    return tally;
}

// Difference covers: a count for each difference up to sign, and the bound that
// the pairs still to come must be enough for those that are missing. The last
// one, at position n, is counted from the start.
static int times_seen[LONGEST / 2 + 1], covered;

static inline int distance(int t, int i)
{
    const int difference = a[t] - a[i];
    return difference <= n - difference ? difference : n - difference;
}

static inline int add_differences(int t)
{
    for (int i = 0; i < t; i++) covered += times_seen[distance(t, i)]++ == 0;
    return covered + (d * (d - 1) - t * (t + 1)) / 2 >= n / 2;
}

static inline void remove_differences(int t)
{
    for (int i = 0; i < t; i++) covered -= --times_seen[distance(t, i)] == 0;
}

#undef ENTER
#undef LEAVE
#define ENTER(t) add_differences(t)
#define LEAVE(t) remove_differences(t)
#define k 2
#define NAME(name) covers_##name
#define SET(word, position, symbol) 0u
#define CLEAR(position) (void)0
#define VISIT(word) tally.items++
#include "genfix.inc"

struct tally genfix_covers(const struct job *job)
{
    begin(job);
    covers_start();
    return tally;
}
