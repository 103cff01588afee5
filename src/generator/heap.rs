//! Generators that allocate what they need.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::iter::FusedIterator;

use super::storage::sealed;
use super::{Buffers, Generator, PackedWords, TableSlot};
use crate::blocks::Table;
use crate::error::Error;
use crate::spec::Spec;

/// A generator of any list, made by [`Spec::words`]. As an iterator it gives each word
/// in a new vector; [`next_word`](Generator::next_word) and the fills allocate nothing.
pub type Words = Generator<Buffers<Vec<u8>, Vec<u16>>, OwnTable>;

/// The [`Table`] of [`Words`], which is allocated only for a list that gains by one.
#[derive(Clone, Debug)]
pub struct OwnTable(Option<Box<Table>>);

impl TableSlot for OwnTable {}

impl sealed::Cache for OwnTable {
    #[inline(always)]
    fn table(&mut self) -> Option<&mut Table> {
        self.0.as_deref_mut()
    }
}

impl Spec<'_> {
    /// A generator on the heap, for words of any length, that takes the tuned path.
    ///
    /// ```
    /// use necklace::{Object, Spec};
    ///
    /// let mut words = Spec::new(Object::Lyndon, 3, 2).words()?;
    /// assert_eq!(words.next_word().unwrap().period(), 3);
    /// assert_eq!(words.collect::<Vec<_>>(), [[0, 1, 1]]);
    /// # Ok::<(), necklace::Error>(())
    /// ```
    pub fn words(&self) -> Result<Words, Error> {
        let (bytes, cells) = self.buffer_lens()?;
        let mut words = self.generator_in(vec![0; bytes], vec![0; cells])?;
        let table = OwnTable(words.core().wants_table().then(Box::default));
        Ok(words.with_slot(table))
    }

    /// The [`words`](Self::words) as integers: see [`Generator::packed`].
    ///
    /// ```
    /// use necklace::{Object, Spec};
    ///
    /// let spec = Spec::new(Object::Necklaces, 24, 2).density(12);
    /// assert_eq!(spec.packed()?.filter(|word| word & word >> 1 == 0).count(), 1);
    /// # Ok::<(), necklace::Error>(())
    /// ```
    #[inline]
    pub fn packed(&self) -> Result<PackedWords<Words>, Error> {
        self.words()?.packed()
    }
}

impl Iterator for Words {
    type Item = Vec<u8>;

    #[inline]
    fn next(&mut self) -> Option<Vec<u8>> {
        self.next_word().map(|word| word.to_vec())
    }
}

impl FusedIterator for Words {}
