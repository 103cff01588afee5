//! How large a bucket may be, which the blocks find out as they go.
//!
//! Longer tails mean fewer blocks to walk between, but more to rebuild as the start of
//! the word changes, and they may not fit the cache. Where the balance lies depends on
//! the constraints and on the place in the list. So both kinds of work are counted, in
//! rough CPU cycles, and the limit moves when one outweighs the other.

/// The work between reviews. It dwarfs that of filling an empty cache.
const PERIOD: u32 = 1 << 18;
/// It is no less than an alphabet, so a last symbol always has a bucket.
const LEAST_TARGET: u32 = 256;
/// A block of so many words costs far more to write than to find.
const GREATEST_TARGET: u32 = 4096;

#[derive(Clone)]
#[repr(C)]
pub(super) struct Pace {
    /// The most tails in a bucket.
    pub target: u32,
    /// The longest tail, and the most that may ever be.
    pub longest: u32,
    ceiling: u32,
    walking: u32,
    upkeep: u32,
    /// Reviews to sit out before growing, and how many follow the next retreat.
    wait: u32,
    caution: u32,
}

impl Pace {
    pub const EMPTY: Self = Self::new(0);

    pub const fn new(ceiling: u32) -> Self {
        let target = if ceiling > 0 { LEAST_TARGET } else { 0 };
        Self { target, longest: ceiling, ceiling, walking: 0, upkeep: 0, wait: 0, caution: 0 }
    }

    #[inline(always)]
    pub fn maintain(&mut self, cycles: u32) {
        self.upkeep = self.upkeep.saturating_add(cycles);
    }

    #[inline(always)]
    pub fn walk(&mut self, cycles: u32) {
        self.walking += cycles;
        if self.walking.saturating_add(self.upkeep) >= PERIOD {
            self.review();
        }
    }

    #[cold]
    fn review(&mut self) {
        if self.upkeep > 2 * self.walking {
            self.shrink();
        } else if self.upkeep < self.walking / 4 {
            match self.wait.checked_sub(1) {
                Some(wait) => self.wait = wait,
                None => self.grow(),
            }
        }
        (self.walking, self.upkeep) = (0, 0);
    }

    fn grow(&mut self) {
        if self.longest < self.ceiling {
            self.longest += 1;
        } else {
            self.target = (2 * self.target).min(GREATEST_TARGET);
        }
    }

    pub fn shrink(&mut self) {
        if self.target > LEAST_TARGET {
            self.target /= 2;
        } else {
            self.longest -= self.longest.div_ceil(8).min(self.longest - 1);
        }
        self.caution = (2 * self.caution + 1).min(31);
        self.wait = self.caution;
    }
}
