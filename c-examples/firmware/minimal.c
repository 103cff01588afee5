// The least that lists binary necklaces with a density, for n up to 64: with the
// register generator if BINARY is defined, and with the general one a word a call if
// GENERAL or FAMILY is, or through a visitor if VISITOR is.
// With none it is the empty firmware that flash is measured against.
#include <necklace.h>

#include "board.h"

// Volatile, so that the compiler cannot specialise for one length.
volatile uint8_t length = 7, density = 3, last_symbol;

#if defined(VISITOR)
static int visit(const neck_item *item, void *context)
{
    (void)context;
    last_symbol = item->word[item->length - 1];
    return 0;
}
#endif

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
#elif defined(GENERAL) || defined(FAMILY) || defined(VISITOR)
    static neck_generator words[NECK_CELLS(NECK_BASIC_SIZE(64))];
    neck_status status = neck_density_init(words, sizeof words, NECK_OBJECT_NECKLACES, length, 2, density);
#if defined(VISITOR)
    if (status == NECK_OK) status = neck_for_each_in(neck_family_density(), words, visit, NULL);
#else
    neck_item item;
    while (status == NECK_OK || status == NECK_PENDING) {
#if defined(GENERAL)
        status = neck_density_step(words, 100, &item);
#else
        status = neck_step_in(neck_family_density(), words, 100, &item);
#endif
        if (status == NECK_OK) last_symbol = item.word[item.length - 1];
    }
#endif
    return status != NECK_DONE;
#else
    return last_symbol = length == density;
#endif
}
