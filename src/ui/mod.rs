//! The user interface, in Leptos. It holds the user's choices and the results that it draws; the network lives in the
//! worker.

#[cfg(feature = "page")]
mod app;
mod captions;
#[cfg(feature = "page")]
mod components;
#[cfg(feature = "page")]
mod data_controls;
#[cfg(feature = "page")]
mod dialogs;
#[cfg(feature = "page")]
mod exportable_figures;
#[cfg(feature = "page")]
mod file_saver;
#[cfg(feature = "page")]
mod header;
mod layout;
mod lessons;
#[cfg(feature = "page")]
mod notices;
#[cfg(feature = "page")]
mod pages;
#[cfg(feature = "page")]
mod settings_controls;
#[cfg(feature = "page")]
mod state;
#[cfg(feature = "page")]
mod storage;
mod window_memory;
#[cfg(feature = "page")]
mod worker_client;

#[cfg(feature = "page")]
pub use app::run;
#[cfg(test)]
pub(crate) use lessons::Lesson;
