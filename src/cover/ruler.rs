//! Covers that need no search. A ruler that measures every length up to n/2 is a
//! cover, and Wichmann's rulers do that with about sqrt(1.5 n) marks.

use super::residues::Residues;
use crate::support::arith::{add_mod, quotient};

/// The gaps of Wichmann's ruler W(r, s), which has 4r + s + 3 marks.
fn gaps(r: usize, s: usize) -> impl Iterator<Item = usize> {
    let runs = [(1, r), (r + 1, 1), (2 * r + 1, r), (4 * r + 3, s), (2 * r + 2, r + 1), (1, r)];
    runs.into_iter().flat_map(|(gap, times)| core::iter::repeat_n(gap, times))
}

/// The marks of the ruler that reaches n/2 with the fewest, ascending from 0, as far as
/// they are below n. Only for n below 4 are any left out.
pub(super) fn marks(n: usize) -> impl Iterator<Item = usize> {
    // W(r, s) has length 4r(r + 2) + 3 + s(4r + 3), and the last r needs no s.
    let shape = |r: usize| {
        let short_by = (n / 2).saturating_sub(4 * r * (r + 2) + 3);
        (r, quotient(short_by + 4 * r + 2, 4 * r + 3))
    };
    let shapes = (0..(n / 8).isqrt() + 1).map(shape);
    let (r, s) = shapes.min_by_key(|(r, s)| 4 * r + s).unwrap_or_default();
    let later = gaps(r, s).scan(0, |mark, gap| {
        *mark += gap;
        Some(*mark)
    });
    [0].into_iter().chain(later).take_while(move |&mark| mark < n)
}

/// A cover of `size` residues that holds `required`, if the ruler leaves room for them.
pub(super) fn cover(n: usize, size: usize, required: Residues) -> Option<Residues> {
    let placed = (0..n).map(|start| {
        marks(n).map(|mark| add_mod(start, mark, n)).chain(required.iter()).collect::<Residues>()
    });
    let set = placed.min_by_key(|set| set.iter().count())?;
    let spare = size.checked_sub(set.iter().count())?;
    Some(set.iter().chain((0..n).filter(|&residue| !set.contains(residue)).take(spare)).collect())
}
