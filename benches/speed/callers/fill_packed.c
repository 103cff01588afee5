#include "caller.h"

struct tally run(void)
{
    static uint64_t buffer[BUFFER_BYTES / 8] ALIGNED;
    neck_generator *words = job_generator();
    struct tally tally = {0, 0};
    size_t count;
    while (checked(neck_fill_packed(words, buffer, BUFFER_BYTES / 8, &count)) == NECK_OK) consume_packed(&tally, buffer, count);
    return tally;
}
