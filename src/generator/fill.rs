//! Many words a call: by blocks where there is a table, else a word at a time.

use super::state::{Machine, Phase};
use super::{BinaryGenerator, Core, density};
use crate::blocks::{self, Blocks};
use crate::error::{Error, ensure};
use crate::support::packed::{pack, unpack};
use crate::support::slots::Slots;
use crate::text::{Filled, Text};

/// The register has no test for dead subtrees, which a seek to a late word would meet.
const SHORT_WORD: u16 = 24;
/// Fewer words would not pay for bringing the machine up to date afterwards.
const LONG_BUFFER: usize = 64;

impl<'a> Core<'a> {
    /// The tuned path, if this generator has it and the list is worth it.
    #[inline]
    pub fn blocks(&mut self) -> Option<Blocks<'_, 'a>> {
        Blocks::open(&mut self.machine, self.table.as_deref_mut()?)
    }

    pub fn fill_packed(&mut self, out: &mut [u64]) -> Result<usize, Error> {
        ensure(!self.machine.head.up_to, Error::MixedLengths)?;
        ensure(self.machine.head.is_packable(), Error::TooWide)?;
        ensure(!out.is_empty(), Error::Buffer)?;
        if let Some(mut blocks) = self.blocks() {
            return Ok(blocks.fill_packed(out));
        }
        let head = &*self.machine.head;
        if blocks::AVAILABLE && head.slides && head.n <= SHORT_WORD && out.len() >= LONG_BUFFER {
            return self.fill_from_register(out);
        }
        let bits = self.machine.head.bits();
        let mut filled = 0;
        while filled < out.len() && self.machine.next() {
            out.put(filled, pack(self.machine.word, bits));
            filled += 1;
        }
        Ok(filled)
    }

    /// For short binary lists, which have no table.
    fn fill_from_register(&mut self, out: &mut [u64]) -> Result<usize, Error> {
        let machine = &mut self.machine;
        let mut words = BinaryGenerator::new(
            machine.head.object,
            machine.head.len(),
            machine.head.size.into(),
        )?;
        let mut filled = 0;
        if machine.head.phase != Phase::Start {
            if !machine.next() {
                return Ok(0);
            }
            out.put(0, pack(machine.word, 1));
            words.skip_past(out.at(0));
            filled = 1;
        }
        filled +=
            out.after_mut(filled).iter_mut().zip(words).map(|(slot, word)| *slot = word).count();
        match out.last() {
            Some(&last) if filled == out.len() => {
                machine.seek_past(density::run, &unpack(last, machine.head.len(), 1))
            }
            _ => machine.head.finish(),
        }
        Ok(filled)
    }

    pub fn fill_bytes(&mut self, out: &mut [u8]) -> Result<usize, Error> {
        ensure(!self.machine.head.up_to, Error::MixedLengths)?;
        self.fill_text(out, &Text::RAW, usize::MAX).map(|filled| filled.words)
    }

    pub fn fill_text(
        &mut self,
        out: &mut [u8],
        text: &Text,
        max_words: usize,
    ) -> Result<Filled, Error> {
        let head = &*self.machine.head;
        let layout = text.layout(head.top)?;
        let longest = layout.longest_line(head.len());
        ensure(out.len() >= longest, Error::Buffer)?;
        if let Some(mut blocks) = self.blocks() {
            return Ok(blocks.fill_text(out, &layout, max_words));
        }
        let mut filled = Filled::default();
        while filled.words < max_words && out.len() - filled.bytes >= longest && self.machine.next()
        {
            filled.bytes += layout.write(self.word().symbols(), out.after_mut(filled.bytes));
            filled.words += 1;
            // In a planned run, each line is the first with one 1 moved.
            let Machine { head, word, positions, .. } = &mut self.machine;
            let (end, origin) = (filled.bytes, usize::from(head.changed) * layout.stride);
            while head.run > 0
                && layout.width == 1
                && filled.words < max_words
                && out.len() - filled.bytes >= longest
            {
                density::continue_run(head, word, positions);
                let (written, line) = out.halves(filled.bytes);
                let (first, target) = (
                    written.upto(end).after(end - longest),
                    usize::from(head.changed) * layout.stride,
                );
                filled.bytes += line.copy_in(first);
                line.put(origin, first.at(target));
                line.put(target, first.at(origin));
                filled.words += 1;
            }
        }
        Ok(filled)
    }
}
