//! The walk over prenecklaces, a symbol a step: Gen from Ruskey and Sawada, *An
//! efficient algorithm for generating necklaces with fixed density*.
//!
//! The word is the stack. `depth` is t - 1 and `period` is p, the length of the
//! longest Lyndon prefix; `span` is the length of the leading run. A prefix
//! extends by any symbol from `word[depth - period]` up. A [`Rule`] narrows
//! that choice, which gives every lexicographic family but GenFix's.

use super::Step;
use super::state::{Head, Phase};
use crate::spec::{Object, Order};
use crate::support::arith::divides;
use crate::support::slots::Slots;

/// A prefix, as a rule sees it.
pub(super) struct Node<'a> {
    pub prefix: &'a [u8],
    /// Its non-zero positions.
    pub positions: &'a [u16],
    pub period: usize,
    /// Length of its leading run.
    pub lead: usize,
}

/// The symbols that keep a prefix a prenecklace, and the end to choose from.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub low: u8,
    pub high: u8,
    pub descending: bool,
}

impl Choice {
    #[inline(always)]
    pub fn first(self) -> Option<u8> {
        (self.low <= self.high).then_some(if self.descending { self.high } else { self.low })
    }

    #[inline(always)]
    pub fn contains(self, symbol: u8) -> bool {
        self.low <= symbol && symbol <= self.high
    }
}

/// What sets one family apart.
pub(super) trait Rule {
    /// Prepares for the empty prefix.
    fn start(&mut self) {}

    /// The first symbol in `choice` that may follow `prefix`, of which
    /// `nonzero` symbols are not zero.
    #[inline(always)]
    fn pick(&self, _prefix: &[u8], _nonzero: usize, choice: Choice) -> Option<u8> {
        choice.first()
    }

    /// Notes the node's last symbol. False if no word starts with the node.
    #[inline(always)]
    fn push(&mut self, _node: &Node) -> bool {
        true
    }

    /// Undoes `push`, whatever it answered.
    #[inline(always)]
    fn pop(&mut self, _position: usize, _symbol: u8) {}

    /// The last word on a whole necklace.
    #[inline(always)]
    fn accepts(&self, _word: &[u8]) -> bool {
        true
    }
}

impl Rule for () {}

/// A rule that supplies symbols, and one that only rejects.
impl<Supply: Rule, Filter: Rule> Rule for (Supply, Filter) {
    fn start(&mut self) {
        self.0.start();
        self.1.start();
    }

    #[inline(always)]
    fn pick(&self, prefix: &[u8], nonzero: usize, choice: Choice) -> Option<u8> {
        self.0.pick(prefix, nonzero, choice)
    }

    #[inline(always)]
    fn push(&mut self, node: &Node) -> bool {
        self.0.push(node) && self.1.push(node)
    }

    #[inline(always)]
    fn pop(&mut self, position: usize, symbol: u8) {
        self.0.pop(position, symbol);
    }

    #[inline(always)]
    fn accepts(&self, word: &[u8]) -> bool {
        self.1.accepts(word)
    }
}

pub(super) struct Walk<'a> {
    pub head: &'a mut Head,
    pub word: &'a mut [u8],
    pub positions: &'a mut [u16],
    pub periods: &'a mut [u16],
}

impl Walk<'_> {
    #[inline(always)]
    pub fn run(mut self, mut rule: impl Rule, mut fuel: u32) -> Step<()> {
        while fuel > 0 {
            fuel -= 1;
            let depth = usize::from(self.head.depth);
            let symbol = match self.head.phase {
                Phase::Extend if depth < self.head.len() => self.first_child(&rule),
                Phase::Extend => match self.period_if_listed(&rule) {
                    Some(period) => return self.head.show(period),
                    None => None,
                },
                Phase::Retreat | Phase::Cut if depth > 0 => self.next_sibling(&mut rule),
                Phase::Shown => {
                    self.head.changed = self.head.depth;
                    if depth < self.head.len() {
                        self.first_child(&rule)
                    } else {
                        self.next_sibling(&mut rule)
                    }
                }
                Phase::Ready => return self.head.show(self.head.period.into()),
                Phase::Start => {
                    rule.start();
                    self.first_child(&rule)
                }
                _ => {
                    self.head.phase = Phase::Done;
                    return Step::Done;
                }
            };
            let alive = symbol.is_some_and(|symbol| self.push(symbol, &mut rule));
            self.head.phase = if alive { Phase::Extend } else { Phase::Retreat };
            if self.head.up_to && alive && self.head.period == self.head.depth {
                return self.head.show(self.head.period.into());
            }
        }
        Step::Pending
    }

    #[inline(always)]
    fn is_descending(&self) -> bool {
        self.head.order == Order::Revlex
    }

    /// The symbol that continues the period.
    #[inline(always)]
    fn least_extension(&self) -> u8 {
        let depth = usize::from(self.head.depth);
        if depth == 0 || self.head.object == Object::Permutations {
            return 0;
        }
        self.word.at(depth - usize::from(self.head.period))
    }

    #[inline(always)]
    fn pick(&self, low: u8, high: u8, rule: &impl Rule) -> Option<u8> {
        let choice = Choice { low, high, descending: self.is_descending() };
        rule.pick(self.word.upto(self.head.depth.into()), self.head.count.into(), choice)
    }

    /// Chooses a symbol and sets `period` for the prefix that it makes.
    #[inline(always)]
    fn pick_from_period(&mut self, high: u8, rule: &impl Rule) -> Option<u8> {
        let low = self.least_extension();
        let symbol = self.pick(low, high, rule)?;
        if symbol > low || self.head.depth == 0 {
            self.head.period = self.head.depth + 1;
        }
        Some(symbol)
    }

    #[inline(always)]
    fn first_child(&mut self, rule: &impl Rule) -> Option<u8> {
        self.pick_from_period(self.head.top, rule)
    }

    /// Drops the last symbol, and chooses the next one for its place.
    #[inline(always)]
    fn next_sibling(&mut self, rule: &mut impl Rule) -> Option<u8> {
        self.head.depth -= 1;
        let position = usize::from(self.head.depth);
        let old = self.word.at(position);
        self.head.count -= u16::from(old != 0);
        rule.pop(position, old);
        if self.head.depth >= self.head.limit {
            return None;
        }
        let symbol = if self.is_descending() {
            self.head.period = self.periods.at(position.saturating_sub(1));
            self.pick_from_period(old.checked_sub(1)?, rule)?
        } else {
            self.head.period = self.head.depth + 1;
            self.pick(old.checked_add(1)?, self.head.top, rule)?
        };
        self.head.touch(position);
        Some(symbol)
    }

    #[inline(always)]
    fn push(&mut self, symbol: u8, rule: &mut impl Rule) -> bool {
        let head = &mut *self.head;
        let position = usize::from(head.depth);
        self.word.put(position, symbol);
        self.positions.put(head.count.into(), head.depth);
        head.count += u16::from(symbol != 0);
        if head.depth <= head.span {
            head.span = head.depth + u16::from(symbol == self.word.at(0));
        }
        if head.order == Order::Revlex {
            self.periods.put(position, head.period);
        }
        head.depth += 1;
        rule.push(&Node {
            prefix: self.word.upto(position + 1),
            positions: self.positions.upto(head.count.into()),
            period: head.period.into(),
            lead: head.span.into(),
        })
    }

    #[inline(always)]
    fn period_if_listed(&self, rule: &impl Rule) -> Option<usize> {
        let (n, period) = (self.head.len(), usize::from(self.head.period));
        let listed = match self.head.object {
            Object::Permutations => {
                return Some(super::rules::permutation_period(self.word, self.head.probe));
            }
            Object::Prenecklaces => true,
            _ if period == n => true,
            object => !object.is_aperiodic() && period <= n / 2 && divides(period, n),
        };
        (listed && rule.accepts(self.word)).then_some(period)
    }
}
