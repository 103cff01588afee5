//! Many words a call: by runs of slides, by blocks where there is a table, or else a word at a time.

use super::Core;
use super::seek::{self, Aim};
use crate::blocks::{self, Blocks, Subtrees};
use crate::error::{Error, ensure};
use crate::machine::{
    BinaryGenerator, Erased, Family, Kind, Phase, QuotaKind, Reply, Word, Words, run_any,
};
use crate::spec::Object;
use crate::support::arith::quotient;
use crate::support::packed::{pack, unpack};
use crate::support::slots::{Clamped, Slots};
use crate::support::step::Step;
use crate::text::{Filled, Layout, Patches, Scribe, Text};

/// The register has no test for dead subtrees, which a seek to a late word would meet.
const SHORT_WORD: u16 = 24;
/// Fewer words would not pay for bringing the machine up to date afterwards.
const LONG_BUFFER: usize = 64;
/// The [gain](crate::machine::Machine::gain_by_slides) from which lines come faster by slides
/// than from blocks, even where those are rendered in vectors.
const SLIDES_BEAT_STENCILS: u32 = 4800;
/// With so many words in a run, a fill that has no blocks does best to follow the runs.
const SLIDES_BEAT_SPRINT: u32 = 6;

impl<'a> Core<'a> {
    /// The tuned path, if this generator has it and the list is worth it.
    #[inline]
    pub fn blocks(&mut self) -> Option<Blocks<'_, 'a>> {
        *self.vetted = super::Vetted::Nothing;
        Blocks::open_any(&mut self.machine, self.tuning, self.table.as_deref_mut()?)
    }

    /// The same for a universal cycle.
    pub fn subtrees(&mut self, is_reversed: bool) -> Option<(Subtrees<'_>, &mut [u8])> {
        let subtrees =
            Subtrees::open(&self.machine, self.tuning, self.table.as_deref_mut()?, is_reversed)?;
        Some((subtrees, self.machine.word_and_spare().1))
    }

    /// Whether a table would be used, were there one.
    #[cfg(any(feature = "alloc", feature = "capi"))]
    pub fn wants_table(&self) -> bool {
        blocks::AVAILABLE && blocks::is_long(&self.machine)
    }

    #[inline]
    fn has_long_runs(&self) -> bool {
        blocks::AVAILABLE && self.machine.words_a_run(1) >= SLIDES_BEAT_SPRINT
    }

    /// Gives the machine's words to `take` until it is full or they end.
    #[inline]
    fn pour(&mut self, mut take: impl FnMut(&Word) -> bool) {
        let slides = self.has_long_runs();
        let machine = self.machine(run_any);
        if slides {
            while (machine.slide() || machine.next()) && take(&machine.word()) {}
            return;
        }
        let mut sink = Words(|word: &Word| if take(word) { Reply::Next } else { Reply::Stop });
        Step::finish(|budget| machine.run_in(run_any, &mut Erased::new(&mut sink), budget));
    }

    /// `None` if the lines must be written a word at a time.
    #[inline]
    fn fill_quickly(
        &mut self,
        out: &mut [u8],
        layout: &Layout,
        max_words: usize,
    ) -> Option<Filled> {
        let slides = blocks::AVAILABLE
            && self.machine.mostly_slides()
            && (self.machine.gain_by_slides() >= SLIDES_BEAT_STENCILS
                || self.blocks().is_none_or(|mut blocks| !blocks.has_stencil(layout)));
        slides
            .then(|| self.fill_by_slides(out, layout, max_words))
            .flatten()
            .or_else(|| self.blocks()?.fill_text(out, layout, max_words))
            .or_else(|| {
                self.has_long_runs().then(|| self.fill_by_slides(out, layout, max_words))?
            })
    }

    /// `None` if the layout does not suit.
    #[inline(never)]
    fn fill_by_slides(
        &mut self,
        out: &mut [u8],
        layout: &Layout,
        max_words: usize,
    ) -> Option<Filled> {
        let (n, top) = (self.shape().len(), self.shape().top);
        let patches = Patches::new(layout, n, top)?;
        let (machine, mut scribe) = (self.machine(run_any), Scribe::new(layout, n, out));
        while scribe.filled().words < max_words
            && scribe.has_room()
            && (machine.slide() || machine.next())
        {
            scribe.write(&machine.word());
            if let Some(mut slides) = machine.slides() {
                scribe.write_run(&patches, &mut slides, max_words - scribe.filled().words);
                machine.slide_to(slides);
            }
        }
        Some(scribe.filled())
    }

    #[inline]
    pub fn expect_packable(&self) -> Result<(), Error> {
        ensure(!self.shape().up_to, Error::MixedLengths)?;
        ensure(self.shape().is_packable(), Error::TooWide)
    }

    pub fn fill_packed(&mut self, out: &mut [u64]) -> Result<usize, Error> {
        self.expect_packable()?;
        ensure(!out.is_empty(), Error::Buffer)?;
        let suits_register = self.suits_register() && out.len() >= LONG_BUFFER;
        let prefers_register =
            suits_register && self.table.is_some() && blocks::is_brief(&self.machine);
        if blocks::AVAILABLE && self.table.is_some() && !prefers_register {
            self.tuning.spare_detection(&self.machine);
        }
        if !prefers_register && let Some(mut blocks) = self.blocks() {
            return Ok(blocks.take(out, false));
        } else if suits_register {
            return self.fill_from_register(out);
        }
        let (bits, mut filled) = (self.shape().bits(), 0);
        self.pour(|word| {
            out.put(filled, pack(word, bits));
            filled += 1;
            filled < out.len()
        });
        Ok(filled)
    }

    pub fn fill_packed_with_periods(
        &mut self,
        out: &mut [u64],
        periods: &mut [u8],
    ) -> Result<usize, Error> {
        self.expect_packable()?;
        let out = out.at_most_mut(periods.len());
        ensure(!out.is_empty(), Error::Buffer)?;
        if blocks::knows_periods(&self.machine)
            && let Some(mut blocks) = self.blocks()
        {
            return Ok(blocks.fill_with_periods(out, periods));
        }
        let (bits, mut filled) = (self.shape().bits(), 0);
        self.pour(|word| {
            out.put(filled, pack(word, bits));
            periods.put(filled, word.period() as u8);
            filled += 1;
            filled < out.len()
        });
        Ok(filled)
    }

    #[inline]
    fn suits_register(&self) -> bool {
        let shape = self.shape();
        let is_binary =
            shape.kind == Kind::Density && shape.top == 1 && shape.object != Object::Prenecklaces;
        blocks::AVAILABLE && is_binary && shape.shard.is_whole() && shape.n <= SHORT_WORD
    }

    /// For short binary lists.
    fn fill_from_register(&mut self, out: &mut [u64]) -> Result<usize, Error> {
        let machine = self.machine(Family::DENSITY.run);
        let (n, shape) = (machine.shape().len(), machine.shape());
        let mut words = BinaryGenerator::new(shape.object, n, shape.amount as usize)?;
        let mut filled = 0;
        if machine.phase() != Phase::Start {
            if !machine.next() {
                return Ok(0);
            }
            out.put(0, pack(machine.symbols(), 1));
            words.skip_past(out.at(0));
            filled = 1;
        }
        filled +=
            out.after_mut(filled).iter_mut().zip(words).map(|(slot, word)| *slot = word).count();
        match out.last() {
            Some(&last) if filled == out.len() => {
                seek::seek(machine, Family::DENSITY.run, &unpack(last, n, 1), Aim::At)
            }
            _ => machine.finish(),
        }
        Ok(filled)
    }

    pub fn fill_bytes(&mut self, out: &mut [u8]) -> Result<usize, Error> {
        ensure(!self.shape().up_to, Error::MixedLengths)?;
        let n = self.shape().len();
        ensure(out.len() >= n, Error::Buffer)?;
        if let Some(filled) = self.fill_quickly(out, &Layout::raw(n), usize::MAX) {
            return Ok(filled.words);
        }
        let mut filled = 0;
        let end = &mut filled;
        self.pour(move |word| {
            if let Some(slot) = out.after_mut(*end).get_mut(..word.len()) {
                slot.copy_from_slice(word);
            }
            *end += n;
            out.len() - *end >= n
        });
        Ok(quotient(filled, n))
    }

    pub fn fill_text(
        &mut self,
        out: &mut [u8],
        text: &Text,
        max_words: usize,
    ) -> Result<Filled, Error> {
        let shape = self.shape();
        let n = shape.len();
        let nonzero = if shape.quota == QuotaKind::Density { shape.amount as usize } else { n };
        let layout = text.layout(n, shape.top, nonzero)?;
        ensure(out.len() >= layout.longest_line, Error::Buffer)?;
        Ok(self.fill_quickly(out, &layout, max_words).unwrap_or_else(|| {
            let mut scribe = Scribe::new(&layout, n, out);
            if max_words > 0 {
                self.pour(|word| {
                    scribe.write(word);
                    scribe.filled().words < max_words && scribe.has_room()
                });
            }
            scribe.filled()
        }))
    }
}
