//! The page, in Leptos. It holds the settings and what it draws; the network lives in the worker.

mod app;
mod community;
mod components;
mod data;
mod experiments;
mod export;
mod figures;
mod header;
mod import;
mod keeping;
mod learn;
mod notices;
mod paths;
mod settings;
mod share;
mod state;

pub use app::run;
