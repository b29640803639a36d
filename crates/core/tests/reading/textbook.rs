//! The reader agrees with the plain grammar of textbook WHILE that the language reference prints.

use pest::Parser;
use pest::iterators::Pair;
use whilelab_core::random::Random;
use whilelab_core::syntax::parse;
use whilelab_testing::case::Case;
use whilelab_testing::support::{A, B, NAMES, S};

#[derive(pest_derive::Parser)]
#[grammar = "../tests/reading/textbook.pest"]
struct Textbook;

/// The grammar's tree. Blocks with no label are numbered in source order.
fn statement(pair: Pair<Rule>, blocks: &mut usize) -> S {
    let rule = pair.as_rule();
    let mut parts =
        pair.into_inner().filter(|part| rule == Rule::assignment || part.as_rule() != Rule::number);
    *blocks += usize::from(rule != Rule::sequence);
    let (label, first) = (*blocks, parts.next());
    let mut next = |blocks: &mut usize| parts.next().map(|part| Box::new(statement(part, blocks)));
    match (rule, first) {
        (Rule::if_then, Some(b)) => {
            S::If(label, test(b), next(blocks).unwrap(), next(blocks).unwrap())
        }
        (Rule::while_do, Some(b)) => S::While(label, test(b), next(blocks).unwrap()),
        (Rule::assignment, Some(x)) => {
            S::Assign(label, name(&x), arithmetic(parts.next().unwrap()))
        }
        (Rule::sequence, Some(first)) => match (statement(first, blocks), next(blocks)) {
            (first, Some(rest)) => S::Sequence(first.into(), rest),
            (only, None) => only,
        },
        _ => S::Skip(label),
    }
}

fn test(pair: Pair<Rule>) -> B {
    let (rule, text, mut parts) = (pair.as_rule(), pair.as_str(), pair.into_inner());
    let connective = if rule == Rule::disjunction { "or" } else { "and" };
    let mut next = || parts.next().unwrap();
    match rule {
        Rule::truth => B::Constant(text == "true"),
        Rule::not => B::Not(test(next()).into()),
        Rule::comparison => B::Compare(arithmetic(next()), name(&next()), arithmetic(next())),
        _ => parts
            .map(test)
            .reduce(|left, right| B::Binary(left.into(), connective, right.into()))
            .unwrap(),
    }
}

fn arithmetic(pair: Pair<Rule>) -> A {
    let mut parts = pair.clone().into_inner();
    match pair.as_rule() {
        Rule::variable => A::Variable(name(&pair)),
        Rule::number | Rule::negative => A::Number(pair.as_str().replace(' ', "").parse().unwrap()),
        Rule::negation => A::Negate(arithmetic(parts.next().unwrap()).into()),
        _ => {
            let mut left = arithmetic(parts.next().unwrap());
            while let (Some(operator), Some(right)) = (parts.next(), parts.next()) {
                left = A::Binary(left.into(), name(&operator), arithmetic(right).into());
            }
            left
        }
    }
}

fn name(pair: &Pair<Rule>) -> &'static str {
    let symbols = ["+", "-", "*", "/", "%", "=", "!=", "<", "<=", ">", ">="];
    NAMES.into_iter().chain(symbols).find(|&name| name == pair.as_str()).unwrap()
}

/// Puts random text in place of each capital. Brackets are placed at random and not by precedence.
fn expand(form: &str, depth: usize, random: &mut Random, labels: &mut Option<usize>) -> String {
    let word = |word| {
        let forms: &[&str] = match word {
            "S" => &[
                "[ X := A ] L",
                "[ skip ] L",
                "S ; S",
                "S ; S",
                "( S )",
                "if [ B ] L then T else S",
                "while [ B ] L do S",
            ],
            "T" => &["[ X := A ] L", "( S )", "while [ B ] L do T", "if [ B ] L then T else T"],
            "B" => &["A R A", "true", "false", "not B", "B and B", "B or B", "( B )"],
            "A" => &["X", "7", "- A", "A O A", "A O A", "( A )"],
            "X" => return random.pick(&NAMES).to_string(),
            "O" => return random.pick(&["+", "-", "*", "/", "%"]).to_string(),
            "R" => return random.pick(&["=", "!=", "<", "<=", ">", ">="]).to_string(),
            "[" | "]" | "L" if labels.is_none() => return String::new(),
            "L" => return format!("^{}", labels.insert(labels.unwrap() + 1)),
            _ => return word.to_owned(),
        };
        let form = if depth == 0 {
            forms[random.below(2) * usize::from(word != "T")]
        } else {
            *random.pick(forms)
        };
        expand(form, depth.saturating_sub(1), random, labels)
    };
    form.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_reader_gives_the_tree_of_the_textbook_grammar() {
    let mut random = Random::new(22);
    for _ in 0..3_000 {
        let mut labels = random.one_in(2).then_some(0);
        let text = expand("S", 5, &mut random, &mut labels);
        let root =
            Textbook::parse(Rule::program, &text).unwrap_or_else(|error| panic!("{error}")).next();
        let case = Case::new(&text, "");
        assert_eq!(case.statement(case.program.root()), statement(root.unwrap(), &mut 0), "{text}");
    }
}

#[test]
fn an_expression_that_the_textbook_grammar_refuses_is_refused() {
    let (mut random, mut counts) = (Random::new(23), [0; 2]);
    let words = ["x", "x", "7", "7", "true", "-", "*", "<", "<", "not", "and", "(", ")"];
    for _ in 0..30_000 {
        let words: Vec<_> = (0..=random.below(6)).map(|_| *random.pick(&words)).collect();
        let text =
            random.pick(&["[x := §]^1", "while [§]^1 do skip"]).replace('§', &words.join(" "));
        let is_matched = Textbook::parse(Rule::program, &text).is_ok();
        assert_eq!(parse(&text).program.is_some(), is_matched, "{text}");
        counts[usize::from(is_matched)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 1_000), "{counts:?}");
}

#[test]
fn the_language_reference_prints_this_grammar() {
    let [page, grammar] =
        [include_str!("../../../../docs/language.md"), include_str!("textbook.pest")]
            .map(|it| it.replace('\r', ""));
    assert!(page.contains(&format!("```pest\n{grammar}```")));
}
