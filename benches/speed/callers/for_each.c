// A visitor. With -DLIGHT or -DCOVERS it prunes by one of prune_tests.h.
#include "../prune_tests.h"
#include "caller.h"

// Kept apart: as neighbours in a struct, gcc adds them as a vector, by way of memory, and
// each visit waits for the last. A baseline holds them in registers.
static uint64_t items, checksum;

static int visit(const neck_item *item, void *context)
{
    (void)context;
    struct tally tally = {items, checksum};
    consume_word(&tally, item->word, (int)item->length);
    items = tally.items, checksum = tally.checksum;
    return 0;
}

struct tally run(void)
{
    items = checksum = 0;
#if defined(LIGHT)
    struct light light = {job.n, {0}};
    checked(neck_for_each(job_generator(), is_light, visit, &light));
#elif defined(COVERS)
    static struct differences differences;
    differences.n = job.n, differences.d = job.density;
    checked(neck_for_each_by_positions(job_generator(), can_cover, visit, &differences));
#else
    checked(neck_for_each(job_generator(), NULL, visit, NULL));
#endif
    return (struct tally){items, checksum};
}
