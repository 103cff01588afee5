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
    int ones[MOST + 1];                   // in each prefix, by its length
    int position[MOST + 1];               // of each one, from 1
    char seen[MOST + 1][MOST / 2 + 1];    // the differences among the first so many ones
    int covered[MOST + 1];                // and how many of them there are
};

static int keep(const uint8_t *prefix, size_t length, void *context)
{
    struct search *s = context;
    const int t = s->ones[length] = s->ones[length - 1] + prefix[length - 1];
    if (prefix[length - 1] == 0) return 1;

    s->position[t] = (int)length;
    s->covered[t] = s->covered[t - 1];
    memcpy(s->seen[t], s->seen[t - 1], (size_t)s->n / 2 + 1);
    for (int i = 1; i < t; i++) {
        const int difference = s->position[t] - s->position[i];
        char *seen = &s->seen[t][2 * difference <= s->n ? difference : s->n - difference];
        s->covered[t] += !*seen;
        *seen = 1;
    }
    // The pairs still to come must be enough for the differences still missing.
    return s->covered[t] + (s->d * (s->d - 1) - t * (t - 1)) / 2 >= s->n / 2;
}

static int print(const neck_item *item, void *context)
{
    const struct search *s = context;
    (void)item;
    for (int t = 1; t <= s->d; t++) printf("%d%c", s->position[t], t < s->d ? ' ' : '\n');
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
    if (status == NECK_OK) status = neck_for_each(words, keep, print, &search);
    if (status != NECK_DONE) {
        fprintf(stderr, "%s\n", neck_status_message(status));
        return 2;
    }
    return 0;
}
