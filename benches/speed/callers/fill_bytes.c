// Reads the same two symbols of each word as a baseline does. With -DTEXT they are digits in lines.
#include "caller.h"

struct tally run(void)
{
    static uint8_t buffer[BUFFER_BYTES] ALIGNED;
    neck_generator *words = job_generator();
    const int n = job_length();
    struct tally tally = {0, 0};
    size_t count;
#ifdef TEXT
    const neck_text text = NECK_TEXT;
    size_t length;
    while (checked(neck_fill_text(words, &text, SIZE_MAX, (char *)buffer, sizeof buffer, &count, &length)) == NECK_OK) {
        for (size_t i = 0; i < count; i++) consume_word(&tally, buffer + i * (size_t)(n + 1), n);
    }
    tally.checksum -= tally.items * ('0' + 4 * '0');
#else
    while (checked(neck_fill_bytes(words, buffer, sizeof buffer, &count)) == NECK_OK) {
        for (size_t i = 0; i < count; i++) consume_word(&tally, buffer + i * (size_t)n, n);
    }
#endif
    return tally;
}
