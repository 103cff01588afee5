// The ATmega328P under simavr, which shows what the UART sends and stops at a sleep.
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

#include "../board.h"

extern uint8_t __heap_start[];

static int (*volatile on_tick)(void);

void board_put(char character)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)character;
}

uint8_t *board_stack_limit(void)
{
    return __heap_start;
}

ISR(TIMER0_OVF_vect)
{
    if (!on_tick()) TIMSK0 = 0;
}

void board_run_timer(int (*tick)(void))
{
    on_tick = tick;
    TCCR0B = _BV(CS01) | _BV(CS00), TIMSK0 = _BV(TOIE0);
    sei();
    while (TIMSK0) {}
    cli();
}

// In units of 1024 cycles, so that 67 million need no interrupt, whose frame would
// count as the work's stack.
uint32_t board_count(void (*work)(void))
{
    TCNT1 = 0, TIFR1 = _BV(TOV1), TCCR1B = _BV(CS12) | _BV(CS10);
    work();
    const uint32_t cycles = (uint32_t)TCNT1 << 10;
    TCCR1B = 0;
    if (TIFR1 & _BV(TOV1)) print("FAILED: the counter wrapped\n");
    return cycles;
}

int main(void)
{
    UCSR0B = _BV(TXEN0);
    // simavr has no exit status.
    if (firmware_main() != 0) print("FAILED\n");
    sleep_enable();
    sleep_cpu();
}
