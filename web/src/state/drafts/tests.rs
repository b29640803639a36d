use super::*;
use crate::state::testing::{MemoryStorage, new_tab, session};

fn programs(drafts: &Drafts<MemoryStorage>) -> Vec<String> {
    drafts.all().into_iter().map(|draft| draft.session.code).collect()
}

#[test]
fn only_an_edit_makes_a_draft_and_later_edits_go_to_the_same_one() {
    let mut tab = new_tab(&MemoryStorage::default());
    tab.begin_own(0, &session("code=x := 1"));
    tab.save(&session("code=x := 1&step=1&mode=solve"), 1, 0);
    assert!(programs(&tab).is_empty());
    tab.save(&session("code=x := 2"), 2, 0);
    tab.save(&session("code=x := 3"), 3, 0);
    assert_eq!(programs(&tab), ["x := 3"]);
}

#[test]
fn an_embedded_page_and_an_empty_program_make_no_draft() {
    let mut tab = new_tab(&MemoryStorage::default());
    tab.save(&session("code=x := 1&embed=1"), 1, 0);
    tab.save(&session("code= &state=x=1"), 2, 0);
    assert!(programs(&tab).is_empty());
}

#[test]
fn a_draft_that_was_left_stays_and_the_latest_is_listed_first() {
    let mut tab = new_tab(&MemoryStorage::default());
    tab.save(&session("code=old := 1"), 9, 0);
    tab.leave_current();
    tab.save(&session("code=new := 1"), 10, 0);
    assert_eq!(programs(&tab), ["new := 1", "old := 1"]);
}

#[test]
fn a_tab_does_not_overwrite_what_another_wrote_to_the_same_draft() {
    let local = MemoryStorage::default();
    let (mut first, mut second) = (new_tab(&local), new_tab(&local));
    first.save(&session("code=x := 0"), 1, 0);
    second.continue_draft(&first.all()[0]);
    second.save(&session("code=x := 2"), 2, 0);
    assert_eq!(programs(&first), ["x := 2"]);
    first.save(&session("code=x := 1"), 3, 0);
    assert_eq!(programs(&first), ["x := 1", "x := 2"]);
}

#[test]
fn the_draft_on_screen_stays_deleted_until_the_next_edit() {
    let mut tab = new_tab(&MemoryStorage::default());
    let shown = session("code=x := 1");
    tab.save(&shown, 1, 0);
    tab.delete("1-0", &shown);
    tab.save(&shown, 2, 0);
    assert!(programs(&tab).is_empty());
    tab.save(&session("code=x := 2"), 3, 0);
    assert_eq!(programs(&tab), ["x := 2"]);
}

#[test]
fn work_that_full_storage_refuses_is_held_and_reported_until_it_fits() {
    let local = MemoryStorage::default();
    let mut tab = new_tab(&local);
    tab.save(&session("code=x := 1"), 1, 0);
    local.is_full.set(true);
    tab.save(&session("code=x := 2"), 2, 0);
    assert!(tab.is_failing());
    assert_eq!(programs(&tab), ["x := 2"]);
    local.is_full.set(false);
    tab.save(&session("code=x := 3"), 3, 0);
    assert!(!tab.is_failing());
    assert_eq!(programs(&new_tab(&local)), ["x := 3"]);
}

#[test]
fn own_work_is_preferred_to_a_later_edit_of_a_link() {
    let local = MemoryStorage::default();
    let mut tab = new_tab(&local);
    tab.save(&session("code=mine := 1"), 1, 0);
    tab.begin_link("code=theirs := 1", &session("code=theirs := 1"));
    tab.save(&session("code=theirs := 2"), 2, 0);
    assert_eq!(new_tab(&local).resume_own_work(None), Some(session("code=mine := 1")));
}

#[test]
fn refused_work_is_still_reported_after_a_reload_and_is_stored_once_there_is_room() {
    let (local, of_tab) = (MemoryStorage::default(), MemoryStorage::default());
    let load = || Drafts::new(local.clone(), of_tab.clone(), String::new());
    let mut page = load();
    local.is_full.set(true);
    page.save(&session("code=old := 1"), 1, 0);
    page.leave_current();
    page.save(&session("code=new := 1"), 2, 0);
    assert!(load().is_failing());
    assert_eq!(programs(&load()), ["new := 1", "old := 1"]);
    local.is_full.set(false);
    assert!(!load().is_failing());
    assert_eq!(programs(&new_tab(&local)), ["new := 1", "old := 1"]);
}

#[test]
fn undoing_a_paste_goes_back_to_the_draft_that_was_left() {
    let mut tab = new_tab(&MemoryStorage::default());
    for (time, code) in [(1, "code=old := 1"), (2, "code=new := 1"), (3, "code=old := 1")] {
        tab.leave_current();
        tab.save(&session(code), time, 0);
    }
    assert_eq!(programs(&tab), ["old := 1", "new := 1"]);
}

#[test]
fn each_piece_of_work_that_a_tab_opened_can_be_resumed_even_with_no_storage() {
    for is_full in [false, true] {
        let storage = MemoryStorage::default();
        storage.is_full.set(is_full);
        let mut tab = Drafts::new(storage.clone(), storage, String::new());
        let [first, second] = ["code=first := 1", "code=second := 1"].map(session);
        for (work, opened, time) in [(8, &first, 1), (7, &second, 2)] {
            tab.begin_own(work, opened);
            tab.save(opened, time, 0);
        }
        assert_eq!(tab.resume_own_work(Some(8)), Some(first));
        assert_eq!((tab.resume_own_work(None), tab.work()), (Some(second), 7));
    }
}

#[test]
fn earlier_answers_are_found_for_the_same_program_alone_and_never_in_an_embedded_page() {
    let local = MemoryStorage::default();
    new_tab(&local).save(&session("code=x := y&answer.lv.entry.1=y"), 1, 0);
    let is_offered = |keys: &str| {
        let mut tab = new_tab(&local);
        tab.begin_link(keys, &session(keys));
        tab.with_earlier_answers().is_some()
    };
    assert!(is_offered("code=x := y&mode=practise"));
    for keys in ["code=x := z", "code=x := y&embed=1", "code=x := y&answer.lv.entry.1=y"] {
        assert!(!is_offered(keys), "{keys}");
    }
}

/// Browsers hold records like this one. Never change it.
#[test]
fn a_record_is_stored_in_the_format_of_version_1() {
    let (local, of_tab) = (MemoryStorage::default(), MemoryStorage::default());
    let mut drafts = Drafts::new(local.clone(), of_tab.clone(), "frame".to_owned());
    drafts.begin_link("a", &Session::default());
    drafts.save(&session("code=x := y %25 3&cell.exit.1=x"), 9, 7);
    let record = "1 9 9-7 12638187200555641996\ncode=x := y %25 3&cell.exit.1=x";
    assert_eq!(local.get("whilelab:draft:9-7").as_deref(), Some(record));
    assert_eq!(of_tab.get("whilelab:tab:frame:12638187200555641996").as_deref(), Some(record));
}

/// Release 2 stored this record. Never change it.
#[test]
fn a_draft_with_a_definition_opens_whole() {
    let keys = "code=x := y&mode=design&definition=direction: forward\nfacts: Var # 5%25\
        &claims=1&scramble=1&result=lemma-5&general=1&quiz=1&present=1&cell.rd.exit.1=x";
    let local = MemoryStorage::default();
    local.set("whilelab:draft:9-7", &format!("1 9 9-7 0\n{keys}"));
    let opened = new_tab(&local).all().remove(0).session;
    assert_eq!(opened.definition, "direction: forward\nfacts: Var # 5%");
    assert_eq!(opened.write(), keys);
}
