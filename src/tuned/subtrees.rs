//! The cool-lex tree on packed words, for universal cycles.
//!
//! Each node keeps its least suffix that starts after the sorted prefix. A child
//! adds one suffix that matters, and is a Lyndon word exactly when it is below
//! them all, so the necklace test is one comparison.

use super::{AVAILABLE, CHUNK, Table, Tuning, blocks, kernels};
use crate::arith::{divisors, quotient};
use crate::generate::cool;
use crate::generate::state::{Machine, Phase};
use crate::packed::{pack, unpack};
use crate::slots::Slots;
use crate::text::Text;
use crate::word::is_necklace;

/// A node whose subtree is still to come. Words are left-aligned.
#[derive(Clone, Copy)]
struct Node {
    word: u64,
    least_suffix: u64,
    /// Bits in the sorted prefix; 0 once the children have been stacked.
    sorted: u32,
    period: u32,
}

/// The stack lives where the tails would.
type Cells = [u32; 6];

impl From<Cells> for Node {
    #[inline(always)]
    fn from([a, b, c, d, sorted, period]: Cells) -> Self {
        let join = |low: u32, high: u32| u64::from(low) | u64::from(high) << 32;
        Self { word: join(a, b), least_suffix: join(c, d), sorted, period }
    }
}

impl From<Node> for Cells {
    #[inline(always)]
    fn from(Node { word, least_suffix: suffix, sorted, period }: Node) -> Self {
        [word as u32, (word >> 32) as u32, suffix as u32, (suffix >> 32) as u32, sorted, period]
    }
}

#[derive(Clone, Copy)]
pub(super) struct Shape {
    n: u32,
    bits: u32,
    /// The greatest common divisor of the content.
    repeats: u32,
    is_reversed: bool,
}

impl Shape {
    /// The period of a word that is not a Lyndon word, or 0 if it is no necklace.
    #[inline(never)]
    fn period(self, word: u64) -> u32 {
        let (n, width) = (self.n as usize, self.n * self.bits);
        let periods = divisors(self.repeats as usize)
            .filter(|&times| times > 1)
            .map(|times| quotient(n, times) as u32);
        let repeats = |&period: &u32| {
            (word ^ (word << (period * self.bits))) >> (64 - width + period * self.bits) == 0
        };
        let period = periods.filter(repeats).min();
        period.filter(|_| is_necklace(&unpack(word >> (64 - width), n, self.bits))).unwrap_or(0)
    }

    /// Stacks the children of `node` in cool-lex order, and returns the new depth.
    #[inline(always)]
    fn stack_children(self, node: Node, stack: &mut [Cells], mut depth: usize) -> usize {
        let (bits, word) = (self.bits, node.word);
        let symbol_at = |offset: u32| word << offset >> (64 - bits);
        // A bit in each symbol that differs from the one after it.
        let mut steps = (word ^ (word << bits)) & !(u64::MAX >> (node.sorted - bits));
        while steps != 0 {
            let home = (((63 - steps.trailing_zeros()) * (1024 / bits.max(1) + 1)) >> 10) * bits;
            steps &= !(u64::MAX >> home);
            let (moved, mut child, mut offset) = (symbol_at(home), word, home + bits);
            while offset < node.sorted {
                let swap = (moved ^ symbol_at(offset)) << (64 - bits - offset);
                child ^= swap | swap << bits;
                let least_suffix = node.least_suffix.min(child << offset);
                let mut period = self.n;
                if child >= least_suffix {
                    period = if self.repeats > 1 { self.period(child) } else { 0 };
                    if period == 0 {
                        return depth;
                    }
                }
                stack.put(depth, Node { word: child, least_suffix, sorted: offset, period }.into());
                (depth, offset) = (depth + 1, offset + bits);
            }
        }
        depth
    }

    /// Writes necklaces until `out` is full or one is periodic. Gives how many, and
    /// the last one's period.
    #[inline(always)]
    pub fn walk(self, stack: &mut [Cells], stacked: &mut u64, out: &mut [u64]) -> (usize, usize) {
        let (mut depth, mut count, mut period) = (*stacked as usize, 0, self.n);
        while depth > 0 && count < out.len() && period == self.n {
            depth -= 1;
            let node = Node::from(stack.at(depth));
            if !self.is_reversed {
                depth = self.stack_children(node, stack, depth);
            } else if node.sorted > 0 {
                let end = self.stack_children(node, stack, depth + 1);
                if end > depth + 1 {
                    stack.put(depth, Node { sorted: 0, ..node }.into());
                    stack.upto_mut(end).after_mut(depth + 1).flip();
                    depth = end;
                    continue;
                }
            }
            out.put(count, node.word >> (64 - self.n * self.bits));
            (count, period) = (count + 1, node.period);
        }
        *stacked = depth as u64;
        (count, period as usize)
    }
}

/// A table that is walking a cycle's tree; its `last` is the depth of the stack.
pub(crate) struct Subtrees<'t> {
    table: &'t mut Table,
    shape: Shape,
    top: u8,
    isa: kernels::Isa,
}

impl<'t> Subtrees<'t> {
    /// The tuned path, if the cycle is worth it and had not begun without it.
    pub fn open(machine: &mut Machine, table: &'t mut Table, is_reversed: bool) -> Option<Self> {
        if !AVAILABLE {
            return None;
        }
        if machine.head.tuning == Tuning::Undecided {
            machine.head.tuning = Tuning::Off;
            if machine.head.phase == Phase::Start
                && machine.head.is_packable()
                && blocks::is_long(machine)
            {
                cool::start(machine);
                let head = &mut *machine.head;
                let width = u32::from(head.n) * head.bits();
                let word = pack(machine.word, head.bits()) << (64 - width);
                let root =
                    Node { word, least_suffix: u64::MAX, sorted: width, period: head.n.into() };
                table.tails.as_scratch().as_chunks_mut().0.put(0, root.into());
                table.last = 1;
                table.lines.forget();
                (head.simd, head.tuning) = (kernels::detect(head.widest), Tuning::Idle);
            }
        }
        let head = &*machine.head;
        let shape =
            Shape { n: head.n.into(), bits: head.bits(), repeats: head.probe.into(), is_reversed };
        (head.tuning == Tuning::Idle).then_some(Self {
            table,
            shape,
            top: head.top,
            isa: head.simd,
        })
    }

    /// Writes whole roots while there is room for a word, and returns their length.
    pub fn fill(&mut self, out: &mut [u8]) -> usize {
        let Ok(layout) = Text::RAW.layout(self.top) else { return 0 };
        let (n, Table { tails, last, lines, .. }) = (self.shape.n as usize, &mut *self.table);
        lines.prepare(&layout, n, self.top);
        let (mut chunk, mut filled) = ([0; CHUNK], 0);
        loop {
            let words = chunk.upto_mut(quotient(out.len() - filled, n));
            let (count, period) = kernels::walk_subtrees(
                self.isa,
                self.shape,
                tails.as_scratch().as_chunks_mut().0,
                last,
                words,
            );
            if count == 0 {
                return filled;
            }
            let (words, rest) = (words.upto_mut(count), out.after_mut(filled));
            if self.shape.is_reversed {
                // Reversing the words' order and then all their symbols reverses each word.
                words.flip();
                lines.write(self.isa, &layout, words, rest);
                kernels::flip(self.isa, rest.upto_mut(count * n));
            } else {
                lines.write(self.isa, &layout, words, rest);
            }
            filled += (count - 1) * n + period;
        }
    }
}
