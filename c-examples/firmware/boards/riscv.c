// QEMU's RV32 virt machine with -icount shift=0, and no C library.
#include <stddef.h>
#include <stdint.h>

// The debugger knows a call by the instructions around ebreak, which must not be compressed.
static void semihost(uint32_t operation, const void *argument)
{
    register uint32_t a0 __asm__("a0") = operation;
    register const void *a1 __asm__("a1") = argument;
    __asm__ volatile(".balign 16; .option push; .option norvc; slli x0, x0, 31; ebreak; srai x0, x0, 7; .option pop"
                     : "+r"(a0)
                     : "r"(a1)
                     : "memory");
}

#include "semihosted.h"

#define CSR(instruction) ".option push; .option arch, +zicsr; " instruction "; .option pop"
#define MTIME (*(volatile uint32_t *)0x200bff8)
#define MTIMECMP ((volatile uint32_t *)0x2004000)

static int (*volatile on_tick)(void);

static void set_alarm(void)
{
    MTIMECMP[0] = MTIME + 20, MTIMECMP[1] = on_tick ? 0 : UINT32_MAX;
}

__attribute__((interrupt("machine"), aligned(4))) static void trap(void)
{
    int32_t cause;
    __asm__ volatile(CSR("csrr %0, mcause") : "=r"(cause));
    if (cause >= 0) leave(2);
    if (on_tick && !on_tick()) on_tick = 0;
    set_alarm();
}

void board_run_timer(int (*tick)(void))
{
    on_tick = tick;
    set_alarm();
    __asm__ volatile(CSR("csrs mie, %0; csrsi mstatus, 8") : : "r"(1 << 7));
    while (on_tick) {}
}

uint32_t board_count(void (*work)(void))
{
    uint32_t before, after;
    __asm__ volatile(CSR("csrr %0, minstret") : "=r"(before));
    work();
    __asm__ volatile(CSR("csrr %0, minstret") : "=r"(after));
    return after - before;
}

// GCC may call these even when freestanding.
void *memcpy(void *to, const void *from, size_t size)
{
    for (size_t i = 0; i < size; i++) ((volatile char *)to)[i] = ((const char *)from)[i];
    return to;
}

void *memset(void *to, int value, size_t size)
{
    for (size_t i = 0; i < size; i++) ((volatile char *)to)[i] = (char)value;
    return to;
}

__attribute__((used)) static void start(void)
{
    __asm__ volatile(CSR("csrw mtvec, %0") : : "r"(trap));
    run_main();
}

__attribute__((naked, section(".vectors"))) void reset(void)
{
    __asm__("la sp, stack_top; j start");
}
