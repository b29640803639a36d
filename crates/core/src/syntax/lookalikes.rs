//! Characters that pass for others, as PDFs, equation editors and other keyboards produce them.

use rustc_hash::FxHashMap;

use super::guesses::Guess;
use super::tokens::{Rule, Tokens};
use super::tree::Program;
use crate::diagnostic::{Edit, Problem, Span, excerpt};

/// Each word is a character and then what it looks like.
const LOOKS: &str = "аa сc еe іi јj оo рp ѕs хx уy АA ВB СC ЕE НH ІI КK МM ОO РP ТT ХX \
    οo ΑA ΒB ΕE ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ΥY ΖZ µμ ℎh ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ʹ' ʼ' \
    \u{37E}; —- ‐- ‑- ‒- •* \u{387}* ・* ･* ⁄/ ∕/ ∶: ≦<= ≧>= ⟵:= ⇐:=";

/// Accents that may be typed apart from their letter, each with the letters it forms and their bases.
const ACCENTS: [(char, &str, &str); 6] = [
    ('\u{300}', "àèìòù", "aeiou"),
    ('\u{301}', "áéíóúý", "aeiouy"),
    ('\u{302}', "âêîôû", "aeiou"),
    ('\u{303}', "ãñõ", "ano"),
    ('\u{308}', "äëïöüÄÖÜ", "aeiouAOU"),
    ('\u{327}', "ç", "c"),
];

/// What `c` is easily taken for, if anything.
pub(super) fn plain(c: char) -> Option<String> {
    let ascii = |code: u32| Some(char::from(code as u8).to_string());
    match c as u32 {
        ..0x80 => None,
        // Full-width forms.
        code @ 0xFF01..=0xFF5E => ascii(code - 0xFEE0),
        // Mathematical alphabets, of 52 letters each.
        code @ 0x1D400..=0x1D6A3 => match (code - 0x1D400) % 52 {
            letter @ ..26 => ascii('A' as u32 + letter),
            letter => ascii('a' as u32 + letter - 26),
        },
        // Variation selectors.
        0xFE00..=0xFE0F => Some(String::new()),
        _ => LOOKS.split(' ').find_map(|word| word.strip_prefix(c)).map(str::to_owned).or_else(
            || {
                ACCENTS.iter().find_map(|(accent, letters, bases)| {
                    let (_, base) = letters.chars().zip(bases.chars()).find(|pair| pair.0 == c)?;
                    Some(format!("{base}{accent}"))
                })
            },
        ),
    }
}

/// `name` as the eye takes it.
pub(super) fn appearance(name: &str) -> String {
    name.chars().fold(String::new(), |mut seen, c| {
        match plain(c) {
            Some(look) => seen.push_str(&look),
            None => seen.push(c),
        }
        seen
    })
}

/// Warns of each variable that looks just like an earlier one.
pub(super) fn names(source: &str, tokens: &Tokens, program: &Program) -> Vec<Guess> {
    if program.variable_names.iter().all(|name| name.is_ascii()) {
        return Vec::new();
    }
    let mut uses: Vec<Vec<Span>> = vec![Vec::new(); program.variable_names.len()];
    for token in
        tokens.code.iter().filter(|token| matches!(token.rule, Rule::target | Rule::variable))
    {
        if let Some(variable) = program.variable_named(token.span.of(source)) {
            uses[variable.0].push(token.span);
        }
    }
    let (mut seen, mut guesses) = (FxHashMap::default(), Vec::new());
    // The names are sorted, so a plain spelling comes before those that imitate it.
    for (name, spans) in program.variable_names.iter().zip(&uses) {
        let (original, original_span) = *seen.entry(appearance(name)).or_insert((name, spans[0]));
        if original != name {
            guesses.push(twin(name, spans, original, original_span));
        }
    }
    guesses
}

fn twin(name: &str, spans: &[Span], original: &str, original_span: Span) -> Guess {
    let message = format!(
        "`{}` looks like `{}`, but is spelt with other characters and is read as another variable.",
        excerpt(name),
        excerpt(original)
    );
    let problem = Problem::warning(spans[0], &message, "Spell them the same way, or rename one.")
        .related(original_span, "the other variable");
    // Every edit holds a copy of the name, so one much longer than those it replaces is not offered.
    if original.len() > 4 * name.len() {
        return problem;
    }
    problem.fix(
        "Make them one variable",
        spans.iter().map(|&span| Edit::new(span, original)).collect(),
    )
}
