//! From the options that describe a list to the library's spec.

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail, ensure};
use clap::{Args, ValueEnum};
pub use necklace::Words;
use necklace::{Error, Object, Order, Spec};

use crate::input::alphabet::Alphabet;
use crate::input::number::{Numbers, Shard};
use crate::input::symbols::Symbols;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ObjectArg {
    /// Words up to rotation
    Necklaces,
    /// Aperiodic necklaces
    Lyndon,
    /// Prefixes of necklaces
    Prenecklaces,
    /// Words up to rotation and reversal
    Bracelets,
    /// Aperiodic bracelets
    LyndonBracelets,
    /// All words with a content
    Permutations,
    /// Binary words up to rotation and swapping the symbols
    Unlabeled,
    /// Aperiodic unlabeled necklaces
    UnlabeledLyndon,
    /// Words up to the maps i -> a*i + b of positions
    Charms,
    /// Diagrams of N chords, as each point's distance to its partner
    Chords,
    /// Lyndon words, bracketed by standard factorization
    Brackets,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum OrderArg {
    /// Ascending
    Lex,
    /// Descending
    Revlex,
    /// Cool-lex, for necklaces and permutations with a content
    Cool,
    /// By length and then ascending, with --up-to
    Shortlex,
}

/// The name that a choice has on the command line.
pub fn name(choice: &impl ValueEnum) -> String {
    choice.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

#[derive(Args)]
pub struct SpecArgs {
    /// The family of words
    pub object: ObjectArg,
    /// The length
    #[arg(short)]
    pub n: Option<usize>,
    /// The number of symbols [default: 2]
    #[arg(short)]
    pub k: Option<usize>,
    /// The density: how many symbols are not the first
    #[arg(short, group = "constraint")]
    pub d: Option<usize>,
    /// How often each symbol occurs, such as 2,1,1; implies N and K
    #[arg(long, value_name = "COUNTS", group = "constraint", allow_hyphen_values = true)]
    pub content: Option<Numbers>,
    /// What the symbols, counted from 0, add up to
    #[arg(long, value_name = "S", group = "constraint")]
    pub sum: Option<u32>,
    /// Keep the words that never contain WORD, cyclically, nor for bracelets its reversal. May
    /// repeat, and takes a list such as 00,11
    #[arg(long, value_name = "WORD")]
    pub avoid: Vec<String>,
    /// Take Lyndon words of every length up to N
    #[arg(long)]
    pub up_to: bool,
    /// The order of the list
    #[arg(long, default_value = "lex")]
    pub order: OrderArg,
    #[command(flatten)]
    pub symbols: Symbols,
}

/// The distinct words of every `--avoid`. A spec borrows them until the process ends.
fn avoided(args: &SpecArgs, alphabet: &Alphabet) -> Result<Vec<&'static [u8]>> {
    let mut words = BTreeSet::new();
    for text in &args.avoid {
        words.extend(alphabet.parse_list(text).context("in the word to avoid")?);
    }
    Ok(words.into_iter().map(|word| &*word.leak()).collect())
}

/// A valid list, with the data that its spec borrows.
pub struct Request<'a> {
    pub args: &'a SpecArgs,
    pub alphabet: Alphabet,
    pub object: Object,
    n: usize,
    content: Option<Vec<u16>>,
    avoid: Vec<&'a [u8]>,
    pub shard: Shard,
}

impl<'a> Request<'a> {
    pub fn new(args: &'a SpecArgs, shard: Option<Shard>) -> Result<Self> {
        let object = match args.object {
            ObjectArg::Necklaces => Object::Necklaces,
            ObjectArg::Lyndon | ObjectArg::Brackets => Object::Lyndon,
            ObjectArg::Prenecklaces => Object::Prenecklaces,
            ObjectArg::Bracelets => Object::Bracelets,
            ObjectArg::LyndonBracelets => Object::LyndonBracelets,
            ObjectArg::Permutations => Object::Permutations,
            ObjectArg::Unlabeled => Object::Unlabeled,
            ObjectArg::UnlabeledLyndon => Object::UnlabeledLyndon,
            ObjectArg::Charms => Object::Charms,
            ObjectArg::Chords => Object::Chords,
        };
        let content =
            args.content.as_ref().map(|content| content.narrow(Error::Length)).transpose()?;
        let (n, mut k) = match &content {
            None => (args.n.context("give the length with -n, or a --content")?, args.k),
            Some(content) => {
                let (n, k) = (content.iter().map(|&count| usize::from(count)).sum(), content.len());
                ensure!(
                    args.n.is_none_or(|given| given == n),
                    "the content sums to {n}, which disagrees with -n"
                );
                ensure!(
                    args.k.is_none_or(|given| given == k),
                    "the content has {k} counts, which disagrees with -k"
                );
                (n, Some(k))
            }
        };
        if object == Object::Chords {
            ensure!(
                args.k.is_none() && !args.symbols.is_given(),
                "the symbols of chords are distances, so they take no -k, --first-symbol, --alphabet or --symbols"
            );
            Spec::new(object, n, 2).validate()?;
            k = Some(2 * n);
        }
        let alphabet = args.symbols.alphabet(k)?;
        let avoid = avoided(args, &alphabet)?;
        let request = Self {
            args,
            alphabet,
            object,
            n,
            content,
            avoid,
            shard: shard.unwrap_or(Shard::WHOLE),
        };
        let object = name(&args.object);
        match request.spec().validate() {
            Err(Error::Constraint) if !request.avoid.is_empty() => {
                bail!("--avoid is for necklaces, Lyndon words and bracelets, not {object}")
            }
            Err(Error::Constraint) if args.sum.is_some() => {
                bail!("--sum is for necklaces, Lyndon words and bracelets, not {object}")
            }
            Err(Error::Constraint) if request.object == Object::Permutations => {
                bail!("{object} need a --content")
            }
            Err(Error::Constraint) => bail!("{object} take neither a density nor a content"),
            Err(Error::Order) if args.order == OrderArg::Cool => {
                bail!(
                    "cool order is for necklaces and permutations with a --content and no --avoid"
                )
            }
            Err(Error::Order) if args.order == OrderArg::Shortlex => {
                bail!("shortlex order is for Lyndon words with --up-to")
            }
            outcome => Ok(outcome.map(|()| request)?),
        }
    }

    pub fn spec(&self) -> Spec<'_> {
        self.spec_of(self.object)
    }

    /// The same constraints on another object.
    pub fn spec_of(&self, object: Object) -> Spec<'_> {
        let order = match self.args.order {
            OrderArg::Lex => Order::Lex,
            OrderArg::Revlex => Order::Revlex,
            OrderArg::Cool => Order::Cool,
            OrderArg::Shortlex => Order::Shortlex,
        };
        let spec = Spec::new(object, self.n, self.alphabet.len())
            .avoid_all(&self.avoid)
            .order(order)
            .shard(self.shard.index, self.shard.count);
        let spec = if self.args.up_to { spec.up_to() } else { spec };
        match (self.args.d, &self.content, self.args.sum) {
            (Some(density), ..) => spec.density(density),
            (_, Some(content), _) => spec.content(content),
            (.., Some(sum)) => spec.sum(sum),
            _ => spec,
        }
    }

    pub fn words(&self) -> Result<Words> {
        let mut words = self.spec().words()?;
        words.limit_simd(crate::simd::widest()?);
        Ok(words)
    }

    /// Passes over at most `wanted` words, and returns how many there were.
    pub fn skip(&self, words: &mut Words, wanted: u64) -> u64 {
        let (mut buffer, mut skipped) = ([0; 2048], 0);
        while skipped < wanted {
            let room = (wanted - skipped).min(buffer.len() as u64) as usize;
            // Words that cannot be packed are taken one at a time.
            let count = words
                .fill_packed(&mut buffer[..room])
                .unwrap_or_else(|_| (0..room).map_while(|_| words.next_word().map(drop)).count());
            skipped += count as u64;
            if count < room {
                break;
            }
        }
        skipped
    }
}
