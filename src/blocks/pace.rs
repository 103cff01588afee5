//! How large a bucket may be, which the blocks find out as they go.
//!
//! Longer tails mean fewer blocks to walk between, but more to rebuild as the start of
//! the word changes, and they may not fit the cache. Where the balance lies depends on
//! the constraints and on the place in the list. So both kinds of work are counted, in
//! rough CPU cycles, and the limit moves when one outweighs the other.
//!
//! Where blocks hold so few words that the machine would be quicker alone, they rest for
//! some calls, and for twice as many each time that it is still so.

/// The work between reviews, for each tail of the target. It outweighs making a few buckets.
const PERIOD: u32 = 192;
/// It is no less than an alphabet, so a last symbol always has a bucket.
const LEAST_TARGET: u32 = 256;
/// A block of so many words costs far more to write than to find.
const GREATEST_TARGET: u32 = 4096;

/// About the work of filling an empty cache, which alone is no reason to shrink.
const MOST_SAVINGS: u32 = 1 << 19;
const LEAST_PATIENCE: u32 = 48;
const LONGEST_REST: u32 = 1 << 14;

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
    /// The work that no limit affects, and the words that all the work has given.
    restarting: u32,
    words: u32,
    /// What a word would cost the machine.
    machine_cycles: u32,
    /// 1 if the last review found the machine quicker.
    is_losing: u32,
    /// The steps that the machine has lately taken to find a word.
    machine_steps: u32,
    /// Calls to sit out, now and next time.
    rest: u32,
    next_rest: u32,
    /// How much more upkeep the recent walking would justify.
    savings: u32,
    /// Reviews to sit out before growing, and how many follow the next retreat.
    wait: u32,
    caution: u32,
}

impl Pace {
    pub const EMPTY: Self = Self {
        target: 0,
        longest: 0,
        ceiling: 0,
        walking: 0,
        upkeep: 0,
        restarting: 0,
        words: 0,
        machine_cycles: 0,
        is_losing: 0,
        machine_steps: 0,
        rest: 0,
        next_rest: 0,
        savings: 0,
        wait: 0,
        caution: 0,
    };

    pub fn new(longest: u32, machine_cycles: u32) -> Self {
        Self { target: LEAST_TARGET, longest, ceiling: longest, machine_cycles, ..Self::EMPTY }
    }

    /// Whether to leave this call to the machine.
    #[inline]
    pub fn rests(&mut self) -> bool {
        if core::mem::take(&mut self.is_losing) != 0 {
            (self.rest, self.next_rest) =
                (self.next_rest, (2 * self.next_rest + 1).min(LONGEST_REST));
        }
        self.rest.checked_sub(1).map(|rest| self.rest = rest).is_some()
    }

    #[inline(always)]
    pub fn deliver(&mut self, words: usize) {
        self.words = self.words.saturating_add(words as u32);
    }

    /// The dead ends that the cursor should meet before it leaves them to the machine. That
    /// has tests for them, but where those fail it is far slower than the cursor.
    #[inline(always)]
    pub fn patience(&self) -> u32 {
        LEAST_PATIENCE + self.machine_steps
    }

    #[inline]
    pub fn note_search(&mut self, steps: u32) {
        self.machine_steps = (self.machine_steps / 2 + steps / 2).min(1 << 20);
    }

    /// Notes that the machine had to find a word.
    #[inline]
    pub fn restart(&mut self, cycles: u32) {
        self.restarting += cycles;
        self.deliver(1);
        self.walk(0);
    }

    #[inline(always)]
    pub fn maintain(&mut self, cycles: u32) {
        self.upkeep = (self.upkeep + cycles).min(1 << 30);
    }

    #[inline(always)]
    pub fn walk(&mut self, cycles: u32) {
        self.walking += cycles;
        if self.work() >= PERIOD * self.target {
            self.review();
        }
    }

    #[inline(always)]
    fn work(&self) -> u32 {
        self.walking + self.upkeep + self.restarting
    }

    #[cold]
    fn review(&mut self) {
        match (self.savings + 2 * self.walking).checked_sub(self.upkeep) {
            Some(savings) => self.savings = savings.min(MOST_SAVINGS),
            None => self.shrink(),
        }
        if self.upkeep < self.walking / 3 {
            match self.wait.checked_sub(1) {
                Some(wait) => self.wait = wait,
                None => self.grow(),
            }
        }
        self.is_losing = (self.words.saturating_mul(self.machine_cycles) < self.work()).into();
        self.next_rest *= self.is_losing;
        (self.walking, self.upkeep, self.restarting, self.words) = (0, 0, 0, 0);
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
        self.caution = (4 * self.caution + 3).min(255);
        (self.wait, self.savings) = (self.caution, MOST_SAVINGS / 2);
    }
}
