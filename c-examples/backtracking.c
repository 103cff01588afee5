// Ports a program that edits the papers' Gen() and Print(): lists the ternary
// necklaces of length 8 whose symbols sum to 4 and in which no two 2s are adjacent.
#include <stdio.h>

#include <necklace.h>

enum { N = 8, WANTED = 4 };

// What were globals.
struct search {
    int sum[N + 1]; // of each prefix, by its length
    long total;
};

// What was a test at the top of Gen(t, p), with length = t - 1 and a[i] = prefix[i - 1].
static int keep(const uint8_t *prefix, size_t length, void *context)
{
    struct search *search = context;
    const int last = prefix[length - 1];
    search->sum[length] = search->sum[length - 1] + last;
    if (length > 1 && last == 2 && prefix[length - 2] == 2) return 0;
    return length < N ? search->sum[length] <= WANTED : search->sum[length] == WANTED;
}

// What was Print(p), with p = item->period.
static int print(const neck_item *item, void *context)
{
    ((struct search *)context)->total++;
    for (size_t i = 0; i < item->length; i++) putchar('0' + item->word[i]);
    puts(item->period < N ? " periodic" : "");
    return 0;
}

int main(void)
{
    neck_generator words[NECK_CELLS(NECK_BASIC_SIZE(N))];
    const neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, N, 3);
    struct search search = {{0}, 0};

    neck_status status = neck_init(words, sizeof words, &spec);
    if (status == NECK_OK) status = neck_for_each(words, keep, print, &search);
    if (status != NECK_DONE) {
        fprintf(stderr, "%s\n", neck_status_message(status));
        return 2;
    }
    printf("Total = %ld\n", search.total);
    return 0;
}
