//! Shares a table's width among its columns, by the texts that they hold.

use whilelab_core::notation::Text;

/// The padding of a cell, in characters.
const PADDING: usize = 2;
/// A table is folded before its cells take more lines than this.
const MOST_LINES: usize = 4;

#[derive(Clone, Copy, Default, PartialEq)]
struct Column {
    longest_text: usize,
    longest_word: usize,
}

/// The characters that each column needs. With no columns, the browser chooses the widths.
#[derive(Clone, Default, PartialEq)]
pub struct Columns(Vec<Column>);

impl Columns {
    pub fn of(rows: impl Iterator<Item = Vec<Text>>) -> Self {
        let mut columns = Vec::new();
        for row in rows {
            columns.resize(row.len(), Column::default());
            for (column, text) in columns.iter_mut().zip(row) {
                let words = text.as_str().split(' ').map(|word| word.chars().count());
                column.longest_word = words.fold(column.longest_word, usize::max);
                column.longest_text = column.longest_text.max(text.as_str().chars().count());
            }
        }
        Self(columns)
    }

    /// The width in rem at which no name is broken, and no cell takes more than a few lines.
    pub fn least_width(&self) -> usize {
        let least = |column: &Column| column.longest_word.max(column.longest_text / MOST_LINES);
        self.0.iter().map(|column| least(column) + PADDING).sum::<usize>() / 2
    }

    /// Each column's part of `characters`, in per cent. Short columns get all they need, and the rest wrap alike.
    pub fn shares(&self, characters: usize) -> Vec<usize> {
        let widths = |most: usize| {
            self.0.iter().map(move |it| it.longest_text.min(most.max(it.longest_word)) + PADDING)
        };
        let fits = |&most: &usize| widths(most).sum::<usize>() <= characters;
        let most = (0..=characters).rfind(fits).unwrap_or(0);
        let total: usize = widths(most).sum();
        widths(most).map(|width| (100 * width).div_ceil(total)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_columns_get_what_they_need_and_long_ones_share_the_rest() {
        let row = ["12", "{x}", &"x, ".repeat(90), &"x, ".repeat(50)].map(Text::math);
        assert_eq!(Columns::of([row.to_vec()].into_iter()).shares(101), [4, 5, 46, 46]);
    }
}
