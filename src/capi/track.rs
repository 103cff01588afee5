//! The track of an absolute encoder.

use super::memory::{check, input, output};
use super::{neck_status, status};
use crate::cycle::Track;
use crate::error::{Error, ensure};

/// The track of an absolute encoder: a cycle of any number of bits, in which the fewest
/// adjacent sensors that could tell the positions apart do so. A reading is the bits
/// under them, from the position on, with the first one highest. Nothing changes a
/// track once it is set up, so threads and interrupts may share it.
#[repr(C)]
pub struct neck_track {
    /// How many positions there are. Read only.
    pub length: u32,
    /// How many bits a reading has. Read only.
    pub sensors: u32,
    /// Private.
    pub opaque: [u32; 18],
}

/// What a `neck_track` holds.
#[repr(C)]
struct Stored {
    length: u32,
    sensors: u32,
    tag: u16,
    track: Track,
}

const TAG: u16 = 0x6e74;
const _: () = assert!(size_of::<Stored>() <= size_of::<neck_track>());

unsafe fn open<'a>(track: *const neck_track) -> Result<&'a Track, Error> {
    let stored = input(track.cast::<Stored>())?;
    ensure(stored.tag == TAG, Error::Uninitialised).map(|()| &stored.track)
}

/// Sets up the track with `length` positions, from 1 to 65536. A length has the same
/// track in every release; for a power of two it is the least de Bruijn sequence.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_track_init(track: *mut neck_track, length: u32) -> neck_status {
    status(|| {
        check(track)?;
        let made = Track::new(length)?;
        track.cast::<Stored>().write(Stored {
            length,
            sensors: made.sensors(),
            tag: TAG,
            track: made,
        });
        Ok(())
    })
}

/// The position that gives `reading`, in O(n^2) steps for n sensors; or
/// `NECK_ERROR_OFF_TRACK` if none does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_track_locate(
    track: *const neck_track,
    reading: u32,
    position: *mut u32,
) -> neck_status {
    status(|| {
        output(position)?.write(open(track)?.locate(reading)?);
        Ok(())
    })
}

/// The reading at `position`, in O(n^3) steps. Its highest bit is the track's bit there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_track_reading_at(
    track: *const neck_track,
    position: u32,
    reading: *mut u32,
) -> neck_status {
    status(|| {
        output(reading)?.write(open(track)?.reading_at(position)?);
        Ok(())
    })
}
