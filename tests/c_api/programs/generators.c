// Generators through the C ABI. Each state is a heap block of just the size that the
// macros give, so that a sanitizer sees any byte beyond it.
#include "check.h"

static neck_generator *make(const neck_spec *spec, size_t size)
{
    neck_generator *generator = malloc(size);
    memset(generator, 0xa5, size);
    OK(neck_init(generator, size, spec));
    return generator;
}

static uint64_t pack(const neck_item *item, int bits)
{
    uint64_t packed = 0;
    for (size_t i = 0; i < item->length; i++) packed = packed << bits | item->word[i];
    return packed;
}

static void expect_same(neck_generator *generator, const neck_item *item, const neck_item *expected)
{
    CHECK(item->length == expected->length && memcmp(item->word, expected->word, item->length) == 0);
    CHECK(item->period == expected->period && item->changed == expected->changed);
    if (item->changed % 5 != 0) return;
    const uint16_t *positions;
    size_t count, found = 0;
    OK(neck_positions(generator, &positions, &count));
    for (size_t i = 0; i < item->length; i++) CHECK(item->word[i] == 0 || (found < count && positions[found++] == i));
    CHECK(found == count);
}

// The tuned path, with every way of advancing mixed, against the plain machine.
static void mix(neck_spec spec, int bits)
{
    const size_t size = NECK_SIZE(spec.n);
    neck_generator *plain = make(&spec, NECK_STATE_SIZE(spec.n)), *tuned = make(&spec, size);
    neck_item expected, item;
    uint64_t packed[700], total = 0;
    uint8_t saved[NECK_SAVED_SIZE(100)];
    size_t count;
    neck_status status = NECK_OK;
    for (uint32_t random = 1; status == NECK_OK; random = random * 1664525 + 1013904223) {
        const size_t wanted = 1 + (random >> 8) % 700, way = (random >> 24) % 6;
        if (way == 0 && spec.n * (uint32_t)bits <= 64) {
            status = neck_fill_packed(tuned, packed, wanted, &count);
            for (size_t i = 0; i < count; i++, total++) CHECK(neck_next(plain, &expected) == NECK_OK && pack(&expected, bits) == packed[i]);
        } else if (way == 1) {
            neck_generator *copy = memcpy(malloc(size), tuned, size);
            free(tuned);
            tuned = copy;
#ifdef NECK_SIMD_NEON // the first header has no widths
            if (wanted % 2) OK(neck_limit_simd(tuned, (uint32_t)wanted / 2 % 4));
#endif
        } else if (way == 2) {
            OK(neck_save(tuned, saved, NECK_SAVED_SIZE(spec.n), &count));
            neck_next(tuned, &item);
            OK(neck_restore(tuned, saved, count));
        } else {
            for (size_t i = 0; i < wanted; i++, total++) {
                status = way == 3 ? neck_next(tuned, &item) : way == 4 ? (neck_next)(tuned, &item) : neck_step(tuned, UINT32_MAX, &item);
                if (status != NECK_OK) break;
                OK(neck_next(plain, &expected));
                expect_same(tuned, &item, &expected);
            }
        }
    }
    neck_u128 by_formula;
    OK(neck_count(&spec, &by_formula));
    CHECK(status == NECK_DONE && neck_next(plain, &expected) == NECK_DONE && by_formula.low == total && by_formula.high == 0);
    free(plain), free(tuned);
}

static void text_and_bytes(void)
{
    const neck_spec spec = with_density(NECK_OBJECT_NECKLACES, 7, 2, 3);
    neck_generator *words = make(&spec, NECK_BASIC_SIZE(7));
    neck_text text = NECK_TEXT;
    char out[40];
    uint8_t bytes[10];
    size_t count, length;
    OK(neck_fill_text(words, &text, 2, out, sizeof out, &count, &length));
    CHECK(count == 2 && length == 16 && memcmp(out, "0000111\n0001011\n", 16) == 0);
    OK(neck_fill_bytes(words, bytes, sizeof bytes, &count));
    CHECK(count == 1 && spells(bytes, "0001101"));
    text.alphabet = "ab", text.separator = ',', text.trailing = 1;
    OK(neck_fill_text(words, &text, SIZE_MAX, out, 15, &count, &length));
    CHECK(count == 1 && length == 15 && memcmp(out, "a,a,b,a,a,b,b,\n", 15) == 0);
    free(words);
}

static int no_adjacent_ones(const uint8_t *prefix, size_t length, void *context)
{
    (void)context;
    return length < 2 || !(prefix[length - 1] && prefix[length - 2]);
}

static int stop_at_every_word(const neck_item *item, void *context)
{
    *(uint64_t *)context = pack(item, 1);
    return 1;
}

static void steering(void)
{
    const neck_spec spec = with_density(NECK_OBJECT_NECKLACES, 8, 2, 3);
    neck_generator *words = make(&spec, NECK_BASIC_SIZE(8));
    const neck_family *family = neck_family_density();
    uint64_t last = 0;
    neck_item item;
    CHECK(neck_for_each(words, no_adjacent_ones, stop_at_every_word, &last) == NECK_OK && last == 0x15);
    CHECK(neck_for_each(words, NULL, stop_at_every_word, &last) == NECK_OK && last == 0x19);
    CHECK(neck_step_pruned(words, 0, NULL, NULL, &item) == NECK_PENDING);
    CHECK(neck_step_pruned_in(family, words, 999, no_adjacent_ones, NULL, &item) == NECK_OK && spells(item.word, "00100101"));
    CHECK(neck_for_each(words, NULL, stop_at_every_word, &last) == NECK_DONE);
    OK(neck_seek_in(family, words, (const uint8_t[]){0, 0, 0, 1}, 4));
    CHECK(neck_step_in(family, words, 999, &item) == NECK_OK && spells(item.word, "00010011"));
    OK(neck_seek(words, NULL, 0));
    CHECK(neck_next(words, &item) == NECK_OK && spells(item.word, "00000111"));
    free(words);
}

static void cool_lex(void)
{
    neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, 6, 3);
    spec.constraint = NECK_CONSTRAINT_CONTENT, spec.content = (const uint16_t[]){2, 2, 2}, spec.order = NECK_ORDER_COOL;
    neck_generator *words = make(&spec, NECK_STATE_SIZE(6));
    uint8_t word[6] = {0, 0, 1, 1, 2, 2};
    size_t from, to, count = 0;
    for (neck_item item; neck_next(words, &item) == NECK_OK; count++) {
        uint8_t before[6];
        memcpy(before, word, 6);
        OK(neck_word_cool_next(NECK_OBJECT_NECKLACES, word, 6, &from, &to));
        CHECK(memcmp(word, item.word, 6) == 0);
        CHECK(neck_shift(words, &from, &to) == (count ? NECK_OK : NECK_DONE) && word[to] == before[from]);
    }
    CHECK(count == 16);
    free(words);
}

// The numbers of the objects, and the family of each.
static void every_family(void)
{
    const struct {
        neck_object object;
        const neck_family *family;
        size_t count;
    } lists[] = {
        {NECK_OBJECT_NECKLACES, neck_family_unrestricted(), 14}, {NECK_OBJECT_LYNDON, neck_family_unrestricted(), 9},
        {NECK_OBJECT_PRENECKLACES, neck_family_unrestricted(), 23}, {NECK_OBJECT_BRACELETS, neck_family_bracelet(), 13},
        {NECK_OBJECT_LYNDON_BRACELETS, neck_family_bracelet(), 8}, {NECK_OBJECT_UNLABELED, neck_family_unlabeled(), 8},
        {NECK_OBJECT_UNLABELED_LYNDON, neck_family_unlabeled(), 5}, {NECK_OBJECT_CHARMS, neck_family_charm(), 13},
        {NECK_OBJECT_CHORDS, neck_family_chord(), 902}, {NECK_OBJECT_PERMUTATIONS, neck_family_content(), 15},
    };
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
        neck_spec spec = NECK_SPEC(lists[i].object, 6, 2);
        spec.content = (const uint16_t[]){4, 2};
        spec.constraint = spec.object == NECK_OBJECT_PERMUTATIONS ? NECK_CONSTRAINT_CONTENT : NECK_CONSTRAINT_NONE;
        neck_generator *words = make(&spec, NECK_STATE_SIZE(spec.object == NECK_OBJECT_CHORDS ? 12 : 6));
        size_t count = 0;
        for (neck_item item; neck_step_in(lists[i].family, words, UINT32_MAX, &item) == NECK_OK;) count++;
        CHECK(count == lists[i].count);
        free(words);
    }
    neck_binary binary;
    OK(neck_binary_init(&binary, NECK_OBJECT_NECKLACES, 4, 2));
    CHECK(neck_binary_step(&binary, 9) == NECK_OK && binary.word == 3 && binary.period == 4);
    CHECK(neck_binary_step(&binary, 0) == NECK_PENDING);
    CHECK(neck_binary_step(&binary, 9) == NECK_OK && binary.word == 5 && binary.period == 2);
    CHECK(neck_binary_step(&binary, 9) == NECK_DONE && neck_binary_step(&binary, 9) == NECK_DONE);
}

int main(void)
{
    mix(with_density(NECK_OBJECT_NECKLACES, 24, 2, 12), 1);
    mix(with_density(NECK_OBJECT_LYNDON, 64, 2, 60), 1);
    mix(with_density(NECK_OBJECT_NECKLACES, 100, 2, 4), 1);
    mix(with_density(NECK_OBJECT_BRACELETS, 14, 3, 8), 2);
    mix((neck_spec)NECK_SPEC(NECK_OBJECT_PRENECKLACES, 8, 5), 3);
    text_and_bytes();
    steering();
    cool_lex();
    every_family();
    return 0;
}
