//! Format turns any form into the plain one and keeps the comments.

use proptest::prelude::*;
use whilelab_core::notation::format::format;
use whilelab_core::syntax::parse;

use super::checks::{assert_reads, formatted};
use super::writer::write;
use whilelab_testing::support::{for_all, statements};

#[test]
fn format_keeps_the_program_and_its_comments_and_is_idempotent() {
    for_all(1500, (statements(), any::<u64>(), any::<bool>()), |(tree, seed, guesses)| {
        let written = write(&tree, seed, guesses);
        let plain = formatted(&written.text);
        assert_reads(&plain, &tree.to_string());
        let comments: Vec<&str> =
            parse(&plain).comments().iter().map(|span| span.of(&plain)).collect();
        assert_eq!(comments, written.comments);
        assert_eq!(formatted(&plain), plain);
    });
}

#[test]
fn format_writes_the_plain_form() {
    let source = "# sum\r\ns = 0\r\nWHILE [n ≥ 1]²:  // count down\r\n\tif (n % 2 == 0): s ← s + (n × 1)\r\n\tn = n − 1\r\n";
    let plain = "\
# sum
s := 0;
while [n >= 1]^2 do ( // count down
  if n % 2 = 0 then
    s := s + n * 1
  else
    skip;
  n := n - 1
)
";
    assert_eq!(formatted(source), plain);
}

#[test]
fn several_comments_at_one_block_stay_in_order() {
    let source =
        "while a > 0 do (x := 1 + // one\n 2; y := 3 /* two */ /* three */ // four\n); skip";
    let plain = "while a > 0 do (\n  // one\n  x := 1 + 2;\n  y := 3 /* two */ /* three */ // four\n);\nskip\n";
    assert_eq!(formatted(source), plain);
    assert_eq!(formatted(plain), plain);
}

#[test]
fn what_is_no_program_is_not_formatted() {
    assert_eq!(format("x :=", &parse("x :=")), None);
}
