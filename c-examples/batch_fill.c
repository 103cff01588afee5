// Takes necklaces a few thousand at a time, as integers. This is the fastest way.
// It counts those of length 36 with 18 ones in which no three ones are adjacent.
#include <stdio.h>

#include <necklace.h>

static neck_generator words[NECK_CELLS(NECK_SIZE(36))];

int main(void)
{
    neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, 36, 2);
    spec.constraint = NECK_CONSTRAINT_DENSITY;
    spec.density = 18;

    uint64_t batch[2048]; // small enough to stay in the first-level cache
    size_t count;
    unsigned long all = 0, spread_out = 0;
    neck_status status = neck_init(words, sizeof words, &spec);
    while (status == NECK_OK && (status = neck_fill_packed(words, batch, 2048, &count)) == NECK_OK) {
        all += count;
        // A necklace starts with a zero, so no run of ones wraps round.
        for (size_t i = 0; i < count; i++) spread_out += (batch[i] & batch[i] >> 1 & batch[i] >> 2) == 0;
    }
    if (status != NECK_DONE) {
        fprintf(stderr, "%s\n", neck_status_message(status));
        return 2;
    }
    printf("%lu of %lu\n", spread_out, all);
    return 0;
}
