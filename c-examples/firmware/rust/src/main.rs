//! A `no_std` firmware for the micro:bit that checks a listing against its formula.
#![no_std]
#![no_main]

use necklace::{Family, Object, Spec, Step};

fn exit(status: u32) -> ! {
    let reason = [0x20026, status];
    loop {
        core::hint::black_box(&reason);
        // SAFETY: semihosting call 0x20 only reads the two words of `reason`.
        #[cfg(target_arch = "arm")]
        unsafe {
            core::arch::asm!("bkpt 0xab", inout("r0") 0x20 => _, in("r1") &reason)
        };
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(2)
}

/// The program has no statics, so there is no memory to set up first.
#[unsafe(no_mangle)]
extern "C" fn reset() -> ! {
    let spec = Spec::new(Object::Necklaces, 16, 2).density(8);
    let mut words = spec.generator::<16>().unwrap();
    let mut count = 0;
    loop {
        match words.step_in(&Family::DENSITY, 20).unwrap() {
            Step::Item(word) => count += u128::from(necklace::word::is_necklace(&word)),
            Step::Pending => {}
            Step::Done => exit(u32::from(spec.count() != Ok(count))),
        }
    }
}

#[unsafe(link_section = ".vectors")]
#[used]
static RESET_VECTOR: extern "C" fn() -> ! = reset;
