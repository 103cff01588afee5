// Karim, Sawada, Alamgir and Husnine, "Generating bracelets with fixed content": the
// recursion for necklaces, which also holds the prefix as blocks of equal symbols and
// compares it with its reversal a block at a time.
#include "reversal.h"
#include "supply.h"

static struct block {
    int symbol, length;
} blocks[LONGEST + 2];

// 1 if the prefix of so many blocks is less than its reversal, 0 if equal, else -1.
static inline int blocks_against_reversal(int count)
{
    for (const struct block *front = blocks + 1, *back = blocks + count; front < back; front++, back--) {
        if (front->symbol != back->symbol) return front->symbol < back->symbol ? 1 : -1;
        // The symbol after the shorter block decides.
        if (front->length < back->length) return front[1].symbol < back->symbol ? 1 : -1;
        if (front->length > back->length) return front->symbol < back[-1].symbol ? 1 : -1;
    }
    return 0;
}

// The longest palindromic prefix has r symbols in `mirrored` blocks, and `beaten` says
// that the rest so far exceeds its reversal. z is as in content.c.
static void bracelets(int t, int p, int z, int count, int r, int mirrored, int beaten, uint64_t word)
{
    const int remaining = n - t + 1;
    beaten = is_beaten(t, r, beaten);
    if (left[k - 1] == remaining) {
        const struct block *after = blocks + mirrored + 1;
        if (remaining > 0 && t != r + 1) {
            if (after->symbol != k - 1 || after->length < remaining) beaten = 0;
            else if (after->length > remaining) beaten = 1;
        }
        if (!beaten && closes_necklace(t, p)) visit_filled(t, word);
        return;
    }
    if (left[0] == remaining) return;
    const int least = a[t - p];
    for (int s = next[k]; s >= least; s = next[s]) {
        const int joins = s == a[t - 1], longer = count + !joins;
        if (joins) blocks[count].length++;
        else blocks[longer] = (struct block){s, 1};
        const int order = blocks_against_reversal(longer);
        if (order >= 0) {
            top_run[z] = t - z;
            a[t] = (uint8_t)s;
            take(s);
            bracelets(t + 1, s == least ? p : t, s == k - 1 ? z : t + 1, longer, order ? r : t,
                      order ? mirrored : longer, order && beaten, append(word, s));
            give(s);
        }
        blocks[count].length -= joins;
    }
    a[t] = (uint8_t)(k - 1);
}

struct tally run(void)
{
    begin_content();
    blocks[1] = (struct block){0, 1};
    bracelets(2, 1, 2, 1, 1, 1, 0, 0);
    return tally;
}
