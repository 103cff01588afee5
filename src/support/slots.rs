//! Slice access that cannot panic.
//!
//! The C library is proved free of panics at link time, so the core never
//! indexes. Debug builds assert that every access is in range, except through the
//! methods of [`Clamped`], whose purpose is to stop at the end.

pub(crate) trait Slots<T> {
    /// The element at `index`.
    fn at(&self, index: usize) -> T
    where
        T: Copy + Default;
    /// Stores `value` at `index`.
    fn put(&mut self, index: usize, value: T);
    /// The first `len` elements.
    fn upto(&self, len: usize) -> &[T];
    fn upto_mut(&mut self, len: usize) -> &mut [T];
    /// What follows the first `len` elements.
    fn after(&self, len: usize) -> &[T];
    fn after_mut(&mut self, len: usize) -> &mut [T];
    /// Both halves at once.
    fn halves(&mut self, len: usize) -> (&mut [T], &mut [T]);
    /// Copies `source` to the front, and returns its length.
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
    #[cfg_attr(debug_assertions, track_caller)]
    fn at(&self, index: usize) -> T
    where
        T: Copy + Default,
    {
        debug_assert!(index < self.len());
        self.get(index).copied().unwrap_or_default()
    }

    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn put(&mut self, index: usize, value: T) {
        debug_assert!(index < self.len());
        if let Some(slot) = self.get_mut(index) {
            *slot = value;
        }
    }

    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn upto(&self, len: usize) -> &[T] {
        debug_assert!(len <= self.len());
        self.at_most(len)
    }

    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn upto_mut(&mut self, len: usize) -> &mut [T] {
        self.halves(len).0
    }

    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn after(&self, len: usize) -> &[T] {
        debug_assert!(len <= self.len());
        self.beyond(len)
    }

    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn after_mut(&mut self, len: usize) -> &mut [T] {
        debug_assert!(len <= self.len());
        self.beyond_mut(len)
    }

    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn halves(&mut self, len: usize) -> (&mut [T], &mut [T]) {
        debug_assert!(len <= self.len());
        let len = len.min(self.len());
        self.split_at_mut_checked(len).unwrap_or_default()
    }

    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn copy_in(&mut self, source: &[T]) -> usize
    where
        T: Copy,
    {
        debug_assert!(source.len() <= self.len());
        self.copy_what_fits(source)
    }

    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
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

/// Keeps a loop as it is written, where the compiler's vectors or a call would cost more.
#[inline(always)]
pub(crate) fn keep_loop() {
    core::hint::black_box(());
}

/// Fills `bytes` with copies of the first `len`. By doubling, the system's own copy does nearly
/// all the work, in the widest vectors that it has.
#[inline(always)]
pub(crate) fn repeat_start(bytes: &mut [u8], mut len: usize) {
    while let Some((done, rest @ [_, ..])) = bytes.split_at_mut_checked(len) {
        let more = done.len().min(rest.len());
        if let (Some(to), Some(from)) = (rest.get_mut(..more), done.get(..more)) {
            to.copy_from_slice(from);
        }
        len += more;
    }
}

/// Access for which running out of elements is no fault.
pub(crate) trait Clamped<T> {
    /// The first `len` elements, or all if there are fewer.
    fn at_most(&self, len: usize) -> &[T];
    fn at_most_mut(&mut self, len: usize) -> &mut [T];
    /// Whatever follows the first `len` elements.
    fn beyond(&self, len: usize) -> &[T];
    fn beyond_mut(&mut self, len: usize) -> &mut [T];
    /// Copies as much of `source` as fits, and returns how much that was.
    fn copy_what_fits(&mut self, source: &[T]) -> usize
    where
        T: Copy;
}

impl<T> Clamped<T> for [T] {
    #[inline(always)]
    fn at_most(&self, len: usize) -> &[T] {
        self.get(..len).unwrap_or(self)
    }

    #[inline(always)]
    fn at_most_mut(&mut self, len: usize) -> &mut [T] {
        let len = len.min(self.len());
        self.get_mut(..len).unwrap_or_default()
    }

    #[inline(always)]
    fn beyond(&self, len: usize) -> &[T] {
        self.get(len..).unwrap_or_default()
    }

    #[inline(always)]
    fn beyond_mut(&mut self, len: usize) -> &mut [T] {
        self.get_mut(len..).unwrap_or_default()
    }

    #[inline(always)]
    fn copy_what_fits(&mut self, source: &[T]) -> usize
    where
        T: Copy,
    {
        for (slot, &value) in self.iter_mut().zip(source) {
            *slot = value;
        }
        self.len().min(source.len())
    }
}

#[cfg(all(test, debug_assertions))]
mod tests {
    extern crate std;

    use super::*;

    #[test]
    fn running_past_the_end_is_caught_unless_it_is_asked_for() {
        let faults: [fn(&mut [u8]); 6] = [
            |slots| _ = slots.upto(3),
            |slots| _ = slots.upto_mut(3),
            |slots| _ = slots.after(3),
            |slots| _ = slots.after_mut(3),
            |slots| _ = slots.halves(3),
            |slots| _ = slots.copy_in(&[0; 3]),
        ];
        for fault in faults {
            assert!(std::panic::catch_unwind(|| fault(&mut [0; 2])).is_err());
            fault(&mut [0; 3]);
        }
        let mut slots = [0; 2];
        assert_eq!(slots.copy_what_fits(&[1, 2, 3]), 2);
        assert_eq!((slots.at_most(3), slots.beyond(3)), (&[1, 2][..], &[][..]));
    }
}
