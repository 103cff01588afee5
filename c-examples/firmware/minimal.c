// The least that lists binary necklaces with a density, for n up to 64: with the
// register generator if BINARY is defined, and with the general one if GENERAL is.
// With neither it is the empty firmware that flash is measured against.
#include <necklace.h>

#include "board.h"

// Volatile, so that the compiler cannot specialise for one length.
volatile uint8_t length = 7, density = 3, last_symbol;

int firmware_main(void)
{
#if defined(BINARY)
    neck_binary words;
    neck_status status = neck_binary_init(&words, NECK_OBJECT_NECKLACES, length, density);
    while (status == NECK_OK || status == NECK_PENDING) {
        status = neck_binary_step(&words, 100);
        if (status == NECK_OK) last_symbol = words.word & 1;
    }
    return status != NECK_DONE;
#elif defined(GENERAL)
    static neck_generator words[NECK_CELLS(NECK_BASIC_SIZE(64))];
    static neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, 0, 2);
    spec.constraint = NECK_CONSTRAINT_DENSITY, spec.n = length, spec.density = density;

    const neck_family *family = neck_family_density();
    neck_item item;
    neck_status status = neck_init(words, sizeof words, &spec);
    while (status == NECK_OK || status == NECK_PENDING) {
        status = neck_step_in(family, words, 100, &item);
        if (status == NECK_OK) last_symbol = item.word[item.length - 1];
    }
    return status != NECK_DONE;
#else
    return last_symbol = length == density;
#endif
}
