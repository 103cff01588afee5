#ifndef ENCODER_H
#define ENCODER_H

#include "board.h"

enum { SENSORS = 16 };

// The position of the track, from its bits with the first sensor's highest; or -1.
int32_t encoder_position(uint16_t sensors);

#endif
