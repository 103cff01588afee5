//! A search's place, as bytes: the residues chosen, which are chosen again to
//! restore it. The layout is in `docs/state-format.md`.

use super::search::{Phase, Search, with_width};
use crate::error::{Error, ensure};
use crate::support::envelope::{self, Subject, Writer};
use crate::support::slots::{Clamped, Slots};

/// Marks a descent that has left its seed behind.
const END_OF_BRANCH: u8 = 1;

impl Search<'_> {
    fn write_spec(&self, out: &mut Writer) {
        let state = &*self.state;
        out.bytes(&[(state.n - 1) as u8, (state.size - 1) as u8]);
        out.shard(state.shard);
        out.bytes(&(state.required.iter().count() as u16).to_le_bytes());
        state.required.iter().for_each(|residue| out.bytes(&[residue as u8]));
    }

    /// The candidate tried last at the current depth, if any.
    fn last_tried<const W: usize>(&mut self) -> Option<u8> {
        let level = self.level::<W>(self.state.depth)?;
        level.residues().take(*level.tried as usize).last()
    }

    pub fn save(&mut self, buffer: &mut [u8]) -> Result<usize, Error> {
        let mut out = Writer::new(buffer, Subject::Covers);
        self.write_spec(&mut out);
        let state = &*self.state;
        let (mark, chosen) = match state.phase {
            Phase::Multiply => (state.multiplier, state.size),
            Phase::Descend if state.depth < state.seed => (END_OF_BRANCH.into(), 0),
            Phase::Descend => (0, state.depth),
            _ => (0, 0),
        };
        out.bytes(&[state.phase as u8, state.branch as u8, mark as u8]);
        out.bytes(state.chosen.upto(chosen).beyond(state.seed));
        if state.phase == Phase::Descend && mark == 0 {
            let tried = with_width!(state.n, Search::last_tried(self));
            out.bytes(&[tried.is_some().into(), tried.unwrap_or(0)]);
        }
        out.finish()
    }

    pub fn restore(&mut self, saved: &[u8]) -> Result<(), Error> {
        let body = envelope::open(saved, Subject::Covers, |out| self.write_spec(out))?;
        let (&[phase, branch, mark], path) = body.split_first_chunk().ok_or(Error::Damaged)?;
        let (state, branch) = (&mut *self.state, usize::from(branch));
        let free = state.size - state.seed;
        let (phase, path, tried) = match (phase, mark, path) {
            (0, 0, []) => (Phase::Seed, path, None),
            (1, END_OF_BRANCH, []) => (Phase::Descend, path, None),
            (1, 0, [path @ .., any @ (0 | 1), last]) if path.len() < free => {
                (Phase::Descend, path, (*any == 1).then_some(*last))
            }
            (2, _, _) if path.len() == free => (Phase::Multiply, path, None),
            (3, 0, []) => (Phase::Done, path, None),
            _ => return Err(Error::Damaged),
        };
        ensure(
            if state.branch == 0 { branch == 0 } else { (2..state.n).contains(&branch) },
            Error::Damaged,
        )?;
        (state.phase, state.branch, state.has_triples) = (phase, branch, false);
        if matches!(phase, Phase::Descend | Phase::Multiply) {
            state.phase = Phase::Descend;
            let is_whole = with_width!(state.n, Search::replay(self, path, tried)).is_some();
            if is_whole && phase == Phase::Multiply {
                self.complete();
                self.state.multiplier = mark.into();
            } else if phase == Phase::Descend && mark == END_OF_BRANCH {
                self.state.depth = 0;
            }
        }
        Ok(())
    }

    /// Chooses the seed and `path` again. If that fails, as only for a forged state,
    /// the search carries on from wherever it got to.
    fn replay<const W: usize>(&mut self, path: &[u8], tried: Option<u8>) -> Option<()> {
        if self.plant::<W>().is_none() {
            self.state.depth = 0;
            return None;
        }
        path.iter().try_for_each(|&residue| self.add::<W>(residue))?;
        let level = self.level::<W>(self.state.depth)?;
        *level.tried =
            level.residues().take_while(|&residue| Some(residue) <= tried).count() as u64;
        Some(())
    }
}
