//! Lays a program out in the plain form, one statement to a line.

use super::{Printer, Style, Text, WHOLE};
use crate::diagnostic::Span;
use crate::limits::SOURCE_BYTES;
use crate::syntax::lines::is_line_break;
use crate::syntax::words::as_comment;
use crate::syntax::{Occurrence, Parsed, Program, Statement, StatementId, Written};

/// Indenting further would swell deep programs past the limit on source text.
const DEEPEST_INDENT: usize = 16;

/// One line of the plain form.
pub struct Line {
    /// How many bodies or brackets it is within.
    pub depth: usize,
    /// What it holds, without its indentation.
    pub text: Text,
    /// Where the block on this line is in the source.
    block: Option<Span>,
}

/// The lines of a program, with every label or only those that its text spells out.
pub fn lines(program: &Program, every_label: bool) -> Vec<Line> {
    let occurrences = program.occurrences().iter();
    let mut layout = Layout { program, every_label, occurrences, lines: Vec::new() };
    layout.sequence(program.root(), 0);
    layout.lines
}

/// The plain form of `source` with its comments, or `None` if it is no program or would be too long to be one.
pub fn format(source: &str, parsed: &Parsed) -> Option<String> {
    let text = with_comments(parsed.program.as_ref()?, source, parsed.comments());
    (text.len() <= SOURCE_BYTES).then_some(text)
}

/// The plain form of a program that was built without text.
pub fn source_of(program: &Program) -> String {
    with_comments(program, "", &[])
}

/// The plain form of `program` with the `comments` of `source`, from which it was read or rewritten.
pub fn with_comments(program: &Program, source: &str, comments: &[Span]) -> String {
    let mut comments = comments.iter().peekable();
    let mut output = Output::default();
    let lines = lines(program, false);
    for (index, line) in lines.iter().enumerate() {
        let indent = "  ".repeat(line.depth.min(DEEPEST_INDENT));
        let until = line.block.map_or(0, |block| block.end);
        while let Some(comment) = comments.next_if(|comment| comment.start < until) {
            output.line(&indent, &as_comment(comment.of(source)));
        }
        output.line(&indent, &line.text.plain());
        // A comment stays with the block that it followed on a line.
        let Some(mut before) = line.block else { continue };
        let next_block = lines[index + 1..].iter().find_map(|line| line.block);
        let next_block = next_block.map_or(source.len(), |block| block.start);
        let follows = |before: Span, comment: &Span| {
            comment.start < next_block
                && !Span::new(before.end, comment.start).of(source).contains(is_line_break)
        };
        while let Some(comment) = comments.next_if(|comment| follows(before, comment)) {
            output.text.extend([" ", as_comment(comment.of(source)).trim_end()]);
            before = *comment;
        }
    }
    for comment in comments {
        output.line("", &as_comment(comment.of(source)));
    }
    output.text + "\n"
}

/// `program` on one line, in plain syntax with every body in brackets and no labels.
pub fn plain_source(program: &Program) -> String {
    plain(Printer::new(program, WHOLE), program.root())
}

fn plain(printer: Printer, id: StatementId) -> String {
    let (inner, block) = (|id| plain(printer, id), |label| printer.block(label).plain());
    match printer.program.statement(id) {
        Statement::Elementary(label) => block(label),
        Statement::Sequence(..) => {
            printer.program.sequence(id).map(inner).collect::<Vec<_>>().join("; ")
        }
        Statement::If(test, yes, no) => {
            format!("if {} then ({}) else ({})", block(test), inner(yes), inner(no))
        }
        Statement::While(test, body) => format!("while {} do ({})", block(test), inner(body)),
    }
}

/// The formatted text so far, whose last line is still open to a comment.
#[derive(Default)]
struct Output {
    text: String,
}

impl Output {
    fn line(&mut self, indent: &str, content: &str) {
        let line_break = if self.text.is_empty() { "" } else { "\n" };
        self.text.extend([line_break, indent, content.trim_end()]);
    }
}

/// Walks the statements in source order, and so meets the written blocks in their order too.
struct Layout<'a> {
    program: &'a Program,
    every_label: bool,
    occurrences: std::slice::Iter<'a, Occurrence>,
    lines: Vec<Line>,
}

impl Layout<'_> {
    fn sequence(&mut self, id: StatementId, depth: usize) {
        for (index, item) in self.program.sequence(id).enumerate() {
            if index > 0 {
                self.write(Style::Math, ";");
            }
            self.start_line(depth);
            self.statement(item, depth);
        }
    }

    fn statement(&mut self, id: StatementId, depth: usize) {
        match self.program.statement(id) {
            Statement::Elementary(_) => self.block(),
            Statement::Sequence(..) => self.group(id, depth),
            Statement::While(_, body) => {
                self.header("while", "do");
                self.body(body, depth);
            }
            Statement::If(_, then_branch, else_branch) => {
                self.header("if", "then");
                if self.body(then_branch, depth) {
                    self.write(Style::Math, " ")
                } else {
                    self.start_line(depth)
                }
                self.write(Style::Keyword, "else");
                if matches!(self.program.statement(else_branch), Statement::If(..)) {
                    self.write(Style::Math, " ");
                    self.statement(else_branch, depth);
                } else {
                    self.body(else_branch, depth);
                }
            }
        }
    }

    fn header(&mut self, before: &str, after: &str) {
        self.write(Style::Keyword, before);
        self.write(Style::Math, " ");
        self.block();
        self.write(Style::Math, " ");
        self.write(Style::Keyword, after);
    }

    /// Lays out a body, and says whether it took brackets.
    fn body(&mut self, id: StatementId, depth: usize) -> bool {
        let is_sequence = matches!(self.program.statement(id), Statement::Sequence(..));
        if is_sequence {
            self.write(Style::Math, " ");
            self.group(id, depth);
        } else {
            self.sequence(id, depth + 1);
        }
        is_sequence
    }

    fn group(&mut self, id: StatementId, depth: usize) {
        self.write(Style::Math, "(");
        self.sequence(id, depth + 1);
        self.start_line(depth);
        self.write(Style::Math, ")");
    }

    fn block(&mut self) {
        let (Some(occurrence), Some(line)) = (self.occurrences.next(), self.lines.last_mut())
        else {
            return;
        };
        let printer = Printer::new(self.program, WHOLE);
        let labelled = self.every_label || occurrence.written == Written::Labelled;
        let label = occurrence.label;
        line.text.append(&if labelled { printer.labelled(label) } else { printer.block(label) });
        line.block = Some(occurrence.span).filter(|_| occurrence.written != Written::Implied);
    }

    fn start_line(&mut self, depth: usize) {
        self.lines.push(Line { depth, text: Text::default(), block: None });
    }

    fn write(&mut self, style: Style, characters: &str) {
        if let Some(line) = self.lines.last_mut() {
            line.text.push(style, characters);
        }
    }
}
