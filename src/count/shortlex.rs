//! Random access in shortlex order, through the list of each length.

use crate::error::Error;
use crate::spec::{Order, Spec};
use crate::support::natural::{Exact, Natural};

impl Spec<'_> {
    fn of_length(&self, n: usize) -> Self {
        Self { n, order: Order::Lex, up_to: false, ..*self }
    }

    /// For a word that is in the list.
    pub(super) fn rank_shortlex<T: Natural>(
        &self,
        word: &[u8],
        table: &mut [T],
    ) -> Result<T, Error> {
        let shorter = match word.len() {
            0 | 1 => T::of(0),
            len => self.of_length(len - 1).up_to().count_as(&mut [])?,
        };
        self.of_length(word.len()).rank(word, table)?.plus(&shorter)
    }

    /// Writes the word at `index`, and returns its length.
    pub(super) fn unrank_shortlex<T: Natural>(
        &self,
        mut index: T,
        word: &mut [u8],
        table: &mut [T],
    ) -> Result<usize, Error> {
        for spec in (0..self.n).map(|shorter| self.of_length(shorter + 1)) {
            let count = spec.count_as(&mut [])?;
            if index < count {
                return spec.unrank(&index, word, table).map(|()| spec.n);
            }
            index = index.minus(&count)?;
        }
        Err(Error::Index)
    }
}
