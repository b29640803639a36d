//! Places each parsed clause in its line, and checks what only lines and neighbours can settle.

use super::clause::{Clause, ClauseKind};
use super::clauses::{ParsedBlock, ParsedClause};
use super::cursor::Cursor;
use super::fault::{Expected, Result};
use super::names;
use super::tokens::{Rule, Tokens};
use crate::syntax::builder::WrittenBlock;
use crate::syntax::lines::Places;

/// The clauses of a text, and the blocks of those that have one. `names` are the sorted variables, and
/// `label_name` names a written label.
pub fn place(
    source: &str,
    tokens: &Tokens,
    names: &[String],
    label_name: fn(&str) -> String,
) -> Result<(Vec<Clause>, Vec<WrittenBlock>)> {
    let (mut clauses, mut blocks, mut places) =
        (Vec::<Clause>::new(), Vec::new(), Places::new(source));
    let mut end = Cursor::new(source, &tokens.code, 0);
    // LaTeX's dollars may stand round the whole program.
    let dollar = end.take(Rule::dollar);
    for ParsedClause { tokens: count, kind, block } in
        &tokens.clauses[usize::from(dollar.is_some())..]
    {
        let (start, first) = (end, end.peek().span);
        end = start.moved(*count as isize);
        let kind = match (*kind, dollar) {
            (Some(kind), _) => kind,
            (None, Some(_))
                if start.peek().rule == Rule::dollar && end.peek().rule == Rule::EOI =>
            {
                return Ok((clauses, blocks));
            }
            _ => return Err(start.expected(Expected::Statement)),
        };
        let (span, place) = (first.to(end.previous().span), places.at(first.start));
        // A row of `;` is one clause, so that a long one is not walked again for every body.
        if let Some(row) =
            clauses.last_mut().filter(|last| [last.kind, kind] == [ClauseKind::Semicolon; 2])
        {
            row.span.end = span.end;
            continue;
        }
        let mut line_margin = place.indent;
        let variables = names::variables(source, start.ahead(*count), names)?;
        if let Some(parsed) = block.as_ref().map_err(Clone::clone)? {
            let &ParsedBlock { ref block, written, span, inner, label, .. } = parsed;
            let block = block.renamed(&|&name| variables[name]);
            let label = label.map(|it| label_name(it.of(source)));
            blocks.push(WrittenBlock { block, label, written, span, inner });
            if kind != ClauseKind::Elementary {
                let keyword = body_keyword(start, kind, parsed)?.filter(Cursor::at_new_line);
                line_margin =
                    keyword.map_or(line_margin, |it| places.at(it.peek().span.start).indent);
            } else if !(end.at_statement_end() || end.at_new_line()) {
                return Err(end.expected(Expected::StatementEnd));
            }
        }
        let (starts_line, has_colon) = (start.at_new_line(), end.previous().rule == Rule::colon);
        let clause =
            Clause { kind, span, first_token: first, place, starts_line, has_colon, line_margin };
        clauses.push(clause);
    }
    match dollar {
        Some(open) => Err(end.expected(Expected::ClosingBracket { open })),
        None => Ok((clauses, blocks)),
    }
}

/// A cursor before the `then` or `do` of the header at `start`, unless what follows its `test` needs none.
fn body_keyword<'a>(
    start: Cursor<'a>,
    kind: ClauseKind,
    test: &ParsedBlock,
) -> Result<Option<Cursor<'a>>> {
    let mut cursor = start.after(test.span);
    cursor.take(Rule::test_close);
    let (rule, keyword) =
        if kind == ClauseKind::If { (Rule::then_word, "then") } else { (Rule::do_word, "do") };
    let (next, text) = (cursor.peek().rule, cursor.text(cursor.peek().span));
    let optional = test.is_enclosed || next == Rule::colon || text == "{";
    let is_swapped_do = kind == ClauseKind::While
        && next == Rule::while_closer
        && text.eq_ignore_ascii_case("od")
        && !cursor.at_new_line();
    match next {
        _ if next == rule => return Ok(Some(cursor)),
        Rule::then_word | Rule::do_word | Rule::stray => {}
        _ if optional && !is_swapped_do => return Ok(None),
        _ => {}
    }
    Err(cursor.expected(Expected::BodyKeyword { header: start.peek().span, keyword, optional }))
}
