//! Capping the width of vectors.

use super::cover::{self, neck_covers};
use super::cycle::{self, neck_sequence};
use super::generator::{self, neck_generator};
use super::memory::Tag;
use super::{neck_status, status};
use crate::Simd;
use crate::cycle::{debruijn, universal};
use crate::error::Error;

/// Only the instructions that the compiler's target always has.
pub const NECK_SIMD_PORTABLE: u32 = 0;
/// Vectors up to AVX2, on x86-64.
pub const NECK_SIMD_AVX2: u32 = 1;
/// Vectors up to AVX-512, on x86-64.
pub const NECK_SIMD_AVX512: u32 = 2;
/// Vectors up to NEON, on AArch64. The two widths above allow it too.
pub const NECK_SIMD_NEON: u32 = 3;

pub fn read(width: u32) -> Result<Simd, Error> {
    match width {
        NECK_SIMD_PORTABLE => Ok(Simd::Portable),
        NECK_SIMD_AVX2 => Ok(Simd::Avx2),
        NECK_SIMD_AVX512 => Ok(Simd::Avx512),
        NECK_SIMD_NEON => Ok(Simd::Neon),
        _ => Err(Error::UnknownValue),
    }
}

/// Uses no wider vectors than `width`, a `NECK_SIMD_` value, from now on. The default
/// is the widest that the CPU has. The words stay the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_limit_simd(
    generator: *mut neck_generator,
    width: u32,
) -> neck_status {
    status(|| {
        generator::open(generator)?.limit_simd(read(width)?);
        Ok(())
    })
}

/// As `neck_limit_simd`, for either kind of sequence. The first fill picks the width,
/// so call this before it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_sequence_limit_simd(
    sequence: *mut neck_sequence,
    width: u32,
) -> neck_status {
    status(|| {
        let mut core = match cycle::open::<debruijn::Progress>(sequence, Tag::DeBruijn) {
            Ok((core, _)) => core,
            Err(_) => cycle::open::<universal::Progress>(sequence, Tag::Universal)?.0,
        };
        core.prefer_simd(read(width)?);
        Ok(())
    })
}

/// As `neck_limit_simd`, for a cover search.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_limit_simd(
    covers: *mut neck_covers,
    width: u32,
) -> neck_status {
    status(|| {
        cover::open(covers)?.state.limit_simd(read(width)?);
        Ok(())
    })
}
