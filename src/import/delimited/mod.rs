//! Delimited text: lines, then cells, then the layout that gives the cells their roles.

mod cells;
mod dialect;
mod header;
mod layout;
mod lines;
mod records;
mod roles;
mod rows;

pub(super) use rows::read;
