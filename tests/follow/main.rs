//! `track --follow`, on pipes and growing files.
#![cfg(test)]

#[path = "../common/mod.rs"]
mod common;

mod checkpoints;
mod output;
mod reading;
mod rotation;
mod running;
mod stray_times;
