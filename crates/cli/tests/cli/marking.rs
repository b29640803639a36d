//! `exercise` and `mark`.

use serde_json::{Value, json};
use whilelab_lab::link::{address, decode};

use crate::command::whilelab;

/// The answers for `x := y; z := x`, with `exit` for the exit of 1.
fn handed_in(entry: &str, exit: &str) -> String {
    let answers = format!(
        "answer.lv.entry.1={entry}&answer.lv.exit.1={exit}&answer.lv.entry.2=x&answer.lv.exit.2=-"
    );
    let session = decode(&format!("code=x:=y;z:=x&mode=practise&{answers}")).unwrap().session;
    address("https://example.org/", &session).unwrap()
}

/// The `right` of each row.
fn scores(options: &str, file: impl AsRef<[u8]>) -> Value {
    let report = whilelab(&format!("mark - --format json {options}"), file).json();
    let rows = report["submissions"].as_array().unwrap_or_else(|| panic!("{report}"));
    rows.iter().map(|row| row["right"].clone()).collect()
}

#[test]
fn an_exercise_is_the_one_that_its_link_opens_and_can_be_piped() {
    let session = decode("seed=7&level=branches").unwrap().session;
    let text = whilelab("exercise --seed 7 --level branches", "").text();
    assert_eq!(text, format!("{}\n// Start state: {}\n", session.code.trim_end(), session.state));
    assert_eq!(whilelab("analyse -", text).status, 0);
    let report = whilelab("exercise --seed 7 --level branches --format json", "").json();
    assert_eq!(report["source"], session.code);
    assert_eq!(report["state"].as_object().unwrap().len(), session.state.split(',').count());
    assert_eq!(whilelab("exercise --seed 7 --level hard", "").status, 2);
}

#[test]
fn a_missing_or_cut_link_is_the_problem_of_its_row_alone() {
    let (right, wrong) = (handed_in("y", "x"), handed_in("y, z", "x, z"));
    let file = format!("Name,Link\nAda,\nBo,{}\nCy,{wrong}\nDi,{right}\n", &right[..60]);
    let rows = &whilelab("mark - --format json", file).json()["submissions"];
    assert_eq!(rows[0]["problem"], "There is no link.");
    assert!(rows[1]["problem"].as_str().unwrap().contains("cut short"));
    let counts = json!({"right": 2, "total": 4, "unsafe": 0, "imprecise": 2, "followOn": 1,
        "blank": 0, "unreadable": 0, "seed": null, "problem": null});
    assert_eq!(rows[2], counts);
    assert_eq!(rows[3]["right"], 4);
}

#[test]
fn the_students_are_found_however_the_sheet_is_laid_out() {
    let link = handed_in("y", "x");
    let sent = "https://example.org/#code=x:=y;z:=x";
    for file in [
        format!("Name;Link\r\nRoe, A;\r\n;\r\nDoe, B;{link}\r\n"),
        format!("Sheet 3,,\nExported,today,\n\nWho,When,Work\nA,1,forgot\nB,2,{link}"),
        format!("Set:,{sent}\nName,Sent,Work\nA,{sent},\nB,{sent},{link}\n"),
        format!("Name\tWork\rA\t-\rB\t\"Here:\r{link} Thanks!\"\r"),
        format!("A,\nB,{link}\n"),
        format!("a@example.org,forgot\nb@example.org,{link}\n"),
        format!("1041,A,none\n1042,B,{link}\n"),
        format!("```csv\nName,Link\nA,\nB,{link}\n```\n"),
        format!("Sheet 3\nLink\nnone\n{link}\n"),
    ] {
        assert_eq!(scores("", &file), json!([null, 4]), "{file}");
        let utf16: Vec<u8> = file.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(scores("", utf16), json!([null, 4]), "{file}");
    }
    let by_hand = format!("Link\n{sent}&answer.lv.entry.1=y\n{sent}&answer.lv.entry.2=x\n");
    assert_eq!(scores("", by_hand), json!([1, 1]));
}

#[test]
fn headings_that_could_be_a_student_are_pointed_out() {
    let link = handed_in("y", "x");
    assert!(whilelab("mark -", format!("A,forgot\nB,{link}")).err.contains("Line 1 was taken"));
    assert_eq!(whilelab("mark -", format!("Who,Your link?\nB,{link}")).err, "");
}

#[test]
fn a_second_column_of_answers_is_pointed_out_and_can_be_chosen() {
    let file = format!("Name,Q1,Q2\nAda,{},{}\n", handed_in("y", "x"), handed_in("-", "x"));
    assert!(whilelab("mark -", &file).err.contains("--column 3"));
    assert_eq!(scores("", &file), json!([4]));
    assert_eq!(scores("--column q2", &file), json!([3]));
    assert_eq!(scores("--column 3", &file), json!([3]));
}

#[test]
fn the_rows_come_back_with_their_marks_and_names_stay_text() {
    let link = handed_in("-", "x");
    let file = format!("Name;Link\n=1+1;{link}\n\"@Zoë \"\"Z\"\"\"\n");
    let expected = format!(
        "\u{FEFF}\"Name\";\"Link\";\"Right\";\"Total\";\"Unsafe\";\"Imprecise\";\"Follow-on\";\"Blank\";\"Unreadable\";\"Seed\";\"Problem\"\r\n\
         \"'=1+1\";\"{link}\";3;4;1;0;0;0;0;\"\";\"\"\r\n\
         \"'@Zoë \"\"Z\"\"\";\"\";\"\";\"\";\"\";\"\";\"\";\"\";\"\";\"\";\"There is no link.\"\r\n"
    );
    assert_eq!(whilelab("mark - --format csv", file).text(), expected);
    assert!(!whilelab("mark -", format!("\u{1B}[2JAda,{link}")).text().contains('\u{1B}'));
}

#[test]
fn expect_gives_no_marks_for_another_exercise() {
    let file = format!("Name,Link\nAda,{}\n", handed_in("y", "x"));
    assert_eq!(scores("--expect #code=x:=y;z:=x", &file), json!([4]));
    assert_eq!(scores("--expect #code=x:=y;z:=y", &file), json!([null]));
}

#[test]
fn a_file_that_cannot_be_marked_is_told_why() {
    let link = handed_in("y", "x");
    for (options, file, message) in [
        ("", "Name,Age\nAda,20".to_owned(), "No column has links"),
        ("", "PK\u{3}\u{4}".to_owned(), "as CSV"),
        ("", format!("Name,Link\n\n\"Ada,{link}\nBo,{link}"), "line 3"),
        ("--column Work", format!("Name,Link\nAda,{link}"), "no column `Work`"),
        ("--expect #v1=abc", format!("Name,Link\nAda,{link}"), "--expect"),
    ] {
        let answer = whilelab(&format!("mark - {options}"), file);
        assert!(answer.status == 1 && answer.err.contains(message), "{answer:?}");
    }
}
