//! Whether any word starts with a prefix.
//!
//! One does exactly when some cyclic string holds the prefix and, wherever it is read from, is
//! not below it: that string's least reading is the word. Such strings are the closed walks of
//! `readings`. Only their existence matters, so one sweep carries a bit for each way to have
//! spent the tally, which `spent` lays out.

mod readings;
mod spent;

use readings::Readings;
use spent::Spent;

use super::effort::Effort;
use crate::constraint::{AnyTally, Matcher, State};
use crate::error::{Error, ensure};
use crate::spec::{Object, Order, Spec};
use crate::support::slots::Slots;
use crate::word::is_prenecklace;

/// The states to make room for, in those of a necklace's walk. The reversed reading adds few.
const MORE_STATES: usize = 8;

impl Spec<'_> {
    fn is_extended(&self) -> bool {
        let is_cyclic = matches!(
            self.object,
            Object::Necklaces | Object::Lyndon | Object::Bracelets | Object::LyndonBracelets
        );
        is_cyclic && !self.up_to && self.order != Order::Cool
    }

    /// What one call of [`can_extend_in`](Self::can_extend_in) takes at most. A list that it
    /// cannot judge needs no numbers.
    pub fn effort_to_extend(&self) -> Result<Effort, Error> {
        self.validate()?;
        if !self.is_extended() {
            return Ok(Effort::default());
        }
        let states = self.n.saturating_add(Matcher::most_states(self));
        let most_states = states.saturating_mul(MORE_STATES).min(usize::from(State::MAX - 1));
        let cells = Readings::cells_for(self.n, self.k, most_states)
            .and_then(|cells| cells.checked_add(Matcher::cells_for(self).0));
        let row = Spent::after(AnyTally::of(self), self.k, &[]).and_then(|spent| spent.row_len());
        let numbers = row.and_then(|row| row.checked_mul(states.checked_mul(4)?.checked_add(1)?));
        let (numbers, cells) = numbers.zip(cells).ok_or(Error::TooLarge)?;
        Ok(Effort {
            numbers,
            cells,
            bytes: (numbers as u64).saturating_mul(8).saturating_add(2 * cells as u64),
            // A long prefix has many states, but leaves few steps and short rows.
            steps: (numbers as u64).saturating_mul(self.n as u64 * self.k as u64) / 64,
        })
    }

    /// False if no word of the list starts with `prefix`. As a prune test it keeps a generator
    /// out of the dead subtrees that its own quick tests miss, such as those at the top of a
    /// descending list of bracelets with a content. It is far slower than those, so use it
    /// only when words have stopped coming. [`effort_to_extend`](Self::effort_to_extend)
    /// gives its scratch.
    ///
    /// It is exact for necklaces and bracelets in a lexicographic order, once the prefix is as
    /// long as any avoided word. It takes no account of periods or shards, and is true for
    /// other lists, or where the scratch runs out.
    ///
    /// ```
    /// use necklace::{Object, Order, Spec};
    ///
    /// let spec = Spec::new(Object::Bracelets, 24, 3).content(&[8, 8, 8]).order(Order::Revlex);
    /// let effort = spec.effort_to_extend()?;
    /// let (mut numbers, mut cells) = (vec![0; effort.numbers], vec![0; effort.cells]);
    /// let mut keep = |prefix: &[u8]| spec.can_extend_in(prefix, &mut numbers, &mut cells) != Ok(false);
    /// assert!(!keep(&[0, 2]));
    /// let mut words = spec.generator::<24>()?;
    /// assert!(words.next_word_pruned(keep).is_some_and(|word| word.starts_with(&[0, 1, 2])));
    /// # Ok::<(), necklace::Error>(())
    /// ```
    pub fn can_extend_in(
        &self,
        prefix: &[u8],
        numbers: &mut [u64],
        cells: &mut [u16],
    ) -> Result<bool, Error> {
        self.validate()?;
        ensure(prefix.len() <= self.word_len(), Error::WordLength)?;
        ensure(prefix.iter().all(|&s| usize::from(s) < self.alphabet_len()), Error::Symbol)?;
        if !self.is_extended() || prefix.is_empty() {
            return Ok(true);
        }
        let spent = Spent::after(AnyTally::of(self), self.k, prefix);
        let Some(spent) = spent.filter(|_| is_prenecklace(prefix)) else { return Ok(false) };
        let (matcher, cells) =
            cells.split_at_mut_checked(Matcher::cells_for(self).0).ok_or(Error::Storage)?;
        let (matcher, is_mirrored) = (Matcher::build(self, matcher)?, self.object.is_bracelet());
        let mut readings =
            Readings::new(prefix, matcher, is_mirrored, self.k, cells).ok_or(Error::Storage)?;
        Ok(sweep(&mut readings, &spent, self.n - prefix.len(), numbers).unwrap_or(true))
    }
}

/// Whether `len` symbols that spend the tally close a walk. `None` if there is no room to tell.
fn sweep(readings: &mut Readings, spent: &Spent, len: usize, bits: &mut [u64]) -> Option<bool> {
    let width = spent.row_len()?;
    let (allowed, rows) = bits.split_at_mut_checked(width)?;
    spent.mark_allowed(allowed);
    let (mut now, mut next) = rows.halves(rows.len() / 2);
    if !readings.start()? {
        return Some(false);
    }
    now.get_mut(..width)?.fill(0);
    now.put(0, 1);
    for _ in 0..len {
        let mut cleared = 0;
        for state in 0..readings.len() {
            let row = now.get(state * width..)?.get(..width)?;
            if row.iter().all(|&bits| bits == 0) {
                continue;
            }
            for (symbol, shift) in spent.shifts() {
                let Some(to) = readings.step(state, symbol)? else { continue };
                let end = readings.len().checked_mul(width)?;
                next.get_mut(core::mem::replace(&mut cleared, end)..end)?.fill(0);
                or_shifted(next.after_mut(to * width).upto_mut(width), row, shift);
            }
        }
        if cleared == 0 {
            return Some(false);
        }
        for row in next.upto_mut(cleared).chunks_exact_mut(width) {
            row.iter_mut().zip(&*allowed).for_each(|(bits, allowed)| *bits &= allowed);
        }
        core::mem::swap(&mut now, &mut next);
    }
    let mut rows = now.chunks_exact(width).take(readings.len()).enumerate();
    Some(rows.any(|(state, row)| spent.is_all_in(row) && readings.closes(state)))
}

/// Sets each bit of `to` that is `shift` places above one of `from`.
#[inline]
fn or_shifted(to: &mut [u64], from: &[u64], shift: usize) {
    let (whole, part) = (shift / 64, shift % 64);
    let Some((first, rest)) = to.get_mut(whole..).and_then(<[_]>::split_first_mut) else { return };
    *first |= from.at(0) << part;
    for (bits, (low, high)) in rest.iter_mut().zip(from.iter().zip(from.after(1))) {
        *bits |= high << part | low >> 1 >> (63 - part);
    }
}
