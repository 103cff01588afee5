//! What every saved state has in common: a signature, a version, the spec it
//! belongs to, and a checksum.

use crate::error::{Error, ensure};
use crate::support::shard::Shard;
use crate::support::slots::{Clamped, Slots};

const SIGNATURE: &[u8] = b"NECK";
const VERSION: u8 = 1;

/// What was saved. The numbers are part of the format.
#[derive(Clone, Copy)]
pub(crate) enum Subject {
    Words = 0,
    Covers = 1,
}

/// CRC-32 as in zlib, a bit at a time since a table would cost 1 KB of flash.
fn checksum(bytes: &[u8]) -> u32 {
    !bytes.iter().fold(!0, |crc, &byte| {
        (0..8).fold(crc ^ u32::from(byte), |crc, _| (crc >> 1) ^ ((crc & 1) * 0xedb8_8320))
    })
}

enum Target<'a> {
    Store(&'a mut [u8]),
    /// Checks the bytes against a saved state instead of storing them.
    Compare(&'a [u8]),
}

pub(crate) struct Writer<'a> {
    target: Target<'a>,
    len: usize,
    intact: bool,
}

impl<'a> Writer<'a> {
    pub fn new(buffer: &'a mut [u8], subject: Subject) -> Self {
        Self::start(Target::Store(buffer), subject)
    }

    fn start(target: Target<'a>, subject: Subject) -> Self {
        let mut writer = Self { target, len: 0, intact: true };
        writer.bytes(SIGNATURE);
        writer.bytes(&[VERSION, subject as u8]);
        writer
    }

    pub fn bytes(&mut self, bytes: &[u8]) {
        self.intact &= match &mut self.target {
            Target::Store(buffer) => {
                buffer.beyond_mut(self.len).copy_what_fits(bytes) == bytes.len()
            }
            Target::Compare(saved) => saved.beyond(self.len).starts_with(bytes),
        };
        self.len += bytes.len();
    }

    pub fn shard(&mut self, shard: Shard) {
        self.bytes(&shard.index.to_le_bytes());
        self.bytes(&shard.count.to_le_bytes());
    }

    /// Appends the checksum and returns the length.
    pub fn finish(mut self) -> Result<usize, Error> {
        if let Target::Store(buffer) = &self.target {
            self.bytes(&checksum(buffer.at_most(self.len)).to_le_bytes());
        }
        ensure(self.intact, Error::Buffer).map(|()| self.len)
    }
}

/// Checks a saved state against the spec that `write_spec` writes, and returns
/// what follows the spec.
pub(crate) fn open(
    saved: &[u8],
    subject: Subject,
    write_spec: impl FnOnce(&mut Writer),
) -> Result<&[u8], Error> {
    let (body, crc) = saved.split_last_chunk().ok_or(Error::Damaged)?;
    ensure(
        body.starts_with(SIGNATURE) && checksum(body) == u32::from_le_bytes(*crc),
        Error::Damaged,
    )?;
    ensure(body.get(SIGNATURE.len()) == Some(&VERSION), Error::Version)?;
    let mut expected = Writer::start(Target::Compare(body), subject);
    write_spec(&mut expected);
    ensure(expected.intact, Error::OtherSpec).map(|()| body.after(expected.len))
}
