//! Tuples for a run of words, in which only a few symbols change from one to the next.
//!
//! The stable ABI fills a new tuple by two calls an item, but copies a list in one call.

use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};

/// Makes `old` equal to `new`, and calls `set` for each symbol that this changes.
#[inline]
fn update(
    old: &mut [u8],
    new: &[u8],
    mut set: impl FnMut(usize, usize) -> PyResult<()>,
) -> PyResult<()> {
    let ((old_eights, old_rest), (new_eights, new_rest)) = (old.as_chunks_mut(), new.as_chunks());
    for (eight, (old, new)) in old_eights.iter_mut().zip(new_eights).enumerate() {
        let mut changes = u64::from_le_bytes(*old) ^ u64::from_le_bytes(*new);
        while changes != 0 {
            let at = changes.trailing_zeros() as usize / 8;
            set(8 * eight + at, new[at].into())?;
            changes &= !(0xff << (8 * at));
        }
        *old = *new;
    }
    for (at, (old, &new)) in (8 * new_eights.len()..).zip(old_rest.iter_mut().zip(new_rest)) {
        if std::mem::replace(old, new) != new {
            set(at, new.into())?;
        }
    }
    Ok(())
}

pub struct Tuples {
    /// The last word, and its names.
    draft: (Vec<u8>, Py<PyList>),
}

impl Tuples {
    /// For words of `width` symbols, of which the least is called `name`.
    pub fn new(name: &Bound<PyAny>, width: usize) -> PyResult<Self> {
        let draft = (vec![0; width], PyList::new(name.py(), vec![name; width])?.unbind());
        Ok(Self { draft })
    }

    #[inline]
    pub fn spell<'py>(
        &mut self,
        py: Python<'py>,
        word: &[u8],
        names: &[Py<PyAny>],
    ) -> PyResult<Bound<'py, PyTuple>> {
        let (symbols, items) = (&mut self.draft.0, self.draft.1.bind(py));
        update(symbols, word, |at, symbol| items.set_item(at, &names[symbol]))?;
        Ok(items.to_tuple())
    }
}
