#!/usr/bin/env bash
# Usage: check-python.sh [PACKAGE...]
#
# Lints the Python package, installs it in each way that a user can, and tests it. Peers that
# are not installed are reported as skipped: name `quspin`, which is large, to run that too.
# shellcheck source=scripts/checks.sh
. "$(dirname "$0")/checks.sh"

export CARGO_TARGET_DIR=$CARGO_TARGET_DIR/python CARGO_PROFILE_DEV_DEBUG=0
export PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1
export RUFF_NO_CACHE=true MYPY_CACHE_DIR=$work/mypy

# Every environment has the same path, so that cargo does not build PyO3 anew for each.
venv=$CARGO_TARGET_DIR/venv
export PATH=$venv/bin:$PATH
new_environment() { rm -rf "$venv" && quietly python3 -m venv "$venv"; }
works() { (cd "$work" && expect 'ababc 1432860' python -c \
    'import necklace as n; print(n.canonical("cabab"), len(n.necklaces(28, density=14).packed()))'); }

# A repository of the files as they are now, committed or not.
git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - |
    tar -x --one-top-level="$work/repository"
git -C "$work/repository" init --quiet
git -C "$work/repository" add --all
git -C "$work/repository" -c user.name=check -c user.email=check@example.invalid commit --quiet -m Copy

# The builds are hardly optimised, to save time, and those that are not tested not at all.
export MATURIN_PEP517_ARGS='--profile dev --locked'
for url in "git+file://$work/repository" "git+file://$work/repository#subdirectory=python"; do
    new_environment
    MATURIN_PEP517_ARGS+=' --config profile.dev.package.necklace.opt-level=0' quietly pip install --no-compile "$url"
    works
done
echo "installed from git, from the top and from python/"

quietly pip install maturin
quietly maturin sdist --manifest-path "$work/repository/python/Cargo.toml" --out "$work/dist"
new_environment
quietly pip install --no-compile "$work"/dist/necklace-*.tar.gz
works
grep -q -- '-abi3-' "$venv"/lib/*/site-packages/necklace-*.dist-info/WHEEL || fail "the wheel is not abi3"
echo "installed from a source package"

quietly pip install --no-compile mypy==2.5.0 ruff==0.17.8 pytest sympy pwntools "$@"
(
    cd python
    cargo fmt --check
    cargo clippy --quiet --locked -- -D warnings
    ruff format --quiet --check
    ruff check --quiet
    mypy --no-error-summary
)
# Outside python/, so that the installed package is the one that is imported.
cd "$work"
quietly stubtest necklace._native
pytest --quiet -rs -p no:cacheprovider "$root/python/tests"
