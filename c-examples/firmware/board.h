// What the firmware needs of a board. Each has a file in boards/.
#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

void board_put(char character);

// Calls `tick` from a timer interrupt until that returns 0, and waits for it.
void board_run_timer(int (*tick)(void));

// Runs `work`, and gives the instructions that it took: on AVR, cycles.
uint32_t board_count(void (*work)(void));

// The lowest address that the stack may reach, from the linker.
uint8_t *board_stack_limit(void);

static inline void print(const char *text)
{
    while (*text) board_put(*text++);
}

static inline void print_number(uint32_t number)
{
    char digits[10];
    int length = 0;
    do digits[length++] = (char)('0' + number % 10);
    while (number /= 10);
    board_put(' ');
    while (length) board_put(digits[--length]);
}

// Returns 0 if all is well.
int firmware_main(void);

#endif
