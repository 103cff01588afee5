// Walks through all 24 orderings of 1234, reading one new symbol for each.
#include <stdio.h>
#include <string.h>

#include <necklace.h>

int main(void)
{
    enum { N = 4, LENGTH = 24 };
    const uint16_t content[N] = {1, 1, 1, 1};
    neck_sequence cycle[NECK_CELLS(NECK_STATE_SIZE(N))];
    uint8_t symbols[LENGTH + N], last = 0;
    size_t count = 0;

    neck_status status = neck_ucycle_init(cycle, sizeof cycle, content, N, 0);
    if (status == NECK_OK) status = neck_ucycle_fill(cycle, symbols, LENGTH, &count);
    if (status == NECK_OK) memcpy(symbols + count, symbols, N); // the last windows wrap round
    for (size_t i = 0; i < count && status == NECK_OK; i++) {
        const uint8_t *window = symbols + i;
        status = neck_ucycle_missing_symbol(window, N - 1, content, N, &last);
        printf("%d%d%d%d\n", window[0] + 1, window[1] + 1, window[2] + 1, last + 1);
    }
    if (status != NECK_OK) fprintf(stderr, "%s\n", neck_status_message(status));
    return status == NECK_OK ? 0 : 2;
}
