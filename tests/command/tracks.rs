//! Encoder tracks: `debruijn --length` and `draw --length`.

use std::collections::HashSet;
use std::f64::consts::TAU;

use crate::{fails, ok};

fn track(options: &str) -> String {
    ok(&format!("debruijn --length {options}")).trim_end().to_owned()
}

#[test]
fn a_track_has_its_length_and_repeats_no_window() {
    for (length, n) in [(1, 1), (2, 1), (3, 2), (360, 9), (1000, 10), (3600, 12), (65_535, 16)] {
        let (cyclic, linear) = (track(&format!("{length}")), track(&format!("{length} --linear")));
        assert_eq!(linear, cyclic.repeat(2)[..length + n - 1]);
        assert_eq!(cyclic.len(), length);
        assert_eq!(linear.as_bytes().windows(n).collect::<HashSet<_>>().len(), length);
        for position in [0, length / 3, length - 1] {
            let window = &linear[position..position + n];
            let value = u32::from_str_radix(window, 2).unwrap();
            for reading in [window, &format!("{value:#x}"), &cyclic.repeat(30)[position..][..20]] {
                assert_eq!(track(&format!("{length} --locate {reading}")), position.to_string());
            }
        }
    }
    assert_eq!(track("64"), ok("debruijn -n 6").trim_end());
    assert_eq!(track("12 -n 4 -k 2 --alphabet wb --start 3 --limit 5"), "bwwbb");
    assert_eq!(track("12 --alphabet wb --locate bwwb"), "3");
}

#[test]
fn a_reading_off_the_track_has_no_position() {
    // The track is 000100110111.
    for reading in ["0000", "0101", "1111", "0xf", "0002", "00011", "0001000"] {
        fails(&format!("debruijn --length 12 --locate {reading}"), 1, "not on the track");
    }
}

#[test]
fn mistakes_are_named() {
    for (arguments, cause) in [
        ("debruijn", "-n"),
        ("debruijn --length 0", "from 1 to 65536"),
        ("debruijn --length 65537", "from 1 to 65536"),
        ("draw --length 4294967656", "from 1 to 65536"),
        ("debruijn --length 12 -k 3", "binary"),
        ("debruijn --length 12 -n 5", "windows of 4"),
        ("debruijn --length 12 --separator .", "--separator"),
        ("debruijn --length 12 --start 12", "past the end"),
        ("debruijn --length 12 --limit 13", "length 12"),
        ("debruijn --length 12 --locate 001", "it takes 4"),
        ("debruijn --length 12 --locate 0x11", "5 bits"),
        ("draw", "OBJECT"),
        ("draw necklaces --length 12", "--length"),
        ("draw necklaces -n 4 --diameter 50", "--diameter"),
        ("draw --length 12 --diameter nan", "diameter must be"),
    ] {
        fails(arguments, 2, cause);
    }
}

#[test]
fn a_drawn_ring_reads_back_as_its_track() {
    for length in [1, 2, 12, 360, 3600, 65_536] {
        let svg = ok(&format!("draw --length {length} --diameter 100"));
        let document = roxmltree::Document::parse(&svg).unwrap();
        assert_eq!(document.root_element().attribute("width"), Some("105.000mm"));
        let ring = document.descendants().find(|node| node.attribute("id") == Some("track"));

        let mut cells = vec![b'0'; length];
        for path in ring.unwrap().children().filter_map(|node| node.attribute("d")) {
            let numbers = path.split(['M', 'A', 'L', 'Z', ' ']).filter_map(|n| n.parse().ok());
            let numbers: Vec<f64> = numbers.collect();
            // The ends of the outer edge.
            let [from, to] = [0, 14].map(|at| {
                let turns = numbers[at].atan2(-numbers[at + 1]) / TAU;
                ((turns + 1.0) * length as f64).round() as usize % length
            });
            cells[from..if to == 0 { length } else { to }].fill(b'1');
        }
        assert!(cells == track(&length.to_string()).as_bytes(), "{length}");
    }
}
