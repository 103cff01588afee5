// Reads the angle of a wheel with one track of 360 cells, from 9 adjacent sensors.
//
// The sketch starts by printing the track. `necklace draw --length 360` draws it as a
// ring. Sensor 0 is on pin 2, and each next one is a cell further on; HIGH is a 1.
#include <NecklaceArduino.h>

const uint32_t POSITIONS = 360;
const uint8_t FIRST_PIN = 2;

NecklaceEncoder wheel;
long lastReading = -1;

void setup() {
  Serial.begin(9600);
  while (!Serial) {}

  if (!wheel.begin(POSITIONS)) {
    Serial.println(wheel.message());
  }
  for (uint32_t position = 0; position < wheel.positions(); position++) {
    Serial.print(wheel.readingAt(position) >> (wheel.sensors() - 1));
    if (position % 60 == 59 || position + 1 == wheel.positions()) {
      Serial.println();
    }
  }
  for (uint8_t sensor = 0; sensor < wheel.sensors(); sensor++) {
    pinMode(FIRST_PIN + sensor, INPUT);
  }
}

void loop() {
  long reading = 0;
  for (uint8_t sensor = 0; sensor < wheel.sensors(); sensor++) {
    reading = 2 * reading + (digitalRead(FIRST_PIN + sensor) == HIGH);
  }
  if (reading == lastReading) {
    return;
  }
  lastReading = reading;

  const long position = wheel.locate(reading);
  if (position < 0) {
    Serial.println(wheel.message());
  } else {
    Serial.println(position);
  }
}
