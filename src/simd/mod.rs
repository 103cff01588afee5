//! Which vector instructions the CPU has.
//!
//! An [`Isa`] other than portable comes only from [`detect`], which is what makes
//! calling its kernels sound.
#![allow(unsafe_code)]

mod changes;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod cpuid;
mod join;
pub(crate) mod ragged;
mod scope;
pub(crate) mod select;
pub(crate) mod sieve;
pub(crate) mod stencil;

use core::cmp::Ordering;

pub(crate) use changes::{Batch, first_changes};
pub(crate) use join::join;

/// A width of vector instructions. The narrower compares as less.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(u8)]
pub enum Simd {
    /// Whatever the compiler's target always has.
    Portable,
    /// AVX2, on x86-64.
    Avx2,
    /// AVX-512 as on Ice Lake and Zen 4, on x86-64.
    Avx512,
    /// NEON, on little-endian AArch64. It is narrower than AVX2.
    Neon,
}

impl Ord for Simd {
    fn cmp(&self, other: &Self) -> Ordering {
        let vector_bits = |width| match width {
            Self::Portable => 0_u16,
            Self::Neon => 128,
            Self::Avx2 => 256,
            Self::Avx512 => 512,
        };
        vector_bits(*self).cmp(&vector_bits(*other))
    }
}

impl PartialOrd for Simd {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A width that this CPU is known to have.
#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub(crate) struct Isa(Simd);

impl Isa {
    pub(crate) const PORTABLE: Self = Self(Simd::Portable);

    pub fn width(self) -> Simd {
        self.0
    }
}

/// Asks the CPU. This takes microseconds in a virtual machine, so callers keep the answer.
pub(crate) fn detect(widest: Simd) -> Isa {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(miri)))]
    if widest >= Simd::Avx2 {
        return Isa(cpuid::widest().min(widest));
    }
    let has_neon = cfg!(all(
        target_arch = "aarch64",
        target_endian = "little",
        target_feature = "neon",
        not(miri)
    ));
    Isa(if has_neon && widest >= Simd::Neon { Simd::Neon } else { Simd::Portable })
}

/// Returns the named kernel's result if `isa` has one.
macro_rules! dispatch {
    ($isa:expr, $($width:ident => $call:expr),+) => {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        match $isa.width() {
            // SAFETY: `detect` saw every feature that a kernel of this width enables, and
            // the caller has checked whatever else the kernel asks for.
            $($crate::simd::Simd::$width => return unsafe { $call },)+
            _ => {}
        }
        let _ = $isa;
    };
}
pub(crate) use dispatch;
