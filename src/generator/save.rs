//! A generator's place in its list, as bytes.
//!
//! Only the spec and a prefix are stored. Restoring seeks to the prefix, so
//! the stacks are rebuilt rather than trusted. The layout is in
//! `docs/state-format.md`.

use super::Core;
use super::family::{Kind, Run};
use super::state::{Machine, Phase, Restriction};
use crate::error::{Error, ensure};
use crate::support::envelope::{self, Subject, Writer};
use crate::support::slots::Slots;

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

impl Machine<'_> {
    fn write_spec(&self, out: &mut Writer) {
        let head = &*self.head;
        out.bytes(&[
            head.object as u8,
            head.order as u8,
            head.constraint as u8,
            head.up_to.into(),
            head.top,
        ]);
        out.bytes(&head.n.to_le_bytes());
        out.shard(head.shard);
        out.bytes(&head.size.to_le_bytes());
        match head.constraint {
            Restriction::Content => self.content().iter().for_each(|(symbol, count)| {
                out.bytes(&[symbol]);
                out.bytes(&(count as u16).to_le_bytes());
            }),
            Restriction::Avoid => out.bytes(self.spare.upto(head.size.into())),
            _ => {}
        }
    }

    fn place(&self) -> (u8, &[u8]) {
        let cool = self.head.kind == Kind::Cool;
        match self.head.phase {
            Phase::Start => (BEFORE, &[]),
            Phase::Done => (AFTER, &[]),
            Phase::Shown => (AT, self.prefix()),
            Phase::Retreat | Phase::Cut if cool => (AT, self.word),
            Phase::Retreat | Phase::Cut => (AFTER, self.prefix()),
            Phase::Extend if cool => (ABOVE, self.word),
            Phase::Vet | Phase::Extend | Phase::Ready => (BEFORE, self.prefix()),
        }
    }
}

impl Core<'_> {
    pub fn save(&self, buffer: &mut [u8]) -> Result<usize, Error> {
        let mut out = Writer::new(buffer, Subject::Words);
        self.machine.write_spec(&mut out);
        match self.active_table() {
            Some(table) => {
                out.bytes(&[AT]);
                out.bytes(&table.last_word(self.machine.head));
            }
            None => {
                let (place, prefix) = self.machine.place();
                out.bytes(&[place]);
                out.bytes(prefix);
            }
        }
        out.finish()
    }

    pub fn restore(&mut self, run: Run, saved: &[u8]) -> Result<(), Error> {
        let body = envelope::open(saved, Subject::Words, |out| self.machine.write_spec(out))?;
        let (&place, prefix) = body.split_first().ok_or(Error::Damaged)?;
        let cool = self.machine.head.kind == Kind::Cool;
        let known = match place {
            BEFORE => true,
            AT => !prefix.is_empty(),
            AFTER => prefix.is_empty() || !cool,
            ABOVE => !prefix.is_empty() && cool,
            _ => false,
        };
        ensure(known && (prefix.is_empty() || self.machine.admit(prefix).is_ok()), Error::Damaged)?;
        self.leave_table();
        let machine = &mut self.machine;
        match place {
            BEFORE if prefix.is_empty() => machine.restart(),
            AFTER if prefix.is_empty() => machine.head.finish(),
            AT => machine.seek_past(run, prefix),
            _ => {
                machine.seek(run, prefix);
                if place == ABOVE {
                    machine.head.phase = Phase::Extend;
                } else if place == AFTER
                    && machine.is_entering()
                    && machine.prefix().starts_with(prefix)
                {
                    machine.head.cut(prefix.len());
                }
            }
        }
        Ok(())
    }
}
