// Output, exit and start-up for the boards that QEMU emulates. The includer defines semihost().
#include "../board.h"

extern uint32_t data_load[], data_start[], data_end[], bss_end[];

void board_put(char character)
{
    semihost(0x03, &character);
}

uint8_t *board_stack_limit(void)
{
    return (uint8_t *)bss_end;
}

static void leave(int status)
{
    const uint32_t reason[2] = {0x20026, (uint32_t)status};
    for (;;) semihost(0x20, reason);
}

// Volatile, so that no memcpy is linked in for the library to use free of charge.
static void run_main(void)
{
    const uint32_t *from = data_load;
    for (volatile uint32_t *to = data_start; to < bss_end; to++) *to = to < data_end ? *from++ : 0;
    leave(firmware_main());
}
