"""The docstrings, the manual, the example, the picture and the metadata."""

import doctest
import importlib
import pkgutil
import runpy
import string
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import necklace

ROOT = Path(__file__).parents[2]


def test_the_docstrings_run() -> None:
    names = [module.name for module in pkgutil.iter_modules(necklace.__path__, "necklace.")]
    known = {"necklace": necklace, "np": np, "string": string}
    modules = [necklace, *map(importlib.import_module, names)]
    results = [doctest.testmod(module, extraglobs=known) for module in modules]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > len(necklace.__all__)
    assert all(getattr(necklace, name).__doc__ for name in necklace.__all__)


def test_the_manual_runs() -> None:
    pages = [
        page
        for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
        if ">>> " in page.read_text("utf-8")
    ]
    assert ROOT / "docs/python.md" in pages
    for page in pages:
        text = page.read_text("utf-8").replace("```", "")
        test = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
        assert doctest.DocTestRunner().run(test).failed == 0


def test_the_example_finds_the_known_energy(capsys: pytest.CaptureFixture[str]) -> None:
    runpy.run_path(str(ROOT / "python/examples/spin_basis.py"), run_name="__main__")
    assert capsys.readouterr().out.endswith("-5.387391\n")


@pytest.mark.parametrize(
    ("words", "rings", "footer"),
    [
        (necklace.necklaces(3, alphabet="<&\0"), 11, "11 words"),
        (necklace.chords(5), 24, "the first 24 of 105 words"),
        (necklace.charms(61, density=30), 24, "the first 24 words"),
        (necklace.lyndon(2, 1), 0, "0 words"),
    ],
    ids=repr,
)
def test_the_picture_is_well_formed(words: necklace.Words, rings: int, footer: str) -> None:
    picture = ElementTree.fromstring(words._repr_svg_())
    assert len(picture.findall("{*}g")) == rings
    assert picture[-1].text == footer


def test_the_metadata_agree() -> None:
    tomllib = pytest.importorskip("tomllib")
    top, inner, crate = (
        tomllib.loads((ROOT / path).read_text("utf-8"))
        for path in ("pyproject.toml", "python/pyproject.toml", "Cargo.toml")
    )
    assert (top["project"], top["build-system"]) == (inner["project"], inner["build-system"])
    assert necklace.__version__ == crate["package"]["version"]
