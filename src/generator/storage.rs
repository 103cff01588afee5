//! Where a generator's arrays live.

use core::borrow::BorrowMut;

use crate::blocks::Table;
use crate::machine::ARRAYS;

/// Keeps the traits below closed, and their methods private.
pub(crate) mod sealed {
    pub trait Arrays {
        fn arrays(&mut self) -> (&mut [u8], &mut [u16]);
    }

    pub trait Cache {
        fn table(&mut self) -> Option<&mut super::Table>;
    }
}

/// Memory for a generator: [`Inline`] or [`Buffers`].
pub trait Storage: sealed::Arrays {}

/// Room for any family of words of length at most `N`, inside the generator.
#[derive(Clone, Debug)]
pub struct Inline<const N: usize> {
    bytes: [[u8; 2]; N],
    cells: [[u16; ARRAYS]; N],
}

impl<const N: usize> Inline<N> {
    pub(crate) const EMPTY: Self = Self { bytes: [[0; 2]; N], cells: [[0; ARRAYS]; N] };
}

impl<const N: usize> Storage for Inline<N> {}

impl<const N: usize> sealed::Arrays for Inline<N> {
    #[inline(always)]
    fn arrays(&mut self) -> (&mut [u8], &mut [u16]) {
        (self.bytes.as_flattened_mut(), self.cells.as_flattened_mut())
    }
}

/// Two buffers of the caller's: arrays, slices or vectors.
#[derive(Clone, Debug)]
pub struct Buffers<B, C>(pub(crate) B, pub(crate) C);

impl<B: BorrowMut<[u8]>, C: BorrowMut<[u16]>> Storage for Buffers<B, C> {}

impl<B: BorrowMut<[u8]>, C: BorrowMut<[u16]>> sealed::Arrays for Buffers<B, C> {
    #[inline(always)]
    fn arrays(&mut self) -> (&mut [u8], &mut [u16]) {
        (self.0.borrow_mut(), self.1.borrow_mut())
    }
}

/// [`NoTable`], or a [`Table`] that is owned, boxed or borrowed.
pub trait TableSlot: sealed::Cache {}

/// Marks a generator that has no [`Table`].
#[derive(Clone, Copy, Debug)]
pub struct NoTable;

impl TableSlot for NoTable {}

impl sealed::Cache for NoTable {
    #[inline(always)]
    fn table(&mut self) -> Option<&mut Table> {
        None
    }
}

impl<T: BorrowMut<Table>> TableSlot for T {}

impl<T: BorrowMut<Table>> sealed::Cache for T {
    #[inline(always)]
    fn table(&mut self) -> Option<&mut Table> {
        Some(self.borrow_mut())
    }
}
