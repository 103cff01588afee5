//! A set of avoided words, as the automaton of Aho and Corasick, *Efficient string
//! matching: an aid to bibliographic search*.
//!
//! A state is the longest end of the text so far that starts an avoided word. For
//! {00, 011} the states are the empty text, 0 and 01; from 01, a 0 leads to 0 and
//! a 1 nowhere. A cyclic word avoids the set just when it spells a closed walk.
//!
//! The trie and its fallback links take room for the words alone, whatever the
//! alphabet. Where the caller has more room, a table makes a step one look-up.

use crate::error::{Error, ensure};
use crate::spec::Spec;
use crate::support::slots::{Clamped, Slots};

/// 0 is the empty text, and the others are the nodes of the trie.
pub(crate) type State = u16;

/// Where an avoided word leads.
const NOWHERE: State = State::MAX;
/// A node's fields, and its place in the queue that builds the links.
const CELLS_A_NODE: usize = 5;

const SYMBOL: usize = 0;
/// The first child and the next sibling, or 0.
const CHILD: usize = 1;
const SIBLING: usize = 2;
/// The longest proper suffix that is a state, or `NOWHERE` if the node ends in an avoided word.
const FALLBACK: usize = 3;

type Node = [u16; 4];

/// How large a matcher is, which with its cells is enough to view it again.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Extent {
    nodes: u16,
    /// The length of the longest avoided word.
    longest: u16,
    /// The width of the table, or 0 for none.
    columns: u16,
}

impl Extent {
    pub fn cells(self) -> usize {
        let nodes = usize::from(self.nodes);
        4 * nodes + nodes.saturating_add(1).saturating_mul(self.columns.into())
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Matcher<'a> {
    /// State s is at index s - 1. The first child of state 0 is state 1.
    nodes: &'a [Node],
    table: &'a [State],
    extent: Extent,
}

/// What each avoided word comes to in a cyclic word of length n. A longer one occurs
/// just when it has period n and its first n symbols occur.
fn effective<'a>(spec: &Spec<'a>) -> impl Iterator<Item = &'a [u8]> + use<'a> {
    let n = spec.n;
    let can_occur = move |word: &&[u8]| word.iter().zip(word.beyond(n)).all(|(a, b)| a == b);
    spec.avoided.iter().filter(can_occur).map(move |word| word.at_most(n))
}

/// The most nodes that a valid spec's trie has.
fn most_nodes(spec: &Spec) -> usize {
    let copies = 1 + usize::from(spec.object.is_bracelet());
    effective(spec).fold(0_usize, |sum, word| sum.saturating_add(word.len())).saturating_mul(copies)
}

/// A copy of the words, for a generator that outlives its spec.
#[derive(Clone, Copy)]
pub(crate) struct Stored<'a>(pub &'a [u16]);

impl<'a> Stored<'a> {
    /// The cell between two words.
    const BETWEEN: u16 = u16::MAX;
    /// Enough for the copy and for a matcher with reversals.
    pub const CELLS_A_SYMBOL: u32 = 2 + 2 * CELLS_A_NODE as u32;

    /// Writes the words of a valid spec as far as they fit, and gives the cells they take.
    pub fn write(spec: &Spec, cells: &mut [u16]) -> usize {
        let mut len = 0;
        for word in effective(spec) {
            let between = (len > 0).then_some(Self::BETWEEN);
            for value in between.into_iter().chain(word.iter().map(|&symbol| symbol.into())) {
                cells.get_mut(len).into_iter().for_each(|slot| *slot = value);
                len += 1;
            }
        }
        len
    }

    pub fn words(self) -> impl Iterator<Item = &'a [u16]> {
        self.0.split(|&cell| cell == Self::BETWEEN).filter(|word| !word.is_empty())
    }

    /// Names the set, whatever its order and repeats. It is part of saved states:
    /// never change it.
    pub fn fingerprint(self) -> u64 {
        let hash = |word: &[u16]| {
            word.iter().fold(0_u64, |hash, &symbol| {
                let mixed = (hash ^ (u64::from(symbol) + 1)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
                mixed ^ mixed >> 29
            })
        };
        let is_new =
            |&(index, word): &(usize, &[u16])| self.words().take(index).all(|old| old != word);
        self.words()
            .enumerate()
            .filter(is_new)
            .fold(0, |sum, (_, word)| sum.wrapping_add(hash(word)))
    }
}

impl<'a> Matcher<'a> {
    /// The cells that a valid spec's matcher needs, and those with which it has a table.
    pub fn cells_for(spec: &Spec) -> (usize, usize) {
        let nodes = most_nodes(spec);
        let least = nodes.saturating_mul(CELLS_A_NODE);
        (least, least.saturating_add(nodes.saturating_add(1).saturating_mul(spec.k)))
    }

    pub fn most_states(spec: &Spec) -> usize {
        most_nodes(spec).saturating_add(1)
    }

    /// The matcher of a valid spec. For bracelets it avoids each word's reversal too.
    pub fn build(spec: &Spec, cells: &'a mut [u16]) -> Result<Self, Error> {
        ensure(cells.len() >= Self::cells_for(spec).0, Error::Storage)?;
        Ok(Self::of_words(effective(spec), spec.object.is_bracelet(), spec.k, cells))
    }

    /// The same from the words themselves, in cells that are known to be enough.
    pub fn of_words<'w, T: Copy + Into<u16> + 'w>(
        words: impl Iterator<Item = &'w [T]>,
        with_reversals: bool,
        k: usize,
        cells: &'a mut [u16],
    ) -> Self {
        let mut trie = Trie { nodes: cells.as_chunks_mut().0, len: 0 };
        let mut longest = 0;
        for word in words {
            longest = longest.max(word.len() as u16);
            trie.insert(word.iter().copied());
            if with_reversals {
                trie.insert(word.iter().rev().copied());
            }
        }
        let mut extent = Extent { nodes: trie.len, longest, columns: 0 };
        let (nodes, rest) = cells.halves(extent.cells());
        link(nodes.as_chunks_mut().0, rest);

        let sparse = Matcher::view(extent, nodes);
        if rest.len() >= sparse.states().saturating_mul(k) {
            let pairs = (0..=extent.nodes).flat_map(|state| (0..k).map(move |s| (state, s)));
            for (slot, (state, symbol)) in rest.iter_mut().zip(pairs) {
                *slot = sparse.step(state, symbol as u8).unwrap_or(NOWHERE);
            }
            extent.columns = k as u16;
        }
        Self::view(extent, cells)
    }

    /// The matcher that was built in `cells`.
    #[inline]
    pub fn view(extent: Extent, cells: &'a [u16]) -> Self {
        let (cells, len) = (cells.upto(extent.cells()), 4 * usize::from(extent.nodes));
        Self { nodes: cells.upto(len).as_chunks().0, table: cells.after(len), extent }
    }

    pub fn extent(&self) -> Extent {
        self.extent
    }

    /// States are numbered below this. No step leads to some of them.
    pub fn states(&self) -> usize {
        self.nodes.len() + 1
    }

    /// The length of the longest avoided word.
    pub fn longest(&self) -> usize {
        self.extent.longest.into()
    }

    /// The state after one more symbol, or `None` if it completes an avoided word.
    #[inline]
    pub fn step(&self, state: State, symbol: u8) -> Option<State> {
        let row = usize::from(state) * usize::from(self.extent.columns);
        let next = match self.table.get(row + usize::from(symbol)) {
            Some(&next) => next,
            None => follow(self.nodes, state, symbol.into()),
        };
        (next != NOWHERE).then_some(next)
    }
}

fn field(nodes: &[Node], state: State, field: usize) -> u16 {
    let node = nodes.at(usize::from(state) - 1);
    node.at(field)
}

fn children(nodes: &[Node], state: State) -> impl Iterator<Item = State> {
    let first = if state == 0 { (!nodes.is_empty()).into() } else { field(nodes, state, CHILD) };
    let present = |state: State| (state != 0).then_some(state);
    core::iter::successors(present(first), move |&child| present(field(nodes, child, SIBLING)))
}

/// A step by the links.
fn follow(nodes: &[Node], mut state: State, symbol: u16) -> State {
    while state != NOWHERE {
        match children(nodes, state).find(|&child| field(nodes, child, SYMBOL) == symbol) {
            Some(child) if field(nodes, child, FALLBACK) == NOWHERE => break,
            Some(child) => return child,
            None if state == 0 => return 0,
            None => state = field(nodes, state, FALLBACK),
        }
    }
    NOWHERE
}

fn set(nodes: &mut [Node], state: State, field: usize, value: u16) {
    if let Some(node) = nodes.get_mut(usize::from(state) - 1) {
        node.put(field, value);
    }
}

/// Sets the fallbacks, shortest states first, since each comes from its parent's.
fn link(nodes: &mut [Node], queue: &mut [State]) {
    let mut queued = 0;
    for child in children(nodes, 0) {
        queue.put(queued, child);
        queued += 1;
    }
    let mut done = 0;
    while done < queued {
        let parent = queue.at(done);
        let mut child = field(nodes, parent, CHILD);
        while child != 0 {
            if field(nodes, child, FALLBACK) != NOWHERE {
                let (from, symbol) = (field(nodes, parent, FALLBACK), field(nodes, child, SYMBOL));
                set(nodes, child, FALLBACK, follow(nodes, from, symbol));
            }
            queue.put(queued, child);
            (child, queued) = (field(nodes, child, SIBLING), queued + 1);
        }
        done += 1;
    }
}

struct Trie<'a> {
    nodes: &'a mut [Node],
    len: u16,
}

impl Trie<'_> {
    fn insert(&mut self, word: impl Iterator<Item: Into<u16>>) {
        let end = word.fold(0, |state, symbol| self.child(state, symbol.into()));
        set(self.nodes, end, FALLBACK, NOWHERE);
    }

    /// Finds a child, or makes it.
    fn child(&mut self, parent: State, symbol: u16) -> State {
        let (nodes, mut last) = (self.nodes.upto(self.len.into()), 0);
        for child in children(nodes, parent) {
            if field(nodes, child, SYMBOL) == symbol {
                return child;
            }
            last = child;
        }
        self.nodes.put(self.len.into(), [symbol, 0, 0, 0]);
        self.len += 1;
        match (parent, last) {
            (0, 0) => {}
            (_, 0) => set(self.nodes, parent, CHILD, self.len),
            _ => set(self.nodes, last, SIBLING, self.len),
        }
        self.len
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::Object;

    #[test]
    fn a_text_is_stopped_at_its_first_avoided_word_with_or_without_a_table() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let letters: [[u8; 4]; 3] = [[0; 4]; 3].map(|word| word.map(|_| random.u8(..3)));
            let words = letters.each_ref().map(|word| &word[..random.usize(1..=4)]);
            let text = [0; 12].map(|_| random.u8(..3));
            let spec = Spec::new(Object::Necklaces, 12, 3).avoid_all(&words);
            let first = (0..12).find(|&end| words.iter().any(|word| text[..=end].ends_with(word)));
            let (least, most) = Matcher::cells_for(&spec);
            for len in [least, most] {
                let mut cells = [0xa5a5; 128];
                let (matcher, mut state) = (Matcher::build(&spec, &mut cells[..len]).unwrap(), 0);
                let mut is_stopped = |&s: &u8| matcher.step(state, s).map(|q| state = q).is_none();
                assert_eq!(text.iter().position(&mut is_stopped), first, "{words:?} in {text:?}");
            }
        }
    }
}
