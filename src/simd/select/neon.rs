//! Selecting with NEON.

use core::arch::aarch64::*;

use super::{MEMBERS, Test, Vectors};

/// For each set of four lanes, the bytes of its members in order.
static BYTES: [[u8; 16]; 16] = {
    let (mut table, mut index) = ([[0; 16]; 16], 0);
    while index < 256 {
        let (set, byte) = (index / 16, index % 16);
        table[set][byte] = 4 * MEMBERS[set][byte / 4] + byte as u8 % 4;
        index += 1;
    }
    table
};

pub struct Neon;

impl Vectors<4> for Neon {
    #[inline(always)]
    unsafe fn judge(test: &Test, [tails, numbers, masks]: [&[u32; 4]; 3]) -> (u32, u32) {
        // SAFETY: the target has NEON, and each array is one vector long.
        unsafe {
            let (numbers, masks) = (vld1q_u32(numbers.as_ptr()), vld1q_u32(masks.as_ptr()));
            let raise = vshlq_u32(vld1q_u32(tails.as_ptr()), vdupq_n_s32(-(test.shift as i32)));
            let alive = vbicq_u32(
                vcgeq_u32(numbers, vaddq_u32(raise, vdupq_n_u32(test.low))),
                vtstq_u32(masks, vdupq_n_u32(test.losing)),
            );
            let sure = vbicq_u32(
                vcgeq_u32(numbers, vaddq_u32(raise, vdupq_n_u32(test.clear))),
                vtstq_u32(masks, vdupq_n_u32(test.doubtful)),
            );
            // One sum across the lanes gathers both sets.
            let both = vaddvq_u32(vorrq_u32(
                vandq_u32(alive, vld1q_u32([1, 2, 4, 8].as_ptr())),
                vandq_u32(sure, vld1q_u32([16, 32, 64, 128].as_ptr())),
            ));
            (both % 16, both / 16)
        }
    }

    #[inline(always)]
    unsafe fn write(prefix: u64, tails: &[u32; 4], chosen: u32, out: &mut [u64; 4]) {
        // SAFETY: the target has NEON; `tails` is one vector long, and `out` two.
        unsafe {
            let bytes = vld1q_u8(BYTES[chosen as usize % 16].as_ptr());
            let tails = vreinterpretq_u8_u32(vld1q_u32(tails.as_ptr()));
            let tails = vreinterpretq_u32_u8(vqtbl1q_u8(tails, bytes));
            let (prefix, out) = (vdupq_n_u64(prefix), out.as_mut_ptr());
            vst1q_u64(out, vorrq_u64(prefix, vmovl_u32(vget_low_u32(tails))));
            vst1q_u64(out.add(2), vorrq_u64(prefix, vmovl_high_u32(tails)));
        }
    }
}
