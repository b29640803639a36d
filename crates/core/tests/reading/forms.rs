//! Every form gives the program of the plain form.

use proptest::prelude::*;
use whilelab_core::syntax::{Colour, parse};

use super::checks::{assert_means, assert_reads, printed};
use super::writer::{Body, write, write_ragged};
use whilelab_testing::support::{for_all, program, statements, statements_with_repeats};

#[track_caller]
fn assert_all_read(plain: &str, sources: &[&str]) {
    for source in sources {
        assert_reads(source, plain);
    }
}

#[test]
fn printing_parses_back_to_the_same_program() {
    for_all(1000, statements_with_repeats(), |tree| {
        let source = tree.to_string();
        assert_reads(&printed(&program(&source)), &source);
    });
}

#[test]
fn any_mix_of_forms_reads_as_the_plain_form_with_no_warning() {
    for_all(3000, (statements(), any::<u64>()), |(tree, seed)| {
        assert_reads(&write(&tree, seed, false).text, &tree.to_string());
    });
}

#[test]
fn layout_does_not_matter_when_every_body_is_closed() {
    for_all(2000, (statements(), any::<u64>()), |(tree, seed)| {
        for form in [Body::Brackets, Body::Closer] {
            assert_means(&write_ragged(&tree, seed, form), &tree.to_string());
        }
    });
}

#[test]
fn operators_bind_and_group_as_in_the_book() {
    assert_reads("x := a - b - c * -d % e", "x := (a - b) - ((c * (-d)) % e)");
    assert_reads("x := n-1", "x := (n) - (1)");
    assert_reads(
        "while not a < 1 and b < 1 or c < 1 and true do skip",
        "while ((not (a < 1)) and (b < 1)) or ((c < 1) and true) do skip",
    );
    assert!(program("x := -3") != program("x := -(3)"));
}

#[test]
fn a_semicolon_is_loosest_and_groups_to_the_right() {
    assert_reads("while a > 0 do x := 1; y := 2", "(while a > 0 do x := 1); y := 2");
    assert_reads(
        "if a > 0 then skip else x := 1; y := 2",
        "(if a > 0 then skip else x := 1); y := 2",
    );
    assert_reads("a := 1; b := 2; c := 3", "a := 1; (b := 2; c := 3)");
    assert!(program("(a := 1; b := 2); c := 3") != program("a := 1; b := 2; c := 3"));
}

#[test]
fn labels_are_read_in_every_spelling() {
    let spellings =
        ["^12", "^{12}", "¹²", "12", " [12]", "^ 012", "ˆ12", "\n12", "_12", "_{12}", " _12", "₁₂"];
    for label in spellings {
        assert_eq!(printed(&program(&format!("[skip]{label}"))), "[skip]^12");
    }
    assert_eq!(
        printed(&program("[skip]ℓ; [skip]^ℓ′; [skip]^{ℓ″}")),
        "[skip]^ℓ; [skip]^ℓ'; [skip]^ℓ''"
    );
    assert_eq!(printed(&program("skip; [skip]^1; [skip]")), "[skip]^2; [skip]^1; [skip]^3");
    assert_reads("if [x>0]1then[x:=1]2else[skip]3", "if x > 0 then x := 1 else skip");
}

#[test]
fn names_are_told_from_keywords_and_from_each_other() {
    let source = "iffy := done; end := pass; od := größe + x′; N := n + 数; x' := _1";
    let read = program(source);
    let names: Vec<&str> = read.variables().map(|variable| read.variable_name(variable)).collect();
    assert_eq!(names, ["N", "_1", "done", "end", "größe", "iffy", "n", "od", "pass", "x'", "数"]);
    assert_eq!(parse(source).problems, []);
}

#[test]
fn a_line_break_separates_only_complete_statements() {
    assert_reads("x := a\n- b\ny :=\n1\n(z := 2)", "x := a - b; y := 1; z := 2");
    assert_reads("while a > 0\nand b > 0\ndo\nskip", "while a > 0 and b > 0 do skip");
}

#[test]
fn bodies_end_where_their_form_says() {
    assert_all_read(
        "while a > 0 do (if b > 0 then x := 1 else (x := 2; y := 1); a := 0); r := a",
        &[
            "while a > 0 do if b > 0 then x := 1 else x := 2; y := 1 fi; a := 0 od r := a",
            "while a > 0 do if b > 0 then x := 1 else x := 2; y := 1 end; a := 0 end; r := a",
            "while a > 0 do if b > 0 then x := 1 else x := 2; y := 1 end if; a := 0 end while; r := a",
            "begin while a > 0 do if b > 0 then x := 1 else {x := 2; y := 1}; a := 0 done; r := a end",
            "while (a > 0) { if (b > 0) x = 1; else { x = 2; y = 1; } a = 0; } r = a;",
            "while a > 0:\n  if b > 0: x = 1\n  else: x = 2; y = 1\n  a = 0\nr = a",
            "while a > 0 do\n  if b > 0:\n    x = 1\n  else:\n    x = 2\n    y = 1\n  a = 0\nend\nr = a",
            "while a > 0:\n\tif b > 0 then x := 1 else (x := 2; y := 1)\n        a = 0\nr = a",
        ],
    );
    assert_reads("(while a > 0 do x := 1; y := 1 end while)", "while a > 0 do (x := 1; y := 1)");
}

#[test]
fn a_begin_keeps_its_end_and_a_column_settles_the_rest() {
    assert_reads("begin while a > 0 do x := 1; y := 1 end", "(while a > 0 do x := 1); y := 1");
    assert_reads("begin while a > 0 do x := 1; y := 1 end end", "while a > 0 do (x := 1; y := 1)");
    assert_reads(
        "begin\nwhile a > 0 do\n  x := 1\n  y := 1\nend\nwhile b > 0 do\n  skip\nskip\nend",
        "while a > 0 do (x := 1; y := 1); while b > 0 do skip; skip",
    );
    let loops = "while a > 0 do\n  while b > 0 do x := 1;\n  y := 1\n";
    assert_reads(&format!("{loops}od"), "while a > 0 do ((while b > 0 do x := 1); y := 1)");
    assert_reads(&format!("{loops}  od"), "while a > 0 do while b > 0 do (x := 1; y := 1)");
}

#[test]
fn pascal_comments_are_comments() {
    assert_reads("(* a\n b *) x := a (* copy *) * (b) (**); y := 2", "x := a * b; y := 2");
}

#[test]
fn a_form_feed_from_a_pdf_is_no_indentation() {
    assert_reads("while a > 0:\n  a = 0\n\u{C}r = a", "(while a > 0 do a := 0); r := a");
}

#[test]
fn highlights_fall_on_the_text_as_typed() {
    let source = "/* 😀 */ WHILE [größe ≥ 10]² do größe ← 0";
    let parsed = parse(source);
    let occurrences = parsed.program.as_ref().unwrap().occurrences();
    let blocks: Vec<_> =
        occurrences.iter().map(|at| (at.span.of(source), at.inner.of(source))).collect();
    assert_eq!(blocks, [("[größe ≥ 10]²", "größe ≥ 10"), ("größe ← 0", "größe ← 0")]);
    let coloured = |wanted| {
        let colours = parsed.tokens.colours().into_iter().filter(|(_, colour)| *colour == wanted);
        colours.map(|(span, _)| span.of(source)).collect::<Vec<_>>()
    };
    assert_eq!(coloured(Colour::Keyword), ["WHILE", "do"]);
    assert_eq!(coloured(Colour::Label), ["²"]);
    assert_eq!(coloured(Colour::Comment), ["/* 😀 */"]);
}
