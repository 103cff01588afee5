// An absolute position encoder. The track carries the binary de Bruijn sequence of
// order 16, so the bits under 16 adjacent sensors give one of 65,536 positions.
#include <necklace.h>

#include "encoder.h"

int32_t encoder_position(uint16_t sensors)
{
    static uint64_t scratch[NECK_CELLS(NECK_RANK_SCRATCH_SIZE(SENSORS, 0))];
    uint8_t window[SENSORS];
    for (int i = SENSORS; i-- > 0; sensors >>= 1) window[i] = sensors & 1;

    neck_u128 position;
    if (neck_debruijn_locate(window, SENSORS, 2, scratch, sizeof scratch, &position) != NECK_OK) return -1;
    return (int32_t)position.low;
}

#ifdef ALONE
// The firmware whose flash is measured.
volatile uint16_t sensor_port = 0xbeef;

int firmware_main(void)
{
    return encoder_position(sensor_port) < 0;
}
#endif
