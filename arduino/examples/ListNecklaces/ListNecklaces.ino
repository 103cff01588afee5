// Prints every rhythm of 7 beats with 3 hits, where turning one round does not make it new.
#include <NecklaceArduino.h>

NecklaceList<7> rhythms;  // room for words of up to 7 symbols

void setup() {
  Serial.begin(9600);
  while (!Serial) {}

  rhythms.beginNecklaces(7, 2, 3);  // 7 long, 2 symbols, 3 of them not zero
  while (rhythms.next()) {
    Serial.println(rhythms);
  }
  Serial.println(rhythms.message());  // that the list has ended, or what was wrong
}

void loop() {}
