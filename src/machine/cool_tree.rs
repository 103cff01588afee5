//! The tree of cool-lex order, and its necklace tests.
//!
//! A node is a word whose first `sorted` symbols are non-decreasing. Its children move
//! one of those symbols to the right: 0012|1 has the child 002|11. The descents of the
//! word record the path from the root, so the word is its own stack. Once a child is
//! not a necklace no later one is.

use core::cmp::Ordering;

use crate::support::slots::{Clamped, Slots};
use crate::word::is_necklace;

/// A position in the tree.
pub(super) struct Tree<'a, T> {
    pub word: &'a mut [u8],
    pub sorted: usize,
    pub test: T,
}

/// Says which words are nodes. The symbol that has moved is at `moved`.
pub(super) trait NodeTest {
    /// For a word one swap from the node whose sorted prefix has length `parent`.
    fn child(&mut self, word: &[u8], parent: usize, moved: usize) -> bool;
    /// For a word one swap from its elder sibling.
    fn sibling(&mut self, word: &[u8], moved: usize) -> bool;
}

/// Finds necklaces by reading the whole word.
pub(super) struct Scanning;

impl NodeTest for Scanning {
    fn child(&mut self, word: &[u8], _: usize, _: usize) -> bool {
        is_necklace(word)
    }

    fn sibling(&mut self, word: &[u8], _: usize) -> bool {
        is_necklace(word)
    }
}

/// Finds necklaces by keeping each node's least suffix beyond its sorted prefix. A
/// child adds just one suffix that matters, and is a Lyndon word exactly when it is
/// less than the least. The arrays have an entry for each length of a sorted prefix.
pub(super) struct Suffixes<'a> {
    /// Where the least suffix starts in the node, and in its parent; 0 if there is none
    /// that starts with the first symbol.
    pub least: &'a mut [u16],
    pub inherited: &'a mut [u16],
}

/// Compares the suffix at `late` with as much of the one at `early`.
#[inline]
fn compare(word: &[u8], late: usize, early: usize) -> Ordering {
    let mut pairs = word.after(late).iter().zip(word.after(early));
    pairs.find(|(a, b)| a != b).map_or(Ordering::Equal, |(a, b)| a.cmp(b))
}

impl Suffixes<'_> {
    /// The start of the lesser suffix, of the one at `start` and a later one.
    #[inline]
    fn lesser(word: &[u8], start: usize, later: usize) -> usize {
        let is_less =
            word.at(start) == word.at(0) && (later == 0 || compare(word, later, start).is_gt());
        if is_less { start } else { later }
    }

    /// Rebuilds the arrays for a node and all its ancestors, whose sorted prefixes end
    /// where a symbol is less than an earlier one.
    pub fn adopt(&mut self, word: &[u8]) {
        let mut greatest = 0;
        for (slot, &symbol) in self.least.iter_mut().zip(word) {
            (*slot, greatest) = ((symbol < greatest).into(), greatest.max(symbol));
        }
        let mut least = 0;
        for end in (0..word.len()).rev() {
            if self.least.at(end) != 0 {
                self.inherited.put(end, least as u16);
                least = Self::lesser(word, end, least);
                self.least.put(end, least as u16);
            }
        }
    }

    #[inline]
    fn test(&mut self, word: &[u8], moved: usize, inherited: usize) -> bool {
        if word.at(moved) < word.at(0) {
            return false;
        }
        let least = Self::lesser(word, moved, inherited);
        self.inherited.put(moved, inherited as u16);
        self.least.put(moved, least as u16);
        least == 0
            || match compare(word, least, 0) {
                Ordering::Equal => is_necklace(word),
                order => order.is_gt(),
            }
    }
}

impl NodeTest for Option<Suffixes<'_>> {
    #[inline]
    fn child(&mut self, word: &[u8], parent: usize, moved: usize) -> bool {
        self.as_mut().is_none_or(|suffixes| {
            let inherited = suffixes.least.get(parent).map_or(0, |&least| least.into());
            suffixes.test(word, moved, inherited)
        })
    }

    #[inline]
    fn sibling(&mut self, word: &[u8], moved: usize) -> bool {
        self.as_mut().is_none_or(|suffixes| {
            suffixes.test(word, moved, suffixes.inherited.at(moved - 1).into())
        })
    }
}

impl<T: NodeTest> Tree<'_, T> {
    #[inline]
    pub fn is_root(&self) -> bool {
        self.sorted == self.word.len()
    }

    /// Enters the first child that moves a symbol less than the one at `index`.
    #[inline]
    fn child_below(&mut self, index: usize) -> bool {
        let symbol = self.word.at(index);
        let Some(moved) = self.word.upto(index).iter().rposition(|&other| other != symbol) else {
            return false;
        };
        self.word.exchange(moved, moved + 1);
        let entered = self.test.child(self.word, self.sorted, moved + 1);
        if entered {
            self.sorted = moved + 1;
        } else {
            self.word.exchange(moved, moved + 1);
        }
        entered
    }

    #[inline]
    pub fn first_child(&mut self) -> bool {
        self.child_below(self.sorted - 1)
    }

    /// The `sorted` of the parent.
    #[inline]
    pub fn parent_sorted(&self) -> usize {
        let mut greatest = self.word.at(self.sorted - 1);
        let rising = |&&symbol: &&u8| core::mem::replace(&mut greatest, symbol) <= symbol;
        self.sorted + 1 + self.word.beyond(self.sorted + 1).iter().take_while(rising).count()
    }

    /// Returns to the parent, and gives the place that the moved symbol went back to.
    #[inline]
    pub fn climb(&mut self) -> usize {
        let mut index = self.sorted;
        self.sorted = self.parent_sorted();
        while index > 0 && self.word.at(index - 1) > self.word.at(index) {
            self.word.exchange(index - 1, index);
            index -= 1;
        }
        index
    }

    /// Moves to the next sibling, or else to the parent and answers false.
    #[inline]
    pub fn next_sibling(&mut self) -> bool {
        let moved = self.sorted;
        if self.word.get(moved + 1).is_none_or(|&next| next < self.word.at(moved - 1)) {
            let home = self.climb();
            return self.child_below(home);
        }
        self.word.exchange(moved, moved + 1);
        self.sorted += 1;
        let entered = self.test.sibling(self.word, self.sorted);
        if !entered {
            self.climb();
        }
        entered
    }
}

/// The moves of the reverse order.
impl Tree<'_, Scanning> {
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
        let is_node = is_necklace(self.word);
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
