"""Functions of a word, or of an array of words."""

import itertools
from collections.abc import Callable, Sequence
from typing import Any, Literal, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from . import _memory, _native
from ._alphabet import Alphabet
from ._numbers import clamped, natural
from ._words import Words

T = TypeVar("T")
Text = TypeVar("Text", str, bytes)
Array = TypeVar("Array", bound=NDArray[Any])
Under: TypeAlias = Literal["rotation", "reflection", "revcomp"]
Word: TypeAlias = Sequence[Any] | NDArray[Any]
_Decoder: TypeAlias = Callable[[NDArray[Any]], Any]


def _is_texts(word: object) -> bool:
    """Whether it is an array of strings that are words, rather than the letters of one."""
    if not isinstance(word, np.ndarray) or word.ndim != 1 or word.dtype.kind not in "OSTU":
        return False
    return all(isinstance(item, str | bytes) for item in word) and any(len(w) > 1 for w in word)


def _encode(word: Word, under: str = "rotation") -> tuple[NDArray[Any], _Decoder]:
    """New rows of uint8 or uint32 in the symbols' order, and the way back for a part of them."""
    if isinstance(word, str | bytes | bytearray):
        return _encode_text(word.upper() if under == "revcomp" else word)
    if isinstance(word, np.ndarray):
        return _encode_array(word)
    if not isinstance(word, Sequence):
        raise TypeError(
            f"a word is a sequence or an array, not {type(word).__name__}"
            + (
                ": for a packed word, give its length n"
                if isinstance(word, int | np.integer)
                else ""
            )
        )
    if isinstance(word, Words):
        raise TypeError("this is a list of words, not one: pass its array()")
    if any(isinstance(symbol, list | tuple | np.ndarray) for symbol in word[:1]):
        raise TypeError("a list is one word: for many words, pass a NumPy array")
    names = sorted(set(word))
    ranks = {name: rank for rank, name in enumerate(names)}
    kind = list if isinstance(word, list) else tuple
    rows = np.array([[ranks[name] for name in word]], np.uint32)
    return rows, lambda row: kind(names[rank] for rank in row.tolist())


def _encode_text(text: str | bytes | bytearray) -> tuple[NDArray[Any], _Decoder]:
    if not isinstance(text, str):
        return np.frombuffer(bytearray(text), np.uint8)[None], np.ndarray.tobytes
    codec, dtype = ("ascii", "u1") if text.isascii() else ("utf-32-le", "<u4")
    rows = np.frombuffer(bytearray(text, codec, "surrogatepass"), dtype)[None]
    return rows, lambda row: row.tobytes().decode(codec, "surrogatepass")


def _encode_array(array: NDArray[Any]) -> tuple[NDArray[Any], _Decoder]:
    if array.ndim not in (1, 2):
        raise ValueError(f"an array has one word or a row for each, not {array.ndim} dimensions")
    if array.ndim == 1 and array.dtype == np.uint64:
        raise ValueError("for packed words give their length n; for one word, pass a list")
    rows = np.atleast_2d(array)
    if rows.dtype.kind in "biu" and rows.size:
        least = int(rows.min())
        if rows.dtype.itemsize == 1 and least >= 0:
            return rows.astype(np.uint8, order="C"), lambda part: part.astype(array.dtype)
        if int(rows.max()) - least < 256:
            narrow = (rows - least).astype(np.uint8, order="C")
            return narrow, lambda part: part.astype(array.dtype) + least
    names, ranks = np.unique(rows, return_inverse=True)
    return ranks.reshape(rows.shape).astype(np.uint32, order="C"), lambda part: names[part]


def _encode_one(word: Word, under: str = "rotation") -> tuple[NDArray[Any], _Decoder]:
    if _is_rows(word) or _is_texts(word):
        raise TypeError("this function takes one word, not an array of them")
    return _encode(word, under)


def _is_rows(word: object) -> bool:
    return isinstance(word, np.ndarray) and word.ndim == 2


def _check_strand(word: object, under: str) -> None:
    if under == "revcomp" and not isinstance(word, str | bytes | bytearray):
        raise TypeError("under='revcomp' takes a string, bytes or an array of strings")


def _measure(what: str, word: Any, kind: type, n: int | None = None, k: int = 2) -> Any:
    if n is not None:
        result = _packed(what, word, n, k)
        return result.view(np.int64) if isinstance(result, np.ndarray) else result
    if _is_texts(word):
        return np.array([_measure(what, text, kind) for text in word], kind)
    rows = _encode(word)[0]
    out = np.zeros(len(rows), np.int64)
    _native.measure(rows, what, out)
    return out.astype(kind, copy=False) if _is_rows(word) else kind(out[0])


def _packed(what: str, words: Any, n: int, k: int) -> Any:
    if isinstance(words, int | np.integer):
        word = natural("a packed word", words, 2**64 - 1)
        return int(_packed(what, np.array([word], np.uint64), n, k)[0])
    if not isinstance(words, np.ndarray) or words.ndim != 1 or words.dtype.kind not in "iu":
        raise TypeError("n is for packed words: an integer, or a 1-D array of them")
    if words.dtype.kind == "i" and words.size:
        natural("a packed word", words.min())
    out, bits = words.astype(np.uint64, order="C"), (len(Alphabet.of(None, k)) - 1).bit_length()
    _native.rotate_packed(out, clamped("n", n), max(1, bits), what)
    return out


@overload
def canonical(word: int, *, n: int, k: int = ...) -> int: ...
@overload
def canonical(word: NDArray[Any], *, n: int, k: int = ...) -> NDArray[np.uint64]: ...
@overload
def canonical(word: Array, under: Under = ..., *, root: bool = ...) -> Array: ...
@overload
def canonical(word: Text, under: Under = ..., *, root: bool = ...) -> Text: ...
@overload
def canonical(word: list[T], under: Under = ..., *, root: bool = ...) -> list[T]: ...
@overload
def canonical(word: tuple[T, ...], under: Under = ..., *, root: bool = ...) -> tuple[T, ...]: ...
def canonical(
    word: Any, under: Under = "rotation", *, root: bool = False, n: int | None = None, k: int = 2
) -> Any:
    """The least word of a class, of the same type as `word`.

    A word is a string, bytes, or a sequence or 1-D array of numbers or names.
    For many words, pass a 2-D array or an array of strings.

    >>> necklace.canonical("cabab")
    'ababc'
    >>> necklace.canonical(["Val", "Orn", "Leu"], under="reflection")
    ['Leu', 'Orn', 'Val']
    >>> necklace.canonical("ctgctg", under="revcomp", root=True)
    'AGC'
    >>> necklace.canonical(np.array([[1, -1, -1], [1, 1, -1]]))
    array([[-1, -1,  1],
           [-1,  1,  1]])
    >>> necklace.canonical(np.array([0b100000, 0b101101]), n=6)
    array([ 1, 27], dtype=uint64)

    Args:
        under: "rotation"; "reflection" for reversals too; or "revcomp" for the other strand of
            DNA or RNA, in IUPAC codes, which gives upper case.
        root: Gives only the repeat unit.
        n: The length of packed words, as `Words.packed` gives them. They are only rotated.
        k: The size of their alphabet.
    """
    if n is not None:
        if under != "rotation" or root:
            raise ValueError("packed words take only under='rotation', and no root")
        return _packed("canonical", word, n, k)
    if _is_texts(word):
        return np.array([canonical(text, under, root=root) for text in word], word.dtype)
    _check_strand(word, under)
    if root and _is_rows(word):
        raise ValueError("roots differ in length, so they fit no array: use period()")
    rows, decode = _encode(word, under)
    _native.canonicalize(rows, under)
    if _is_rows(word):
        return decode(rows)
    return decode(rows[0, : period(rows[0])] if root else rows[0])


@overload
def period(word: Sequence[Any]) -> int: ...
@overload
def period(word: int, *, n: int, k: int = ...) -> int: ...
@overload
def period(word: NDArray[Any], *, n: int | None = ..., k: int = ...) -> Any: ...
def period(word: Any, *, n: int | None = None, k: int = 2) -> Any:
    """The least rotation that gives the same word. It takes words as `canonical` does.

    >>> necklace.period("baba")
    2
    >>> necklace.period(np.array([[0, 1, 0, 1], [0, 1, 1, 1]]))
    array([2, 4])
    """
    return _measure("period", word, int, n, k)


@overload
def least_rotation(word: Sequence[Any]) -> int: ...
@overload
def least_rotation(word: int, *, n: int, k: int = ...) -> int: ...
@overload
def least_rotation(word: NDArray[Any], *, n: int | None = ..., k: int = ...) -> Any: ...
def least_rotation(word: Any, *, n: int | None = None, k: int = 2) -> Any:
    """Where the least rotation first starts. It takes words as `canonical` does.

    >>> necklace.least_rotation("cabab")
    1
    """
    return _measure("least_rotation", word, int, n, k)


@overload
def is_necklace(word: Sequence[Any]) -> bool: ...
@overload
def is_necklace(word: NDArray[Any]) -> Any: ...
def is_necklace(word: Word) -> Any:
    """Whether no rotation is less. An array of words gives an array.

    >>> necklace.is_necklace("abab"), necklace.is_necklace("aba")
    (True, False)
    """
    return _measure("is_necklace", word, bool)


@overload
def is_lyndon(word: Sequence[Any]) -> bool: ...
@overload
def is_lyndon(word: NDArray[Any]) -> Any: ...
def is_lyndon(word: Word) -> Any:
    """Whether every other rotation is greater. An array of words gives an array.

    >>> necklace.is_lyndon(np.array(["aabb", "abab"]))
    array([ True, False])
    """
    return _measure("is_lyndon", word, bool)


@overload
def is_prenecklace(word: Sequence[Any]) -> bool: ...
@overload
def is_prenecklace(word: NDArray[Any]) -> Any: ...
def is_prenecklace(word: Word) -> Any:
    """Whether some necklace starts with it. An array of words gives an array.

    >>> necklace.is_prenecklace("aba")
    True
    """
    return _measure("is_prenecklace", word, bool)


@overload
def is_bracelet(word: Sequence[Any]) -> bool: ...
@overload
def is_bracelet(word: NDArray[Any]) -> Any: ...
def is_bracelet(word: Word) -> Any:
    """Whether no rotation of it or of its reversal is less. An array of words gives an array.

    >>> necklace.is_bracelet("abc"), necklace.is_bracelet("acb")
    (True, False)
    """
    return _measure("is_bracelet", word, bool)


W = TypeVar("W", bound=Word)


def orbit(word: W, under: Under = "rotation") -> list[W]:
    """The distinct words in the class of one word, ascending.

    >>> necklace.orbit("baba")
    ['abab', 'baba']
    >>> necklace.orbit("CAG", under="revcomp")
    ['AGC', 'CAG', 'CTG', 'GCA', 'GCT', 'TGC']
    """
    _check_strand(word, under)
    row, decode = _encode_one(word, under)
    most = period(row[0]) * (1 if under == "rotation" else 2)
    out = _memory.allocate((most, row.size), row.dtype, "compare canonical words instead")
    return [decode(member) for member in out[: _native.orbit(row, under, out)]]


def lyndon_factors(word: W) -> list[W]:
    """The non-increasing Lyndon words whose product is one word.

    >>> necklace.lyndon_factors("banana")
    ['b', 'an', 'an', 'a']
    """
    row, decode = _encode_one(word)
    ends = itertools.accumulate(_native.factor_lens(row), initial=0)
    return [decode(row[0, start:end]) for start, end in itertools.pairwise(ends)]
