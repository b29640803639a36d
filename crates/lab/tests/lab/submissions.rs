//! Marking the links that students hand in.

use std::cell::Cell;

use whilelab_core::definition::Definition;
use whilelab_lab::link::{address, decode};
use whilelab_lab::submissions::{Marker, Score};

const COPY: &str = "#code=x:=y;z:=x";

fn score(link: &str) -> Result<Score, String> {
    Marker::default().mark(link, &|| false).map(|marked| marked.score)
}

/// The link that Share makes of one that was written by hand.
fn shared(link: &str) -> String {
    address("https://example.org/", &decode(link).unwrap().session).unwrap()
}

#[test]
fn each_kind_of_mark_is_counted() {
    let answers = "answer.lv.entry.2=-&answer.lv.exit.1=-&answer.lv.entry.1=y,z&answer.lv.exit.2=q";
    let expected = Score {
        total: 4,
        unsafe_cells: 2,
        imprecise: 1,
        follow_on: 1,
        unreadable: 1,
        ..Score::default()
    };
    assert_eq!(score(&format!("{COPY}&{answers}")), Ok(expected));
}

#[test]
fn every_task_is_marked_with_the_settings_of_its_link() {
    let own = "direction: forward\nfacts: Var\njoin: union\nextremal: {}\ngen [x := a] = {x}";
    let key = Definition::new(own).unwrap().description().key;
    for (link, right, total) in [
        (format!("{COPY}&task=flow&answer.init=1&answer.final=1&answer.flow=(1,2)"), 2, 3),
        (format!("{COPY}&task=kill-gen&analysis=rd&answer.rd.gen.1=(x,1)"), 1, 4),
        (format!("{COPY}&task=step&state=y=4&step=1&answer.state.1=z=4&answer.next.1=end"), 2, 3),
        (format!("{COPY}&live=z&answer.lv.exit.2=z"), 1, 4),
        (format!("{COPY}&definition={own}&answer.{key}.exit.2=x,z"), 1, 4),
        ("#code=while x>0 do x:=x-1&isolated=1&answer.lv.exit.1=x".to_owned(), 1, 4),
    ] {
        let found = score(&shared(&link)).map(|score| (score.right, score.total));
        assert_eq!(found, Ok((right, total)), "{link}");
    }
}

#[test]
fn a_link_is_found_in_whatever_was_pasted_round_it() {
    let link = shared(&format!("{COPY}&answer.lv.entry.1=y"));
    for text in [
        format!("Sheet #3: {link}. Thanks!"),
        format!("{}\n{}", &link[..50], &link[50..]),
        format!("<p><a href=\"{link}\">{link}</a></p>"),
        format!("=HYPERLINK(\"{link}\",\"mine\")"),
        format!("https://example.org/?url={}&data=05", link.replace("#v1=", "%23v1%3D")),
    ] {
        assert_eq!(score(&text).map(|score| score.right), Ok(1), "{text}");
    }
    assert!(score(&format!("{link} or {}", shared(COPY))).unwrap_err().contains("two different"));
    for length in 0..link.len() {
        assert!(score(&link[..length]).is_err(), "{length}");
    }
}

#[test]
fn a_change_to_what_was_set_is_named() {
    let step = format!("{COPY}&task=step");
    for (set, change, problem) in [
        (COPY, "code=[x := y]^1; /* Mine */ [z := x]^2&state=y=1&step=1", None),
        (COPY, "code=x:=y;z:=y", Some("program")),
        (COPY, "code=[x:=y]^2;[z:=x]^1", Some("program")),
        (COPY, "task=flow", Some("task")),
        (COPY, "analysis=rd", Some("analysis")),
        (COPY, "live=z", Some("live at the end")),
        (&step, "state=y=1", Some("start state")),
        (&step, "step=1", Some("step")),
    ] {
        let marked = Marker::expecting(set).unwrap().mark(&format!("{set}&{change}"), &|| false);
        match problem {
            Some(problem) => assert!(marked.unwrap_err().contains(problem), "{change}"),
            None => assert!(marked.is_ok(), "{change}"),
        }
    }
}

#[test]
fn each_student_may_have_the_variant_for_a_seed() {
    let mut marker = Marker::expecting("#mode=practise&level=branches").unwrap();
    let mut seed = |link: &str| marker.mark(link, &|| false).map(|marked| marked.seed).ok();
    let link = shared("#seed=7&level=branches");
    assert_eq!(seed(&link), Some(Some(7)));
    assert_eq!(seed(&format!("{link}&level=loops")), Some(Some(7)));
    assert_eq!(seed(&format!("{link}&seed=8")), None);
    assert_eq!(seed(&shared("#seed=7&level=straight")), None);
    assert_eq!(seed(&format!("{link}&task=flow")), None);
}

#[test]
fn endless_work_stops_when_time_is_up() {
    let looks = Cell::new(0);
    let is_late = || looks.replace(looks.get() + 1) > 10;
    let link = "#code=while true do x:=x+1&task=step&step=1000000000000000";
    assert!(Marker::default().mark(link, &is_late).unwrap_err().contains("limit"));
}
