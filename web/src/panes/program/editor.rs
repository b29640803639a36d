//! Keeps CodeMirror and the state in step.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use whilelab_core::syntax::Label;
use yew::prelude::*;

use super::{marks, problems};
use crate::browser::glue;
use crate::lab::Lab;
use crate::markup::{Child, div, fragment};
use crate::state::memo::Same;
use crate::state::{Action, Reading};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub lab: Lab,
    pub shows_dead: bool,
}

pub enum Event {
    Typed(String),
    /// A breakpoint is asked for between two offsets.
    Break(usize, usize),
    GoTo(usize),
}

type DeadAssignments = Option<Same<Vec<Label>>>;

pub struct Editor {
    node: NodeRef,
    bridge: Option<glue::Editor>,
    on_type: Closure<dyn Fn(String)>,
    on_breakpoint: Closure<dyn Fn(usize, usize)>,
    /// What CodeMirror holds.
    text: String,
    /// The state has yet to catch up with what was typed.
    is_ahead: bool,
    drawn: Option<(Same<Reading>, DeadAssignments)>,
    blocks: Vec<[u32; 5]>,
    drawn_run: [Vec<u32>; 2],
    followed: [Option<Label>; 2],
}

impl Component for Editor {
    type Message = Event;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let [typing, breaking] = [context.link().clone(), context.link().clone()];
        Self {
            node: NodeRef::default(),
            bridge: None,
            on_type: Closure::new(move |text| typing.send_message(Event::Typed(text))),
            on_breakpoint: Closure::new(move |from, to| {
                breaking.send_message(Event::Break(from, to))
            }),
            text: context.props().lab.session.code.clone(),
            is_ahead: false,
            drawn: None,
            blocks: Vec::new(),
            drawn_run: Default::default(),
            followed: [None; 2],
        }
    }

    fn update(&mut self, context: &Context<Self>, event: Event) -> bool {
        let lab = &context.props().lab;
        match event {
            Event::Typed(text) => {
                (self.text, self.is_ahead) = (text.clone(), true);
                lab.send(Action::Type(text));
            }
            Event::Break(from, to) if !lab.is_stale() => {
                let block = self
                    .blocks
                    .iter()
                    .find(|block| block[0] as usize <= to && from <= block[1] as usize);
                block
                    .into_iter()
                    .for_each(|block| lab.send(Action::ToggleBreakpoint(Label(block[2] as usize))));
            }
            Event::Break(..) => {}
            Event::GoTo(offset) => self.bridge.iter().for_each(|bridge| bridge.go_to(offset)),
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        fragment()
            .with(div("editor").node(&self.node))
            .with(problems::view(&context.props().lab, &context.link().callback(Event::GoTo)))
            .html()
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let Props { lab, shows_dead } = context.props();
        let Some(parent) = self.node.cast() else { return };
        let bridge = self.bridge.take().unwrap_or_else(|| {
            glue::Editor::new(
                &parent,
                &self.text,
                lab.session.readonly,
                &self.on_type,
                &self.on_breakpoint,
            )
        });
        let was_typed = self.is_ahead;
        self.is_ahead &= self.text != lab.session.code;
        if !self.is_ahead {
            self.draw_text(&bridge, lab, *shows_dead);
            self.draw_run(&bridge, lab, !was_typed);
            bridge.flush();
        }
        self.bridge = Some(bridge);
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.bridge.iter().for_each(glue::Editor::destroy);
    }
}

impl Editor {
    fn draw_text(&mut self, bridge: &glue::Editor, lab: &Lab, shows_dead: bool) {
        let reading = &lab.reading;
        if self.text != reading.source {
            let (span, insert) = marks::difference(&self.text, &reading.source);
            let [from, to] =
                [span.start, span.end].map(|offset| self.text[..offset].encode_utf16().count());
            bridge.replace(from, to, insert);
            self.text.clone_from(&reading.source);
        }
        let dead: Option<&Rc<_>> =
            lab.results.as_ref().filter(|_| shows_dead).map(|results| &results.dead);
        let key = Some((Same::of(reading), dead.map(Same::of)));
        if self.drawn == key {
            return;
        }
        (self.drawn, self.drawn_run) = (key, [vec![u32::MAX], Vec::new()]);
        bridge.set_tokens(&marks::colours(reading), &marks::problems(reading));
        // While there is an error the old labels stay, so that the text does not jump at each key.
        if let Some(program) = &reading.parsed.program {
            self.blocks = marks::blocks(&reading.source, program, dead.map_or(&[], |dead| dead));
            let names: Vec<_> = program.labels().map(|label| program.label_name(label)).collect();
            bridge.set_blocks(self.blocks.as_flattened(), &names.join(" "));
        }
    }

    fn draw_run(&mut self, bridge: &glue::Editor, lab: &Lab, may_scroll: bool) {
        let blocks = if lab.is_stale() { &[] } else { self.blocks.as_slice() };
        let (followed, breakpoints) =
            ([lab.current_label(), lab.selection().label], lab.breakpoints());
        let at = |label: Option<Label>| {
            blocks.iter().filter(move |block| label == Some(Label(block[2] as usize)))
        };
        let stops = blocks
            .iter()
            .filter(|block| breakpoints.binary_search(&Label(block[2] as usize)).is_ok());
        let run: [Vec<u32>; 2] = [
            at(followed[0]).flat_map(|block| [block[0], block[1]]).collect(),
            stops.map(|block| block[0]).collect(),
        ];
        if run != self.drawn_run {
            bridge.set_run(&run[0], &run[1]);
            self.drawn_run = run;
        }
        let moved = (0..2).find_map(|index| {
            followed[index].filter(|_| may_scroll && followed[index] != self.followed[index])
        });
        at(moved).take(1).for_each(|block| bridge.reveal(block[0]));
        self.followed = followed;
    }
}
