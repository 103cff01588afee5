//! Every way a call can fail, in Rust and C alike.

use core::ffi::CStr;
use core::fmt;

/// Why a call failed. The numbers never change; later releases may add more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(i16)]
pub enum Error {
    /// A required pointer is NULL (C only).
    Null = -1,
    /// The state was never initialised, or is of another kind (C only).
    Uninitialised = -2,
    /// A pointer is not aligned for its type (C only).
    Misaligned = -3,
    /// An enum or flag field holds a value this release does not know (C only).
    UnknownValue = -4,
    /// A struct's size field was not set, or it uses fields of a later release (C only).
    StructSize = -5,
    /// A prune test called the generator that is running it (C only).
    Busy = -6,
    /// The storage or scratch is too small.
    Storage = -7,
    /// The output buffer cannot hold even one result.
    Buffer = -8,
    /// The length is not from 1 to 65,535.
    Length = -9,
    /// The alphabet size is not from 1 to 256.
    Alphabet = -10,
    /// The density is greater than the length.
    Density = -11,
    /// The content does not have k counts that sum to n.
    Content = -12,
    /// The word to avoid is empty or has a symbol outside the alphabet.
    Pattern = -13,
    /// The object cannot be combined with this constraint, or needs one.
    Constraint = -14,
    /// The object cannot be listed in this order, or the call needs another order.
    Order = -15,
    /// The shard's index is not below the number of shards.
    Shard = -16,
    /// Only Lyndon words in lexicographic or shortlex order can be listed up to a length.
    UpTo = -17,
    /// Unlabeled words are binary.
    NotBinary = -18,
    /// The number of chords is not from 1 to 128.
    Chords = -19,
    /// A word does not fit 64 bits.
    TooWide = -20,
    /// Words of several lengths cannot be written without separators.
    MixedLengths = -21,
    /// The text alphabet has fewer characters than there are symbols.
    TextAlphabet = -22,
    /// The result does not fit the number type.
    Overflow = -23,
    /// This call cannot count the list.
    NoFormula = -24,
    /// The generator belongs to another family.
    Family = -25,
    /// The generator is not at a word.
    NoWord = -26,
    /// The word has the wrong length.
    WordLength = -27,
    /// The word has a symbol outside the alphabet.
    Symbol = -28,
    /// The word does not have the required density, content or sum.
    WordContent = -29,
    /// The word is not the least of its rotations.
    NotNecklace = -30,
    /// The word is not a Lyndon word.
    NotLyndon = -31,
    /// The index is past the end of the list.
    Index = -32,
    /// This call cannot rank the list.
    NoRanking = -33,
    /// This call cannot sample the list.
    NoSampling = -34,
    /// The list is empty.
    Empty = -35,
    /// The random source keeps giving unusable values.
    Random = -36,
    /// The saved state is damaged.
    Damaged = -37,
    /// The saved state is for another spec.
    OtherSpec = -38,
    /// The saved state has a format from a later release.
    Version = -39,
    /// The modulus of a cover is not from 1 to 256.
    Modulus = -40,
    /// The size of a cover is above its modulus, or below the number of required residues.
    CoverSize = -41,
    /// A residue is above the modulus or is repeated.
    Residue = -42,
    /// A composition needs at least one part and one component, and an array that fits them.
    Parts = -43,
    /// The word has a letter that is no IUPAC nucleotide code, or has both T and U.
    NotDna = -44,
    /// The generator is sharded, which this call does not support.
    Sharded = -45,
    /// A buffer lies inside the state (C only).
    Overlap = -46,
    /// The length of a track is not from 1 to 65,536.
    TrackLength = -50,
    /// No position of the track gives this reading.
    OffTrack = -51,
    /// A packed symbol has no bits.
    SymbolBits = -55,
    /// The modulus of a quick cover, or of a set to check, is not from 1 to 65,535.
    QuickModulus = -56,
    /// A set of words to avoid has over 4,096 symbols in all.
    AvoidedSet = -58,
    /// A test by positions needs a spec with a density.
    NoDensity = -59,
    /// The tables for this count or rank would be too large to address.
    TooLarge = -60,
    /// The word is not the least of its class, or no necklace starts with it.
    NotLeast = -61,
    /// The word contains a word to avoid.
    Avoided = -62,
    /// A JSON line was given a separator or an alphabet of bytes that is not ASCII.
    NotAscii = -64,
    /// The sum is greater than n times the greatest symbol.
    Sum = -67,
}

/// The message for the error numbered `code`.
pub(crate) const fn message(code: i32) -> Option<&'static CStr> {
    Some(match code {
        -1 => c"a required pointer is NULL",
        -2 => c"the state was never initialised, or is of another kind",
        -3 => c"a pointer is not aligned for its type",
        -4 => c"an enum or flag field holds an unknown value",
        -5 => c"the struct's size field is not set, or it uses fields of a later release",
        -6 => c"a prune test called the generator that is running it",
        -7 => c"the storage or scratch is too small",
        -8 => c"the output buffer is too small for even one result",
        -9 => c"the length n must be from 1 to 65535",
        -10 => c"the alphabet size k must be from 1 to 256",
        -11 => c"the density d is greater than the length n",
        -12 => c"the content must have k counts that sum to n",
        -13 => c"the word to avoid is empty or has a symbol outside the alphabet",
        -14 => c"this object does not take this constraint, or needs a content",
        -15 => c"this order is not available for this object, constraint or call",
        -16 => c"the shard's index must be below the number of shards",
        -17 => c"only unconstrained Lyndon words in lexicographic or shortlex order can be listed up to a length",
        -18 => c"unlabeled words are binary: k must be 2",
        -19 => c"the number of chords must be from 1 to 128",
        -20 => c"a packed word must fit 64 bits, at ceil(log2 k) bits a symbol",
        -21 => c"words of several lengths cannot be written packed or as bytes",
        -22 => c"the text alphabet has fewer characters than there are symbols",
        -23 => c"the result does not fit the number type",
        -24 => c"no formula is known for this count: try count_in, or list the words and count them",
        -25 => c"the generator belongs to another family",
        -26 => c"the generator is not at a word",
        -27 => c"the word has the wrong length",
        -28 => c"the word has a symbol outside the alphabet",
        -29 => c"the word does not have the required density, content or sum",
        -30 => c"the word is not the least of its rotations",
        -31 => c"the word is not a Lyndon word",
        -32 => c"the index is past the end of the list",
        -33 => c"ranking covers no shard, cool-lex order, charm, chord or constrained non-binary prenecklace; rank_in takes all else",
        -34 => c"sampling covers no shard, charm, chord or constrained non-binary prenecklace; sample_in takes all else",
        -35 => c"the list is empty",
        -36 => c"the random source keeps giving unusable values",
        -37 => c"the saved state is damaged",
        -38 => c"the saved state is for another spec",
        -39 => c"the saved state has a format from a later release",
        -40 => c"the modulus n of a cover must be from 1 to 256",
        -41 => c"the size d of a cover must be from 1 to n, and no less than the number of required residues",
        -42 => c"a residue is greater than n or is repeated",
        -43 => c"a composition needs at least one part and one component, and an array that fits them",
        -44 => c"the word has a letter that is no IUPAC nucleotide code, or has both T and U",
        -45 => c"this call does not support a sharded spec",
        -46 => c"a buffer lies inside the state: copy it first",
        -50 => c"the length of a track must be from 1 to 65536",
        -51 => c"the reading is not on the track",
        -55 => c"a packed symbol must take at least one bit",
        -56 => c"the modulus n of a quick cover or a check must be from 1 to 65535",
        -58 => c"a set of words to avoid may have at most 4096 symbols in all",
        -59 => c"a test by positions needs a spec with a density",
        -60 => c"the tables for this count or rank would be too large to address",
        -61 => c"the word is not the least of its class, or no necklace starts with it",
        -62 => c"the word contains a word to avoid",
        -64 => c"the separator and the alphabet of bytes for a JSON line must be ASCII",
        -67 => c"the sum is greater than n symbols below k can add up to",
        _ => return None,
    })
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = message(*self as i32).and_then(|text| text.to_str().ok());
        f.write_str(text.ok_or(fmt::Error)?)
    }
}

impl core::error::Error for Error {}

/// `Ok` if `condition` holds, else `error`.
#[inline(always)]
pub(crate) fn ensure(condition: bool, error: Error) -> Result<(), Error> {
    if condition { Ok(()) } else { Err(error) }
}
