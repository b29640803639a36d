//! Links: those that Share makes, those written by hand, and those that came to harm.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use proptest::prelude::*;
use whilelab_core::catalogue::Named;
use whilelab_core::limits::SOURCE_BYTES;
use whilelab_lab::link::{Choice, Form, Mode, Pane, Session, Widening, address, decode, encode};

use whilelab_testing::support::for_all;

fn with_code(code: &str) -> Session {
    Session { code: code.to_owned(), ..Session::default() }
}

/// A `v1` link around any bytes.
fn packed(bytes: &[u8]) -> String {
    format!("v1={}", URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6)))
}

#[track_caller]
fn opened(fragment: &str) -> Session {
    let opened = decode(fragment).unwrap();
    assert!(opened.has_program && opened.remarks.is_empty(), "{fragment}: {:?}", opened.remarks);
    opened.session
}

#[test]
fn any_session_comes_back_from_its_link() {
    let scraps =
        ["&", "&&", "=", "%", "%41", "+", "#", " ", "\n", "x", "step=2", "v2", "code=", "😀", "ℓ'"];
    let text = || {
        prop::collection::vec(prop::sample::select(scraps.to_vec()), 0..6)
            .prop_map(|all| all.concat())
    };
    let choices = (
        0..Mode::options().len(),
        0..Option::<Named>::options().len(),
        any::<u64>(),
        any::<bool>(),
    );
    for_all(1000, ([text(), text(), text(), text(), text()], choices), |(texts, choices)| {
        let [code, state, note, cell, content] = texts;
        let (mode, analysis, step, isolated) = choices;
        let (mode, analysis) = (Mode::options()[mode].0, Option::<Named>::options()[analysis].0);
        let mut session =
            Session { code, state, note, mode, analysis, step, isolated, ..Session::default() };
        session.cells.set(&cell, &content);
        session.definition = content;
        assert_eq!(opened(&encode(&session).unwrap()), session);
    });
}

#[test]
fn an_oddly_named_cell_does_not_become_part_of_the_program() {
    let mut session = with_code("skip");
    session.cells.set("entry.e\u{301} \u{FFFD}", "x");
    assert_eq!(opened(&encode(&session).unwrap()), session);
}

#[test]
fn an_oddly_named_cell_comes_back_from_a_draft() {
    for name in ["entry.a b", "entry.e\u{301}", "exit.a=b&c%41"] {
        let (mut session, mut read) = (with_code("x := 1"), Session::default());
        session.cells.set(name, "x");
        assert_eq!(read.read(&session.write()), Some(Vec::new()));
        assert_eq!(read, session);
    }
}

#[test]
fn an_address_replaces_the_fragment_of_its_base() {
    let link = address("https://example.org/lab/#old", &with_code("skip")).unwrap();
    let (base, fragment) = link.split_once('#').unwrap();
    assert_eq!((base, opened(fragment)), ("https://example.org/lab/", with_code("skip")));
}

#[test]
fn a_link_written_by_hand_keeps_its_pluses_and_equals_signs() {
    let session =
        opened("#code=x%20:=%20y+1&state=y=4&step=1&mode=solve&live=x&embed=1&panes=graph,table");
    let (state, live) = ("y=4".to_owned(), "x".to_owned());
    let panes = vec![Pane::Graph, Pane::Table];
    let code = with_code("x := y+1");
    assert_eq!(
        session,
        Session { state, live, step: 1, mode: Mode::Solve, embed: true, panes, ..code }
    );
}

#[test]
fn a_program_written_by_hand_may_hold_what_looks_like_a_key() {
    for code in ["while(a>0&&v1=2)skip", "while(a>0&&v2=2)skip", "while(a>0&&step=2)skip", "x:=y%z"]
    {
        assert_eq!(opened(&format!("code={code}")), with_code(code));
    }
}

#[test]
fn later_keys_override_and_unknown_ones_are_ignored() {
    let link = packed(b"code=skip&step=3&state=x=1&hologram=on");
    let session = opened(&format!("{link}&step=5&utm_source=mail&v2=1"));
    assert_eq!(session, Session { step: 5, state: "x=1".to_owned(), ..with_code("skip") });
}

#[test]
fn a_value_that_makes_no_sense_is_left_out_with_a_remark() {
    let link = decode("code=skip&step=-1&mode=dance").unwrap();
    assert_eq!(link.session, with_code("skip"));
    assert!(link.remarks[0].contains("`step`") && link.remarks[1].contains("`mode`"));
}

#[test]
fn settings_alone_bring_no_program() {
    for fragment in ["", "#", "#mode=solve", "#section-2", "#very"] {
        assert!(!decode(fragment).unwrap().has_program, "{fragment}");
    }
}

#[test]
fn what_mail_does_to_a_link_is_undone() {
    let session = with_code("while x > 0 do x := x - 1");
    let link = encode(&session).unwrap();
    let (start, end) = link.split_at(20);
    for mailed in [
        format!("{link}=="),
        format!("{link})."),
        format!("{link}%3E"),
        format!("{start}%0D%0A%20{end}"),
        link.replace('=', "%3D"),
    ] {
        assert_eq!(opened(&mailed), session, "{mailed}");
    }
}

#[test]
fn a_link_cut_short_or_altered_is_never_another_program() {
    let session = with_code("s := 0; while n > 0 do (s := s + n; n := n - 1)");
    let link = encode(&session).unwrap();
    for length in "v1".len()..link.len() {
        assert!(decode(&link[..length]).unwrap_err().contains("damaged or cut short"), "{length}");
    }
    for at in "v1=".len()..link.len() {
        for other in ["A", "z", "_", "*"] {
            match decode(&format!("{}{other}{}", &link[..at], &link[at + 1..])) {
                Ok(link) => assert_eq!(link.session, session),
                Err(message) => assert!(message.contains("damaged")),
            }
        }
    }
    for damaged in [packed(b"code=\xFF"), packed(b"{}"), "code=%E2%89".to_owned()] {
        assert!(decode(&damaged).unwrap_err().contains("damaged"), "{damaged}");
    }
}

#[test]
fn a_link_from_a_newer_version_says_so() {
    for fragment in ["#v2=abc", "v10=abc&step=1", "embed=1&v2=abc", "v99999999999999999999=abc"] {
        assert!(decode(fragment).unwrap_err().contains("newer version"), "{fragment}");
    }
}

#[test]
fn a_link_holds_one_megabyte() {
    let longest = with_code(&" ".repeat(SOURCE_BYTES - "code=".len()));
    assert!(opened(&encode(&longest).unwrap()) == longest);
    assert!(encode(&with_code(&format!("{} ", longest.code))).unwrap_err().contains("1 MB"));
    let by_hand = |bytes| format!("code={}", "%20".repeat(bytes));
    assert_eq!(opened(&by_hand(SOURCE_BYTES)).code.len(), SOURCE_BYTES);
    let inflating = |bytes| packed(format!("code={}", " ".repeat(bytes)).as_bytes());
    for past in
        [by_hand(SOURCE_BYTES + 1), inflating(SOURCE_BYTES - 4), inflating(32 * SOURCE_BYTES)]
    {
        assert!(decode(&past).unwrap_err().contains("limit of 1 MB"));
    }
}

#[test]
fn a_link_full_of_cells_opens() {
    let cells: String = (0..70_000).rev().map(|label| format!("&cell.{label:05}=x")).collect();
    let session = opened(&packed(format!("code=skip{cells}").as_bytes()));
    assert_eq!(session.cells.iter().count(), 70_000);
}

/// These links may be in someone's lecture notes. Never change them, or what they must give.
#[test]
fn links_of_version_1_open_for_good() {
    let session = opened(
        "#v1=eNpLzk9JtY2uULCyVTCMjXvUMtmaqzwjMydVoUJB1chUwUgBKA5kmQGRQklRaapCSr4CWHWFgraCIQBSNhFa",
    );
    assert_eq!(session, with_code("[x := 1]^ℓ;\nwhile x % 2 = 1 && true do x := x + 1"));

    let session = opened(
        "#v1=eNotUEFuw0AI_EpOnFJLqVpVrYT6jJ7Xa-Ig48UClHh_XxzlNrsMM8xUnQj30w-eOniUIOz4kYg2vMB6DKua\
         UY1G7lBake7saBMI33MT2FVybUq60Z3MKdFoVJZNuYXnq2nK_t36L0gZSfLHOYVp54B7MS6jpC1c1dZ0ax5W\
         jk04QNDc8aG2CHuA2kSGLx-4mq4YugEHJZO14TvEU-1g9Lhxm8EpNaeM9ZkzX3BhkbeZGkiSBEV1SyvKBN9Q\
         b1SXZxZax1emMmmTnnAr2QFuprOV9Zy3VYJKIgO1sD5ccD9niZrOD8uLhh2_sjB_kA3cOPDyD1dxhX0",
    );
    assert_eq!((&*session.code, &*session.state, session.step), ("x := y", "y=4", 1));
    assert_eq!(
        (session.mode.key(), session.analysis.key(), &*session.live),
        ("correctness", "rd", "x")
    );
    assert!(
        session.isolated && session.reverse && session.checked && session.embed && session.readonly
    );
    assert_eq!((&*session.breakpoints, &*session.note, &*session.second), ("1", "Why?", "y=5"));
    assert_eq!(
        (&*session.label, session.side.map(Choice::key), &*session.variable),
        ("1", Some("exit"), "y")
    );
    let solving =
        [session.form.key(), session.strategy.key(), session.order.key(), session.from.key()];
    assert_eq!((solving, session.iteration), (["constraints", "worklist", "reverse", "top"], 2));
    assert_eq!((session.table.key(), session.cells.get("entry.1")), ("everything", Some("x, y")));
    assert_eq!((session.overwrites.get("x"), session.answers.get("init")), (Some("7"), Some("1")));
    assert_eq!((session.task.key(), session.level.key(), session.seed), ("kill-gen", "loops", 9));
    assert_eq!(session.panes, [Pane::Program, Pane::Trace]);
}

#[test]
fn what_is_said_of_a_block_follows_it_when_labels_are_renumbered() {
    let after = |old: &str, new: &str| {
        let keys = "label=3&breakpoints=1,2,3&cell.exit.2=b&answer.lv.entry.3=c&answer.rule.3=ass";
        let mut session = decode(keys).unwrap().session;
        session.follow_labels(
            &whilelab_testing::support::program(old),
            &whilelab_testing::support::program(new),
        );
        session.write()
    };
    let old = "b := 1; c := b; d := c";
    assert_eq!(
        after(old, "b := 1; a := 0; c := b; d := c"),
        "code=&breakpoints=1,3,4&label=4&cell.exit.3=b&answer.lv.entry.4=c&answer.rule.3=ass"
    );
    assert_eq!(
        after(old, "b := 1; d := c"),
        "code=&breakpoints=1,2&label=2&answer.lv.entry.2=c&answer.rule.3=ass"
    );
    for unmoved in ["b := 1; c := b; d := c; d := c", "b := 1; c := 7; d := c"] {
        assert_eq!(after(old, unmoved), after(old, old));
    }
}

/// Release 1 read `]_1` as the label `_1`, and an assertion as an assignment. Never change the old halves.
#[test]
fn what_release_1_stored_under_a_label_that_is_now_named_otherwise_follows_it() {
    let subscript = "code=[a := 1]_1; b := a";
    let assertion = "code=a := 1; {a = 1}; b := a";
    for (code, old, new) in [
        (
            subscript,
            "label=_1&breakpoints=1&cell.exit._1=a&answer.lv.entry._1=-&answer.lv.entry.1=a",
            "label=1&breakpoints=2&cell.exit.1=a&answer.lv.entry.1=-&answer.lv.entry.2=a",
        ),
        (subscript, "answer.flow=(_1,1)&answer.final={1}", "answer.flow=(1,2)&answer.final={2}"),
        (subscript, "answer.rd.exit.1=(a,_1), (b,1)", "answer.rd.exit.2=(a,1), (b,2)"),
        (
            assertion,
            "answer.lv.exit.1=-&answer.lv.entry.3=a",
            "answer.lv.exit.1=-&answer.lv.entry.2=a",
        ),
    ] {
        let mut expected = Session::default();
        expected.read(&format!("{code}&{new}"));
        for keys in [old, new] {
            let opened = whilelab_lab::link::decode(&format!("{code}&{keys}")).unwrap();
            assert_eq!(opened.session, expected, "{keys}");
        }
    }
}

/// Links with these keys are in people's notes. Never change the left halves.
#[test]
fn the_keys_for_proofs_and_definitions_keep_their_meaning() {
    let proof = opened("code=skip&mode=proof&result=lemma-5&general&quiz=1&scramble=1");
    assert_eq!((proof.mode, proof.result.name()), (Mode::Proof, "Lemma 5"));
    assert!(proof.general && proof.quiz && proof.scramble);
    for (keys, analysis) in [
        ("analysis=signs", "signs"),
        ("definition=facts:%20Var", "own"),
        ("analysis=rd&definition=facts:%20Var", "own"),
        ("definition=facts:%20Var&analysis=lv", "lv"),
        ("definition=facts:%20Var&analysis=lv&mode=design", "own"),
    ] {
        assert_eq!(opened(&format!("code=skip&{keys}")).shown_analysis().key(), analysis, "{keys}");
    }
    assert_eq!(opened("code=skip&widening=off").widening, Widening::Off);
}

/// Share made this link in release 2, with every key that was new in it. Never change it.
#[test]
fn links_of_release_2_open_for_good() {
    let session = opened(
        "#v1=eNpFj01OxDAMhfc9RSQ0WUE0HQSLSr4Ge5O4xSg_xU7VltFsOQoH4ySkbFj5k_3s9-xLINjMAGa36eBAylO2\
         gUbOXLlkCCzkDxrMWGRFCd2IvupgXlCMuTP9-Xy6PJnT5dmkItS9F27aJbeVjrYqlDAO5nqzmDHuygqHhdp2\
         LcGM9U3tyoEy5wnKOFofkZNCb9ULptdIDYV0iRV8kRIjyv7Q24kyCcY2_Fj4s5W5iSjXgzCTwv8P91XQk_UU\
         o_OzayLZXQ8bPLZMupK4v0SONq5H_-frey76C2ukZd8",
    );
    let definition = "direction: forward\nfacts: Var  # 100% & more\njoin: union\nextremal: {}";
    assert_eq!((&*session.code, &*session.definition), ("x := y", definition));
    assert_eq!((session.mode, session.analysis.key()), (Mode::Design, "signs"));
    assert_eq!((session.form, session.widening), (Form::Paths, Widening::Off));
    assert_eq!(session.result.name(), "Corollary 1");
    assert!(
        session.claims && session.scramble && session.general && session.quiz && session.present
    );
    assert_eq!(session.panes, [Pane::Definition, Pane::Trace]);
    assert_eq!(session.cells.get("cp.entry.1"), Some("x=3"));
    assert_eq!(session.answers.get("signs.exit.1"), Some("x↦pos"));
}

#[test]
fn the_values_of_release_2_stay_readable() {
    let values = [
        ("mode", "proof design"),
        ("result", "lemma-1 lemma-2 lemma-3 lemma-4 lemma-5 theorem-1 theorem-2 corollary-1"),
        ("widening", "on off"),
        ("analysis", "own live reaching available very-busy constants strongly-live initialised"),
        ("analysis", "taint copies signs parity intervals dominators exposed-uses use-counts"),
    ];
    for (key, values) in values {
        for value in values.split(' ') {
            assert_eq!(Session::default().set(key, value), Ok(()), "{key}={value}");
        }
    }
}
