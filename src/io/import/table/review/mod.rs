//! Judges the first guess at a table's columns by the network that it gives, and finds better readings if it is
//! doubtful. `verdict` is the entry point.

mod alternatives;
mod doubts;
mod file_kinds;
mod offers;
mod ranking;
mod trial;
mod verdict;
