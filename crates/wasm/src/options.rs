//! Reads an object of options, and names the one that is wrong.

use js_sys::{Array, Object};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use whilelab_core::Refusal;
use whilelab_core::diagnostic::excerpt;

pub struct Options(Vec<(String, JsValue)>);

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = ["Object", "prototype", "toString"], js_name = call)]
    fn tag_of(value: &JsValue) -> String;
}

/// `None` unless it is a plain object.
fn entries(value: &JsValue) -> Option<Vec<(String, JsValue)>> {
    // By its tag, which is the same for an object from another frame.
    let is_plain = value.is_object() && tag_of(value) == "[object Object]";
    let entry = |entry: JsValue| {
        let entry: Array = entry.unchecked_into();
        (entry.get(0).as_string().unwrap_or_default(), entry.get(1))
    };
    is_plain.then(|| Object::entries(value.unchecked_ref::<Object>()).iter().map(entry).collect())
}

fn must_be(name: &str, expected: &str) -> Refusal {
    Refusal::because(&format!("`{}` must be {expected}.", excerpt(name)), "")
}

impl Options {
    pub fn read(options: JsValue, known: &[&str]) -> Result<Self, Refusal> {
        let is_absent = options.is_null() || options.is_undefined();
        let given = if is_absent { Some(Vec::new()) } else { entries(&options) };
        let given = given.ok_or_else(|| must_be("options", "an object"))?;
        match given.iter().find(|(name, _)| !known.contains(&name.as_str())) {
            Some((name, _)) => Err(Refusal::because(
                &format!("There is no option `{}`.", excerpt(name)),
                &format!("The options are {}.", known.join(", ")),
            )),
            None => Ok(Self(given)),
        }
    }

    /// An option as it was given, or `undefined`.
    pub fn value(&self, name: &str) -> JsValue {
        let option = self.0.iter().find(|option| option.0 == name);
        option.map_or(JsValue::UNDEFINED, |option| option.1.clone())
    }

    pub fn get<T: DeserializeOwned>(
        &self,
        name: &str,
        expected: &str,
    ) -> Result<Option<T>, Refusal> {
        serde_wasm_bindgen::from_value(self.value(name)).map_err(|_| must_be(name, expected))
    }

    /// A set of variables, as it would be typed.
    pub fn variables(&self, name: &str) -> Result<String, Refusal> {
        let names = || self.get::<Vec<String>>(name, "a string or an array of names");
        let listed = || Ok(names()?.unwrap_or_default().join(", "));
        self.value(name).as_string().map_or_else(listed, Ok)
    }

    /// A state, as it would be typed.
    pub fn state(&self, name: &str) -> Result<String, Refusal> {
        let Some(bindings) = entries(&self.value(name)) else {
            return Ok(self.get(name, "a string or an object")?.unwrap_or_default());
        };
        let binding = |(variable, value): (String, JsValue)| {
            let digits = match value.dyn_ref::<js_sys::BigInt>() {
                Some(big) => big.to_string(10).ok().map(String::from),
                None => value.as_string().or_else(|| {
                    serde_wasm_bindgen::from_value::<i64>(value)
                        .ok()
                        .map(|number| number.to_string())
                }),
            };
            let digits = digits.ok_or_else(|| {
                must_be(&variable, "a safe integer, a bigint or a string of digits")
            })?;
            whilelab_core::fields::integer(&variable, &digits)
                .map_err(|message| Refusal::because(&message, ""))?;
            Ok(format!("{variable} = {digits}"))
        };
        Ok(bindings.into_iter().map(binding).collect::<Result<Vec<_>, Refusal>>()?.join(", "))
    }
}
