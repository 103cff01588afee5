//! A list to produce, as the Rust callers and the C programs are told of it.

use std::fmt;

use necklace::{Object, Order, Spec};

#[derive(Clone, Copy)]
pub struct Case {
    pub object: Object,
    pub order: Order,
    pub n: usize,
    pub k: usize,
    pub density: Option<usize>,
    pub content: &'static [u16],
    pub avoided: &'static [&'static [u8]],
}

pub fn words(n: usize, k: usize) -> Case {
    let (object, order) = (Object::Necklaces, Order::Lex);
    Case { object, order, n, k, density: None, content: &[], avoided: &[] }
}

pub fn density(n: usize, k: usize, density: usize) -> Case {
    Case { density: Some(density), ..words(n, k) }
}

pub fn content(content: &'static [u16]) -> Case {
    Case { content, ..words(content.iter().sum::<u16>().into(), content.len()) }
}

fn joined(numbers: &[impl ToString], separator: &str) -> String {
    numbers.iter().map(ToString::to_string).collect::<Vec<_>>().join(separator)
}

impl Case {
    pub fn avoiding(self, avoided: &'static [&'static [u8]]) -> Self {
        Self { avoided, ..self }
    }

    pub fn spec(&self) -> Spec<'static> {
        let mut spec = Spec::new(self.object, self.n, self.k).order(self.order);
        if let Some(density) = self.density {
            spec = spec.density(density);
        }
        if !self.content.is_empty() {
            spec = spec.content(self.content);
        }
        self.avoided.iter().fold(spec, |spec, word| spec.avoid(word))
    }

    /// As `harness.c` reads them, after the width.
    pub fn arguments(&self) -> Vec<String> {
        let sizes = [self.object as usize, self.order as usize, self.n, self.k];
        let mut arguments = sizes.map(|size| size.to_string()).to_vec();
        arguments.push(self.density.map_or("-1".to_owned(), |density| density.to_string()));
        arguments.push(self.content.len().to_string());
        arguments.extend(self.content.iter().map(u16::to_string));
        arguments.extend(self.avoided.iter().map(|word| joined(word, "")));
        arguments
    }
}

impl fmt::Display for Case {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { n, k, .. } = self;
        match self.density {
            Some(density) => write!(out, "({n},{k},{density})")?,
            None if !self.content.is_empty() => write!(out, "{}", joined(self.content, ","))?,
            None if *k == 2 => write!(out, "n={n}")?,
            None => write!(out, "k={k} n={n}")?,
        }
        self.avoided.iter().try_for_each(|word| write!(out, " avoid {}", joined(word, "")))
    }
}
