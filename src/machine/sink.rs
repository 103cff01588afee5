//! Where a machine sends its nodes and words.

use super::Word;

/// A prefix that a machine has just reached, with every word below it still to come.
#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    /// It may be many symbols longer than the node before.
    pub prefix: &'a [u8],
    /// Its non-zero positions, for a spec with a density.
    pub positions: &'a [u16],
    /// If a sink saw each node that it watches, it has seen no other prefix of
    /// this length or less since it saw this one's.
    pub shared: usize,
    /// False in cool-lex order, where a node is a whole word and subtrees share an ending.
    pub is_subtree: bool,
}

impl<'a> Node<'a> {
    /// A node of a lexicographic tree.
    #[inline]
    pub fn new(prefix: &'a [u8], positions: &'a [u16]) -> Self {
        Self { prefix, positions, shared: prefix.len().wrapping_sub(1), is_subtree: true }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Verdict {
    Keep,
    /// As [`Machine::cut`](super::Machine::cut).
    Cut(usize),
    /// Ends the run as pending. The next run shows this node again.
    Pause,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reply {
    Next,
    /// Ends the run at this word.
    Stop,
    /// Goes on as if the word were not in the list.
    Skip,
}

pub(crate) trait Sink {
    /// Whether the sink must see the nodes that change `position`. Where it need not,
    /// a machine may leap to the next word. The answer changes only in `node`.
    #[inline]
    fn watches(&self, position: usize) -> bool {
        position < self.reach()
    }

    /// The first position that is not watched.
    fn reach(&self) -> usize;

    fn node(&mut self, node: &Node) -> Verdict;

    /// Whether it has been shown the machine's prefix, of this length, as `child` needs.
    #[inline(always)]
    fn is_abreast(&self, _len: usize) -> bool {
        true
    }

    /// As `node`, for a sink that has been abreast since. The node has one more symbol than
    /// its parent, or with `adds_nonzero` some zeros and then one that is not.
    #[inline(always)]
    fn child(&mut self, node: &Node, _adds_nonzero: bool) -> Verdict {
        self.node(node)
    }

    fn word(&mut self, word: &Word) -> Reply;

    /// Hears of a node that it watches but is not shown, since another sink has cut it.
    fn miss(&mut self, _node: &Node) {}

    /// Whether its last verdict was a pause.
    #[inline]
    fn is_paused(&self) -> bool {
        false
    }

    /// Whether it is as [`FirstWord`], and need be shown nothing.
    #[inline(always)]
    fn is_first_word(&self) -> bool {
        false
    }

    /// Lends itself to code that is compiled only once.
    #[inline(always)]
    fn erased<T>(&mut self, run: impl FnOnce(&mut Erased) -> T) -> T
    where
        Self: Sized,
    {
        run(&mut Erased::new(self))
    }
}

/// Takes words and watches nothing.
pub(crate) struct Words<F>(pub F);

impl<F: FnMut(&Word) -> Reply> Sink for Words<F> {
    #[inline]
    fn reach(&self) -> usize {
        0
    }

    #[inline]
    fn node(&mut self, _: &Node) -> Verdict {
        Verdict::Keep
    }

    #[inline]
    fn word(&mut self, word: &Word) -> Reply {
        self.0(word)
    }
}

/// Stops at the first word.
pub(crate) struct FirstWord;

impl Sink for FirstWord {
    #[inline]
    fn reach(&self) -> usize {
        0
    }

    #[inline]
    fn node(&mut self, _: &Node) -> Verdict {
        Verdict::Keep
    }

    #[inline]
    fn word(&mut self, _: &Word) -> Reply {
        Reply::Stop
    }

    #[inline(always)]
    fn is_first_word(&self) -> bool {
        true
    }

    #[inline(always)]
    fn erased<T>(&mut self, run: impl FnOnce(&mut Erased) -> T) -> T {
        run(&mut { Erased::FIRST_WORD })
    }
}

/// Any sink, so that a machine need be compiled only once.
pub(crate) struct Erased<'a> {
    reach: usize,
    is_paused: bool,
    /// `None` is [`FirstWord`], with no call.
    sink: Option<&'a mut dyn Sink>,
}

impl<'a> Erased<'a> {
    pub(crate) const FIRST_WORD: Self = Self { reach: 0, is_paused: false, sink: None };

    #[inline]
    pub fn new(sink: &'a mut impl Sink) -> Self {
        Self { reach: sink.reach(), is_paused: false, sink: Some(sink) }
    }
}

impl Sink for Erased<'_> {
    #[inline]
    fn reach(&self) -> usize {
        self.reach
    }

    #[inline]
    fn node(&mut self, node: &Node) -> Verdict {
        let Some(sink) = &mut self.sink else { return Verdict::Keep };
        let verdict = sink.node(node);
        (self.reach, self.is_paused) = (sink.reach(), verdict == Verdict::Pause);
        verdict
    }

    #[inline]
    fn word(&mut self, word: &Word) -> Reply {
        self.sink.as_mut().map_or(Reply::Stop, |sink| sink.word(word))
    }

    #[inline]
    fn is_paused(&self) -> bool {
        self.is_paused
    }

    #[inline(always)]
    fn is_first_word(&self) -> bool {
        self.sink.is_none()
    }

    #[inline(always)]
    fn erased<T>(&mut self, run: impl FnOnce(&mut Erased) -> T) -> T {
        run(self)
    }

    fn miss(&mut self, node: &Node) {
        self.sink.iter_mut().for_each(|sink| sink.miss(node));
    }
}
