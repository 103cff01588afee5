// What the programs that call the library share. Setting up is part of their time.
// With -DPLAIN a generator has no room for a table.
#ifndef CALLER_H
#define CALLER_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../harness.h"
#include "necklace.h"

#ifdef PLAIN
#define STORAGE NECK_STATE_SIZE(LONGEST)
#else
#define STORAGE (NECK_SIZE(LONGEST) + NECK_AVOID_SIZE(64, 4, 16))
#endif
#define ALIGNED __attribute__((aligned(64)))

// What a fill writes stays in the first-level cache.
enum { BUFFER_BYTES = 1 << 14 };

static inline neck_status checked(neck_status status)
{
    if (status >= 0) return status;
    fprintf(stderr, "necklace: %s\n", neck_status_message(status));
    exit(2);
}

static inline neck_spec job_spec(void)
{
    static uint8_t avoided[LONGEST];
    static uint32_t lengths[LONGEST];
    neck_spec spec = NECK_SPEC((uint32_t)job.object, (uint32_t)job.n, (uint32_t)job.k);
    spec.order = (uint32_t)job.order;
    if (job.density >= 0) spec.constraint = NECK_CONSTRAINT_DENSITY, spec.density = (uint32_t)job.density;
    if (job.has_content) spec.constraint = NECK_CONSTRAINT_CONTENT, spec.content = job.content;
    spec.avoid = avoided, spec.avoid_lens = lengths, spec.avoid_count = (uint32_t)job.avoided_count;
    for (int i = 0; i < job.avoided_count; i++) {
        lengths[i] = (uint32_t)strlen(job.avoided[i]);
        for (const char *digit = job.avoided[i]; *digit; digit++) avoided[spec.avoid_len++] = (uint8_t)(*digit - '0');
    }
    return spec;
}

static inline neck_generator *job_generator(void)
{
    static neck_generator words[NECK_CELLS(STORAGE)] ALIGNED;
    const neck_spec spec = job_spec();
    checked(neck_init(words, sizeof words, &spec));
    checked(neck_limit_simd(words, (uint32_t)job.width));
    return words;
}

// The length of a word.
static inline int job_length(void)
{
    return job.object == NECK_OBJECT_CHORDS ? 2 * job.n : job.n;
}

#endif
