// GenFix from Ruskey and Sawada's pseudo-code, with its last-symbol test, for 1 < d < n.
//
//   -DCOMPLEMENT  places the zeros of a dense binary word, as the paper advises; the
//                 words are then not the least of their classes
//   -DPRUNED      asks can_cover about every non-zero symbol
//   -DCOVERS      prunes by a count for each difference, and only counts the covers
//   -DSKIP=N      passes over N words, and reports the next
#include <setjmp.h>

#include "baseline.h"

#ifdef COMPLEMENT
enum { BLANK = 1 };
#else
enum { BLANK = 0 };
#endif

// Where the t-th non-zero symbol is and, unless the words are binary, what.
static int d, symbol_of[LONGEST + 1];
#ifdef PRUNED
static uint16_t at[LONGEST + 1];
#else
static int at[LONGEST + 1];
#endif

#if defined(PRUNED)
#include "../prune_tests.h"
static struct differences differences;
#define ENTER(t) can_cover(at + 1, (size_t)(t), a + 1, &differences)
#define LEAVE(t) (void)0
#define ACCEPT(word) (at[d] = (uint16_t)n, ENTER(d) ? visit(word) : (void)0)

#elif defined(COVERS)
// The last one, at position n, is counted from the start as position 0.
static int times_seen[LONGEST / 2 + 1], covered;

static inline int distance(int t, int i)
{
    const int difference = at[t] - at[i];
    return difference <= n - difference ? difference : n - difference;
}

static inline int add_differences(int t)
{
    for (int i = 0; i < t; i++) covered += times_seen[distance(t, i)]++ == 0;
    return covered + (d * (d - 1) - t * (t + 1)) / 2 >= n / 2;
}

static inline void remove_differences(int t)
{
    for (int i = 0; i < t; i++) covered -= --times_seen[distance(t, i)] == 0;
}
#define ENTER(t) add_differences(t)
#define LEAVE(t) remove_differences(t)
#define ACCEPT(word) ((void)(word), tally.items++)

#else
#define ENTER(t) 1
#define LEAVE(t) (void)0
#ifdef SKIP
static jmp_buf enough;
#define ACCEPT(word) ((void)(word), tally.items++ == SKIP ? longjmp(enough, 1) : (void)0)
#else
#define ACCEPT(word) visit(word)
#endif
#endif

static inline void set(int position, int symbol)
{
#if defined(PACKED) || defined(COVERS)
    (void)position, (void)symbol;
#else
    a[position] = (uint8_t)(symbol ^ BLANK);
#endif
}

static inline void finish(int p, uint64_t word)
{
    const int next = at[d - p] + at[p];
    if (next < n) return;
    int symbol = 1;
    if (next == n) symbol = (k == 2 ? 1 : symbol_of[d - p]) + (d % p != 0);
    for (; symbol < k; symbol++) set(n, symbol), ACCEPT(word ^ placed(n, symbol));
}

static void extend(int t, int p, uint64_t word);

static inline void place(int t, int p, uint64_t word, int position, int symbol)
{
    at[t] = position;
    if (k > 2) symbol_of[t] = symbol;
    set(position, symbol);
    if (ENTER(t)) {
        if (t >= d - 1) finish(p, word ^ placed(position, symbol));
        else extend(t, p, word ^ placed(position, symbol));
    }
    LEAVE(t);
}

static void extend(int t, int p, uint64_t word)
{
    int tail = n - (d - t) + 1;
    const int max = at[t + 1 - p] + at[p], last = at[t];
    if (max <= tail) {
        const int least = k == 2 ? 1 : symbol_of[t + 1 - p];
        place(t + 1, p, word, max, least);
        for (int i = least + 1; i < k; i++) place(t + 1, t + 1, word, max, i);
        set(max, 0);
        tail = max - 1;
    }
    for (int j = tail; j > last; j--) {
        for (int i = 1; i < k; i++) place(t + 1, t + 1, word, j, i);
        set(j, 0);
    }
}

static void start(void)
{
    uint64_t blank = 0;
    for (int i = 1; i <= n; i++) set(i, 0), blank = append(blank, BLANK);
    for (int j = n - d + 1; j > (n - 1) / d; j--) {
        for (int i = 1; i < k; i++) place(1, 1, blank, j, i);
        set(j, 0);
    }
}

struct tally run(void)
{
    begin();
    d = BLANK ? n - job.density : job.density;
#ifdef PRUNED
    differences.n = n, differences.d = d;
#endif
#ifdef SKIP
    if (setjmp(enough)) {
        tally.items = 1;
        for (int i = 1; i <= n; i++) tally.checksum = 3 * tally.checksum + a[i];
        return tally;
    }
#endif
    start();
    return tally;
}
