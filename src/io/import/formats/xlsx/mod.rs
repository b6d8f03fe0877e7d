//! Reads Excel workbooks.

mod long_numbers;
mod workbook;

pub(super) use workbook::read_workbook;
