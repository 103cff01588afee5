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

/// How many steps a run may take.
pub(crate) trait Budget: Copy {
    /// False if there is no step left.
    fn spend(&mut self) -> bool;

    /// Spends as many as it can of so many steps.
    fn take(&mut self, steps: u32) -> u32;

    /// Spends it on code that is compiled only for a number.
    fn run(self, run: impl FnMut(u32) -> Step<()>) -> Step<()>;
}

impl Budget for u32 {
    #[inline(always)]
    fn spend(&mut self) -> bool {
        self.checked_sub(1).map(|left| *self = left).is_some()
    }

    #[inline(always)]
    fn take(&mut self, steps: u32) -> u32 {
        let taken = steps.min(*self);
        *self -= taken;
        taken
    }

    #[inline(always)]
    fn run(self, mut run: impl FnMut(u32) -> Step<()>) -> Step<()> {
        run(self)
    }
}

/// Costs nothing to keep.
#[derive(Clone, Copy)]
pub(crate) struct Unlimited;

impl Budget for Unlimited {
    #[inline(always)]
    fn spend(&mut self) -> bool {
        true
    }

    #[inline(always)]
    fn take(&mut self, steps: u32) -> u32 {
        steps
    }

    #[inline(always)]
    fn run(self, run: impl FnMut(u32) -> Step<()>) -> Step<()> {
        if Step::finish(run) { Step::Item(()) } else { Step::Done }
    }
}
