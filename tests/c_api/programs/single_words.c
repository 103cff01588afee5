// neck_next, which reads ahead and slides, against neck_step. It uses only the first release's calls.
#include "check.h"

enum { LONGEST = 1100 };
static neck_generator quick[NECK_CELLS(NECK_SIZE(LONGEST))], plain[NECK_CELLS(NECK_STATE_SIZE(LONGEST))];

static neck_status step(neck_item *item)
{
    neck_status status;
    do status = neck_step(plain, 1000, item);
    while (status == NECK_PENDING);
    return status;
}

static void compare(neck_spec spec, size_t size)
{
    static uint8_t bytes[NECK_SAVED_SIZE(LONGEST)];
    neck_item ours, right;
    OK(neck_init(quick, size, &spec));
    OK(neck_init(plain, sizeof plain, &spec));
    for (unsigned count = 1; count < 20000; count++) {
        const uint16_t *our_positions, *right_positions;
        size_t our_count, right_count, length;
        if (step(&right) == NECK_DONE) {
            CHECK(neck_next(quick, &ours) == NECK_DONE);
            return;
        }
        if (count % 1009 == 0) {
            OK(neck_fill_bytes(quick, bytes, spec.n, &length));
            CHECK(length == 1 && !memcmp(bytes, right.word, spec.n));
            continue;
        }
        OK(count % 5 ? neck_next(quick, &ours) : (neck_next)(quick, &ours));
        CHECK(ours.length == spec.n && !memcmp(ours.word, right.word, spec.n));
        CHECK(ours.period == right.period && ours.changed == right.changed);
        if (count % 37 == 0) {
            OK(neck_positions(quick, &our_positions, &our_count));
            OK(neck_positions(plain, &right_positions, &right_count));
            CHECK(our_count == right_count && !memcmp(our_positions, right_positions, 2 * our_count));
        }
        if (count % 701 == 0) {
            OK(neck_save(quick, bytes, sizeof bytes, &length));
            OK(neck_restore(quick, bytes, length));
        }
    }
}

int main(void)
{
    static const uint32_t sizes[][3] = {{12, 2, 2}, {18, 2, 6}, {20, 2, 10}, {40, 3, 4},  {96, 2, 4},
                                        {9, 4, 2}, {6, 5, 6}, {12, 5, 6},   {70, 3, 5},  {30, 256, 3}, {LONGEST, 3, 3},
                                        {130, 2, 127}, {30, 2, 25}, {48, 2, 42}, {LONGEST, 2, LONGEST - 4}, {90, 2, 78},
                                        {255, 2, 3}, {256, 2, 3}, {LONGEST, 2, 4}};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        const neck_spec spec = with_density(i % 2 ? NECK_OBJECT_NECKLACES : NECK_OBJECT_LYNDON, sizes[i][0], sizes[i][1], sizes[i][2]);
        compare(spec, sizeof quick);
        compare(spec, NECK_BASIC_SIZE(spec.n));
    }
    static const uint32_t unrestricted[][2] = {{1, 9}, {1, 1}, {2, 9}, {3, 7}, {6, 4}, {12, 2}, {3, 256}, {300, 20}};
    for (size_t i = 0; i < sizeof unrestricted / sizeof *unrestricted; i++) {
        const neck_spec spec = NECK_SPEC(i % 2 ? NECK_OBJECT_LYNDON : NECK_OBJECT_NECKLACES, unrestricted[i][0], unrestricted[i][1]);
        compare(spec, sizeof quick);
        compare(spec, NECK_BASIC_SIZE(spec.n));
    }
    return 0;
}
