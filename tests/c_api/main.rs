//! The C ABI, through real C and C++ programs.
#![cfg(target_endian = "little")]

mod toolchain;

use toolchain::root;

#[test]
fn the_header_is_what_cbindgen_makes() {
    let config = cbindgen::Config::from_file(root().join("cbindgen.toml")).unwrap();
    let builder = cbindgen::Builder::new().with_config(config).with_src(root().join("src/lib.rs"));
    let mut made = vec![];
    builder.generate().unwrap().write(&mut made);
    let path = root().join("include/necklace.h");
    if std::env::var_os("NECKLACE_WRITE_HEADER").is_some() {
        std::fs::write(&path, &made).unwrap();
    }
    assert!(
        std::fs::read(&path).unwrap() == made,
        "include/necklace.h is out of date: run `make header`"
    );
}
