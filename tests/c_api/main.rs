//! The C ABI, through real C and C++ programs.
#![cfg(target_endian = "little")]

mod drop_in;
mod toolchain;

use std::collections::HashSet;
use std::path::PathBuf;
use std::process::Command;

use necklace::cover::CoverSpec;
use necklace::{Object, Spec};
use toolchain::{root, run};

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

#[test]
fn the_header_defines_only_names_of_its_own() {
    let header = std::fs::read_to_string(root().join("include/necklace.h")).unwrap();
    let openings = ["#define ", "typedef struct ", "typedef enum ", "enum ", "struct "];
    let named = |line| openings.iter().find_map(|opening| str::strip_prefix(line, opening));
    let names: Vec<_> = header.lines().filter_map(named).collect();
    assert!(names.len() > 50);
    let strays: Vec<_> =
        names.iter().filter(|name| !name.to_lowercase().starts_with("neck")).collect();
    assert!(strays.is_empty(), "{strays:?}");
}

/// Builds with the sanitizers that `NECKLACE_SANITIZE` lists, such as `address,undefined`.
fn build_checked(name: &str, sources: &[String], flags: &[&str]) -> PathBuf {
    let sanitize = std::env::var("NECKLACE_SANITIZE").map(|list| format!("-fsanitize={list}"));
    let sanitizers = sanitize.iter().flat_map(|flag| [flag, "-fno-sanitize-recover=all"]);
    toolchain::build(name, sources, &flags.iter().copied().chain(sanitizers).collect::<Vec<_>>())
}

fn output_of(source: &str, flags: &[&str], arguments: &[&str]) -> String {
    let name = format!("{source}{}", flags.concat()).replace(['/', '.'], "-");
    run(Command::new(build_checked(&name, &[source.to_owned()], flags)).args(arguments))
}

#[test]
fn generators_work_from_c() {
    output_of("tests/c_api/programs/generators.c", &[], &[]);
}

#[test]
fn output_works_from_c() {
    output_of("tests/c_api/programs/single_words.c", &[], &[]);
    output_of("tests/c_api/programs/single_words.c", &["-Itests/fixtures/v1/include"], &[]);
    output_of("tests/c_api/programs/formats.c", &[], &[]);
    for standard in ["-std=c++17", "-std=c++20"] {
        output_of("tests/c_api/programs/batches.cpp", &[standard, "-fno-exceptions"], &[]);
    }
}

#[test]
fn a_visitor_may_use_and_rewind_its_generator() {
    output_of("tests/c_api/programs/visitors.c", &[], &[]);
    output_of("tests/c_api/programs/visitors.c", &["-Itests/fixtures/v1/include"], &[]);
}

#[test]
fn every_width_gives_the_same_words() {
    output_of("tests/c_api/programs/widths.c", &[], &[]);
}

#[test]
fn the_other_functions_work_from_c() {
    output_of("tests/c_api/programs/functions.c", &[], &[]);
}

#[test]
fn constrained_lists_are_counted_and_ranked_from_c() {
    output_of("tests/c_api/programs/counting.c", &[], &[]);
}

#[test]
fn backtracking_works_from_c_and_cpp() {
    output_of("tests/c_api/programs/backtracking.c", &[], &[]);
    output_of("tests/c_api/programs/backtracking.cpp", &["-fno-exceptions"], &[]);
}

#[test]
fn misuse_is_reported() {
    output_of("tests/c_api/programs/misuse.c", &[], &[]);
}

#[test]
fn the_cpp_layer_works_without_exceptions() {
    for standard in ["-std=c++17", "-std=c++20"] {
        output_of(
            "tests/c_api/programs/ranges.cpp",
            &[standard, "-fno-exceptions", "-fno-rtti"],
            &[],
        );
    }
}

#[test]
fn programs_built_with_the_first_header_still_work() {
    for program in ["generators.c", "misuse.c", "ranges.cpp"] {
        output_of(
            &format!("tests/c_api/programs/{program}"),
            &["-Itests/fixtures/v1/include"],
            &[],
        );
    }
}

#[test]
fn the_examples_print_what_they_say() {
    let example =
        |name: &str, arguments: &[&str]| output_of(&format!("c-examples/{name}"), &[], arguments);
    assert_eq!(example("fixed_density.c", &[]), "0000111\n0001011\n0001101\n0010011\n0010101\n");
    assert_eq!(
        example("ranges.cpp", &[]),
        "RGRGBB\nRGRBGB\nRGGRBB\nRGGBRB\nRGBRGB\nRGBRBG\nRGBGRB\n"
    );
    let orderings = example("universal_cycle.c", &[]);
    assert_eq!(orderings.lines().collect::<HashSet<_>>().len(), 24);

    let spec = Spec::new(Object::Necklaces, 8, 3);
    let wanted =
        |word: &[u8]| word.iter().sum::<u8>() == 4 && !word.windows(2).any(|pair| pair == [2, 2]);
    let total = spec.generator::<8>().unwrap().filter(|word| wanted(word)).count();
    assert!(
        example("backtracking.c", &[]).ends_with(&format!("01010101 periodic\nTotal = {total}\n"))
    );

    let all = Spec::new(Object::Necklaces, 36, 2).density(18).count().unwrap();
    // Each of the 18 zeros is followed by at most two ones.
    let by_runs = (0..=9).map(|twos| {
        Spec::from_content(Object::Necklaces, &[twos, 18 - 2 * twos, twos]).count().unwrap()
    });
    let spread_out = by_runs.sum::<u128>();
    assert_eq!(
        run(&mut Command::new(toolchain::build("batch", &["c-examples/batch_fill.c"], &[]))),
        format!("{spread_out} of {all}\n")
    );
}

#[test]
fn the_papers_method_finds_the_same_covers() {
    let program =
        build_checked("difference-cover", &["c-examples/difference_cover.c".to_owned()], &[]);
    for (n, d) in [(13, 4), (24, 7), (39, 7), (48, 8), (57, 8)] {
        let (spec, mut expected) = (CoverSpec::new(n, d), HashSet::new());
        let mut search = spec.search_in(vec![0; spec.cells_len().unwrap()]).unwrap();
        while let Some(cover) = search.next_cover() {
            assert!(
                expected.insert(cover.iter().map(u16::to_string).collect::<Vec<_>>().join(" "))
            );
        }
        let listed = run(Command::new(&program).args([n, d].map(|number| number.to_string())));
        assert!(
            !expected.is_empty()
                && listed.lines().map(str::to_owned).collect::<HashSet<_>>() == expected,
            "({n},{d})"
        );
    }
}
