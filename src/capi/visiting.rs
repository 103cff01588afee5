//! The loop behind C's visitors.
//!
//! A visitor may call its generator. So during a visit nothing of that is borrowed, and the
//! machine can go on from the word. A tag then shows whether it has been called.

use core::ffi::{c_int, c_void};

use super::generator::{neck_generator, neck_item, open};
use super::memory::{Located, Tag};
use crate::error::Error;
use crate::generator::prune::{Vetted, Vetting};
use crate::machine::{Choice, Course, Erased, Machine, Run, STEPS_BETWEEN, Sprint, run_any};
use crate::support::step::{Step, Unlimited};

pub type Visit = unsafe extern "C" fn(item: *const neck_item, context: *mut c_void) -> c_int;

/// It ends as pending if the visitor calls the generator.
pub struct Visits<S> {
    located: Located,
    /// Stops at each word.
    sink: S,
    visit: Visit,
    context: *mut c_void,
}

impl<S: Vetting> Visits<S> {
    /// `run` is the generator's code.
    ///
    /// # Safety
    ///
    /// The generator and the visitor must stay valid for as long as this lives.
    #[inline(always)]
    pub unsafe fn new(
        generator: *mut neck_generator,
        run: Run,
        sink: impl FnOnce(Vetted) -> S,
        visit: Visit,
        context: *mut c_void,
    ) -> Result<Self, Error> {
        let vetted = core::mem::replace(open(generator)?.into_parts(run).1, Vetted::Nothing);
        Ok(Self { located: Located::new(generator.cast()), sink: sink(vetted), visit, context })
    }

    #[inline(always)]
    pub unsafe fn of_any_family(self) -> Step<()> {
        match Choice::for_whole(&self.machine(), &self.sink) {
            Some(choice) => choice.run(self),
            None => {
                self.alternate(|_, _| None, |machine, sink| machine.run_in(run_any, sink, u32::MAX))
            }
        }
    }

    #[inline(always)]
    unsafe fn machine<'a>(&self) -> Machine<'a> {
        self.located.core().into_parts(run_any).0
    }

    /// Sprints for as long as it can, and in between calls `steps`.
    #[inline(always)]
    pub unsafe fn alternate(
        mut self,
        sprint: impl Fn(&mut Self, &mut neck_item) -> Option<Step<()>>,
        steps: impl Fn(&mut Machine, &mut Erased) -> Step<()>,
    ) -> Step<()> {
        let mut item = neck_item::EMPTY;
        self.located.set_tag(if S::CALLS_BACK { Tag::Busy } else { Tag::Visiting });
        let step = loop {
            if let Some(step) = sprint(&mut self, &mut item) {
                break step;
            }
            let mut machine = self.machine();
            match self.sink.erased(|sink| steps(&mut machine, sink)) {
                Step::Item(()) => item.set(&machine.word()),
                Step::Pending => continue,
                Step::Done => {
                    self.located.set_tag(Tag::Generator);
                    return Step::Done;
                }
            }
            if let Some(step) = self.show(&item) {
                break step;
            }
        };
        if self.located.is_undisturbed() {
            self.located.set_tag(Tag::Generator);
        }
        step
    }

    /// `None` where the machine must take over.
    #[inline(always)]
    pub unsafe fn sprint<Sp: Sprint>(&mut self, item: &mut neck_item) -> Option<Step<()>> {
        let mut sprint = Sp::resume(&mut self.machine(), &self.sink)?;
        loop {
            let found = sprint.next(&mut self.machine(), &mut self.sink, &mut Unlimited)?;
            sprint.store(&mut self.machine());
            item.set(&sprint.word(&self.machine(), found)?);
            loop {
                if let Some(step) = self.show(item) {
                    return Some(step);
                }
                let Some(changed) = sprint.vary(&mut self.machine(), &self.sink, &mut Unlimited)
                else {
                    break;
                };
                (item.period, item.changed) = (item.length, changed);
            }
        }
    }

    /// `None` to go on.
    #[inline(always)]
    unsafe fn show(&mut self, item: &neck_item) -> Option<Step<()>> {
        if S::CALLS_BACK {
            *self.located.core().into_parts(run_any).1 = self.sink.vetted();
            self.located.set_tag(Tag::Visiting);
        }
        if (self.visit)(item, self.context) != 0 {
            return Some(Step::Item(()));
        } else if !self.located.is_undisturbed() {
            return Some(Step::Pending);
        } else if S::CALLS_BACK {
            self.located.set_tag(Tag::Busy);
        }
        None
    }
}

impl<S: Vetting> Course for Visits<S> {
    #[inline(never)]
    fn run<Sp: Sprint>(self) -> Step<()> {
        // SAFETY: as `new` was promised.
        unsafe {
            self.alternate(
                #[inline(always)]
                |visits, item| visits.sprint::<Sp>(item),
                |machine, sink| Sp::STEPS(machine, sink, STEPS_BETWEEN),
            )
        }
    }
}
