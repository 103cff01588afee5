//! Complements of the IUPAC nucleotide codes (Cornish-Bowden, *Nomenclature for incompletely
//! specified bases in nucleic acid sequences*).

use crate::error::{Error, ensure};

/// The code for the partners of the bases that `code` stands for, in the same case.
/// `partner_of_a` is T or U.
fn complement(code: u8, partner_of_a: u8) -> Option<u8> {
    let upper = code.to_ascii_uppercase();
    let partner = match upper {
        b'A' => partner_of_a,
        b'C' | b'G' => upper ^ b'C' ^ b'G',
        b'R' | b'Y' => upper ^ b'R' ^ b'Y',
        b'K' | b'M' => upper ^ b'K' ^ b'M',
        b'B' | b'V' => upper ^ b'B' ^ b'V',
        b'D' | b'H' => upper ^ b'D' ^ b'H',
        b'S' | b'W' | b'N' => upper,
        _ if upper == partner_of_a => b'A',
        _ => return None,
    };
    Some(partner | (code ^ upper))
}

/// The base or IUPAC code that pairs with `base`, in the same case. Other bytes are unchanged.
pub fn dna_complement(base: u8) -> u8 {
    complement(base, b'T').unwrap_or(base)
}

/// As [`dna_complement`], with U in place of T.
pub fn rna_complement(base: u8) -> u8 {
    complement(base, b'U').unwrap_or(base)
}

/// [`rna_complement`] if `word` has a U, and else [`dna_complement`]. Fails if it has both
/// T and U, or a byte that is no IUPAC code.
///
/// ```
/// use necklace::word::{Symmetry, canonicalize, complement_for};
///
/// let mut repeat = *b"CUG";
/// let complement = complement_for(&repeat)?;
/// canonicalize(&mut repeat, Symmetry::ReverseComplement(complement));
/// assert_eq!(&repeat, b"AGC");
/// # Ok::<(), necklace::Error>(())
/// ```
pub fn complement_for(word: &[u8]) -> Result<fn(u8) -> u8, Error> {
    let is_rna = word.iter().any(|base| base.eq_ignore_ascii_case(&b'U'));
    let partner_of_a = if is_rna { b'U' } else { b'T' };
    ensure(word.iter().all(|&code| complement(code, partner_of_a).is_some()), Error::NotDna)?;
    Ok(if is_rna { rna_complement } else { dna_complement })
}
