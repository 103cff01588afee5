// Stands in for Sawada's necklace.c of 2019, from the Combinatorial Object Server:
//
//     necklace-cos type n k max [d | m f1 ... fm | c0 ... c(k-1)]
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "objects.h"

// Callers may match on this text, so it is the original's.
static const char USAGE[] = "Usage: necklace [type] [n] [k] [max] [d | m forbid_substring | content] "
                            "(1<=type<=12 or 21<=type<=27, n>=1, k>=2)";

static void read_content(struct call *call, long count, char **arguments)
{
    long left = call->n;
    if (count != call->k) fail("invalid content");
    for (long symbol = 0; symbol < count; symbol++) {
        const long times = parse_count(arguments[symbol]);
        if (times < 0 || times > left) fail("invalid content");
        call->content[symbol] = (uint16_t)times;
        left -= times;
    }
    if (left != 0) fail("invalid content");
}

static void read_forbidden(struct call *call, long count, char **arguments)
{
    if (count == 0) fail(USAGE);
    call->forbidden_length = parse_count(arguments[0]);
    if (call->forbidden_length != count - 1 || count - 1 > MOST_LENGTH) fail("invalid forbidden substring");
    for (long i = 0; i < call->forbidden_length; i++) {
        const long symbol = parse_count(arguments[i + 1]);
        if (symbol < 0) fail("invalid forbidden substring");
        call->is_harmless |= symbol >= call->k;
        call->forbidden[i] = (uint8_t)symbol;
    }
}

// A negative or non-numeric max is no limit. As in the original, only its leading digits count.
static unsigned long long read_limit(const struct call *call, const char *text)
{
    char *end;
    const long long max = strtoll(text, &end, 10);
    if (end == text || max < 0 || (extra_of(call->type) == DENSITY && call->density <= 1)) return ULLONG_MAX;
    // Brackets test the limit after printing.
    return (unsigned long long)max + (call->type == BRACKETS && max == 0);
}

int main(int argc, char **argv)
{
    static struct call call;
    if (argc < 5) fail(USAGE);
    call.type = parse_count(argv[1]), call.n = parse_count(argv[2]), call.k = parse_count(argv[3]);
    if (!is_type(call.type) || call.n < 1 || call.k < 2) fail(USAGE);
    if (call.n > MOST_LENGTH) checked(NECK_ERROR_LENGTH);
    if (call.k > MOST_SYMBOLS && !is_binary(call.type)) checked(NECK_ERROR_ALPHABET);

    const enum extra extra = extra_of(call.type);
    if (extra == DENSITY && (argc != 6 || (call.density = parse_count(argv[5])) < 0)) fail(USAGE);
    if (extra == CONTENT) read_content(&call, argc - 5, argv + 5);
    if (extra == FORBIDDEN) read_forbidden(&call, argc - 5, argv + 5);

    int has_more;
    const unsigned long long limit = read_limit(&call, argv[4]), total = print_objects(&call, limit, COS, &has_more);
    if (has_more || (call.type == BRACKETS && total == limit)) puts("output limit reached");
    return finish();
}
