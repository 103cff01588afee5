//! The papers' three recursions, as short as they are there. The library's machines are
//! these with their calls turned into stacks, and the tests hold them against each other.
//!
//! `cargo run --example papers`

/// Gen, from Ruskey and Sawada, *An efficient algorithm for generating necklaces with
/// fixed density*: the necklaces of length `n` over `0..k`, ascending, with their periods.
pub fn necklaces(n: usize, k: u8, visit: &mut impl FnMut(&[u8], usize)) {
    /// `a[1..t]` is a prenecklace whose longest Lyndon prefix has length `p`.
    fn generate(a: &mut [u8], k: u8, t: usize, p: usize, visit: &mut impl FnMut(&[u8], usize)) {
        let n = a.len() - 1;
        if t > n {
            if n.is_multiple_of(p) {
                visit(&a[1..], p);
            }
            return;
        }
        a[t] = a[t - p];
        generate(a, k, t + 1, p, visit);
        for symbol in a[t - p] + 1..k {
            a[t] = symbol;
            generate(a, k, t + 1, t, visit);
        }
    }
    generate(&mut vec![0; n + 1], k, 1, 1, visit);
}

/// GenFix, from the same paper: those with `d` non-zero symbols, for 1 < d < n.
pub fn necklaces_with_density(n: usize, k: u8, d: usize, visit: &mut impl FnMut(&[u8], usize)) {
    struct GenFix<'a, F> {
        n: usize,
        k: u8,
        d: usize,
        /// The position of each non-zero symbol and its value, both from 1.
        a: Vec<usize>,
        b: Vec<u8>,
        visit: &'a mut F,
    }

    impl<F: FnMut(&[u8], usize)> GenFix<'_, F> {
        /// `t` symbols are placed, of which `p` are in the longest Lyndon prefix.
        fn generate(&mut self, t: usize, p: usize) {
            if t >= self.d - 1 {
                return self.place_last(p);
            }
            let mut tail = self.n - (self.d - t) + 1;
            let max = self.a[t + 1 - p] + self.a[p];
            if max <= tail {
                let copy = self.b[t + 1 - p];
                self.place(t + 1, p, max, copy);
                (copy + 1..self.k).for_each(|symbol| self.place(t + 1, t + 1, max, symbol));
                tail = max - 1;
            }
            for position in (self.a[t] + 1..=tail).rev() {
                (1..self.k).for_each(|symbol| self.place(t + 1, t + 1, position, symbol));
            }
        }

        fn place(&mut self, t: usize, p: usize, position: usize, symbol: u8) {
            (self.a[t], self.b[t]) = (position, symbol);
            self.generate(t, p);
        }

        /// The last symbol goes at the end, if the period would put it no earlier.
        fn place_last(&mut self, p: usize) {
            let (n, d) = (self.n, self.d);
            let (next, copy) = (self.a[d - p] + self.a[p], self.b[d - p]);
            let mut word = vec![0; n];
            (1..d).for_each(|t| word[self.a[t] - 1] = self.b[t]);
            for symbol in 1..self.k {
                word[n - 1] = symbol;
                if next > n || (next == n && symbol > copy) {
                    (self.visit)(&word, n);
                } else if next == n && symbol == copy && d.is_multiple_of(p) {
                    (self.visit)(&word, self.a[p]);
                }
            }
        }
    }

    let mut search = GenFix { n, k, d, a: vec![0; d + 1], b: vec![0; d + 1], visit };
    for position in ((n - 1) / d + 1..=n - d + 1).rev() {
        (1..k).for_each(|symbol| search.place(1, 1, position, symbol));
    }
}

/// COOL, from Sawada and Williams, *A universal cycle for strings with fixed-content*:
/// the necklaces with the content of a sorted word, in cool-lex order.
pub fn cool_necklaces(sorted: &[u8], visit: &mut impl FnMut(&[u8])) {
    /// The first `t` symbols are non-decreasing. Each child moves one of them right.
    fn cool(a: &mut [u8], t: usize, visit: &mut impl FnMut(&[u8])) {
        for i in (1..t).rev() {
            if a[i - 1] == a[i] {
                continue;
            }
            let (mut j, mut is_alive) = (i, true);
            while is_alive && j < t {
                a.swap(j - 1, j);
                is_alive = is_necklace(a);
                if is_alive {
                    cool(a, j, visit);
                }
                j += 1;
            }
            a[i - 1..j].rotate_right(1);
            if !is_alive {
                break;
            }
        }
        visit(a);
    }

    fn is_necklace(a: &[u8]) -> bool {
        let mut p = 1;
        for i in 1..a.len() {
            if a[i] < a[i - p] {
                return false;
            } else if a[i] > a[i - p] {
                p = i + 1;
            }
        }
        a.len().is_multiple_of(p)
    }

    cool(&mut sorted.to_vec(), sorted.len(), visit);
}

#[allow(dead_code, reason = "the tests include this file")]
fn main() {
    println!("Gen, n = 4, k = 2");
    necklaces(4, 2, &mut |word, period| println!("{word:?}, period {period}"));
    println!("GenFix, n = 7, k = 2, d = 3");
    necklaces_with_density(7, 2, 3, &mut |word, period| println!("{word:?}, period {period}"));
    println!("COOL, content 2, 2, 1");
    cool_necklaces(&[0, 0, 1, 1, 2], &mut |word| println!("{word:?}"));
}
