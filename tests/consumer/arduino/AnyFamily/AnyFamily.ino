// neck_next links every family: a Mega runs this, and an Uno is told what to call instead.
#include <necklace.h>

neck_generator words[NECK_CELLS(NECK_STATE_SIZE(6))];

void setup()
{
    const neck_spec spec = NECK_SPEC(NECK_OBJECT_BRACELETS, 6, 2);
    neck_item item;
    int total = 0;
    neck_init(words, sizeof words, &spec);
    while (neck_next(words, &item) == NECK_OK) total++;
    Serial.begin(115200);
    Serial.println(total);
}

void loop() {}
