//! The loop behind C's visitors.
//!
//! A visitor may call its generator. So during a visit nothing of that is borrowed, and the
//! machine can go on from the word. A tag then shows whether it has been called, and a stamp
//! that counts up whether a copy from another visit has been put in its place.

use core::ffi::{c_int, c_void};

use super::generator::{neck_generator, neck_item, open};
use super::memory::{Located, Tag};
use crate::error::Error;
use crate::generator::prune::{Vetted, Vetting};
use crate::machine::{
    Choice, Course, FirstWord, Found, Machine, Run, STEPS_BETWEEN, SmallGenFix, Sprint, run_any,
};
use crate::support::step::{Step, Unlimited};

pub type Visit = unsafe extern "C" fn(item: *const neck_item, context: *mut c_void) -> c_int;

/// Whatever else the stamp's cell may hold is less than this.
const STAMPED: u32 = 1 << 31;

/// A visitor, and the generator whose words it is shown.
#[derive(Clone, Copy)]
pub struct Visitor<const STAMPS: bool> {
    located: Located,
    visit: Visit,
    context: *mut c_void,
}

/// Every run ends as pending if the visitor calls the generator. Its sink stops at each word.
impl<const STAMPS: bool> Visitor<STAMPS> {
    /// `run` is the generator's code. Also gives what a prune test has accepted.
    ///
    /// # Safety
    ///
    /// The generator and the visitor must stay valid for as long as this lives.
    #[inline(always)]
    pub unsafe fn new(
        generator: *mut neck_generator,
        run: Run,
        visit: Visit,
        context: *mut c_void,
    ) -> Result<(Self, Vetted), Error> {
        let vetted = core::mem::replace(open(generator)?.into_parts(run).1, Vetted::Nothing);
        let visitor = Self { located: Located::new(generator.cast()), visit, context };
        // A stamp that was lost starts from the word, so that other words' copies have others.
        if STAMPS && *visitor.located.stamp() < STAMPED {
            let mix = |hash: u32, &symbol| hash.wrapping_mul(0x9e37_79b1) ^ u32::from(symbol);
            let hash = visitor.machine().symbols().iter().chain(&[0]).fold(0, mix);
            *visitor.located.stamp() = hash | STAMPED;
        }
        Ok((visitor, vetted))
    }

    #[inline(always)]
    unsafe fn machine<'a>(self) -> Machine<'a> {
        self.located.core().into_parts(run_any).0
    }

    /// Sprints for as long as it can, and in between runs for so many steps.
    #[inline(always)]
    unsafe fn alternate<S: Vetting>(
        self,
        mut sink: S,
        sprint: unsafe fn(Self, &mut S, &mut neck_item) -> Option<Step<()>>,
        run: Run,
        steps: u32,
    ) -> Step<()> {
        let mut item = neck_item::EMPTY;
        self.located.set_tag(if sink.has_test() { Tag::Busy } else { Tag::Visiting });
        let step = loop {
            if let Some(step) = sprint(self, &mut sink, &mut item) {
                break step;
            }
            let mut machine = self.machine();
            match sink.erased(|sink| run(&mut machine, sink, steps)) {
                Step::Item(()) => item.set(&machine.word()),
                Step::Pending => continue,
                Step::Done => {
                    self.located.set_tag(Tag::Generator);
                    return Step::Done;
                }
            }
            if let Some(step) = self.show(&sink, &item, self.restamp(*self.located.stamp())) {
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
    unsafe fn sprint<Sp: Sprint, S: Vetting>(
        self,
        sink: &mut S,
        item: &mut neck_item,
    ) -> Option<Step<()>> {
        let mut sprint = Sp::resume(&mut self.machine(), sink)?;
        // A sprint's words all have one place and one length.
        item.set(&sprint.word(&self.machine(), Found { period: 0, changed: 0 })?);
        let (n, mut stamp) = (item.length, *self.located.stamp());
        loop {
            let found = sprint.next(&mut self.machine(), sink, &mut Unlimited)?;
            sprint.store(&mut self.machine());
            (item.period, item.changed) = (found.period, found.changed);
            stamp = self.restamp(stamp);
            loop {
                if let Some(step) = self.show(sink, item, stamp) {
                    return Some(step);
                }
                let Some(changed) = sprint.vary(&mut self.machine(), sink, &mut Unlimited) else {
                    break;
                };
                item.changed = changed;
                if found.period != n {
                    item.period = n;
                }
                if changed != n - 1 {
                    stamp = self.restamp(stamp);
                }
            }
        }
    }

    /// Notes that an earlier copy of the generator would no longer suit the sprint.
    #[inline(always)]
    unsafe fn restamp(self, stamp: u32) -> u32 {
        if STAMPS {
            *self.located.stamp() = stamp.wrapping_add(1);
        }
        stamp.wrapping_add(1)
    }

    /// `None` to go on.
    #[inline(always)]
    unsafe fn show(self, sink: &impl Vetting, item: &neck_item, stamp: u32) -> Option<Step<()>> {
        if sink.has_test() {
            *self.located.core().into_parts(run_any).1 = sink.vetted();
            self.located.set_tag(Tag::Visiting);
        }
        if (self.visit)(item, self.context) != 0 {
            return Some(Step::Item(()));
        } else if !self.located.is_undisturbed() || (STAMPS && *self.located.stamp() != stamp) {
            return Some(Step::Pending);
        } else if sink.has_test() {
            self.located.set_tag(Tag::Busy);
        }
        None
    }
}

impl Visitor<true> {
    #[inline(always)]
    pub unsafe fn run_any(self, sink: impl Vetting) -> Step<()> {
        struct Sprinting<S>(Visitor<true>, S);

        impl<S: Vetting> Course for Sprinting<S> {
            #[inline(never)]
            fn run<Sp: Sprint>(self) -> Step<()> {
                let sprint = Visitor::<true>::sprint::<Sp, S>;
                // SAFETY: as `new` was promised.
                unsafe { self.0.alternate(self.1, sprint, Sp::STEPS, STEPS_BETWEEN) }
            }
        }

        let whole: Run = |machine, sink, steps| machine.run_in(run_any, sink, steps);
        match Choice::for_whole(&self.machine(), &sink) {
            Some(choice) => choice.run(Sprinting(self, sink)),
            None => self.alternate(sink, |_, _, _| None, whole, u32::MAX),
        }
    }
}

impl Visitor<false> {
    /// With no test, and no code but `run`. A microcontroller cannot spare the time for stamps.
    #[inline(always)]
    pub unsafe fn run_only(self, run: Run) -> Step<()> {
        self.alternate(FirstWord, Self::sprint::<SmallGenFix, _>, run, u32::MAX)
    }
}
