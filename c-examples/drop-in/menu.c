// Stands in for Sawada's interactive necklaces.c of 2010 to 2014:
//
//     necklace-menu [--run-together]
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "objects.h"

// Scripts skip or match this text, so it is byte for byte what they expect.
static const char BANNER[] =
    "\n"
    "  NECKLACES                                LYNDON WORDS\n"
    "  -------------                            -------------\n"
    "  1.  Unrestricted                         21. Unrestricted \n"
    "  2.  Fixed-density                        22. Fixed-density\n"
    "  3.  Fixed-content necklaces              23. Fixed-conent necklaces\n"
    "  4.  Forbidden substring                  24. Forbidden substring \n"
    "  5.  Bracelets                            25. Bracelets \n"
    "  6.  Fixed-content bracelets              26. Fixed-content bracelets \n"
    "  7.  Unlabeled (binary)                   27. Unlabeled (binary) \n"
    "  \n"
    "  8.  Charm bracelets \n"
    "  9.  Fixed-content charm bracelets \n"
    "  10. Chord diagrams \n"
    "  11. Lyndon brackets (basis for n-th homogeneous component of free Lie algebra)\n"
    "  12. De Bruijn cycle\n"
    "\n";

static void ask_content(struct call *call, enum style style)
{
    // The public copy's apostrophe has been encoded as UTF-8 twice.
    const char *prompt = style == RUN_TOGETHER ? "  ENTER # of %ld\xc3\xa2\xe2\x82\xac\xe2\x84\xa2s: " : "  ENTER # of %ld\xe2\x80\x99s: ";
    long sum = 0;
    for (long symbol = 0; symbol < call->k; symbol++) {
        call->content[symbol] = (uint16_t)ask("a count", 0, call->n, prompt, symbol);
        sum += call->content[symbol];
    }
    if (sum != call->n) fail("\nthe counts must sum to n");
}

static void ask_forbidden(struct call *call)
{
    call->forbidden_length = ask("the length", 0, MOST_LENGTH, "  ENTER length of forbidden sequence: ", 0);
    putchar('\n');
    for (long i = 0; i < call->forbidden_length; i++) {
        call->forbidden[i] = (uint8_t)ask("a character", 0, call->k - 1, "  ENTER (character < k) forb[%ld]: ", i + 1);
    }
}

int main(int argc, char **argv)
{
    static struct call call;
    enum style style = MENU;
    // The original ignores its arguments, so an unknown one cannot be an error.
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--run-together") == 0) style = RUN_TOGETHER;
        else fprintf(stderr, "necklace-menu: ignoring %s: the only option is --run-together\n", argv[i]);
    }
    fputs(BANNER, stdout);
    call.type = ask("the object", 1, 27, "  ENTER object #: ", 0);
    if (!is_type(call.type)) fail("\nthe object must be one of the numbers in the menu");
    call.n = ask("n", 1, MOST_LENGTH, call.type == CHORDS ? "\n  ENTER number of chords n: " : "\n  ENTER length n: ", 0);
    call.k = is_binary(call.type) ? 2 : ask("k", 1, MOST_SYMBOLS, "  ENTER k: ", 0);

    const enum extra extra = extra_of(call.type);
    if (extra == DENSITY) call.density = ask("the density", 0, call.n, "  ENTER density d: ", 0);
    if (extra == CONTENT) ask_content(&call, style);
    if (extra == FORBIDDEN) ask_forbidden(&call);

    int has_more;
    putchar('\n');
    const unsigned long long total = print_objects(&call, ULLONG_MAX, style, &has_more);
    if (call.type != BRACKETS) printf("\nTotal = %llu\n\n", total);
    return finish();
}
