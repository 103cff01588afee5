//! The library's errors as Python's exceptions.

use necklace::Error;
use pyo3::PyErr;
use pyo3::exceptions::{PyIndexError, PyMemoryError, PyValueError};

pub enum Failure {
    Library(Error),
    Python(PyErr),
}

pub type Result<T> = std::result::Result<T, Failure>;

/// For a name that is not one of `choices`.
pub fn unknown(what: &str, name: &str, choices: &str) -> Failure {
    PyValueError::new_err(format!("{what} must be {choices}, not '{name}'")).into()
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self::Python(error)
    }
}

impl From<numpy::AsSliceError> for Failure {
    fn from(error: numpy::AsSliceError) -> Self {
        Self::Python(error.into())
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Library(error @ Error::Index) => PyIndexError::new_err(error.to_string()),
            Failure::Library(error @ Error::TooLarge) => PyMemoryError::new_err(error.to_string()),
            Failure::Library(error) => PyValueError::new_err(error.to_string()),
            Failure::Python(error) => error,
        }
    }
}
