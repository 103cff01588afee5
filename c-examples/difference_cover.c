// Difference covers as Ruskey and Sawada found them: GenFix with a prune test.
// Prints what `necklace covers -n N -d D` does, in lexicographic order of the
// necklaces, and far more slowly: difference_cover N D
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <necklace.h>

enum { MOST = 256 };

struct search {
    int n, d;
    char seen[MOST + 1][MOST / 2 + 1];    // the differences among the first so many ones
    int covered[MOST + 1];                // and how many of them there are
};

// Called as each one is placed: the paper's a[i] is position[i - 1] + 1.
static int keep(const uint16_t *position, size_t count, const uint8_t *prefix, void *context)
{
    struct search *s = context;
    const int t = (int)count;
    (void)prefix;
    s->covered[t] = s->covered[t - 1];
    memcpy(s->seen[t], s->seen[t - 1], (size_t)s->n / 2 + 1);
    for (int i = 0; i < t - 1; i++) {
        const int difference = position[t - 1] - position[i];
        char *seen = &s->seen[t][2 * difference <= s->n ? difference : s->n - difference];
        s->covered[t] += !*seen;
        *seen = 1;
    }
    // The pairs still to come must be enough for the differences still missing.
    return s->covered[t] + (s->d * (s->d - 1) - t * (t - 1)) / 2 >= s->n / 2;
}

static int print(const neck_item *item, void *context)
{
    (void)context;
    // Every cover ends in a one.
    for (size_t i = 0; i < item->length; i++) {
        if (item->word[i]) printf("%zu%c", i + 1, i + 1 < item->length ? ' ' : '\n');
    }
    return 0;
}

int main(int argc, char **argv)
{
    static neck_generator words[NECK_CELLS(NECK_BASIC_SIZE(MOST))];
    static struct search search;
    if (argc != 3 || (search.n = atoi(argv[1])) > MOST || (search.d = atoi(argv[2])) < 1) {
        fprintf(stderr, "usage: difference_cover N D, with 1 <= D <= N <= %d\n", MOST);
        return 2;
    }
    neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, (uint32_t)search.n, 2);
    spec.constraint = NECK_CONSTRAINT_DENSITY;
    spec.density = (uint32_t)search.d;

    neck_status status = neck_init(words, sizeof words, &spec);
    if (status == NECK_OK) status = neck_for_each_by_positions(words, keep, print, &search);
    if (status != NECK_DONE) {
        fprintf(stderr, "%s\n", neck_status_message(status));
        return 2;
    }
    return 0;
}
