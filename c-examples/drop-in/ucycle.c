// Stands in for the program in the appendix of Sawada and Williams, "A universal
// cycle for strings with fixed-content", which prints the reverse of the cycle.
#include "objects.h"

int main(void)
{
    static neck_sequence cycle[NECK_CELLS(NECK_SIZE(MOST_LENGTH))];
    uint16_t content[MOST_SYMBOLS];
    const long k = ask("K", 1, MOST_SYMBOLS, "Enter K: ", 0);
    for (long symbol = 0; symbol < k; symbol++) {
        content[symbol] = (uint16_t)ask("a count", 0, MOST_LENGTH, "N_%ld: ", symbol + 1);
    }
    checked(neck_ucycle_init(cycle, sizeof cycle, content, (uint32_t)k, 1));
    print_sequence(cycle, neck_ucycle_fill, (int)k, 1, 1);
    return finish();
}
