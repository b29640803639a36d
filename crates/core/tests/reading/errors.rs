//! Each slip, and each thing that is not WHILE, is refused in a student's words at the right place.

use proptest::prelude::*;
use whilelab_core::syntax::lines::Places;
use whilelab_core::syntax::parse;

use super::checks::{assert_plain_words, assert_reads, assert_refused, error, fixed};
use super::writer::write;
use whilelab_testing::support::{for_all, statements};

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
        ("while x > 0 «invariant» x >= 0 do skip", "between a test and its `do`", ""),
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
        ("x «：»＝ 1", "only looks like", "x := 1"),
        ("x «：»= 1", "only looks like", "x := 1"),
        ("x := 1 «/*» one", "never closed", "x := 1"),
        ("x := 1 «(*» one", "never closed", "x := 1"),
        ("while x > 0 do skip; «end loop»", "no `end loop`", LOOP),
        ("while x > 0 do skip «wend»", "no `wend`", LOOP),
        ("while x > 0 do\n  skip\n«loop»", "no `loop`", LOOP),
        ("if x > 0 then skip else skip «end-if»", "no `end-if`", CHOICE),
        ("while x > 0 do skip «endwile»", "no `endwile`", LOOP),
        ("begin skip «end demo»;", "no `end demo`", "skip"),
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
fn what_is_not_while() {
    assert_refused(&[
        ("«proc» f(val a) is skip end", "no procedures", ""),
        ("«def» f(x):\n  return x", "no procedures", ""),
        ("x := «f»(y)", "no procedures", ""),
        ("«a[»1] := 2", "no arrays", ""),
        ("x := a «[»i]", "no arrays", ""),
        ("x := «a[»1]", "no arrays", ""),
        ("x = «[»1, 2]", "no arrays", ""),
        ("«var» x, y;", "no declarations", ""),
        ("«int» x = 1;", "no declarations", "x := 1"),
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
        ("x = «input()»", "no input or output", ""),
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
        ("x := 1  «%» x = 1\nskip", "not start a comment", "x := 1; skip"),
        ("x := 1\t«%» 1st step (of two)\nskip", "not start a comment", "x := 1; skip"),
        ("x := 1  «%» the end", "not start a comment", "x := 1"),
        ("«{ the sum }» x := 1", "hold no statement", "x := 1"),
        ("x := 1 «{ two\n lines }»", "hold no statement", "x := 1"),
        ("x := 1 (* a «(*» b *) c *)", "do not nest", ""),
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
fn markup_is_named_and_comes_off_in_one_fix() {
    let both = "while x > 0 and y <= 3 do x := x - 1";
    assert_refused(&[
        ("«&» [x := 1]^{1}; \\\\\n& [y := x]^{2}", "LaTeX", "x := 1; y := x"),
        ("x «&»:= 1; \\\\\ny &:= x \\bmod 2", "LaTeX", "x := 1; y := x % 2"),
        ("$x := 1«$»; $y := x$", "LaTeX", "x := 1; y := x"),
        ("«\\While»{$x > 0$}\n\\State $x \\gets 0$\n\\EndWhile", "LaTeX", "while x > 0 do x := 0"),
        ("while x «&gt;» 0 &amp;&amp; y &lt;= 3 do x := x &minus; 1", "HTML entity", both),
        ("while x «&#62;» 0 do skip", "HTML entity", LOOP),
        ("while x «&gt» 0 do skip", "HTML entity", LOOP),
        ("«<b>»while</b> [x &gt; 0]<sup>1</sup> <b>do</b> skip", "HTML tag", LOOP),
        ("x := 1;«<br>»y := x", "HTML tag", "x := 1; y := x"),
        ("«```while»\nskip\n```", "Markdown", "skip"),
        ("while x > 0 «&» y <= 3 do x := x - 1", "not an operator", both),
        ("x := y «&» 1", "not an operator", ""),
    ]);
}

#[test]
fn what_other_courses_add_to_while() {
    assert_refused(&[
        ("while !k > 0 do k := «!k» - 1", "dereference", "while k > 0 do k := k - 1"),
        ("while !(k > 0) do k := «!k»", "dereference", "while not k > 0 do k := k"),
        ("while 0 < «!k» do skip", "dereference", "while 0 < k do skip"),
        ("x := 1 «||» y := 2", "parallel", ""),
        ("x = 1 «||» y = 2", "parallel", ""),
        ("[x := 1]^1 «∥» [y := 2]^2", "parallel", ""),
        ("x := 1 «or» x := 2", "nondeterministic", ""),
        ("skip «[]» x := 2", "nondeterministic", ""),
        ("x := «*»", "nondeterministic", ""),
        ("if x > 0 «->» skip fi", "no `->`", ""),
    ]);
}

#[test]
fn several_variables_are_assigned_one_at_a_time_with_the_same_result() {
    let euclid = "while b != 0 do (t := b; b := a % b; a := t)";
    assert_refused(&[
        ("«a, b := 1, 2»", "one variable", "a := 1; b := 2"),
        ("«a, b := b, a»", "one variable", "t := b; b := a; a := t"),
        ("«a, t := t, a»", "one variable", "t1 := t; t := a; a := t1"),
        ("while b != 0 do «a, b := b, a % b»", "one variable", euclid),
        ("while b != 0:\n  «a, b = b, a % b»", "one variable", euclid),
        ("[«a», b := b, a]^1", "one variable", ""),
        ("«a», b := b, 1\n  + a", "one variable", ""),
    ]);
    let help = error("while b != 0 do a, b := b, a % b").help;
    assert!(
        help.contains("temporary") && help.contains("`(t := b; b := a % b; a := t)`"),
        "{help}"
    );
}

#[test]
fn a_second_error_does_not_take_away_the_fix_for_the_first() {
    for source in [
        "while x 6= a mod 2 do skip",
        "while x do y++",
        "x := 1 y := 2 z := 3",
        "x := 😀😀1",
        "int x; while x > 0 do (skip",
        "skip od; skip od",
        "[a := 1]^1; [b := 1]^1; [c := 1]^1",
    ] {
        assert_ne!(error(source).fixes, [], "{source}");
    }
}

#[test]
fn a_text_with_no_statement_is_empty() {
    for source in ["", " \n", "// nothing yet", ";"] {
        assert!(error(source).message.contains("empty"), "{source}");
    }
}

#[test]
fn places_count_lines_characters_and_columns() {
    let source = "x := 1\r\n\r/* 😀 */\t𝑦 := 1.5";
    let place = Places::new(source).at(error(source).span.start);
    assert_eq!((place.line, place.character, place.column), (2, 13, 13));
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
