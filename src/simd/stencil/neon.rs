//! A chunk in two registers of NEON.
#![allow(unsafe_op_in_unsafe_fn, reason = "the trait says what each method needs")]

use core::arch::aarch64::*;

use super::{HALF, Vector};

#[derive(Clone, Copy)]
pub struct Neon(uint8x16_t, uint8x16_t);

impl Vector for Neon {
    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        Self(vld1q_u8(from), vld1q_u8(from.add(HALF)))
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        vst1q_u8(to, self.0);
        vst1q_u8(to.add(HALF), self.1);
    }

    #[inline(always)]
    unsafe fn store_half(self, to: *mut u8) {
        vst1q_u8(to, self.0);
    }

    #[inline(always)]
    unsafe fn source(word: &u64) -> Self {
        let nibbles = vshlq_u64(vdupq_n_u64(*word), vld1q_s64([0, -4].as_ptr()));
        Self(vreinterpretq_u8_u64(nibbles), vreinterpretq_u8_u64(nibbles))
    }

    #[inline(always)]
    unsafe fn sources([first, second]: &[u64; 2]) -> Self {
        Self(Self::source(first).0, Self::source(second).0)
    }

    #[inline(always)]
    unsafe fn second_half(self) -> Self {
        Self(self.1, self.0)
    }

    #[inline(always)]
    unsafe fn render(self, names: Self, parts: [*const u8; 3]) -> Self {
        let half = |source, at: usize| {
            let fetched = vqtbl1q_u8(source, vld1q_u8(parts[0].add(at)));
            let named = vqtbl1q_u8(names.0, vandq_u8(fetched, vld1q_u8(parts[1].add(at))));
            veorq_u8(named, vld1q_u8(parts[2].add(at)))
        };
        Self(half(self.0, 0), half(self.1, HALF))
    }
}
