//! Functions of a word, over the rows of an array.

use necklace::Error;
use necklace::word::{self, Packing, Symmetry};
use numpy::{PyReadonlyArray2, PyReadwriteArray1, PyReadwriteArray2, PyUntypedArrayMethods};
use pyo3::prelude::*;

use crate::failure::{Result, unknown};
use crate::watch::Watch;

/// Symbols, or packed words, between looks at the clock.
const STRETCH: usize = 1 << 16;

trait Symbol: numpy::Element + Ord + Copy {
    fn complement_for(word: &[Self]) -> Result<fn(Self) -> Self>;

    fn symmetry(under: &str, word: &[Self]) -> Result<Symmetry<Self>> {
        Ok(match under {
            "rotation" => Symmetry::Rotation,
            "reflection" => Symmetry::Reflection,
            "revcomp" => Symmetry::ReverseComplement(Self::complement_for(word)?),
            _ => return Err(unknown("under", under, "'rotation', 'reflection' or 'revcomp'")),
        })
    }
}

impl Symbol for u8 {
    fn complement_for(word: &[u8]) -> Result<fn(u8) -> u8> {
        Ok(word::complement_for(word)?)
    }
}

impl Symbol for u32 {
    fn complement_for(_: &[u32]) -> Result<fn(u32) -> u32> {
        Err(Error::NotDna.into())
    }
}

#[derive(FromPyObject)]
pub enum Rows<'py> {
    Narrow(PyReadonlyArray2<'py, u8>),
    Wide(PyReadonlyArray2<'py, u32>),
}

#[derive(FromPyObject)]
pub enum MutableRows<'py> {
    Narrow(PyReadwriteArray2<'py, u8>),
    Wide(PyReadwriteArray2<'py, u32>),
}

/// Calls `visit` on each of `rows`, which are `width` symbols long, without the GIL.
fn each<R>(
    py: Python,
    rows: impl Iterator<Item = R> + Send,
    width: usize,
    mut visit: impl FnMut(R) -> Result<()> + Send,
) -> Result<()> {
    py.detach(|| {
        let (mut watch, mut unwatched) = (Watch::new(), 0);
        for row in rows {
            visit(row)?;
            unwatched += width;
            if unwatched >= STRETCH {
                watch.check()?;
                unwatched = 0;
            }
        }
        Ok(())
    })
}

#[pyfunction]
pub fn canonicalize(py: Python, rows: MutableRows, under: &str) -> Result<()> {
    fn run<T: Symbol>(py: Python, mut rows: PyReadwriteArray2<T>, under: &str) -> Result<()> {
        T::symmetry(under, &[])?;
        let width = rows.shape()[1].max(1);
        each(py, rows.as_slice_mut()?.chunks_mut(width), width, |row| {
            T::symmetry(under, row).map(|symmetry| word::canonicalize(row, symmetry))
        })
    }
    match rows {
        MutableRows::Narrow(rows) => run(py, rows, under),
        MutableRows::Wide(rows) => run(py, rows, under),
    }
}

#[pyfunction]
pub fn measure(py: Python, rows: Rows, what: &str, mut out: PyReadwriteArray1<i64>) -> Result<()> {
    fn run<T: Symbol>(
        py: Python,
        rows: PyReadonlyArray2<T>,
        what: &str,
        out: &mut [i64],
    ) -> Result<()> {
        let measure: fn(&[T]) -> usize = match what {
            "period" => word::period,
            "least_rotation" => word::least_rotation,
            "is_necklace" => |row| word::is_necklace(row).into(),
            "is_lyndon" => |row| word::is_lyndon(row).into(),
            "is_prenecklace" => |row| word::is_prenecklace(row).into(),
            "is_bracelet" => |row| word::is_bracelet(row).into(),
            _ => return Err(unknown("the measure", what, "a function of a word")),
        };
        let width = rows.shape()[1].max(1);
        each(py, rows.as_slice()?.chunks(width).zip(out), width, |(row, slot)| {
            *slot = measure(row) as i64;
            Ok(())
        })
    }
    match rows {
        Rows::Narrow(rows) => run(py, rows, what, out.as_slice_mut()?),
        Rows::Wide(rows) => run(py, rows, what, out.as_slice_mut()?),
    }
}

#[pyfunction]
pub fn rotate_packed(
    py: Python,
    mut words: PyReadwriteArray1<u64>,
    n: usize,
    bits: u32,
    what: &str,
) -> Result<()> {
    let packing = Packing::new(n, bits)?;
    each(py, words.as_slice_mut()?.chunks_mut(STRETCH), STRETCH, |words| {
        if what == "canonical" {
            return Ok(packing.least_rotations(words, &mut [])?);
        }
        words.iter_mut().try_for_each(|word| {
            let least = packing.least_rotation(*word)?;
            *word = if what == "period" { least.period } else { least.shift } as u64;
            Ok(())
        })
    })
}

#[pyfunction]
pub fn orbit(py: Python, row: Rows, under: &str, out: MutableRows) -> Result<usize> {
    fn run<T: Symbol>(py: Python, row: &[T], under: &str, out: &mut [T]) -> Result<usize> {
        let (symmetry, mut members) = (T::symmetry(under, row)?, vec![0; 2 * row.len()]);
        let members = py.detach(|| word::sort_orbit(row, symmetry, &mut members))?;
        each(py, out.chunks_mut(row.len().max(1)).zip(members), row.len(), |(out, &member)| {
            let symbols = word::orbit_member(row, symmetry, member);
            out.iter_mut().zip(symbols).for_each(|(slot, symbol)| *slot = symbol);
            Ok(())
        })?;
        Ok(members.len())
    }
    match (row, out) {
        (Rows::Narrow(row), MutableRows::Narrow(mut out)) => {
            run(py, row.as_slice()?, under, out.as_slice_mut()?)
        }
        (Rows::Wide(row), MutableRows::Wide(mut out)) => {
            run(py, row.as_slice()?, under, out.as_slice_mut()?)
        }
        _ => Err(Error::Buffer.into()),
    }
}

#[pyfunction]
pub fn factor_lens(py: Python, row: Rows) -> Result<Vec<usize>> {
    fn run<T: Symbol>(py: Python, row: &[T]) -> Vec<usize> {
        py.detach(|| word::lyndon_factors(row).map(<[T]>::len).collect())
    }
    Ok(match row {
        Rows::Narrow(row) => run(py, row.as_slice()?),
        Rows::Wide(row) => run(py, row.as_slice()?),
    })
}
