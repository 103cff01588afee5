//! Covers that need no search. A ruler that measures every length up to n/2 is a
//! cover, and Wichmann's rulers do that with about sqrt(1.5 n) marks.

use super::residues::Residues;
use crate::support::arith::add_mod;

/// The gaps of Wichmann's ruler W(r, s), which has 4r + s + 3 marks.
fn gaps(r: usize, s: usize) -> impl Iterator<Item = usize> {
    let runs = [(1, r), (r + 1, 1), (2 * r + 1, r), (4 * r + 3, s), (2 * r + 2, r + 1), (1, r)];
    runs.into_iter().flat_map(|(gap, times)| core::iter::repeat_n(gap, times))
}

/// A cover of `size` residues that holds `required`, if some ruler leaves room for them.
pub(super) fn cover(n: usize, size: usize, required: Residues) -> Option<Residues> {
    let shapes = (0..size / 4 + 1)
        .filter_map(|r| Some((r, (0..size).find(|&s| gaps(r, s).sum::<usize>() >= n / 2)?)));
    let (r, s) = shapes.min_by_key(|(r, s)| 4 * r + s)?;
    let placed = (0..n).map(|start| {
        let marks = gaps(r, s).scan(start, |mark, gap| {
            *mark = add_mod(*mark, gap.min(n), n);
            Some(*mark)
        });
        marks.chain([start]).chain(required.iter()).collect::<Residues>()
    });
    let set = placed.min_by_key(|set| set.iter().count())?;
    let spare = size.checked_sub(set.iter().count())?;
    Some(set.iter().chain((0..n).filter(|&residue| !set.contains(residue)).take(spare)).collect())
}
