//! What the last step of an iteration did and why, and the work that each strategy needs.

use whilelab_core::analysis::{Order, Progress, Strategy};
use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::equations::Writer;
use whilelab_lab::explain::solving::{conclusion, headline, reason, work};
use whilelab_lab::link::{Choice, Session};
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, fragment, span, tag};
use crate::panes::parts::{CELL_ROOM, Parts};
use crate::state::solver::{METHODS, Solver, method_index};
use crate::state::{Action, Results};
use crate::widgets::{choice, lines, player};

const BEST: &str = "Reverse postorder follows the direction of the analysis, and is usually best.";
const MOST_REASONS: usize = 24;

pub fn view(lab: &Lab, results: &Results) -> Option<Parts> {
    let (solver, tally) = results.solving.as_ref().filter(|_| results.refusal.is_none())?;
    let (solver, Session { strategy, order, from, .. }) = (solver.borrow(), &lab.session);
    let title = headline(
        Writer::new(solver.iteration.table(), CELL_ROOM),
        solver.iteration.progress(),
        *strategy,
        *from,
    );
    let tools = fragment()
        .with(choice(lab, "Strategy", "strategy", *strategy))
        .with((*strategy != Strategy::Simultaneous).then(|| choice(lab, "Order", "order", *order)))
        .with(choice(lab, "Start from", "from", *from))
        .html();
    let story = if solver.is_at(lab.session.iteration) {
        story(lab, &solver, &title)
    } else {
        vec![text!("Working…")]
    };
    let body = fragment()
        .with(div("strip").with(player(lab, &title)))
        .with(
            div("halves")
                .with(div("major reading").set("tabindex", "0").with(lines(&story)))
                .with(div("minor").with(costs(lab, &tally.borrow().totals))),
        )
        .html();
    Some(Parts { tools, body })
}

fn story(lab: &Lab, solver: &Solver, title: &Text) -> Vec<Text> {
    let (strategy, progress) = (lab.session.strategy, solver.iteration.progress());
    let [before, after] =
        [&*solver.before, solver.iteration.table()].map(|table| Writer::new(table, CELL_ROOM));
    let mut texts = vec![title.clone()];
    if progress.is_finished() {
        texts.push(conclusion(lab.session.from, solver.cells_above_least()));
    } else if strategy != Strategy::Simultaneous {
        let waiting =
            after.printer.list(progress.waiting.iter().map(|&label| after.printer.label(label)));
        texts.push(text!(
            if strategy == Strategy::Worklist {
                "Worklist: $[§]$"
            } else {
                "Still to visit in this pass: $[§]$"
            },
            waiting
        ));
    }
    let incoming = after.table.system().incoming();
    let cells = progress.visited.map_or(progress.changed.clone(), |label| {
        vec![incoming.of(label), incoming.other().of(label)]
    });
    texts
        .extend(cells.iter().take(MOST_REASONS).map(|&cell| reason(before, after, progress, cell)));
    texts.extend(
        (cells.len() > MOST_REASONS)
            .then(|| text!("…and §.", counted((cells.len() - MOST_REASONS) as u64, "more cell"))),
    );
    if progress.steps == 0 {
        let is_best = strategy != Strategy::Simultaneous && lab.session.order == Order::Best;
        texts.extend(is_best.then(|| text!(BEST)));
        texts.extend(after.schema());
    }
    texts
}

fn costs(lab: &Lab, totals: &[Progress]) -> Html {
    let chosen = method_index(lab.session.strategy, lab.session.order);
    let item = |(index, &(strategy, order)): (usize, &(Strategy, Order))| {
        let name = if strategy == Strategy::Simultaneous {
            strategy.title().to_owned()
        } else {
            format!("{} {}", strategy.title(), order.title())
        };
        let cost = match totals.get(index) {
            Some(total) if total.is_finished() => work(total, strategy),
            Some(total) => format!("over {}", counted(total.evaluations, "evaluation")),
            None => "…".to_owned(),
        };
        tag("button")
            .set("aria-pressed", index == chosen)
            .on_click(lab.on_click(Action::Solve(strategy, order).into()))
            .with(tag("span").with(name))
            .with(" ")
            .with(span("muted").with(cost))
            .html()
    };
    div("costs")
        .with(tag("h3").with("The work that each needs"))
        .each(METHODS.iter().enumerate().map(item))
        .html()
}
