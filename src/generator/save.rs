//! A generator's place in its list, as bytes.
//!
//! Only the spec and a prefix are stored. Restoring seeks to the prefix, so
//! the stacks are rebuilt rather than trusted. The layout is in
//! `docs/state-format.md`.

use super::Core;
use super::seek::{self, Aim};
use crate::error::{Error, ensure};
use crate::machine::{Avoids, Kind, Machine, Phase, QuotaKind, Run};
use crate::support::envelope::{self, Subject, Writer};

/// The first word not before the prefix is next.
const BEFORE: u8 = 0;
/// The prefix is the word that was shown last.
const AT: u8 = 1;
/// Every word that starts with the prefix is done.
const AFTER: u8 = 2;
/// Cool-lex order only: the subtree of this word is next.
const ABOVE: u8 = 3;

/// Bytes that are enough to save any generator of words of length `n`.
pub const fn saved_len(n: usize) -> usize {
    n.saturating_mul(4).saturating_add(40)
}

/// Added to the quota's number for a set of avoided words, which may be too long to save.
const WITH_SET: u8 = 0x80;

fn write_spec(machine: &Machine, out: &mut Writer) {
    let shape = machine.shape();
    let quota = match shape.quota {
        QuotaKind::Free => 0,
        QuotaKind::Density => 1,
        QuotaKind::Content => 2,
        QuotaKind::Sum => 4,
    };
    let (constraint, size) = match shape.avoids {
        Avoids::Nothing => (quota, shape.amount as u16),
        Avoids::LoneWord => (3, shape.avoided_len),
        Avoids::Set => (WITH_SET + quota, shape.amount as u16),
    };
    out.bytes(&[shape.object as u8, shape.order as u8, constraint, shape.up_to.into(), shape.top]);
    out.bytes(&shape.n.to_le_bytes());
    out.shard(shape.shard);
    out.bytes(&size.to_le_bytes());
    match shape.quota {
        QuotaKind::Free | QuotaKind::Density => {}
        // The size was its low half.
        QuotaKind::Sum => out.bytes(&((shape.amount >> 16) as u16).to_le_bytes()),
        QuotaKind::Content => machine.content().iter().for_each(|(symbol, count)| {
            out.bytes(&[symbol]);
            out.bytes(&(count as u16).to_le_bytes());
        }),
    }
    match shape.avoids {
        Avoids::Nothing => {}
        Avoids::LoneWord => machine.avoided().0.iter().for_each(|&s| out.bytes(&[s as u8])),
        Avoids::Set => out.bytes(&machine.avoided().fingerprint().to_le_bytes()),
    }
}

fn place<'a>(machine: &'a Machine) -> (u8, &'a [u8]) {
    let cool = machine.shape().kind == Kind::Cool;
    match machine.phase() {
        Phase::Start => (BEFORE, &[]),
        Phase::Done => (AFTER, &[]),
        Phase::Shown => (AT, machine.prefix()),
        Phase::Leave if cool => (AT, machine.symbols()),
        Phase::Leave => (AFTER, machine.prefix()),
        Phase::Enter if cool => (ABOVE, machine.symbols()),
        Phase::Enter | Phase::Ready => (BEFORE, machine.prefix()),
    }
}

impl Core<'_> {
    pub fn save(&self, buffer: &mut [u8]) -> Result<usize, Error> {
        let mut out = Writer::new(buffer, Subject::Words);
        write_spec(&self.machine, &mut out);
        if let Some(length) = self.machine.length() {
            out.bytes(&length.to_le_bytes());
        }
        match self.active_table() {
            Some(table) => {
                out.bytes(&[AT]);
                out.bytes(&table.last_word(self.tuning, &self.machine));
            }
            None => {
                let (place, prefix) = place(&self.machine);
                out.bytes(&[place]);
                out.bytes(prefix);
            }
        }
        out.finish()
    }

    pub fn restore(&mut self, run: Run, saved: &[u8]) -> Result<(), Error> {
        let body = envelope::open(saved, Subject::Words, |out| write_spec(&self.machine, out))?;
        let (length, body) = match (self.machine.length(), body) {
            (None, _) => (self.machine.shape().n, body),
            (Some(_), [low, high, rest @ ..]) => (u16::from_le_bytes([*low, *high]), rest),
            (Some(_), _) => return Err(Error::Damaged),
        };
        let (&place, prefix) = body.split_first().ok_or(Error::Damaged)?;
        let cool = self.machine.shape().kind == Kind::Cool;
        let known = match place {
            BEFORE => true,
            AT => !prefix.is_empty(),
            AFTER => prefix.is_empty() || !cool,
            ABOVE => !prefix.is_empty() && cool,
            _ => false,
        };
        let fits = prefix.is_empty() || seek::admit(&self.machine, prefix).is_ok();
        let lengths = prefix.len().max(1)..=self.machine.shape().len();
        ensure(known && fits && lengths.contains(&length.into()), Error::Damaged)?;
        let machine = self.machine_for_seeking();
        machine.choose_length(length.into());
        match place {
            BEFORE if prefix.is_empty() => machine.restart(),
            AFTER if prefix.is_empty() => machine.finish_length(),
            BEFORE => seek::seek(machine, run, prefix, Aim::Before),
            AT => seek::seek(machine, run, prefix, Aim::At),
            AFTER => seek::seek(machine, run, prefix, Aim::After),
            _ => machine.adopt_cool(Some(prefix), Phase::Enter),
        }
        Ok(())
    }
}
