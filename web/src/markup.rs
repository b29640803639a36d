//! Builds Yew's virtual DOM with method calls. `html!` expands each element in place, at several times the download.

use std::rc::Rc;

use yew::html::{onchange, onclick, oninput, onkeydown};
use yew::prelude::*;
use yew::virtual_dom::{Key, Listener, VList, VTag};

/// An element under construction. It is one word, so that a chain of calls moves almost nothing.
pub struct Tag(Box<Parts>);

#[derive(Default)]
struct Parts {
    /// `None` for a plain list of children.
    element: Option<VTag>,
    class: String,
    children: Vec<Html>,
}

#[inline(never)]
pub fn tag(name: &'static str) -> Tag {
    Tag(Box::new(Parts { element: Some(VTag::new(name)), ..Parts::default() }))
}

/// Children with no element round them.
#[inline(never)]
pub fn fragment() -> Tag {
    Tag(Box::default())
}

#[inline(never)]
pub fn div(class: &'static str) -> Tag {
    tag("div").class(class)
}

#[inline(never)]
pub fn span(class: &'static str) -> Tag {
    tag("span").class(class)
}

impl Tag {
    #[inline(never)]
    pub fn class(mut self, class: &str) -> Self {
        if !self.0.class.is_empty() && !class.is_empty() {
            self.0.class.push(' ');
        }
        self.0.class.push_str(class);
        self
    }

    #[inline(never)]
    pub fn class_if(self, condition: bool, class: &str) -> Self {
        if condition { self.class(class) } else { self }
    }

    #[inline(never)]
    pub fn set(mut self, name: &'static str, value: impl Value) -> Self {
        if let (Some(element), Some(value)) = (&mut self.0.element, value.text()) {
            element.add_attribute(name, value);
        }
        self
    }

    #[inline(never)]
    pub fn set_if(self, condition: bool, name: &'static str, value: &'static str) -> Self {
        if condition { self.set(name, value) } else { self }
    }

    /// A child that is `None` keeps its place, so that those round it are not made anew when it comes.
    #[inline(never)]
    pub fn with(mut self, child: impl Child) -> Self {
        self.0.children.push(child.html());
        self
    }

    pub fn each(self, children: impl IntoIterator<Item = Html>) -> Self {
        self.with_list(&mut children.into_iter())
    }

    #[inline(never)]
    fn with_list(self, children: &mut dyn Iterator<Item = Html>) -> Self {
        self.with(Html::from(VList::with_children(children.collect(), None)))
    }

    fn change(mut self, change: impl FnOnce(&mut VTag)) -> Self {
        self.0.element.as_mut().map(change);
        self
    }

    pub fn key(self, key: impl Into<Key>) -> Self {
        self.change(|element| element.key = Some(key.into()))
    }

    pub fn node(self, node: &NodeRef) -> Self {
        self.change(|element| element.node_ref = node.clone())
    }

    /// What a text field holds.
    pub fn value(self, value: impl Value) -> Self {
        self.change(|element| element.set_value(value.text()))
    }

    /// What a slider holds. It must follow the `max` attribute, or a browser clamps it to the old one.
    pub fn number(self, number: u64) -> Self {
        self.change(|element| element.add_property("valueAsNumber", number as f64))
    }

    pub fn checked(self, is_checked: bool) -> Self {
        self.change(|element| element.set_checked(is_checked))
    }

    pub fn on(self, listener: impl Listener + 'static) -> Self {
        self.change(|element| {
            element.add_listener(Rc::new(listener));
        })
    }

    pub fn on_click(self, callback: impl Into<Callback<MouseEvent>>) -> Self {
        self.on(onclick::Wrapper::new(callback.into()))
    }

    pub fn on_input(self, callback: impl Into<Callback<InputEvent>>) -> Self {
        self.on(oninput::Wrapper::new(callback.into()))
    }

    pub fn on_change(self, callback: impl Into<Callback<Event>>) -> Self {
        self.on(onchange::Wrapper::new(callback.into()))
    }

    pub fn on_key(self, callback: impl Into<Callback<KeyboardEvent>>) -> Self {
        self.on(onkeydown::Wrapper::new(callback.into()))
    }
}

/// What can go inside an element. A string is always text, and never markup.
pub trait Child {
    fn html(self) -> Html;
}

impl Child for Tag {
    #[inline(never)]
    fn html(self) -> Html {
        let Parts { element, class, mut children } = *self.0;
        let only = (children.len() == 1).then(|| children.pop()).flatten();
        let children = only.unwrap_or_else(|| VList::with_children(children, None).into());
        let Some(mut element) = element else { return children };
        if !class.is_empty() {
            element.add_attribute("class", class);
        }
        if let Some(inside) = element.children_mut() {
            *inside = children;
        }
        element.into()
    }
}

impl Child for Html {
    fn html(self) -> Html {
        self
    }
}

impl Child for &str {
    fn html(self) -> Html {
        yew::virtual_dom::VText::new(Rc::<str>::from(self)).into()
    }
}

impl Child for String {
    fn html(self) -> Html {
        self.as_str().html()
    }
}

impl<T: Child> Child for Option<T> {
    fn html(self) -> Html {
        self.map(T::html).unwrap_or_default()
    }
}

/// What an attribute can be set to. `None` leaves it out.
pub trait Value {
    fn text(self) -> Option<AttrValue>;
}

impl Value for &str {
    fn text(self) -> Option<AttrValue> {
        Some(AttrValue::Rc(self.into()))
    }
}

impl<T: Value> Value for Option<T> {
    fn text(self) -> Option<AttrValue> {
        self?.text()
    }
}

macro_rules! printed_values {
    ($($kind:ty)*) => {$(
        impl Value for $kind {
            fn text(self) -> Option<AttrValue> {
                self.to_string().as_str().text()
            }
        }
    )*};
}

printed_values!(String bool i32 u32 u64 usize);
