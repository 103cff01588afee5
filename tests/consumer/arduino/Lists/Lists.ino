#include <NecklaceArduino.h>

NecklaceList<8> words;

static void count(bool)
{
    long total = 0;
    while (words.next()) total++;
    Serial.print(total), Serial.print(' '), Serial.println(words.message());
}

void setup()
{
    Serial.begin(115200);
    count(false);
    count(words.beginNecklaces(6, 2));
    count(words.beginLyndon(4, 3));
    count(words.beginLyndon(8, 2, 4));
    count(words.beginNecklaces(7, 2, 8));
    count(words.beginNecklaces(200, 2));
}

void loop() {}
