// Reads every byte of the lines, which are in the format that -DFORMAT names.
#include "caller.h"

#ifndef FORMAT
#define FORMAT NECK_FORMAT_SYMBOLS
#endif

struct tally run(void)
{
    static char lines[BUFFER_BYTES] ALIGNED;
    neck_generator *words = job_generator();
    neck_text text = NECK_TEXT;
    text.format = FORMAT, text.first_number = FORMAT == NECK_FORMAT_POSITIONS;
    struct tally tally = {0, 0};
    size_t count, length;
    while (checked(neck_fill_text(words, &text, SIZE_MAX, lines, sizeof lines, &count, &length)) == NECK_OK)
        consume_lines(&tally, lines, length, count);
    return tally;
}
