// The C++ layer, as C++17 and C++20 and without exceptions.
#include <algorithm>
#include <array>
#include <necklace.hpp>
#if __cplusplus >= 202002L
#include <ranges>
#endif

#define CHECK(condition) if (!(condition)) return __LINE__

using small = necklace::generator<8, NECK_STATE_SIZE(8)>;
constexpr auto three_ones = necklace::spec{NECK_OBJECT_NECKLACES, 8}.with_density(3);

int main()
{
    small words{three_ones};
    for (necklace::word word : words) {
        if (word[3] == 1) break;
    }
    small snapshot = words;
    CHECK(std::distance(words.begin(), words.end()) == 3 && words.status() == NECK_DONE);
    std::array<std::uint64_t, 4> packed{};
    CHECK(snapshot.fill_packed(packed.data(), packed.size()) == 3 && packed[2] == 0b00100101);
    CHECK(words.seek(std::array<std::uint8_t, 3>{0, 0, 1}) && words.begin()->changed() == 0);

    const std::uint8_t pair[] = {1, 1};
    small avoiding{necklace::spec{NECK_OBJECT_NECKLACES, 8}.avoiding(pair).in_order(NECK_ORDER_REVLEX)};
    CHECK(avoiding.begin()->period() == 2);
    small conflicting{three_ones.with_density(2)}, too_long{necklace::spec{NECK_OBJECT_BRACELETS, 9}};
    CHECK(!conflicting && too_long.begin() == too_long.end() && too_long.status() == NECK_ERROR_STORAGE);

    int count = 0;
    small fresh{three_ones.shard(0, 1)};
    for (necklace::word word : fresh.pruned([](necklace::word prefix) { return prefix.size() != 4 || prefix[3] == 0; })) {
        count += word.size() == 8;
    }
    CHECK(count == 4);

    static necklace::debruijn<3> sequence{3};
    const std::uint8_t least[] = {0, 0, 0, 1, 0, 1, 1, 1};
    CHECK(std::equal(sequence.begin(), sequence.end(), std::begin(least), std::end(least)));
    static necklace::ucycle<4> cycle{std::array<std::uint16_t, 2>{2, 2}};
    CHECK(std::distance(cycle.begin(), cycle.end()) == 6);

#if __cplusplus >= 202002L
    static_assert(std::ranges::input_range<small> && std::ranges::contiguous_range<necklace::word>);
    small all{necklace::spec{NECK_OBJECT_NECKLACES, 8}};
    auto periodic = all | std::views::filter([](necklace::word word) { return word.period() < word.size(); });
    CHECK(std::ranges::distance(periodic) == 6);
    small again{three_ones};
    const necklace::word first = *again.begin();
    CHECK(std::span<const std::uint8_t>{first}.back() == 1 && again.fill_packed(std::span{packed}).size() == 4);
#endif
    return 0;
}
