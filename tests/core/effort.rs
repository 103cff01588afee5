//! The work of random access, counted in additions rather than timed.

use std::cell::Cell;

use necklace::Object::*;
use necklace::{Natural, Order, Spec, Task};

thread_local!(static ADDITIONS: Cell<u64> = const { Cell::new(0) });

/// A number type with only the methods that the first release required.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Metered(u128);

impl Natural for Metered {
    fn from_u32(value: u32) -> Self {
        Self(value.into())
    }

    fn checked_add(self, other: &Self) -> Option<Self> {
        ADDITIONS.set(ADDITIONS.get() + 1);
        self.0.checked_add(other.0).map(Self)
    }

    fn checked_sub(self, other: &Self) -> Option<Self> {
        self.0.checked_sub(other.0).map(Self)
    }

    fn checked_mul_u32(self, factor: u32) -> Option<Self> {
        self.0.checked_mul(factor.into()).map(Self)
    }

    fn checked_div_u32(self, divisor: u32) -> Option<Self> {
        self.0.checked_div(divisor.into()).map(Self)
    }
}

#[test]
fn unranking_takes_a_few_ranks_and_about_what_was_foretold() {
    // The words at an early index start with a long run, which makes a bracelet dear.
    let lists = [
        (Spec::new(Necklaces, 120, 2), Some(1000)),
        (Spec::new(Lyndon, 100, 2).density(50).order(Order::Revlex), Some(1000)),
        (Spec::new(Prenecklaces, 120, 2), Some(1000)),
        (Spec::new(Necklaces, 120, 2).avoid_all(&[&[0; 5], &[1; 4]]), Some(1000)),
        (Spec::new(Bracelets, 64, 2), None),
    ];
    for (spec, early) in lists {
        let effort = spec.effort(Task::Unrank).unwrap();
        let (mut numbers, mut cells) = (vec![Metered(0); effort.numbers], vec![0; effort.cells]);
        let (count, mut word) = (spec.count_in(&mut numbers, &mut cells).unwrap(), [0; 120]);
        let mut rank = 0;
        for index in [count.0 / 1009 * 617].into_iter().chain(early).map(Metered) {
            ADDITIONS.set(0);
            let len = spec.unrank_in(&index, &mut word, &mut numbers, &mut cells).unwrap();
            let unrank = ADDITIONS.replace(0);
            assert!(spec.rank_in(&word[..len], &mut numbers, &mut cells) == Ok(index));
            rank = rank.max(ADDITIONS.get());
            // A count for each symbol would come to more than len / 2 ranks.
            assert!(unrank < rank * len as u64 / 4, "{spec:?}: {unrank} against {rank}");
            assert!(
                (unrank..unrank * 1000).contains(&effort.steps),
                "{spec:?}: {unrank}, {effort:?}"
            );
        }
    }
}
