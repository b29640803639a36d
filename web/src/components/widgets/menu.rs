//! A drop-down menu of typed values.

use web_sys::HtmlSelectElement;
use whilelab_lab::link::Choice;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct MenuItem<T> {
    value: T,
    /// The option's `value` attribute, by which a script can choose it.
    key: AttrValue,
    title: AttrValue,
    /// The heading that it stands under, with its neighbours.
    group: Option<&'static str>,
}

impl<T> MenuItem<T> {
    pub fn new(value: T, key: impl Into<AttrValue>, title: impl Into<AttrValue>) -> Self {
        Self { value, key: key.into(), title: title.into(), group: None }
    }

    pub fn under(self, group: &'static str) -> Self {
        Self { group: Some(group), ..self }
    }
}

impl<C: Choice> MenuItem<C> {
    /// An item for each option of a choice.
    pub fn all() -> Vec<Self> {
        C::options().into_iter().map(|(value, key, title)| Self::new(value, key, title)).collect()
    }
}

#[derive(Properties, PartialEq)]
pub struct MenuProps<T: PartialEq> {
    /// The menu's name for screen readers.
    pub name: &'static str,
    pub items: Vec<MenuItem<T>>,
    pub chosen: T,
    pub onchange: Callback<T>,
}

#[component]
pub fn Menu<T: Clone + PartialEq + 'static>(props: &MenuProps<T>) -> Html {
    let node = use_node_ref();
    let chosen = props.items.iter().position(|item| item.value == props.chosen);
    // Once the student has used a menu, the browser ignores the `selected` attribute of its options.
    use_effect_with((node.clone(), chosen, props.items.clone()), |(node, chosen, _)| {
        if let (Some(select), Some(chosen)) = (node.cast::<HtmlSelectElement>(), chosen) {
            select.set_selected_index(*chosen as i32);
        }
    });
    let values: Vec<T> = props.items.iter().map(|item| item.value.clone()).collect();
    let onchange = props.onchange.filter_reform(move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        values.get(usize::try_from(index).ok()?).cloned()
    });
    let onchange = move |event| {
        onchange.emit(event);
    };
    let option = |item: &MenuItem<T>| {
        html! { <option value={&item.key} selected={item.value == props.chosen}>{ &item.title }</option> }
    };
    let group = |items: &[MenuItem<T>]| {
        let options: Html = items.iter().map(option).collect();
        match items[0].group {
            Some(label) => html! { <optgroup {label}>{ options }</optgroup> },
            None => options,
        }
    };
    html! {
        <select ref={node} aria-label={props.name} {onchange}>
            { props.items.chunk_by(|a, b| a.group == b.group).map(group).collect::<Html>() }
        </select>
    }
}
