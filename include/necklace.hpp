// necklace for C++17: ranges over necklace.h, with no heap and no exceptions.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// An object that could not be set up is an empty range, so check it first:
//
//     static necklace::generator<7> words{necklace::spec{NECK_OBJECT_NECKLACES, 7}.with_density(3)};
//     if (!words) puts(words.message());
//     for (necklace::word word : words) ...
//
// With its table a generator or sequence is over 256 KB, which is too much for a
// thread's stack: make it static or allocate it.
//
// A copy is a snapshot. get() gives the state for any other function of necklace.h.
#ifndef NECKLACE_HPP
#define NECKLACE_HPP

#if (defined(_MSVC_LANG) ? _MSVC_LANG : __cplusplus) < 201703L
#error "necklace.hpp needs C++17: compile with -std=c++17, or include necklace.h"
#else

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#if __has_include(<version>)
#include <version>
#endif
#ifdef __cpp_lib_span
#include <span>
#endif

#include "necklace.h"

namespace necklace {

// What to list. It points to a content or a word to avoid, which must outlive it.
struct spec : neck_spec {
    constexpr spec(neck_object kind, std::uint32_t length, std::uint32_t symbols = 2) noexcept
        : neck_spec NECK_SPEC(kind, length, symbols)
    {
    }

    // From a contiguous range of uint16_t counts, which imply n and k.
    template <class Counts>
    [[nodiscard]] static constexpr spec from_content(neck_object kind, const Counts &counts) noexcept
    {
        spec made{kind, 0, neck_narrow(std::size(counts))};
        for (std::uint16_t count : counts) made.n += count;
        made.constraint = NECK_CONSTRAINT_CONTENT, made.content = std::data(counts);
        return made;
    }

    [[nodiscard]] constexpr spec with_density(std::uint32_t nonzero) const noexcept
    {
        spec made = constrained(NECK_CONSTRAINT_DENSITY);
        made.density = nonzero;
        return made;
    }

    [[nodiscard]] constexpr spec with_sum(std::uint32_t total) const noexcept
    {
        spec made = constrained(NECK_CONSTRAINT_SUM);
        made.sum = total;
        return made;
    }

    // Avoids one word. Beside another constraint, or for bracelets, the generator needs
    // NECK_AVOID_SIZE more bytes.
    template <class Symbols>
    [[nodiscard]] constexpr spec avoiding(const Symbols &pattern) const noexcept
    {
        spec made = *this;
        if (avoid_count > 0 || constraint == NECK_CONSTRAINT_AVOID) made.constraint = UINT32_MAX;
        made.avoid = std::data(pattern), made.avoid_len = neck_narrow(std::size(pattern)), made.avoid_count = 1;
        return made;
    }

    // Avoids a set: the words back to back, and a contiguous range of their uint32_t lengths.
    template <class Symbols, class Lengths>
    [[nodiscard]] constexpr spec avoiding(const Symbols &patterns, const Lengths &lengths) const noexcept
    {
        spec made = avoiding(patterns);
        made.avoid_lens = std::data(lengths), made.avoid_count = neck_narrow(std::size(lengths));
        return made;
    }

    [[nodiscard]] constexpr spec in_order(neck_order wanted) const noexcept
    {
        spec made = *this;
        made.order = wanted;
        return made;
    }

    [[nodiscard]] constexpr spec shard(std::uint32_t index, std::uint32_t count) const noexcept
    {
        spec made = *this;
        made.shard_index = index, made.shard_count = count;
        return made;
    }

private:
    // A second density, content or sum is an error, rather than the loss of the first.
    constexpr spec constrained(std::uint32_t kind) const noexcept
    {
        spec made = *this;
        made.constraint = constraint == NECK_CONSTRAINT_NONE ? kind : UINT32_MAX;
        return made;
    }
};

// A view of a generator's current word. In C++20 it converts to a span.
class word {
public:
    constexpr word() noexcept = default;
    constexpr explicit word(const neck_item &item) noexcept : item_{item} {}

    constexpr const std::uint8_t *data() const noexcept { return item_.word; }
    constexpr std::size_t size() const noexcept { return item_.length; }
    constexpr const std::uint8_t *begin() const noexcept { return data(); }
    constexpr const std::uint8_t *end() const noexcept { return data() + size(); }
    constexpr std::uint8_t operator[](std::size_t position) const noexcept { return data()[position]; }
    constexpr std::size_t period() const noexcept { return item_.period; }
    constexpr std::size_t changed() const noexcept { return item_.changed; }

private:
    neck_item item_{};
};

// A view of a prefix's non-zero positions, ascending from 0.
class positions {
public:
    constexpr positions(const std::uint16_t *first, std::size_t count) noexcept : data_{first}, size_{count} {}

    constexpr const std::uint16_t *data() const noexcept { return data_; }
    constexpr std::size_t size() const noexcept { return size_; }
    constexpr const std::uint16_t *begin() const noexcept { return data_; }
    constexpr const std::uint16_t *end() const noexcept { return data_ + size_; }
    constexpr std::uint16_t operator[](std::size_t index) const noexcept { return data_[index]; }

private:
    const std::uint16_t *data_;
    std::size_t size_;
};

namespace detail {

// An input iterator over a source whose next(value) is false at the end.
template <class Source, class Value>
class iterator {
public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Value;
    using difference_type = std::ptrdiff_t;
    using pointer = const Value *;
    using reference = const Value &;

    iterator() noexcept = default;
    explicit iterator(Source *source) noexcept : source_{source} { ++*this; }

    reference operator*() const noexcept { return value_; }
    pointer operator->() const noexcept { return &value_; }
    iterator &operator++() noexcept
    {
        if (!source_->next(value_)) source_ = nullptr;
        return *this;
    }
    void operator++(int) noexcept { ++*this; }
    friend bool operator==(const iterator &a, const iterator &b) noexcept { return a.source_ == b.source_; }
    friend bool operator!=(const iterator &a, const iterator &b) noexcept { return !(a == b); }

private:
    Source *source_ = nullptr;
    Value value_{};
};

// A range over the batches that a source's Fill writes. It takes words from the source a
// batch ahead, so a loop that stops early has taken more than it saw.
template <class Source, class Value, std::size_t (Source::*Fill)(Value *, std::size_t) noexcept>
class batches {
public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = Value;
        using difference_type = std::ptrdiff_t;
        using pointer = const Value *;
        using reference = const Value &;

        iterator() noexcept = default;
        explicit iterator(batches *range) noexcept : range_{range} { refill(); }

        reference operator*() const noexcept { return *at_; }
        iterator &operator++() noexcept
        {
            if (++at_ == end_) refill();
            return *this;
        }
        void operator++(int) noexcept { ++*this; }
        friend bool operator==(const iterator &a, const iterator &b) noexcept { return a.at_ == b.at_; }
        friend bool operator!=(const iterator &a, const iterator &b) noexcept { return !(a == b); }

    private:
        void refill() noexcept
        {
            const std::size_t count = range_->refill();
            at_ = count ? range_->batch_ : nullptr, end_ = at_ + count;
        }

        batches *range_ = nullptr;
        const Value *at_ = nullptr, *end_ = nullptr;
    };

    explicit batches(Source &source) noexcept : source_{&source} {}

    iterator begin() noexcept { return iterator{this}; }
    iterator end() noexcept { return {}; }

private:
    static constexpr std::size_t capacity = (NECK_TABLE_SIZE ? 16384 : 64) / sizeof(Value);

    // Batches start small, since a loop may want only a few words, and words may be rare.
    std::size_t refill() noexcept
    {
        wanted_ = 2 * wanted_ < capacity ? 2 * wanted_ : capacity;
        return (source_->*Fill)(batch_, wanted_);
    }

    Source *source_;
    std::size_t wanted_ = 32;
    Value batch_[capacity];
};

// Storage, and how the last call on it went.
template <class Cell, std::size_t Bytes>
class state {
public:
    neck_status status() const noexcept { return status_; }
    const char *message() const noexcept { return neck_status_message(status_); }
    // False if setting up failed, or the last call did.
    explicit operator bool() const noexcept { return status_ >= 0; }
    Cell *get() noexcept { return cells_; }

protected:
    // Only the start of the storage is cleared: a table is large, and needs no clearing.
    state() noexcept
    {
        for (std::size_t cell = 0; cell < NECK_CELLS(NECK_HEADER_SIZE); cell++) cells_[cell] = Cell{};
    }

    // Keeps the reason why setting up failed.
    bool note(neck_status outcome) noexcept
    {
        if (outcome != NECK_ERROR_UNINITIALISED) status_ = outcome;
        return outcome == NECK_OK;
    }

    static_assert(Bytes >= NECK_HEADER_SIZE, "give the size with a NECK_..._SIZE macro");
    Cell cells_[NECK_CELLS(Bytes)];
    neck_status status_ = NECK_OK;
};

template <std::size_t Bytes, auto Fill>
class sequence : public state<neck_sequence, Bytes> {
public:
    // Writes up to `capacity` symbols and returns how many: 0 at the end or on an error.
    std::size_t fill(std::uint8_t *out, std::size_t capacity) noexcept
    {
        std::size_t count = 0;
        this->note(Fill(this->cells_, out, capacity, &count));
        return count;
    }
#ifdef __cpp_lib_span
    std::span<std::uint8_t> fill(std::span<std::uint8_t> out) noexcept { return out.first(fill(out.data(), out.size())); }
#endif

    // The symbols as a range that reads ahead, which is many times faster than this one.
    [[nodiscard]] auto buffered() & noexcept { return batches<sequence, std::uint8_t, &sequence::fill>{*this}; }

    bool next(std::uint8_t &symbol) noexcept { return fill(&symbol, 1) == 1; }
    iterator<sequence, std::uint8_t> begin() noexcept { return iterator<sequence, std::uint8_t>{this}; }
    iterator<sequence, std::uint8_t> end() noexcept { return {}; }
};

} // namespace detail

// Words of length at most N. With the default size it takes the tuned path, and on a
// desktop holds 256 KB; NECK_STATE_SIZE(N) or NECK_BASIC_SIZE(N) is small and plain.
template <std::size_t N, std::size_t Bytes = NECK_SIZE(N)>
class generator : public detail::state<neck_generator, Bytes> {
public:
    explicit generator(const neck_spec &wanted) noexcept { this->note(neck_init(this->cells_, sizeof this->cells_, &wanted)); }

    // False at the end or on an error.
    bool next(word &out) noexcept
    {
        neck_item item{};
        return this->note(neck_next(this->cells_, &item)) && (out = word{item}, true);
    }

    // A loop that stops early has taken only the words that it saw.
    detail::iterator<generator, word> begin() noexcept { return detail::iterator<generator, word>{this}; }
    detail::iterator<generator, word> end() noexcept { return {}; }

    // The words that a test, which must not throw, does not cut.
    template <class Keep, bool ByPositions = false>
    class pruned_range {
    public:
        pruned_range(generator &words, Keep keep) : words_{&words}, keep_{static_cast<Keep &&>(keep)} {}

        bool next(word &out) noexcept
        {
            neck_item item{};
            link context{this};
            do {
                if constexpr (ByPositions) words_->note(neck_step_by_positions(words_->cells_, UINT32_MAX, test_positions, &context, &item));
                else words_->note(neck_step_pruned(words_->cells_, UINT32_MAX, test, &context, &item));
            } while (words_->status() == NECK_PENDING);
            return words_->status() == NECK_OK && (out = word{item}, true);
        }
        detail::iterator<pruned_range, word> begin() noexcept { return detail::iterator<pruned_range, word>{this}; }
        detail::iterator<pruned_range, word> end() noexcept { return {}; }

        // Calls visit(word), which must not throw, on each: the fastest way to backtrack.
        template <class Visit>
        void for_each(Visit visit) noexcept
        {
            visiting<Visit> both{{this}, visit};
            link *context = &both;
            if constexpr (ByPositions) words_->note(neck_for_each_by_positions(words_->cells_, test_positions, both.call, context));
            else words_->note(neck_for_each(words_->cells_, test, both.call, context));
        }

    private:
        // What the C functions are given as their context.
        struct link {
            pruned_range *range;
        };

        template <class Visit>
        struct visiting : link {
            Visit &visit;

            static int call(const neck_item *item, void *context) noexcept
            {
                static_cast<visiting *>(static_cast<link *>(context))->visit(word{*item});
                return 0;
            }
        };

        static int test(const std::uint8_t *prefix, std::size_t length, void *context) noexcept
        {
            return static_cast<link *>(context)->range->keep_(word{neck_item{prefix, length, 0, 0, {}}}) ? 1 : 0;
        }

        static int test_positions(const std::uint16_t *at, std::size_t count, const std::uint8_t *prefix, void *context) noexcept
        {
            const word symbols{neck_item{prefix, std::size_t{at[count - 1]} + 1, 0, 0, {}}};
            return static_cast<link *>(context)->range->keep_(positions{at, count}, symbols) ? 1 : 0;
        }

        generator *words_;
        Keep keep_;
    };

    // keep(word) is called for every prefix.
    template <class Keep>
    [[nodiscard]] pruned_range<Keep> pruned(Keep keep) &
    {
        return {*this, static_cast<Keep &&>(keep)};
    }

    // For a density: keep(positions, word) is called for each prefix that ends in a non-zero symbol.
    template <class Keep>
    [[nodiscard]] pruned_range<Keep, true> pruned_by_positions(Keep keep) &
    {
        return {*this, static_cast<Keep &&>(keep)};
    }

    // Each writes words and returns how many: 0 at the end or on an error.
    std::size_t fill_packed(std::uint64_t *out, std::size_t capacity) noexcept
    {
        std::size_t count = 0;
        this->note(neck_fill_packed(this->cells_, out, capacity, &count));
        return count;
    }
    std::size_t fill_packed_with_periods(std::uint64_t *out, std::uint8_t *periods, std::size_t capacity) noexcept
    {
        std::size_t count = 0;
        this->note(neck_fill_packed_with_periods(this->cells_, out, periods, capacity, &count));
        return count;
    }
    std::size_t fill_bytes(std::uint8_t *out, std::size_t capacity) noexcept
    {
        std::size_t count = 0;
        this->note(neck_fill_bytes(this->cells_, out, capacity, &count));
        return count;
    }
#ifdef __cpp_lib_span
    std::span<std::uint64_t> fill_packed(std::span<std::uint64_t> out) noexcept
    {
        return out.first(fill_packed(out.data(), out.size()));
    }
#endif

    // The words as the integers of fill_packed: the fastest range. It reads ahead. If they do
    // not fit 64 bits it is empty, and the generator then says so.
    [[nodiscard]] auto packed() & noexcept { return detail::batches<generator, std::uint64_t, &generator::fill_packed>{*this}; }

    // Moves to the first word that does not come before a contiguous range of symbols.
    template <class Symbols>
    bool seek(const Symbols &target) noexcept
    {
        return this->note(neck_seek(this->cells_, std::data(target), std::size(target)));
    }
};

// The least de Bruijn sequence of order at most N.
template <std::size_t N, std::size_t Bytes = NECK_SIZE(N)>
struct debruijn : detail::sequence<Bytes, neck_debruijn_fill> {
    explicit debruijn(std::uint32_t n, std::uint32_t k = 2, bool linear = false) noexcept
    {
        this->note(neck_debruijn_init(this->cells_, sizeof this->cells_, n, k, linear, NECK_NO_SEPARATOR));
    }
};

// The shorthand universal cycle of a contiguous range of uint16_t counts that sum to at most N.
template <std::size_t N, std::size_t Bytes = NECK_SIZE(N)>
struct ucycle : detail::sequence<Bytes, neck_ucycle_fill> {
    template <class Counts, class = decltype(std::data(std::declval<const Counts &>()))>
    explicit ucycle(const Counts &counts, bool reverse = false) noexcept
    {
        const spec wanted = spec::from_content(NECK_OBJECT_NECKLACES, counts);
        this->note(neck_ucycle_init(this->cells_, sizeof this->cells_, wanted.content, wanted.k, reverse));
    }
};

} // namespace necklace

#endif
#endif
