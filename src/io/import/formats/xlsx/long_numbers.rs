//! Keeps every digit of the whole numbers that are too long for a float, such as the ids of posts. A workbook holds them
//! all, but calamine gives only the nearest float, which would merge ids.

use std::io::Read;

use foldhash::HashMap;

use crate::error::{Error, Result};
use crate::io::import::decoding::TextDecoder;
use crate::io::import::formats::xml_tags::{XmlEvent, XmlTagReader};
use crate::io::import::limits;

/// A float holds any whole number with fewer digits.
pub(super) const FEWEST_LONG_DIGITS: usize = 16;

/// The digits by their cell's row and column, and their float's bits. calamine does not say which file a sheet is in.
#[derive(Default)]
pub(super) struct LongNumbers(HashMap<(u32, u32, u64), Box<str>>);

impl LongNumbers {
    pub(super) fn add_sheet(&mut self, sheet: &mut dyn Read) -> Result<()> {
        let mut text = TextDecoder::new(Vec::new(), sheet, Some("utf-8"))?;
        let mut xml = XmlTagReader::new(&mut text);
        // These count from 1. A row or a cell that does not say where it is follows the one before.
        let (mut row, mut column) = (0_u32, 0_u32);
        while let Some(event) = xml.next()? {
            match event {
                XmlEvent::Open(tag) if tag.name == "row" => {
                    (row, column) = (tag.get("r").and_then(|row| row.parse().ok()).unwrap_or(row.saturating_add(1)), 0)
                }
                XmlEvent::Open(tag) if tag.name == "c" => {
                    (row, column) = tag.get("r").and_then(position).unwrap_or((row, column.saturating_add(1)))
                }
                XmlEvent::Close(value) if is_long(value.trim()) => {
                    self.add([row, column].map(|place| place.saturating_sub(1)), value.trim())?
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn add(&mut self, [row, column]: [u32; 2], digits: &str) -> Result<()> {
        let key = (row, column, digits.parse::<f64>().unwrap_or_default().to_bits());
        match self.0.insert(key, digits.into()) {
            Some(other) if *other != *digits => Err(Error::data(format!(
                "two sheets have the long numbers {other} and {digits} in the same cell, and they would merge. Save the sheets as CSV"
            ))),
            _ => limits::NAMES.check(self.0.len()),
        }
    }

    pub(super) fn digits(&self, (row, column): (u32, u32), number: f64) -> Option<&str> {
        self.0.get(&(row, column, number.to_bits())).map(|digits| &**digits)
    }
}

fn is_long(value: &str) -> bool {
    (FEWEST_LONG_DIGITS..=40).contains(&value.len())
        && value.strip_prefix('-').unwrap_or(value).bytes().all(|byte| byte.is_ascii_digit())
}

/// The row and column of a cell such as `AB12`.
fn position(cell: &str) -> Option<(u32, u32)> {
    let (letters, digits) = cell.split_at(cell.bytes().take_while(u8::is_ascii_uppercase).count());
    let column = letters
        .bytes()
        .try_fold(0_u32, |sum, letter| sum.checked_mul(26)?.checked_add(u32::from(letter - b'A') + 1))?;
    Some((digits.parse().ok()?, column))
}
