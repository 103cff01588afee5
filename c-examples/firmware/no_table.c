// Compiled as if for a desktop, so that the header's inline neck_next meets a library that
// has no table. It must not mistake what was in the storage before for ready words.
#include <necklace.h>

#include "board.h"

#ifndef neck_next
#error "compile this with -D__unix__"
#endif

int firmware_main(void)
{
    static neck_generator words[NECK_CELLS(NECK_STATE_SIZE(12))];
    for (size_t cell = 0; cell < sizeof words / sizeof *words; cell++) words[cell].opaque = 0xa5a5a5a5a5a5a5a5u;

    const neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, 12, 2);
    neck_status status = neck_init(words, sizeof words, &spec);
    // The inline path is taken only for an item at a multiple of 8.
    static neck_item item __attribute__((aligned(8)));
    uint32_t count = 0;
    while (status == NECK_OK && (status = neck_next(words, &item)) == NECK_OK) count++;
    return status != NECK_DONE || count != 352;
}
