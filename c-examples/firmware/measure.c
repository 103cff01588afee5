// Prints the state, peak stack and instructions a word at (24,2,12) of both generators
// and of the paper's recursion, and the same for a reading of the position encoder.
#include <necklace.h>

#include "encoder.h"

enum { N = 24, D = 12, PAINT = 0xc5 };

static neck_generator words[NECK_CELLS(NECK_BASIC_SIZE(64))];
static neck_spec spec = NECK_SPEC(NECK_OBJECT_NECKLACES, N, 2);
static neck_item item;
static neck_status status;
static const neck_family *family;

static neck_binary binary;

// Every way consumes one symbol of each word, and they must agree.
static uint32_t count, checksum;

static inline __attribute__((always_inline)) void consume(const uint8_t *word)
{
    checksum += word[N - 1 - (count++ & 7)];
}

// Where the stack stood when the measured code was called.
static uint8_t *stack_top;
#if defined(__AVR__)
#define MARK_STACK() (stack_top = (uint8_t *)*(volatile uint16_t *)0x5d + 1)
#elif defined(__riscv)
#define MARK_STACK() __asm__ volatile("mv %0, sp" : "=r"(stack_top))
#else
#define MARK_STACK() __asm__ volatile("mov %0, sp" : "=r"(stack_top))
#endif

static uint32_t peak_stack;

// Runs `work` over a painted stack, and gives its instructions.
static uint32_t measure(void (*work)(void))
{
    MARK_STACK();
    volatile uint8_t *byte = board_stack_limit();
    while (byte < stack_top - 16) *byte++ = PAINT;
    const uint32_t instructions = board_count(work);
    for (byte = board_stack_limit(); *byte == PAINT;) byte++;
    if (byte < stack_top && (uint32_t)(stack_top - byte) > peak_stack) peak_stack = (uint32_t)(stack_top - byte);
    return instructions;
}

static void set_up(void)
{
    MARK_STACK();
    status = neck_density_init(words, sizeof words, spec.object, spec.n, spec.k, spec.density);
}

// A part of the list at a time, since the boards' counters are short.
#define LIST_SOME(step) \
    MARK_STACK(); \
    while ((status = (step)) == NECK_OK) { \
        consume(item.word); \
        if ((count & 0x1fff) == 0) break; \
    }

static void list_some(void)
{
    LIST_SOME(neck_density_step(words, UINT32_MAX, &item))
}

static void list_some_in_family(void)
{
    LIST_SOME(neck_step_in(family, words, UINT32_MAX, &item))
}

static int visit(const neck_item *visited, void *context)
{
    (void)context;
    consume(visited->word);
    return (count & 0x1fff) == 0;
}

static void visit_some(void)
{
    MARK_STACK();
    status = neck_for_each_in(family, words, visit, NULL);
}

static void set_up_binary(void)
{
    MARK_STACK();
    status = neck_binary_init(&binary, NECK_OBJECT_NECKLACES, spec.n, spec.density);
}

static void list_some_binary(void)
{
    MARK_STACK();
    uint32_t seen = count, sum = checksum;
    neck_status last;
    while ((last = neck_binary_step(&binary, UINT32_MAX)) == NECK_OK) {
        sum += (uint32_t)binary.word >> (seen++ & 7) & 1;
        if ((seen & 0x1fff) == 0) break;
    }
    count = seen, checksum = sum, status = last;
}

// GenFix for two symbols, with the length and density as variables, as ours has them.
int n, d, a[N + 1], first;
static uint8_t symbols[N + 1];

static void genfix(int t, int p)
{
    if (t >= d - 1) {
        const int next = a[d - p] + a[p];
        if (next > n || (next == n && d % p == 0)) consume(symbols + 1);
        return;
    }
    int tail = n - (d - t) + 1;
    const int max = a[t + 1 - p] + a[p];
    if (max <= tail) {
        symbols[a[t + 1] = max] = 1;
        genfix(t + 1, p);
        symbols[max] = 0;
        tail = max - 1;
    }
    for (int j = tail; j > a[t]; j--) {
        symbols[a[t + 1] = j] = 1;
        genfix(t + 1, t + 1);
        symbols[j] = 0;
    }
}

static void recurse_some(void)
{
    MARK_STACK();
    symbols[a[1] = first] = symbols[n] = 1;
    genfix(1, 1);
    symbols[first] = 0;
}

static uint16_t reading;

static void locate(void)
{
    MARK_STACK();
    status = encoder_position(reading) < 0;
}

static void report(const char *name, uint32_t state, uint32_t instructions)
{
    print(name), print_number(state), print_number(peak_stack), print_number(instructions), print("\n");
    peak_stack = 0;
}

// Gives the instructions for the whole list.
static uint32_t measure_listing(void (*begin)(void), void (*list)(void))
{
    // The other sizes count towards the stack only.
    static const uint8_t sizes[][2] = {{64, 3}, {64, 32}, {64, 61}, {N, D}};
    for (int i = 0; i < 4; i++) {
        spec.n = sizes[i][0], spec.density = sizes[i][1], count = 0x1c00;
        measure(begin);
        if (i < 3) measure(list);
    }
    uint32_t instructions = count = checksum = 0;
    while (status == NECK_OK) instructions += measure(list);
    return instructions;
}

int firmware_main(void)
{
    uint32_t instructions = 0;
    n = N, d = D;
    for (first = n - d + 1; first > (n - 1) / d; first--) instructions += measure(recurse_some);
    const uint32_t all = count, expected = checksum;
    report("recursion", sizeof a + sizeof symbols, (instructions + all / 2) / all);

    instructions = measure_listing(set_up_binary, list_some_binary);
    if (status != NECK_DONE || count != all || checksum != expected) return 1;
    report("binary", sizeof binary, (instructions + all / 2) / all);

    family = neck_family_density();
    instructions = measure_listing(set_up, list_some);
    if (status != NECK_DONE || count != all || checksum != expected) return 1;
    report("general", sizeof words, (instructions + all / 2) / all);

    instructions = measure_listing(set_up, list_some_in_family);
    if (status != NECK_DONE || count != all || checksum != expected) return 1;
    report("family", sizeof words, (instructions + all / 2) / all);

    instructions = measure_listing(set_up, visit_some);
    if (status != NECK_DONE || count != all || checksum != expected) return 1;
    report("visitor", sizeof words, (instructions + all / 2) / all);

    // The worst of a spread of 16-bit readings, on the track and off it.
    uint32_t found = 0;
    if (encoder_begin(50000) != 16) return 1;
    instructions = 0;
    for (int i = 0; i < 64; i++, reading += 40503u) {
        const uint32_t taken = measure(locate);
        found += status == 0;
        if (taken > instructions) instructions = taken;
    }
    report("encoder", sizeof(neck_track), instructions);
    return found < 32 || found == 64;
}
