//! The commands as functions for JavaScript. `package/index.ts` gives them their types.

mod options;

use std::io;

use options::Options;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use whilelab_core::catalogue::Named;
use whilelab_core::{
    AnalyseOptions, CheckOptions, LiveTable, ProveOptions, Refusal, RunOptions, VetOptions,
};
use whilelab_lab::link::Choice;
use whilelab_lab::practise::{self, Level};
use whilelab_lab::submissions::{ExerciseReport, MOST_SECONDS, MarkReport, Marker};

/// A table or a trace can be far larger than its program, and a page has to hold all of it.
const MOST_BYTES: usize = 32 << 20;

#[wasm_bindgen]
pub fn analyse(source: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let known = ["analysis", "definition", "liveAtEnd", "assumeIsolatedExits"];
        let given = Options::read(options, &known)?;
        let mut options = AnalyseOptions::default();
        options.definition = given.get("definition", "a string")?;
        let analysis = match given.get::<String>("analysis", "a string")? {
            Some(_) if options.definition.is_some() => {
                return Err(Refusal::because("Give `analysis` or `definition`, but not both.", ""));
            }
            Some(key) => key.parse().map_err(|message: String| Refusal::because(&message, ""))?,
            None => Named::LIVE_VARIABLES,
        };
        options.live_at_end = given.variables("liveAtEnd")?;
        options.assume_isolated_exits =
            given.get("assumeIsolatedExits", "true or false")?.unwrap_or_default();
        whilelab_core::analyse_with(&analysis.spec(), &text(&source)?, &options)
    })
}

#[wasm_bindgen]
pub fn run(source: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let given = Options::read(options, &["state", "maxSteps", "trace"])?;
        let mut options = RunOptions::default();
        options.state = given.state("state")?;
        options.max_steps = given.get("maxSteps", "a whole number, 0 or more")?;
        options.trace = given.get("trace", "true or false")?.unwrap_or_default();
        whilelab_core::run(&text(&source)?, &options)
    })
}

#[wasm_bindgen]
pub fn check(source: JsValue, table: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let mut checking = CheckOptions::default();
        checking.live_at_end = Options::read(options, &["liveAtEnd"])?.variables("liveAtEnd")?;
        let table = live_table(table)?;
        whilelab_core::check(&text(&source)?, &table, &checking)
    })
}

#[wasm_bindgen]
pub fn prove(source: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let given = Options::read(options, &["state", "second", "step", "table", "liveAtEnd"])?;
        let mut options = ProveOptions::default();
        options.state = given.state("state")?;
        options.second = given.state("second")?;
        options.step = given.get("step", "a whole number, 0 or more")?.unwrap_or_default();
        let table = Some(given.value("table")).filter(|it| !it.is_undefined() && !it.is_null());
        options.table = table.map(live_table).transpose()?;
        options.live_at_end = given.variables("liveAtEnd")?;
        whilelab_core::prove(&text(&source)?, &options)
    })
}

#[wasm_bindgen]
pub fn vet(definition: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let given = Options::read(options, &["program", "seed"])?;
        let mut options = VetOptions::default();
        options.program = given.get("program", "a string")?;
        options.seed = given.get("seed", "a whole number, 0 or more")?.unwrap_or_default();
        let refusal = |_| Refusal::because("The definition must be a string.", "");
        whilelab_core::vet(&text(&definition).map_err(refusal)?, &options)
    })
}

#[wasm_bindgen]
pub fn exercise(seed: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let level = Options::read(options, &["level"])?.get::<String>("level", "a string")?;
        let level = level.map_or(Some(Level::default()), |key| Level::from_key(&key));
        let level = level
            .ok_or_else(|| Refusal::because("`level` must be loops, branches or straight.", ""))?;
        let seed = serde_wasm_bindgen::from_value(seed)
            .map_err(|_| Refusal::because("The seed must be a whole number, 0 or more.", ""))?;
        Ok(ExerciseReport::from(practise::exercise(seed, level)))
    })
}

#[wasm_bindgen]
pub fn mark(links: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let expect = Options::read(options, &["expect"])?.get::<String>("expect", "a string")?;
        let marker = expect.as_deref().map_or(Ok(Marker::default()), Marker::expecting);
        let mut marker = marker
            .map_err(|error| Refusal::because("The link of `expect` cannot be used.", &error))?;
        let links: js_sys::Array =
            links.dyn_into().map_err(|_| Refusal::because("The links must be an array.", ""))?;
        let mark_one = |link: JsValue| {
            let deadline = js_sys::Date::now() + 1000.0 * MOST_SECONDS as f64;
            let is_late = || js_sys::Date::now() >= deadline;
            marker.mark(&link.as_string().unwrap_or_default(), &is_late).into()
        };
        let submissions = links.iter().map(mark_one).collect();
        Ok(MarkReport { submissions, diagnostics: Vec::new() })
    })
}

fn live_table(table: JsValue) -> Result<LiveTable, Refusal> {
    serde_wasm_bindgen::from_value(table).map_err(|error| {
        let message = format!(
            "The table could not be read: {}",
            error.to_string().trim_start_matches("Error: ")
        );
        Refusal::because(&message, r#"Write it like `{"entry": {"1": ["y"]}, "exit": {"1": []}}`."#)
    })
}

fn text(source: &JsValue) -> Result<String, Refusal> {
    let source = source
        .dyn_ref::<js_sys::JsString>()
        .ok_or_else(|| Refusal::because("The source must be a string.", ""))?;
    // Enough to be refused, without copying a huge string into this module's memory.
    Ok(source.slice(0, whilelab_core::limits::SOURCE_BYTES as u32 + 2).into())
}

struct Bounded(Vec<u8>);

impl io::Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let fits = self.0.len() + bytes.len() <= MOST_BYTES;
        if fits { self.0.write(bytes) } else { Err(io::ErrorKind::OutOfMemory.into()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Goes through JSON, so that the result is the CLI's to the letter, even for a variable called `__proto__`.
fn answer<R: Serialize>(report: impl FnOnce() -> Result<R, Refusal>) -> JsValue {
    let json = report().and_then(|report| {
        let mut json = Bounded(Vec::new());
        serde_json::to_writer(&mut json, &report).map(|()| json.0).map_err(|_| {
            let help = "Ask for fewer steps, or use the `whilelab` command.";
            Refusal::because("The answer is past the limit of 32 MB.", help)
        })
    });
    let json = json.or_else(|refusal| serde_json::to_vec(&refusal)).unwrap_or_default();
    js_sys::JSON::parse(&String::from_utf8_lossy(&json)).unwrap_or(JsValue::NULL)
}
