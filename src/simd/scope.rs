//! Compiling ordinary code for each width.

use super::{Isa, dispatch};

impl Isa {
    /// Calls `work` with this width's instructions enabled. Only code that is inlined gets
    /// them, so mark the closure `#[inline(always)]`. Its argument is then a constant,
    /// and a kernel that it picks by that is inlined too.
    #[inline(always)]
    pub fn enable<R>(self, work: impl FnOnce(Isa) -> R) -> R {
        dispatch!(self, Avx512 => x86::avx512(work), Avx2 => x86::avx2(work));
        // NEON needs no enabling.
        work(if cfg!(target_arch = "aarch64") { self } else { Self::PORTABLE })
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use crate::simd::{Isa, Simd};

    #[target_feature(enable = "avx2,popcnt,bmi1,bmi2,lzcnt")]
    pub fn avx2<R>(work: impl FnOnce(Isa) -> R) -> R {
        work(Isa(Simd::Avx2))
    }

    #[target_feature(enable = "avx2,popcnt,bmi1,bmi2,lzcnt")]
    #[target_feature(enable = "avx512f,avx512dq,avx512cd,avx512bw,avx512vl")]
    #[target_feature(enable = "avx512vbmi,avx512vbmi2,avx512vpopcntdq")]
    pub fn avx512<R>(work: impl FnOnce(Isa) -> R) -> R {
        work(Isa(Simd::Avx512))
    }
}
