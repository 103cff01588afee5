//! Which method serves each list.

use super::blocks::Strings;
use super::formulas::Formula;
use super::urn::Urn;
use super::walks::{Plan, Purpose};
use crate::error::{Error, ensure};
use crate::spec::{Object, Order, Spec};

#[derive(Clone, Copy)]
pub(super) enum Counting<'a> {
    Formula(Formula<'a>),
    Walks(Plan<'a>),
}

#[derive(Clone, Copy)]
pub(super) enum Ranking<'a> {
    Blocks(Strings),
    Roots(Strings),
    Permutations(Urn<'a>),
    Walks(Plan<'a>),
}

#[derive(Clone, Copy)]
pub(super) enum Sampling<'a> {
    Shuffle(Urn<'a>),
    Urn(Urn<'a>),
    Walks(Plan<'a>),
    Unranking,
}

impl Spec<'_> {
    pub(super) fn counting(&self) -> Result<Counting<'_>, Error> {
        self.validate()?;
        ensure(self.shard.is_whole(), Error::NoFormula)?;
        match Formula::of(self) {
            Some(formula) => Ok(Counting::Formula(formula)),
            None => Plan::of(self, Purpose::Count)?.map(Counting::Walks).ok_or(Error::NoFormula),
        }
    }

    fn expect_ranked(&self) -> Result<(), Error> {
        self.validate()?;
        ensure(self.shard.is_whole() && self.order != Order::Cool, Error::NoRanking)
    }

    /// The strings of a list that is ranked by blocks.
    pub(super) fn blocks(&self) -> Result<Strings, Error> {
        self.expect_ranked()?;
        let is_plain = matches!(self.object, Object::Necklaces | Object::Lyndon) && !self.up_to;
        ensure(is_plain, Error::NoRanking)?;
        Strings::of(self).ok_or(Error::NoRanking)
    }

    pub(super) fn ranking(&self, purpose: Purpose) -> Result<Ranking<'_>, Error> {
        self.expect_ranked()?;
        if let Ok(strings) = self.blocks() {
            return Ok(Ranking::Blocks(strings));
        }
        let ranking = match Formula::of(self) {
            Some(Formula::LyndonUpTo | Formula::BinaryPrenecklaces { .. }) => {
                Strings::of(self).map(Ranking::Roots)
            }
            Some(Formula::Multinomial(urn)) => Some(Ranking::Permutations(urn)),
            _ => Plan::of(self, purpose)?.map(Ranking::Walks),
        };
        ranking.ok_or(Error::NoRanking)
    }

    pub(super) fn sampling(&self) -> Result<Sampling<'_>, Error> {
        self.validate()?;
        ensure(self.shard.is_whole(), Error::NoSampling)?;
        let sampling = match Formula::of(self) {
            Some(Formula::LyndonUpTo | Formula::BinaryPrenecklaces { .. }) => {
                Strings::of(self).map(|_| Sampling::Unranking)
            }
            Some(Formula::Multinomial(urn)) => Some(Sampling::Shuffle(urn)),
            Some(Formula::Burnside(_) | Formula::Unlabeled) => Urn::of(self).map(Sampling::Urn),
            _ => Plan::of(self, Purpose::Sample)?.map(Sampling::Walks),
        };
        sampling.ok_or(Error::NoSampling)
    }
}
