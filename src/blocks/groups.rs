//! A packed word as a few small groups of symbols, each of which is an index into a table.

/// The most groups whose indices can be [spread](Groups::spread).
const LANES: usize = 4;
/// An index is kept so many bits up its lane, where it is the offset of a piece.
const SCALE: u32 = 4;

/// How to read some groups of a packed word's symbols.
#[derive(Clone, Copy)]
pub(super) struct Groups {
    pub count: usize,
    /// The shift that puts the first at the top, and the bits in each.
    pub shift: u32,
    pub width: u32,
    /// Where the first one's table starts, and how far on each next one's is.
    pub table: usize,
    pub spacing: usize,
}

/// A word's indices, each in a lane of its own.
#[derive(Clone, Copy)]
pub(super) struct Spread([u8; 2 * LANES]);

impl Groups {
    /// Their indices. One that runs off the end of the word is padded with zeros.
    #[inline(always)]
    pub fn of(self, word: u64) -> impl Iterator<Item = usize> {
        (0..self.count).scan(word << self.shift, move |rest, group| {
            let value = *rest >> (64 - self.width);
            *rest <<= self.width;
            Some(self.table + group * self.spacing + value as usize)
        })
    }

    /// The same for a few groups. In a loop of its own this is vectorised, and it leaves to the
    /// writing of lines the registers that its shifts would take.
    #[inline(always)]
    pub fn spread(self, word: u64) -> Spread {
        let lanes = (0..self.count as u32).fold(0, |lanes, lane| {
            let value = word << self.shift << (lane * self.width) >> (64 - self.width);
            let table = (self.table + lane as usize * self.spacing) as u64;
            lanes | (table | value) << (16 * lane + SCALE)
        });
        Spread(lanes.to_le_bytes())
    }
}

impl Spread {
    pub const EMPTY: Self = Self([0; _]);

    #[inline(always)]
    pub fn indices(&self) -> impl Iterator<Item = usize> {
        self.0.as_chunks().0.iter().map(|&lane| usize::from(u16::from_le_bytes(lane) >> SCALE))
    }
}
