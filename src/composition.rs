//! The ways to write a multi-index as an ordered sum of multi-indices.
//!
//! A composition of m components into p parts is an array of p * m numbers, a part
//! after another. The array is the whole state, and the order is lexicographic.
//!
//! ```
//! use necklace::composition;
//!
//! let mut parts = [0; 4];
//! composition::first(&[1, 1], &mut parts)?;
//! assert_eq!(parts, [0, 0, 1, 1]);
//! assert_eq!(composition::next(&mut parts, 2), Ok(true));
//! assert_eq!(parts, [0, 1, 1, 0]);
//! # Ok::<(), necklace::Error>(())
//! ```

use crate::error::{Error, ensure};
use crate::support::arith::divides;
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;

/// Splits the last part from the others.
fn split_last(parts: &mut [u32], components: usize) -> Result<(&mut [u32], &mut [u32]), Error> {
    ensure(!parts.is_empty() && divides(components, parts.len()), Error::Parts)?;
    Ok(parts.halves(parts.len() - components))
}

/// Writes the first composition of `index`. The length of `parts` says how many parts.
pub fn first(index: &[u32], parts: &mut [u32]) -> Result<(), Error> {
    let (others, last) = split_last(parts, index.len())?;
    others.fill(0);
    last.copy_in(index);
    Ok(())
}

/// Turns a composition into the next one. After the last, gives false and the first.
pub fn next(parts: &mut [u32], components: usize) -> Result<bool, Error> {
    let (others, last) = split_last(parts, components)?;
    // The last part is what the others leave, so they count like an odometer.
    for (entry, component) in others.iter_mut().rev().zip((0..components).rev().cycle()) {
        let left = last.at(component);
        if left > 0 {
            *entry = entry.checked_add(1).ok_or(Error::Overflow)?;
            last.put(component, left - 1);
            return Ok(true);
        }
        last.put(component, core::mem::take(entry));
    }
    Ok(false)
}

/// The number of compositions of `index` into so many parts.
pub fn count<T: Natural>(index: &[u32], parts: usize) -> Result<T, Error> {
    let bars = u32::try_from(parts).ok().and_then(|parts| parts.checked_sub(1));
    let bars = bars.filter(|_| !index.is_empty()).ok_or(Error::Parts)?;
    index.iter().try_fold(T::of(1), |product, &stars| {
        (0..stars.min(bars)).try_fold(product, |product, before| {
            let factor = stars.max(bars).checked_add(before + 1);
            factor
                .and_then(|factor| product.checked_mul_u32(factor)?.checked_div_u32(before + 1))
                .ok_or(Error::Overflow)
        })
    })
}
