//! The cap on vector instructions that `NECKLACE_SIMD` sets.

use anyhow::{Result, bail};
use necklace::Simd;

/// The widest vectors to use, if the CPU has them.
pub fn widest() -> Result<Simd> {
    let name = std::env::var_os("NECKLACE_SIMD").unwrap_or_default();
    Ok(match name.to_str() {
        Some("portable") => Simd::Portable,
        Some("neon") => Simd::Neon,
        Some("avx2") => Simd::Avx2,
        Some("avx512" | "") => Simd::Avx512,
        _ => bail!("NECKLACE_SIMD must be portable, neon, avx2 or avx512, not {name:?}"),
    })
}
