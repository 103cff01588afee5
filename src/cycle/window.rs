//! Windows of the least de Bruijn sequence, without generating it.
//!
//! A root of length p stands for p strings, so a necklace's root starts at the
//! number of strings whose least rotation is below it, which ranking counts.

use crate::count::blocks::Strings;
use crate::count::census::{Census, Guess, search};
use crate::error::{Error, ensure};
use crate::spec::{Object, Spec};
use crate::support::arith::divides;
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;
use crate::word::{least_start, lyndon_prefix_len, scan};

/// The list whose roots make the sequence.
pub(crate) fn necklaces(n: usize, k: usize) -> Spec<'static> {
    Spec::new(Object::Necklaces, n, k)
}

/// Where a window starts, in terms of roots.
pub(super) enum Anchor {
    /// After `given` symbols of the root of its own rotation by `start`.
    Inside { start: usize, given: usize },
    /// Its `greatest` leading symbols end a root, and the rest of it begins the next necklace.
    Before { greatest: usize },
    /// That many symbols before the end of the sequence.
    End { greatest: usize },
}

pub(super) fn anchor(window: &[u8], top: u8) -> Anchor {
    let (start, period) = least_start(window.len(), |position| window.at(position));
    let greatest = window.iter().take_while(|&&symbol| symbol == top).count();
    if top > 0 && greatest > 0 && window.after(greatest).iter().all(|&symbol| symbol == 0) {
        Anchor::End { greatest }
    } else if start > 0 && start == greatest {
        Anchor::Before { greatest }
    } else {
        Anchor::Inside { start, given: if start == 0 { 0 } else { period - start } }
    }
}

/// The symbols from the root of the first necklace not below `x` to the end, for a
/// prenecklace `x` of n symbols with the given period.
fn symbols_from<T: Natural>(
    strings: Strings,
    x: impl Iterator<Item = u8> + Clone,
    own: usize,
    table: &mut [T],
) -> Result<T, Error> {
    strings.tabulate(x.clone(), table)?;
    strings.above(x, 1, table)?.plus(&T::of(own))
}

/// The census of the symbols of the sequence, by the necklace whose root holds them.
struct Symbols<'a, T> {
    strings: Strings,
    n: usize,
    table: &'a mut [T],
}

impl<T: Natural> Census<T> for Symbols<'_, T> {
    fn above(&mut self, x: &[u8]) -> Result<T, Error> {
        symbols_from(self.strings, x.iter().copied(), 0, self.table)
    }

    fn guess(&mut self, guess: Guess<T>) -> Result<(), Error> {
        guess.fill(|prefix| self.strings.completions(prefix, self.table)?.times(self.n).ok())
    }
}

fn check(window: &[u8], k: usize) -> Result<u8, Error> {
    let spec = necklaces(window.len(), k);
    spec.validate()?;
    spec.admit(window).map(|()| (k - 1) as u8)
}

/// The position of `window` in the least de Bruijn sequence over `0..k` whose order n
/// is the window's length, in O(n^2) steps. `scratch` needs n + 1 entries.
///
/// ```
/// // 0000100110101111
/// assert_eq!(necklace::cycle::locate(&[1, 1, 0, 1], 2, &mut [0_u128; 5]), Ok(7));
/// ```
pub fn locate<T: Natural>(window: &[u8], k: usize, scratch: &mut [T]) -> Result<T, Error> {
    let (n, top) = (window.len(), check(window, k)?);
    ensure(scratch.len() > n, Error::Storage)?;
    let (strings, len) = (Strings::of_length(n, top), T::power(k, n)?);
    // The root that starts at `start` in the window, and how the window lies to it.
    let (start, period, after, before) = match anchor(window, top) {
        Anchor::End { greatest } => return len.minus(&T::of(greatest)),
        Anchor::Before { greatest } => {
            (greatest, lyndon_prefix_len(window.after(greatest)), 0, greatest)
        }
        Anchor::Inside { start, given } => (start, crate::word::period(window), given, 0),
    };
    let x = window.after(start).iter().chain(window).copied().take(period).cycle().take(n);
    let from_root = symbols_from(strings, x, if divides(period, n) { period } else { 0 }, scratch)?;
    len.minus(&from_root)?.plus(&T::of(after))?.minus(&T::of(before))
}

/// Fills `window` with the symbols from `position` on, wrapping round at the end,
/// in O(n^2 log n) steps as a rule. Its length is the order n; `scratch` needs n + 1 entries.
pub fn window_at<T: Natural>(
    position: &T,
    k: usize,
    window: &mut [u8],
    scratch: &mut [T],
) -> Result<(), Error> {
    necklaces(window.len(), k).validate()?;
    let (n, top) = (window.len(), (k - 1) as u8);
    let (strings, len) = (Strings::of_length(n, top), T::power(k, n)?);
    ensure(*position < len, Error::Index)?;
    ensure(scratch.len() > n, Error::Storage)?;
    let left = len.minus(position)?;
    let mut symbols = Symbols { strings, n, table: scratch };
    search(&mut symbols, &left.clone().minus(&T::of(1))?, top, window)?;
    // That is the necklace whose root holds the position, and so the window at the root.
    let mut from_here = symbols.above(window)?.plus(&T::of(lyndon_prefix_len(window)))?;
    if window.at(0) == top {
        window.after_mut(1).fill(0);
    }
    while from_here > left {
        window.put(0, next_symbol(window, k)?);
        window.roll_left(1);
        from_here = from_here.minus(&T::of(1))?;
    }
    Ok(())
}

/// The symbol that follows `window`, in O(n) steps and with no scratch, by the
/// successor rule of Gabric, Sawada, Williams and Wong.
///
/// ```
/// assert_eq!(necklace::cycle::next_symbol(&[1, 1, 0, 1], 2), Ok(0));
/// ```
pub fn next_symbol(window: &[u8], k: usize) -> Result<u8, Error> {
    let (n, top) = (window.len(), check(window, k)?);
    let (first, rest) = (window.at(0), window.after(1));
    let front = rest.after(rest.iter().take_while(|&&symbol| symbol == top).count());
    // Rotated to start at `front`, with the first symbol replaced.
    let makes_necklace = |&replacement: &u8| {
        let filler = |position| if position == front.len() { replacement } else { top };
        let (len, period) =
            scan(n, |position| front.get(position).copied().unwrap_or(filler(position)));
        len == n && divides(period, n)
    };
    let extension = front.get(front.len() - lyndon_prefix_len(front)).copied().unwrap_or(0);
    let least = [extension, extension.saturating_add(1).min(top)].into_iter().find(makes_necklace);
    Ok(match least {
        Some(least) if first == top => least,
        Some(least) if first >= least => first + 1,
        _ => first,
    })
}
