// Visitors that do all that they may to their generator, beside a twin that takes single words.
#include "check.h"

enum { CELLS = NECK_CELLS(NECK_SIZE(40)) };
static neck_generator words[CELLS], twin[CELLS], snapshot[CELLS], twins_snapshot[CELLS];

struct visit {
    const neck_spec *spec;
    size_t size;
    uint32_t random;
    unsigned long count, rewinds;
    int has_snapshot;
};

static void expect_next(neck_status status, const neck_item *item)
{
    neck_item expected;
    CHECK(neck_step(twin, UINT32_MAX, &expected) == status);
    if (status != NECK_OK) return;
    CHECK(item->length == expected.length && memcmp(item->word, expected.word, item->length) == 0);
    CHECK(item->period == expected.period && item->changed == expected.changed);
}

static void begin(const struct visit *visit)
{
    OK(neck_init(words, visit->size, visit->spec));
    OK(neck_init(twin, NECK_STATE_SIZE(40), visit->spec));
}

static int meddle(const neck_item *item, void *context)
{
    struct visit *visit = context;
    neck_item next;
    expect_next(NECK_OK, item);
    if (++visit->count == 500) begin(visit);
    visit->random = visit->random * 1664525 + 1013904223;
    // A snapshot is soon put back, often within one run of slides.
    const uint32_t choice = (visit->random >> 16) % (visit->has_snapshot ? 12 : 300);
    if (choice == 0 && visit->has_snapshot) {
        memcpy(words, snapshot, visit->size), memcpy(twin, twins_snapshot, NECK_STATE_SIZE(40));
        visit->has_snapshot = 0, visit->rewinds++;
    } else if (choice == 0) {
        memcpy(snapshot, words, visit->size), memcpy(twins_snapshot, twin, NECK_STATE_SIZE(40));
        visit->has_snapshot = 1;
    } else if (choice == 1) {
        expect_next(neck_next(words, &next), &next);
    }
    return choice == 2;
}

static void visit_all(neck_spec spec)
{
    for (int way = 0; way < 4; way++) {
        struct visit visit = {&spec, way % 2 ? NECK_SIZE(40) : NECK_STATE_SIZE(40), (uint32_t)way, 0, 0, 0};
        neck_status status;
        begin(&visit);
        do status = way < 2 ? neck_for_each(words, NULL, meddle, &visit) : (neck_for_each)(words, NULL, meddle, &visit);
        while (status == NECK_OK);
        expect_next(status, NULL);
        CHECK(status == NECK_DONE && visit.rewinds > 10);
    }
}

int main(void)
{
    const uint16_t content[] = {5, 5, 4};
    neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, 12, 3);
    visit_all(spec);
    visit_all(with_density(NECK_OBJECT_NECKLACES, 22, 2, 11));
    visit_all(with_density(NECK_OBJECT_LYNDON, 14, 3, 7));
    visit_all(with_density(NECK_OBJECT_NECKLACES, 40, 3, 4));
    visit_all(with_density(NECK_OBJECT_NECKLACES, 32, 2, 26));
    visit_all(with_density(NECK_OBJECT_BRACELETS, 22, 2, 11));
    spec.n = 14, spec.constraint = NECK_CONSTRAINT_CONTENT, spec.content = content;
    visit_all(spec);
    spec.order = NECK_ORDER_COOL;
    visit_all(spec);

    FAILS(NULL, neck_for_each(words, NULL, NULL, NULL));
    FAILS(NULL, neck_for_each(NULL, NULL, meddle, NULL));
    memset(words, 0, sizeof words);
    FAILS(UNINITIALISED, neck_for_each(words, NULL, meddle, NULL));
    return 0;
}
