//! The cases and the lines of a proof. A lemma among the reasons opens to its own proof, in place.

use std::rc::Rc;
use whilelab_core::correctness::live::proof::{
    Heading, Line, Proof, Reason, Row, Standing, Theorem,
};
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::quiz::choices;
use whilelab_lab::panes::Citation;
use whilelab_lab::panes::proof::{Change, ProofView, Reading};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::quiz::Question;
use crate::browser::glue;
use crate::components::context::{Dispatch, use_dispatch};
use crate::components::widgets::{Disclosure, paragraphs, typeset};
use crate::state::ProofAction;

/// The proof of `view`. Pointing at a line does not write it again.
#[hook]
pub fn use_proof(view: &ProofView) -> Rc<Result<Proof, Text>> {
    use_memo((view.instance.clone(), view.theorem, view.reading.unfolded), |_| view.proof())
}

/// Shows the lines of a proof that is opened within `depth` lemmas.
#[autoprops]
#[component]
pub fn Lines(shown: &ProofView, #[prop_or_default] depth: usize) -> Html {
    let (dispatch, reading) = (use_dispatch(), &shown.reading);
    let subject = (shown.theorem, shown.instance.twins.current, shown.is_quiz);
    let proof = use_proof(shown);
    let nodes = Nodes { giving_way: use_node_ref(), lemma: use_node_ref() };
    let giving_way = proof.as_ref().as_ref().ok().and_then(first_to_give_way);
    use_effect_with((nodes.giving_way.clone(), giving_way, subject), |(node, ..)| reveal(node));
    use_effect_with((nodes.lemma.clone(), reading.opened_line()), |(node, _)| reveal(node));
    let proof = match &*proof {
        Ok(proof) => proof,
        Err(reason) => return paragraphs(std::slice::from_ref(reason)),
    };
    let change = dispatch.callback(move |change| ProofAction::Read(depth, change));
    let asked = reading.quiz.next_line(proof).filter(|_| shown.is_quiz);
    let view = View { shown, depth, proof, reading, asked, nodes, change, dispatch };
    html! {
        <>
            { view.rows() }
            if shown.is_quiz && asked.is_none() {
                <p class="summary" role="status">{ typeset(&reading.quiz.score(proof)) }</p>
            }
        </>
    }
}

fn first_to_give_way(proof: &Proof) -> Option<usize> {
    proof.lines().find(|line| line.standing == Standing::GivesWay).map(|line| line.number)
}

fn reveal(node: &NodeRef) {
    if let Some(element) = node.cast() {
        glue::reveal_in_pane(&element);
    }
}

/// The parts that are scrolled into view when they appear.
struct Nodes {
    giving_way: NodeRef,
    lemma: NodeRef,
}

/// All that the rows of one proof are drawn from.
struct View<'a> {
    shown: &'a ProofView,
    depth: usize,
    proof: &'a Proof,
    reading: &'a Reading,
    /// In a quiz, the first line whose reason is still to be picked.
    asked: Option<usize>,
    nodes: Nodes,
    change: Callback<Change>,
    dispatch: Dispatch,
}

impl View<'_> {
    /// Nests the cases as the derivation does. The rows are flat, so this keeps a stack of open cases.
    fn rows(&self) -> Html {
        let mut open: Vec<Vec<Html>> = vec![Vec::new()];
        let close_down_to = |open: &mut Vec<Vec<Html>>, length: usize| {
            while open.len() > length {
                let content: Html = open.pop().into_iter().flatten().collect();
                let last = open.len() - 1;
                open[last].push(html! { <div class="case">{ content }</div> });
            }
        };
        for row in &self.proof.rows {
            match row {
                Row::Case(heading) => {
                    close_down_to(&mut open, heading.depth + 1);
                    open.push(vec![self.heading(heading)]);
                }
                Row::Line(line) => {
                    close_down_to(&mut open, line.depth + 1 + usize::from(line.rule.is_some()));
                    let last = open.len() - 1;
                    open[last].push(self.line(line));
                }
            }
        }
        close_down_to(&mut open, 1);
        html! { <div class="lines">{ open.into_iter().flatten().collect::<Html>() }</div> }
    }

    fn heading(&self, heading: &Heading) -> Html {
        html! {
            <p class="heading">
                { typeset(heading.wording.text(self.shown.is_general)) }
                if heading.repeats > 1 {
                    { " " }
                    <button class="leads" onclick={self.change.reform(|_| Change::Unfold)}>{ "Unfold" }</button>
                }
            </p>
        }
    }

    fn line(&self, line: &Line) -> Html {
        let ProofView { ref instance, is_general, .. } = *self.shown;
        let number = line.number;
        let is_hidden = self.asked.is_some_and(|asked| number >= asked);
        let pointed = self.proof.lines().find(|other| Some(other.number) == self.reading.pointed);
        let is_used =
            pointed.is_some_and(|pointed| pointed.reasons.contains(&Reason::Line(number)));
        let is_last = self.proof.lines().last().is_some_and(|last| last.number == number);
        let class = classes!(
            "line",
            (self.reading.pointed == Some(number)).then_some("pointed"),
            is_used.then_some("used"),
            (!is_general && line.standing == Standing::GivesWay).then_some("gives-way"),
            (line.step == Some(instance.twins.current)).then_some("current"),
            is_last.then_some("last"),
        );
        let is_revealed = self.asked.is_none() && first_to_give_way(self.proof) == Some(number);
        let point = self.point_at(Some(line).filter(|_| !is_hidden));
        let leave = self.point_at(None);
        let is_open = self.reading.opened_line() == Some(number);
        let lemma = line.main_reason().and_then(Reason::theorem).filter(|_| is_open);
        html! {
            <>
                <div
                    ref={if is_revealed { self.nodes.giving_way.clone() } else { NodeRef::default() }}
                    {class}
                    onmouseenter={point.reform(drop)}
                    onfocusin={point.reform(drop)}
                    onmouseleave={leave.reform(drop)}
                    onfocusout={leave.reform(drop)}
                >
                    <span class="number">{ number }</span>
                    <p class="claim">
                        { typeset(line.wording.text(is_general)) }
                        if is_last && (is_general || line.is_justified()) {
                            <span class="math">{ "\u{a0}∎" }</span>
                        }
                    </p>
                    <span class="reasons">
                        if is_hidden { { "?" } } else { { self.reasons(line) } }
                    </span>
                    if !is_general {
                        { standing(line.standing) }
                    }
                    if let Some(remark) = line.remark.as_ref().filter(|_| !is_general) {
                        <p class="under why">{ typeset(remark) }</p>
                    }
                    if let Some(aside) = line.aside.as_ref().filter(|_| !is_hidden) {
                        <div class="under equations">
                            <Disclosure summary={html! { Line::ASIDE_TITLE }}>
                                <div class="note">
                                    <p>{ typeset(&aside.general) }</p>
                                    if !is_general && aside.instance != aside.general {
                                        <p>{ typeset(&text!("*Here.* §", aside.instance)) }</p>
                                    }
                                </div>
                            </Disclosure>
                        </div>
                    }
                </div>
                if self.shown.is_quiz {
                    { self.question(line) }
                }
                if let Some(theorem) = lemma {
                    <div ref={&self.nodes.lemma} class="lemma" role="group" aria-label={theorem.name()}>
                        <p><strong>{ theorem.name() }{ ". " }</strong>{ theorem.gist() }</p>
                        { paragraphs(&theorem.statement()) }
                        <Lines shown={self.shown.of_lemma(theorem)} depth={self.depth + 1} />
                    </div>
                }
            </>
        }
    }

    /// Lights up what `line` uses: other lines here, and its cells and edge in the other panes.
    fn point_at(&self, line: Option<&Line>) -> Callback<()> {
        let number = line.map(|line| line.number);
        let citation = line.map(|line| Citation { cells: line.cells.clone(), edge: line.edge });
        let (change, dispatch) = (self.change.clone(), self.dispatch.clone());
        Callback::from(move |()| {
            change.emit(Change::Point(number));
            dispatch.send(ProofAction::Point(citation.clone().unwrap_or_default()));
        })
    }

    fn reasons(&self, line: &Line) -> Html {
        let name = |reason: Reason| {
            let printer = self.shown.instance.printer();
            let is_general = self.shown.is_general;
            typeset(&if is_general { reason.general_name() } else { reason.name(printer) })
        };
        let number = line.number;
        let main = |reason: Reason| match (reason.theorem(), line.step) {
            (Some(Theorem::Theorem2), Some(step)) => html! {
                <button class="leads" title="Prove this step" onclick={self.dispatch.sends(ProofAction::ShowStep(step))}>
                    { name(reason) }
                </button>
            },
            (Some(_), _) => html! {
                <button
                    class="leads"
                    aria-expanded={(self.reading.opened_line() == Some(number)).to_string()}
                    onclick={self.change.reform(move |_| Change::Toggle(number))}
                >
                    { name(reason) }
                </button>
            },
            // A keyboard or a finger has no other way to point.
            (None, _) => html! {
                <button onclick={self.point_at(Some(line)).reform(drop)}>{ name(reason) }</button>
            },
        };
        let Some((&last, earlier)) = line.reasons.split_last() else { return Html::default() };
        html! {
            <>
                for &reason in earlier {
                    { name(reason) }{ ", " }
                }
                { main(last) }
            </>
        }
    }

    /// The choices for the line that is asked, or why the last one that was picked is right.
    fn question(&self, line: &Line) -> Html {
        let (quiz, number) = (&self.reading.quiz, line.number);
        let choices = choices(self.shown.theorem, line);
        if self.asked == Some(number) {
            let onpick = self
                .change
                .reform(move |(choice, is_right)| Change::Pick(number, choice, is_right));
            return html! {
                <Question line={number} {choices} wrong={quiz.wrong_picks(number)} {onpick} />
            };
        }
        html! {
            if let Some(right) = choices.iter().find(|choice| choice.is_right && quiz.latest() == Some(number)) {
                <p class="picked right" role="status">{ typeset(&text!("*Right.* §", right.explanation)) }</p>
            }
        }
    }
}

fn standing(standing: Standing) -> Html {
    let (class, sign, words) = match standing {
        Standing::Justified => ("verdict holds", "✓", "follows"),
        Standing::GivesWay => ("verdict fails", "✗", "gives way"),
        Standing::Unsupported => ("verdict", "?", "rests on a line that gives way"),
        Standing::DoesNotApply => ("verdict", "–", "does not apply"),
    };
    html! { <span {class} role="img" aria-label={words} title={words}>{ sign }</span> }
}
