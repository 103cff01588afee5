//! What is near comes at once, and what is long says so.

use std::io::{BufRead, BufReader, Read};
use std::process::Stdio;
use std::time::Duration;

use necklace::{Object, Order, Spec, Task};

use crate::{STILL_WORKING, assert_failure, ok, shell, text};

/// A run that would take minutes or more by the wrong method, and so meet the cap.
fn capped(arguments: &str) -> std::process::Output {
    shell(&format!("ulimit -t 20; necklace {arguments}")).output().unwrap()
}

fn promptly(arguments: &str) -> String {
    let output = capped(arguments);
    assert!(output.status.success(), "{arguments}: {}", text(&output.stderr));
    text(&output.stdout)
}

#[test]
fn a_near_index_is_generated() {
    for spec in ["necklaces -n 5000", "bracelets -n 400 -d 200", "lyndon -n 60000 -d 30000"] {
        let word = promptly(&format!("list {spec} --limit 1235 | tail -n 1"));
        assert!(promptly(&format!("list {spec} --start 1234 --limit 1")) == word, "{spec}");
        assert!(promptly(&format!("unrank {spec} 1234")) == word, "{spec}");
        assert_eq!(promptly(&format!("rank {spec} {word}")), "1234\n", "{spec}");
    }
}

/// The machine alone takes far longer than the cap. The ranks come from counting, which searches nothing.
#[test]
fn the_top_of_a_descending_list_is_looked_ahead_for() {
    let bracelets = Spec::new(Object::Bracelets, 67, 3).content(&[3, 32, 32]);
    let necklaces = Spec::new(Object::Lyndon, 100, 2).density(35).avoid(&[0, 1, 0]);
    for (spec, arguments) in
        [(bracelets, "bracelets --content 3,32,32"), (necklaces, "lyndon -n 100 -d 35 --avoid 010")]
    {
        let (spec, listed) = (
            spec.order(Order::Revlex),
            promptly(&format!("list {arguments} --order revlex --limit 40 | sed -n '1p;40p'")),
        );
        let effort = spec.effort(Task::Rank).unwrap();
        let (mut numbers, mut cells) = (vec![0_u128; effort.numbers], vec![0; effort.cells]);
        let ranks = listed.lines().map(|line| {
            let word: Vec<_> = line.bytes().map(|digit| digit - b'0').collect();
            spec.rank_in(&word, &mut numbers, &mut cells).unwrap()
        });
        assert_eq!(ranks.collect::<Vec<_>>(), [0, 39], "{arguments}");
    }
}

/// Each of these thousands of prefixes is slow to test, and the machine needs no test.
#[test]
fn looking_ahead_does_not_hold_up_a_search_that_is_quicker() {
    let listed = promptly("list bracelets -n 3000 -d 1400 --order revlex --limit 3");
    assert_eq!(listed.lines().map(str::len).collect::<Vec<_>>(), [3000; 3]);
}

#[test]
fn a_near_position_is_generated() {
    let whole = ok("debruijn -n 9000 --limit 30010");
    assert_eq!(promptly("debruijn -n 9000 --start 30000 --limit 10"), whole[30000..]);
}

#[test]
fn a_short_list_is_counted_by_listing_if_that_is_quicker() {
    let long = format!("{},{}", "01".repeat(1000), "0".repeat(2000));
    assert_eq!(promptly(&format!("count necklaces -n 9000 --avoid 00,11,{long}")), "0\n");
}

#[test]
fn an_empty_list_is_not_searched() {
    // Every symbol is even in one place and odd in the next, so the length is even.
    let spec = "necklaces --content 30,30,30,31 --avoid 00,02,20,22,11,13,31,33";
    assert_eq!(promptly(&format!("list {spec}")), "");
    assert_eq!(promptly(&format!("list {spec} --shard 1/3")), "");
    assert_eq!(promptly(&format!("count {spec} --shard 1/3")), "0\n");
    assert!(promptly(&format!("draw {spec}")).contains("no words"));
    assert_failure(&capped(&format!("unrank {spec} 0")), 2, "the list has 0 words");
}

#[test]
fn a_list_too_long_to_draw_is_refused_unlisted() {
    assert_failure(&capped("draw charms -n 100 -d 50"), 2, "has at least 25222836136391");
}

/// What some runs say, side by side, in their first seconds.
fn remarks<const N: usize>(runs: [&str; N], waits_for_a_line: bool) -> [String; N] {
    let mut children = runs.map(|arguments| {
        let mut command = shell(&format!("ulimit -t 60; exec necklace {arguments}"));
        let stdout = if waits_for_a_line { Stdio::null() } else { Stdio::piped() };
        let mut child = command.stdout(stdout).stderr(Stdio::piped()).spawn().unwrap();
        (BufReader::new(child.stderr.take().unwrap()), child, String::new())
    });
    for (stderr, _, said) in children.iter_mut().filter(|_| waits_for_a_line) {
        stderr.read_line(said).unwrap();
    }
    std::thread::sleep(Duration::from_secs(3));
    children.map(|(mut stderr, mut child, mut said)| {
        child.kill().unwrap();
        child.wait().unwrap();
        stderr.read_to_string(&mut said).unwrap();
        said
    })
}

#[test]
fn a_long_job_says_so_once() {
    let cases = [
        ("count charms -n 60 -d 30", "--shard splits the work"),
        ("covers -n 200 --threads 1", "best size known so far is 17: --quick"),
        ("unrank bracelets -n 200 -d 100 1e50", "unranking may take about"),
        ("list charms -n 60 -d 30 --start 1e13", "--from jumps"),
    ];
    for (said, (arguments, advice)) in remarks(cases.map(|case| case.0), true).iter().zip(cases) {
        let is_once = said.starts_with(STILL_WORKING) && said.lines().count() == 1;
        assert!(is_once && said.replace('`', "").contains(advice), "{arguments}: {said}");
    }
}

#[test]
fn a_slow_reader_is_no_wait() {
    assert_eq!(
        remarks(["list necklaces -n 60", "sample lyndon -n 9 --limit 1e9"], false),
        ["", ""]
    );
}
