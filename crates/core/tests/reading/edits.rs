//! Reading a text that is a small edit away from one that has been read.

use whilelab_core::random::Random;
use whilelab_core::syntax::{parse, parse_edited};

#[test]
fn the_tokens_after_an_edit_are_those_of_the_whole_text() {
    let pieces: Vec<&str> = "x := 1;|y := (x + 2);|while x > 0 do |[x := y;]^1;|;|;| |\n|(|)|[|]|\
        é|è|x|:=|-|*|/|// c\n|/*|*/|(*|*)|#|if |else |skip|end |do|^2"
        .split('|')
        .collect();
    let mut random = Random::new(1);
    let mut text = |most: usize| -> String {
        (0..random.below(most)).map(|_| *random.pick(&pieces)).collect()
    };
    for _ in 0..20_000 {
        let [start, end] = [text(12), text(12)];
        let [old, new] = [text(3), text(3)].map(|middle| format!("{start}{middle}{end}"));
        let edited = parse_edited(&new, &old, &parse(&old));
        assert_eq!(edited.tokens, parse(&new).tokens, "{old:?} became {new:?}");
    }
}

#[test]
fn the_statements_away_from_an_edit_are_not_read_again() {
    // The earlier tokens have numbers where the text has names, which shows the ones that are kept.
    let earlier = parse("x := 1; y := 2; z := 3");
    let edited = parse_edited("x := a; y := 2 + 2; z := c", "x := a; y := 2; z := c", &earlier);
    assert_eq!(edited.tokens, parse("x := 1; y := 2 + 2; z := 3").tokens);
}
