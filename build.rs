//! Decides whether the target has a table, and with the `header` feature writes `necklace.h`.

use std::env;

/// Systems that look like Unix to Rust, but run on microcontrollers.
const SMALL_SYSTEMS: [&str; 2] = ["espidf", "nuttx"];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(necklace_table)");
    if has_table() {
        println!("cargo::rustc-cfg=necklace_table");
    }
    #[cfg(feature = "header")]
    write_header();
}

/// Whether the target can spare 256 KB. `NECK_TABLE_SIZE` makes the same choice from C's
/// macros; should the two differ, a program is slower or larger but still right.
fn has_table() -> bool {
    let target = |key| env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default();
    let is_hosted = |family| matches!(family, "unix" | "windows" | "wasm");
    target("FAMILY").split(',').any(is_hosted) && !SMALL_SYSTEMS.contains(&&*target("OS"))
}

/// A dependent crate's build script finds the headers in `DEP_NECKLACE_INCLUDE`.
#[cfg(feature = "header")]
fn write_header() {
    for input in ["src", "cbindgen.toml", "include/necklace.hpp"] {
        println!("cargo::rerun-if-changed={input}");
    }
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let folder = std::path::Path::new(&out).join("include");
    let config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen's settings");
    let header = cbindgen::Builder::new().with_config(config).with_src("src/lib.rs").generate();
    header.expect("a C ABI that cbindgen can read").write_to_file(folder.join("necklace.h"));
    std::fs::copy("include/necklace.hpp", folder.join("necklace.hpp")).expect("the C++ header");
    println!("cargo::metadata=include={}", folder.display());
}
