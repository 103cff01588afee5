//! Many words a call: by blocks where there is a table, else a word at a time.

use super::{Core, short};
use crate::error::{Error, ensure};
use crate::packed::pack;
use crate::slots::Slots;
use crate::text::{Filled, Text};
use crate::tuned::{self, Blocks};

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
        if tuned::AVAILABLE && short::suits(&self.machine, out.len()) {
            return Ok(short::fill(&mut self.machine, out));
        }
        let bits = self.machine.head.bits();
        let mut filled = 0;
        while filled < out.len() && self.machine.next() {
            out.put(filled, pack(self.machine.word, bits));
            filled += 1;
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
        }
        Ok(filled)
    }
}
