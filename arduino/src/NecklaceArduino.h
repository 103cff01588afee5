// necklace for Arduino: two small classes over necklace.h, whose calls all work too.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef NECKLACE_ARDUINO_H
#define NECKLACE_ARDUINO_H

#include <Arduino.h>

#include "necklace.h"

// What a status means, for Serial.print. It takes no RAM.
inline const __FlashStringHelper *necklaceMessage(neck_status status)
{
    return reinterpret_cast<const __FlashStringHelper *>(neck_status_flash_message(status));
}

// Lists words of length at most N, over the symbols 0 to k - 1. A sketch links only the
// code for the begin functions that it calls. Each is false on an error.
template <size_t N>
class NecklaceList : public Printable {
public:
    bool beginNecklaces(uint32_t n, uint32_t k) { return beginAll(neck_family_unrestricted(), NECK_OBJECT_NECKLACES, n, k); }
    bool beginLyndon(uint32_t n, uint32_t k) { return beginAll(neck_family_unrestricted(), NECK_OBJECT_LYNDON, n, k); }
    bool beginBracelets(uint32_t n, uint32_t k) { return beginAll(neck_family_bracelet(), NECK_OBJECT_BRACELETS, n, k); }

    // The words in which exactly `density` symbols are not zero.
    bool beginNecklaces(uint32_t n, uint32_t k, uint32_t density) { return beginDensity(NECK_OBJECT_NECKLACES, n, k, density); }
    bool beginLyndon(uint32_t n, uint32_t k, uint32_t density) { return beginDensity(NECK_OBJECT_LYNDON, n, k, density); }

    // Any other list, with the neck_family_ function that covers it.
    bool begin(const neck_family *family, const neck_spec &spec)
    {
        return started(family, neck_init(state_, sizeof state_, &spec));
    }

    // Moves to the next word. False at the end of the list, and on an error.
    bool next()
    {
        if (status_ != NECK_OK) return false;
        do status_ = neck_step_in(family_, state_, UINT32_MAX, &item_);
        while (status_ == NECK_PENDING);
        if (status_ != NECK_OK) item_ = neck_item();
        return status_ == NECK_OK;
    }

    size_t length() const { return item_.length; }
    size_t period() const { return item_.period; }
    uint8_t operator[](size_t position) const { return item_.word[position]; }

    // Serial.print gives the word's symbols, with spaces between them.
    size_t printTo(Print &out) const override
    {
        size_t written = 0;
        for (size_t position = 0; position < length(); position++) {
            if (position > 0) written += out.print(' ');
            written += out.print(item_.word[position]);
        }
        return written;
    }

    neck_status status() const { return status_; }
    const __FlashStringHelper *message() const { return necklaceMessage(status_); }

    NecklaceList() = default;
    // A copy's word would point into the original.
    NecklaceList(const NecklaceList &) = delete;
    NecklaceList &operator=(const NecklaceList &) = delete;

private:
    bool beginAll(const neck_family *family, neck_object object, uint32_t n, uint32_t k)
    {
        const neck_spec spec = NECK_SPEC(object, n, k);
        return begin(family, spec);
    }

    bool beginDensity(neck_object object, uint32_t n, uint32_t k, uint32_t density)
    {
#ifdef __AVR_3_BYTE_PC__
        // A Mega's archive has no neck_density_init.
        neck_spec spec = NECK_SPEC(object, n, k);
        spec.constraint = NECK_CONSTRAINT_DENSITY;
        spec.density = density;
        return begin(neck_family_density(), spec);
#else
        return started(neck_family_density(), neck_density_init(state_, sizeof state_, object, n, k, density));
#endif
    }

    bool started(const neck_family *family, neck_status status)
    {
        item_ = neck_item();
        family_ = family;
        status_ = status;
        return status == NECK_OK;
    }

    neck_generator state_[NECK_CELLS(NECK_STATE_SIZE(N))];
    neck_item item_ = neck_item();
    const neck_family *family_ = nullptr;
    neck_status status_ = NECK_ERROR_UNINITIALISED;
};

// An absolute encoder with any number of positions up to 65536. A reading is the bits
// under its adjacent sensors, with the first one highest.
class NecklaceEncoder {
public:
    // False on an error.
    bool begin(uint32_t positions)
    {
        track_ = neck_track();
        status_ = neck_track_init(&track_, positions);
        return status_ == NECK_OK;
    }

    uint32_t positions() const { return track_.length; }
    uint8_t sensors() const { return static_cast<uint8_t>(track_.sensors); }

    // The position that gives a reading, or -1 if none does.
    long locate(uint32_t reading) { return ask(neck_track_locate, reading); }

    // The reading at a position, or -1 if there is no such position.
    long readingAt(uint32_t position) { return ask(neck_track_reading_at, position); }

    neck_status status() const { return status_; }
    const __FlashStringHelper *message() const { return necklaceMessage(status_); }

private:
    long ask(neck_status (*call)(const neck_track *, uint32_t, uint32_t *), uint32_t question)
    {
        uint32_t answer = 0;
        // With no track, the reason why is worth keeping.
        if (positions() > 0) status_ = call(&track_, question, &answer);
        return status_ == NECK_OK ? static_cast<long>(answer) : -1;
    }

    neck_track track_ = neck_track();
    neck_status status_ = NECK_ERROR_UNINITIALISED;
};

#endif
