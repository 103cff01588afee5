#ifndef ENCODER_H
#define ENCODER_H

#include "board.h"

// Sets up a wheel with from 1 to 65,536 positions, and gives how many sensors it needs; or -1.
int encoder_begin(uint32_t positions);

// The wheel's position, from the sensors' bits with the first one's highest; or -1 if
// they are not on the track.
int32_t encoder_position(uint16_t sensors);

#endif
