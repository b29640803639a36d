//! Zooms and pans the graph, and keeps the current node in view.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use whilelab_core::syntax::Label;
use whilelab_lab::panes::graph::GraphView;
use whilelab_lab::panes::{Followed, LivenessQuestion};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::camera::{Camera, Zoom};
use super::drawing::{Drawing, is_large};
use crate::browser::ResizeListener;
use crate::components::context::{Page, ScrollTargets, use_dispatch};
use crate::components::widgets::{Button, Icon, Pane, Viewport};
use crate::state::{Action, AppState};

#[derive(Properties, PartialEq)]
pub struct GraphProps {
    view: GraphView,
    followed: Followed<Label>,
    paths_followed: usize,
    page: Page,
}

impl GraphProps {
    pub fn of(state: &AppState, page: Page) -> Option<Self> {
        let (followed, paths_followed) = (state.followed_labels(), state.ui.paths_followed);
        Some(Self { view: state.graph_view()?, followed, paths_followed, page })
    }
}

#[derive(Clone, Copy)]
pub enum Message {
    /// The canvas has been scrolled or resized.
    Moved,
    /// Multiplies the scale by this many per cent.
    ZoomBy(i32),
    Fit,
}

pub struct GraphPane {
    canvas: NodeRef,
    targets: ScrollTargets,
    camera: Camera,
    followed: Followed<Label>,
    question: Option<LivenessQuestion>,
    paths_followed: usize,
    /// The width and the height of the graph that was last followed.
    size: (i32, i32),
    send: Callback<Message>,
    listeners: Option<(Option<ResizeListener>, [EventListener; 3])>,
}

impl Component for GraphPane {
    type Message = Message;
    type Properties = GraphProps;

    fn create(context: &Context<Self>) -> Self {
        let targets = context.link().context(Callback::noop());
        Self {
            canvas: NodeRef::default(),
            targets: targets.map(|(targets, _)| targets).unwrap_or_default(),
            camera: Camera::default(),
            followed: Followed::default(),
            question: None,
            paths_followed: context.props().paths_followed,
            size: (0, 0),
            send: context.link().callback(|message| message),
            listeners: None,
        }
    }

    fn changed(&mut self, context: &Context<Self>, _: &GraphProps) -> bool {
        self.follow(context.props());
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Moved => {
                let Some(canvas) = self.canvas.cast() else { return false };
                let before = std::mem::replace(&mut self.camera.viewport, Viewport::of(&canvas));
                return self.follow(props) || before != self.camera.viewport;
            }
            Message::ZoomBy(factor) => self.camera.zoom_by(factor, &props.view.graph, props.page),
            Message::Fit => self.camera.zoom = Zoom::Fit,
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let GraphProps { view, page, .. } = context.props();
        let scale = self.camera.scale(&view.graph, *page);
        let tools = html! { <GraphTools is_reversed={view.is_reversed} onzoom={&self.send} /> };
        html! {
            <Pane {tools}>
                <div class="graph" ref={&self.targets.graph} style={format!("--natural:{}", view.graph.height)}>
                    <div class="canvas" ref={&self.canvas} tabindex="0">
                        <Drawing
                            view={view.clone()}
                            {scale}
                            area={is_large(view, *page).then(|| self.camera.area(scale))}
                        />
                    </div>
                </div>
            </Pane>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let Some(canvas) = self.canvas.cast::<Element>() else { return };
        if let Some((x, y)) = self.camera.target.take() {
            let scale = self.camera.scale(&context.props().view.graph, context.props().page);
            canvas.set_scroll_left(x * scale / 100 - self.camera.viewport.width / 2);
            canvas.set_scroll_top(y * scale / 100 - self.camera.viewport.height / 2);
            self.camera.viewport = Viewport::of(&canvas);
        }
        if is_first {
            self.listen(&canvas);
        }
    }
}

impl GraphPane {
    /// Aims the camera at a followed node or a new path that is out of view, and says whether there was one.
    fn follow(&mut self, props: &GraphProps) -> bool {
        let GraphProps { view, followed, paths_followed, page } = props;
        if self.camera.viewport.width == 0 {
            return false;
        }
        let before = std::mem::replace(&mut self.followed, *followed);
        let asked = std::mem::replace(&mut self.question, view.question.clone());
        let mut labels: Vec<_> = followed.moved_since(before).into_iter().collect();
        if asked != view.question {
            labels.extend(view.paths().concat());
        }
        let turn = std::mem::replace(&mut self.paths_followed, *paths_followed);
        if turn != *paths_followed {
            let paths = view.paths();
            labels = paths.get(turn % paths.len().max(1)).cloned().unwrap_or_default();
            labels.reverse();
        }
        let (graph, scale) = (&view.graph, self.camera.scale(&view.graph, *page));
        let mut nodes: Vec<_> = labels.iter().map(|label| &graph.nodes[label.0]).collect();
        let size = (graph.width, graph.height);
        if std::mem::replace(&mut self.size, size) != size && nodes.is_empty() {
            nodes.extend(self.camera.nearest_if_lost(graph, scale));
        }
        self.camera.bring_into_view(&nodes, scale)
    }

    /// Yew's own wheel listeners are passive, and could not keep Ctrl and the wheel from zooming the page.
    fn listen(&mut self, canvas: &Element) {
        let send = self.send.clone();
        let options = EventListenerOptions::enable_prevent_default();
        let wheel = EventListener::new_with_options(canvas, "wheel", options, move |event| {
            let event: &WheelEvent = event.unchecked_ref();
            if event.ctrl_key() {
                event.prevent_default();
                send.emit(Message::ZoomBy(if event.delta_y() < 0.0 { 110 } else { 91 }));
            }
        });
        let dragged = canvas.clone();
        let drag = EventListener::new(canvas, "mousemove", move |event| {
            let event: &MouseEvent = event.unchecked_ref();
            // A drag on the canvas itself is one on its scroll bar.
            if event.buttons() == 1 && event.target().is_some_and(|target| target != **dragged) {
                dragged.set_scroll_left(dragged.scroll_left() - event.movement_x());
                dragged.set_scroll_top(dragged.scroll_top() - event.movement_y());
            }
        });
        let send = self.send.clone();
        let scroll = EventListener::new(canvas, "scroll", move |_| send.emit(Message::Moved));
        let send = self.send.clone();
        let resize = ResizeListener::new(canvas, move || send.emit(Message::Moved));
        self.listeners = Some((resize, [wheel, drag, scroll]));
    }
}

#[autoprops]
#[component]
fn GraphTools(is_reversed: Option<bool>, onzoom: &Callback<Message>) -> Html {
    let dispatch = use_dispatch();
    let zoom = |message: Message| onzoom.reform(move |_| message);
    html! {
        <>
            <Button text="Zoom out" icon={Icon::Minus} onclick={zoom(Message::ZoomBy(80))} />
            <Button text="Zoom in" icon={Icon::Plus} onclick={zoom(Message::ZoomBy(125))} />
            <Button text="Fit" onclick={zoom(Message::Fit)} />
            if let Some(is_reversed) = is_reversed {
                <Button
                    text="Reverse"
                    hint="Draw the reverse flow"
                    pressed={is_reversed}
                    onclick={dispatch.sends(Action::ReverseFlow(!is_reversed))}
                />
            }
        </>
    }
}
