// The desktop, whose output the boards must match. Its timer is a loop.
#include <stdio.h>

#include "../board.h"

void board_put(char character)
{
    putchar(character);
}

void board_run_timer(int (*tick)(void))
{
    while (tick()) {}
}

int main(void)
{
    return firmware_main();
}
