// The calls whose scratch neck_effort sizes.
#include "check.h"

static uint64_t *scratch;
static size_t size;

// Just as much as the task asks for, so that a sanitizer sees any more.
static void prepare(const neck_spec *spec, neck_task task)
{
    uint64_t steps;
    OK(neck_effort(spec, task, &size, &steps));
    CHECK(steps > 0);
    free(scratch);
    scratch = size ? malloc(size) : NULL;
}

static uint32_t next_random(void *context)
{
    uint64_t *state = context;
    *state = *state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(*state >> 32);
}

// Ranks and unranks every word that the generator lists.
static void agrees_with_the_list(neck_spec spec)
{
    neck_generator *generator = malloc(NECK_STATE_SIZE(16));
    uint8_t found[16];
    uint64_t listed = 0, seed = 1;
    size_t length;
    neck_u128 number;
    neck_item word;
    OK(neck_init(generator, NECK_STATE_SIZE(16), &spec));
    for (; neck_next(generator, &word) == NECK_OK; listed++) {
        prepare(&spec, NECK_TASK_RANK);
        OK(neck_rank_in(&spec, word.word, word.length, scratch, size, &number));
        CHECK(number.low == listed && number.high == 0);
        prepare(&spec, NECK_TASK_UNRANK);
        OK(neck_unrank_in(&spec, number, scratch, size, found, sizeof found, &length));
        CHECK(length == word.length && memcmp(found, word.word, length) == 0);
    }
    prepare(&spec, NECK_TASK_COUNT);
    OK(neck_count_in(&spec, scratch, size, &number));
    CHECK(number.low == listed && listed > 10);
    prepare(&spec, NECK_TASK_SAMPLE);
    OK(neck_sample_in(&spec, next_random, &seed, scratch, size, found, sizeof found, &length));
    prepare(&spec, NECK_TASK_RANK);
    OK(neck_rank_in(&spec, found, length, scratch, size, &number));
    FAILS(STORAGE, neck_rank_in(&spec, found, length, scratch, size - 1, &number));
    FAILS(NULL, neck_rank_in(&spec, found, length, NULL, size, &number));
    free(generator);
}

int main(void)
{
    neck_spec avoiding = NECK_SPEC(NECK_OBJECT_NECKLACES, 12, 2), roots = NECK_SPEC(NECK_OBJECT_LYNDON, 6, 2);
    avoiding.constraint = NECK_CONSTRAINT_AVOID, avoiding.avoid = (const uint8_t *)"\1\1", avoiding.avoid_len = 2;
    roots.up_to = 1;
    agrees_with_the_list(avoiding);
    agrees_with_the_list(roots);
    agrees_with_the_list(with_density(NECK_OBJECT_BRACELETS, 7, 3, 4));

    uint64_t steps;
    neck_u128 count;
    const neck_spec charms = with_density(NECK_OBJECT_CHARMS, 9, 2, 4);
    FAILS(NO_FORMULA, neck_effort(&charms, NECK_TASK_COUNT, &size, &steps));
    FAILS(UNKNOWN_VALUE, neck_effort(&roots, 4, &size, &steps));

    // Most prefixes cannot be finished, and there are over 2^192 of them.
    neck_spec crowded = with_density(NECK_OBJECT_NECKLACES, 1000, 2, 499);
    crowded.avoid = avoiding.avoid, crowded.avoid_len = 2, crowded.avoid_count = 1;
    prepare(&crowded, NECK_TASK_COUNT);
    OK(neck_count_in(&crowded, scratch, size, &count));
    CHECK(count.low == 250 && count.high == 0);

    avoiding.object = NECK_OBJECT_BRACELETS, avoiding.n = 400;
    prepare(&avoiding, NECK_TASK_COUNT);
    FAILS(OVERFLOW, neck_count_in(&avoiding, scratch, size, &count));
    free(scratch);
    return 0;
}
