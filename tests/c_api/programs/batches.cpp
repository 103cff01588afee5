// The C++ ranges that read ahead, against those that do not.
#include <algorithm>
#include <array>
#include <necklace.hpp>
#if __cplusplus >= 202002L
#include <ranges>
#endif

#define CHECK(condition) if (!(condition)) return __LINE__

int main()
{
    constexpr auto half = necklace::spec{NECK_OBJECT_NECKLACES, 20}.with_density(10);
    static necklace::generator<20> words{half};
    necklace::generator<20, NECK_STATE_SIZE(20)> plain{half};
    necklace::word word;
    for (std::uint64_t packed : words.packed()) {
        CHECK(plain.next(word));
        for (std::size_t at = 0; at < 20; at++) CHECK(word[at] == (packed >> (19 - at) & 1));
    }
    CHECK(words && !plain.next(word));

    necklace::generator<65, NECK_STATE_SIZE(65)> wide{necklace::spec{NECK_OBJECT_NECKLACES, 65}};
    auto none = wide.packed();
    CHECK(none.begin() == none.end() && wide.status() == NECK_ERROR_TOO_WIDE);
#if __cplusplus >= 202002L
    static_assert(std::ranges::input_range<decltype(none)>);
#endif

    static necklace::debruijn<16> sequence{16}, single{16};
    auto symbols = sequence.buffered();
    CHECK(std::equal(symbols.begin(), symbols.end(), single.begin(), single.end()));

    static necklace::ucycle<12> cycle{std::array<std::uint16_t, 3>{4, 4, 4}};
    auto cycle_symbols = cycle.buffered();
    CHECK(std::count(cycle_symbols.begin(), cycle_symbols.end(), 2) == 34650 / 3);

    necklace::spec basis{NECK_OBJECT_LYNDON, 4};
    basis.up_to = 1;
    necklace::generator<4, NECK_STATE_SIZE(4)> by_length{basis.in_order(NECK_ORDER_SHORTLEX)};
    std::size_t lengths = 0;
    for (necklace::word word : by_length) lengths = 10 * lengths + word.size();
    CHECK(lengths == 11233444);
    return 0;
}
