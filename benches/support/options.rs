//! What the benchmarks share: their arguments, and the machine that they report.

use std::{env, fs};

use necklace::Simd;

pub struct Options {
    flags: Vec<String>,
    filters: Vec<String>,
    /// The widest vectors that the CPU has and `NECKLACE_SIMD` allows.
    pub width: Simd,
}

impl Options {
    /// Says what is wrong, if anything is.
    pub fn read(known: &[&str]) -> Option<Self> {
        let arguments = env::args().skip(1).filter(|argument| argument != "--bench");
        let (flags, filters): (Vec<_>, _) = arguments.partition(|word| word.starts_with("--"));
        if let Some(flag) = flags.iter().find(|flag| !known.contains(&flag.as_str())) {
            eprintln!("unknown option {flag}: give {} or parts of names", known.join(", "));
            return None;
        }
        let cap = match env::var("NECKLACE_SIMD").unwrap_or_default().as_str() {
            "portable" => Simd::Portable,
            "neon" => Simd::Neon,
            "avx2" => Simd::Avx2,
            "avx512" | "" => Simd::Avx512,
            other => {
                eprintln!("NECKLACE_SIMD is portable, neon, avx2 or avx512, not {other}");
                return None;
            }
        };
        Some(Self { flags, filters, width: widest(cap) })
    }

    pub fn has(&self, flag: &str) -> bool {
        self.flags.iter().any(|given| given == flag)
    }

    pub fn wants(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| name.contains(filter))
    }

    /// The CPU and the width.
    pub fn machine(&self) -> String {
        let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
        let field = |wanted| {
            let mut fields = info.lines().filter_map(|line| line.split_once(':'));
            fields.find(|(name, _)| name.trim() == wanted).map(|(_, value)| value.trim())
        };
        let mut cpu = field("model name").unwrap_or(env::consts::ARCH).to_owned();
        if let (Some(family), Some(model)) = (field("cpu family"), field("model")) {
            cpu += &format!(" (family {family}, model {model})");
        }
        format!("{cpu}, width {}", format!("{:?}", self.width).to_lowercase())
    }
}

fn widest(cap: Simd) -> Simd {
    #[cfg(target_arch = "x86_64")]
    if cap >= Simd::Avx2 && is_x86_feature_detected!("avx2") {
        return if is_x86_feature_detected!("avx512vbmi2") { cap } else { Simd::Avx2 };
    }
    if cap >= Simd::Neon && cfg!(target_arch = "aarch64") { Simd::Neon } else { Simd::Portable }
}

/// To at least three significant digits.
pub fn rounded(number: f64) -> String {
    let decimals = (2.0 - number.log10().floor()).clamp(0.0, 4.0) as usize;
    format!("{number:.decimals$}")
}
