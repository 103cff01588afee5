//! Encoder tracks, from their bits alone. A unit test covers every length.

use fastrand::Rng;
use necklace::Error;
use necklace::cycle::{DeBruijn, Track};

fn bits(length: u32) -> Vec<u8> {
    Track::new(length).unwrap().bits().collect()
}

#[test]
fn every_reading_is_at_its_one_position_or_off_the_track() {
    let mut random = Rng::with_seed(15);
    let long = std::iter::repeat_with(|| random.u32(600..65_536)).take(12);
    for length in (1..600).chain([1000, 3600, 32_769, 65_535, 65_536]).chain(long) {
        let (track, bits) = (Track::new(length).unwrap(), bits(length));
        let n = track.sensors();
        assert_eq!((track.length(), bits.len() as u32), (length, length));
        assert_eq!(1 << n, length.next_power_of_two().max(2));

        // Twice as many as the sensors can give.
        let mut expected = vec![Err(Error::OffTrack); 2 << n];
        for position in 0..length {
            let window = (position..position + n).map(|at| bits[(at % length) as usize]);
            let reading = window.fold(0, |reading, bit| reading << 1 | u32::from(bit));
            assert!(expected[reading as usize].is_err(), "{length} repeats {reading:b}");
            expected[reading as usize] = Ok(position);
            if length < 100 || position % 61 == 0 {
                assert_eq!(track.reading_at(position), Ok(reading), "{length}");
            }
        }
        assert!((0..2 << n).map(|reading| track.locate(reading)).eq(expected), "{length}");
        assert_eq!(track.locate(u32::MAX), Err(Error::OffTrack));
        assert_eq!(track.reading_at(length), Err(Error::Index));
    }
}

#[test]
fn a_power_of_two_gets_the_least_sequence() {
    for n in 1..=16 {
        let mut least = vec![0; 1 << n];
        DeBruijn::new::<16>(n, 2).unwrap().fill(&mut least).unwrap();
        assert_eq!(bits(1 << n), least);
    }
}

#[test]
fn other_lengths_are_refused() {
    for length in [0, Track::MAX_LENGTH + 1, 1 << 17, u32::MAX] {
        assert_eq!(Track::new(length), Err(Error::TrackLength));
    }
}

/// Wheels have been made from these.
#[test]
fn tracks_never_change() {
    assert_eq!(bits(12), [0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1]);
    let mut digest = crc32fast::Hasher::new();
    for length in (1..=1100).chain([3600, 10_000, 36_000, 65_535]) {
        digest.update(&bits(length));
    }
    assert_eq!(digest.finalize(), 2_443_456_289);
}
