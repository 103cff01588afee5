// Assertions that name their line and are never compiled out.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <necklace.h>

#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), exit(1)))
#define OK(call) CHECK((call) == NECK_OK)
#define FAILS(error, call) CHECK((call) == NECK_ERROR_##error)

// Whether symbols spell a string of digits.
static inline int spells(const uint8_t *symbols, const char *digits)
{
    for (; *digits; digits++) {
        if (*symbols++ != *digits - '0') return 0;
    }
    return 1;
}

static inline neck_spec with_density(neck_object object, uint32_t n, uint32_t k, uint32_t density)
{
    neck_spec spec = NECK_SPEC(object, n, k);
    spec.constraint = NECK_CONSTRAINT_DENSITY, spec.density = density;
    return spec;
}
