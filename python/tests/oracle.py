"""The lists by brute force, from their definitions."""

import itertools
import math
from collections.abc import Iterable

Word = tuple[int, ...]


def rotations(word: Word) -> list[Word]:
    return [word[start:] + word[:start] for start in range(len(word))]


def period(word: Word) -> int:
    return len(set(rotations(word)))


def images(family: str, word: Word) -> list[Word]:
    n = len(word)
    if "bracelets" in family:
        return [word, word[::-1]]
    if "unlabeled" in family:
        return [word, tuple(1 - symbol for symbol in word)]
    if family == "charms":
        units = [a for a in range(1, n + 1) if math.gcd(a, n) == 1]
        return [tuple(word[a * at % n] for at in range(n)) for a in units]
    return [word]


def stands_for_its_class(family: str, word: Word) -> bool:
    if family == "permutations":
        return True
    if family == "prenecklaces":
        return all(word[start:] >= word[: len(word) - start] for start in range(len(word)))
    if "lyndon" in family and period(word) < len(word):
        return False
    return word == min(min(rotations(image)) for image in images(family, word))


def occurs(pattern: Word, word: Word) -> bool:
    return bytes(pattern) in bytes(word) * (len(pattern) + 1)


def words(
    family: str,
    n: int,
    k: int = 2,
    *,
    density: int | None = None,
    content: Word | None = None,
    sum: int | None = None,
    avoid: Iterable[Word] = (),
    order: str = "lex",
    up_to: bool = False,
) -> list[Word]:
    lengths = range(1, n + 1) if up_to else [n]
    found = [
        word
        for length in lengths
        for word in itertools.product(range(k), repeat=length)
        if density in (None, length - word.count(0))
        and content in (None, tuple(map(word.count, range(k))))
        and sum in (None, math.fsum(word))
        and stands_for_its_class(family, word)
        and not any(occurs(bad, image) for bad in avoid for image in images(family, word))
    ]
    return sorted(found, key=len if order == "shortlex" else None, reverse=order == "revlex")
