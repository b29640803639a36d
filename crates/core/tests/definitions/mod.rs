//! Analyses that are written as text.

mod editor;
mod forms;
mod limits;
mod manual;
mod shipped;
mod slips;
mod support;
mod widening;
mod words;
