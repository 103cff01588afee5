// Mistakes that a caller can make. Each gets its own error, and loses nothing.
#include "check.h"

static neck_generator words[NECK_CELLS(NECK_SIZE(20))];
static neck_item item;
static uint64_t packed[4];
static uint8_t bytes[200];
static size_t count, length;
static const uint16_t *numbers;

static void all_calls_give(neck_status error, neck_generator *generator)
{
    const neck_text text = NECK_TEXT;
    CHECK(neck_next(generator, &item) == error && (neck_next)(generator, &item) == error);
    CHECK(neck_step(generator, 9, &item) == error && neck_step_in(neck_family_density(), generator, 9, &item) == error);
    CHECK(neck_step_pruned(generator, 9, NULL, NULL, &item) == error);
    CHECK(neck_fill_packed(generator, packed, 4, &count) == error && neck_fill_bytes(generator, bytes, 200, &count) == error);
    CHECK(neck_fill_text(generator, &text, 1, (char *)bytes, 200, &count, &length) == error);
    CHECK(neck_positions(generator, &numbers, &count) == error && neck_shift(generator, &count, &length) == error);
    CHECK(neck_seek(generator, bytes, 1) == error && neck_save(generator, bytes, 200, &count) == error);
    CHECK(neck_restore(generator, bytes, 200) == error);
#ifdef NECK_SIMD_AVX2 // the first header has neither
    CHECK(neck_density_step(generator, 9, &item) == error);
    CHECK(neck_limit_simd(generator, NECK_SIMD_AVX2) == error);
#endif
}

static void bad_states(void)
{
    const neck_spec spec = with_density(NECK_OBJECT_NECKLACES, 20, 2, 10);
    neck_generator *volatile misaligned = (neck_generator *)((uintptr_t)words + 2);
    all_calls_give(NECK_ERROR_NULL, NULL);
    all_calls_give(NECK_ERROR_UNINITIALISED, words);
    all_calls_give(NECK_ERROR_MISALIGNED, misaligned);
    FAILS(NULL, neck_init(NULL, sizeof words, &spec));
    FAILS(NULL, neck_init(words, sizeof words, NULL));
    FAILS(MISALIGNED, neck_init(misaligned, sizeof words - 2, &spec));
    for (size_t size = 1; size < NECK_BASIC_SIZE(20); size++) {
        neck_generator *storage = malloc(size);
        FAILS(STORAGE, neck_init(storage, size, &spec));
        FAILS(STORAGE, neck_debruijn_init((neck_sequence *)storage, size, 20, 2, 0, NECK_NO_SEPARATOR));
        FAILS(STORAGE, neck_covers_init((neck_covers *)storage, size, &(neck_cover_spec)NECK_COVER_SPEC(7, 3)));
        free(storage);
    }
    FAILS(STORAGE, neck_init(words, NECK_STATE_SIZE(20) - 1, &(neck_spec)NECK_SPEC(NECK_OBJECT_BRACELETS, 20, 2)));

    neck_binary binary = {0, 0, {0}};
    FAILS(UNINITIALISED, neck_binary_step(&binary, 9));
    FAILS(NULL, neck_binary_step(NULL, 9));
    FAILS(TOO_WIDE, neck_binary_init(&binary, NECK_OBJECT_LYNDON, 65, 2));

    // A state of one kind is none of the others.
    OK(neck_debruijn_init((neck_sequence *)words, sizeof words, 4, 2, 0, NECK_NO_SEPARATOR));
    all_calls_give(NECK_ERROR_UNINITIALISED, words);
    FAILS(UNINITIALISED, neck_ucycle_fill((neck_sequence *)words, bytes, 9, &count));
#ifdef NECK_SIMD_AVX2
    FAILS(UNKNOWN_VALUE, neck_sequence_limit_simd((neck_sequence *)words, 99));
    FAILS(UNINITIALISED, neck_covers_limit_simd((neck_covers *)words, NECK_SIMD_AVX2));
#endif
    FAILS(UNINITIALISED, neck_covers_next((neck_covers *)words, &numbers));
}

static int reenter(const uint8_t *prefix, size_t size, void *context)
{
    (void)prefix, (void)size;
    all_calls_give(NECK_ERROR_BUSY, context);
    return 1;
}

#define BAD_SPEC(error, change) (bad = spec, bad.change, CHECK(neck_init(words, sizeof words, &bad) == NECK_ERROR_##error))

static void bad_arguments(void)
{
    const neck_spec spec = with_density(NECK_OBJECT_NECKLACES, 20, 2, 10);
    neck_spec bad;
    neck_text text = NECK_TEXT;
    OK(neck_init(words, sizeof words, &spec));
    FAILS(NO_WORD, neck_positions(words, &numbers, &count));
    OK(neck_next(words, &item));

    BAD_SPEC(STRUCT_SIZE, struct_size = 0);
    BAD_SPEC(STRUCT_SIZE, reserved = 1);
    BAD_SPEC(UNKNOWN_VALUE, object = 10);
    BAD_SPEC(UNKNOWN_VALUE, order = 3);
    BAD_SPEC(UNKNOWN_VALUE, constraint = 40);
    BAD_SPEC(UNKNOWN_VALUE, up_to = 2);
    BAD_SPEC(NULL, constraint = NECK_CONSTRAINT_CONTENT);
    BAD_SPEC(PATTERN, constraint = NECK_CONSTRAINT_AVOID);
    BAD_SPEC(LENGTH, n = UINT32_MAX);
    BAD_SPEC(ALPHABET, k = 257);
    BAD_SPEC(DENSITY, density = 21);
    BAD_SPEC(SHARD, shard_count = 0);
    FAILS(NULL, neck_next(words, NULL));
    FAILS(NULL, neck_fill_packed(words, NULL, 4, &count));
    FAILS(NULL, neck_fill_packed(words, packed, 4, NULL));
    FAILS(MISALIGNED, neck_fill_packed(words, (uint64_t *)((uintptr_t)packed + 1), 2, &count));
    FAILS(BUFFER, neck_fill_bytes(words, bytes, 19, &count));
    FAILS(BUFFER, neck_save(words, bytes, 9, &count));
    FAILS(DAMAGED, neck_restore(words, bytes, 40));
    FAILS(OVERLAP, neck_seek(words, item.word, item.length));
    FAILS(NULL, neck_for_each(words, NULL, NULL, NULL));
    FAILS(NULL, neck_step_in(NULL, words, 9, &item));
    FAILS(FAMILY, neck_step_in(neck_family_cool(), words, 9, &item));
    text.alphabet = "a";
    FAILS(TEXT_ALPHABET, neck_fill_text(words, &text, 1, (char *)bytes, 200, &count, &length));
    CHECK(neck_step_pruned(words, 999, reenter, words, &item) == NECK_OK && spells(item.word, "00000000010111111111"));

    FAILS(UNKNOWN_VALUE, neck_word_canonicalize(bytes, 3, 3));
    FAILS(NOT_DNA, neck_word_canonicalize(bytes, 3, NECK_UNDER_REVCOMP));
    FAILS(WORD_LENGTH, neck_word_period(NULL, 0, &count));
    FAILS(NULL, neck_sample(&spec, NULL, NULL, bytes, 20));
    FAILS(ALPHABET, neck_ucycle_init((neck_sequence *)words, sizeof words, NULL, 999, 0));
}

int main(void)
{
    bad_states();
    bad_arguments();
    for (int status = NECK_ERROR_OVERLAP; status <= NECK_PENDING; status++) {
        CHECK(strcmp(neck_status_message(status), neck_status_message(999)) != 0);
    }
    return 0;
}
