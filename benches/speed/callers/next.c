// With -DCALLED, as a caller from another language has it, without the header's inline path.
#include "caller.h"

#ifdef CALLED
#undef neck_next
#endif

struct tally run(void)
{
    neck_generator *words = job_generator();
    const int n = job_length();
    struct tally tally = {0, 0};
    neck_item item;
    while (checked(neck_next(words, &item)) == NECK_OK) consume_word(&tally, item.word, n);
    return tally;
}
