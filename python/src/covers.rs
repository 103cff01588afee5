//! Difference covers.

use necklace::cover::{self, CoverSpec, MAX_MODULUS, MAX_QUICK_MODULUS};
use necklace::{Step, saved_len};
use pyo3::prelude::*;

use crate::failure::Result;
use crate::watch::{BUDGET, Watch};

#[pyclass(module = "necklace._native")]
pub struct CoverSearch(cover::CoverSearch<Vec<u64>>);

#[pymethods]
impl CoverSearch {
    #[new]
    fn new(n: usize, d: usize, containing: Vec<u16>, shard: (u32, u32)) -> Result<Self> {
        let spec = CoverSpec::new(n, d).containing(&containing).shard(shard.0, shard.1);
        Ok(Self(spec.search_in(vec![0; spec.cells_len()?])?))
    }

    fn next_cover(&mut self, py: Python) -> PyResult<Option<Vec<u16>>> {
        let mut watch = Watch::new();
        py.detach(|| {
            loop {
                match self.0.step(&mut { BUDGET }) {
                    Step::Item(cover) => return Ok(Some(cover.to_vec())),
                    Step::Done => return Ok(None),
                    Step::Pending => watch.check()?,
                };
            }
        })
    }

    fn count(&mut self, py: Python) -> PyResult<u64> {
        let (mut total, mut watch) = (0, Watch::new());
        py.detach(|| {
            loop {
                let (count, has_ended) = self.0.count(BUDGET);
                total += u64::from(count);
                if has_ended {
                    return Ok(total);
                }
                watch.check()?;
            }
        })
    }

    fn save(&mut self) -> Result<Vec<u8>> {
        let mut saved = vec![0; saved_len(MAX_MODULUS)];
        let len = self.0.save(&mut saved)?;
        saved.truncate(len);
        Ok(saved)
    }

    fn restore(&mut self, saved: &[u8]) -> Result<()> {
        Ok(self.0.restore(saved)?)
    }
}

#[pyfunction]
pub fn construct_cover(n: usize, d: usize, containing: Vec<u16>) -> Result<Option<Vec<u16>>> {
    let spec = CoverSpec::new(n, d).containing(&containing);
    Ok(spec.construct(&mut [0; MAX_MODULUS])?.map(<[u16]>::to_vec))
}

#[pyfunction]
pub fn quick_cover(n: usize) -> Result<Vec<u16>> {
    Ok(cover::quick(n, &mut vec![0; cover::quick_len(n)?])?.to_vec())
}

#[pyfunction]
pub fn missing_differences(n: usize, residues: Vec<u16>) -> Result<Vec<u16>> {
    let cells = vec![0; MAX_QUICK_MODULUS.div_ceil(64)];
    Ok(cover::missing_differences_in(n, &residues, cells)?.collect())
}
