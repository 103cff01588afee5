// Every width of vectors against a generator with no table. Under emulation this is what
// tests the kernels of other CPUs.
#include "check.h"

enum { LONGEST = 100, WORDS = 5000, LONGEST_LINE = 4 * LONGEST + 32 };

typedef enum form { PACKED, BYTES, TEXT, SPACED, LETTERS, POSITIONS, GAPS, JSONL } form;

static neck_generator words[NECK_CELLS(NECK_SIZE(LONGEST) + NECK_AVOID_SIZE(LONGEST, 2, 8))];
static uint64_t expected[WORDS * LONGEST_LINE / 8], found[WORDS * LONGEST_LINE / 8];

static neck_text text_for(form form)
{
    neck_text text = NECK_TEXT;
    if (form == SPACED) text.separator = ' ', text.trailing = 1;
    if (form == LETTERS) text.alphabet = "zyxwvutsrqponmlkjihgfedcba";
    if (form == POSITIONS) text.format = NECK_FORMAT_POSITIONS;
    if (form == GAPS) text.format = NECK_FORMAT_GAPS;
    if (form == JSONL) text.format = NECK_FORMAT_JSONL;
    return text;
}

// Writes the first WORDS words, at most `batch` a call, and returns how many bytes that took.
static size_t write_words(const neck_spec *spec, form form, size_t batch, uint64_t *out)
{
    neck_text text = text_for(form);
    if (text.alphabet) text.alphabet += strlen(text.alphabet) - spec->k;
    size_t count, length, total = 0;
    for (size_t left = WORDS; left > 0; left -= count, total += length) {
        const size_t most = left < batch ? left : batch;
        if (form == PACKED) {
            OK(neck_fill_packed(words, out + total / 8, most, &count));
            length = 8 * count;
        } else if (form == BYTES) {
            OK(neck_fill_bytes(words, (uint8_t *)out + total, most * spec->n, &count));
            length = spec->n * count;
        } else {
            OK(neck_fill_text(words, &text, most, (char *)out + total, most * LONGEST_LINE, &count, &length));
        }
    }
    return total;
}

static void compare(neck_spec spec, form first, form last)
{
    // Where a CPU has NEON, the cap at AVX2 allows it.
    static const uint32_t widths[] = {NECK_SIMD_PORTABLE, NECK_SIMD_AVX2, NECK_SIMD_AVX512};
    for (int each = first; each <= (int)last; each++) {
        OK(neck_init(words, NECK_STATE_SIZE(spec.n) + 24 * spec.avoid_len, &spec));
        const size_t length = write_words(&spec, (form)each, WORDS, expected);
        for (size_t i = 0; i < sizeof widths / sizeof *widths; i++) {
            OK(neck_init(words, sizeof words, &spec));
            OK(neck_limit_simd(words, widths[i]));
            CHECK(write_words(&spec, (form)each, 777 + 301 * i, found) == length);
            CHECK(!memcmp(expected, found, length));
        }
    }
}

static neck_spec plain(neck_object object, uint32_t n, uint32_t k)
{
    const neck_spec spec = NECK_SPEC(object, n, k);
    return spec;
}

static neck_spec with_content(neck_object object)
{
    static const uint16_t content[] = {5, 4, 4, 3};
    neck_spec spec = plain(object, 16, 4);
    spec.constraint = NECK_CONSTRAINT_CONTENT, spec.content = content;
    return spec;
}

static neck_spec in_order(neck_order order, neck_spec spec)
{
    spec.order = order;
    return spec;
}

int main(void)
{
    // Each form, for symbols of one to five bits, and lines of one to several vectors.
    compare(with_density(NECK_OBJECT_NECKLACES, 23, 2, 11), PACKED, JSONL);
    compare(plain(NECK_OBJECT_LYNDON, 64, 2), PACKED, SPACED);
    compare(with_density(NECK_OBJECT_NECKLACES, 17, 3, 8), PACKED, JSONL);
    compare(plain(NECK_OBJECT_PRENECKLACES, 15, 7), BYTES, LETTERS);
    compare(plain(NECK_OBJECT_NECKLACES, 9, 12), BYTES, LETTERS);
    compare(plain(NECK_OBJECT_NECKLACES, 7, 26), BYTES, LETTERS);
    compare(with_density(NECK_OBJECT_NECKLACES, LONGEST, 2, 9), BYTES, TEXT);

    // Each kind of filter.
    for (int order = NECK_ORDER_LEX; order <= NECK_ORDER_REVLEX; order++) {
        static const neck_object objects[] = {NECK_OBJECT_BRACELETS, NECK_OBJECT_UNLABELED, NECK_OBJECT_CHARMS};
        for (size_t i = 0; i < sizeof objects / sizeof *objects; i++) {
            compare(in_order((neck_order)order, plain(objects[i], 21, 2)), PACKED, PACKED);
        }
        compare(in_order((neck_order)order, with_content(NECK_OBJECT_LYNDON_BRACELETS)), PACKED, PACKED);
        compare(in_order((neck_order)order, with_content(NECK_OBJECT_PERMUTATIONS)), PACKED, PACKED);
    }
    compare(with_density(NECK_OBJECT_BRACELETS, 40, 2, 19), PACKED, BYTES);
    compare(in_order(NECK_ORDER_COOL, with_content(NECK_OBJECT_NECKLACES)), PACKED, BYTES);

    static const uint8_t run[] = {1, 1, 1, 1};
    neck_spec spec = with_density(NECK_OBJECT_BRACELETS, 28, 2, 12);
    spec.avoid = run, spec.avoid_len = sizeof run, spec.avoid_count = 1;
    compare(spec, PACKED, PACKED);
    return 0;
}
