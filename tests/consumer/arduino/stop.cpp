// Added to a sketch, this ends simavr after the first loop().
#include <Arduino.h>
#include <avr/sleep.h>

void serialEventRun()
{
    Serial.flush();
    cli();
    sleep_enable();
    sleep_cpu();
}
