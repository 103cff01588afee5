// Lists binary necklaces with a fixed density: fixed_density [N D]
#include <stdio.h>
#include <stdlib.h>

#include <necklace.h>

// NECK_SIZE leaves room for the tuned path's table.
static neck_generator words[NECK_CELLS(NECK_SIZE(1000))];

int main(int argc, char **argv)
{
    neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, 7, 2);
    spec.constraint = NECK_CONSTRAINT_DENSITY;
    spec.density = 3;
    if (argc > 2) spec.n = (uint32_t)atoi(argv[1]), spec.density = (uint32_t)atoi(argv[2]);

    neck_status status = neck_init(words, sizeof words, &spec);
    if (status != NECK_OK) {
        fprintf(stderr, "%s\n", neck_status_message(status));
        return 2;
    }
    neck_item item;
    while (neck_next(words, &item) == NECK_OK) {
        for (size_t i = 0; i < item.length; i++) putchar('0' + item.word[i]);
        putchar('\n');
    }
    return 0;
}
