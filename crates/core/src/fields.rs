//! Reads states and sets as people type them into a field or a command line.

use crate::diagnostic::excerpt;
use crate::integer::Integer;
use crate::semantics::State;
use crate::set::Set;
use crate::syntax::words::is_invisible;
use crate::syntax::{Label, Program, Variable};

/// What a field holds, and the names in it that the program does not have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field<T> {
    /// What could be read.
    pub value: T,
    /// The names that were left out.
    pub unknown: Vec<String>,
}

impl<T> Field<T> {
    /// Points out the unknown names, if there are any.
    pub fn remark(&self) -> Option<String> {
        let quoted: Vec<String> =
            self.unknown.iter().take(5).map(|name| format!("`{}`", excerpt(name))).collect();
        match self.unknown.len() {
            0 => None,
            1 => Some(not_a_variable(&self.unknown[0])),
            count => Some(format!(
                "{}{} are not variables of the program.",
                quoted.join(", "),
                if count > 5 { ", …" } else { "" }
            )),
        }
    }
}

pub(crate) fn not_a_variable(name: &str) -> String {
    format!("`{}` is not a variable of the program.", excerpt(name))
}

/// The variable called `name`.
pub fn variable(name: &str, program: &Program) -> Result<Variable, String> {
    program.variable_named(name).ok_or_else(|| not_a_variable(name))
}

/// The label called `name`, which may be written raised or lowered.
pub fn label(name: &str, program: &Program) -> Result<Label, String> {
    let label = program.label_spelt(name);
    label.ok_or_else(|| format!("`{}` is not a label of the program.", excerpt(name)))
}

const MAPS_TO: [&str; 15] =
    ["↦", "⟼", "\\mapsto", "|->", "7→", "->", "→", "<-", "←", ":=", "=>", "==", "=", ":", "≔"];

fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

fn is_quote(c: char) -> bool {
    matches!(c, '"' | '“' | '”')
}

fn is_separator(c: char) -> bool {
    is_blank(c)
        || is_quote(c)
        || matches!(c, ',' | ';' | '{' | '}' | '[' | ']' | '(' | ')' | '⟨' | '⟩' | '$')
}

/// The ways of writing "nothing".
pub fn is_empty_set(word: &str) -> bool {
    matches!(word, "∅" | "Ø" | "ø" | "⌀" | "-" | "−" | "–" | "—" | "\\emptyset" | "\\varnothing")
}

/// The words of a set, without its brackets and separators.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_separator).filter(|word| !word.is_empty() && !is_empty_set(word))
}

/// Splits `x = 1, y ↦ 2` into names and their values, as written.
pub fn bindings(text: &str) -> Result<Vec<(&str, &str)>, String> {
    let mut bindings = Vec::new();
    let mut rest = text.trim_start_matches(is_separator);
    while !rest.is_empty() {
        let ends_name = |c: char| is_separator(c) || "↦⟼\\|-→<←:=≔".contains(c);
        let (name, after) = rest.split_at(rest.find(ends_name).unwrap_or(rest.len()));
        // `s(x) = 1` applies the state to the variable.
        let applied = after.strip_prefix('(').and_then(|argument| argument.split_once(')'));
        let (name, after) = applied.map_or((name, after), |(name, after)| (name.trim(), after));
        let is_padding = |c: char| is_blank(c) || is_quote(c);
        let after = after.trim_start_matches(is_padding);
        let value =
            MAPS_TO.iter().find_map(|arrow| after.strip_prefix(arrow)).filter(|_| !name.is_empty());
        let Some(value) = value.map(|value| value.trim_start_matches(is_padding)) else {
            let found = rest.split(is_separator).next().unwrap_or(rest);
            if is_empty_set(found) {
                rest = rest[found.len()..].trim_start_matches(is_separator);
                continue;
            }
            return Err(format!(
                "`{}` is not a variable with a value. Write them as `x = 1, y = -2`.",
                excerpt(found)
            ));
        };
        // `s = [x ↦ 1]` names the state itself.
        if bindings.is_empty() && value.starts_with(['[', '{']) {
            rest = value.trim_start_matches(is_separator);
            continue;
        }
        let digits = value.trim_start_matches(|c| is_blank(c) || "-−–+".contains(c));
        let length = value.len() - digits.len() + digits.find(is_separator).unwrap_or(digits.len());
        bindings.push((name, &value[..length]));
        rest = value[length..].trim_start_matches(is_separator);
    }
    Ok(bindings)
}

/// Splits `[a + b ↦ [0,1], (x,3) = ⊤]` into keys and values, which may have spaces and brackets of their own.
/// It gives `None` for text in which none has, and so leaves that to [`bindings`].
pub fn bracketed_bindings(text: &str) -> Option<Vec<(&str, &str)>> {
    let text = text.trim();
    let inside = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text);
    let mut depth = 0;
    let parts = inside.split(|c| {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            _ => {}
        }
        depth == 0 && matches!(c, ',' | ';')
    });
    let mut bindings = Vec::new();
    for part in parts {
        let (key, value) = MAPS_TO.iter().find_map(|arrow| part.split_once(arrow))?;
        bindings.push((key.trim(), value.trim()));
    }
    let is_compound = |(key, value): &(&str, &str)| {
        key.contains(|c| "(+-*/%".contains(c)) || value.starts_with(['[', '{'])
    };
    bindings.iter().any(is_compound).then_some(bindings)
}

/// The integer that `text` gives for the variable `name`.
pub fn integer(name: &str, text: &str) -> Result<Integer, String> {
    let text = text.trim_matches(is_blank);
    let negative = text.strip_prefix(['-', '−', '–']);
    let digits = negative.or(text.strip_prefix('+')).unwrap_or(text).trim_start_matches(is_blank);
    let name = excerpt(name);
    match Integer::from_digits(digits) {
        Some(value) => Ok(if negative.is_some() { value.negated() } else { value }),
        None if digits.is_empty() => {
            Err(format!("`{name}` has no value. Write it as `{name} = 1`."))
        }
        None if digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            Err(format!("The value of `{name}` is past the limit of 65,536 bits."))
        }
        None => {
            Err(format!("The value of `{name}` must be a whole number, not `{}`.", excerpt(text)))
        }
    }
}

/// A start state. A variable that is given no value is 0.
pub fn state(text: &str, program: &Program) -> Result<Field<State>, String> {
    state_over(State::zero(program), text, program)
}

/// `base`, with the values that `text` gives.
pub fn state_over(base: State, text: &str, program: &Program) -> Result<Field<State>, String> {
    let mut field = Field { value: base, unknown: Vec::new() };
    let mut given = Set::empty(program.variables().len());
    for (name, value) in bindings(text)? {
        let value = integer(name, value)?;
        match program.variable_named(name) {
            Some(variable) if given.contains(variable.0) && field.value[variable] != value => {
                return Err(format!("`{}` is given two different values.", excerpt(name)));
            }
            Some(variable) => {
                given.insert(variable.0);
                field.value[variable] = value;
            }
            None => field.unknown.push(name.to_owned()),
        }
    }
    Ok(field)
}

/// A set of variables. `*` is all of them, and so is `all` unless a variable has that name.
pub fn variables(text: &str, program: &Program) -> Field<Set> {
    let universe = program.variables().len();
    let mut field = Field { value: Set::empty(universe), unknown: Vec::new() };
    // `ø` may be a variable, so the program is asked before the word is taken for the empty set.
    for word in text.split(is_separator) {
        match (program.variable_named(word), word) {
            (Some(variable), _) => field.value.insert(variable.0),
            (None, "*" | "all") => field.value = Set::full(universe),
            (None, "" | "none") => {}
            (None, _) if is_empty_set(word) => {}
            (None, _) => field.unknown.push(word.to_owned()),
        }
    }
    field
}

/// Two states as they would be typed, each with every variable that is not 0 in both.
pub fn write_pair(states: [&State; 2], program: &Program) -> [String; 2] {
    let matters =
        |&variable: &Variable| states.iter().any(|state| state[variable] != Integer::ZERO);
    states.map(|state| {
        let binding =
            |variable| format!("{} = {}", program.variable_name(variable), state[variable]);
        program.variables().filter(matters).map(binding).collect::<Vec<_>>().join(", ")
    })
}

/// A set of variables as it would be typed.
pub fn write_variables(set: &Set, program: &Program) -> String {
    let names: Vec<_> = set.members().map(|it| program.variable_name(Variable(it))).collect();
    names.join(", ")
}

/// A typed state, with `name = 0` added for each of `names` that it does not mention.
pub fn with_bindings_for(state: &str, names: &[String]) -> String {
    let given = bindings(state).unwrap_or_default();
    let missing = names.iter().filter(|name| !given.iter().any(|(known, _)| known == name));
    extended(state, missing.map(|name| format!("{name} = 0")).collect())
}

/// A typed set of variables, with each of `names` in it.
pub fn with_variables(set: &str, names: &[String]) -> String {
    let is_there = |name: &String| words(set).any(|word| word == name || word == "*");
    extended(set, names.iter().filter(|name| !is_there(name)).cloned().collect())
}

/// Adds to a typed list, within any brackets that it has.
fn extended(list: &str, items: Vec<String>) -> String {
    if items.is_empty() {
        return list.to_owned();
    }
    if words(list).next().is_none() {
        return items.join(", ");
    }
    let (start, closing) = list.split_at(list.trim_end_matches(is_separator).len());
    let closing = closing.trim_start_matches([',', ';', ' ']);
    format!("{start}, {}{closing}", items.join(", "))
}
