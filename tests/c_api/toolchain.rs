//! Builds the C library, and C programs against it. The benchmark shares this.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn scratch() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
}

/// Runs a command that must succeed, and returns what it printed.
pub fn run(command: &mut Command) -> String {
    let program = command.get_program().to_owned();
    let output = command.output().unwrap_or_else(|error| panic!("{program:?}: {error}"));
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(output.status.success(), "{program:?}: {}\n{stdout}{stderr}", output.status);
    stdout
}

/// The static library, built as the Makefile builds it, or with assertions if
/// `NECKLACE_PROFILE` is `checked`. `NECKLACE_LIBRARY` names one that is built already.
fn library() -> &'static Path {
    static LIBRARY: OnceLock<PathBuf> = OnceLock::new();
    LIBRARY.get_or_init(|| {
        if let Some(built) = std::env::var_os("NECKLACE_LIBRARY") {
            return built.into();
        }
        let target = scratch().join("library");
        let flags = "rustc --lib --no-default-features --features capi --crate-type staticlib";
        let profile = std::env::var("NECKLACE_PROFILE").unwrap_or("c".into());
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(root()).args(flags.split(' ')).arg("--target-dir").arg(&target);
        run(cargo.args(["--profile", &profile, "--", "--cfg", "necklace_standalone"]));
        target.join(profile).join("libnecklace.a")
    })
}

fn host() -> String {
    let version = run(Command::new(env!("CARGO")).arg("-vV"));
    version.lines().find_map(|line| line.strip_prefix("host: ")).expect("a host").to_owned()
}

/// Compiles and links `sources`, given from the project's root, with warnings as errors.
pub fn build(name: &str, sources: &[impl AsRef<Path>], flags: &[&str]) -> PathBuf {
    let is_cpp = sources[0].as_ref().extension().is_some_and(|extension| extension == "cpp");
    let (host, program) = (host(), scratch().join(name));
    let mut build = cc::Build::new();
    build.cargo_metadata(false).host(&host).target(&host).opt_level(2).debug(false).cpp(is_cpp);
    build.std(if is_cpp { "c++17" } else { "c99" }).warnings(true).warnings_into_errors(true);
    let mut compiler = build.get_compiler().to_command();
    // A header that `flags` names is found first.
    compiler.current_dir(root()).arg("-pedantic").args(flags).arg("-Iinclude");
    run(compiler.args(sources.iter().map(AsRef::as_ref)).arg(library()).arg("-o").arg(&program));
    program
}
