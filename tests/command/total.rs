//! Adding up shards.

use crate::{Folder, assert_failure, ok};

fn shard(folder: &Folder, job: &str, shard: &str, name: &str) {
    // A shard with no cover exits with 1.
    let files = format!("--output {name}.txt --checkpoint {name}.place");
    folder.ok(&format!("necklace {job} --shard {shard} {files} 2>/dev/null || [ $? = 1 ]"));
}

#[test]
fn the_total_is_that_of_one_run() {
    let jobs = [
        ("count bracelets -n 16 -d 8", "440\n"),
        ("list necklaces -n 10 --format packed", "108\n"),
        ("list permutations --content 2,2,2 --order cool", "90\n"),
        ("covers -n 7 -d 3", "2\n"),
        ("covers -n 20 -d 5 --count", "0\n"),
    ];
    for (job, total) in jobs {
        let folder = Folder::new();
        (0..5)
            .for_each(|index| shard(&folder, job, &format!("{index}/5"), &(4 - index).to_string()));
        assert_eq!(folder.ok("necklace total *.place"), total, "{job}");
    }
    let folder = Folder::new();
    shard(&folder, "count necklaces -n 200", "0/1", "whole");
    assert_eq!(folder.ok("necklace total whole.place"), ok("count necklaces -n 200"));
}

#[test]
fn there_is_no_total_unless_every_shard_is_there_once() {
    let (folder, job) = (Folder::new(), "list necklaces -n 20");
    for index in [0, 2, 6] {
        shard(&folder, job, &format!("{index}/8"), &index.to_string());
    }
    folder.run(&format!("ulimit -f 1; necklace {job} --shard 1/8 --output x --checkpoint stopped"));
    shard(&folder, "list necklaces -n 19", "3/8", "length");
    shard(&folder, "count necklaces -n 20", "3/8", "verb");
    shard(&folder, job, "3/9", "split");
    shard(&folder, "covers -n 7 -d 3", "7/4294967295", "lone");
    let cases = [
        ("?.place", 1, "missing from the 8 shards: 1,3-5,7\n"),
        ("lone.place", 1, "shards: 0-6,8-4294967294\n"),
        ("?.place stopped", 1, "shard 1/8 is unfinished: stopped"),
        ("?.place absent", 1, "absent is missing"),
        ("absent", 1, "absent is missing"),
        ("length.place ?.place", 2, "length.place: it is for another job than 0.place"),
        ("?.place verb.place", 2, "verb.place: it is for another job"),
        ("?.place split.place", 2, "split.place: it is for another job"),
        ("?.place ./2.place", 2, "it repeats shard 2/8"),
        ("?.place 0.txt", 2, "0.txt: it is not a checkpoint"),
    ];
    for (files, status, cause) in cases {
        let output = folder.run(&format!("necklace total {files}"));
        assert_failure(&output, status, cause);
        assert!(output.stdout.is_empty());
    }
}
