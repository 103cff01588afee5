//! The C library has no runtime. Nothing reaches this handler, and its first form turns
//! any path that would into an undefined symbol that proves it.

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    #[cfg(necklace_prove_no_panic)]
    {
        unsafe extern "C" {
            safe fn necklace_can_panic() -> !;
        }
        necklace_can_panic()
    }
    // The tests also build it with assertions, which must not hang.
    #[cfg(all(not(necklace_prove_no_panic), debug_assertions))]
    {
        unsafe extern "C" {
            safe fn abort() -> !;
        }
        abort()
    }
    #[cfg(not(any(necklace_prove_no_panic, debug_assertions)))]
    loop {}
}

/// A failed assertion links code of `core` that names this. Nothing unwinds, so it never runs.
///
/// cbindgen:ignore
#[cfg(debug_assertions)]
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
