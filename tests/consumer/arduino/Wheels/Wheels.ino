#include <NecklaceArduino.h>

NecklaceEncoder wheel;

static void turn(uint32_t positions)
{
    wheel.begin(positions);
    long found = 0;
    for (long reading = 0; reading < 1L << wheel.sensors(); reading++) {
        const long position = wheel.locate(reading);
        found += position >= 0 && (reading % 16 != 0 || wheel.readingAt(position) == reading);
    }
    wheel.locate(1L << wheel.sensors());
    Serial.print(found), Serial.print(' '), Serial.println(wheel.message());
}

void setup()
{
    Serial.begin(115200);
    turn(360), turn(1000), turn(65537);
    Serial.println(necklaceMessage(-999));
    Serial.println(neck_status_message(NECK_ERROR_ALPHABET));
}

void loop() {}
