//! Shows an export as a picture and as source, to copy or download.

use whilelab_lab::export::Format;
use whilelab_lab::link::Choice;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::copyable::Copyable;
use super::export_text::{ExportSource, Subject};
use super::frame::DialogFrame;
use super::preview::Preview;
use crate::browser::{after_paint, glue};
use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::{Button, Menu, MenuItem};

#[autoprops]
#[component]
pub fn ExportDialog(source: &Option<ExportSource>) -> Html {
    html! {
        <DialogFrame title="Export">
            if let Some(source) = source.clone() {
                <Export {source} />
            } else {
                <p>{ "There is nothing to export until the program can be read." }</p>
            }
        </DialogFrame>
    }
}

#[autoprops]
#[component]
fn Export(source: &ExportSource) -> Html {
    let dispatch = use_dispatch();
    let subject = use_state_eq(|| source.usual);
    let wanted_format = use_state_eq(|| None::<Format>);
    let (set_subject, set_format) = (subject.setter(), wanted_format.setter());

    let formats = subject.formats();
    let wanted = formats.iter().find(|(format, _)| Some(*format) == *wanted_format);
    let &(format, _) = wanted.unwrap_or(&formats[0]);
    let format_items: Vec<_> = formats
        .iter()
        .map(|&(format, title)| MenuItem::new(format, format.extension(), title))
        .collect();
    let subjects = Subject::options().into_iter().filter(|option| source.offers(option.0));
    let subject_items: Vec<_> =
        subjects.map(|(subject, key, title)| MenuItem::new(subject, key, title)).collect();

    let is_ready = use_painted((*subject, format)) || !source.is_slow;
    let html = use_written(source, *subject, Format::Html, is_ready);
    let text = use_written(source, *subject, format, is_ready);
    let preview = match (html, &text) {
        (Some(Ok(html)), _) => {
            html! { <Preview key={subject.key()} name={subject.key()} {html} /> }
        }
        (Some(Err(message)), Some(Ok(_))) => html! { <p class="muted">{ message }</p> },
        _ => Html::default(),
    };
    let result = match text {
        None => html! { <p class="remark" role="status">{ "Writing the export…" }</p> },
        Some(Err(message)) => html! { <p class="remark warning" role="alert">{ message }</p> },
        Some(Ok(text)) => {
            let name = format!("{}.{}", subject.key(), format.extension());
            let contents = text.clone();
            html! {
                <Copyable name="Exported text" {text} rows=5 is_primary=false>
                    <Button text="Download" onclick={move |_| glue::download(&name, &contents)} />
                </Copyable>
            }
        }
    };
    html! {
        <>
            <div class="tools">
                <Menu<Subject>
                    name="What to export"
                    items={subject_items}
                    chosen={*subject}
                    onchange={move |subject| set_subject.set(subject)}
                />
                if let Some((first, last)) = source.steps(*subject).map(|steps| steps.into_inner()) {
                    <span class="muted">{ format!("Steps {first} to {last}") }</span>
                }
                <Button text="Print the page" onclick={dispatch.sends(Request::Print)} />
            </div>
            <div class="picture">{ preview }</div>
            <div class="tools">
                <h3>{ "As source" }</h3>
                <Menu<Format>
                    name="Format"
                    items={format_items}
                    chosen={format}
                    onchange={move |format| set_format.set(Some(format))}
                />
            </div>
            { result }
        </>
    }
}

/// Whether the page has been painted since `choice` was made.
#[hook]
fn use_painted(choice: (Subject, Format)) -> bool {
    let painted = use_state_eq(|| None);
    let set_painted = painted.setter();
    use_effect_with(choice, |&choice| {
        let timer = after_paint(move || set_painted.set(Some(choice)));
        || drop(timer)
    });
    *painted == Some(choice)
}

/// An export or the reason that there is none, once it `is_ready` to be written.
#[hook]
fn use_written(
    source: &ExportSource,
    subject: Subject,
    format: Format,
    is_ready: bool,
) -> Option<Result<AttrValue, &'static str>> {
    let written = use_memo((source.clone(), subject, format, is_ready), |(source, ..)| {
        is_ready.then(|| source.write(subject, format).map(AttrValue::from))
    });
    (*written).clone()
}
