//! Keeping a generator's place when a visitor panics.

use core::mem::forget;

use super::seek::{Aim, seek};
use crate::machine::{Machine, Reply, Word, Words, run_any};
use crate::support::slots::Slots;
use crate::support::step::{Step, Unlimited};

/// Runs the machine for `visit`. A run keeps its place in registers, so if that unwinds, the
/// machine seeks to the word that it had. Nothing is spent on this until then.
#[inline(always)]
pub(super) fn visit_all(machine: &mut Machine, mut visit: impl FnMut(&Word) -> Reply) -> Step<()> {
    let mut bookmark = Bookmark { machine, word_len: 0 };
    let word_len = &mut bookmark.word_len;
    let step = bookmark.machine.run(
        &mut Words(move |word: &Word| {
            let report = Report { len: word.len(), to: word_len };
            let reply = visit(word);
            forget(report);
            reply
        }),
        Unlimited,
    );
    forget(bookmark);
    step
}

/// Dropped, it tells the bookmark a word's length, which varies in lists of all lengths.
struct Report<'a> {
    len: usize,
    to: &'a mut usize,
}

impl Drop for Report<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.to = self.len;
    }
}

/// Dropped, it seeks to the word that the machine's bytes hold.
struct Bookmark<'m, 'a> {
    machine: &'m mut Machine<'a>,
    word_len: usize,
}

impl Drop for Bookmark<'_, '_> {
    #[cold]
    #[inline(never)]
    fn drop(&mut self) {
        // A seek overwrites the word. Targets that abort never come here, and may lack the stack.
        let mut word = [0; if cfg!(panic = "unwind") { u16::MAX as usize } else { 0 }];
        let len = word.copy_in(self.machine.symbols().upto(self.word_len));
        seek(self.machine, run_any, word.upto(len), Aim::At);
    }
}
