//! Programs that are built or rewritten without text are those that their text would give.

use proptest::prelude::*;
use whilelab_core::notation::format::source_of;
use whilelab_core::syntax::{AExp, Block, Program, Sketch, parse};
use whilelab_testing::support::{for_all, statements};

use crate::reading::writer::write;

fn read(source: &str) -> Program {
    Program::clone(&parse(source).program.unwrap())
}

#[test]
fn a_sketch_of_a_program_builds_that_program() {
    for_all(300, (statements(), any::<u64>()), |(tree, seed)| {
        let program = read(&write(&tree, seed, true).text);
        let built = Sketch::of(&program).build().unwrap();
        assert_eq!((&built, built.occurrences()), (&program, program.occurrences()));
        assert_eq!(read(&source_of(&built)), program);
    });
}

#[test]
fn blocks_keep_their_labels_when_others_go_or_come() {
    let mut sketch = Sketch::of(&read("a := 1; while b > 0 do a := 2; c := a"));
    sketch.rewrite(&mut |statement| {
        let Sketch::Elementary(found) = statement else { return };
        *statement = match found.block.assigns().as_deref() {
            Some("a") => Sketch::sequence([]),
            _ => Sketch::sequence([Sketch::assignment("t", AExp::number(-1)), statement.clone()]),
        };
    });
    let wanted = "while [b > 0]^2 do [skip]^1; [t := -1]^3; [c := a]^4";
    assert_eq!(sketch.build().unwrap(), read(wanted));
}

#[test]
fn a_sketch_that_is_no_program_is_refused() {
    let Sketch::Elementary(mut other) = Sketch::of(&read("x := 1")) else { panic!() };
    let first = Sketch::Elementary(other.clone());
    other.block = Block::Skip;
    assert_eq!(Sketch::sequence([first, Sketch::Elementary(other)]).build(), None);
    assert_eq!(Sketch::sequence(vec![Sketch::skip(); 10_001]).build(), None);
    let names = (0..1_001).map(|index| Sketch::assignment(&format!("x{index}"), AExp::number(0)));
    assert_eq!(Sketch::sequence(names).build(), None);
}
