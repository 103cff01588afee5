//! De Bruijn sequences, universal cycles and encoder tracks.

use necklace::cycle::{self, DeBruijn, UniversalCycle};
use necklace::{Buffers, Error, Object, Order, Spec, Table};
use num_bigint::BigUint;
use numpy::PyReadwriteArray1;
use pyo3::prelude::*;

use crate::failure;
use crate::number::{Big, Number, Small, calculate};
use crate::watch::Watch;

/// Symbols between looks at the clock.
const STRETCH: usize = 1 << 18;

type Heap = Buffers<Vec<u8>, Vec<u16>>;

enum Cycle {
    DeBruijn(DeBruijn<Heap, Box<Table>>),
    Universal(UniversalCycle<Heap, Box<Table>>),
}

#[pyclass(module = "necklace._native")]
pub struct CycleReader(Cycle);

#[pymethods]
impl CycleReader {
    #[staticmethod]
    fn debruijn(py: Python, n: usize, k: usize, start: BigUint) -> failure::Result<Self> {
        fn window<T: Number>(n: usize, k: usize, start: &BigUint) -> Result<Vec<u8>, Error> {
            let mut window = vec![0; n];
            cycle::window_at(&T::from_big(start)?, k, &mut window, &mut T::zeros(n + 1))?;
            Ok(window)
        }
        let (bytes, cells) = Spec::new(Object::Necklaces, n, k).buffer_lens()?;
        let mut sequence =
            DeBruijn::new_in(n, k, vec![0; bytes], vec![0; cells])?.with_table(Box::default());
        if start != BigUint::ZERO {
            let small = || window::<Small>(n, k, &start);
            sequence.seek(&calculate(py, small, || window::<Big>(n, k, &start))?)?;
        }
        Ok(Self(Cycle::DeBruijn(sequence)))
    }

    #[staticmethod]
    fn universal(content: Vec<u16>, reverse: bool) -> failure::Result<Self> {
        let necklaces = Spec::from_content(Object::Necklaces, &content).order(Order::Cool);
        let (bytes, cells) = necklaces.buffer_lens()?;
        let cycle = UniversalCycle::new_in(&content, reverse, vec![0; bytes], vec![0; cells])?;
        Ok(Self(Cycle::Universal(cycle.with_table(Box::default()))))
    }

    fn fill(&mut self, py: Python, mut out: PyReadwriteArray1<u8>) -> failure::Result<()> {
        let (out, mut watch) = (out.as_slice_mut()?, Watch::new());
        py.detach(|| {
            for out in out.chunks_mut(STRETCH) {
                let filled = match &mut self.0 {
                    Cycle::DeBruijn(sequence) => sequence.fill(out),
                    Cycle::Universal(cycle) => cycle.fill(out),
                }?;
                if filled < out.len() {
                    return Err(Error::Index.into());
                }
                watch.check()?;
            }
            Ok(())
        })
    }
}

#[pyfunction]
pub fn locate(py: Python, window: &[u8], k: usize) -> failure::Result<BigUint> {
    fn locate<T: Number>(window: &[u8], k: usize) -> Result<BigUint, Error> {
        cycle::locate(window, k, &mut T::zeros(window.len() + 1)).map(T::into_big)
    }
    calculate(py, || locate::<Small>(window, k), || locate::<Big>(window, k))
}

#[pyclass(frozen, module = "necklace._native")]
pub struct Track(cycle::Track);

#[pymethods]
impl Track {
    #[new]
    fn new(length: u32) -> failure::Result<Self> {
        Ok(Self(cycle::Track::new(length)?))
    }

    fn sensors(&self) -> u32 {
        self.0.sensors()
    }

    fn bits(&self) -> Vec<u8> {
        self.0.bits().collect()
    }

    fn locate(&self, reading: u32) -> failure::Result<u32> {
        Ok(self.0.locate(reading)?)
    }

    fn reading_at(&self, position: u32) -> failure::Result<u32> {
        Ok(self.0.reading_at(position)?)
    }
}
