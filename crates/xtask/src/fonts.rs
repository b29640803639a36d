//! Cuts the fonts in `web/fonts` from Debian's, with fontTools.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::shell::{announce, probe};
use crate::tools::apt_install;

const DEBIAN_PACKAGES: &[&str] = &[
    "fonts-inter",
    "fonts-jetbrains-mono",
    "fonts-noto-core",
    "python3-fonttools",
    "python3-brotli",
];
/// Debian's own Python, which is the one that sees Debian's fontTools.
const PYTHON: &str = "/usr/bin/python3";

const INTER: &str = "/usr/share/fonts/opentype/inter/Inter-Regular.otf";
const INTER_SEMIBOLD: &str = "/usr/share/fonts/opentype/inter/Inter-SemiBold.otf";
const JETBRAINS_MONO: &str = "/usr/share/fonts/truetype/jetbrains-mono/JetBrainsMono-Regular.ttf";
const NOTO_SANS: &str = "/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf";
const NOTO_SANS_MATH: &str = "/usr/share/fonts/truetype/noto/NotoSansMath-Regular.ttf";

/// Marks that prose is set with. The sans-serif fonts leave all other symbols to the monospaced one.
const PROSE: &str = "‘’“”„–—…•†←↑→↓✓✗";
/// Symbols that JetBrains Mono draws well at the width of a letter.
const NARROW_SYMBOLS: &str = "′″−≠≈≤≥∧∨⁰⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉αβγδεικλμπρστφψωΓΔΣΦΩ";
/// Symbols that come from Noto Sans Math.
const MATH_SYMBOLS: &str = "ℕℤ𝒫↦⇒⇔⇓∀∃∅∇∈∉∎∖∗∘∞∩∪∼≔≡⊂⊃⊆⊇⊈⊉⊏⊐⊑⊒⊓⊔⊢⊤⊥⊨⊭⋂⋃⋆⋢⋣⟦⟧⟨⟩⨅⨆";
/// Letters and raised signs that only Noto Sans has.
const OTHER_LETTERS: &str = "ℓᴿᵀᶠⁿ⁼Ĳĳ";

/// ASCII, and the letters of the European languages that are written in the Latin alphabet.
fn latin() -> String {
    (' '..='~').chain('\u{a0}'..='ž').chain('Ș'..='ț').collect()
}

pub fn make(sh: &Shell) -> Result<()> {
    let sources = [INTER, INTER_SEMIBOLD, JETBRAINS_MONO, NOTO_SANS, NOTO_SANS_MATH];
    let has_tools = probe(cmd!(sh, "{PYTHON} -c 'import brotli, fontTools'")).is_some();
    if !has_tools || !sources.iter().all(|font| sh.path_exists(font)) {
        apt_install(sh, DEBIAN_PACKAGES)?;
    }

    announce("Cutting the fonts");
    // With a fixed date, the same sources give the same bytes.
    sh.set_var("SOURCE_DATE_EPOCH", "0");
    let text = latin() + PROSE;
    subset(sh, INTER, &text, "web/fonts/sans.woff2")?;
    subset(sh, INTER_SEMIBOLD, &text, "web/fonts/sans-bold.woff2")?;

    // The symbols are merged into one font, because text that needs a second is laid out far more slowly.
    sh.create_dir("target/fonts")?;
    let text = text + NARROW_SYMBOLS;
    let parts = [
        (JETBRAINS_MONO, text.as_str(), "target/fonts/text.ttf"),
        (NOTO_SANS_MATH, MATH_SYMBOLS, "target/fonts/math.ttf"),
        (NOTO_SANS, OTHER_LETTERS, "target/fonts/letters.ttf"),
    ];
    for (font, characters, part) in parts {
        subset(sh, font, characters, part)?;
    }
    let merged = "target/fonts/merged.ttf";
    cmd!(sh, "{PYTHON} -m fontTools.merge --output-file={merged} --drop-tables=GSUB")
        .args(parts.map(|(_, _, part)| part))
        .run()?;
    subset(sh, merged, &(text + MATH_SYMBOLS + OTHER_LETTERS), "web/fonts/mono.woff2")
}

fn subset(sh: &Shell, font: &str, characters: &str, output: &str) -> Result<()> {
    let flavour = output.ends_with(".woff2").then_some("--flavor=woff2");
    cmd!(sh, "{PYTHON} -m fontTools.subset {font} --text={characters} --output-file={output} {flavour...}")
        .args(["--no-hinting", "--desubroutinize", "--layout-features=tnum"])
        .arg("--drop-tables+=MATH,GDEF,GPOS")
        .quiet()
        .run()?;
    eprintln!("{output}");
    Ok(())
}
