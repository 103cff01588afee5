// Reads every byte of the lines.
#include "caller.h"

struct tally run(void)
{
    static char lines[BUFFER_BYTES] ALIGNED;
    neck_generator *words = job_generator();
    const neck_text text = NECK_TEXT;
    struct tally tally = {0, 0};
    size_t count, length;
    while (checked(neck_fill_text(words, &text, SIZE_MAX, lines, sizeof lines, &count, &length)) == NECK_OK)
        consume_lines(&tally, lines, length, count);
    return tally;
}
