// Visitors, tests by positions, constraints that combine, and the header's macros.
#include "check.h"

enum { N = 18, CELLS = NECK_CELLS(NECK_STATE_SIZE(N) + NECK_AVOID_SIZE(N, 3, 6)) };
static neck_generator words[CELLS], twin[CELLS], copy[CELLS];

struct visit {
    unsigned long count;
    int meddles, prunes;
    unsigned hashes[N + 1]; // of each prefix, by its length
};

// Refuses a few prefixes, and goes wrong if it is not shown every one.
static int keep(const uint8_t *prefix, size_t length, void *context)
{
    unsigned *hashes = ((struct visit *)context)->hashes;
    hashes[length] = hashes[length - 1] * 31 + prefix[length - 1] + 1;
    return length < 7 || hashes[length] % 23 != 0;
}

// The twin's next word, of those that the test would leave.
static neck_status next_kept(const struct visit *visit, neck_item *item)
{
    for (neck_status status;;) {
        struct visit own = {0, 0, 0, {0}};
        size_t length = 0;
        if ((status = neck_next(twin, item)) != NECK_OK || !visit->prunes) return status;
        while (length < item->length && keep(item->word, length + 1, &own)) length++;
        if (length == item->length) return NECK_OK;
    }
}

// Checks each word against a twin, and now and then uses or copies the generator.
static int compare(const neck_item *item, void *context)
{
    struct visit *visit = context;
    neck_item expected, next;
    OK(next_kept(visit, &expected));
    CHECK(item->length == expected.length && memcmp(item->word, expected.word, item->length) == 0);
    CHECK(item->period == expected.period && (visit->prunes || item->changed == expected.changed));
    if (visit->meddles && visit->count % 7 == 0) {
        const uint16_t *positions;
        size_t count;
        OK(neck_positions(words, &positions, &count));
        CHECK(count == 0 || item->word[positions[count - 1]] != 0);
    } else if (visit->meddles && visit->count % 11 == 0) {
        // A copy is at this word too, and a word that the visitor takes is not visited.
        memcpy(copy, words, sizeof words);
        const neck_status status = neck_next(twin, &expected);
        CHECK(neck_next(copy, &next) == status && (status || memcmp(next.word, expected.word, next.length) == 0));
        CHECK(neck_next(words, &next) == status && (status || memcmp(next.word, expected.word, next.length) == 0));
    }
    return ++visit->count % 100 == 0;
}

static void visit_all(const neck_spec *spec, const neck_family *family)
{
    for (int way = 0; way < 6; way++) {
        struct visit visit = {0, way % 2, way >= 4, {0}};
        neck_status status;
        memset(words, 0xa5, sizeof words);
        OK(neck_init(words, sizeof words, spec));
        OK(neck_init(twin, sizeof twin, spec));
        do status = way / 2 == 1 ? neck_for_each_in(family, words, compare, &visit)
                                 : neck_for_each(words, visit.prunes ? keep : NULL, compare, &visit);
        while (status == NECK_OK);
        CHECK(status == NECK_DONE && visit.count > 100 && next_kept(&visit, &(neck_item){NULL, 0, 0, 0, {0, 0}}) == NECK_DONE);
    }
}

static int is_spaced(const uint16_t *positions, size_t count, const uint8_t *prefix, void *context)
{
    CHECK(prefix[positions[count - 1]] == 1 && neck_step(words, 1, context) == NECK_ERROR_BUSY);
    return count == 1 || positions[count - 1] > positions[count - 2] + 1;
}

static int count_word(const neck_item *item, void *context)
{
    ((neck_item *)context)->length += item->length / N;
    return 0;
}

static unsigned long total(const neck_spec *spec, size_t size)
{
    neck_item counter = {NULL, 0, 0, 0, {0, 0}};
    OK(neck_init(words, size, spec));
    CHECK(neck_for_each(words, NULL, count_word, &counter) == NECK_DONE);
    return (unsigned long)counter.length;
}

static void combine(void)
{
    // Six ones with a zero after each are six symbols among twelve.
    const uint8_t pair[] = {1, 1}, runs[] = {0, 0, 0, 1, 1, 1};
    const uint32_t lengths[] = {3, 3}, too_long[] = {3, 4};
    neck_spec spec = with_density(NECK_OBJECT_NECKLACES, N, 2, 6);
    neck_item item = {NULL, 0, 0, 0, {0, 0}};
    OK(neck_density_init(words, NECK_BASIC_SIZE(N), NECK_OBJECT_NECKLACES, N, 2, 6));
    OK(neck_density_step(words, 999, &item));
    CHECK(spells(item.word, "000000000000111111"));
    item.length = 0;
    CHECK(neck_for_each_by_positions(words, is_spaced, count_word, &item) == NECK_DONE && item.length == 80);
    OK(neck_init(words, sizeof words, &spec));
    OK(neck_step_by_positions(words, 999, is_spaced, &item, &item));
    CHECK(spells(item.word, "000000010101010101"));
    FAILS(DENSITY, neck_density_init(words, sizeof words, NECK_OBJECT_LYNDON, 4, 2, 5));
    FAILS(FAMILY, neck_density_init(words, sizeof words, NECK_OBJECT_BRACELETS, 4, 2, 2));

    spec.avoid = pair, spec.avoid_len = 2, spec.avoid_count = 1, spec.constraint = NECK_CONSTRAINT_NONE;
    visit_all(&spec, neck_family_avoid());
    visit_all(&spec, neck_family_avoid_set());
    spec.constraint = NECK_CONSTRAINT_DENSITY;
    OK(neck_init(words, sizeof words, &spec));
    FAILS(FAMILY, neck_step_in(neck_family_avoid(), words, 1, &item));
    FAILS(FAMILY, neck_density_step(words, 1, &item));
    CHECK(total(&spec, sizeof words) == 80 && total(&spec, NECK_STATE_SIZE(N) + 24 * 2) == 80);
    FAILS(STORAGE, neck_init(words, NECK_STATE_SIZE(N), &spec));
    spec.constraint = NECK_CONSTRAINT_SUM, spec.sum = 6;
    CHECK(total(&spec, sizeof words) == 80);
    FAILS(NO_DENSITY, neck_step_by_positions(words, 9, is_spaced, &item, &item));

    // Brute force over the 2^18 words gives 329 classes.
    spec.constraint = NECK_CONSTRAINT_NONE, spec.avoid = runs, spec.avoid_len = 6, spec.avoid_count = 2;
    FAILS(NULL, neck_init(words, sizeof words, &spec));
    spec.avoid_lens = too_long;
    FAILS(PATTERN, neck_init(words, sizeof words, &spec));
    spec.avoid_lens = lengths;
    CHECK(total(&spec, sizeof words) == 329);
    visit_all(&spec, neck_family_avoid_set());
}

int main(void)
{
    const uint16_t content[] = {4, 3, 3};
    neck_spec spec = with_density(NECK_OBJECT_NECKLACES, N, 2, 9);
    visit_all(&spec, neck_family_density());
    spec.n = 9, spec.k = 3, spec.density = 6;
    visit_all(&spec, neck_family_density());
    spec.constraint = NECK_CONSTRAINT_NONE;
    visit_all(&spec, neck_family_unrestricted());
    spec.n = 10, spec.constraint = NECK_CONSTRAINT_CONTENT, spec.content = content;
    visit_all(&spec, neck_family_content());
    spec.object = NECK_OBJECT_BRACELETS;
    visit_all(&spec, neck_family_bracelet());
    spec.constraint = NECK_CONSTRAINT_DENSITY;
    visit_all(&spec, neck_family_bracelet());
    spec.constraint = NECK_CONSTRAINT_NONE;
    visit_all(&spec, neck_family_bracelet());
    spec.object = NECK_OBJECT_PRENECKLACES, spec.n = 14, spec.k = 2;
    visit_all(&spec, neck_family_unrestricted());
    spec.object = NECK_OBJECT_UNLABELED;
    visit_all(&spec, neck_family_unlabeled());
    spec.object = NECK_OBJECT_CHORDS, spec.n = 6;
    visit_all(&spec, neck_family_chord());
    combine();

    // This is over 25 GB, and must not wrap.
    const uint64_t scratch = NECK_RANK_SCRATCH_SIZE(65535, 30000);
    CHECK(scratch == UINT64_C(24) * 35536 * 30001 || scratch == SIZE_MAX - 7);
    return 0;
}
