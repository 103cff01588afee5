// The library, used as a C program would use it. Setting up is part of the time.
#include <stdlib.h>

#include "bench.h"

static neck_generator words[NECK_CELLS(NECK_SIZE(LONGEST))] __attribute__((aligned(64)));
static uint64_t buffer[2048] __attribute__((aligned(64)));

static neck_status checked(neck_status status)
{
    if (status >= 0) return status;
    fprintf(stderr, "necklace: %s\n", neck_status_message(status));
    exit(1);
}

static neck_spec spec_of(const struct job *job)
{
    neck_spec spec = NECK_SPEC((uint32_t)job->object, (uint32_t)job->n, (uint32_t)job->k);
    if (job->density >= 0) spec.constraint = NECK_CONSTRAINT_DENSITY, spec.density = (uint32_t)job->density;
    if (job->content[0]) spec.constraint = NECK_CONSTRAINT_CONTENT, spec.content = job->content;
    return spec;
}

static void begin(const struct job *job)
{
    const neck_spec spec = spec_of(job);
    checked(neck_init(words, sizeof words, &spec));
}

struct tally ours_packed(const struct job *job)
{
    struct tally tally = {0, 0};
    size_t count;
    begin(job);
    while (checked(neck_fill_packed(words, buffer, 2048, &count)) == NECK_OK) consume_packed(&tally, buffer, count);
    return tally;
}

struct tally ours_words(const struct job *job)
{
    struct tally tally = {0, 0};
    neck_item item;
    const int n = job->n;
    begin(job);
    while (neck_next(words, &item) == NECK_OK) consume_word(&tally, item.word, n);
    return tally;
}

// As a caller from another language has it, without the header's inline path.
struct tally ours_words_by_call(const struct job *job)
{
    struct tally tally = {0, 0};
    neck_item item;
    const int n = job->n;
    begin(job);
    while ((neck_next)(words, &item) == NECK_OK) consume_word(&tally, item.word, n);
    return tally;
}

struct tally ours_text(const struct job *job)
{
    static char lines[1 << 16];
    const neck_text text = NECK_TEXT;
    struct tally tally = {0, 0};
    size_t count, length;
    begin(job);
    while (checked(neck_fill_text(words, &text, SIZE_MAX, lines, sizeof lines, &count, &length)) == NECK_OK) {
        fwrite(lines, 1, length, text_sink);
        tally.items += count;
    }
    return tally;
}

static neck_sequence sequence[NECK_CELLS(NECK_SIZE(LONGEST))] __attribute__((aligned(64)));

static struct tally take_symbols(neck_status (*fill)(neck_sequence *, uint8_t *, size_t, size_t *))
{
    struct tally tally = {0, 0};
    uint8_t *symbols = (uint8_t *)buffer;
    size_t count;
    while (checked(fill(sequence, symbols, sizeof buffer, &count)) == NECK_OK) consume_symbols(&tally, symbols, count);
    return tally;
}

struct tally ours_debruijn(const struct job *job)
{
    checked(neck_debruijn_init(sequence, sizeof sequence, (uint32_t)job->n, (uint32_t)job->k, 0, NECK_NO_SEPARATOR));
    return take_symbols(neck_debruijn_fill);
}

// The paper's algorithm gives the reverse cycle.
struct tally ours_ucycle(const struct job *job)
{
    checked(neck_ucycle_init(sequence, sizeof sequence, job->content, (uint32_t)job->k, 1));
    return take_symbols(neck_ucycle_fill);
}

static uint64_t scratch[NECK_CELLS(NECK_RANK_SCRATCH_SIZE(120, 60))];

struct tally ours_locate(const struct job *job)
{
    neck_u128 position;
    checked(neck_debruijn_locate(window_at_10000, (size_t)job->n, (uint32_t)job->k, scratch, sizeof scratch, &position));
    return (struct tally){1, position.low};
}

// Times a word in the middle of the list as well as the one that GenFix reaches,
// so the figure is for two.
struct tally ours_unrank(const struct job *job)
{
    const neck_spec spec = spec_of(job);
    struct tally tally = {1, 0};
    uint8_t word[LONGEST];
    neck_u128 middle;
    checked(neck_count(&spec, &middle));
    middle.high /= 2;
    checked(neck_unrank(&spec, middle, scratch, sizeof scratch, word, sizeof word));
    checked(neck_unrank(&spec, (neck_u128){5000000, 0}, scratch, sizeof scratch, word, sizeof word));
    for (int i = 0; i < job->n; i++) tally.checksum = 3 * tally.checksum + word[i];
    return tally;
}

struct tally ours_covers(const struct job *job)
{
    static neck_covers covers[NECK_CELLS(NECK_COVERS_SIZE(LONGEST, 20))];
    const neck_cover_spec spec = NECK_COVER_SPEC((uint32_t)job->n, (uint32_t)job->density);
    struct tally tally = {0, 0};
    const uint16_t *cover;
    checked(neck_covers_init(covers, sizeof covers, &spec));
    while (checked(neck_covers_next(covers, &cover)) == NECK_OK) tally.items++;
    return tally;
}
