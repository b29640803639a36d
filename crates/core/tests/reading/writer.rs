//! Writes a program in a random mix of the forms that people use.

use whilelab_core::random::Random;

use whilelab_testing::support::{A, B, S};

#[derive(Clone, Copy, PartialEq)]
pub enum Body {
    /// `( )`, `{ }` or `begin end`.
    Brackets,
    /// `od`, `fi` and their kin.
    Closer,
    Python,
    Indentation,
    /// One statement on the line of its header.
    Inline,
}

pub struct Writer {
    random: Random,
    pub text: String,
    /// Bodies may rest on indentation alone, and `else skip` may be left out.
    guesses: bool,
    /// Every body takes this form, and lines break and are indented anyhow.
    ragged: Option<Body>,
    labels: bool,
    /// Braces that are no body are open, where `x = 1` could be an assertion.
    in_braces: bool,
    line_end: &'static str,
    step: &'static str,
    /// The comments written, in order.
    pub comments: Vec<&'static str>,
}

pub fn write(tree: &S, seed: u64, guesses: bool) -> Writer {
    write_with(tree, seed, guesses, None)
}

pub fn write_ragged(tree: &S, seed: u64, form: Body) -> String {
    write_with(tree, seed, false, Some(form)).text
}

fn write_with(tree: &S, seed: u64, guesses: bool, ragged: Option<Body>) -> Writer {
    let mut random = Random::new(seed);
    let mut writer = Writer {
        // Automatic labels match the tree's however many are written out, as long as no skip is implied.
        labels: !guesses && random.one_in(2),
        line_end: random.pick::<&str>(&["\n", "\n", "\r\n", "\r", "\u{2028}"]),
        step: random.pick::<&str>(&[" ", "  ", "    ", "\t", "\u{A0}\u{A0}"]),
        random,
        text: String::new(),
        guesses,
        ragged,
        in_braces: false,
        comments: Vec::new(),
    };
    writer.any(&["", "", "\u{FEFF}"]);
    let (open, close) = *writer.random.pick(&[("", ""), ("", ""), ("$", "$"), ("begin", "end")]);
    writer.text += open;
    let depth = writer.random.below(2);
    writer.sequence(tree, depth);
    writer.new_line(0);
    writer.text += close;
    writer
}

fn items(mut tree: &S) -> Vec<&S> {
    let mut items = Vec::new();
    while let S::Sequence(first, rest) = tree {
        items.push(&**first);
        tree = rest;
    }
    items.push(tree);
    items
}

fn is_elementary(tree: &S) -> bool {
    matches!(tree, S::Assign(..) | S::Skip(_))
}

impl Writer {
    fn any(&mut self, spellings: &[&str]) {
        self.text += *self.random.pick(spellings);
    }

    fn gap(&mut self) {
        self.any(&[" ", " ", " ", " ", "  ", "\u{A0}", "\u{200B} "]);
    }

    fn keyword(&mut self, spellings: &[&str]) {
        let word = *self.random.pick(spellings);
        self.text += &match self.random.below(6) {
            0 => word.to_uppercase(),
            1 => word[..1].to_uppercase() + &word[1..],
            _ => word.to_owned(),
        };
    }

    fn comment(&mut self, spellings: &[&'static str]) {
        let comment = *self.random.pick(spellings);
        self.comments.push(comment);
        self.text.extend([" ", comment]);
    }

    fn new_line(&mut self, depth: usize) {
        if self.ragged.is_some() && self.random.one_in(3) {
            return self.gap();
        }
        let depth = if self.ragged.is_some() { self.random.below(4) } else { depth };
        while self.random.one_in(8) {
            if self.random.one_in(2) {
                self.comment(&["// it's (done", "# 😀 else", "/* end; */", "(* od *)"]);
            }
            self.text += self.line_end;
        }
        self.text += self.line_end;
        self.text += &self.step.repeat(depth);
    }

    fn sequence(&mut self, tree: &S, depth: usize) {
        let mut shares_line = false;
        for item in items(tree) {
            if shares_line && is_elementary(item) {
                self.any(&["; ", ";", " ;; "]);
            } else {
                self.new_line(depth);
            }
            self.statement(item, depth);
            shares_line = is_elementary(item) && self.random.one_in(4);
            if self.ragged.is_some() || self.random.one_in(2) {
                self.any(&[";", ";", " ;", ";;"]);
            }
        }
    }

    fn statement(&mut self, tree: &S, depth: usize) {
        match tree {
            S::Skip(label) => {
                self.block(*label, |writer| writer.keyword(&["skip", "skip", "pass"]));
            }
            S::Assign(label, name, value) => {
                self.block(*label, |writer| {
                    writer.text += name;
                    let signs = [" = ", "=", " := ", ":=", " : = ", " ≔ ", " ← "];
                    writer.any(if writer.in_braces { &signs[2..] } else { &signs });
                    writer.arithmetic(value, 0);
                });
            }
            S::Sequence(..) => self.group(tree, depth, false),
            S::While(label, test, body) => {
                let form = self.form(&[body]);
                self.header(("while", "do"), *label, test, form, depth);
                self.body(body, form, depth);
                self.closer(form, &["od", "end", "enddo", "endwhile", "done"], depth);
            }
            S::If(label, test, then_branch, else_branch) => {
                let form = self.form(&[then_branch, else_branch]);
                self.header(("if", "then"), *label, test, form, depth);
                self.body(then_branch, form, depth);
                // An `else` further out could go to this `if`, unless Python or a closer forbids it.
                let may_omit = depth == 0 || matches!(form, Body::Python | Body::Closer);
                if !(self.guesses && may_omit && matches!(**else_branch, S::Skip(_))) {
                    if matches!(form, Body::Brackets | Body::Inline) && self.random.one_in(2) {
                        self.any(&[" ", "; "]);
                    } else {
                        self.new_line(depth);
                    }
                    self.keyword(&["else"]);
                    self.text += if form == Body::Python { ":" } else { "" };
                    self.body(else_branch, form, depth);
                }
                self.closer(form, &["fi", "end", "endif"], depth);
            }
        }
    }

    fn form(&mut self, bodies: &[&S]) -> Body {
        let form = *self.random.pick(&[
            Body::Brackets,
            Body::Closer,
            Body::Python,
            Body::Indentation,
            Body::Inline,
        ]);
        let fits = |body: &&S| match form {
            Body::Inline => is_elementary(body),
            // A body that starts with a bracket ends with its partner.
            Body::Indentation => match body {
                S::Sequence(first, _) => self.guesses && !matches!(**first, S::Sequence(..)),
                _ => true,
            },
            _ => true,
        };
        self.ragged.unwrap_or(if bodies.iter().all(fits) { form } else { Body::Brackets })
    }

    fn header(&mut self, words: (&str, &str), label: usize, test: &B, form: Body, depth: usize) {
        self.keyword(&[words.0]);
        self.gap();
        let in_round = self.random.one_in(4);
        self.text += if in_round { "(" } else { "" };
        let in_square = self.block(label, |writer| writer.test(test, 0));
        self.text += if in_round { ")" } else { "" };
        if form == Body::Python {
            self.text += ":";
        } else if !((in_round || in_square) && self.random.one_in(3)) {
            if self.random.one_in(6) {
                self.new_line(depth)
            } else {
                self.gap()
            }
            self.keyword(&[words.1]);
        }
    }

    fn body(&mut self, tree: &S, form: Body, depth: usize) {
        match form {
            Body::Brackets => self.group(tree, depth, true),
            Body::Inline => {
                self.gap();
                self.statement(tree, depth);
            }
            _ => self.sequence(tree, depth + 1),
        }
    }

    fn group(&mut self, tree: &S, depth: usize, is_body: bool) {
        let (open, close) = *self.random.pick(&[("(", ")"), ("{", "}"), ("begin", "end")]);
        if is_body {
            if self.random.one_in(4) { self.new_line(depth) } else { self.gap() }
        }
        self.keyword(&[open]);
        let was_in_braces = self.in_braces;
        self.in_braces |= open == "{" && !is_body;
        self.sequence(tree, depth + 1);
        self.in_braces = was_in_braces;
        if open == "begin" || self.random.one_in(2) {
            self.new_line(depth);
        }
        self.keyword(&[close]);
    }

    fn closer(&mut self, form: Body, spellings: &[&str], depth: usize) {
        if form == Body::Closer {
            self.new_line(depth);
            self.keyword(spellings);
        }
    }

    /// Says whether the block took square brackets.
    fn block(&mut self, label: usize, content: impl FnOnce(&mut Self)) -> bool {
        if self.random.one_in(2) {
            content(self);
            return false;
        }
        self.any(&["[", "[ "]);
        content(self);
        self.any(&["]", " ]"]);
        let raise = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize - '0' as usize);
        let raised: String = label.to_string().chars().filter_map(raise).collect();
        if self.labels && !self.random.one_in(4) {
            let [caret, braces] = [format!("^{label}"), format!("^{{{label}}}")];
            let [lowered, apart] = [format!("_{label}"), format!(" [{label}]")];
            self.any(&[&caret, &braces, &raised, &label.to_string(), &lowered, &apart]);
        }
        true
    }

    fn operator(&mut self, plain: &str) {
        // After a wider gap, `%` is a guess.
        if plain == "%" {
            self.text += " "
        } else {
            self.gap()
        }
        match plain {
            "-" => self.any(&["-", "−"]),
            "*" => self.any(&["*", "×", "⋆", "∗", "·"]),
            "=" => self.any(&["=", "=="]),
            "!=" => self.any(&["!=", "<>", "≠"]),
            "<=" => self.any(&["<=", "≤"]),
            ">=" => self.any(&[">=", "≥"]),
            "and" => self.any(&["and", "AND", "&&", "∧"]),
            "or" => self.any(&["or", "Or", "||", "∨"]),
            _ => self.text += plain,
        }
        match self.random.below(30) {
            0 => self.new_line(9),
            1 => self.comment(&["/* then */"]),
            _ => {}
        }
        self.gap();
    }

    fn bracketed(&mut self, needed: bool, content: impl FnOnce(&mut Self)) {
        let bracketed = needed || self.random.one_in(10);
        self.text += if bracketed { "(" } else { "" };
        content(self);
        self.text += if bracketed { ")" } else { "" };
    }

    /// `floor` is how tightly an operator must bind to need no brackets.
    fn arithmetic(&mut self, tree: &A, floor: u8) {
        match tree {
            A::Variable(name) => self.bracketed(false, |writer| writer.text += name),
            A::Number(number) => self.text += &number.to_string(),
            A::Negate(operand) => {
                self.any(&["-", "−"]);
                let is_number = matches!(**operand, A::Number(_));
                self.bracketed(is_number, |writer| writer.arithmetic(operand, 3));
            }
            A::Binary(left, operator, right) => {
                let own = if matches!(*operator, "+" | "-") { 1 } else { 2 };
                self.bracketed(own < floor, |writer| {
                    writer.arithmetic(left, own);
                    writer.operator(operator);
                    writer.arithmetic(right, own + 1);
                });
            }
        }
    }

    fn test(&mut self, tree: &B, floor: u8) {
        match tree {
            B::Constant(value) => self.keyword(&[&value.to_string()]),
            B::Not(operand) => {
                self.any(&["not ", "NOT ", "!", "¬"]);
                self.test(operand, 3);
            }
            B::Compare(left, relation, right) => self.bracketed(false, |writer| {
                writer.arithmetic(left, 0);
                writer.operator(relation);
                writer.arithmetic(right, 0);
            }),
            B::Binary(left, connective, right) => {
                let own = if *connective == "or" { 1 } else { 2 };
                self.bracketed(own < floor, |writer| {
                    writer.test(left, own);
                    writer.operator(connective);
                    writer.test(right, own + 1);
                });
            }
        }
    }
}
