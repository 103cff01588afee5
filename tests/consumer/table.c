// Built with no C library. Counts a list, if the header's NECK_SIZE has room for a table
// and the library then uses it; else gives 0.
#include <necklace.h>

static neck_generator words[NECK_CELLS(NECK_SIZE(24))];

uint32_t count_with_table(void)
{
    neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, 24, 2);
    spec.constraint = NECK_CONSTRAINT_DENSITY, spec.density = 12;
    uint64_t packed[256];
    uint32_t total = 0;
    neck_init(words, sizeof words, &spec);
    for (size_t count; neck_fill_packed(words, packed, 256, &count) == NECK_OK;) total += (uint32_t)count;

    size_t written = 0;
    for (size_t cell = 0; cell < sizeof words / sizeof *words; cell++) written += words[cell].opaque != 0;
    return written > NECK_CELLS(NECK_STATE_SIZE(24)) ? total : 0;
}
