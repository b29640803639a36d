//! The warnings of `link` about keys that the playground would pass over.

use crate::command::whilelab;

fn warnings(setting: &str) -> Vec<String> {
    let command = format!("link - --base here --format json --set {setting}");
    let answer = whilelab(&command, "[x := y]^1; [skip]^ℓ'").json();
    assert!(answer["link"].is_string(), "{answer}");
    let messages = answer["diagnostics"].as_array().unwrap().iter();
    messages.map(|found| found["message"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn each_way_for_a_key_to_miss_gets_a_warning() {
    for (setting, fault) in [
        ("cell.entyr.1=x", "not `entyr`"),
        ("cell.=x", "the side is missing"),
        ("cell.entry=x", "the label is missing"),
        ("cell.exit.9=x", "`9` is not a label"),
        ("cell.exit.¹=x", "must be written `1`"),
        ("cell.exit.1=x,q", "`q` is not a variable"),
        ("overwrite.two=x=1", "not `two`"),
        ("overwrite.-1=x=1", "not `-1`"),
        ("overwrite.2=q=1", "`q` is not a variable"),
        ("overwrite.2=x=one", "whole number"),
        ("answer.inti=1", "neither a question nor an analysis"),
        ("answer.init.1=1", "nothing may follow"),
        ("answer.vl.entry.1=x", "neither a question nor an analysis"),
        ("answer.lv.entyr.1=x", "not `entyr`"),
        ("answer.cp.kill.1=x", "not `kill`"),
        ("answer.rd.gen.9=x", "`9` is not a label"),
        ("answer.rule=ass", "the step is missing"),
        ("answer.next.01=2", "must be written `1`"),
    ] {
        let found = warnings(setting);
        assert!(matches!(&found[..], [only] if only.contains(fault)), "{setting}: {found:?}");
    }
}

#[test]
fn a_key_that_names_something_gets_none() {
    for setting in [
        "cell.entry.1=",
        "cell.exit.ℓ'=x,y",
        "overwrite.0=x=1,y=-2",
        "answer.flow=(1,2)",
        "answer.lv.kill.1=wrong",
        "answer.cp.exit.ℓ'=x",
        "answer.state.3=s",
    ] {
        assert_eq!(warnings(setting), [""; 0], "{setting}");
    }
}
