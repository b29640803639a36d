//! Files for notes and spreadsheets: what they hold, and that a user's text stays text.

use std::fmt;

use whilelab_core::Analysis;
use whilelab_core::catalogue::Named;
use whilelab_core::definition::Definition;
use whilelab_core::notation::WHOLE;
use whilelab_core::presentation::AnyTable;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::export::{self, Format};
use whilelab_lab::panes::analysis::grid;
use whilelab_testing::case::built_in;
use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::support::program;

const NAMES: &str =
    "[x_1 := x' + α]^ℓ'; [сумма := -x_1 % 变量]^l_2; while [-сумма < x₁]^3 do [é := -7]^4";

pub fn written(write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut text = String::new();
    write(&mut text).unwrap();
    text
}

fn every_latex_export(case: &Case, table: &AnyTable) -> Vec<String> {
    let mut run = case.run(case.state(""));
    run.complete(6);
    vec![
        written(|out| export::program(table.program(), Format::Latex, out)),
        written(|out| export::table(&grid(table), Format::Latex, out)),
        written(|out| export::system(table, false, Format::Latex, out)),
        written(|out| export::system(table, true, Format::Latex, out)),
        written(|out| export::graph(table, Format::Latex, out)),
        written(|out| export::trace(&run, 0, 6, Format::Latex, out)),
        written(|out| export::derivation(&run, 0, Format::Latex, out).unwrap_or(Ok(()))),
    ]
}

/// Groups, formulas and environments all close, and no sign of the program's is taken for TeX's.
pub fn assert_is_well_formed(latex: &str) {
    let lines = latex.lines().filter(|line| !line.starts_with('%'));
    let code: String = lines.map(|line| line.strip_suffix('%').unwrap_or(line)).collect();
    let bare = ["\\\\", "\\{", "\\}", "\\%", "\\_"]
        .iter()
        .fold(code, |code, escape| code.replace(escape, " "));
    let count = |part| bare.matches(part).count();
    let depths = bare.chars().scan(0, |depth, c| {
        *depth += i32::from(c == '{') - i32::from(c == '}');
        Some(*depth)
    });
    assert!(depths.min().unwrap_or(0) >= 0 && count("{") == count("}"), "{latex}");
    assert!(count("$") % 2 == 0 && count("\\begin") == count("\\end{"), "{latex}");
    assert!(count("%") == 0 && count("_") == count("_{"), "{latex}");
}

#[test]
fn latex_is_well_formed_ascii() {
    for_programs(100, |_, case, random| {
        for latex in every_latex_export(case, &case.solve(*random.pick(&built_in()))) {
            assert_is_well_formed(&latex);
            assert!(latex.is_ascii(), "{latex}");
        }
    });
}

#[test]
fn every_shipped_definition_exports_as_well_formed_latex() {
    for named in Named::shipped() {
        let example = named.example();
        let case = Case::new(example.source, example.chosen);
        for latex in every_latex_export(&case, &named.spec().solve(&case.subject).unwrap()) {
            assert_is_well_formed(&latex);
            assert!(latex.is_ascii() && !latex.contains("U+"), "{latex}");
        }
    }
}

#[test]
fn the_names_in_a_definition_stay_text() {
    let text = "short: \\end{a}$&%_^~|`<\ndirection: forward\nfacts: Var\nvalues: sets\nextremal: top\n\
                value é_1': n < 0\nvalue ноль: n ≥ 0\nf [x := a] (v) = if v ∉ FV(a) ∧ ¬(v ≠ x) then ноль else ⊤";
    let case = Case::new("x := 1", "");
    let table = Definition::new(text).unwrap().spec().solve(&case.subject).unwrap();
    for latex in every_latex_export(&case, &table) {
        assert_is_well_formed(&latex.replace("\\$", ""));
        assert!(!latex.contains("\\end{a}") && latex.replace('é', "").is_ascii(), "{latex}");
    }
    let markdown = written(|out| export::table(&grid(&table), Format::Markdown, out));
    let head = markdown.lines().next().unwrap().replace("\\|", "");
    assert_eq!((head.matches('|').count(), head.matches('`').count()), (5, 8));
}

#[test]
fn latex_sets_any_name_and_says_what_that_needs() {
    let case = Case::new(NAMES, "");
    for analysis in built_in() {
        for latex in every_latex_export(&case, &case.solve(analysis)) {
            assert_is_well_formed(&latex);
            assert!(latex.contains("[T2A,T1]{fontenc}") && latex.contains("{CJKutf8}"));
        }
    }
    let latex = written(|out| export::program(&case.program, Format::Latex, out));
    assert!(latex.contains(r"[ \mathit{x\_1}\mathrel{:=} x'+ {\alpha}] ^{{\ell}'}"), "{latex}");
}

#[test]
fn latex_wraps_only_what_would_run_off_the_page() {
    let case = Case::new("y := x; z := 1; while y > 1 do (z := z * y; y := y - 1); y := 0", "");
    let table =
        |analysis| written(|out| export::table(&grid(&case.solve(analysis)), Format::Latex, out));
    assert!(!table(Analysis::LiveVariables).contains("{array}"));
    assert!(table(Analysis::ReachingDefinitions).contains("{array}"));
}

#[test]
fn latex_comes_in_boxes_that_fit_a_slide() {
    let case = Case::new(&"x := x + 1; ".repeat(30), "");
    let boxes: Vec<_> = every_latex_export(&case, &AnyTable::from(&*case.live))
        .iter()
        .map(|latex| latex.matches(r"\ifdim\totalheight>.8\textheight").count())
        .collect();
    assert_eq!(boxes, [2, 2, 3, 3, 1, 1, 1]);
    let table =
        written(|out| export::table(&grid(&AnyTable::from(&*case.live)), Format::Latex, out));
    assert_eq!(table.matches(r"\hline").count(), 2, "each box has the headings");
}

#[test]
fn tables_and_equations_hold_what_the_page_shows() {
    for_programs(200, |_, case, random| {
        let table = &*case.solve(*random.pick(&built_in()));
        let writer = EquationWriter::new(table, WHOLE);
        let rows =
            std::iter::once(writer.heads()).chain(case.program.labels().map(|l| writer.row(l)));
        let rows: Vec<Vec<String>> =
            rows.map(|row| row.iter().map(|cell| cell.plain()).collect()).collect();
        let lines = |format| written(|out| export::table(&grid(table), format, out));

        let text = lines(Format::Text);
        let columns = text
            .lines()
            .map(|line| line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()));
        assert_eq!(columns.map(Vec::from_iter).collect::<Vec<_>>(), rows);
        let markdown = lines(Format::Markdown);
        let cells = markdown
            .lines()
            .filter(|line| line.contains('`'))
            .map(|line| line.split('`').skip(1).step_by(2));
        assert_eq!(cells.map(Vec::from_iter).collect::<Vec<_>>(), rows);
        let csv = lines(Format::Csv);
        let fields = || csv.lines().map(|line| line.split('"').skip(1).step_by(2));
        assert!(fields().flatten().all(|field| !field.starts_with(['=', '+', '-', '@'])));
        let unguarded = fields().map(|row| row.map(|field| field.trim_start_matches('\'')));
        assert_eq!(unguarded.map(Vec::from_iter).collect::<Vec<_>>(), rows);

        let equation =
            |cell| format!("{} = {}\n", writer.name(cell).plain(), writer.symbolic(cell).plain());
        let equations: String = case.live.table.cells().map(equation).collect();
        assert_eq!(written(|out| export::system(table, false, Format::Text, out)), equations);
    });
}

#[test]
fn the_labelled_program_reads_back() {
    for_programs(200, |_, case, _| {
        assert_eq!(
            program(&written(|out| export::program(&case.program, Format::Text, out))),
            case.program
        );
    });
}

#[test]
fn a_trace_keeps_negative_numbers_as_numbers() {
    let case = Case::new("x := -7", "");
    let mut run = case.run(case.state(""));
    run.complete(9);
    assert_eq!(
        written(|out| export::trace(&run, 0, 1, Format::Csv, out)),
        "\u{FEFF}\"Step\",\"Rule\",\"Next block\",\"x\"\r\n\"0\",\"\",\"[x := -7]^1\",\"0\"\r\n\"1\",\"ass\",\"\",\"-7\"\r\n"
    );
    for step in [1, 2, u64::MAX] {
        assert!(export::derivation(&run, step, Format::Text, &mut String::new()).is_none());
    }
}

#[test]
fn columns_of_text_line_up_under_wide_characters() {
    let text = written(|out| {
        export::table(
            &grid(&AnyTable::from(&*Case::new("变量 := 1; abcd := 1", "").live)),
            Format::Text,
            out,
        )
    });
    assert_eq!(
        text.lines().skip(1).collect::<Vec<_>>(),
        ["1  变量 := 1  {变量}  ∅    ∅         ∅", "2  abcd := 1  {abcd}  ∅    ∅         ∅"]
    );
}

#[test]
fn pictures_escape_comparisons_and_keep_whole_sets() {
    let table = &*Case::new(NAMES, "").solve(Analysis::ReachingDefinitions);
    let [svg, dot] =
        [Format::Svg, Format::Dot].map(|format| written(|out| export::graph(table, format, out)));
    assert!(svg.contains("[-сумма &lt; x₁]<tspan") && !svg.contains('…'), "{svg}");
    assert!(dot.contains("[-сумма &lt; x₁&#93;<sup>3</sup>"), "{dot}");
    assert!(dot.contains("\"ℓ'\" -> \"l_2\"") && dot.contains("\"3\" -> \"4\" [label=\" tt\"]"));
}

/// Keeps the length of the longest text that it is given at once.
#[derive(Default)]
struct Longest(usize);

impl fmt::Write for Longest {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.max(text.len());
        Ok(())
    }
}

#[test]
fn a_set_is_written_a_member_at_a_time() {
    let source = format!("x := a{}; a := 0", " + 1".repeat(100));
    let (table, mut longest) =
        (&*Case::new(&source, "").solve(Analysis::VeryBusyExpressions), Longest::default());
    for format in [Format::Text, Format::Markdown, Format::Csv, Format::Latex] {
        export::table(&grid(table), format, &mut longest).unwrap();
    }
    export::system(table, false, Format::Text, &mut longest).unwrap();
    export::system(table, false, Format::Latex, &mut longest).unwrap();
    export::graph(table, Format::Dot, &mut longest).unwrap();
    assert!(longest.0 < 2 * source.len(), "{} bytes were held at once", longest.0);
}

#[test]
fn html_has_no_tag_that_a_user_wrote() {
    let text = "short: <img/src=x>\ndirection: forward\nfacts: Var\njoin: union\nextremal: {}\ngen [x := a] = {x}";
    let case = Case::new("while x<b and b>x do x := 1", "");
    let table = &Definition::new(text).unwrap().spec().solve(&case.subject).unwrap();
    let mut run = case.run(case.state(""));
    run.complete(3);
    let html = [
        written(|out| export::program(table.program(), Format::Html, out)),
        written(|out| export::table(&grid(table), Format::Html, out)),
        written(|out| export::system(table, false, Format::Html, out)),
        written(|out| export::trace(&run, 0, 1, Format::Html, out)),
        written(|out| export::derivation(&run, 0, Format::Html, out).unwrap()),
    ]
    .concat();
    assert!(html.contains("&lt;img/src=x&gt;") && html.contains(" &lt; "), "{html}");
    let ours = ["p", "table", "tr", "th", "td", "div", "span", "sub", "sup"];
    for tag in html.split('<').skip(1) {
        let name = tag.trim_start_matches('/').split([' ', '>']).next().unwrap();
        assert!(ours.contains(&name), "<{tag}");
    }
}
