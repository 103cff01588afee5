// The track of an encoder.
#include "check.h"

int main(void)
{
    static neck_track track;
    uint32_t reading, position = 0, found = 0;
    FAILS(UNINITIALISED, neck_track_locate(&track, 1, &position));
    FAILS(UNINITIALISED, neck_track_reading_at(&track, 1, &reading));
    FAILS(NULL, neck_track_init(NULL, 360));
    OK(neck_track_init(&track, 360));
    FAILS(TRACK_LENGTH, neck_track_init(&track, 0));
    FAILS(TRACK_LENGTH, neck_track_init(&track, 65537));
    CHECK(track.length == 360 && track.sensors == 9);

    for (uint32_t sensors = 0; sensors < 1024; sensors++) {
        const uint32_t before = position;
        const neck_status status = neck_track_locate(&track, sensors, &position);
        if (status == NECK_OK) {
            CHECK(neck_track_reading_at(&track, position, &reading) == NECK_OK && reading == sensors);
            CHECK(neck_track_reading_at(&track, (position + 1) % 360, &reading) == NECK_OK && reading >> 1 == sensors % 256);
            found++;
        } else {
            CHECK(status == NECK_ERROR_OFF_TRACK && position == before);
        }
    }
    CHECK(found == 360);
    FAILS(INDEX, neck_track_reading_at(&track, 360, &reading));
    FAILS(NULL, neck_track_reading_at(&track, 0, NULL));
    FAILS(NULL, neck_track_locate(NULL, reading, &position));
    FAILS(NULL, neck_track_locate(&track, reading, NULL));
    return 0;
}
