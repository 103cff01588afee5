//! Words as Python's strings, bytes and tuples.

use std::num::NonZeroUsize;

use necklace::Error;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString, PyTuple, PyType};

use crate::failure::Result;
use crate::tuples::Tuples;

/// An alphabet. Its words are of its own type.
enum Spelling {
    Text(Vec<char>),
    Bytes(Vec<u8>),
    Items(Vec<Py<PyAny>>),
}

impl Spelling {
    fn new(alphabet: &Bound<PyAny>) -> PyResult<Self> {
        Ok(if let Ok(text) = alphabet.cast::<PyString>() {
            Self::Text(text.to_str()?.chars().collect())
        } else if let Ok(bytes) = alphabet.cast::<PyBytes>() {
            Self::Bytes(bytes.as_bytes().to_vec())
        } else {
            Self::Items(alphabet.extract()?)
        })
    }

    /// Fails unless every symbol has a name.
    fn admit(&self, symbols: &[u8]) -> Result<()> {
        let len = match self {
            Self::Text(names) => names.len(),
            Self::Bytes(names) => names.len(),
            Self::Items(names) => names.len(),
        };
        let greatest = symbols.iter().copied().fold(0, u8::max);
        Ok((usize::from(greatest) < len).then_some(()).ok_or(Error::Symbol)?)
    }

    #[inline]
    fn spell<'py>(&self, py: Python<'py>, symbols: &[u8]) -> PyResult<Bound<'py, PyAny>> {
        let symbols = symbols.iter().map(|&symbol| usize::from(symbol));
        Ok(match self {
            Self::Text(names) => {
                PyString::new(py, &symbols.map(|symbol| names[symbol]).collect::<String>())
                    .into_any()
            }
            Self::Bytes(names) => PyBytes::new_with(py, symbols.len(), |out| {
                out.iter_mut().zip(symbols).for_each(|(slot, symbol)| *slot = names[symbol]);
                Ok(())
            })?
            .into_any(),
            Self::Items(names) => {
                PyTuple::new(py, symbols.map(|symbol| &names[symbol]))?.into_any()
            }
        })
    }
}

#[pyfunction]
pub fn spell<'py>(symbols: &[u8], alphabet: &Bound<'py, PyAny>) -> Result<Bound<'py, PyAny>> {
    let spelling = Spelling::new(alphabet)?;
    spelling.admit(symbols)?;
    Ok(spelling.spell(alphabet.py(), symbols)?)
}

/// Spells the rows that `source()` gives, a word at a time, until it gives none.
#[pyclass(module = "necklace._native")]
pub struct WordIterator {
    source: Py<PyAny>,
    alphabet: Py<PyAny>,
    spelling: Spelling,
    tuples: Option<Tuples>,
    width: usize,
    /// Whether the rows are Lyndon words padded with zeros. Only the word 0 ends in one.
    is_padded: bool,
    rows: Vec<u8>,
    taken: usize,
}

impl WordIterator {
    fn load(&mut self, rows: &[u8]) -> Result<()> {
        self.spelling.admit(rows)?;
        rows.clone_into(&mut self.rows);
        self.taken = 0;
        Ok(())
    }
}

#[pymethods]
impl WordIterator {
    #[new]
    fn new(
        source: Py<PyAny>,
        alphabet: Bound<PyAny>,
        width: NonZeroUsize,
        is_padded: bool,
        rows: &[u8],
    ) -> Result<Self> {
        let (spelling, width) = (Spelling::new(&alphabet)?, width.get());
        let tuples = match spelling {
            Spelling::Items(_) if !is_padded => Some(Tuples::new(&alphabet.get_item(0)?, width)?),
            _ => None,
        };
        let alphabet = alphabet.unbind();
        let mut words =
            Self { source, alphabet, spelling, tuples, width, is_padded, rows: vec![], taken: 0 };
        words.load(rows).map(|()| words)
    }

    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        if self.taken == self.rows.len() {
            let rows = self.source.bind(py).call0()?;
            self.load(rows.cast::<PyBytes>()?.as_bytes())?;
        }
        let Some(mut word) = self.rows.get(self.taken..self.taken + self.width) else {
            return Ok(None);
        };
        self.taken += self.width;
        if self.is_padded {
            word = &word[..=word.iter().rposition(|&symbol| symbol > 0).unwrap_or(0)];
        }
        match (&mut self.tuples, &self.spelling) {
            (Some(tuples), Spelling::Items(names)) => {
                Ok(Some(tuples.spell(py, word, names)?.into_any()))
            }
            (_, spelling) => spelling.spell(py, word).map(Some),
        }
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyType>, Bound<'py, PyTuple>)> {
        // A copy must not share its source with the original.
        let source = py.import("copy")?.call_method1("copy", (&self.source,))?;
        let arguments =
            (source, &self.alphabet, self.width, self.is_padded, &self.rows[self.taken..]);
        Ok((py.get_type::<Self>(), arguments.into_pyobject(py)?))
    }
}
