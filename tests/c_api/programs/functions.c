// The rest of the C ABI: words, sequences, random access and covers.
#include "check.h"

#define TEXT(string) (const uint8_t *)(string), sizeof(string) - 1

static void words(void)
{
    int answer;
    size_t number, list[8];
    CHECK(neck_word_is(NECK_OBJECT_NECKLACES, TEXT("abab"), &answer) == NECK_OK && answer);
    CHECK(neck_word_is(NECK_OBJECT_LYNDON, TEXT("abab"), &answer) == NECK_OK && !answer);
    CHECK(neck_word_is(NECK_OBJECT_PRENECKLACES, TEXT("aba"), &answer) == NECK_OK && answer);
    CHECK(neck_word_is(NECK_OBJECT_BRACELETS, TEXT("acb"), &answer) == NECK_OK && !answer);
    CHECK(neck_word_period(TEXT("baba"), &number) == NECK_OK && number == 2);
    CHECK(neck_word_least_rotation(TEXT("cabab"), &number) == NECK_OK && number == 1);
    CHECK(neck_word_standard_split(TEXT("aabab"), &number) == NECK_OK && number == 3);
    CHECK(neck_word_factor(TEXT("banana"), list, 8, &number) == NECK_OK && number == 4 && list[1] == 2 && list[3] == 1);
    CHECK(neck_word_factor(TEXT("banana"), list, 2, &number) == NECK_ERROR_BUFFER && number == 4);

    uint8_t word[5] = "GCT";
    CHECK(neck_word_canonicalize(word, 3, NECK_UNDER_REVCOMP) == NECK_OK && memcmp(word, "AGC", 3) == 0);
    uint8_t coded[] = "NGC", rna[] = "UAGUAG", mixed[] = "TU";
    CHECK(neck_word_canonicalize(coded, 3, NECK_UNDER_REVCOMP) == NECK_OK && memcmp(coded, "CNG", 3) == 0);
    CHECK(neck_word_canonical_root(rna, 6, NECK_UNDER_REVCOMP, &number) == NECK_OK && number == 3 && memcmp(rna, "ACUACU", 6) == 0);
    FAILS(NOT_DNA, neck_word_canonical_root(mixed, 2, NECK_UNDER_REVCOMP, &number));
    FAILS(NULL, neck_word_canonical_root(rna, 6, NECK_UNDER_ROTATION, NULL));
    CHECK(neck_word_orbit(TEXT("1021"), NECK_UNDER_REFLECTION, list, 8, &number) == NECK_OK && number == 8);
    CHECK(neck_word_orbit_member(TEXT("1021"), NECK_UNDER_REFLECTION, list[1], word) == NECK_OK && memcmp(word, "0211", 4) == 0);
    uint16_t opens[3], closes[3];
    CHECK(neck_word_brackets(TEXT("abb"), opens, closes) == NECK_OK && opens[0] == 2 && closes[1] == 1 && closes[2] == 1);

    const uint32_t index[] = {1, 0, 1};
    uint32_t parts[6], count = 1;
    neck_u128 expected;
    OK(neck_composition_first(index, 3, parts, 6));
    while (neck_composition_next(3, parts, 6) == NECK_OK) count++;
    CHECK(neck_composition_count(index, 3, 2, &expected) == NECK_OK && expected.low == 4 && count == 4);
}

static void sequences(void)
{
    neck_sequence *sequence = malloc(NECK_BASIC_SIZE(4));
    uint64_t *scratch = malloc(NECK_RANK_SCRATCH_SIZE(4, 0));
    uint8_t out[32], symbol;
    size_t count;
    neck_u128 position;
    OK(neck_debruijn_init(sequence, NECK_BASIC_SIZE(4), 4, 2, 1, 9));
    CHECK(neck_debruijn_fill(sequence, out, 32, &count) == NECK_OK && count == 25 && spells(out, "0900019001190190111919000"));
    CHECK(neck_debruijn_fill(sequence, out, 32, &count) == NECK_DONE && count == 0);
    OK(neck_debruijn_window_at((neck_u128){7, 0}, 2, scratch, NECK_RANK_SCRATCH_SIZE(4, 0), out, 4));
    CHECK(neck_debruijn_locate(out, 4, 2, scratch, NECK_RANK_SCRATCH_SIZE(4, 0), &position) == NECK_OK && position.low == 7);
    CHECK(spells(out, "1101") && neck_debruijn_next_symbol(out, 4, 2, &symbol) == NECK_OK && symbol == 0);
    OK(neck_debruijn_seek(sequence, out, 4));
    CHECK(neck_debruijn_fill(sequence, out, 6, &count) == NECK_OK && spells(out, "119019"));
    free(sequence), free(scratch);

    const uint16_t content[] = {7, 6, 5};
    size_t total = 0;
    sequence = malloc(NECK_SIZE(18));
    OK(neck_ucycle_init(sequence, NECK_SIZE(18), content, 3, 0));
    for (uint8_t buffer[999]; neck_ucycle_fill(sequence, buffer, sizeof buffer, &count) == NECK_OK; total += count)
        OK(neck_sequence_limit_simd(sequence, NECK_SIMD_PORTABLE)); // which must not lose the place
    CHECK(total == 14702688); // 18! / (7! 6! 5!)
    CHECK(neck_ucycle_missing_symbol((const uint8_t[]){2, 0}, 2, (const uint16_t[]){1, 1, 1}, 3, &symbol) == NECK_OK && symbol == 1);
    free(sequence);
}

static uint32_t next_random(void *context)
{
    return (uint32_t)((*(uint64_t *)context = *(uint64_t *)context * 6364136223846793005u + 1) >> 32);
}

static void random_access(void)
{
    // The count is just under 2^128, so the sums on the way are beyond it.
    const neck_spec spec = with_density(NECK_OBJECT_NECKLACES, 138, 2, 69);
    const size_t size = NECK_RANK_SCRATCH_SIZE(138, 69);
    uint64_t *scratch = malloc(size), seed = 1;
    uint8_t word[138], again[138];
    neck_u128 index, count;
    OK(neck_sample(&spec, next_random, &seed, word, sizeof word));
    OK(neck_rank(&spec, word, sizeof word, scratch, size, &index));
    OK(neck_unrank(&spec, index, scratch, size, again, sizeof again));
    OK(neck_count(&spec, &count));
    CHECK(memcmp(word, again, sizeof word) == 0 && index.high > 0 && index.high <= count.high && count.high >> 62);
    FAILS(INDEX, neck_unrank(&spec, count, scratch, size, again, sizeof again));
    FAILS(STORAGE, neck_rank(&spec, word, sizeof word, scratch, size - 1, &index));
    free(scratch);
}

static void covers(void)
{
    for (uint32_t n = 1; n <= 256; n++) {
        for (uint32_t d = 1; d <= n; d += 1 + d / 2) {
            const neck_cover_spec spec = NECK_COVER_SPEC(n, d);
            neck_covers *search = malloc(NECK_COVERS_SIZE(n, d));
            uint32_t count;
            CHECK(neck_covers_init(search, NECK_COVERS_SIZE(n, d), &spec) == NECK_OK && neck_covers_count(search, 99, &count) > 0);
            free(search);
        }
    }
    static neck_covers search[NECK_CELLS(NECK_COVERS_SIZE(31, 8))];
    static uint64_t scratch[NECK_CELLS(NECK_COVERS_SIZE(31, 8))];
    neck_cover_spec spec = NECK_COVER_SPEC(31, 6);
    const uint16_t *cover;
    uint16_t found[8];
    uint8_t saved[NECK_SAVED_SIZE(31)];
    size_t length;
    uint32_t count;
    OK(neck_covers_init(search, sizeof search, &spec));
    OK(neck_covers_next(search, &cover));
    OK(neck_covers_limit_simd(search, NECK_SIMD_PORTABLE));
    CHECK(neck_covers_check(31, cover, 6, NULL, 0, &length) == NECK_OK && length == 0 && cover[5] == 31);
    CHECK(neck_covers_check(10, (const uint16_t[]){1, 2, 3, 7}, 4, found, 8, &length) == NECK_OK && length == 2 && found[0] == 3);
    OK(neck_covers_save(search, saved, sizeof saved, &length));
    OK(neck_covers_step(search, UINT32_MAX, &cover));
    OK(neck_covers_restore(search, saved, length));
    CHECK(neck_covers_count(search, UINT32_MAX, &count) == NECK_DONE && count == 9);
    spec.d = 8;
    CHECK(neck_covers_smallest(&spec, scratch, sizeof scratch, found, &length) == NECK_OK && length == 6);
    CHECK(neck_covers_construct(&spec, found) == NECK_OK && neck_covers_check(31, found, 8, NULL, 0, &length) == NECK_OK);

    uint16_t quick[316];
    size_t size;
    CHECK(neck_covers_quick(273, NULL, 0, &size) == NECK_ERROR_BUFFER && size == 17);
    CHECK(neck_covers_quick(65535, quick, 316, &size) == NECK_OK && quick[size - 1] == 65535);
    CHECK(neck_covers_check(65535, quick, size, NULL, 0, &length) == NECK_OK && length == 0);
    CHECK(neck_covers_check(1000, (const uint16_t[]){0, 1}, 2, found, 8, &length) == NECK_ERROR_BUFFER && length == 997 && found[0] == 2);
    FAILS(QUICK_MODULUS, neck_covers_quick(65536, quick, 316, &size));
    FAILS(QUICK_MODULUS, neck_covers_check(65536, quick, 1, NULL, 0, &length));
}

static void packed_words(void)
{
    neck_packing packing = {{0}};
    neck_rotation least;
    uint64_t words[] = {0x2121, 0x3012, 0x10000};
    uint8_t shifts[2];
    FAILS(UNINITIALISED, neck_packing_least_rotation(&packing, 0, &least));
    FAILS(TOO_WIDE, neck_packing_init(&packing, 17, 4));
    OK(neck_packing_init(&packing, 4, 4));
    OK(neck_packing_least_rotation(&packing, words[0], &least));
    CHECK(least.word == 0x1212 && least.shift == 1 && least.period == 2);
    FAILS(WORD_LENGTH, neck_packing_least_rotations(&packing, words, NULL, 3));
    OK(neck_packing_least_rotations(&packing, words, NULL, 1));
    OK(neck_packing_limit_simd(&packing, NECK_SIMD_PORTABLE));
    OK(neck_packing_least_rotations(&packing, words, shifts, 2));
    CHECK(words[0] == 0x1212 && words[1] == 0x0123 && shifts[0] == 0 && shifts[1] == 1);
}

int main(void)
{
    words();
    sequences();
    random_access();
    covers();
    packed_words();
    return 0;
}
