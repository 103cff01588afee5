//! The examples in the help and the docs.

use std::fs;
use std::path::Path;

use crate::{ok, shell, text};

#[test]
fn every_subcommand_has_an_example_that_runs() {
    let help = ok("--help");
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let names = listed
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next());
    let folder = tempfile::tempdir().unwrap();
    for name in names.filter(|&name| name != "help") {
        let help = ok(&format!("{name} --help"));
        let example = help
            .split_once("Example:\n")
            .unwrap_or_else(|| panic!("{name} has no example"))
            .1
            .trim();
        assert!(example.contains(&format!("necklace {name} ")));
        assert!(
            shell(example).current_dir(&folder).output().unwrap().status.success(),
            "{example}"
        );
    }
    assert!(
        fs::read_to_string(folder.path().join("man1/necklace-list.1"))
            .unwrap()
            .contains("checkpoint")
    );
}

/// In a `console` block, each `$` line is run and must print the lines after it.
#[test]
fn console_examples_print_what_the_docs_say() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let (folder, mut examples) = (tempfile::tempdir().unwrap(), 0);
    for page in pages
        .chain([root.join("README.md")])
        .filter(|page| page.extension().is_some_and(|end| end == "md"))
    {
        for block in fs::read_to_string(&page).unwrap().split("```console").skip(1) {
            for example in block.split_once("```").unwrap().0.trim_end().split("\n$ ").skip(1) {
                let (line, expected) = example.split_once('\n').unwrap_or((example, ""));
                let output =
                    shell(&format!("exec 2>&1; {line}")).current_dir(&folder).output().unwrap();
                assert_eq!(text(&output.stdout).trim_end(), expected, "{}: {line}", page.display());
                examples += 1;
            }
        }
    }
    assert!(examples > 20);
}
