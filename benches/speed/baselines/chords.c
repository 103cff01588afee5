// Chord diagrams, by Gen over the distances to the partners, with the free points in a
// register. Sawada's "A fast algorithm for generating nonisomorphic chord diagrams" picks
// other words to stand for the classes, so it could not be checked against the library.
#include "baseline.h"

// Point t is bit t of `unpaired`. No distance may be less than the first.
static void chords(int t, int p, uint64_t unpaired)
{
    for (; t <= n && !(unpaired >> t & 1); t++) {
        if (a[t] < a[t - p]) return;
        if (a[t] > a[t - p]) p = t;
    }
    if (t > n) {
        if (p == n || n % p == 0) visit(0);
        return;
    }
    const int least = a[t - p];
    uint64_t distances = unpaired >> t >> least << least & (((uint64_t)2 << (n - a[1])) - 1);
    for (; distances; distances &= distances - 1) {
        const int distance = __builtin_ctzll(distances);
        a[t] = (uint8_t)distance, a[t + distance] = (uint8_t)(n - distance);
        chords(t + 1, distance == least ? p : t, unpaired ^ (uint64_t)1 << (t + distance));
    }
}

struct tally run(void)
{
    begin();
    n *= 2;
    for (int shortest = 1; 2 * shortest <= n; shortest++) {
        a[1] = (uint8_t)shortest, a[1 + shortest] = (uint8_t)(n - shortest);
        chords(2, 1, (((uint64_t)2 << n) - 1) ^ (uint64_t)2 << shortest);
    }
    return tally;
}
