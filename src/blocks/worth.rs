//! Which lists a table would speed up.

use super::LONGEST_WORD;
use super::images::Image;
use super::rules::window;
use crate::constraint::Tally;
use crate::machine::{Kind, Machine};

/// A list of fewer than 2 to this power words is done before a table has paid for itself.
const SHORT_LIST: u32 = 11;
/// The same against the register generator, which packs words far faster than the machine does.
const BRIEF_LIST: u32 = 13;
/// The same for what vectors save in packing words, against asking a virtual CPU whether it has any.
const UNVECTORED_LIST: u32 = 17;
/// Each time that the machine must find a word, the blocks lose what it would take over
/// some dozens. So the symbols that they may change must typically hold so many bits.
const SPARSE_WINDOW: u32 = 6;

/// A product too great for a float.
struct Product {
    fraction: f64,
    log: u32,
}

impl Product {
    fn times(&mut self, factor: f64) {
        self.fraction *= factor;
        if self.fraction > f64::from(1 << 30) {
            (self.fraction, self.log) = (self.fraction / f64::from(1 << 30), self.log + 30);
        }
    }
}

/// About log2 of the number of necklaces that meet the tally, from above.
fn log_of_size(machine: &Machine) -> u32 {
    let (shape, tally) = (machine.shape(), machine.tally());
    let (n, costs) = (u32::from(shape.n), || (0..=shape.top).filter_map(|s| tally.cost(s)));
    let (mut words, mut places) = (Product { fraction: 1.0, log: 0 }, n);
    for counter in 0..tally.counters() {
        let takers = || costs().filter(|cost| cost.counter == counter && cost.amount > 0);
        let (total, choices) = (tally.total(counter), takers().count() as f64);
        if takers().all(|cost| cost.amount == 1) {
            for nth in 1..total.min(places) + 1 {
                words.times(choices * f64::from(places) / f64::from(nth));
                places -= 1;
            }
        } else {
            // Each unit may go to any place, however many it has already.
            (1..n).for_each(|nth| words.times(f64::from(total + nth) / f64::from(nth)));
            places = 0;
        }
    }
    let free = costs().filter(|cost| cost.amount == 0).count() as f64;
    (0..places).for_each(|_| words.times(free));
    let log = words.log + ((words.fraction / f64::from(n)) as u64 | 1).ilog2();
    log.min(n * shape.bits())
}

/// Whether a list is too short for a table to beat the register generator.
pub(crate) fn is_brief(machine: &Machine) -> bool {
    log_of_size(machine) < BRIEF_LIST
}

/// Whether packed words come sooner with vectors. Those that compare images repay far more.
pub(super) fn repays_vectors(machine: &Machine) -> bool {
    let shape = machine.shape();
    Image::of(shape.object).is_some()
        || shape.kind == Kind::Cool
        || log_of_size(machine) >= UNVECTORED_LIST
}

/// Whether a list is long enough to pay for a table, and its words suit one.
pub(crate) fn is_long(machine: &Machine) -> bool {
    let shape = machine.shape();
    if shape.is_packable() {
        return u32::from(shape.n) * shape.bits() > 14 && log_of_size(machine) >= SHORT_LIST;
    }
    shape.len() <= LONGEST_WORD && {
        let log = log_of_size(machine);
        log >= SHORT_LIST && log * window(machine) as u32 >= SPARSE_WINDOW * u32::from(shape.n)
    }
}
