// Tests by positions and constraints that combine, from C++.
#include <array>
#include <iterator>

#include <necklace.hpp>

#include "check.h"

template <class Range>
static long size_of(Range &&range)
{
    return std::distance(range.begin(), range.end());
}

int main(int n, char **)
{
    using small = necklace::generator<18, NECK_STATE_SIZE(18) + NECK_AVOID_SIZE(18, 2, 6)>;
    const necklace::spec any{NECK_OBJECT_NECKLACES, 18};
    const std::array<std::uint8_t, 2> pair{1, 1};
    const std::array<std::uint8_t, 6> runs{0, 0, 0, 1, 1, 1};
    const std::array<std::uint32_t, 2> lengths{3, 3};

    const auto is_spaced = [](necklace::positions ones, necklace::word prefix) {
        return ones.size() == 1 || prefix[prefix.size() - 2] == 0;
    };
    small spaced{any.with_density(6)}, by_positions = spaced, by_prefixes = spaced;
    CHECK(size_of(spaced.pruned_by_positions(is_spaced)) == 80);
    std::size_t symbols = 0;
    const auto visit = [&](necklace::word word) { symbols += word.size(); };
    by_positions.pruned_by_positions(is_spaced).for_each(visit);
    CHECK(symbols == 80 * 18 && by_positions.status() == NECK_DONE);
    by_prefixes.pruned([](necklace::word prefix) {
        return prefix.size() == 1 || prefix[prefix.size() - 1] + prefix[prefix.size() - 2] < 2;
    }).for_each(visit);
    CHECK(symbols == 2 * 80 * 18);
    CHECK(size_of(small{any.with_density(6).avoiding(pair)}) == 80);
    CHECK(size_of(small{any.avoiding(pair).with_sum(6)}) == 80);
    CHECK(size_of(small{any.avoiding(runs, lengths)}) == 329);
    CHECK(!small{any.avoiding(pair).avoiding(pair)});

    // Any type of number will do, and none is wrapped into a valid one.
    const neck_spec from_int = NECK_SPEC(NECK_OBJECT_LYNDON, n + 6, 2);
    const neck_spec from_long = NECK_SPEC(NECK_OBJECT_LYNDON, (1ll << 32) + n, 2);
    CHECK(size_of(small{from_int}) == 18 && small{from_long}.status() == NECK_ERROR_LENGTH);
    return 0;
}
