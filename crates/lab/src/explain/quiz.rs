//! "Test me": the reasons that a student can pick for a line of a proof, each with its explanation.

use whilelab_core::analysis::Side;
use whilelab_core::correctness::live::proof::{Fact, Lemma1Part, Line, Reason, Theorem};
use whilelab_core::notation::Text;
use whilelab_core::random::Random;
use whilelab_core::semantics::Rule;
use whilelab_core::text;

/// One reason to pick.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub reason: Reason,
    pub is_right: bool,
    /// Why it is the reason for this line, or why it is not.
    pub explanation: Text,
}

const LEMMA_2: Reason = Reason::Theorem(Theorem::Lemma2);
const LEMMA_3: Reason = Reason::Theorem(Theorem::Lemma3);
const LEMMA_4: Reason = Reason::Theorem(Theorem::Lemma4);
const LEMMA_5: Reason = Reason::Theorem(Theorem::Lemma5);
const THEOREM_1: Reason = Reason::Theorem(Theorem::Theorem1);
const THEOREM_2: Reason = Reason::Theorem(Theorem::Theorem2);
const MONOTONE: Reason = Reason::Fact(Fact::Monotone);
const FINITE: Reason = Reason::Fact(Fact::Finite);
const BOTTOM: Reason = Reason::Fact(Fact::Bottom);
const SHAPE: Reason = Reason::Fact(Fact::Flow);

/// The choices for the main reason of `line` in the proof of `theorem`, of which one is right. Their
/// order is mixed, but the same every time. A line that only gathers earlier lines has none.
pub fn choices(theorem: Theorem, line: &Line) -> Vec<Choice> {
    let Some(right) = line.main_reason() else { return Vec::new() };
    let choice = |(reason, template): (Reason, &str)| Choice {
        reason,
        is_right: reason == right,
        explanation: text!(template),
    };
    let (why, wrong) = match theorem {
        Theorem::Theorem2 => of_theorem_2(right),
        Theorem::Theorem1 => of_theorem_1(right),
        Theorem::Corollary1 => of_corollary_1(right),
        _ => of_a_lemma(right),
    };
    let mut choices: Vec<Choice> = wrong.into_iter().map(choice).collect();
    let mut random = Random::new((line.number + line.wording.general.len()) as u64);
    choices.insert(random.below(choices.len() + 1), choice((right, why)));
    choices
}

/// Why the right reason is right, and each wrong pick with why it is wrong.
type Explanations = (&'static str, Vec<(Reason, &'static str)>);

#[rustfmt::skip]
fn of_theorem_2(right: Reason) -> Explanations {
    match right {
        LEMMA_2 => ("Lemma 2 passes a solution from a statement to a part of it. It holds only for constraints.", vec![
            (LEMMA_3, "Lemma 3 is about $S′$, what is left after a step. $S_{1}$ is a part of $S$ before any step."),
            (THEOREM_1, "Theorem 1 compares equations and constraints for one statement. This line changes the statement."),
            (Reason::Hypothesis, "The hypothesis needs the table to solve the constraints of $S_{1}$. This line must supply that first."),
        ]),
        Reason::Hypothesis => ("The premise has a smaller derivation, so the theorem may be assumed for it.", vec![
            (THEOREM_2, "Theorem 2 is what is being proved. It may be assumed only for a smaller derivation, and that has a name of its own."),
            (LEMMA_2, "Lemma 2 gave the line before, about the table. It says nothing of what run 2 does."),
            (LEMMA_5, "Lemma 5 carries agreement over an edge. No edge is crossed here: $S_{1}$ starts where $S$ does."),
        ]),
        Reason::Constraint(cell) => ("The entry must include what the block reads, and what is live after it and not assigned.", vec![
            (Reason::Constraint(Side::Exit.of(cell.label)), "The exit constraint compares the exit with the entry of the next block. This line looks across one block."),
            (LEMMA_4, "Lemma 4 goes along an edge, from one label to another. Both sets here belong to one label."),
            (LEMMA_5, "Lemma 5 is about two states. This line speaks of the table alone."),
        ]),
        Reason::Given => ("The states are given to agree on $N(ℓ)$, and the entry constraint puts this set inside it.", vec![
            (LEMMA_5, "Lemma 5 goes from an exit to the next entry. This goes from an entry into its own block, and crosses no edge."),
            (Reason::Hypothesis, "This rule has no transition as a premise, so there is nothing to apply the hypothesis to."),
            (Reason::Fact(Fact::FreeVariables), "That turns agreement on variables into equal values. The agreement itself must come from somewhere."),
        ]),
        Reason::Fact(Fact::FreeVariables) => ("An expression has one value in any two states that agree on its free variables.", vec![
            (Reason::Given, "It is given that the states agree on some variables. Nothing is given about the value of an expression."),
            (LEMMA_5, "Lemma 5 moves agreement from one set of variables to another. It evaluates nothing."),
            (THEOREM_2, "Theorem 2 is what is being proved, and this line is the reason why run 2 can follow run 1."),
        ]),
        Reason::Rule(Rule::Seq1) => ("The rule lifts the step of $S_{1}$ in run 2 to a step of the sequence.", vec![
            (LEMMA_5, "The edge lies inside $S_{1}$, and the premise has crossed it already. Here the label stays the same."),
            (Reason::Rule(Rule::SeqT), "That rule is for an $S_{1}$ that ends. Here $S_{1}′$ is still to run."),
            (LEMMA_3, "Lemma 3 keeps the table a solution for the next step. It is needed in Corollary 1, not here."),
        ]),
        Reason::Rule(_) => ("The rule says what the step does to a state, and it does the same in both runs.", vec![
            (LEMMA_5, "Lemma 5 starts from agreement on $X(ℓ)$, which is what this line has yet to establish."),
            (Reason::Given, "What is given is about the states before the step. This line is about those after it."),
            (Reason::Hypothesis, "This rule has no transition as a premise, so there is nothing to apply the hypothesis to."),
        ]),
        Reason::Lemma1(_) => ("A statement that ends in one step has its initial label as its only final one.", vec![
            (Reason::Lemma1(Lemma1Part::Edges), "Part (iii) is about a step that leaves a statement to run. Here $S_{1}$ ends."),
            (LEMMA_4, "Lemma 4 needs an edge to start from. This line is what supplies it."),
            (LEMMA_2, "Lemma 2 is about the table. This line is about the flow graph alone."),
        ]),
        LEMMA_4 => ("Lemma 4 is the exit constraint, read for this one edge.", vec![
            (LEMMA_5, "Lemma 5 is about two states, and comes next. This line compares two sets of the table."),
            (LEMMA_2, "Lemma 2 passes from a statement to a part. It does not say what the constraints ask of an edge."),
            (Reason::Lemma1(Lemma1Part::Edges), "Lemma 1 says which edges there are. It never mentions the table."),
        ]),
        LEMMA_5 => ("Lemma 5 is used wherever a step takes an edge: it turns agreement at the exit into agreement at the next entry.", vec![
            (LEMMA_4, "Lemma 4 gave the inclusion on the line before. It says nothing of states."),
            (Reason::Hypothesis, "The hypothesis can say nothing of this edge, which lies in no premise. So far the states agree only on $X(ℓ)$."),
            (LEMMA_3, "Lemma 3 keeps the table a solution after the step. It says nothing of states."),
        ]),
        _ => ("The definition of $flow$ has an edge from a test to the start of each branch or body.", vec![
            (Reason::Lemma1(Lemma1Part::Ends), "Lemma 1 (i) is for a step that ends its statement. This one goes on, into a branch or a body."),
            (LEMMA_4, "Lemma 4 needs an edge to start from. This line is what supplies it."),
            (Reason::Given, "What is given is about the table and the states. This line is about the flow graph alone."),
        ]),
    }
}

#[rustfmt::skip]
fn of_a_lemma(right: Reason) -> Explanations {
    match right {
        SHAPE => ("It can be read off the definitions of $init$, $final$, $flow$ and $blocks$.", vec![
            (Reason::Hypothesis, "This line needs nothing from a step of a smaller statement."),
            (LEMMA_2, "Lemma 2 assumes inclusions such as these. It does not prove them."),
        ]),
        Reason::Hypothesis => ("Only the hypothesis says how $S_{1}′$ compares with $S_{1}$.", vec![
            (SHAPE, "The definitions split the sequence into its parts, but cannot say what the step did to $S_{1}$."),
            (LEMMA_3, "Lemma 3 is proved from this lemma, so using it would go round in a circle."),
        ]),
        Reason::Fact(Fact::Consistency) => ("Two blocks that clash in $S′$ would clash in $S$ too.", vec![
            (Reason::Hypothesis, "No induction is needed: this follows from part (iv) for any step."),
            (SHAPE, "The definitions allow one label on two different blocks. It takes an assumption to rule that out."),
        ]),
        Reason::Fact(Fact::Constraints) => ("This is how the constraints are made: one for each block, and a term for each edge.", vec![
            (THEOREM_1, "Theorem 1 compares the solutions of two systems. It does not say what is in either."),
            (Reason::Theorem(Theorem::Lemma1), "Lemma 1 is about what a step does to a statement. It never mentions the table."),
        ]),
        Reason::Lemma1(part) => ("Lemma 1 says that a step brings nothing new.", vec![
            (Reason::Lemma1(Lemma1Part::Ends), "Part (i) is for a step that ends the run. This one leaves $S′$."),
            (Reason::Lemma1(if part == Lemma1Part::Edges { Lemma1Part::Blocks } else { Lemma1Part::Edges }), "That is another part: (ii) is for final labels, (iii) for edges and (iv) for blocks."),
            (LEMMA_2, "Lemma 2 assumes this inclusion. It does not prove it."),
        ]),
        LEMMA_2 => ("The lines before are the premises of Lemma 2, with $S′$ as the part.", vec![
            (LEMMA_4, "Lemma 4 reads one constraint of one statement. This line passes all of them to another."),
            (THEOREM_2, "Theorem 2 is about two states. This line is about the table alone."),
        ]),
        Reason::Constraint(cell) => ("The exit includes the whole union, and so each of its terms.", vec![
            (Reason::Constraint(cell.across()), "The entry constraint looks across one block. This line goes along an edge."),
            (LEMMA_5, "Lemma 5 is proved from this lemma, so using it would go round in a circle."),
        ]),
        LEMMA_4 => ("Lemma 4 gives this inclusion for every edge.", vec![
            (LEMMA_2, "Lemma 2 passes from a statement to a part. It does not say what the constraints ask of an edge."),
            (Reason::Fact(Fact::Subsets), "That needs one set to lie inside the other, which is what this line must supply."),
        ]),
        Reason::Fact(Fact::Subsets) => ("States that agree on every variable of a set agree on any fewer.", vec![
            (LEMMA_4, "Lemma 4 gave the inclusion on the line before. It says nothing of states."),
            (THEOREM_2, "Theorem 2 is proved from this lemma, so using it would go round in a circle."),
        ]),
        _ => ("The lemma assumes it.", vec![
            (Reason::Theorem(Theorem::Lemma1), "Lemma 1 needs a step, and this lemma assumes none."),
            (Reason::Hypothesis, "This proof is no induction, so it has no hypothesis."),
        ]),
    }
}

#[rustfmt::skip]
fn of_corollary_1(right: Reason) -> Explanations {
    match right {
        LEMMA_3 => ("Lemma 3 keeps the first premise of Theorem 2 true from step to step.", vec![
            (THEOREM_2, "Theorem 2 keeps the states related. It assumes that the table is a solution."),
            (THEOREM_1, "Theorem 1 is about one statement. Here the statement changes with every step."),
        ]),
        THEOREM_2 => ("Theorem 2 takes related runs one step further.", vec![
            (LEMMA_5, "Lemma 5 crosses only the edge. The block must be crossed too, and run 2 must follow."),
            (LEMMA_3, "Lemma 3 keeps the table a solution. It says nothing of states."),
        ]),
        Reason::Hypothesis => ("The corollary may be assumed for fewer steps.", vec![
            (THEOREM_2, "Theorem 2 covers one step. This line stands for all the steps so far."),
            (LEMMA_3, "Lemma 3 keeps the table a solution. It says nothing of states."),
        ]),
        Reason::Given => ("With no steps taken, this is just the premise.", vec![
            (THEOREM_2, "No step has been taken yet, so Theorem 2 has nothing to act on."),
            (Reason::Hypothesis, "This is the base of the induction, which has no hypothesis."),
        ]),
        _ => ("By part (i) the label is final in the last statement, and by part (ii) in each one before.", vec![
            (THEOREM_2, "Theorem 2 gives agreement at the exit of that label. It does not say that the label is final in $S$."),
            (LEMMA_4, "Lemma 4 is about edges, and the last step takes none."),
        ]),
    }
}

#[rustfmt::skip]
fn of_theorem_1(right: Reason) -> Explanations {
    match right {
        MONOTONE => ("A monotone function keeps $⊒$ when it is applied to both sides.", vec![
            (FINITE, "Finiteness says that a chain stops. It does not say that the tables are in order."),
            (BOTTOM, "That compares a table with $⊥$ alone. Here $F$ is applied to both sides."),
        ]),
        FINITE => ("There are finitely many tables, so a chain cannot change for ever.", vec![
            (MONOTONE, "Monotonicity puts the tables in order. In an infinite lattice they could still change for ever."),
            (LEMMA_2, "Lemma 2 changes the statement. Here the statement stays, and the table changes."),
        ]),
        BOTTOM => ("Every set includes the empty set.", vec![
            (MONOTONE, "$F$ has not been applied yet."),
            (Reason::Given, "It is true of any table, whether or not that solves the constraints."),
        ]),
        Reason::Given => ("This is what it means to solve the constraints.", vec![
            (MONOTONE, "Monotonicity compares $F$ on two tables. It does not put a table above its own image."),
            (BOTTOM, "That compares a table with $⊥$, and not with $F(live)$."),
        ]),
        _ => ("The constraints are the equations with $⊇$ for $=$, and equal sets include each other.", vec![
            (MONOTONE, "This would be true of any $F$, monotone or not."),
            (LEMMA_2, "Lemma 2 changes the statement. Here the statement stays, and $=$ is weakened."),
        ]),
    }
}
