//! Constraints that combine, through every subcommand, against brute force.

use std::collections::HashMap;

use fastrand::Rng;

use crate::{Folder, answer, fails, ok, text};

fn digits(word: &[u8]) -> String {
    word.iter().map(|&symbol| char::from(b'0' + symbol)).collect()
}

fn lines<'a>(words: impl IntoIterator<Item = &'a String>) -> String {
    words.into_iter().map(|word| format!("{word}\n")).collect()
}

/// The least word of each class that avoids every pattern, in order.
fn brute_force(object: &str, n: usize, k: usize, patterns: &[String]) -> Vec<String> {
    let strings = (0..k.pow(n as u32)).map(|number| {
        let word: Vec<_> = (0..n).rev().map(|at| (number / k.pow(at as u32) % k) as u8).collect();
        digits(&word)
    });
    let is_listed = |word: &String| {
        let mut sides = vec![word.clone()];
        sides.extend(object.ends_with("bracelets").then(|| word.chars().rev().collect()));
        let turns =
            |side: &str| (0..n).map(|at| format!("{}{}", &side[at..], &side[..at])).collect();
        let rotations: Vec<Vec<_>> = sides.iter().map(|side| turns(side)).collect();
        rotations.iter().flatten().all(|other| word <= other)
            && !(object.starts_with("lyndon") && rotations[0][1..].contains(word))
            && !sides.iter().any(|side| patterns.iter().any(|one| side.repeat(9).contains(one)))
    };
    strings.filter(is_listed).collect()
}

/// Options for a random list, and its words.
fn random_list(random: &mut Rng) -> (String, Vec<String>) {
    let object = random.choice(["necklaces", "lyndon", "bracelets", "lyndon-bracelets"]).unwrap();
    let k = random.usize(2..=3);
    let n = random.usize(3..=if k == 2 { 12 } else { 7 });
    let mut draw = |len| (0..len).map(|_| random.u8(..k as u8)).collect::<Vec<_>>();
    let (model, patterns) = (digits(&draw(n)), [3, 4, 8].map(|len| digits(&draw(len))));
    let mut words = brute_force(object, n, k, &patterns);
    let content = |word: &str| ['0', '1', '2'].map(|symbol| word.matches(symbol).count());
    let quota = match random.u8(..4) {
        0 => String::new(),
        1 => {
            words.retain(|word| content(word)[0] == content(&model)[0]);
            format!("-d {}", n - content(&model)[0])
        }
        2 => {
            let sum = |word: &str| content(word)[1] + 2 * content(word)[2];
            words.retain(|word| sum(word) == sum(&model));
            format!("--sum {}", sum(&model))
        }
        _ => {
            words.retain(|word| content(word) == content(&model));
            format!("--content '{:?}'", &content(&model)[..k])
        }
    };
    let order = random.choice(["lex", "revlex"]).unwrap();
    if order == "revlex" {
        words.reverse();
    }
    let [first, second, third] = patterns;
    let avoid = format!("--avoid {first},{second} --avoid {third} --avoid {first}");
    (format!("{object} -n {n} -k {k} {quota} {avoid} --order {order}"), words)
}

#[test]
fn known_values() {
    assert_eq!(ok("count necklaces -n 12 --avoid 000 --avoid 111"), "31\n");
    assert_eq!(ok("list necklaces -n 12 --avoid 000,111").lines().count(), 31);
    let proper = "necklaces -n 6 -k 6 --avoid 00,11,22,33,44,55";
    assert_eq!(ok(&format!("count {proper}")), "2635\n");
    assert_eq!(ok(&format!("list {proper}")).lines().count(), 2635);
    // Lucas's L(199) is the number of cyclic strings, and 199 is prime.
    let lucas = (0..199).fold((2_u8.into(), 1_u8.into()), |(a, b): (num_bigint::BigUint, _), _| {
        let next = a + &b;
        (b, next)
    });
    assert_eq!(ok("count lyndon -n 199 --avoid 11,111"), format!("{}\n", lucas.0 / 199_u8));
}

#[test]
fn random_combinations_agree_with_brute_force() {
    let mut random = Rng::with_seed(14);
    for _ in 0..40 {
        let (spec, words) = random_list(&mut random);
        assert_eq!(ok(&format!("list {spec}")), lines(&words), "{spec}");
        assert_eq!(ok(&format!("count {spec}")), format!("{}\n", words.len()), "{spec}");
        if words.is_empty() {
            fails(&format!("sample {spec}"), 1, "empty");
            continue;
        }
        let picks: Vec<_> = (0..9).map(|_| random.usize(..words.len())).collect();
        let indices: String = picks.iter().map(|index| format!("{index}\n")).collect();
        let picked = lines(picks.iter().map(|&index| &words[index]));
        assert_eq!(text(&answer(&format!("unrank {spec}"), indices.as_bytes())), picked, "{spec}");
        assert_eq!(text(&answer(&format!("rank {spec}"), picked.as_bytes())), indices, "{spec}");
        assert_eq!(ok(&format!("list {spec} --start {}", picks[0])), lines(&words[picks[0]..]));
    }
}

#[test]
fn long_words_go_to_their_indices_and_back() {
    for (spec, index) in [
        ("bracelets -n 64", "100000000000000000"),
        ("necklaces --content 15,15,15 --order revlex", "100000000000000000"),
        ("lyndon -n 260 --avoid 000,111", "1000000000000000000000000000000000000000000"),
        ("lyndon-bracelets -n 48 -d 12 --avoid 11", "1000000"),
        ("permutations --content 40,40,40", "1000000000000000000000000000000000000000000"),
        ("prenecklaces -n 90 -d 45", "1000000000000000000000"),
        ("necklaces -n 40 -k 4 --sum 50", "1000000000000000000"),
        ("unlabeled -n 70", "1000000000000000000"),
    ] {
        let words = answer(&format!("list {spec} --start {index} --limit 2"), b"");
        let indices = format!("{index}\n{}1\n", &index[..index.len() - 1]);
        assert_eq!(text(&answer(&format!("rank {spec}"), &words)), indices, "{spec}");
        let second = text(&words).lines().nth(1).unwrap().to_owned();
        assert_eq!(ok(&format!("rank {spec} {second}")), indices[index.len() + 1..], "{spec}");
    }
}

#[test]
fn samples_are_uniform() {
    for spec in [
        "bracelets -n 12 -d 6 --avoid 000",
        "bracelets -n 6 -k 4 --sum 6",
        "permutations --content 2,2,1",
        "lyndon -n 6 --up-to",
        "prenecklaces -n 7 -d 3 --format jsonl",
        "charms -n 12 -d 5",
    ] {
        let list = ok(&format!("list {spec}"));
        let mut seen: HashMap<_, _> = list.lines().map(|word| (word, 0_f64)).collect();
        let drawn = ok(&format!("sample {spec} --seed 1 --limit {}", 40 * seen.len()));
        drawn.lines().for_each(|word| *seen.get_mut(word).expect(word) += 1.0);
        let chi_square: f64 = seen.values().map(|times| (times - 40.0).powi(2) / 40.0).sum();
        let freedom = seen.len() as f64 - 1.0;
        assert!(chi_square < freedom + 4.0 * (2.0 * freedom).sqrt(), "{spec}: {chi_square}");
    }
}

#[test]
fn a_set_to_avoid_is_sharded_resumed_and_totalled() {
    let (folder, spec) = (Folder::new(), "bracelets -n 30 -d 14 --avoid 0000,1111");
    for index in 0..2 {
        let job = format!("necklace list {spec} --shard {index}/2");
        let line = format!("{job} --output {index}.txt --checkpoint {index}.place");
        assert!(!folder.run(&format!("ulimit -f 301; {line}")).status.success());
        folder.refuses(&line.replace("1111", "1110"), "another spec");
        folder.ok(&line.replace("0000,1111", "1111 --avoid 0000"));
        assert!(folder.read(&format!("{index}.txt")) == folder.ok(&job).as_bytes());
    }
    assert_eq!(folder.ok("necklace total *.place"), ok(&format!("count {spec}")));
    assert!(ok("draw necklaces -n 12 --avoid 000,111").contains("<title>31 necklaces"));
}

#[test]
fn shortlex_order_is_each_length_in_turn() {
    let (folder, spec) = (Folder::new(), "lyndon -n 19 --up-to --order shortlex");
    let whole: String = (1..=19).map(|n| ok(&format!("list lyndon -n {n}"))).collect();
    assert!(ok(&format!("list {spec}")) == whole);
    assert_eq!(ok(&format!("list {spec} --from 11 --limit 3")), "001\n011\n0001\n");
    let mut words = vec![];
    for index in 0..2 {
        let line = format!(
            "necklace list {spec} --shard {index}/2 --output {index} --checkpoint {index}.place"
        );
        assert!(!folder.run(&format!("ulimit -f 301; {line}")).status.success());
        folder.ok(&line);
        let shard = text(&folder.read(&index.to_string()));
        assert!(shard.lines().is_sorted_by_key(|word| (word.len(), word)));
        words.extend(shard.lines().map(str::to_owned));
    }
    words.sort_by_key(|word| (word.len(), word.clone()));
    assert!(lines(&words) == whole);
    assert_eq!(folder.ok("necklace total *.place"), ok(&format!("count {spec}")));

    let (spec, shorter) =
        ("lyndon -n 200 --up-to --order shortlex", ok("count lyndon -n 149 --up-to"));
    let first = "0".repeat(149) + "1\n";
    assert_eq!(ok(&format!("unrank {spec} {shorter}")), first);
    assert_eq!(ok(&format!("rank {spec} {first}")), shorter);
}
