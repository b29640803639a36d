//! Styled text as LaTeX in the textbook's notation, for pdfLaTeX with amsmath and amssymb.

use std::fmt::{Result, Write};

use crate::explain::derivation::{Derivation, rule_name};
use crate::notation::format::lines;
use crate::notation::{Style, Text};
use crate::syntax::Program;

const SYMBOLS: [(&str, &str); 29] = [
    (":=", "\\mathrel{:=}"),
    ("<=", "\\leq "),
    (">=", "\\geq "),
    ("!=", "\\neq "),
    ("%", "\\mathbin{\\%}"),
    ("{", "\\{"),
    ("}", "\\}"),
    (";", ";\\ "),
    ("?", "{?}"),
    ("∅", "\\emptyset "),
    ("∪", "\\cup "),
    ("∩", "\\cap "),
    ("⊔", "\\sqcup "),
    ("∖", "\\setminus "),
    ("⊇", "\\supseteq "),
    ("⊆", "\\subseteq "),
    ("⊒", "\\sqsupseteq "),
    ("↦", "\\mapsto "),
    ("⇒", "\\Rightarrow "),
    ("⟨", "\\langle "),
    ("⟩", "\\rangle "),
    ("⟦", "[\\![ "),
    ("⟧", "]\\!]"),
    ("⊤", "\\top "),
    ("⊥", "\\bot "),
    ("…", "\\ldots "),
    ("≈", "{\\approx}"),
    ("ℓ", "\\ell "),
    (" ", " "),
];

/// α to ω, and Α to Ω. A single letter stands for one that looks like the Latin.
const GREEK: [&str; 2] = [
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega",
    "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi Omega",
];

/// The comment that starts an export, and names the packages that it needs.
pub fn preamble(program: &Program, packages: &str, out: &mut dyn Write) -> Result {
    writeln!(out, "% Needs \\usepackage{{{packages}}}.")?;
    let names = || {
        program
            .variables()
            .map(|x| program.variable_name(x))
            .chain(program.labels().map(|l| program.label_name(l)))
    };
    let needs =
        |mark: &str| names().any(|name| !name.is_ascii() && self::name(name).contains(mark));
    for (mark, advice) in [
        ("T2A", "Cyrillic names need \\usepackage[T2A,T1]{fontenc}."),
        ("CJK", "Chinese, Japanese and Korean names need \\usepackage{CJKutf8}."),
        (
            "Umathchar",
            "XeLaTeX and LuaLaTeX set any script that the font has. A letter that cannot be set shows as its code.",
        ),
    ] {
        if needs(mark) {
            writeln!(out, "% {advice}")?;
        }
    }
    Ok(())
}

/// For running text or a table's cell.
pub fn inline(text: &Text) -> String {
    match text.runs().all(|run| run.1 == Style::Words) {
        true => words(text.as_str()),
        false => format!("${}$", math(text)),
    }
}

/// For math mode.
pub fn math(text: &Text) -> String {
    let (mut latex, mut after_keyword) = (String::new(), false);
    let mut runs = text.runs().peekable();
    while let Some((characters, style, _)) = runs.next() {
        let before_keyword = runs.peek().is_some_and(|next| next.1 == Style::Keyword);
        latex += &match style {
            Style::Words | Style::Strong => format!("\\text{{{}}}", words(characters)),
            Style::Keyword => format!("\\mathbf{{{characters}}}"),
            Style::Variable(_) | Style::Label(_) => name(characters),
            Style::Raised(_) => format!("^{{{}}}", name(characters)),
            Style::Superscript => format!("^{{{}}}", symbols(characters)),
            Style::Subscript => format!("_{{{}}}", symbols(characters)),
            Style::Bracket | Style::Math => {
                // Math mode drops spaces, but a keyword needs them.
                let before = after_keyword && characters.starts_with(' ');
                let after = before_keyword
                    && characters.ends_with(' ')
                    && !characters.ends_with("; ")
                    && !(before && characters.len() == 1);
                format!(
                    "{}{}{}",
                    if before { "\\ " } else { "" },
                    symbols(characters.trim_matches(' ')),
                    if after { "\\ " } else { " " }
                )
            }
        };
        after_keyword = style == Style::Keyword;
    }
    latex.trim_end().to_owned()
}

fn words(text: &str) -> String {
    text.replace('_', "\\_")
}

/// Symbols and words of our own, never a user's.
fn symbols(mut text: &str) -> String {
    let mut latex = String::new();
    while let Some(first) = text.chars().next() {
        let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (length, piece) = match SYMBOLS.iter().find(|symbol| text.starts_with(symbol.0)) {
            Some((symbol, command)) => (symbol.len(), (*command).to_owned()),
            None if letters > 1 => (letters, format!("\\mathsf{{{}}}", &text[..letters])),
            None => (first.len_utf8(), first.to_string()),
        };
        latex += &piece;
        text = &text[length..];
    }
    latex
}

/// A user's variable or label.
fn name(name: &str) -> String {
    let stem = name.trim_end_matches('\'');
    let letters: String = stem.chars().map(letter).collect();
    let is_simple = stem.chars().count() == 1 || stem.bytes().all(|byte| byte.is_ascii_digit());
    let primes = &name[stem.len()..];
    if is_simple { format!("{letters}{primes}") } else { format!("\\mathit{{{letters}}}{primes}") }
}

fn letter(c: char) -> String {
    let code = c as u32;
    let greek = |case: usize, first: char| match GREEK[case]
        .split(' ')
        .nth((code - first as u32) as usize)
        .unwrap_or_default()
    {
        latin if latin.len() == 1 => format!("\\mathrm{{{latin}}}"),
        command => format!("{{\\{command}}}"),
    };
    // The letter itself where `test` finds the means to set it, and otherwise its code.
    let guarded = |test: &str, setting: String| {
        format!(
            "\\text{{\\ifdefined\\Umathchar\\textit{{{c}}}\\else{test}{setting}\\else[U+{code:04X}]\\fi\\fi}}"
        )
    };
    let cjk = |family: &str| {
        guarded("\\ifdefined\\CJK", format!("\\begin{{CJK}}{{UTF8}}{{{family}}}{c}\\end{{CJK}}"))
    };
    match c {
        '_' => "\\_".to_owned(),
        '\'' => "{}'{}".to_owned(),
        'ℓ' => "{\\ell}".to_owned(),
        '…' => "{\\ldots}".to_owned(),
        _ if c.is_ascii() => c.to_string(),
        '₀'..='₉' => format!("{{}}_{}", code - '₀' as u32),
        'α'..='ω' => greek(0, 'α'),
        'Α'..='Ω' => greek(1, 'Α'),
        'Ð' | 'ð' | 'Þ' | 'þ' | 'Ą' | 'ą' | 'Ę' | 'ę' | 'Đ' | 'đ' | 'Į' | 'į' | 'Ų' | 'ų' | 'Ŋ'
        | 'ŋ' => guarded("\\iftrue", format!("\\fontencoding{{T1}}\\itshape {c}")),
        'À'..='ÿ' => format!("\\textit{{{c}}}"),
        'Ā'..='ț' => guarded(
            &format!("\\ifcsname u8:\\detokenize{{{c}}}\\endcsname"),
            format!("\\textit{{{c}}}"),
        ),
        'Ё'..='я' | 'ё'..='џ' => {
            guarded("\\ifcsname T@T2A\\endcsname", format!("\\fontencoding{{T2A}}\\itshape {c}"))
        }
        '\u{3040}'..='\u{30FF}' => cjk("min"),
        '\u{4E00}'..='\u{9FFF}' => cjk("gbsn"),
        '\u{AC00}'..='\u{D7A3}' => cjk("mj"),
        _ => guarded("\\iffalse", String::new()),
    }
}

pub fn program(program: &Program, out: &mut dyn Write) -> Result {
    writeln!(out, "\\[\\begin{{array}}{{l}}")?;
    for line in lines(program, true) {
        // The braces keep `\\` from taking a block's `[` for its option.
        writeln!(out, "  {{}}{}{} \\\\", "\\quad ".repeat(line.depth), math(&line.text))?;
    }
    writeln!(out, "\\end{{array}}\\]")
}

/// Lines of the form `left relation right`, aligned on the relation.
pub fn aligned(rows: &mut dyn Iterator<Item = [Text; 3]>, out: &mut dyn Write) -> Result {
    writeln!(out, "{{\\allowdisplaybreaks\\begin{{align*}}")?;
    for (index, [left, relation, right]) in rows.enumerate() {
        write!(
            out,
            "{}  {} &{} {}",
            if index > 0 { " \\\\\n" } else { "" },
            math(&left),
            math(&relation),
            math(&right)
        )?;
    }
    writeln!(out, "\n\\end{{align*}}}}")
}

/// One line of a trace: the arrow with its rule, and the configuration.
pub fn trace(rows: &mut dyn Iterator<Item = (Option<Text>, Text)>, out: &mut dyn Write) -> Result {
    writeln!(out, "{{\\allowdisplaybreaks\\begin{{align*}}")?;
    for (rule, configuration) in rows {
        let arrow =
            rule.map(|rule| format!(" \\\\\n  \\underset{{{}}}{{\\Rightarrow}}\\;", math(&rule)));
        write!(out, "{} &{}", arrow.unwrap_or_default(), math(&configuration))?;
    }
    writeln!(out, "\n\\end{{align*}}}}")
}

pub fn derivation(derivation: &Derivation, notes: &[Text], out: &mut dyn Write) -> Result {
    writeln!(out, "\\begin{{gather*}}\n  {}", "\\dfrac{".repeat(derivation.lines.len()))?;
    for (conclusion, rule) in &derivation.lines {
        writeln!(
            out,
            "  }}{{{}}}\\,{{\\scriptstyle {}}}",
            math(conclusion),
            math(&rule_name(*rule))
        )?;
    }
    for note in derivation.legend.iter().chain(notes) {
        writeln!(out, "  \\\\ {{}}{}", math(note))?;
    }
    writeln!(out, "\\end{{gather*}}")
}
