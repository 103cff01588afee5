//! Tuples for a run of words, in which only a few symbols change from one to the next.
//!
//! The stable ABI fills a new tuple by two calls an item, but copies a list in one call. Quicker
//! still is to change a tuple that its receiver has dropped, as `zip` does.

use pyo3::ffi;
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

/// Whether nothing else holds the tuple, so that nothing could see it change.
#[allow(unsafe_code)]
fn is_unshared(tuple: &Bound<PyTuple>) -> bool {
    // SAFETY: the tuple is alive, and a module of the stable ABI runs under the GIL.
    unsafe { ffi::Py_REFCNT(tuple.as_ptr()) == 1 }
}

/// Python refuses this for a tuple that is shared.
#[allow(unsafe_code)]
fn set_item(tuple: &Bound<PyTuple>, at: usize, item: &Py<PyAny>) -> PyResult<()> {
    let item = item.clone_ref(tuple.py()).into_ptr();
    // SAFETY: both objects are alive, and the call takes over the new reference to the item.
    match unsafe { ffi::PyTuple_SetItem(tuple.as_ptr(), at as ffi::Py_ssize_t, item) } {
        0 => Ok(()),
        _ => Err(PyErr::fetch(tuple.py())),
    }
}

pub struct Tuples {
    /// A word, and its names.
    draft: (Vec<u8>, Py<PyList>),
    /// Tuples that were handed out, in turn. A loop holds the last while it asks for the next.
    given: [Option<(Vec<u8>, Py<PyTuple>)>; 2],
    turn: usize,
    may_reuse: bool,
}

impl Tuples {
    /// For words of `width` symbols, of which the least is called `name`.
    pub fn new(name: &Bound<PyAny>, width: usize) -> PyResult<Self> {
        let draft = (vec![0; width], PyList::new(name.py(), vec![name; width])?.unbind());
        // Later tuples remember their hash, which the stable ABI cannot clear.
        let may_reuse = name.py().version_info() < (3, 14);
        Ok(Self { draft, given: [None, None], turn: 0, may_reuse })
    }

    #[inline]
    pub fn spell<'py>(
        &mut self,
        py: Python<'py>,
        word: &[u8],
        names: &[Py<PyAny>],
    ) -> PyResult<Bound<'py, PyTuple>> {
        self.turn ^= 1;
        let given = &mut self.given[self.turn];
        if let Some((symbols, tuple)) = given
            && is_unshared(tuple.bind(py))
        {
            let tuple = tuple.bind(py);
            update(symbols, word, |at, symbol| set_item(tuple, at, &names[symbol]))?;
            return Ok(tuple.clone());
        }
        let (symbols, items) = (&mut self.draft.0, self.draft.1.bind(py));
        update(symbols, word, |at, symbol| items.set_item(at, &names[symbol]))?;
        let tuple = items.to_tuple();
        if self.may_reuse {
            let mut symbols = given.take().map(|old| old.0).unwrap_or_default();
            word.clone_into(&mut symbols);
            *given = Some((symbols, tuple.clone().unbind()));
        }
        Ok(tuple)
    }
}
