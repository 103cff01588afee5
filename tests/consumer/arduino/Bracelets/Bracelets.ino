// Bracelets take most of an Uno's flash.
#include <NecklaceArduino.h>

NecklaceList<4> words;

void setup()
{
    Serial.begin(115200);
    words.beginBracelets(4, 2);
    while (words.next()) Serial.println(words);
    Serial.println(words.message());
}

void loop() {}
