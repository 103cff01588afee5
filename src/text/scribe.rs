//! Lines for a machine's words. Each copies the line before as far as the word's first
//! change, so it takes about as many items as the machine took steps.

use super::{Filled, Items, Layout, Patches};
use crate::machine::{Slides, Word};
use crate::support::slots::{Clamped, Slots};

/// A change further than this from the last item has the whole line written again.
const REMEMBERED: usize = if cfg!(necklace_table) { 256 } else { 4 };

pub(crate) struct Scribe<'a> {
    layout: &'a Layout<'a>,
    out: &'a mut [u8],
    filled: Filled,
    /// Where the last line starts, and the zeros that its word ends in.
    previous: usize,
    last_zeros: usize,
    /// Where in that line each of the last steps started.
    starts: [usize; REMEMBERED],
    n: usize,
}

impl<'a> Scribe<'a> {
    /// For words of at most `n` symbols.
    #[inline]
    pub fn new(layout: &'a Layout, n: usize, out: &'a mut [u8]) -> Self {
        let filled = Filled::default();
        Self { layout, out, filled, previous: 0, last_zeros: 0, starts: [0; REMEMBERED], n }
    }

    #[inline]
    pub fn filled(&self) -> Filled {
        self.filled
    }

    #[inline]
    pub fn has_room(&self) -> bool {
        self.out.len() - self.filled.bytes >= self.layout.longest_line
    }

    /// Adds the line of the word that follows the last.
    #[inline]
    pub fn write(&mut self, word: &Word) {
        let (layout, start) = (self.layout, self.filled.bytes);
        let opening = layout.write_opening(self.out.after_mut(start));
        let changed = if self.filled.words == 0 { 0 } else { word.changed() };
        let items = match layout.items() {
            Items::Symbols(names) if layout.is_arithmetic() => {
                layout.write_symbols(&names, word, self.out.after_mut(start + opening))
            }
            Items::Symbols(names) => self.redo(changed, word.len(), self.n, |position, out| {
                layout.write_symbol(&names, word.at(position), out)
            }),
            Items::Positions { first } => self.redo_nonzero(word, changed, |position, out| {
                layout.write_number(u64::from(first) + position as u64, out)
            }),
            Items::Gaps => self.redo_gaps(word, changed),
        };
        let end = start + opening + items.saturating_sub(layout.trim());
        self.filled.bytes = end + layout.write_closing(word.period(), self.out.after_mut(end));
        self.filled.words += 1;
        self.previous = start;
    }

    /// Adds at most `most` lines of the run that the last word is part of.
    #[inline]
    pub fn write_run(&mut self, patches: &Patches, slides: &mut Slides, most: usize) {
        let (lines, len) = (self.out.after_mut(self.previous), self.filled.bytes - self.previous);
        let lines = lines.at_most_mut(most.saturating_add(1).saturating_mul(len));
        let count = patches.write(lines, len, slides);
        self.filled.words += count;
        self.filled.bytes += count * len;
        self.previous += count * len;
    }

    fn redo_gaps(&mut self, word: &Word, changed: usize) -> usize {
        let last_before = |end: usize| match word.positions {
            Some(kept) => kept.iter().rev().map(|&at| usize::from(at)).find(|&at| at < end),
            None => word.upto(end).iter().rposition(|&symbol| symbol != 0),
        };
        let (layout, last) = (self.layout, last_before(word.len()).unwrap_or(0));
        // The first gap takes in the zeros at the end.
        let zeros = word.len() - 1 - last;
        let changed =
            if core::mem::replace(&mut self.last_zeros, zeros) == zeros { changed } else { 0 };
        let mut before = None;
        self.redo_nonzero(word, changed, |position, out| {
            let gap = match before.replace(position).or_else(|| last_before(position)) {
                Some(before) => position - before,
                None => zeros + position + 1,
            };
            layout.write_number(gap as u64, out)
        })
    }

    /// As `redo`, with an item for each non-zero position.
    #[inline]
    fn redo_nonzero(
        &mut self,
        word: &Word,
        changed: usize,
        mut item: impl FnMut(usize, &mut [u8]) -> usize,
    ) -> usize {
        let Some(kept) = word.positions else {
            return self.redo(changed, word.len(), self.n, |position, out| {
                if word.at(position) == 0 { 0 } else { item(position, out) }
            });
        };
        let same =
            kept.iter().rposition(|&at| usize::from(at) < changed).map_or(0, |last| last + 1);
        self.redo(same, kept.len(), kept.len(), |index, out| item(kept.at(index).into(), out))
    }

    /// Writes a line's items in `steps` steps, of `most` in any line, and gives their length.
    /// The first `same` are as in the last line.
    #[inline]
    fn redo(
        &mut self,
        same: usize,
        steps: usize,
        most: usize,
        mut step: impl FnMut(usize, &mut [u8]) -> usize,
    ) -> usize {
        let (opening, forgotten) =
            (self.layout.opening_len(), (most + 1).saturating_sub(REMEMBERED));
        let (before, line) = self.out.halves(self.filled.bytes);
        let (same, mut len) = match same.checked_sub(forgotten) {
            Some(slot) if same > 0 => (same, self.starts.at(slot)),
            _ => (0, 0),
        };
        let line = line.after_mut(opening);
        if len > 0 {
            line.copy_in(before.after(self.previous + opening).upto(len));
            self.layout.restore_separator(line.upto_mut(len));
        }
        for index in same..=steps {
            if let Some(start) = self.starts.get_mut(index.wrapping_sub(forgotten)) {
                *start = len;
            }
            if index < steps {
                len += step(index, line.after_mut(len));
            }
        }
        len
    }
}
