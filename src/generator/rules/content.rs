//! A fixed content, after Sawada, *A fast algorithm to generate necklaces with
//! fixed content*.
//!
//! A Lyndon prefix is the start of a necklace exactly when it is no greater
//! than the greatest necklace of the symbols left. Testing that keeps the walk
//! out of large dead subtrees, so no word is long in coming, in either order.

use core::cmp::Ordering;

use crate::generator::state::{Content, Head};
use crate::generator::walk::{Choice, Node, Rule};
use crate::spec::Object;
use crate::support::arith::{divides, quotient};
use crate::support::slots::{Clamped, Slots};

/// With no more symbols left than this, walking is cheaper than the exact test.
const SMALL_SUBTREE: usize = 6;

pub(in crate::generator) struct FixedContent<'a> {
    n: usize,
    object: Object,
    /// Whether a word must also be no greater than its reflections.
    mirrored: bool,
    content: Content<'a>,
    left: &'a mut [u16],
    blocks: Blocks<'a>,
}

impl<'a> FixedContent<'a> {
    #[inline(always)]
    pub fn new(
        head: &Head,
        content: Content<'a>,
        stacks: [&'a mut [u16]; 3],
        text: &'a mut [u8],
    ) -> Self {
        let [left, lengths, counts] = stacks;
        Self {
            n: head.len(),
            object: head.object,
            mirrored: head.object.is_bracelet() || head.object == Object::Charms,
            content,
            left: left.upto_mut(content.symbols.len()),
            blocks: Blocks { text, lengths, counts, distinct: 0, used: 0 },
        }
    }

    #[inline(always)]
    fn left_of(&mut self, symbol: u8) -> Option<&mut u16> {
        // Without zero counts a symbol is its own index.
        let index = match self.content.symbols.get(usize::from(symbol)) {
            Some(&found) if found == symbol.into() => symbol.into(),
            _ => self.content.symbols.iter().position(|&found| found == symbol.into())?,
        };
        self.left.get_mut(index)
    }

    #[inline(always)]
    fn can_complete(&mut self, node: &Node) -> bool {
        if node.prefix.len() == 1 {
            return u16::from(node.prefix.at(0)) == self.content.symbols.at(0);
        }
        let left = self.n - node.prefix.len();
        if self.mirrored && left > 0 && !self.can_flank(node) {
            return false;
        }
        self.can_close(node, left)
            || (self.object == Object::Prenecklaces && self.can_stay_open(node, left))
    }

    /// A prenecklace is a necklace followed by part of its own start.
    #[inline(never)]
    fn can_stay_open(&mut self, node: &Node, left: usize) -> bool {
        let (mut taken, mut found) = (0, false);
        while let (false, Some(count @ 1..)) =
            (found, node.prefix.get(taken).and_then(|&symbol| self.left_of(symbol)))
        {
            *count -= 1;
            taken += 1;
            found = self.can_close(node, left - taken);
        }
        node.prefix.upto(taken).iter().for_each(|&symbol| self.pop(0, symbol));
        found
    }

    /// Whether the `left` symbols that remain may end a necklace.
    #[inline(always)]
    fn can_close(&mut self, node: &Node, left: usize) -> bool {
        let least = u32::from(self.left.at(0));
        let others = left as u32 - least;
        // Spread evenly, the least symbols form runs of ceil(least / others).
        let capacity = node.lead as u32 * others;
        if least + others <= capacity {
            return true;
        }
        least <= capacity
            && (self.n - node.prefix.len() <= SMALL_SUBTREE || self.reaches(node.prefix))
    }

    /// In a bracelet, every run as long as the leading one is flanked by symbols no
    /// less than the one after that. Whether enough of those are left.
    #[inline(always)]
    fn can_flank(&self, node: &Node) -> bool {
        let flank = node.prefix.at(node.lead);
        let stock = Content { counts: self.left, ..self.content }.iter();
        let runs = if node.lead == 1 { usize::from(self.left.at(0)) } else { 0 };
        let needed = runs + usize::from(runs == 0 || node.prefix.last() < Some(&flank));
        stock.filter(|entry| entry.0 >= flank).map(|entry| entry.1).sum::<usize>() >= needed
    }

    /// Whether the greatest necklace of the symbols left is at least `prefix`.
    #[inline(never)]
    fn reaches(&mut self, prefix: &[u8]) -> bool {
        let blocks = &mut self.blocks;
        (blocks.distinct, blocks.used) = (0, 0);
        for (symbol, count) in (Content { counts: self.left, ..self.content }).iter() {
            if count > 0 {
                blocks.text.put(blocks.used, symbol);
                blocks.lengths.put(blocks.used, 1);
                blocks.counts.put(blocks.used, count as u16);
                blocks.used += 1;
            }
        }
        blocks.distinct = blocks.used;
        loop {
            let least = blocks.text.upto(blocks.lengths.at(0).into());
            match least.at_most(prefix.len()).cmp(prefix.at_most(least.len())) {
                Ordering::Equal if least.len() < prefix.len() && blocks.distinct > 1 => {
                    blocks.merge()
                }
                Ordering::Equal => return least.len() >= prefix.len(),
                order => return order == Ordering::Greater,
            }
        }
    }
}

impl Rule for FixedContent<'_> {
    fn start(&mut self) {
        self.left.copy_in(self.content.counts);
    }

    #[inline(always)]
    fn pick(&self, _: &[u8], _: usize, choice: Choice) -> Option<u8> {
        let mut stock = self.content.symbols.iter().zip(&*self.left);
        let usable = |(&symbol, &left): (&u16, &u16)| {
            (left > 0 && choice.contains(symbol as u8)).then_some(symbol as u8)
        };
        if choice.descending { stock.rev().find_map(usable) } else { stock.find_map(usable) }
    }

    #[inline(always)]
    fn push(&mut self, node: &Node) -> bool {
        if let Some(left) = self.left_of(node.prefix.at(node.prefix.len() - 1)) {
            *left -= 1;
        }
        self.object == Object::Permutations
            || node.period < node.prefix.len()
            || self.can_complete(node)
    }

    #[inline(always)]
    fn pop(&mut self, _: usize, symbol: u8) {
        if let Some(left) = self.left_of(symbol) {
            *left += 1;
        }
    }
}

/// A multiset of Lyndon words, ascending, with one copy of each in `text`.
///
/// Appending a greatest block to each least one, until all are alike, leaves
/// the root of the greatest necklace. The least block is always a prefix of it.
struct Blocks<'a> {
    text: &'a mut [u8],
    lengths: &'a mut [u16],
    counts: &'a mut [u16],
    distinct: usize,
    used: usize,
}

impl Blocks<'_> {
    fn merge(&mut self) {
        let last = self.distinct - 1;
        let (least_len, greatest_len) = (self.lengths.at(0), self.lengths.at(last));
        let (least, greatest) = (self.counts.at(0), self.counts.at(last));
        let (front, back) = (usize::from(least_len), usize::from(greatest_len));
        if least < greatest {
            self.append_copy(self.used - back, back);
        }
        self.move_end_to(front, back);
        if least <= greatest {
            self.lengths.put(0, least_len + greatest_len);
            self.counts.put(last, greatest - least);
            self.distinct -= usize::from(least == greatest);
            return;
        }
        // Too few to go round: the lengthened blocks become the second least.
        self.append_copy(0, front);
        self.move_end_to(front, front);
        self.counts.put(0, least - greatest);
        self.lengths.put(last, least_len + greatest_len);
        self.lengths.upto_mut(self.distinct).after_mut(1).roll_left(last - 1);
        self.counts.upto_mut(self.distinct).after_mut(1).roll_left(last - 1);
    }

    fn append_copy(&mut self, start: usize, len: usize) {
        let (used, free) = self.text.halves(self.used);
        self.used += free.copy_in(used.after(start).upto(len));
    }

    fn move_end_to(&mut self, position: usize, len: usize) {
        self.text.upto_mut(self.used).after_mut(position).roll_left(self.used - position - len);
    }
}

/// The period of a word whose counts have the greatest common divisor `repeats`.
#[inline]
pub(crate) fn permutation_period(word: &[u8], repeats: u16) -> usize {
    let repeats = usize::from(repeats);
    (2..repeats + 1)
        .rev()
        .filter(|&times| divides(times, repeats))
        .map(|times| quotient(word.len(), times))
        .find(|&period| word.iter().zip(word.after(period)).all(|(a, b)| a == b))
        .unwrap_or(word.len())
}
