//! Cool-lex order: the optimised COOL from Sawada and Williams, *A universal
//! cycle for strings with fixed-content*.
//!
//! A node is a word whose first `sorted` symbols (their t) are non-decreasing.
//! Its children move one of those symbols to the right, and it is visited after
//! them. The descents of the word record the path from the root, so the word is
//! its own stack. Once a child is not a necklace no later one is, so a word costs
//! a constant number of O(n) necklace tests, amortized.

use super::Step;
use super::rules::permutation_period;
use super::state::{Content, Machine, Phase};
use crate::spec::{Object, common_divisor};
use crate::support::slots::{Clamped, Slots};
use crate::word::{is_necklace, sorted_len, write_sorted};

/// A position in the cool-lex tree.
pub(crate) struct Tree<'a> {
    pub word: &'a mut [u8],
    pub sorted: usize,
    /// Whether only necklaces are nodes.
    pub necklaces: bool,
}

impl Tree<'_> {
    fn is_node(&self) -> bool {
        !self.necklaces || is_necklace(self.word)
    }

    pub fn is_root(&self) -> bool {
        self.sorted == self.word.len()
    }

    /// Enters the first child that moves a symbol less than the one at `index`.
    fn child_below(&mut self, index: usize) -> bool {
        let symbol = self.word.at(index);
        let Some(moved) = self.word.upto(index).iter().rposition(|&other| other != symbol) else {
            return false;
        };
        self.word.exchange(moved, moved + 1);
        let entered = self.is_node();
        if entered {
            self.sorted = moved + 1;
        } else {
            self.word.exchange(moved, moved + 1);
        }
        entered
    }

    pub fn first_child(&mut self) -> bool {
        self.child_below(self.sorted - 1)
    }

    /// The `sorted` of the parent.
    fn parent_sorted(&self) -> usize {
        let mut greatest = self.word.at(self.sorted - 1);
        let rising = |&&symbol: &&u8| core::mem::replace(&mut greatest, symbol) <= symbol;
        self.sorted + 1 + self.word.beyond(self.sorted + 1).iter().take_while(rising).count()
    }

    /// Returns to the parent, and gives the place that the moved symbol went back to.
    fn climb(&mut self) -> usize {
        let mut index = self.sorted;
        self.sorted = self.parent_sorted();
        while index > 0 && self.word.at(index - 1) > self.word.at(index) {
            self.word.exchange(index - 1, index);
            index -= 1;
        }
        index
    }

    /// Moves to the next sibling, or else to the parent and answers false.
    pub fn next_sibling(&mut self) -> bool {
        let moved = self.sorted;
        if self.word.get(moved + 1).is_none_or(|&next| next < self.word.at(moved - 1)) {
            let home = self.climb();
            return self.child_below(home);
        }
        self.word.exchange(moved, moved + 1);
        self.sorted += 1;
        let entered = self.is_node();
        if !entered {
            self.climb();
        }
        entered
    }

    /// Enters the child that has the last `symbol` of the sorted prefix at `target`.
    fn enter(&mut self, symbol: u8, target: usize) {
        let home = self.word.upto(self.sorted).iter().rposition(|&other| other == symbol);
        self.word.upto_mut(target + 1).after_mut(home.unwrap_or(0)).roll_left(1);
        self.sorted = target;
    }

    /// Moves the symbol that this node moved on to `target`, if that gives a node.
    fn try_moving_to(&mut self, target: usize) -> bool {
        let moved = self.sorted;
        self.word.upto_mut(target + 1).after_mut(moved).roll_left(1);
        let is_node = self.is_node();
        if is_node {
            self.sorted = target;
        } else {
            self.word.upto_mut(target + 1).after_mut(moved).roll_left(target - moved);
        }
        is_node
    }

    /// Finds the last child by galloping over the others, so its tests are paid
    /// for by children, and are few even when those are many.
    pub fn last_child(&mut self) -> bool {
        let end = self.sorted;
        if !self.first_child() {
            return false;
        }
        loop {
            let mut stride = 1;
            while stride > 0 {
                let has_moved =
                    self.sorted + stride < end && self.try_moving_to(self.sorted + stride);
                stride = if has_moved { stride * 2 } else { stride / 2 };
            }
            let (symbol, target) = (self.word.at(self.sorted), self.sorted);
            if target + 1 < end {
                return true;
            }
            if !self.next_sibling() {
                self.enter(symbol, target);
                return true;
            }
        }
    }

    /// Moves to the previous sibling, or else to the parent and answers false.
    pub fn previous_sibling(&mut self) -> bool {
        let moved = self.sorted;
        if moved >= 2 && self.word.at(moved - 2) > self.word.at(moved) {
            self.word.exchange(moved - 1, moved);
            self.sorted -= 1;
            return true;
        }
        self.climb();
        let (greater, last) = (self.word.at(moved), self.sorted - 1);
        let entered = greater < self.word.at(last);
        if entered {
            self.enter(greater, last);
        }
        entered
    }
}

/// Here `span` is `sorted`, `probe` the greatest common divisor of the content,
/// and `count` is 1 once `spare` holds the word shown last. A cut abandons the
/// subtrees that leave everything from position `limit` on as it is.
#[inline(never)]
pub(crate) fn run(machine: &mut Machine, mut fuel: u32) -> Step<()> {
    if machine.head.phase == Phase::Start && fuel > 0 {
        start(machine);
    }
    let head = &mut *machine.head;
    let necklaces = head.object == Object::Necklaces;
    let mut tree = Tree { word: machine.word, sorted: head.span.into(), necklaces };
    while fuel > 0 {
        fuel -= 1;
        match head.phase {
            Phase::Extend => {
                if !tree.first_child() {
                    head.phase = Phase::Ready;
                }
            }
            Phase::Shown | Phase::Retreat | Phase::Cut if !tree.is_root() => {
                if head.phase == Phase::Shown {
                    machine.spare.copy_in(tree.word);
                    head.count = 1;
                }
                if head.phase == Phase::Cut && tree.parent_sorted() <= head.limit.into() {
                    tree.climb();
                } else {
                    head.limit = head.n;
                    head.phase = if tree.next_sibling() { Phase::Extend } else { Phase::Ready };
                }
            }
            Phase::Ready => {}
            _ => {
                head.phase = Phase::Done;
                return Step::Done;
            }
        }
        head.span = tree.sorted as u16;
        if head.phase == Phase::Ready {
            let changed = tree.word.iter().zip(&*machine.spare).position(|(new, old)| new != old);
            head.changed = changed.unwrap_or(0) as u16 * head.count;
            return head.show(permutation_period(tree.word, head.probe));
        }
    }
    Step::Pending
}

/// Moves to the root.
pub(crate) fn start(machine: &mut Machine) {
    let (n, distinct) = (machine.head.len(), machine.head.size.into());
    let (symbols, counts) = (machine.cells.upto(distinct), machine.cells.after(n));
    write_sorted(machine.word, Content { symbols, counts }.iter());
    adopt_word(machine, Phase::Extend);
}

/// Makes the machine's word, which must be a node, its position.
pub(super) fn adopt_word(machine: &mut Machine, phase: Phase) {
    machine.head.probe = common_divisor(machine.content().counts) as u16;
    let head = &mut *machine.head;
    (head.span, head.depth, head.count) = (sorted_len(machine.word) as u16, head.n, 0);
    head.phase = phase;
}
