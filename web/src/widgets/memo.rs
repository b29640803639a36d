//! Draws a row or a node again only when its data has changed.

use std::any::Any;
use std::rc::Rc;

use yew::prelude::*;

pub trait Drawn: Any {
    fn draw(&self) -> Html;
}

pub fn memo<T: Drawn + PartialEq>(key: usize, data: T) -> Html {
    keyed(
        key,
        Props {
            data: Rc::new(data),
            equals: |own, other| own.downcast_ref::<T>() == other.downcast_ref(),
        },
    )
}

fn keyed(key: usize, props: Props) -> Html {
    html!(<Memo {key} ..props />)
}

/// One component serves every kind of data, since each further one adds to the download.
#[derive(Properties)]
struct Props {
    data: Rc<dyn Drawn>,
    equals: fn(&dyn Any, &dyn Any) -> bool,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        (self.equals)(&*self.data, &*other.data)
    }
}

#[component]
fn Memo(props: &Props) -> Html {
    props.data.draw()
}
