//! Checkpoints of version 1, as release 1.0.0 wrote them.

use std::fs;

use crate::{Folder, answer, assert_failure, ok};

const FILES: &str = "--output out --checkpoint place";

/// Each fixture and its command. The first two have their output beside them.
const RUNS: [(&str, &str); 11] = [
    ("list", "list bracelets -n 12 --alphabet ab"),
    ("covers", "covers -n 79 -d 10"),
    ("list-stopped", "list charms -n 32 -d 10"),
    ("list-finished", "list lyndon --content 5,0,4,3 --shard 0/2"),
    ("count-stopped", "count charms -n 32 -d 12 --shard 1/2"),
    ("count-finished", "count necklaces -n 18 --avoid 111 --shard 0/2"),
    ("formula-finished", "count necklaces -n 200"),
    ("covers-stopped", "covers -n 74 -d 10"),
    ("covers-finished", "covers -n 40 -d 8 --contains 1,2 --shard 0/2"),
    ("covers-count-stopped", "covers -n 72 -d 10 --count --shard 1/2"),
    ("covers-count-finished", "covers -n 72 -d 10 --count --shard 0/2"),
];

fn fixture(name: &str) -> std::io::Result<Vec<u8>> {
    fs::read(format!("{}/tests/fixtures/v1/{name}", env!("CARGO_MANIFEST_DIR")))
}

/// A folder with a fixture as `place`, its command, and the length of output that it vouches for.
fn open(name: &str) -> (Folder, &'static str, usize) {
    let (folder, place) = (Folder::new(), fixture(&format!("{name}.checkpoint")).unwrap());
    assert!(place.starts_with(b"necklace checkpoint 1\n"));
    folder.write("place", &place);
    let len = folder.field("place", "output_len").as_u64().unwrap() as usize;
    (folder, RUNS.iter().find(|run| run.0 == name).unwrap().1, len)
}

#[test]
fn every_checkpoint_of_version_1_resumes() {
    for (name, _) in RUNS {
        let (folder, arguments, len) = open(name);
        let expected = answer(arguments, b"");
        // As after a kill, some output follows the checkpoint.
        let written = || expected[..expected.len().min(len + 3)].to_vec();
        folder.write("out", &fixture(&format!("{name}.output")).unwrap_or_else(|_| written()));
        for _ in 0..2 {
            folder.ok(&format!("necklace {arguments} {FILES}"));
            assert!(folder.read("out") == expected, "{name}");
        }
    }
}

#[test]
fn output_that_version_1_has_no_checksum_for_is_checked_too() {
    for name in ["list-finished", "covers-stopped"] {
        let (folder, arguments, len) = open(name);
        let mut output = answer(arguments, b"")[..len].to_vec();
        output[len - 5000] ^= 1;
        folder.write("out", &output);
        folder.refuses(&format!("necklace {arguments} {FILES}"), "is not the output");
    }
    let (folder, arguments, _) = open("count-finished");
    folder.write("out", (ok(arguments) + "0\n").as_bytes());
    folder.refuses(&format!("necklace {arguments} {FILES}"), "after its first 5 bytes");
    for other in ["a thesis\n", "12345\n"] {
        let (folder, arguments, _) = open("covers-count-stopped");
        folder.write("out", other.as_bytes());
        folder.refuses(&format!("necklace {arguments} {FILES}"), "is not the output");
    }
}

#[test]
fn shards_of_both_versions_add_up() {
    for name in ["list-finished", "count-finished", "covers-finished", "covers-count-finished"] {
        let (folder, arguments, _) = open(name);
        assert_failure(&folder.run("necklace total place"), 1, "missing from the 2 shards: 1\n");
        let job = arguments.strip_suffix(" --shard 0/2").unwrap();
        folder.ok(&format!("necklace {job} --shard 1/2 --output out --checkpoint new"));
        let whole = ok(job);
        let count =
            if job.contains("count") { whole } else { format!("{}\n", whole.lines().count()) };
        assert_eq!(folder.ok("necklace total place new"), count, "{name}");
    }
    assert_failure(&open("count-stopped").0.run("necklace total place"), 1, "1/2 is unfinished");
    assert_failure(
        &open("formula-finished").0.run("necklace total place"),
        2,
        "only in its output",
    );
}
