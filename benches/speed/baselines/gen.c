// Gen, the recursion of Cattell, Ruskey, Sawada, Serra and Miers. With -DPRUNED it
// asks is_light about every prefix.
#include "baseline.h"

#ifdef PRUNED
#include "../prune_tests.h"
static struct light light;
#endif

static void gen(int t, int p, uint64_t word)
{
#ifdef PRUNED
    if (t > 1 && !is_light(a + 1, (size_t)t - 1, &light)) return;
#endif
    if (t > n) {
        if (p == n || n % p == 0) visit(word);
        return;
    }
    const int least = a[t] = a[t - p];
    gen(t + 1, p, append(word, least));
    for (int s = least + 1; s < k; s++) {
        a[t] = (uint8_t)s;
        gen(t + 1, t, append(word, s));
    }
}

struct tally run(void)
{
    begin();
#ifdef PRUNED
    light.most = n;
#endif
    gen(1, 1, 0);
    return tally;
}
