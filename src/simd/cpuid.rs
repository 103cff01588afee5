//! Asking an x86-64 CPU what it can run.

use core::arch::x86_64::{__cpuid, __cpuid_count, _xgetbv};

use super::Simd;

#[allow(unused_unsafe, reason = "CPUID became a safe function in Rust 1.94")]
pub fn widest() -> Simd {
    let all = |register: u32, bits: &[u32]| bits.iter().all(|bit| register >> bit & 1 == 1);
    // SAFETY: every x86-64 CPU has CPUID.
    let basic = unsafe { __cpuid(1) };
    // SSE3, SSSE3, SSE4.1 and SSE4.2, which the compiler takes AVX to imply; POPCNT, OSXSAVE
    // and AVX. Each CPU with AVX has leaf 7 too, since XSAVE needs leaf 13.
    if !all(basic.ecx, &[0, 9, 19, 20, 23, 27, 28]) {
        return Simd::Portable;
    }
    // SAFETY: as above, and OSXSAVE says that XGETBV exists.
    let (extended, more, saved) =
        unsafe { (__cpuid_count(7, 0), __cpuid(0x8000_0001), _xgetbv(0) as u32) };
    // BMI1, AVX2, BMI2 and LZCNT, with the system saving YMM registers.
    if !all(extended.ebx, &[3, 5, 8]) || !all(more.ecx, &[5]) || !all(saved, &[1, 2]) {
        return Simd::Portable;
    }
    // FMA and F16C, which it takes AVX-512 to imply; F, DQ, CD, BW and VL; VBMI, VBMI2 and
    // VPOPCNTDQ; and ZMM registers saved.
    let avx512 = all(basic.ecx, &[12, 29])
        && all(extended.ebx, &[16, 17, 28, 30, 31])
        && all(extended.ecx, &[1, 6, 14])
        && all(saved, &[5, 6, 7]);
    if avx512 { Simd::Avx512 } else { Simd::Avx2 }
}
