//! `necklace._native`: the library's calls, with the GIL released and Ctrl-C answered.
//!
//! Python's habits (keywords, slices, alphabets, pickles) are in `necklace/*.py`, which also
//! allocates every array. `necklace/_native.pyi` describes this module.

mod counting;
mod covers;
mod cycles;
mod failure;
mod number;
mod reader;
mod request;
mod spelling;
mod tuples;
mod watch;
mod word;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::counting::{count, effort, rank, sample, unrank};
    #[pymodule_export]
    use crate::covers::{CoverSearch, construct_cover, missing_differences, quick_cover};
    #[pymodule_export]
    use crate::cycles::{CycleReader, Track, locate};
    #[pymodule_export]
    use crate::reader::Reader;
    #[pymodule_export]
    use crate::request::{check_packable, contains, count_within, dimensions};
    #[pymodule_export]
    use crate::spelling::{WordIterator, spell};
    #[pymodule_export]
    use crate::word::{canonicalize, factor_lens, measure, orbit, rotate_packed};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
