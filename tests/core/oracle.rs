//! Every family straight from its definition, with no thought for speed.

use necklace::{Object, Order};

use crate::support::{Case, Constraint, Words};

pub fn strings(n: usize, k: usize) -> Words {
    (0..n).fold(vec![vec![]], |words, _| {
        words
            .iter()
            .flat_map(|word| (0..k).map(move |s| [&word[..], &[s as u8]].concat()))
            .collect()
    })
}

pub fn rotations(word: &[u8]) -> Words {
    (0..word.len()).map(|start| [&word[start..], &word[..start]].concat()).collect()
}

pub fn reversed(word: &[u8]) -> Vec<u8> {
    word.iter().rev().copied().collect()
}

fn is_below_rotations_of(word: &[u8], image: &[u8]) -> bool {
    (0..image.len()).all(|start| word.iter().le(image[start..].iter().chain(&image[..start])))
}

pub fn is_necklace(word: &[u8]) -> bool {
    is_below_rotations_of(word, word)
}

pub fn period(word: &[u8]) -> usize {
    let n = word.len();
    (1..=n).find(|&shift| (0..n).all(|i| word[i] == word[(i + shift) % n])).unwrap()
}

pub fn is_lyndon(word: &[u8]) -> bool {
    is_necklace(word) && period(word) == word.len()
}

/// If any necklace starts with the word, one that goes on in greatest symbols does.
pub fn is_prenecklace(word: &[u8]) -> bool {
    is_necklace(&[word, &vec![u8::MAX; word.len()]].concat())
}

pub fn is_bracelet(word: &[u8]) -> bool {
    is_necklace(word) && is_below_rotations_of(word, &reversed(word))
}

fn is_charm(word: &[u8]) -> bool {
    let n = word.len();
    let mut units = (1..=n).filter(|a| (0..n).any(|b| a * b % n == 1 % n));
    units.all(|a| is_below_rotations_of(word, &(0..n).map(|i| word[a * i % n]).collect::<Vec<_>>()))
}

fn is_unlabeled(word: &[u8]) -> bool {
    is_necklace(word)
        && is_below_rotations_of(word, &word.iter().map(|s| 1 - s).collect::<Vec<_>>())
}

/// Every way to pair up the points that are still 0.
fn matchings(word: Vec<u8>) -> Words {
    let Some(first) = word.iter().position(|&s| s == 0) else { return vec![word] };
    let partners = (first + 1..word.len()).filter(|&other| word[other] == 0);
    let paired = partners.map(|other| {
        let mut word = word.clone();
        (word[first], word[other]) = ((other - first) as u8, (word.len() - other + first) as u8);
        word
    });
    paired.flat_map(matchings).collect()
}

/// The paper's recurrence: the words ending in each scut in turn, then the sorted word.
fn cool_lex(sorted: &[u8]) -> Words {
    let mut words = vec![];
    for moved in (0..sorted.len() - 1).rev().filter(|&i| sorted[i] != sorted[i + 1]) {
        let rest = [&sorted[..moved], &sorted[moved + 1..]].concat();
        for split in moved + 1..=rest.len() {
            let scut = [&[sorted[moved]], &rest[split..]].concat();
            words.extend(cool_lex(&rest[..split]).iter().map(|front| [&front[..], &scut].concat()));
        }
    }
    words.push(sorted.to_vec());
    words
}

pub fn meets(constraint: &Constraint, word: &[u8]) -> bool {
    let count = |symbol: usize| word.iter().filter(|&&s| usize::from(s) == symbol).count();
    match constraint {
        Constraint::None => true,
        Constraint::Density(density) => word.len() - count(0) == *density,
        Constraint::Content(content) => {
            content.iter().enumerate().all(|(s, &c)| count(s) == c.into())
        }
        Constraint::Avoid(pattern) => {
            !word.repeat(pattern.len() + 1).windows(pattern.len()).any(|window| window == pattern)
        }
    }
}

pub fn is_object(object: Object, word: &[u8]) -> bool {
    match object {
        Object::Necklaces | Object::Chords => is_necklace(word),
        Object::Lyndon => is_lyndon(word),
        Object::Prenecklaces => is_prenecklace(word),
        Object::Bracelets => is_bracelet(word),
        Object::LyndonBracelets => is_bracelet(word) && is_lyndon(word),
        Object::Permutations => true,
        Object::Unlabeled => is_unlabeled(word),
        Object::UnlabeledLyndon => is_unlabeled(word) && is_lyndon(word),
        Object::Charms => is_necklace(word) && is_charm(word),
        _ => unreachable!("a new object needs a definition here"),
    }
}

pub fn list(case: &Case) -> Words {
    let mut words = match (&case.constraint, case.object) {
        (_, Object::Chords) => matchings(vec![0; 2 * case.n]),
        (Constraint::Content(content), _) => {
            let runs = content.iter().enumerate().map(|(s, &count)| vec![s as u8; count.into()]);
            cool_lex(&runs.collect::<Vec<_>>().concat())
        }
        _ if case.up_to => (1..=case.n).flat_map(|n| strings(n, case.k)).collect(),
        _ => strings(case.n, case.k),
    };
    words.retain(|word| meets(&case.constraint, word) && is_object(case.object, word));
    match case.order {
        Order::Lex => words.sort(),
        Order::Revlex => words.sort_by(|a, b| b.cmp(a)),
        Order::Shortlex => words.sort_by_key(|word| (word.len(), word.clone())),
        _ => {}
    }
    words
}
