//! Filling arrays from a generator.
//!
//! A step has a budget but no table, and a fill has a table but no budget. So a reader steps
//! while words are rare, and fills in growing strides while they come quickly.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use necklace::{Error, Step, Word, Words, saved_len};
use numpy::{PyReadwriteArray1, PyReadwriteArray2};
use pyo3::prelude::*;

use crate::failure::Result;
use crate::request::Request;
use crate::watch::{BUDGET, Watch};

/// So many words must come by steps, with no wait, before a fill is tried.
const LEAST_STRIDE: usize = 32;
const GREATEST_STRIDE: usize = 1 << 16;
/// A fill that takes longer is followed by a shorter one.
const QUICK: Duration = Duration::from_millis(10);

#[derive(FromPyObject)]
pub enum Array<'py> {
    Packed(PyReadwriteArray1<'py, u64>),
    Periods(PyReadwriteArray1<'py, i32>),
    Rows(PyReadwriteArray2<'py, u8>),
}

/// Where words go, and in what form.
enum Out<'a> {
    /// With the bits of a symbol.
    Packed(&'a mut [u64], u32),
    Periods(&'a mut [i32]),
    /// With their width. Shorter words are padded with zeros.
    Rows(&'a mut [u8], usize),
}

impl Out<'_> {
    fn len(&self) -> usize {
        match self {
            Self::Packed(out, _) => out.len(),
            Self::Periods(out) => out.len(),
            Self::Rows(out, width) => out.len() / width,
        }
    }

    fn put(&mut self, at: usize, word: Word) {
        match self {
            Self::Packed(out, bits) => {
                out[at] = word.iter().fold(0, |all, &symbol| all << *bits | u64::from(symbol));
            }
            Self::Periods(out) => out[at] = word.period() as i32,
            Self::Rows(out, width) => {
                let (symbols, padding) = out[at * *width..][..*width].split_at_mut(word.len());
                symbols.copy_from_slice(&word);
                padding.fill(0);
            }
        }
    }

    /// Writes `count` words from `at` on, or as many as are left.
    fn fill(&mut self, at: usize, count: usize, words: &mut Words) -> Result<usize> {
        let filled = match self {
            Self::Packed(out, _) => words.fill_packed(&mut out[at..][..count]),
            Self::Periods(out) => fill_periods(&mut out[at..][..count], words),
            Self::Rows(out, width) => words.fill_bytes(&mut out[at * *width..][..count * *width]),
        };
        Ok(match filled {
            Err(Error::TooWide | Error::MixedLengths) => (at..at + count)
                .map_while(|at| words.next_word().map(|word| self.put(at, word)))
                .count(),
            filled => filled?,
        })
    }
}

fn fill_periods(out: &mut [i32], words: &mut Words) -> std::result::Result<usize, Error> {
    const BATCH: usize = 2048;
    let (mut packed, mut periods, mut filled) = ([0; BATCH], [0; BATCH], 0);
    for out in out.chunks_mut(BATCH) {
        let count = words.fill_packed_with_periods(&mut packed, &mut periods[..out.len()])?;
        out.iter_mut().zip(periods).for_each(|(slot, period)| *slot = period.into());
        filled += count;
        if count < out.len() {
            break;
        }
    }
    Ok(filled)
}

struct Place {
    words: Words,
    stride: usize,
}

#[pyclass(frozen, module = "necklace._native")]
pub struct Reader {
    place: Mutex<Place>,
    is_cancelled: AtomicBool,
    width: usize,
    bits: u32,
}

impl Reader {
    fn place(&self) -> MutexGuard<'_, Place> {
        self.place.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn pour(&self, mut out: Out, by_steps: bool, is_patient: bool) -> Result<usize> {
        let Place { words, stride } = &mut *self.place();
        let (mut filled, mut watch) = (0, Watch::new());
        while filled < out.len() && !self.is_cancelled.load(Ordering::Relaxed) {
            if by_steps || *stride < LEAST_STRIDE {
                match words.step(BUDGET) {
                    Step::Item(word) => {
                        out.put(filled, word);
                        (filled, *stride) = (filled + 1, LEAST_STRIDE.min(*stride + 1));
                    }
                    Step::Pending => *stride = 0,
                    Step::Done => break,
                }
            } else {
                let (wanted, began) = ((out.len() - filled).min(*stride), Instant::now());
                let count = out.fill(filled, wanted, words)?;
                filled += count;
                if count < wanted {
                    break;
                }
                let is_quick = began.elapsed() < QUICK;
                *stride = if is_quick { GREATEST_STRIDE.min(2 * *stride) } else { wanted / 2 };
            }
            if watch.check()? && !is_patient && filled > 0 {
                break;
            }
        }
        Ok(filled)
    }
}

#[pymethods]
impl Reader {
    #[new]
    fn new(request: Request) -> Result<Self> {
        request.with_spec(|spec| {
            Ok(Self {
                place: Mutex::new(Place { words: spec.words()?, stride: 0 }),
                is_cancelled: AtomicBool::new(false),
                width: spec.word_len(),
                bits: spec.alphabet_len().next_power_of_two().ilog2().max(1),
            })
        })
    }

    fn fill(&self, py: Python, mut out: Array, by_steps: bool, is_patient: bool) -> Result<usize> {
        let out = match &mut out {
            Array::Packed(out) => Out::Packed(out.as_slice_mut()?, self.bits),
            Array::Periods(out) => Out::Periods(out.as_slice_mut()?),
            Array::Rows(out) => Out::Rows(out.as_slice_mut()?, self.width),
        };
        py.detach(|| self.pour(out, by_steps, is_patient))
    }

    fn cancel(&self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }

    fn seek(&self, py: Python, word: &[u8]) -> Result<()> {
        Ok(py.detach(|| self.place().words.seek(word))?)
    }

    fn save(&self, py: Python) -> Result<Vec<u8>> {
        let mut saved = vec![0; saved_len(self.width)];
        let len = py.detach(|| self.place().words.save(&mut saved))?;
        saved.truncate(len);
        Ok(saved)
    }

    fn restore(&self, py: Python, saved: &[u8]) -> Result<()> {
        Ok(py.detach(|| self.place().words.restore(saved))?)
    }
}
