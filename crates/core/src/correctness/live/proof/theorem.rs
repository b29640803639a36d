//! The results, with their names and statements.

use crate::notation::Text;
use crate::text;

/// A lemma, a theorem or the corollary.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theorem {
    /// A step makes no new blocks or edges.
    Lemma1,
    /// Equations and constraints have one least solution.
    Theorem1,
    /// A solution of the constraints solves those of any part.
    Lemma2,
    /// A solution stays one after a step.
    Lemma3,
    /// X(ℓ) ⊇ N(ℓ′) on every edge.
    Lemma4,
    /// Agreement carries over an edge.
    Lemma5,
    /// Related states take the same step, and stay related.
    #[default]
    Theorem2,
    /// The same for any number of steps.
    Corollary1,
}

impl Theorem {
    /// All of them, in the order in which they are proved.
    pub const ALL: [Self; 8] = {
        use Theorem::*;
        [Lemma1, Theorem1, Lemma2, Lemma3, Lemma4, Lemma5, Theorem2, Corollary1]
    };

    /// Its name in the course.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lemma1 => "Lemma 1",
            Self::Theorem1 => "Theorem 1",
            Self::Lemma2 => "Lemma 2",
            Self::Lemma3 => "Lemma 3",
            Self::Lemma4 => "Lemma 4",
            Self::Lemma5 => "Lemma 5",
            Self::Theorem2 => "Theorem 2",
            Self::Corollary1 => "Corollary 1",
        }
    }

    /// What it says, in one plain sentence.
    pub fn gist(self) -> &'static str {
        match self {
            Self::Lemma1 => "A step makes no new blocks, edges or final labels.",
            Self::Theorem1 => {
                "The constraints may have more solutions than the equations, but the least is the same."
            }
            Self::Lemma2 => {
                "A table that solves the constraints of a statement solves those of any part of it."
            }
            Self::Lemma3 => {
                "A table that solves the constraints before a step still does after it."
            }
            Self::Lemma4 => {
                "Whatever is live at the entry of a block is live at the exit of each block that leads to it."
            }
            Self::Lemma5 => {
                "States that agree at the exit of one block agree at the entry of the next."
            }
            Self::Theorem2 => {
                "Two runs that agree on the live variables take the same step, and agree on the live variables after it."
            }
            Self::Corollary1 => {
                "The values of dead variables make no difference to a run, however long it is."
            }
        }
    }

    /// Its statement, with a paragraph for each part.
    pub fn statement(self) -> Vec<Text> {
        match self {
            Self::Lemma1 => vec![
                text!("(i) If $⟨S, s⟩ ⇒ s′$ then $final(S) = {init(S)}$."),
                text!(
                    "If $⟨S, s⟩ ⇒ ⟨S′, s′⟩$ then (ii) $final(S) ⊇ final(S′)$, (iii) $flow(S) ⊇ flow(S′)$, \
                     (iv) $blocks(S) ⊇ blocks(S′)$, and (v) $S′$ is label consistent."
                ),
            ],
            Self::Theorem1 => vec![text!(
                "Every solution of $LV^{=}(S)$ solves $LV^{⊆}(S)$, and the two have the same least \
                 solution, $lfp(F)$."
            )],
            Self::Lemma2 => vec![text!(
                "If $live ⊨ LV^{⊆}(S_{1})$, $flow(S_{1}) ⊇ flow(S_{2})$ and $blocks(S_{1}) ⊇ blocks(S_{2})$, \
                 then $S_{2}$ is label consistent and $live ⊨ LV^{⊆}(S_{2})$. Where $ι$ is not empty this \
                 also needs $final(S_{1}) ⊇ final(S_{2})$."
            )],
            Self::Lemma3 => vec![text!(
                "If $live ⊨ LV^{⊆}(S)$ and $⟨S, s⟩ ⇒ ⟨S′, s′⟩$, then $live ⊨ LV^{⊆}(S′)$."
            )],
            Self::Lemma4 => vec![text!(
                "If $live ⊨ LV^{⊆}(S)$, then $X(ℓ) ⊇ N(ℓ′)$ for every $(ℓ,ℓ′) ∈ flow(S)$. $N$ is \
                 $live_{entry}$ and $X$ is $live_{exit}$."
            )],
            Self::Lemma5 => vec![text!(
                "If $live ⊨ LV^{⊆}(S)$ and $(ℓ,ℓ′) ∈ flow(S)$, then $s_{1} ∼_{X(ℓ)} s_{2}$ implies \
                 $s_{1} ∼_{N(ℓ′)} s_{2}$."
            )],
            Self::Theorem2 => preservation(&text!("$⇒$"), "X(init(S))", Text::default()),
            Self::Corollary1 => {
                preservation(&text!("$⇒^{*}$"), "X(ℓ)", text!(", for some $ℓ ∈ final(S)$"))
            }
        }
    }
}

/// Theorem 2 and Corollary 1, which differ in their arrow and in the exit that they end on.
fn preservation(arrow: &Text, exit: &str, proviso: Text) -> Vec<Text> {
    vec![
        text!("Let $live ⊨ LV^{⊆}(S)$ and $s_{1} ∼_{N(init(S))} s_{2}$."),
        text!(
            "(i) If $⟨S, s_{1}⟩ § ⟨S′, s_{1}′⟩$ then $⟨S, s_{2}⟩ § ⟨S′, s_{2}′⟩$ with \
             $s_{1}′ ∼_{N(init(S′))} s_{2}′$.",
            arrow,
            arrow
        ),
        text!(
            "(ii) If $⟨S, s_{1}⟩ § s_{1}′$ then $⟨S, s_{2}⟩ § s_{2}′$ with $s_{1}′ ∼_{§} s_{2}′$§.",
            arrow,
            arrow,
            exit,
            proviso
        ),
    ]
}
