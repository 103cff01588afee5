"""The functions that make lists. All but `chords` take the same arguments."""

import builtins
import inspect
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal, Protocol, TypeAlias, TypedDict, TypeVar, overload

from . import _native
from ._alphabet import Alphabet, Content
from ._numbers import clamped
from ._request import Request
from ._words import Words

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")
Order: TypeAlias = Literal["lex", "revlex", "cool", "shortlex"]

_ARGUMENTS = """

Args:
    n: The length of a word. A content implies it.
    k: The number of symbols: 2, unless an alphabet or a content implies another.
    density: Keeps the words with so many symbols other than the least.
    content: Keeps the words with so many of each symbol: counts in the alphabet's order,
        or a mapping from symbols to counts.
    sum: Keeps the words whose symbols, counted from 0, add up to this.
    avoid: A word, or a list of them, that must not occur, even by wrapping round.
    alphabet: The symbols, least first. A string gives strings, bytes give bytes, and
        anything else gives tuples. By default words are tuples of the numbers below k.
    order: "lex" or "revlex"; with a content, "cool"; with `up_to`, "shortlex".
    up_to: For Lyndon words, every length from 1 to n.

Raises:
    ValueError: If the arguments make no sense, or this family does not take one of them.
"""


class _Options(TypedDict, total=False):
    density: int | None
    sum: int | None
    avoid: Iterable[Any] | None
    order: Order
    up_to: bool


class Family(Protocol):
    """How the alphabet decides the type of a word."""

    @overload
    def __call__(  # type: ignore[overload-overlap]
        self,
        n: int | None = None,
        k: int | None = None,
        *,
        content: Content | None = None,
        alphabet: str,
        **options: "Unpack[_Options]",
    ) -> Words[str]: ...
    @overload
    def __call__(  # type: ignore[overload-overlap]
        self,
        n: int | None = None,
        k: int | None = None,
        *,
        content: Content | None = None,
        alphabet: bytes,
        **options: "Unpack[_Options]",
    ) -> Words[bytes]: ...
    @overload
    def __call__(
        self,
        n: int | None = None,
        k: int | None = None,
        *,
        content: Content | None = None,
        alphabet: Iterable[T],
        **options: "Unpack[_Options]",
    ) -> Words[tuple[T, ...]]: ...
    @overload
    def __call__(
        self,
        n: int | None = None,
        k: int | None = None,
        *,
        content: Mapping[Any, int],
        **options: "Unpack[_Options]",
    ) -> Words[Any]: ...
    @overload
    def __call__(
        self,
        n: int | None = None,
        k: int | None = None,
        *,
        content: Iterable[int] | None = None,
        **options: "Unpack[_Options]",
    ) -> Words[tuple[int, ...]]: ...


def _family(name: str, summary: str) -> Family:
    def make(
        n: int | None = None,
        k: int | None = None,
        *,
        density: int | None = None,
        content: Content | None = None,
        sum: int | None = None,
        avoid: Iterable[Any] | None = None,
        alphabet: Iterable[Any] | None = None,
        order: Order = "lex",
        up_to: bool = False,
    ) -> Words[Any]:
        if content is not None:
            names, counts = Alphabet.with_content(alphabet, k, content)
            n = builtins.sum(counts) if n is None else n
        elif n is not None:
            names, counts = Alphabet.of(alphabet, k), None
        else:
            raise TypeError(f"{name}() needs a length n, or a content")
        request = Request(
            name,
            clamped("n", n),
            len(names),
            density=None if density is None else clamped("density", density),
            content=counts,
            sum=None if sum is None else clamped("sum", sum),
            avoid=() if avoid is None else names.parse_several(avoid),
            order=order,
            up_to=bool(up_to),
        )
        return Words(request, names)

    make.__name__ = make.__qualname__ = name
    make.__doc__ = inspect.cleandoc(summary) + _ARGUMENTS
    return make


necklaces = _family(
    "necklaces",
    """Words up to rotation, each as the least of its class.

    >>> list(necklace.necklaces(4, density=2))
    [(0, 0, 1, 1), (0, 1, 0, 1)]
    >>> list(necklace.necklaces(4, alphabet="ab", avoid="bb"))
    ['aaaa', 'aaab', 'abab']
    >>> list(necklace.necklaces(3, 4, sum=3))
    [(0, 0, 3), (0, 1, 2), (0, 2, 1), (1, 1, 1)]
    """,
)
lyndon = _family(
    "lyndon",
    """Lyndon words: the necklaces that are not periodic.

    >>> list(necklace.lyndon(3, alphabet="ab", up_to=True))
    ['a', 'aab', 'ab', 'abb', 'b']
    """,
)
prenecklaces = _family(
    "prenecklaces",
    """The prefixes of necklaces.

    >>> list(necklace.prenecklaces(3, alphabet="ab"))
    ['aaa', 'aab', 'aba', 'abb', 'bbb']
    """,
)
bracelets = _family(
    "bracelets",
    """Words up to rotation and reversal. The reversal of a word to avoid is avoided too.

    >>> list(necklace.bracelets(content={"R": 2, "G": 1, "B": 1}))
    ['BGRR', 'BRGR']
    """,
)
lyndon_bracelets = _family(
    "lyndon_bracelets",
    """The bracelets that are not periodic.

    >>> list(necklace.lyndon_bracelets(6, density=3, alphabet="01"))
    ['000111', '001011']
    """,
)
permutations = _family(
    "permutations",
    """All the words with a content.

    >>> list(necklace.permutations(content=[2, 1], alphabet="ab"))
    ['aab', 'aba', 'baa']
    """,
)
unlabeled = _family(
    "unlabeled",
    """Binary words up to rotation and swapping the two symbols.

    >>> list(necklace.unlabeled(4, alphabet="01"))
    ['0000', '0001', '0011', '0101']
    """,
)
unlabeled_lyndon = _family(
    "unlabeled_lyndon",
    """The unlabeled words that are not periodic.

    >>> list(necklace.unlabeled_lyndon(4, alphabet="01"))
    ['0001', '0011']
    """,
)
charms = _family(
    "charms",
    """Words up to the maps i -> a*i + b (mod n) of their positions, for a coprime to n.

    >>> list(necklace.charms(5, density=2, alphabet="01"))
    ['00011']
    """,
)


def chords(n: int) -> Words[tuple[int, ...]]:
    """Diagrams of n chords, up to rotation.

    A word gives, for each of 2n points, the clockwise distance to its partner.

    >>> list(necklace.chords(2))
    [(1, 3, 1, 3), (2, 2, 2, 2)]
    """
    request = Request("chords", clamped("n", n), 2)
    return Words(request, Alphabet.of(None, _native.dimensions(request)[1]))
