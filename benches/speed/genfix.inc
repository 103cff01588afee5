// GenFix from Ruskey and Sawada's pseudo-code, with its last-symbol test. The
// includer names the functions with NAME, and says how the word is kept:
// SET(word, position, symbol) gives the word with a symbol in a zero's place,
// CLEAR(position) takes it out again, and VISIT(word) consumes it. ENTER(t) and
// LEAVE(t) may prune and undo around the t-th symbol.

static inline void NAME(finish)(int p, uint64_t word)
{
    const int next = a[d - p] + a[p];
    if (next < n) return;
    int symbol = 1;
    if (next == n) symbol = b[d - p] + (d % p != 0);
    for (; symbol < k; symbol++) VISIT(SET(word, n, symbol));
    (void)word;
}

static void NAME(extend)(int t, int p, uint64_t word);

static inline void NAME(place)(int t, int p, uint64_t word, int position, int symbol)
{
    a[t] = position;
    b[t] = symbol;
    if (ENTER(t)) NAME(extend)(t, p, SET(word, position, symbol));
    LEAVE(t);
    (void)word;
}

static void NAME(extend)(int t, int p, uint64_t word)
{
    if (t >= d - 1) {
        NAME(finish)(p, word);
        return;
    }
    int tail = n - (d - t) + 1;
    const int max = a[t + 1 - p] + a[p];
    if (max <= tail) {
        const int least = b[t + 1 - p];
        NAME(place)(t + 1, p, word, max, least);
        for (int i = least + 1; i < k; i++) NAME(place)(t + 1, t + 1, word, max, i);
        CLEAR(max);
        tail = max - 1;
    }
    for (int j = tail; j > a[t]; j--) {
        for (int i = 1; i < k; i++) NAME(place)(t + 1, t + 1, word, j, i);
        CLEAR(j);
    }
}

// For 1 < d < n.
static void NAME(start)(void)
{
    for (int j = n - d + 1; j > (n - 1) / d; j--) {
        for (int i = 1; i < k; i++) NAME(place)(1, 1, 0, j, i);
        CLEAR(j);
    }
}

#undef NAME
#undef SET
#undef CLEAR
#undef VISIT
