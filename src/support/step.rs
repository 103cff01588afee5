//! The outcome of work that has a budget.

/// The outcome of a step with a budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step<T> {
    /// The next item.
    Item(T),
    /// The budget ran out first; call again.
    Pending,
    /// The list has ended.
    Done,
}

impl<T> Step<T> {
    #[inline(always)]
    pub(crate) fn map<U>(self, change: impl FnOnce(T) -> U) -> Step<U> {
        match self {
            Step::Item(item) => Step::Item(change(item)),
            Step::Pending => Step::Pending,
            Step::Done => Step::Done,
        }
    }
}

impl Step<()> {
    /// Repeats `step` with the largest budget until it is no longer pending.
    #[inline(always)]
    pub(crate) fn finish(mut step: impl FnMut(u32) -> Self) -> bool {
        loop {
            match step(u32::MAX) {
                Step::Pending => {}
                outcome => return outcome != Step::Done,
            }
        }
    }
}
