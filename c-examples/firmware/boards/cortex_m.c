// The micro:bit (Cortex-M0) and MPS2 AN386 (Cortex-M4F) under QEMU with -icount shift=6.
#include <stdint.h>

static void semihost(uint32_t operation, const void *argument)
{
    register uint32_t r0 __asm__("r0") = operation;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

#include "semihosted.h"

#define SYSTICK ((volatile uint32_t *)0xe000e010) // control, reload, current
#define CPACR (*(volatile uint32_t *)0xe000ed88)

static int (*volatile on_tick)(void);

static void start_systick(uint32_t period, uint32_t control)
{
    SYSTICK[1] = period - 1, SYSTICK[2] = 0, SYSTICK[0] = control;
}

static void systick(void)
{
    if (on_tick && !on_tick()) SYSTICK[0] = 0, on_tick = 0;
}

void board_run_timer(int (*tick)(void))
{
    on_tick = tick;
    start_systick(2000, 7);
    while (on_tick) {}
}

// No interrupt, since its frame would count as the work's stack. So the counter
// may wrap unseen, after 2^24 ticks: `work` must take under 10 million instructions.
uint32_t board_count(void (*work)(void))
{
    start_systick(1 << 24, 5);
    work();
    const uint32_t ticks = (0 - SYSTICK[2]) & 0xffffff;
    if (SYSTICK[0] & 1 << 16) leave(3);
    SYSTICK[0] = 0;
    // An instruction takes 64 ns.
    return ticks * 125 / (8 * CLOCK_MHZ);
}

static void fault(void)
{
    leave(2);
}

void reset(void)
{
#ifdef __ARM_FP
    CPACR |= 0xf << 20;
#endif
    run_main();
}

__attribute__((section(".vectors"), used)) static void (*const vectors[15])(void) = {reset, fault, fault, [14] = systick};
