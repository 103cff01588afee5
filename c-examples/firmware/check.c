// Lists several families and prints a digest of each, which must be the same on every
// board as on the desktop. An ATmega328P cannot hold them all, so PART picks some.
#include <necklace.h>

#include "encoder.h"

enum { LONGEST = 16 };

static union {
    neck_generator words[NECK_CELLS(NECK_STATE_SIZE(LONGEST))];
    neck_sequence sequence[NECK_CELLS(NECK_STATE_SIZE(LONGEST))];
} state;

static uint32_t count, hash, failures;

static void digest(const uint8_t *bytes, size_t length)
{
    while (length--) hash = hash * 33 + *bytes++ + 1;
}

static neck_status expect(neck_status status)
{
    if (status < 0) failures++, print("error"), print_number((uint32_t)-status), print("\n");
    return status;
}

static void report(const char *name)
{
    print(name), print_number(count), print_number(hash), print("\n");
    failures += count == 0;
    count = hash = 0;
}

#if PART <= 6
static const neck_family *family;

// Takes a few steps, and says whether there are more to take.
static int advance(void)
{
    neck_item item;
    const neck_status status = expect(neck_step_in(family, state.words, 5, &item));
    if (status == NECK_OK) {
        digest(item.word, item.length);
        count++, hash += (uint32_t)(item.period ^ item.changed);
    }
    return status == NECK_OK || status == NECK_PENDING;
}

static void begin(const neck_family *code, const neck_spec *spec)
{
    family = code;
    expect(neck_init(state.words, sizeof state.words, spec));
}

static void list(const char *name, const neck_family *code, const neck_spec *spec)
{
    begin(code, spec);
    while (advance()) {}
    report(name);
}
#endif

#if PART == 1
int firmware_main(void)
{
    neck_spec spec = NECK_SPEC(NECK_OBJECT_LYNDON, 6, 3);
    list("lyndon", neck_family_unrestricted(), &spec);
    spec.constraint = NECK_CONSTRAINT_DENSITY, spec.density = 4, spec.object = NECK_OBJECT_PRENECKLACES;
    list("prenecklaces", neck_family_density(), &spec);
    spec.object = NECK_OBJECT_NECKLACES, spec.n = 16, spec.k = 2, spec.density = 8;
    list("density", neck_family_density(), &spec);

    neck_binary binary;
    expect(neck_binary_init(&binary, NECK_OBJECT_LYNDON, 40, 3));
    while (expect(neck_binary_step(&binary, UINT32_MAX)) == NECK_OK) count++, hash = hash * 33 + (uint32_t)(binary.word >> 5);
    report("binary");

    begin(neck_family_density(), &spec);
    board_run_timer(advance);
    report("from-interrupts");

    // The saved bytes are the desktop's own, so either can resume the other's.
    uint8_t saved[NECK_SAVED_SIZE(LONGEST)];
    size_t length = 0;
    begin(neck_family_density(), &spec);
    while (count < 100 && advance()) {}
    expect(neck_save(state.words, saved, sizeof saved, &length));
    print("saved");
    for (size_t i = 0; i < length; i++) print_number(saved[i]);
    print("\n");
    begin(neck_family_density(), &spec);
    expect(neck_restore_in(family, state.words, saved, length));
    while (advance()) {}
    report("resumed");
    return failures != 0;
}
#elif PART == 2 || PART == 3
int firmware_main(void)
{
    static const uint16_t content[] = {3, 2, 0, 3};
    neck_spec spec = NECK_SPEC(NECK_OBJECT_BRACELETS, 8, 4);
    spec.constraint = NECK_CONSTRAINT_CONTENT, spec.content = content;
#if PART == 2
    list("bracelets", neck_family_bracelet(), &spec);
#else
    spec.object = NECK_OBJECT_NECKLACES, spec.order = NECK_ORDER_COOL;
    list("cool", neck_family_cool(), &spec);
#endif
    return failures != 0;
}
#elif PART == 4
int firmware_main(void)
{
    neck_spec spec = NECK_SPEC(NECK_OBJECT_UNLABELED, 11, 2);
    list("unlabeled", neck_family_unlabeled(), &spec);
    spec.object = NECK_OBJECT_CHORDS, spec.n = 5;
    list("chords", neck_family_chord(), &spec);
    return failures != 0;
}
#elif PART == 5
int firmware_main(void)
{
    static const uint8_t pattern[] = {0, 1, 0};
    neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, 13, 2);
    spec.constraint = NECK_CONSTRAINT_AVOID, spec.avoid = pattern, spec.avoid_len = 3;
    list("avoid", neck_family_avoid(), &spec);
    return failures != 0;
}
#elif PART == 6
int firmware_main(void)
{
    static const uint16_t content[] = {3, 2, 0, 3}, binary[] = {7, 6};
    neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, 8, 4);
    spec.constraint = NECK_CONSTRAINT_CONTENT, spec.content = content;
    list("content", neck_family_content(), &spec);
    spec.n = 13, spec.k = 2, spec.content = binary;
    list("binary content", neck_family_content(), &spec);
#if !defined(__AVR__) // which has no room for it
    neck_item item;
    failures += neck_density_step(state.words, 9, &item) != NECK_ERROR_FAMILY;
#endif
    spec.constraint = NECK_CONSTRAINT_DENSITY, spec.density = 5, spec.order = NECK_ORDER_REVLEX;
    list("descending", neck_family_content(), &spec);
    spec.object = NECK_OBJECT_PRENECKLACES, spec.n = 7, spec.k = 3;
    list("descending prenecklaces", neck_family_content(), &spec);
    spec.object = NECK_OBJECT_LYNDON, spec.constraint = NECK_CONSTRAINT_SUM, spec.sum = 8;
    list("sum", neck_family_content(), &spec);
    return failures != 0;
}
#elif PART == 7
static int visit(const neck_item *item, void *context)
{
    (void)context;
    digest(item->word, item->length);
    hash += (uint32_t)(item->period ^ item->changed);
    return ++count % 50 == 0;
}

// On a microcontroller a density's step and its visitor have loops of their own, each of which
// must go on from wherever the other stops.
static void take_turns(uint32_t object, uint32_t n, uint32_t k, uint32_t density)
{
    static const uint32_t budgets[] = {1, UINT32_MAX, 3, LONGEST + 1, UINT32_MAX};
    neck_item item;
    neck_status status = expect(neck_density_init(state.words, sizeof state.words, object, n, k, density));
    for (unsigned turn = 0; status == NECK_OK || status == NECK_PENDING; turn++) {
        if (turn % 64 == 63) status = expect(neck_for_each_in(neck_family_density(), state.words, visit, NULL));
        else if ((status = expect(neck_density_step(state.words, budgets[turn % 5], &item))) == NECK_OK) visit(&item, NULL);
    }
}

int firmware_main(void)
{
    for (uint32_t n = 1; n <= LONGEST; n++) {
        for (uint32_t density = 0; density <= n; density++) {
            take_turns(n % 2 ? NECK_OBJECT_LYNDON : NECK_OBJECT_NECKLACES, n, 2, density);
            if (n < 8) take_turns(n % 3 ? NECK_OBJECT_PRENECKLACES : NECK_OBJECT_NECKLACES, n, 2 + n % 2, density);
        }
    }
    report("turns");

    neck_item item;
    failures += neck_density_step(NULL, 9, &item) != NECK_ERROR_NULL || neck_density_step(state.words, 9, NULL) != NECK_ERROR_NULL;
    state.words[0].opaque = 0;
    failures += neck_density_step(state.words, 9, &item) != NECK_ERROR_UNINITIALISED;
    return failures != 0;
}
#else
int firmware_main(void)
{
    static const uint16_t content[] = {3, 2, 2};
    uint8_t symbols[7];
    size_t length;
    expect(neck_ucycle_init(state.sequence, sizeof state.sequence, content, 3, 0));
    while (expect(neck_ucycle_fill(state.sequence, symbols, 7, &length)) == NECK_OK) digest(symbols, length), count++;
    report("ucycle");

    // With a power of two positions, the encoder's track is the de Bruijn sequence.
    enum { SENSORS = 16 };
    failures += encoder_begin(65536) != SENSORS;
    uint16_t sensors = 0;
    expect(neck_debruijn_init(state.sequence, sizeof state.sequence, SENSORS, 2, 1, NECK_NO_SEPARATOR));
    for (int32_t position = 1 - SENSORS; expect(neck_debruijn_fill(state.sequence, symbols, 1, &length)) == NECK_OK; position++) {
        sensors = (uint16_t)(sensors << 1 | symbols[0]);
        digest(symbols, 1);
        if (position >= 0 && position % 257 == 0) count++, failures += encoder_position(sensors) != position;
    }
    report("encoder");

    failures += encoder_begin(3600) != 12;
    for (sensors = 0; sensors < 4096; sensors++) {
        const int32_t position = encoder_position(sensors);
        count += position >= 0, hash = hash * 33 + (uint32_t)position;
    }
    failures += count != 3600;
    report("cut-down");
    return failures != 0;
}
#endif
