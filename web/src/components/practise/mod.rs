//! The pane of Practise: questions to answer by hand, their marks and hints, and new exercises.

mod answer;
mod exercise;
mod feedback;
mod new_exercise;
mod questions;
mod task_settings;

pub use exercise::{ExercisePane, ExerciseProps};
