//! init, final and flow as sets, and an analysis as a monotone framework.

use whilelab_core::analysis::Direction;
use whilelab_core::notation::Text;
use whilelab_core::text;

use super::equations::EquationWriter;

pub fn flow(EquationWriter { table, printer, .. }: EquationWriter) -> Vec<Text> {
    let flow = &table.system().flow;
    vec![
        text!("$init(S) = §$", printer.label(flow.init)),
        text!("$final(S) = §$", printer.labels(&flow.finals)),
        text!("$flow(S) = §$", printer.edges(&flow.edges)),
        text!("$flow^{R}(S) = §$", printer.edges(&flow.reversed)),
    ]
}

pub fn framework(writer: EquationWriter) -> Vec<Text> {
    let description = writer.table.description();
    let direction = match description.direction {
        Direction::Forward => {
            "*Direction:* forward, along $flow(S)$. *Extremal labels:* ${init(S)}$."
        }
        Direction::Backward => {
            "*Direction:* backward, along $flow^{R}(S)$. *Extremal labels:* $final(S)$."
        }
    };
    let mut texts = vec![
        description.meaning.clone(),
        text!(
            "*Lattice:* §. *Join:* $§$.",
            description.lattice,
            writer.table.lattice().symbols().join
        ),
        text!(direction),
        text!("*Extremal value* $ι$: §.", description.extremal_value),
        text!("*Transfer functions:* §.", Text::joined(description.transfer.clone(), "; ")),
    ];
    texts.extend(writer.schema());
    if writer.table.lattice().needs_widening() {
        texts.push(text!(
            "*Widening:* at the test of a loop, a bound that keeps moving jumps to $0$ if that lies ahead, \
             and otherwise to $∞$ or $-∞$. Narrowing then goes down again for a few rounds."
        ));
    }
    texts
}
