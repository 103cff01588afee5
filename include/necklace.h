// necklace: cyclic words without allocation. SPDX-License-Identifier: MIT OR Apache-2.0
//
// Made by cbindgen from src/capi; `make header` rewrites it.
//
// The caller owns all memory. There is no heap, no global and no thread-local
// state, so separate states can be used from separate threads or interrupts.
// A pointer must be NULL, which is reported, or point to as much memory as its
// length says. Buffers must not overlap each other or a state. Positions and
// indices start at 0.
//
// A state holds no pointers, so a copy is a snapshot, but only on the same machine:
// it remembers which vector instructions the CPU has. To store or send a place, use
// neck_save or neck_covers_save.

#ifndef NECKLACE_H
#define NECKLACE_H

#include <stddef.h>
#include <stdint.h>

// Sizes in bytes, as constant expressions. n is the length of a word: for
// chords, twice their number.

#define NECK_HEADER_SIZE 96ul

// The cache behind the tuned path. Microcontrollers do not use one.
#if (defined(__unix__) || defined(__APPLE__) || defined(_WIN32) || defined(__wasm__)) \
    && !defined(ESP_PLATFORM) && !defined(__NuttX__) && !defined(__ZEPHYR__)
#define NECK_TABLE_SIZE 262144ul
#else
#define NECK_TABLE_SIZE 0ul
#endif

// A generator of necklaces, Lyndon words or prenecklaces in lexicographic order,
// unrestricted or with a density; also a de Bruijn sequence.
#define NECK_BASIC_SIZE(n) (NECK_HEADER_SIZE + 3ul * (n))
// Any generator or sequence, given NECK_AVOID_SIZE more where that says so.
#define NECK_STATE_SIZE(n) (NECK_HEADER_SIZE + 22ul * (n))
// The same at full speed. It is over 256 KB on a desktop, so make it static or
// allocate it: NOT ON A STACK, where a thread may have only 64 to 512 KB in all.
#define NECK_SIZE(n) (NECK_STATE_SIZE(n) + NECK_TABLE_SIZE)
// What to add for words to avoid, with so many symbols in all. One word that is the
// only constraint on necklaces or Lyndon words needs none of it. With as little as
// 24 bytes a symbol, the same words come more slowly.
#define NECK_AVOID_SIZE(n, k, symbols) (24ul * (symbols) + 2ul * (2ul * (symbols) + 1ul) * (k) \
    + NECK_AT_MOST(UINT64_C(4) * (2ul * (symbols) + 1ul) * (k) * (n) + 6ul, 8388608ul))
// A saved generator or cover search.
#define NECK_SAVED_SIZE(n) (40ul + 4ul * (n))
// Scratch for ranking a spec with this n and density, or 0 for none; also for
// locating in a de Bruijn sequence, with a density of 0. A size that does not fit
// size_t becomes one that no allocation can meet.
#define NECK_RANK_SCRATCH_SIZE(n, density) \
    NECK_AT_MOST(UINT64_C(24) * ((n) - (density) + 1ul) * ((density) + 1ul), SIZE_MAX - 7ul)
// A search for covers of d residues modulo n.
#define NECK_COVERS_SIZE(n, d) (2048ul + 24ul * ((n) + 16ul) * ((d) + 4ul))
// The length of an array of 8-byte cells that holds so many bytes.
#define NECK_CELLS(bytes) (((bytes) + 7ul) / 8ul)
#define NECK_AT_MOST(size, limit) ((size) < (limit) ? (size) : (limit))

// C++ does not narrow in braces. A number that does not fit becomes one that is refused.
#if defined(__cplusplus) && (__cplusplus >= 201103L || defined(_MSC_VER))
extern "C++" template <class Number> constexpr uint32_t
neck_narrow(Number number)
{
    return static_cast<uint64_t>(number) > 0xffffffffu ? 0xffffffffu : static_cast<uint32_t>(number);
}
#define NECK_U32(number) neck_narrow(number)
#else
#define NECK_U32(number) (number)
#endif

// Initialisers, with every other field at its default.
#define NECK_SPEC(object, n, k) \
    {sizeof(neck_spec), NECK_U32(object), NECK_U32(n), NECK_U32(k), 0, 0, NULL, NULL, 0, 0, 0, 0, 1, 0, NULL, 0, 0}
#define NECK_TEXT {sizeof(neck_text), 0, NULL, 0, 0, NECK_FORMAT_SYMBOLS, 0}
#define NECK_COVER_SPEC(n, d) {sizeof(neck_cover_spec), NECK_U32(n), NECK_U32(d), 0, NULL, 0, 1}

// For `neck_debruijn_init`: nothing between the Lyndon words.
#define NECK_NO_SEPARATOR 256

// A line has the word's symbols.
#define NECK_FORMAT_SYMBOLS 0

// The positions of the non-zero symbols, counted from `first_number`.
#define NECK_FORMAT_POSITIONS 1

// The distance to each non-zero symbol from the one before, cyclically.
#define NECK_FORMAT_GAPS 2

// The symbols and the period as JSON: `{"word":"0101","period":2}`.
#define NECK_FORMAT_JSONL 3

// For the inline `neck_next` alone: both bytes of a generator's tag, and the cells of its window.
#define NECK_PRIVATE_TAG_BYTE 110

// As above.
#define NECK_PRIVATE_CHANGED_CELL 9

// As above.
#define NECK_PRIVATE_WORD_CELL (NECK_PRIVATE_CHANGED_CELL + 1)

// As above.
#define NECK_PRIVATE_END_CELL (NECK_PRIVATE_CHANGED_CELL + 2)

// Only the instructions that the compiler's target always has.
#define NECK_SIMD_PORTABLE 0

// Vectors up to AVX2, on x86-64.
#define NECK_SIMD_AVX2 1

// Vectors up to AVX-512, on x86-64.
#define NECK_SIMD_AVX512 2

// Vectors up to NEON, on AArch64. The two widths above allow it too.
#define NECK_SIMD_NEON 3

// No constraint.
#define NECK_CONSTRAINT_NONE 0

// Exactly `density` symbols are not zero.
#define NECK_CONSTRAINT_DENSITY 1

// Symbol s occurs `content[s]` times.
#define NECK_CONSTRAINT_CONTENT 2

// The word never contains `avoid`, however often that wraps round.
#define NECK_CONSTRAINT_AVOID 3

// The symbols, counted from 0, add up to `sum`.
#define NECK_CONSTRAINT_SUM 4

// Rotations of a word count as the same.
#define NECK_UNDER_ROTATION 0

// So do their reversals.
#define NECK_UNDER_REFLECTION 1

// So do their reverse complements. The symbols are IUPAC codes: ACGT, or ACGU for RNA,
// and RYSWKMBDHVN. Case is kept, and capitals sort first, so put a soft-masked word in one case.
#define NECK_UNDER_REVCOMP 2

// Why a call failed. The numbers never change; later releases may add more.
enum neck_error
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int16_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // A required pointer is NULL (C only).
  NECK_ERROR_NULL = -1,
  // The state was never initialised, or is of another kind (C only).
  NECK_ERROR_UNINITIALISED = -2,
  // A pointer is not aligned for its type (C only).
  NECK_ERROR_MISALIGNED = -3,
  // An enum or flag field holds a value this release does not know (C only).
  NECK_ERROR_UNKNOWN_VALUE = -4,
  // A struct's size field was not set, or it uses fields of a later release (C only).
  NECK_ERROR_STRUCT_SIZE = -5,
  // A prune test called the generator that is running it (C only).
  NECK_ERROR_BUSY = -6,
  // The storage or scratch is too small.
  NECK_ERROR_STORAGE = -7,
  // The output buffer cannot hold even one result.
  NECK_ERROR_BUFFER = -8,
  // The length is not from 1 to 65,535.
  NECK_ERROR_LENGTH = -9,
  // The alphabet size is not from 1 to 256.
  NECK_ERROR_ALPHABET = -10,
  // The density is greater than the length.
  NECK_ERROR_DENSITY = -11,
  // The content does not have k counts that sum to n.
  NECK_ERROR_CONTENT = -12,
  // The word to avoid is empty or has a symbol outside the alphabet.
  NECK_ERROR_PATTERN = -13,
  // The object cannot be combined with this constraint, or needs one.
  NECK_ERROR_CONSTRAINT = -14,
  // The object cannot be listed in this order, or the call needs another order.
  NECK_ERROR_ORDER = -15,
  // The shard's index is not below the number of shards.
  NECK_ERROR_SHARD = -16,
  // Only Lyndon words in lexicographic or shortlex order can be listed up to a length.
  NECK_ERROR_UP_TO = -17,
  // Unlabeled words are binary.
  NECK_ERROR_NOT_BINARY = -18,
  // The number of chords is not from 1 to 128.
  NECK_ERROR_CHORDS = -19,
  // A word does not fit 64 bits.
  NECK_ERROR_TOO_WIDE = -20,
  // Words of several lengths cannot be written without separators.
  NECK_ERROR_MIXED_LENGTHS = -21,
  // The text alphabet has fewer characters than there are symbols.
  NECK_ERROR_TEXT_ALPHABET = -22,
  // The result does not fit the number type.
  NECK_ERROR_OVERFLOW = -23,
  // This call cannot count the list.
  NECK_ERROR_NO_FORMULA = -24,
  // The generator belongs to another family.
  NECK_ERROR_FAMILY = -25,
  // The generator is not at a word.
  NECK_ERROR_NO_WORD = -26,
  // The word has the wrong length.
  NECK_ERROR_WORD_LENGTH = -27,
  // The word has a symbol outside the alphabet.
  NECK_ERROR_SYMBOL = -28,
  // The word does not have the required density, content or sum.
  NECK_ERROR_WORD_CONTENT = -29,
  // The word is not the least of its rotations.
  NECK_ERROR_NOT_NECKLACE = -30,
  // The word is not a Lyndon word.
  NECK_ERROR_NOT_LYNDON = -31,
  // The index is past the end of the list.
  NECK_ERROR_INDEX = -32,
  // This call cannot rank the list.
  NECK_ERROR_NO_RANKING = -33,
  // This call cannot sample the list.
  NECK_ERROR_NO_SAMPLING = -34,
  // The list is empty.
  NECK_ERROR_EMPTY = -35,
  // The random source keeps giving unusable values.
  NECK_ERROR_RANDOM = -36,
  // The saved state is damaged.
  NECK_ERROR_DAMAGED = -37,
  // The saved state is for another spec.
  NECK_ERROR_OTHER_SPEC = -38,
  // The saved state has a format from a later release.
  NECK_ERROR_VERSION = -39,
  // The modulus of a cover is not from 1 to 256.
  NECK_ERROR_MODULUS = -40,
  // The size of a cover is above its modulus, or below the number of required residues.
  NECK_ERROR_COVER_SIZE = -41,
  // A residue is above the modulus or is repeated.
  NECK_ERROR_RESIDUE = -42,
  // A composition needs at least one part and one component, and an array that fits them.
  NECK_ERROR_PARTS = -43,
  // The word has a letter that is no IUPAC nucleotide code, or has both T and U.
  NECK_ERROR_NOT_DNA = -44,
  // The generator is sharded, which this call does not support.
  NECK_ERROR_SHARDED = -45,
  // A buffer lies inside the state (C only).
  NECK_ERROR_OVERLAP = -46,
  // The length of a track is not from 1 to 65,536.
  NECK_ERROR_TRACK_LENGTH = -50,
  // No position of the track gives this reading.
  NECK_ERROR_OFF_TRACK = -51,
  // A packed symbol has no bits.
  NECK_ERROR_SYMBOL_BITS = -55,
  // The modulus of a quick cover, or of a set to check, is not from 1 to 65,535.
  NECK_ERROR_QUICK_MODULUS = -56,
  // A set of words to avoid has over 4,096 symbols in all.
  NECK_ERROR_AVOIDED_SET = -58,
  // A test by positions needs a spec with a density.
  NECK_ERROR_NO_DENSITY = -59,
  // The tables for this count or rank would be too large to address.
  NECK_ERROR_TOO_LARGE = -60,
  // The word is not the least of its class, or no necklace starts with it.
  NECK_ERROR_NOT_LEAST = -61,
  // The word contains a word to avoid.
  NECK_ERROR_AVOIDED = -62,
  // A JSON line was given a separator or an alphabet of bytes that is not ASCII.
  NECK_ERROR_NOT_ASCII = -64,
  // The sum is greater than n times the greatest symbol.
  NECK_ERROR_SUM = -67,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum neck_error neck_error;
#else
typedef int16_t neck_error;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A family of words. Each class is represented by its least word.
enum neck_object
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Words up to rotation.
  NECK_OBJECT_NECKLACES = 0,
  // Aperiodic necklaces.
  NECK_OBJECT_LYNDON = 1,
  // Prefixes of necklaces.
  NECK_OBJECT_PRENECKLACES = 2,
  // Words up to rotation and reversal.
  NECK_OBJECT_BRACELETS = 3,
  // Aperiodic bracelets.
  NECK_OBJECT_LYNDON_BRACELETS = 4,
  // All words with a content.
  NECK_OBJECT_PERMUTATIONS = 5,
  // Binary words up to rotation and swapping the two symbols.
  NECK_OBJECT_UNLABELED = 6,
  // Aperiodic unlabeled necklaces.
  NECK_OBJECT_UNLABELED_LYNDON = 7,
  // Words up to the maps i -> a*i + b (mod n) of positions, a a unit.
  NECK_OBJECT_CHARMS = 8,
  // Diagrams of n chords up to rotation. The word gives, for each of 2n
  // points, the clockwise distance to its partner; k is not used.
  NECK_OBJECT_CHORDS = 9,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum neck_object neck_object;
#else
typedef uint8_t neck_object;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The order of a listing.
enum neck_order
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Ascending lexicographic order.
  NECK_ORDER_LEX = 0,
  // Descending lexicographic order. Not for chords.
  NECK_ORDER_REVLEX = 1,
  // Cool-lex order, in which neighbours differ by moving one symbol left.
  // For necklaces and permutations with a content.
  NECK_ORDER_COOL = 2,
  // By length, and then ascending: the order of the Lyndon basis of a signature.
  // For Lyndon words up to a length.
  NECK_ORDER_SHORTLEX = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum neck_order neck_order;
#else
typedef uint8_t neck_order;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A call that takes scratch.
enum neck_task
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Counting the list.
  NECK_TASK_COUNT = 0,
  // Ranking one word.
  NECK_TASK_RANK = 1,
  // Finding the word at one index.
  NECK_TASK_UNRANK = 2,
  // Drawing one word.
  NECK_TASK_SAMPLE = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum neck_task neck_task;
#else
typedef uint8_t neck_task;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The code for one group of specs. Naming it in
// [`step_in`](crate::Generator::step_in) keeps the others out of a firmware.
typedef struct neck_family neck_family;

// `NECK_OK`, `NECK_DONE`, `NECK_PENDING`, or a negative `neck_error`.
typedef int neck_status;

// The smallest generator, for firmware: binary necklaces or Lyndon words of length
// at most 64 with a density, in lexicographic order. A copy is a snapshot.
typedef struct neck_binary {
  // After `NECK_OK`, the word: its low n bits, first symbol highest. Read only.
  uint64_t word;
  // After `NECK_OK`, its period. Read only.
  uint8_t period;
  // Private.
  uint8_t opaque[23];
} neck_binary;

// One cell of a cover search's storage, used as `neck_generator` is.
typedef struct neck_covers {
  // Private.
  uint64_t opaque;
} neck_covers;

// Which covers to search for: sets of d residues modulo n whose differences give
// every residue. Residues run from 1 to n, and on input 0 means n. Start from
// `NECK_COVER_SPEC(n, d)`.
typedef struct neck_cover_spec {
  // `sizeof(neck_cover_spec)`, which lets later releases add fields.
  uint32_t struct_size;
  // The modulus, from 1 to 256.
  uint32_t n;
  // The size of a cover.
  uint32_t d;
  // With 0 the search gives one cover for each rotation class, as the positions of
  // the ones in its necklace. Otherwise it gives, unrotated, all that hold `required`.
  uint32_t required_len;
  // Residues that a cover must hold.
  const uint16_t *required;
  // Which of `shard_count` disjoint parts to search, from 0.
  uint32_t shard_index;
  // 1 for the whole search.
  uint32_t shard_count;
} neck_cover_spec;

// One cell of a sequence's storage, used as `neck_generator` is.
typedef struct neck_sequence {
  // Private.
  uint64_t opaque;
} neck_sequence;

// A 128-bit unsigned number.
typedef struct neck_u128 {
  // The low 64 bits.
  uint64_t low;
  // The high 64 bits.
  uint64_t high;
} neck_u128;

// One cell of a generator's storage. Declare an array of them:
//
//     static neck_generator words[NECK_CELLS(NECK_SIZE(36))];
//
// The state holds no pointers, so a copy of the array is a snapshot.
typedef struct neck_generator {
  // Private.
  uint64_t opaque;
} neck_generator;

// A word, valid until its generator next moves.
typedef struct neck_item {
  // The symbols, each below k.
  const uint8_t *word;
  // How many there are.
  size_t length;
  // The least rotation that gives the same word; for a prenecklace, the length
  // of its longest Lyndon prefix.
  size_t period;
  // The first position that differs from the word before; 0 for the first
  // word, and after a seek.
  size_t changed;
  // For later releases.
  size_t reserved[2];
} neck_item;

// A visitor: returns 0 to go on, or anything else to stop. It may call the generator.
typedef int (*neck_visit_fn)(const struct neck_item *item, void *context);

// A prune test: returns 0 to drop every word that starts with `prefix`. Each
// prefix is one symbol longer than one that was accepted, with no other of that
// length in between, so the test may hold state by depth. It must return normally,
// and must not initialise the generator that is running it. While it runs that
// generator is busy, and a copy of it made then stays busy until it is set up again.
typedef int (*neck_keep_fn)(const uint8_t *prefix, size_t length, void *context);

// How words are written as lines. Start from `NECK_TEXT`, which gives digits
// from 0 run together.
typedef struct neck_text {
  // `sizeof(neck_text)`, which lets later releases add fields.
  uint32_t struct_size;
  // With no alphabet, symbols are decimal numbers from this one.
  uint32_t first_number;
  // NULL, or a string with a character for each symbol.
  const char *alphabet;
  // The byte to put between symbols, or 0 for none. Positions and gaps then take a space.
  uint32_t separator;
  // 1 to put the separator after the last symbol too, else 0.
  uint32_t trailing;
  // A `NECK_FORMAT_` value.
  uint32_t format;
  // 0. It fills what would be padding, so that any later field changes the size.
  uint32_t reserved;
} neck_text;

// What to list. Start from `NECK_SPEC(object, n, k)`, then set other fields.
// Nothing that it points to is needed once a call has returned.
typedef struct neck_spec {
  // `sizeof(neck_spec)`, which lets later releases add fields.
  uint32_t struct_size;
  // A `neck_object`.
  uint32_t object;
  // The length, from 1 to 65535; for chords, their number.
  uint32_t n;
  // The alphabet size, from 1 to 256.
  uint32_t k;
  // A `NECK_CONSTRAINT_` value.
  uint32_t constraint;
  // For `NECK_CONSTRAINT_DENSITY`.
  uint32_t density;
  // For `NECK_CONSTRAINT_CONTENT`: k counts that sum to n.
  const uint16_t *content;
  // For `NECK_CONSTRAINT_AVOID`, and for `avoid_count`.
  const uint8_t *avoid;
  // The length of `avoid`.
  uint32_t avoid_len;
  // A `neck_order`.
  uint32_t order;
  // 1 for Lyndon words of every length from 1 to n, else 0.
  uint32_t up_to;
  // Which of `shard_count` disjoint parts to list, from 0.
  uint32_t shard_index;
  // 1 for the whole list.
  uint32_t shard_count;
  // 0. It fills what would be padding, so that any later field changes the size.
  uint32_t reserved;
  // The length of each word in `avoid`, which sum to `avoid_len`. NULL will do for one word.
  const uint32_t *avoid_lens;
  // How many words to avoid, back to back in `avoid`, whatever the constraint; or 0.
  // A bracelet avoids their reversals too. Several words may have 4096 symbols in all.
  // See `NECK_AVOID_SIZE`.
  uint32_t avoid_count;
  // For `NECK_CONSTRAINT_SUM`.
  uint32_t sum;
} neck_spec;

// How words of one length lie in a `uint64_t`: in the low bits, with the first symbol
// most significant, as `neck_fill_packed` writes them. Threads may share one.
typedef struct neck_packing {
  // Private.
  uint64_t opaque[4];
} neck_packing;

// The least rotation of a packed word.
typedef struct neck_rotation {
  // The rotation itself.
  uint64_t word;
  // The first position at which it starts: how many symbols moved from the front to the back.
  uint32_t shift;
  // The least rotation that gives the same word.
  uint32_t period;
} neck_rotation;

// A source of uniform 32-bit numbers.
typedef uint32_t (*neck_random_fn)(void *context);

// The track of an absolute encoder: a cycle of any number of bits, in which the fewest
// adjacent sensors that could tell the positions apart do so. A reading is the bits
// under them, from the position on, with the first one highest. Nothing changes a
// track once it is set up, so threads and interrupts may share it.
typedef struct neck_track {
  // How many positions there are. Read only.
  uint32_t length;
  // How many bits a reading has. Read only.
  uint32_t sensors;
  // Private.
  uint32_t opaque[18];
} neck_track;

// A prune test for a density, as one is written into GenFix. It is called once for each
// non-zero symbol, with the `count` non-zero positions so far and the prefix that ends
// at the last of them. It may hold state by `count`, and is otherwise as `neck_keep_fn`.
typedef int (*neck_keep_positions_fn)(const uint16_t *positions,
                                      size_t count,
                                      const uint8_t *prefix,
                                      void *context);

// The call succeeded; if it advances, there is a new item.
#define NECK_OK 0

// The list has ended.
#define NECK_DONE 1

// The budget ran out before the next item. Call again.
#define NECK_PENDING 2

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Sets up a generator. `object` is `NECK_OBJECT_NECKLACES` or `NECK_OBJECT_LYNDON`.
neck_status neck_binary_init(struct neck_binary *generator,
                             uint32_t object,
                             uint32_t n,
                             uint32_t density);

// Advances by at most `budget` steps, each a few dozen instructions as a rule and
// O(n) at worst: `NECK_OK`, `NECK_PENDING` or `NECK_DONE`.
neck_status neck_binary_step(struct neck_binary *generator, uint32_t budget);

// Sets up a search in `size` bytes: `NECK_COVERS_SIZE(n, d)` is enough.
neck_status neck_covers_init(struct neck_covers *covers,
                             size_t size,
                             const struct neck_cover_spec *spec);

// Advances by at most `budget` steps. On `NECK_OK`, `cover` points to d ascending
// residues, valid until the search next moves. The order of covers is fixed, but
// not lexicographic.
neck_status neck_covers_step(struct neck_covers *covers, uint32_t budget, const uint16_t **cover);

// As `neck_covers_step`, with no budget.
neck_status neck_covers_next(struct neck_covers *covers, const uint16_t **cover);

// Passes over the covers in the next `budget` steps, and sets `count` to their number.
// Returns `NECK_PENDING`, or `NECK_DONE` if the search has ended.
neck_status neck_covers_count(struct neck_covers *covers, uint32_t budget, uint32_t *count);

// As `neck_save`, for a search.
neck_status neck_covers_save(struct neck_covers *covers,
                             uint8_t *out,
                             size_t capacity,
                             size_t *length);

// As `neck_restore`, for a search.
neck_status neck_covers_restore(struct neck_covers *covers, const uint8_t *saved, size_t length);

// Writes some cover of d residues at once if d is generous, about sqrt(1.5 n) or more
// plus any required residues, and else returns `NECK_DONE`. A search is slowest to
// find its first cover there.
neck_status neck_covers_construct(const struct neck_cover_spec *spec, uint16_t *cover);

// Finds a cover of the least size that is no greater than the spec's d, or returns
// `NECK_DONE`. `cover` has room for d residues, and `count` is set to how many there
// are. `scratch_size` is in bytes: `NECK_COVERS_SIZE(n, d)`.
neck_status neck_covers_smallest(const struct neck_cover_spec *spec,
                                 uint64_t *scratch_cells,
                                 size_t scratch_size,
                                 uint16_t *cover,
                                 size_t *count);

// Writes a small cover modulo n at once, for n up to 65535, as the positions of the ones
// in its necklace. It has at most sqrt(1.5 n) + 3 residues, so 316, and need not be the
// smallest; but if n = q^2 + q + 1 for a prime power q, it is perfect, with q + 1.
// `count` is set to their number, even if they do not fit.
neck_status neck_covers_quick(uint32_t n, uint16_t *cover, size_t capacity, size_t *count);

// Writes the differences from 1 to n - 1 that no two of the residues have. `count`
// is set to their number, 0 for a cover, even if they do not fit. n may be up to
// 65535, but beyond 256 the call takes 8 KB of stack.
neck_status neck_covers_check(uint32_t n,
                              const uint16_t *residues,
                              size_t length,
                              uint16_t *missing,
                              size_t capacity,
                              size_t *count);

// Sets up the least de Bruijn sequence of order n over k symbols, in `size` bytes:
// `NECK_SIZE(n)` for full speed, and at least `NECK_BASIC_SIZE(n)`. If `linear` is 1
// the first n - 1 symbols are repeated at the end. `separator` is a byte to write
// between the Lyndon words that make the sequence, or `NECK_NO_SEPARATOR`.
neck_status neck_debruijn_init(struct neck_sequence *sequence,
                               size_t size,
                               uint32_t n,
                               uint32_t k,
                               uint32_t linear,
                               uint32_t separator);

// Writes up to `capacity` symbols and sets `count`. Returns `NECK_DONE` when there
// are none left. The rest of `out` may be overwritten.
neck_status neck_debruijn_fill(struct neck_sequence *sequence,
                               uint8_t *out,
                               size_t capacity,
                               size_t *count);

// Moves to where `window`, of n symbols, starts.
neck_status neck_debruijn_seek(struct neck_sequence *sequence, const uint8_t *window, size_t n);

// The position of a window of n symbols in the least de Bruijn sequence of order n,
// in O(n^2) steps. `scratch_size` is in bytes: `NECK_RANK_SCRATCH_SIZE(n, 0)`.
neck_status neck_debruijn_locate(const uint8_t *window,
                                 size_t n,
                                 uint32_t k,
                                 uint64_t *scratch_cells,
                                 size_t scratch_size,
                                 struct neck_u128 *position);

// Writes the n symbols from `position` on, wrapping round at the end. The scratch
// is as for `neck_debruijn_locate`.
neck_status neck_debruijn_window_at(struct neck_u128 position,
                                    uint32_t k,
                                    uint64_t *scratch_cells,
                                    size_t scratch_size,
                                    uint8_t *window,
                                    size_t n);

// The symbol that follows a window of n symbols, in O(n) steps.
neck_status neck_debruijn_next_symbol(const uint8_t *window, size_t n, uint32_t k, uint8_t *symbol);

// Sets up the cycle in which every string with a content of k counts, which sum to
// n, appears just once as a window of n - 1 symbols; or its reverse, if `reverse` is
// 1. `size` is `NECK_SIZE(n)` for full speed, and at least `NECK_STATE_SIZE(n)`.
neck_status neck_ucycle_init(struct neck_sequence *sequence,
                             size_t size,
                             const uint16_t *content,
                             uint32_t k,
                             uint32_t reverse);

// As `neck_debruijn_fill`, for a universal cycle.
neck_status neck_ucycle_fill(struct neck_sequence *sequence,
                             uint8_t *out,
                             size_t capacity,
                             size_t *count);

// The symbol that completes a window of n - 1 symbols to a string with the content.
neck_status neck_ucycle_missing_symbol(const uint8_t *window,
                                       size_t length,
                                       const uint16_t *content,
                                       uint32_t k,
                                       uint8_t *symbol);

// Necklaces, Lyndon words and prenecklaces with a density, in lexicographic order.
const struct neck_family *neck_family_density(void);

// Necklaces, Lyndon words and prenecklaces with no constraint.
const struct neck_family *neck_family_unrestricted(void);

// The same, and permutations, with a content or a sum; also a density in reverse order.
const struct neck_family *neck_family_content(void);

// Necklaces and Lyndon words that avoid one word, and have no other constraint.
const struct neck_family *neck_family_avoid(void);

// Whatever has words to avoid.
const struct neck_family *neck_family_avoid_set(void);

// Everything in cool-lex order.
const struct neck_family *neck_family_cool(void);

// Bracelets and Lyndon bracelets, with no words to avoid.
const struct neck_family *neck_family_bracelet(void);

// Charm bracelets.
const struct neck_family *neck_family_charm(void);

// Unlabeled necklaces and Lyndon words.
const struct neck_family *neck_family_unlabeled(void);

// Chord diagrams.
const struct neck_family *neck_family_chord(void);

// As `neck_init`, for `neck_family_density()`: necklaces, Lyndon words or prenecklaces
// with a density, in lexicographic order. It links none of the checks of other specs.
neck_status neck_density_init(struct neck_generator *generator,
                              size_t size,
                              uint32_t object,
                              uint32_t n,
                              uint32_t k,
                              uint32_t density);

// As `neck_step_in` with `neck_family_density()`. On a microcontroller it takes less time and
// stack, and links none of what that shares with the calls that prune, seek or restore.
neck_status neck_density_step(struct neck_generator *generator,
                              uint32_t budget,
                              struct neck_item *item);

// As `neck_step`, linking only the code of `family`. For a shard, use
// `neck_step_pruned_in` instead.
neck_status neck_step_in(const struct neck_family *family,
                         struct neck_generator *generator,
                         uint32_t budget,
                         struct neck_item *item);

// As `neck_for_each` with no test. On a microcontroller it links only the code of
// `family`, and there `visit` must not copy a snapshot over the generator. Not for a shard.
neck_status neck_for_each_in(const struct neck_family *family,
                             struct neck_generator *generator,
                             neck_visit_fn visit,
                             void *context);

// As `neck_step_pruned`, linking only the code of `family`.
neck_status neck_step_pruned_in(const struct neck_family *family,
                                struct neck_generator *generator,
                                uint32_t budget,
                                neck_keep_fn keep,
                                void *context,
                                struct neck_item *item);

// As `neck_seek`, linking only the code of `family`.
neck_status neck_seek_in(const struct neck_family *family,
                         struct neck_generator *generator,
                         const uint8_t *target,
                         size_t length);

// As `neck_restore`, linking only the code of `family`.
neck_status neck_restore_in(const struct neck_family *family,
                            struct neck_generator *generator,
                            const uint8_t *saved,
                            size_t length);

// Writes up to `capacity` words as integers, of ceil(log2 k) bits a symbol (at
// least 1) with the first symbol most significant, and sets `count`. Returns
// `NECK_DONE` when there are none left. The rest of `out` may be overwritten.
neck_status neck_fill_packed(struct neck_generator *generator,
                             uint64_t *out,
                             size_t capacity,
                             size_t *count);

// As `neck_fill_packed`, with each word's period, as in `neck_item`, at the same index
// of `periods`, which also holds `capacity`.
neck_status neck_fill_packed_with_periods(struct neck_generator *generator,
                                          uint64_t *out,
                                          uint8_t *periods,
                                          size_t capacity,
                                          size_t *count);

// As `neck_fill_packed`, but a byte a symbol, back to back, into `capacity` bytes.
neck_status neck_fill_bytes(struct neck_generator *generator,
                            uint8_t *out,
                            size_t capacity,
                            size_t *count);

// As `neck_fill_bytes`, but as at most `max_words` whole lines, which take `length`
// bytes. No NUL is added. Returns `NECK_DONE` when it writes no word.
neck_status neck_fill_text(struct neck_generator *generator,
                           const struct neck_text *text,
                           size_t max_words,
                           char *out,
                           size_t capacity,
                           size_t *count,
                           size_t *length);

// Sets up a generator in `size` bytes. Given `NECK_SIZE(n)` bytes on a desktop it
// takes the tuned path; given less, down to `NECK_STATE_SIZE(n)` or
// `NECK_BASIC_SIZE(n)`, it lists the same words more slowly. On an error the
// storage is left as it was.
neck_status neck_init(struct neck_generator *generator, size_t size, const struct neck_spec *spec);

// Advances to the next word: `NECK_OK`, or `NECK_DONE` at the end and ever after.
neck_status neck_next(struct neck_generator *generator, struct neck_item *item);

// As `neck_next`, but returns `NECK_PENDING` after `budget` steps. A step takes
// constant time for necklaces, Lyndon words and prenecklaces in lexicographic
// order, unrestricted or with a density.
neck_status neck_step(struct neck_generator *generator, uint32_t budget, struct neck_item *item);

// The current word's non-zero positions, ascending from 0, valid until the
// generator next moves. With a density they are kept up to date, so this takes
// constant time, unless the word came from the tuned path.
neck_status neck_positions(struct neck_generator *generator,
                           const uint16_t **positions,
                           size_t *count);

// In cool-lex order, the shortest shift that turned the word before into the
// current one: the symbol at `from` moved left to `to`. Returns `NECK_DONE` for the
// first word, in other orders, and where skipped words leave no single shift.
neck_status neck_shift(struct neck_generator *generator, size_t *from, size_t *to);

// Moves, forward or back, so that the next word is the first that does not come
// before `target`, which may be a prefix. In cool-lex order the target must be a
// word of the list. Copy an item's word before seeking to it.
neck_status neck_seek(struct neck_generator *generator, const uint8_t *target, size_t length);

// Writes the generator's place, in at most `NECK_SAVED_SIZE(n)` bytes that any
// machine and any later release can restore.
neck_status neck_save(struct neck_generator *generator,
                      uint8_t *out,
                      size_t capacity,
                      size_t *length);

// Moves to a place that was saved from the same spec. On an error the generator
// stays where it was.
neck_status neck_restore(struct neck_generator *generator, const uint8_t *saved, size_t length);

// A static sentence that describes `status`. Never NULL.
const char *neck_status_message(neck_status status);

// The same sentence, taking no RAM. On AVR it is in program memory, for `puts_P` and
// its kin; elsewhere it is an ordinary string.
const char *neck_status_flash_message(neck_status status);

// Sets up for words of n symbols of `bits` bits each. This asks the CPU for its vectors,
// which can take microseconds, so do it outside a loop.
neck_status neck_packing_init(struct neck_packing *packing, uint32_t n, uint32_t bits);

// As `neck_limit_simd`, for `neck_packing_least_rotations`.
neck_status neck_packing_limit_simd(struct neck_packing *packing, uint32_t width);

// The least rotation of `word`, which must have no bits beyond its symbols.
neck_status neck_packing_least_rotation(const struct neck_packing *packing,
                                        uint64_t word,
                                        struct neck_rotation *least);

// Turns each of `count` words into its least rotation, and writes its shift unless
// `shifts` is NULL. On an error nothing has changed.
neck_status neck_packing_least_rotations(const struct neck_packing *packing,
                                         uint64_t *words,
                                         uint8_t *shifts,
                                         size_t count);

// The index of a word in its list. For necklaces and Lyndon words, unrestricted or
// with a density; `neck_rank_in` takes more lists, and more code. `scratch_size` is in
// bytes: `NECK_RANK_SCRATCH_SIZE(n, density)`.
neck_status neck_rank(const struct neck_spec *spec,
                      const uint8_t *word,
                      size_t length,
                      uint64_t *scratch_cells,
                      size_t scratch_size,
                      struct neck_u128 *index);

// Writes the n symbols of the word at `index`; pass them to `neck_seek` to list from
// there. The specs and scratch are as for `neck_rank`.
neck_status neck_unrank(const struct neck_spec *spec,
                        struct neck_u128 index,
                        uint64_t *scratch_cells,
                        size_t scratch_size,
                        uint8_t *word,
                        size_t capacity);

// Writes the n symbols of a word chosen uniformly from the list. For necklaces,
// Lyndon words and both kinds of bracelet, unrestricted or with a density or content.
// The same numbers give the same word in every release; `neck_sample_in` takes more lists,
// and is much quicker for a long sparse bracelet.
neck_status neck_sample(const struct neck_spec *spec,
                        neck_random_fn random,
                        void *context,
                        uint8_t *word,
                        size_t capacity);

// The bytes of scratch that a `neck_task` needs, which may be 0, and about how long it takes,
// in steps of roughly a nanosecond on a desktop. Fails as the call ending in `_in` would for a
// list that it does not take, and with `NECK_ERROR_TOO_LARGE` if no memory could hold that.
neck_status neck_effort(const struct neck_spec *spec,
                        uint32_t task,
                        size_t *scratch_size,
                        uint64_t *steps);

// The number of words, for any constraints. Fails with `NECK_ERROR_OVERFLOW` beyond 128 bits,
// and with `NECK_ERROR_NO_FORMULA` for a shard, for charms with a constraint, and for
// prenecklaces with a constraint unless they are binary. `neck_effort` sizes the scratch.
neck_status neck_count_in(const struct neck_spec *spec,
                          uint64_t *scratch_cells,
                          size_t scratch_size,
                          struct neck_u128 *count);

// The index of a word in its list. Fails with `NECK_ERROR_NO_RANKING` for a shard, cool-lex
// order, charms, chords, and prenecklaces with a constraint unless they are binary.
neck_status neck_rank_in(const struct neck_spec *spec,
                         const uint8_t *word,
                         size_t length,
                         uint64_t *scratch_cells,
                         size_t scratch_size,
                         struct neck_u128 *index);

// Writes the word at `index`, for which `capacity` must be at least n, and its length.
neck_status neck_unrank_in(const struct neck_spec *spec,
                           struct neck_u128 index,
                           uint64_t *scratch_cells,
                           size_t scratch_size,
                           uint8_t *word,
                           size_t capacity,
                           size_t *length);

// Writes a word chosen uniformly from any list that `neck_rank_in` takes, and its length.
// From the same numbers it draws another word than `neck_sample` does. If it needs scratch,
// it can fail with `NECK_ERROR_OVERFLOW` for a list of over 2^128 words.
neck_status neck_sample_in(const struct neck_spec *spec,
                           neck_random_fn random,
                           void *context,
                           uint64_t *scratch_cells,
                           size_t scratch_size,
                           uint8_t *word,
                           size_t capacity,
                           size_t *length);

// Uses no wider vectors than `width`, a `NECK_SIMD_` value, from now on. The default
// is the widest that the CPU has. The words stay the same.
neck_status neck_limit_simd(struct neck_generator *generator, uint32_t width);

// As `neck_limit_simd`, for either kind of sequence. The first fill picks the width,
// so call this before it.
neck_status neck_sequence_limit_simd(struct neck_sequence *sequence, uint32_t width);

// As `neck_limit_simd`, for a cover search.
neck_status neck_covers_limit_simd(struct neck_covers *covers, uint32_t width);

// The number of words, by formula. Fails with `NECK_ERROR_OVERFLOW` beyond 128
// bits; with `NECK_ERROR_NO_FORMULA` if there is none; and with `NECK_ERROR_STORAGE`
// if both n and the word to avoid exceed 32 symbols. `neck_count_in` counts more lists.
neck_status neck_count(const struct neck_spec *spec, struct neck_u128 *count);

// Sets up the track with `length` positions, from 1 to 65536. A length has the same
// track in every release; for a power of two it is the least de Bruijn sequence.
neck_status neck_track_init(struct neck_track *track, uint32_t length);

// The position that gives `reading`, in O(n^2) steps for n sensors; or
// `NECK_ERROR_OFF_TRACK` if none does.
neck_status neck_track_locate(const struct neck_track *track, uint32_t reading, uint32_t *position);

// The reading at `position`, in O(n^3) steps. Its highest bit is the track's bit there.
neck_status neck_track_reading_at(const struct neck_track *track,
                                  uint32_t position,
                                  uint32_t *reading);

// As `neck_step`, for the words whose every prefix `keep` accepts. The budget also
// limits the calls of `keep`, and a NULL `keep` accepts everything. Refusing a prefix
// cuts its whole subtree; in cool-lex order it drops just the one word.
neck_status neck_step_pruned(struct neck_generator *generator,
                             uint32_t budget,
                             neck_keep_fn keep,
                             void *context,
                             struct neck_item *item);

// As `neck_step_pruned`, with a test by positions. The spec must have a density.
neck_status neck_step_by_positions(struct neck_generator *generator,
                                   uint32_t budget,
                                   neck_keep_positions_fn keep,
                                   void *context,
                                   struct neck_item *item);

// Calls `visit` on each word, pruning with `keep` unless that is NULL. Returns
// `NECK_DONE` at the end, or `NECK_OK` if `visit` stopped it; a later call carries on.
neck_status neck_for_each(struct neck_generator *generator,
                          neck_keep_fn keep,
                          neck_visit_fn visit,
                          void *context);

// As `neck_for_each`, with a test by positions. The spec must have a density.
neck_status neck_for_each_by_positions(struct neck_generator *generator,
                                       neck_keep_positions_fn keep,
                                       neck_visit_fn visit,
                                       void *context);

// Sets `answer` to 1 if the word is a necklace, Lyndon word, prenecklace, bracelet
// or Lyndon bracelet, as `object` asks, and else to 0.
neck_status neck_word_is(uint32_t object, const uint8_t *word, size_t length, int *answer);

// The least rotation that gives the same word.
neck_status neck_word_period(const uint8_t *word, size_t length, size_t *period);

// The first position at which the least rotation starts.
neck_status neck_word_least_rotation(const uint8_t *word, size_t length, size_t *start);

// Turns the word into the least of its class. `under` is a `NECK_UNDER_` value.
neck_status neck_word_canonicalize(uint8_t *word, size_t length, uint32_t under);

// Turns the word into the least of its class, whose first `root_length` symbols are
// then its repeat unit: AGTT for TTAGTTAG.
neck_status neck_word_canonical_root(uint8_t *word,
                                     size_t length,
                                     uint32_t under,
                                     size_t *root_length);

// Sets `count` to the number of distinct words in the class, at most 2 * `length`.
// Unless `capacity` is 0, also lists them in ascending order, as numbers for
// `neck_word_orbit_member`.
neck_status neck_word_orbit(const uint8_t *word,
                            size_t length,
                            uint32_t under,
                            size_t *members,
                            size_t capacity,
                            size_t *count);

// Writes the `length` symbols of one member of the class. Member i is the rotation
// that starts at i, and member `length` + i is that rotation of the mirror image.
neck_status neck_word_orbit_member(const uint8_t *word,
                                   size_t length,
                                   uint32_t under,
                                   size_t member,
                                   uint8_t *out);

// Writes the lengths of the non-increasing Lyndon words whose product is the word.
// `count` is set to their number, at most `length`, even if they do not fit.
neck_status neck_word_factor(const uint8_t *word,
                             size_t length,
                             size_t *lengths,
                             size_t capacity,
                             size_t *count);

// Where the longest proper Lyndon suffix of a Lyndon word starts.
neck_status neck_word_standard_split(const uint8_t *word, size_t length, size_t *split);

// Brackets a Lyndon word by standard factorization: `opens[i]` brackets open before
// symbol i and `closes[i]` close after it, and a comma stands between neighbours.
neck_status neck_word_brackets(const uint8_t *word,
                               size_t length,
                               uint16_t *opens,
                               uint16_t *closes);

// Turns the word into the next of its content in cool-lex order, which is cyclic,
// by moving the symbol at `from` left to `to`. `object` is `NECK_OBJECT_NECKLACES`
// or `NECK_OBJECT_PERMUTATIONS`.
neck_status neck_word_cool_next(uint32_t object,
                                uint8_t *word,
                                size_t length,
                                size_t *from,
                                size_t *to);

// Writes the first way to split a multi-index of `components` numbers into parts.
// `parts` holds one part after another, so `length` is a multiple of `components`.
neck_status neck_composition_first(const uint32_t *index,
                                   size_t components,
                                   uint32_t *parts,
                                   size_t length);

// Turns a composition into the next in lexicographic order. After the last, returns
// `NECK_DONE` and gives the first.
neck_status neck_composition_next(size_t components, uint32_t *parts, size_t length);

// The number of compositions of a multi-index into `part_count` parts.
neck_status neck_composition_count(const uint32_t *index,
                                   size_t components,
                                   size_t part_count,
                                   struct neck_u128 *count);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* NECKLACE_H */

#if NECK_TABLE_SIZE && !defined(neck_next)
// A 1 slides left to `to`, or a 0 slides right from there.
static inline neck_status neck_slide_inline(uint8_t *bytes, size_t to, uint64_t word, neck_item *item)
{
    bytes[to] = 1, bytes[to + 1] = 0;
    item->word = bytes + (uint32_t)word, item->length = item->period = (size_t)(word >> 32);
    item->changed = to - (uint32_t)word;
    return NECK_OK;
}

// Takes the next of the words that were made ahead, each of n symbols.
static inline neck_status neck_pop_inline(neck_generator *generator, uint64_t n, neck_item *item)
{
    const uint8_t *bytes = (const uint8_t *)generator;
    item->changed = bytes[generator[NECK_PRIVATE_CHANGED_CELL].opaque++];
    item->word = bytes + generator[NECK_PRIVATE_WORD_CELL].opaque, item->length = item->period = (size_t)n;
    generator[NECK_PRIVATE_WORD_CELL].opaque += n;
    return NECK_OK;
}

// As getc does, neck_next takes a word that is already made without a call.
// `(neck_next)` is the function itself, which does just the same.
static inline neck_status neck_next_inline(neck_generator *generator, neck_item *item)
{
    uint8_t *bytes = (uint8_t *)generator;
    if (generator && item && ((uintptr_t)generator | (uintptr_t)item) % 8 == 0
        && (bytes[0] | bytes[1] << 8) == 257 * NECK_PRIVATE_TAG_BYTE) {
        neck_generator *at = &generator[NECK_PRIVATE_CHANGED_CELL], *word = &generator[NECK_PRIVATE_WORD_CELL];
        const uint64_t end = generator[NECK_PRIVATE_END_CELL].opaque >> 8, n = generator[NECK_PRIVATE_END_CELL].opaque & 255;
        if (at->opaque < end) return neck_pop_inline(generator, n, item);
        if (!end) {
            if (n && (uint32_t)at->opaque < at->opaque >> 32)
                return neck_slide_inline(bytes, (uint32_t)at->opaque++, word->opaque, item);
        } else if (at->opaque > end) {
            if (!n) return neck_slide_inline(bytes, (size_t)--at->opaque, word->opaque, item);
            // The last two non-zero symbols count up to n before each slide.
            const size_t start = (uint32_t)word->opaque, length = (size_t)(word->opaque >> 32), last = start + length - 1;
            size_t to = (size_t)at->opaque;
            if (bytes[last] < n) bytes[to = last]++;
            else if (bytes[to] < n) bytes[to]++, bytes[last] = 1;
            else if (to > end + 1) at->opaque = --to, bytes[to] = bytes[last] = 1, bytes[to + 1] = 0;
            else return neck_next(generator, item);
            item->word = bytes + start, item->length = item->period = length, item->changed = to - start;
            return NECK_OK;
        }
    }
    return neck_next(generator, item);
}
#define neck_next(...) neck_next_inline(__VA_ARGS__)

// A visitor that takes one word.
static inline int neck_keep_item_inline(const neck_item *item, void *copy)
{
    *(neck_item *)copy = *item;
    return 1;
}

// Likewise, so that the compiler can put the visitor in the loop over such words.
static inline neck_status neck_for_each_inline(neck_generator *generator, neck_keep_fn keep, neck_visit_fn visit, void *context)
{
    neck_item first = {NULL, 0, 0, 0, {0, 0}}, item = first;
    if (keep || !visit) return neck_for_each(generator, keep, visit, context);
    // The function chooses whether to make words ahead, and is the quicker if it does not.
    neck_status status = neck_for_each(generator, keep, neck_keep_item_inline, &first);
    if (status != NECK_OK) return status;
    const uint8_t *bytes = (const uint8_t *)generator;
    const uint64_t *at = &generator[NECK_PRIVATE_CHANGED_CELL].opaque, *word = &generator[NECK_PRIVATE_WORD_CELL].opaque;
    const uint64_t *end = &generator[NECK_PRIVATE_END_CELL].opaque;
    if (!*end || *word >> 32) return visit(&first, context) ? NECK_OK : neck_for_each(generator, keep, visit, context);
    while (status == NECK_OK && !visit(&first, context)) {
        while ((bytes[0] | bytes[1] << 8) == 257 * NECK_PRIVATE_TAG_BYTE && *at < *end >> 8) {
            neck_pop_inline(generator, *end & 255, &item);
            if (visit(&item, context)) return NECK_OK;
        }
        status = (neck_next)(generator, &first);
    }
    return status;
}
#define neck_for_each(...) neck_for_each_inline(__VA_ARGS__)
#endif

#ifdef __AVR__
#include <avr/pgmspace.h>

#if RAMEND < 0x1000
// The sentences would fill this chip's RAM. So, as strerror may, neck_status_message
// copies one from flash into a buffer that its next call overwrites.
static inline const char *neck_status_message_inline(neck_status status)
{
    static char sentence[128];
    strlcpy_P(sentence, neck_status_flash_message(status), sizeof sentence);
    return sentence;
}
#define neck_status_message(status) neck_status_message_inline(status)
#endif

#if FLASHEND < 0x8000
// Says why a call cannot fit, where the linker would only say that flash is full.
#define neck_too_big(call, instead) extern __typeof__(call) call \
    __attribute__((error("it links every family, which is too much for this chip's flash: use " #instead)))
neck_too_big(neck_next, neck_step_in);
neck_too_big(neck_step, neck_step_in);
neck_too_big(neck_for_each, neck_for_each_in);
neck_too_big(neck_fill_packed, neck_step_in);
neck_too_big(neck_fill_bytes, neck_step_in);
neck_too_big(neck_fill_text, neck_step_in);
neck_too_big(neck_step_pruned, neck_step_pruned_in);
neck_too_big(neck_seek, neck_seek_in);
neck_too_big(neck_restore, neck_restore_in);
#undef neck_too_big
#endif
#endif
