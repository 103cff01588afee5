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
