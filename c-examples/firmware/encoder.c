// An absolute position encoder. The wheel has one track, which `necklace draw --length 3600`
// draws, and the bits under a few adjacent sensors give its position.
#include <necklace.h>

#include "encoder.h"

static neck_track track;

int encoder_begin(uint32_t positions)
{
    return neck_track_init(&track, positions) == NECK_OK ? (int)track.sensors : -1;
}

int32_t encoder_position(uint16_t sensors)
{
    uint32_t position;
    return neck_track_locate(&track, sensors, &position) == NECK_OK ? (int32_t)position : -1;
}

#ifdef ALONE
// The firmware whose flash is measured: tenths of a degree from 12 sensors.
volatile uint16_t sensor_port = 0x5b7;

int firmware_main(void)
{
    return encoder_begin(3600) != 12 || encoder_position(sensor_port) < 0;
}
#endif
