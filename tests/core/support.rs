//! Specs that own their data, and the sets of them that the tests share.

use std::path::PathBuf;

use necklace::{Buffers, Generator, Object, Order, Spec, Storage, Table, TableSlot, Word};

use crate::oracle;

pub type Words = Vec<Vec<u8>>;
pub type Plain = Generator<Buffers<Vec<u8>, Vec<u16>>>;
pub type Tuned = Generator<Buffers<Vec<u8>, Vec<u16>>, Box<Table>>;

#[derive(Clone, Debug)]
pub enum Constraint {
    None,
    Density(usize),
    Content(Vec<u16>),
    Avoid(Vec<u8>),
}

#[derive(Clone, Debug)]
pub struct Case {
    pub object: Object,
    pub n: usize,
    pub k: usize,
    pub constraint: Constraint,
    pub order: Order,
    pub up_to: bool,
}

impl Case {
    pub fn new(object: Object, n: usize, k: usize) -> Self {
        Self { object, n, k, constraint: Constraint::None, order: Order::Lex, up_to: false }
    }

    pub fn density(object: Object, n: usize, k: usize, density: usize) -> Self {
        Self { constraint: Constraint::Density(density), ..Self::new(object, n, k) }
    }

    pub fn content(object: Object, content: &[u16]) -> Self {
        let n = content.iter().sum::<u16>().into();
        Self {
            constraint: Constraint::Content(content.to_vec()),
            ..Self::new(object, n, content.len())
        }
    }

    pub fn avoid(object: Object, n: usize, k: usize, pattern: &[u8]) -> Self {
        Self { constraint: Constraint::Avoid(pattern.to_vec()), ..Self::new(object, n, k) }
    }

    pub fn order(self, order: Order) -> Self {
        Self { order, ..self }
    }

    pub fn spec(&self) -> Spec<'_> {
        let spec = Spec::new(self.object, self.n, self.k).order(self.order);
        let spec = if self.up_to { spec.up_to() } else { spec };
        match &self.constraint {
            Constraint::None => spec,
            Constraint::Density(density) => spec.density(*density),
            Constraint::Content(content) => spec.content(content),
            Constraint::Avoid(pattern) => spec.avoid(pattern),
        }
    }

    pub fn plain(&self) -> Plain {
        plain(&self.spec())
    }

    pub fn tuned(&self) -> Tuned {
        self.plain().with_table(Box::default())
    }

    pub fn bits(&self) -> u32 {
        self.spec().alphabet_len().next_power_of_two().ilog2().max(1)
    }

    pub fn pack(&self, word: &[u8]) -> u64 {
        word.iter().fold(0, |packed, &symbol| packed << self.bits() | u64::from(symbol))
    }

    /// Checks everything that a word reports about itself.
    pub fn check(&self, word: &Word, expected: &[u8], previous: Option<&[u8]>) {
        assert_eq!(word.symbols(), expected, "{self:?}");
        let period = match self.object {
            Object::Prenecklaces => {
                (1..=word.len()).rfind(|&len| oracle::is_lyndon(&word[..len])).unwrap()
            }
            _ => oracle::period(word),
        };
        assert_eq!(word.period(), period, "period of {expected:?} in {self:?}");
        let previous =
            previous.filter(|old| self.order != Order::Shortlex || old.len() == word.len());
        let changed =
            previous.map_or(0, |old| old.iter().zip(expected).take_while(|(a, b)| a == b).count());
        assert_eq!(word.changed(), changed, "change to {expected:?} in {self:?}");
        assert!(word.positions().eq((0..word.len()).filter(|&i| word[i] != 0)), "{self:?}");
    }
}

/// A generator in buffers of just the size it asks for, holding rubbish.
pub fn plain(spec: &Spec) -> Plain {
    let (bytes, cells) = spec.buffer_lens().unwrap();
    spec.generator_in(vec![0xa5; bytes], vec![0xa5a5; cells]).unwrap()
}

pub fn drain<S: Storage, T: TableSlot>(generator: &mut Generator<S, T>) -> Words {
    std::iter::from_fn(|| generator.next_word().map(|word| word.to_vec())).collect()
}

pub fn digits(text: &str) -> Words {
    text.split_whitespace().map(|word| word.bytes().map(|digit| digit - b'0').collect()).collect()
}

/// Every content of `k` counts that sum to `n`.
pub fn contents(n: usize, k: usize) -> Vec<Vec<u16>> {
    let all = oracle::strings(k, n + 1).into_iter();
    let fitting = all.filter(|counts| counts.iter().map(|&c| usize::from(c)).sum::<usize>() == n);
    fitting.map(|counts| counts.into_iter().map(u16::from).collect()).collect()
}

pub const COUNTED: [Object; 6] = [
    Object::Necklaces,
    Object::Lyndon,
    Object::Prenecklaces,
    Object::Bracelets,
    Object::LyndonBracelets,
    Object::Charms,
];

/// Every valid spec with at most about `strings` strings behind it.
pub fn small_cases(strings: usize) -> Vec<Case> {
    let mut cases = vec![];
    for k in 1..=5_usize {
        for n in (1..=16).take_while(|&n| k.max(2).pow(n as u32) <= strings && (k > 1 || n < 6)) {
            for object in COUNTED {
                cases.push(Case::new(object, n, k));
                cases.extend((0..=n).map(|density| Case::density(object, n, k, density)));
            }
            for content in contents(n, k) {
                cases.extend(COUNTED.map(|object| Case::content(object, &content)));
                cases.push(Case::content(Object::Permutations, &content));
            }
            let longest = [0, 3, 5, 3, 2, 1][k];
            for pattern in (1..=longest).flat_map(|len| oracle::strings(len, k)) {
                cases.extend(
                    [Object::Necklaces, Object::Lyndon].map(|o| Case::avoid(o, n, k, &pattern)),
                );
            }
            cases.push(Case { up_to: true, ..Case::new(Object::Lyndon, n, k) });
            cases.extend([Object::Unlabeled, Object::UnlabeledLyndon].map(|o| Case::new(o, n, k)));
        }
    }
    cases.extend((1..=5).map(|n| Case::new(Object::Chords, n, 2)));
    let orders = [Order::Lex, Order::Revlex, Order::Cool, Order::Shortlex];
    let ordered = cases.into_iter().flat_map(|case| orders.map(|order| case.clone().order(order)));
    ordered.filter(|case| case.spec().validate().is_ok()).collect()
}

/// A file of reference data, from the folder that `NECKLACE_DATA` names.
pub fn reference_data(name: &str) -> String {
    let path = PathBuf::from(std::env::var_os("NECKLACE_DATA").expect("NECKLACE_DATA")).join(name);
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The numbers on each line that is not a comment.
pub fn rows(table: &str) -> impl Iterator<Item = Vec<usize>> {
    let lines = table.lines().filter(|line| !line.starts_with('#'));
    lines.filter_map(|line| line.split_whitespace().map(|field| field.parse().ok()).collect())
}
