//! A user's variables and labels in LaTeX, whatever script they are in.

use std::fmt::{Result, Write};

use whilelab_core::syntax::Program;

/// α to ω, and Α to Ω. A single letter stands for one that looks like the Latin.
const GREEK: [&str; 2] = [
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega",
    "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi Omega",
];

/// `\whileletter{letter}{code}{script}` sets the letter if it can, and otherwise shows its code.
/// TeX would drop a letter that its font lacks, and two names could then look the same.
const LETTER: &str = r"% A letter that cannot be set shows as its code. LuaLaTeX sets any that the font has.
\providecommand\whiletry[2]{\setbox0\hbox{\tracinglostchars0 #1}\ifdim\wd0>0pt\box0\else#2\fi}%
\providecommand\whileletter[3]{\text{\whiletry{\ifdefined\Umathchar\itshape\iffontchar\font`#1#1\fi\else#3{#1}\fi}{\upshape[U+#2]}}}%";

/// How pdfLaTeX sets the letters of one script.
struct Script {
    command: &'static str,
    definition: &'static str,
}

const LATIN: Script = Script {
    command: r"\whilelatin",
    definition: r"\providecommand\whilelatin[1]{\ifcsname u8:\detokenize{#1}\endcsname\fontencoding{T1}\itshape#1\fi}%",
};

const CYRILLIC: Script = Script {
    command: r"\whilecyrillic",
    definition: r"% Cyrillic names need \usepackage[T2A,T1]{fontenc}.
\providecommand\whilecyrillic[1]{\ifcsname T@T2A\endcsname\fontencoding{T2A}\itshape#1\fi}%",
};

/// Simplified and traditional Chinese and Japanese share their codes, so each font is tried in turn.
const HAN: Script = Script {
    command: r"\whilehan",
    definition: r"% Chinese and Japanese names need \usepackage{CJKutf8}.
\providecommand\whilecjk[2]{\begin{CJK}{UTF8}{#1}#2\end{CJK}}%
\providecommand\whilehan[1]{\ifdefined\CJK\whiletry{\whilecjk{gbsn}{#1}}{\whiletry{\whilecjk{bsmi}{#1}}{\whilecjk{min}{#1}}}\fi}%",
};

/// The simplified font has no part for U+9Dxx, and to ask for one is a fatal error.
const TRADITIONAL: Script = Script {
    command: r"\whiletraditional",
    definition: r"% Chinese names need \usepackage{CJKutf8}.
\providecommand\whiletraditional[1]{\ifdefined\CJK\begin{CJK}{UTF8}{bsmi}#1\end{CJK}\fi}%",
};

const HANGUL: Script = Script {
    command: r"\whilehangul",
    definition: r"% Korean names need \usepackage{CJKutf8}.
\providecommand\whilehangul[1]{\ifdefined\CJK\begin{CJK}{UTF8}{mj}#1\end{CJK}\fi}%",
};

const UNKNOWN: Script =
    Script { command: r"\whileother", definition: r"\providecommand\whileother[1]{}%" };

/// A letter that every LaTeX can set.
fn everywhere(c: char) -> Option<String> {
    let greek = |case: usize, first: char| {
        Some(match GREEK[case].split(' ').nth(c as usize - first as usize)? {
            latin if latin.len() == 1 => format!("\\mathrm{{{latin}}}"),
            command => format!("{{\\{command}}}"),
        })
    };
    Some(match c {
        '_' => "\\_".to_owned(),
        '\'' => "{}'{}".to_owned(),
        'ℓ' => "{\\ell}".to_owned(),
        '…' => "{\\ldots}".to_owned(),
        _ if c.is_ascii() => c.to_string(),
        '₀'..='₉' => format!("{{}}_{{{}}}", c as u32 - '₀' as u32),
        'α'..='ω' => greek(0, 'α')?,
        'Α'..='Ω' => greek(1, 'Α')?,
        'À'..='ÿ' if !"ÐðÞþ".contains(c) => format!("\\textit{{{c}}}"),
        _ => return None,
    })
}

/// `c` if every LaTeX can set it, and otherwise its code. This needs no [`definitions`].
pub fn letter_or_code(c: char) -> String {
    everywhere(c).unwrap_or_else(|| format!("\\text{{[U+{:04X}]}}", c as u32))
}

fn script(c: char) -> &'static Script {
    match c {
        'À'..='ț' => &LATIN,
        'Ѐ'..='џ' | 'Ґ' | 'ґ' => &CYRILLIC,
        '\u{9D00}'..='\u{9DFF}' => &TRADITIONAL,
        '\u{3040}'..='\u{30FF}' | '\u{4E00}'..='\u{9FFF}' => &HAN,
        '\u{AC00}'..='\u{D7A3}' => &HANGUL,
        _ => &UNKNOWN,
    }
}

/// For math mode, after the [`definitions`] of its program.
pub fn name(name: &str) -> String {
    let boxed = |c| format!("\\whileletter{{{c}}}{{{:04X}}}{{{}}}", c as u32, script(c).command);
    let letter = |c: char| everywhere(c).unwrap_or_else(|| boxed(c));
    let stem = name.trim_end_matches('\'');
    let letters: String = stem.chars().map(letter).collect();
    let is_simple = stem.chars().count() == 1 || stem.bytes().all(|byte| byte.is_ascii_digit());
    let primes = &name[stem.len()..];
    if is_simple { format!("{letters}{primes}") } else { format!("\\mathit{{{letters}}}{primes}") }
}

/// The commands that the names of `program` use, which for most programs is none.
pub fn definitions(program: &Program, out: &mut dyn Write) -> Result {
    let mut defined = Vec::new();
    for script in
        program.names().flat_map(str::chars).filter(|&c| everywhere(c).is_none()).map(script)
    {
        if defined.is_empty() {
            writeln!(out, "{LETTER}")?;
        }
        if !defined.contains(&script.command) {
            defined.push(script.command);
            writeln!(out, "{}", script.definition)?;
        }
    }
    Ok(())
}
