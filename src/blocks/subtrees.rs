//! The cool-lex tree on packed words.
//!
//! Each node keeps its least suffix that starts after the sorted prefix. A child
//! adds one suffix that matters, and is a Lyndon word exactly when it is below
//! them all, so the necklace test is one comparison.

use super::arrangements::{self, Arrangements, Entry, longest_prefix};
use super::{AVAILABLE, buckets};
use crate::machine::Machine;
use crate::spec::{Object, common_divisor};
use crate::support::arith::{divisors, quotient};
use crate::support::packed::unpack;
use crate::support::slots::Slots;
use crate::word::{is_necklace, lyndon_prefix_len};

/// A node whose subtree is still to come. Words are left-aligned.
#[derive(Clone, Copy)]
struct Node {
    word: u64,
    least_suffix: u64,
    /// Bits in the sorted prefix; 0 once the children have been stacked.
    sorted: u32,
    period: u32,
}

/// More nodes than a word of 64 bits can have waiting: 1,543 for 21 symbols of 8 kinds.
const DEPTH: usize = if AVAILABLE { 2048 } else { 1 };

/// The nodes that are waiting, in three columns where the tails would be. Whole
/// nodes side by side would be read wider than they were written, which stalls.
struct Stack<'a>(&'a mut [[[u32; 2]; DEPTH]; 3]);

/// The stack, the nodes on it, and the cache.
pub(super) struct Scratch<'a> {
    stack: Stack<'a>,
    depth: &'a mut u32,
    cache: Arrangements<'a>,
}

const _: () = assert!(!AVAILABLE || 6 * DEPTH + 1 + arrangements::CELLS <= buckets::CELLS);

impl<'a> Scratch<'a> {
    #[inline]
    pub fn over(cells: &'a mut [u32]) -> Option<Self> {
        let (stack, rest) = cells.split_at_mut_checked(6 * DEPTH)?;
        let stack = Stack(stack.as_chunks_mut().0.as_chunks_mut().0.first_chunk_mut()?);
        let (depth, rest) = rest.split_first_mut()?;
        Some(Self { stack, depth, cache: Arrangements::over(rest)? })
    }

    pub fn clear(&mut self) {
        self.cache.clear();
    }
}

impl Stack<'_> {
    #[inline(always)]
    fn get(&self, depth: usize) -> Node {
        let [word, least_suffix, [sorted, period]] =
            self.0.each_ref().map(|column| column[depth % DEPTH]);
        let join = |[low, high]: [u32; 2]| u64::from(low) | u64::from(high) << 32;
        Node { word: join(word), least_suffix: join(least_suffix), sorted, period }
    }

    #[inline(always)]
    fn set(&mut self, depth: usize, node: Node) {
        let split = |value: u64| [value as u32, (value >> 32) as u32];
        self.0[0][depth % DEPTH] = split(node.word);
        self.0[1][depth % DEPTH] = split(node.least_suffix);
        self.0[2][depth % DEPTH] = [node.sorted, node.period];
    }

    #[inline(always)]
    fn flip(&mut self, from: usize, end: usize) {
        self.0.iter_mut().for_each(|column| column.upto_mut(end).after_mut(from).flip());
    }
}

#[derive(Clone, Copy)]
pub(super) struct Tree {
    n: u32,
    bits: u32,
    /// The greatest common divisor of the content.
    repeats: u32,
    /// Whether the nodes are necklaces, rather than all permutations.
    is_tested: bool,
    /// Whether a node comes after its children, as in cool-lex order, or all is backwards.
    is_forward: bool,
    /// Sorted prefixes of at most this many bits have their subtrees cached.
    cached: u32,
}

impl Tree {
    #[inline]
    pub fn of(machine: &Machine, is_forward: bool) -> Self {
        let shape = machine.shape();
        let is_tested = shape.object != Object::Permutations;
        Self {
            n: shape.n.into(),
            bits: shape.bits(),
            repeats: common_divisor(machine.content().counts) as u32,
            is_tested,
            is_forward,
            cached: longest_prefix(shape.len(), shape.amount, shape.bits(), is_tested),
        }
    }

    fn root(self, sorted_word: u64) -> Node {
        let width = self.n * self.bits;
        Node {
            word: sorted_word << (64 - width),
            least_suffix: u64::MAX,
            sorted: width,
            period: self.n,
        }
    }

    /// Stacks the whole tree.
    pub fn start(self, mut scratch: Scratch, sorted_word: u64) {
        scratch.stack.set(0, self.root(sorted_word));
        *scratch.depth = 1;
    }

    /// Stacks what follows `word` in cool-lex order, as far as the last of its ancestors
    /// whose sorted prefix has at most `reach` symbols.
    pub fn resume(self, scratch: Scratch, sorted_word: u64, word: u64, reach: usize) {
        let Scratch { mut stack, depth: stacked, .. } = scratch;
        let (word, reach) = (word << (64 - self.n * self.bits), reach as u32 * self.bits);
        let (mut next, mut depth) = (Some(self.root(sorted_word)), 0);
        while let Some(node) = next.take().filter(|node| node.word != word) {
            let (is_within, mut end) = (node.sorted <= reach, depth + 1);
            stack.set(depth, Node { sorted: 0, ..node });
            self.children(self.bits, node, |child| {
                if next.is_some() {
                    stack.set(end, child);
                    end += 1;
                } else if (child.word ^ word) << child.sorted == 0 {
                    next = Some(child);
                }
            });
            if is_within {
                stack.flip(depth + 1, end);
                depth = end;
            }
        }
        *stacked = depth as u32;
    }

    /// The least period that a necklace could have, and that `word` has from bit `start` on.
    #[inline(never)]
    fn repetition(self, word: u64, start: u32) -> Option<u32> {
        let (n, rest) = (self.n as usize, word << start);
        let width = self.n * self.bits - start;
        let periods = divisors(self.repeats as usize)
            .filter(|&times| times > 1)
            .map(|times| quotient(n, times) as u32);
        periods
            .filter(|period| {
                (rest ^ (rest << (period * self.bits))) >> (64 - width + period * self.bits) == 0
            })
            .min()
    }

    /// The period of a word that is not a Lyndon word, or 0 if it is no necklace.
    #[inline(never)]
    fn period(self, word: u64) -> u32 {
        let symbols = || unpack(word >> (64 - self.n * self.bits), self.n as usize, self.bits);
        self.repetition(word, 0).filter(|_| is_necklace(&symbols())).unwrap_or(0)
    }

    /// Lists the arrangements of a node's sorted prefix that could start a node: its
    /// subtree, were the rest of the word all greatest symbols.
    #[inline(never)]
    fn list_arrangements(
        self,
        node: Node,
        stack: &mut Stack,
        base: usize,
        out: &mut [Entry],
    ) -> usize {
        let (bits, len) = (self.bits, quotient(node.sorted as usize, self.bits as usize));
        stack.set(
            base,
            Node { word: node.word | u64::MAX >> node.sorted, least_suffix: u64::MAX, ..node },
        );
        let (mut depth, mut count) = (base + 1, 0);
        while depth > base {
            depth -= 1;
            let next = stack.get(depth);
            Self { repeats: 1, ..self }.children(bits, next, |child| {
                stack.set(depth, child);
                depth += 1;
            });
            let prefix = next.word >> (64 - node.sorted);
            let period = lyndon_prefix_len(&unpack(prefix, len, bits)) as u32;
            out.put(count, [(prefix << (32 - node.sorted)) as u32, period * bits]);
            count += 1;
        }
        if self.is_forward {
            out.upto_mut(count).flip();
        }
        count
    }

    /// Gives the children of `node` in cool-lex order.
    #[inline(always)]
    fn children(self, bits: u32, node: Node, mut give: impl FnMut(Node)) {
        let word = node.word;
        let symbol_at = |offset: u32| word << offset >> (64 - bits);
        // A bit in each symbol that differs from the one after it.
        let mut steps = (word ^ (word << bits)) & !(u64::MAX >> (node.sorted - bits));
        while steps != 0 {
            let home = (63 - steps.trailing_zeros()).checked_div(bits).unwrap_or(0) * bits;
            steps &= !(u64::MAX >> home);
            let (moved, mut child, mut offset) = (symbol_at(home), word, home + bits);
            while offset < node.sorted {
                let swap = (moved ^ symbol_at(offset)) << (64 - bits - offset);
                child ^= swap | swap << bits;
                let least_suffix = node.least_suffix.min(child << offset);
                let mut period = self.n;
                if !self.is_tested {
                    if self.repeats > 1 {
                        period = self.repetition(child, 0).unwrap_or(period);
                    }
                } else if child >= least_suffix {
                    period = if self.repeats > 1 { self.period(child) } else { 0 };
                    if period == 0 {
                        return;
                    }
                }
                give(Node { word: child, least_suffix, sorted: offset, period });
                offset += bits;
            }
        }
    }

    /// Writes words until `out` is full or one is periodic. Gives how many, and
    /// the last one's period.
    #[inline(always)]
    pub fn walk(self, scratch: Scratch, out: &mut [u64]) -> (usize, usize) {
        // Constant widths make constant shifts.
        match self.bits {
            1 => self.walk_with(1, scratch, out),
            2 => self.walk_with(2, scratch, out),
            bits => self.walk_with(bits, scratch, out),
        }
    }

    #[inline(always)]
    fn walk_with(self, bits: u32, scratch: Scratch, out: &mut [u64]) -> (usize, usize) {
        let Scratch { mut stack, depth: stacked, mut cache } = scratch;
        let (mut depth, mut count, mut period) = (*stacked as usize, 0, self.n);
        while depth > 0 && count < out.len() && period == self.n {
            depth -= 1;
            let node = stack.get(depth);
            if (1..=self.cached).contains(&node.sorted)
                && (self.repeats == 1 || self.repetition(node.word, node.sorted).is_none())
            {
                let list = cache.of(node.word, node.sorted, |out| {
                    self.list_arrangements(node, &mut stack, depth, out)
                });
                if list.len() <= out.len() - count {
                    let rest = node.word & u64::MAX >> node.sorted;
                    if !self.is_tested {
                        for (slot, &[prefix, _]) in out.after_mut(count).iter_mut().zip(list) {
                            *slot = (u64::from(prefix) << 32 | rest) >> (64 - self.n * bits);
                        }
                        count += list.len();
                        continue;
                    }
                    let judge = |&[prefix, lyndon_bits]: &Entry| {
                        let word = u64::from(prefix) << 32 | rest;
                        (
                            word >> (64 - self.n * bits),
                            word < node.least_suffix.min(word << lyndon_bits),
                        )
                    };
                    let mut keep = |(word, is_kept): (u64, bool)| {
                        out.put(count, word);
                        count += usize::from(is_kept);
                    };
                    // Some CPUs let no load pass a store whose address waits for a verdict.
                    let (fours, odd) = list.as_chunks();
                    for [a, b, c, d] in fours {
                        [judge(a), judge(b), judge(c), judge(d)].into_iter().for_each(&mut keep);
                    }
                    odd.iter().map(judge).for_each(keep);
                    continue;
                }
                if count > 0 {
                    // The next call will have more room.
                    depth += 1;
                    stack.set(depth - 1, node);
                    break;
                }
            }
            if !self.is_forward {
                self.children(bits, node, |child| {
                    stack.set(depth, child);
                    depth += 1;
                });
            } else if node.sorted > 0 {
                let mut end = depth + 1;
                self.children(bits, node, |child| {
                    stack.set(end, child);
                    end += 1;
                });
                if end > depth + 1 {
                    stack.set(depth, Node { sorted: 0, ..node });
                    stack.flip(depth + 1, end);
                    depth = end;
                    continue;
                }
            }
            out.put(count, node.word >> (64 - self.n * bits));
            (count, period) = (count + 1, node.period);
        }
        *stacked = depth as u32;
        (count, period as usize)
    }
}
