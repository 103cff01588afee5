//! Slice access that cannot panic.
//!
//! The C library is proved free of panics at link time, so the core never
//! indexes. Debug builds still assert that every access is in range.

pub(crate) trait Slots<T> {
    /// The element at `index`.
    fn at(&self, index: usize) -> T
    where
        T: Copy + Default;
    /// Stores `value` at `index`.
    fn put(&mut self, index: usize, value: T);
    /// The first `len` elements, or all if there are fewer.
    fn upto(&self, len: usize) -> &[T];
    fn upto_mut(&mut self, len: usize) -> &mut [T];
    /// What follows the first `len` elements.
    fn after(&self, len: usize) -> &[T];
    fn after_mut(&mut self, len: usize) -> &mut [T];
    /// Both halves at once.
    fn halves(&mut self, len: usize) -> (&mut [T], &mut [T]);
    /// Copies as much of `source` as fits, and returns how much that was.
    fn copy_in(&mut self, source: &[T]) -> usize
    where
        T: Copy;
    fn exchange(&mut self, a: usize, b: usize)
    where
        T: Copy;
    /// Moves the first `len` elements to the end, in place.
    fn roll_left(&mut self, len: usize)
    where
        T: Copy;
    /// Reverses the order.
    fn flip(&mut self)
    where
        T: Copy;
}

impl<T> Slots<T> for [T] {
    #[inline(always)]
    fn at(&self, index: usize) -> T
    where
        T: Copy + Default,
    {
        debug_assert!(index < self.len());
        self.get(index).copied().unwrap_or_default()
    }

    #[inline(always)]
    fn put(&mut self, index: usize, value: T) {
        debug_assert!(index < self.len());
        if let Some(slot) = self.get_mut(index) {
            *slot = value;
        }
    }

    #[inline(always)]
    fn upto(&self, len: usize) -> &[T] {
        self.get(..len).unwrap_or(self)
    }

    #[inline(always)]
    fn upto_mut(&mut self, len: usize) -> &mut [T] {
        self.halves(len).0
    }

    #[inline(always)]
    fn after(&self, len: usize) -> &[T] {
        self.get(len..).unwrap_or_default()
    }

    #[inline(always)]
    fn after_mut(&mut self, len: usize) -> &mut [T] {
        self.get_mut(len..).unwrap_or_default()
    }

    #[inline(always)]
    fn halves(&mut self, len: usize) -> (&mut [T], &mut [T]) {
        let len = len.min(self.len());
        self.split_at_mut_checked(len).unwrap_or_default()
    }

    #[inline(always)]
    fn copy_in(&mut self, source: &[T]) -> usize
    where
        T: Copy,
    {
        for (slot, &value) in self.iter_mut().zip(source) {
            *slot = value;
        }
        self.len().min(source.len())
    }

    #[inline(always)]
    fn exchange(&mut self, a: usize, b: usize)
    where
        T: Copy,
    {
        debug_assert!(a < self.len() && b < self.len());
        if let (Some(&first), Some(&second)) = (self.get(a), self.get(b)) {
            self.put(a, second);
            self.put(b, first);
        }
    }

    fn roll_left(&mut self, len: usize)
    where
        T: Copy,
    {
        let (front, back) = self.halves(len);
        front.flip();
        back.flip();
        self.flip();
    }

    #[inline]
    fn flip(&mut self)
    where
        T: Copy,
    {
        let (front, back) = self.halves(self.len() / 2);
        for (a, b) in front.iter_mut().zip(back.iter_mut().rev()) {
            core::mem::swap(a, b);
        }
    }
}
