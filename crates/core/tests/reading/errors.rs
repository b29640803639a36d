//! Each slip, and each thing that is not WHILE, is refused in a student's words at the right place.

use proptest::prelude::*;
use whilelab_core::diagnostic::Problem;
use whilelab_core::syntax::lines::Places;
use whilelab_core::syntax::parse;

use crate::checks::{assert_reads, error, fixed, unmarked};
use crate::writer::write;
use whilelab_testing::support::{for_all, statements};

/// A text with the error's place marked, words of the message, and what the first fix means, if any.
type Case = (&'static str, &'static str, &'static str);

#[track_caller]
fn assert_refused(cases: &[Case]) {
    let check = |prefix: &str, &(marked, words, repaired): &Case| {
        let (source, place) = unmarked(&format!("{prefix}{marked}"));
        let error = error(&source);
        assert!(error.message.contains(words), "{source}\n{}", error.message);
        assert_eq!(error.span.start..error.span.end, place, "{source}\n{}", error.message);
        assert_plain_words(&error);
        match error.fixes.first() {
            Some(fix) => assert_reads(&fixed(&source, fix), repaired),
            None => assert_eq!(repaired, "", "{source}\nhas no fix"),
        }
    };
    for case in cases {
        check("", case);
        check("/* 😀 größe 数 */\r\n", case);
    }
}

/// Outside its quotations a message is a sentence, and names no rule of the grammar.
#[track_caller]
fn assert_plain_words(problem: &Problem) {
    for text in [&problem.message, &problem.help] {
        let prose: String = text.split('`').step_by(2).collect();
        assert!(text.ends_with(['.', '?']), "{text}");
        let jargon = ["_", "EOI", "SOI", "token", "clause", "stray", "infix", "expected", "Rule"];
        assert!(!jargon.iter().any(|word| prose.contains(word)), "{text}");
    }
}

const LOOP: &str = "while x > 0 do skip";
const CHOICE: &str = "if x > 0 then skip else skip";
const UNEQUAL: &str = "while x != 0 do skip";

#[test]
fn missing_and_misspelt_keywords() {
    assert_refused(&[
        ("«while x > 0» skip", "`do` is missing", LOOP),
        ("«if x > 0»\n  skip\nelse skip", "`then` is missing", CHOICE),
        ("while x > 0 «then» skip", "goes with `do`", LOOP),
        ("if x > 0 «do» skip else skip", "goes with `then`", CHOICE),
        ("while x > 0«;» do skip", "No `;`", LOOP),
        ("while x > 0 «od» skip", "ends a loop", LOOP),
        ("«whlie» x > 0 do skip", "not a keyword", LOOP),
        ("«whilex» > 0 do skip", "space is missing", LOOP),
        ("«𝐰𝐡𝐢𝐥𝐞» x > 0 do skip", "only looks like", LOOP),
        ("if x > 0 «than» skip else skip", "not a keyword", CHOICE),
        ("if x > 0 then skip «esle» skip", "not a keyword", CHOICE),
        ("while x > 0 do «skp»", "not a keyword", LOOP),
        ("while «ture» do skip", "a test is needed", "while true do skip"),
        ("while (x > 0 «adn» true) do skip", "not a keyword", "while x > 0 and true do skip"),
        ("«then» := 2", "is a keyword", ""),
        ("skip; «else» skip", "has no `if`", ""),
    ]);
}

#[test]
fn brackets_closers_and_separators() {
    assert_refused(&[
        ("while x > 0 do «(»skip; skip", "never closed", ""),
        ("«begin» skip", "never closed", ""),
        ("while «(»x > 0 do skip", "not closed", LOOP),
        ("while x > 0«)» do skip", "closes nothing", LOOP),
        ("«[»x := 1; skip", "not closed", "x := 1; skip"),
        ("while x > 0 do (skip«}»", "cannot close", LOOP),
        ("while x > 0 do skip «fi»", "no open `if`", LOOP),
        ("while x > 0 do while y > 0 do skip «od»", "could close", ""),
        ("while x > 0 do«;» skip", "statement is missing", LOOP),
        ("«if x > 0 then» else skip", "statement is missing", CHOICE),
        ("x := 1 «y» := 2", "`;` is missing", "x := 1; y := 2"),
        ("x := 1«,» y := 2", "not separated", "x := 1; y := 2"),
        ("x := 1«；» y := 2", "only looks like", "x := 1; y := 2"),
        ("x «：»= 1", "only looks like", "x := 1"),
        ("x := 1 «/*» one", "never closed", "x := 1"),
        ("while x > 0 do «.»..", "Dots", ""),
    ]);
}

#[test]
fn a_python_block_ends_for_certain() {
    assert_refused(&[
        ("while x > 0:\n«skip»", "not indented", ""),
        (
            "while x > 0:\n  «while y > 0 do»\nz := 1",
            "statement is missing",
            "while x > 0 do while y > 0 do skip; z := 1",
        ),
        ("if c > 0:\n  while a > 0:\n    x = 1\n  «else:»\n    y = 1", "has no `if`", ""),
        ("while a > 0:\n  if b > 0 then x := 1\ny := 2\n«else» skip", "has no `if`", ""),
        (
            "while a > 0:\n  while b > 0 do x := 1\ny := 2\n«od»",
            "no open `while`",
            "while a > 0 do while b > 0 do x := 1; y := 2",
        ),
    ]);
}

#[test]
fn what_a_sheet_prints_round_a_program_comes_off_in_one_fix() {
    let sum = "x := 1; y := x + 2 * x";
    assert_refused(&[
        ("«1». x := 1;\n2. y := x +\n2 * x", "a line number", sum),
        ("«1»: x := 1;\r\n2: y := x + 2 * x", "a line number", sum),
        (" «9» x := 1\n10\n11 y := x + 2 * x", "a line number", sum),
        ("(«1») x := 1;\n(2) y := x + 2 * x", "a line number", sum),
        ("«1» while x > 0 do (\n2   skip\n3 )", "a line number", LOOP),
        ("«•» x := 1;\n• y := x + 2 * x", "a bullet", sum),
        ("(«a») [x := 1]1; y := x + 2 * x", "the letter of an exercise", sum),
        ("(«a») Compute the live variables.\nskip", "does not start a statement", "skip"),
        ("«Exercise» 2.3. Consider this program:\nskip", "does not start a statement", "skip"),
    ]);
}

#[test]
fn latex_source_becomes_plain_text_in_one_fix() {
    let sheet = r"\[\begin{array}{l}
        &[x\_1 := 1]^{1}; \\
        &\mathbf{while}\;[x\_1\leq 9 \land\neg\textbf{false}]^{\ell}~\texttt{do}\\
        &\quad [x\_1 \mathrel{:=} x\_1\times 2]^{3}
        \end{array}\]";
    let meant = "[x_1 := 1]^1; while [x_1 <= 9 and not false]^ℓ do [x_1 := x_1 * 2]^3";
    assert_reads(&fixed(sheet, &error(sheet).fixes[0]), meant);
}

#[test]
fn numbers_tests_and_operators() {
    assert_refused(&[
        ("while «x» do skip", "a test is needed", UNEQUAL),
        ("x := «y < 1»", "a number is needed", ""),
        ("while «0 < x < 9» do skip", "do not chain", "while 0 < x and x < 9 do skip"),
        ("while x «:=» 1 do skip", "a test is needed", "while x = 1 do skip"),
        ("x «==» 1", "compares", "x := 1"),
        ("x = y «=» 0", "one variable", ""),
        ("x := 1 «+»\ny := 2", "missing after `+`", ""),
        ("x = 1 «+»\ny = 2", "missing after `+`", ""),
        ("x := «+»1", "nothing on its left", ""),
        ("x := «2»y", "needs its `*`", "x := 2 * y"),
        ("x := (a + b)«(»c)", "operator is missing", ""),
        ("x := «😀»1", "no meaning", "x := 1"),
        ("while x «≮»> 0 do skip", "no meaning", LOOP),
        ("while x «=<» 1 do skip", "not an operator", "while x <= 1 do skip"),
        ("while x «/=» 0 do skip", "not an operator", UNEQUAL),
        ("while [x «6=» 0]1 do skip", "out of a PDF", UNEQUAL),
        ("while x > 0 «/\\» true do skip", "not an operator", "while x > 0 and true do skip"),
        ("while x > 0 «\\/» true do skip", "not an operator", "while x > 0 or true do skip"),
        ("while x > n «//» 2 do skip", "starts a comment", "while x > n / 2 do skip"),
        ("x := a «mod» 2", "no `mod`", "x := a % 2"),
    ]);
}

#[test]
fn labels() {
    assert_refused(&[
        ("[x := 1]^1;\n«[x := 2]¹»", "two different blocks", "[x := 1]^1; [x := 2]^2"),
        ("while [x > 0]«^» do skip", "label is missing", ""),
        ("[skip]«`»′", "out of a PDF", "[skip]^ℓ'"),
        ("while [x > 0]^1 «and» [y > 0]^2 do skip", "cannot stand here", ""),
        ("«S =» [x := 1]^1", "followed by a statement", "x := 1"),
        ("skip; «1» := x", "cannot start with the number", ""),
    ]);
    let source = "[x := 1]^1;\n[x := 2]^1";
    assert_eq!(error(source).related.unwrap().0.of(source), "[x := 1]^1");
}

#[test]
fn what_is_not_while() {
    assert_refused(&[
        ("«proc» f(val a) is skip end", "no procedures", ""),
        ("«def» f(x):\n  return x", "no procedures", ""),
        ("x := «f»(y)", "no procedures", ""),
        ("«a[»1] := 2", "no arrays", ""),
        ("x := a «[»1]", "no arrays", ""),
        ("x = «[»1, 2]", "no arrays", ""),
        ("«var» x, y;", "no declarations", ""),
        ("«int »x = 1;", "no declarations", "x := 1"),
        ("«for» i := 1 to 9 do skip", "no `for`", ""),
        ("«for» (i = 0; i < n; i++) {}", "no `for`", ""),
        ("«repeat» skip until true", "only loop", ""),
        ("«do» { x = 1; } while (x > 0);", "follows no test", ""),
        ("«x++»", "no `++`", "x := x + 1"),
        ("«--x»", "no `--`", "x := x - 1"),
        ("y := «++»x", "no `++`", ""),
        ("y = x«--»\nz = 1", "no `--`", ""),
        ("«x +=» 2", "no `+=`", "x := x + 2"),
        ("«x *=» a + 1", "no `*=`", ""),
        ("«x //=» 2", "no `//=`", "x := x / 2"),
        ("«read» x", "no input or output", ""),
        ("«print»(x)", "no input or output", ""),
        ("x = «input»()", "no input or output", ""),
        ("x := «1.5»", "whole numbers", ""),
        ("x := «1,000»", "whole numbers", ""),
        ("x := «1e3»", "decimal digits", ""),
        ("x := «b²»", "no powers", "x := b * b"),
        ("x := b«^»2", "no powers", ""),
        ("x := b«ˆ»2", "no powers", ""),
        ("x := b «**» 2", "no powers", ""),
        ("x := «|»y|", "no absolute value", ""),
        ("x := y «<<» 1", "no `<<`", ""),
        ("x := a«\u{387}»b", "only looks like", "x := a * b"),
        ("«%» sum\nx := 1", "not start a comment", "x := 1"),
        ("x := 1 «%» set x\nskip", "not start a comment", "x := 1; skip"),
        ("x := 1 «--» set x\nskip", "not start a comment", "x := 1; skip"),
        ("«(*» sum *) x := 1", "not start a comment", ""),
        ("while x «#» 0 do skip", "not equal", UNEQUAL),
        ("x := a «\\times» 2", "LaTeX", "x := a * 2"),
        ("[skip]^{«\\ell»'}", "LaTeX", "[skip]^ℓ'"),
        ("«\\mathbf»{skip}", "LaTeX", "skip"),
        ("«\\frac»{a}{b}", "LaTeX", ""),
        (
            "if x > 0:\n  pass\n«elif» x < 0:\n  pass\nelse:\n  pass",
            "no `elif`",
            "if x > 0 then skip else if x < 0 then skip else skip",
        ),
    ]);
}

#[test]
fn a_text_with_no_statement_is_empty() {
    for source in ["", " \n", "// nothing yet", ";"] {
        assert!(error(source).message.contains("empty"), "{source}");
    }
}

#[test]
fn places_count_characters_columns_and_utf16_units() {
    let source = "x := 1\r\n\r/* 😀 */\t𝑦 := 1.5";
    let place = Places::new(source).at(error(source).span.start);
    assert_eq!((place.line, place.character, place.column, place.utf16), (2, 13, 13, 24));
}

#[test]
fn any_damage_gives_plain_words_and_places_within_the_text() {
    const SCRAPS: [&str; 14] =
        ["", "(", ")", "]", "^", ":", "=", "😀", "\n", " do ", " else ", " end ", "\\", "/*"];
    let damage = (any::<usize>(), 0..6usize, prop::sample::select(&SCRAPS[..]));
    for_all(3000, (statements(), any::<u64>(), damage), |(tree, seed, (at, length, scrap))| {
        let mut characters: Vec<char> = write(&tree, seed, true).text.chars().collect();
        let at = at % characters.len();
        characters.splice(at..(at + length).min(characters.len()), scrap.chars());
        let source = String::from_iter(characters);
        for problem in parse(&source).problems {
            assert_plain_words(&problem);
            let edits = problem.fixes.iter().flat_map(|fix| &fix.edits);
            for span in edits.map(|edit| edit.span).chain([problem.span]) {
                assert!(source.get(span.start..span.end).is_some(), "{source}\n{problem:?}");
            }
        }
    });
}
