//! The page, in Leptos. It holds the settings and what it draws; the network lives in the worker.

mod app;
mod community;
mod components;
mod data;
mod header;
mod import;
mod learn;
mod notices;
mod paths;
mod settings;
mod state;

pub use app::run;
