// Sawada, "Generating bracelets in constant amortized time". With -DCHARMS it keeps the
// bracelets that no multiplier lowers, as Đoković, Kotsireas, Recoskie and Sawada do in
// "Charm bracelets and their application to the construction of periodic Golay pairs".
#include "reversal.h"

#ifdef CHARMS
// For each unit but 1 and -1, where each symbol of the image comes from.
static uint8_t sources[LONGEST][LONGEST];
static int units;

static void find_units(void)
{
    units = 0;
    for (int factor = 2; factor < n - 1; factor++) {
        int is_unit = 1;
        for (int i = 0; i < n; i++) sources[units][i] = (uint8_t)(i * factor % n), is_unit &= i == 0 || i * factor % n;
        units += is_unit;
    }
}

// Whether some rotation of an image, which is written out twice, is less than the word.
// Two starts race, and the loser skips all that it has matched.
static inline int is_lowered_by(const uint8_t *image)
{
    int best = 0;
    for (int rival = 1, matched = 0; rival < n && matched < n;) {
        const int difference = image[rival + matched] - image[best + matched];
        if (difference == 0) {
            matched++;
            continue;
        }
        if (difference > 0) rival += matched + 1;
        else best = best + matched + 1 > rival ? best + matched + 1 : rival, rival = best + 1;
        matched = 0;
    }
    return memcmp(image + best, a + 1, (size_t)n) < 0;
}

static void accept(uint64_t word)
{
    uint8_t image[2 * LONGEST];
    for (int unit = 0; unit < units; unit++) {
        for (int i = 0; i < n; i++) image[i] = image[i + n] = a[1 + sources[unit][i]];
        if (is_lowered_by(image)) return;
    }
    visit(word);
}
#else
#define accept visit
#endif

// r is the longest palindromic prefix, `lead` and `closing` are the runs of a[1] at the
// two ends, and `beaten` says that the rest so far exceeds its reversal.
static void bracelets(int t, int p, int r, int lead, int closing, int beaten, uint64_t word)
{
    beaten = is_beaten(t, r, beaten);
    if (t > n) {
        if (!beaten && (p == n || n % p == 0)) accept(word);
        return;
    }
    const int least = a[t] = a[t - p];
    if (least != a[1]) {
        bracelets(t + 1, p, r, lead, 0, beaten, append(word, least));
    } else if (lead == t - 1) {
        bracelets(t + 1, p, t, t, t, 0, append(word, least));
    } else if (t < n) {
        const int order = closing + 1 == lead ? against_reversal(t, lead) : 1;
        if (order >= 0) bracelets(t + 1, p, order ? r : t, lead, closing + 1, order && beaten, append(word, least));
    }
    for (int s = least + 1; s < k; s++) {
        a[t] = (uint8_t)s;
        bracelets(t + 1, t, r, lead, 0, beaten, append(word, s));
    }
}

struct tally run(void)
{
    begin();
#ifdef CHARMS
    find_units();
#endif
    for (int s = 0; s < k; s++) {
        a[1] = (uint8_t)s;
        bracelets(2, 1, 1, 1, 1, 0, append(0, s));
    }
    return tally;
}
