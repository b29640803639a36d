//! Configurations, and the derivation tree of a step.

pub use whilelab_core::correctness::live::proof::rule_name;
use whilelab_core::integer::Undefined;
use whilelab_core::notation::{Printer, Text, keyword};
use whilelab_core::semantics::{Configuration, Rule, Semantics, State};
use whilelab_core::syntax::{BExp, Block, Label, Statement, StatementId};
use whilelab_core::text;

pub fn state_name(step: u64) -> Text {
    text!("$s_{§}$", step)
}

/// The rule as the textbook states it.
pub fn rule_definition(rule: Rule) -> Text {
    let branch =
        text!("$§ [b]^{ℓ} § S_{1} § S_{2}$", keyword("if"), keyword("then"), keyword("else"));
    let repeat = text!("$§ [b]^{ℓ} § S$", keyword("while"), keyword("do"));
    match rule {
        Rule::Ass => text!("$⟨[x := a]^{ℓ}, s⟩ ⇒ s[x ↦ ⟦a⟧s]$"),
        Rule::Skip => text!("$⟨[§]^{ℓ}, s⟩ ⇒ s$", keyword("skip")),
        Rule::Seq1 => {
            text!("$⟨S_{1}; S_{2}, s⟩ ⇒ ⟨S_{1}′; S_{2}, s′⟩$, if $⟨S_{1}, s⟩ ⇒ ⟨S_{1}′, s′⟩$")
        }
        Rule::SeqT => text!("$⟨S_{1}; S_{2}, s⟩ ⇒ ⟨S_{2}, s′⟩$, if $⟨S_{1}, s⟩ ⇒ s′$"),
        Rule::IfT => text!("$⟨§, s⟩ ⇒ ⟨S_{1}, s⟩$, if $⟦b⟧s = tt$", branch),
        Rule::IfF => text!("$⟨§, s⟩ ⇒ ⟨S_{2}, s⟩$, if $⟦b⟧s = ff$", branch),
        Rule::WhT => text!("$⟨§, s⟩ ⇒ ⟨S; §, s⟩$, if $⟦b⟧s = tt$", repeat, repeat),
        Rule::WhF => text!("$⟨§, s⟩ ⇒ s$, if $⟦b⟧s = ff$", repeat),
    }
}

/// `((S0; S1); …); Sk`, from the texts of its parts.
fn nested(parts: &[Text]) -> Text {
    let mut text = Text::math(&"(".repeat(parts.len().saturating_sub(2)));
    for (index, part) in parts.iter().enumerate() {
        text.append(&text!(["§", "$; §$", "$); §$"][index.min(2)], part));
    }
    text
}

/// The statement of a configuration in full, with every bracket.
pub fn whole_statement(printer: Printer, parts: &[StatementId]) -> Text {
    let mut used = 0;
    let texts = parts.iter().enumerate().map(|(index, &part)| {
        let is_past_the_room = used > printer.most_characters();
        let text =
            if is_past_the_room { Text::math("…") } else { printer.statement(part, index == 0) };
        used += text.len();
        text
    });
    nested(&texts.collect::<Vec<_>>())
}

/// The statement of a configuration as a flat sequence. If it does not fit, its bodies and its far end are folded
/// away, and the flag says so.
pub fn folded_statement(printer: Printer, parts: &[StatementId]) -> (Text, bool) {
    let items = || parts.iter().flat_map(|&part| printer.program.sequence(part)).enumerate();
    let within_room = |hides_bodies: bool| {
        let (mut texts, mut used) = (Vec::new(), 0);
        for (index, item) in items() {
            let is_first = index == 0;
            let write = if hides_bodies { Printer::outline } else { Printer::statement };
            let text = write(printer, item, is_first);
            used += text.as_str().chars().count() + 2;
            if used > printer.most_characters() && index > 0 {
                texts.push(Text::math("…"));
                break;
            }
            texts.push(text);
        }
        (Text::joined(texts, "; "), used > printer.most_characters())
    };
    match within_room(false) {
        (whole, false) => (whole, false),
        _ => (within_room(true).0, true),
    }
}

/// The proof that one step can be taken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derivation {
    /// Each conclusion with its rule, from the axiom down to the root.
    pub lines: Vec<(Text, Rule)>,
    /// What the names of long statements stand for.
    pub legend: Vec<Text>,
}

impl Derivation {
    /// The derivation of the step from `configuration`, which is number `step` of its run.
    pub fn of(
        semantics: &Semantics,
        printer: Printer,
        configuration: &Configuration,
        step: u64,
    ) -> Option<Self> {
        Self::in_detail(semantics, printer, configuration, step, usize::MAX, Detail::Named)
    }

    /// Only `most` lines from the axiom, in as much detail as lines of `characters` have room for.
    pub fn fitting(
        semantics: &Semantics,
        characters: usize,
        configuration: &Configuration,
        step: u64,
        most: usize,
    ) -> Option<Self> {
        // The legend and the axiom can wrap.
        let printer = Printer::new(&semantics.program, 3 * characters);
        let with = |detail| Self::in_detail(semantics, printer, configuration, step, most, detail);
        let fits = |lines: &[(Text, Rule)]| {
            lines.iter().all(|(line, _)| line.as_str().chars().count() <= characters)
        };
        let named = with(Detail::Named)?;
        if !fits(&named.lines[1..]) {
            return with(Detail::Elided);
        }
        with(Detail::Whole).filter(|whole| fits(&whole.lines)).or(Some(named))
    }

    fn in_detail(
        semantics: &Semantics,
        printer: Printer,
        configuration: &Configuration,
        step: u64,
        most: usize,
        detail: Detail,
    ) -> Option<Self> {
        let (rules, parts) = (semantics.rules(configuration).ok()?, semantics.parts(configuration));
        let (axiom, label) = (*rules.last()?, semantics.label(configuration)?);
        let mut names = Names { printer, detail, given: Vec::new() };
        let (block, state) = (printer.labelled(label), state_name(step));
        let (head, mut after) = match printer.program.statement(parts[0]) {
            Statement::If(_, then_branch, else_branch) => {
                let branches = [then_branch, else_branch].map(|branch| names.of(branch));
                let [when, then, otherwise] = ["if", "then", "else"].map(keyword);
                let head =
                    text!("$§ § § § § §$", when, block, then, branches[0], otherwise, branches[1]);
                (head, vec![branches[usize::from(axiom == Rule::IfF)].clone()])
            }
            Statement::While(_, body) => {
                let body = names.of(body);
                let head = text!("$§ § § §$", keyword("while"), block, keyword("do"), body);
                (head, if axiom == Rule::WhT { vec![body, names.of(parts[0])] } else { Vec::new() })
            }
            _ => (block, Vec::new()),
        };
        let (first_state, later_state) = match printer.program.block(label) {
            Block::Assign(variable, value) => {
                let value = configuration.state.value(value, &mut semantics.step_work()).ok()?;
                let (variable, value) = (printer.variable(*variable), printer.number(&value));
                (text!("$§[§ ↦ §]$", state, variable, value), state_name(step + 1))
            }
            _ => (state.clone(), state.clone()),
        };
        let transition = |before: &[Text], after: &[Text], next: &Text| match after {
            [] => text!("$⟨§, §⟩ ⇒ §$", nested(before), state, next),
            _ => text!("$⟨§, §⟩ ⇒ ⟨§, §⟩$", nested(before), state, nested(after), next),
        };
        let mut lines = vec![(transition(&[head], &after, &first_state), axiom)];
        if parts.len() > 1 {
            let mut before = vec![names.of(parts[0])];
            for (&part, &rule) in parts.iter().zip(rules.iter().rev()).take(most).skip(1) {
                before.push(names.of(part));
                after.push(names.of(part));
                lines.push((transition(&before, &after, &later_state), rule));
            }
        }
        Some(Self { lines, legend: names.legend() })
    }
}

/// How the statements in a derivation are written.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Whole,
    /// All but single blocks have names.
    Named,
    /// Single blocks show only their labels.
    Elided,
}

/// Names statements W for a loop, I for a conditional and S for a sequence.
struct Names<'a> {
    printer: Printer<'a>,
    detail: Detail,
    given: Vec<(StatementId, &'static str, Text)>,
}

impl Names<'_> {
    fn of(&mut self, id: StatementId) -> Text {
        if let Some(known) = self.given.iter().find(|known| known.0 == id) {
            return known.2.clone();
        }
        let letter = match self.printer.program.statement(id) {
            Statement::Elementary(label) if self.detail == Detail::Elided => {
                return self.printer.elided(label);
            }
            Statement::Elementary(label) => return self.printer.labelled(label),
            Statement::Sequence(..) if self.detail == Detail::Whole => {
                return text!("$(§)$", self.printer.statement(id, false));
            }
            _ if self.detail == Detail::Whole => return self.printer.statement(id, false),
            Statement::While(..) => "W",
            Statement::If(..) => "I",
            _ => "S",
        };
        let name = match self.given.iter().filter(|known| known.1 == letter).count() as u64 {
            0 if letter != "S" => Text::math(letter),
            count => text!("$§_{§}$", letter, count + 1),
        };
        self.given.push((id, letter, name.clone()));
        name
    }

    fn legend(&self) -> Vec<Text> {
        let statement = |id| folded_statement(self.printer, &[id]).0;
        self.given.iter().map(|(id, _, name)| text!("$§ = §$", name, statement(*id))).collect()
    }
}

/// How the expression at `label` evaluates in `state`, which is number `step` of its run.
pub fn evaluation(
    semantics: &Semantics,
    printer: Printer,
    label: Label,
    state: &State,
    step: u64,
) -> Option<Text> {
    let filled = printer.substituting(state);
    let (expression, with_values, result) = match printer.program.block(label) {
        Block::Skip => return None,
        Block::Assign(_, value) => (
            printer.arithmetic(value),
            filled.arithmetic(value),
            state.value(value, &mut semantics.step_work()).map(|value| printer.number(&value)),
        ),
        Block::Test(test) => {
            let is_constant = matches!(test, BExp::Constant(_));
            let with_values =
                if is_constant { text!("") } else { text!("$(§)$", filled.test(test)) };
            let truth = state.truth(test, &mut semantics.step_work());
            (printer.test(test), with_values, truth.map(|it| if it { "tt" } else { "ff" }.into()))
        }
    };
    let mut sides = vec![text!("$⟦§⟧§$", expression, state_name(step)), with_values];
    sides.extend(result.as_deref().map(Text::math));
    sides.retain(|side| !side.is_empty());
    sides.dedup_by(|a, b| a.as_str() == b.as_str());
    let mut skips = false;
    if let Block::Test(test) = printer.program.block(label) {
        state.watch_truth(test, &mut semantics.step_work(), &mut |_, _, evaluated| {
            skips |= !evaluated
        });
    }
    let template = match result {
        Err(Undefined::DivisionByZero) => "§, which divides by zero",
        Err(Undefined::TooLarge) => "§, which is too large",
        Err(Undefined::TooCostly) => "§, which is too much work for one step",
        Ok(_) if skips => "§ (the left side decides, so the right is skipped)",
        Ok(_) => "§",
    };
    Some(text!(template, Text::joined(sides, " = ")))
}
