//! Says on standard error what the importer guessed and left out, and which flags would read the files otherwise.

use super::stderr_messages::print_message;
use crate::error::Error;
use crate::io::export::flags_for_change;
use crate::io::import::{Rejection, Report};
use crate::text::{counted, with_commas};

pub(super) fn print_report(report: &Report, lists_rejected: bool) {
    for note in &report.notes {
        print_message("note", note);
    }
    for warning in &report.warnings {
        let flags = report.offer_for(warning).map(|offer| format!(" ({})", flags_for_change(&offer.change)));
        print_message("warning", &format!("{warning}{}", flags.unwrap_or_default()));
    }
    let left_out = [
        (report.self_loops, "self-loop", "a contact needs two different vertices"),
        (report.filtered, "row", "filtered, or with an ignored id"),
        (report.alone, "row", "with nobody to meet"),
    ];
    for (count, noun, reason) in left_out.into_iter().filter(|&(count, ..)| count > 0) {
        print_message("note", &format!("{} left out: {reason}", counted(count, noun)));
    }
    let groups = if lists_rejected {
        report.rejections.iter().map(|rejection| vec![rejection]).collect()
    } else {
        report.rejections_by_cause()
    };
    groups.iter().for_each(|group| print_rejections(group));
    if report.rejected > groups.len() {
        let more = if groups.len() < report.rejections.len() { "; --list-rejected lists them" } else { "" };
        print_message("warning", &format!("{} rejected in all{more}", counted(report.rejected, "row")));
    }
}

fn print_rejections(group: &[&Rejection]) {
    let others = match group {
        [_, second] if second.file == group[0].file => format!(", as is line {}", second.line),
        [_, _] => ", as is one more like it".to_owned(),
        [_, _, ..] => format!(", as are {} more like it", with_commas(group.len() - 1)),
        _ => String::new(),
    };
    print_message("warning", &format!("{}; the row is left out{others}", group[0]));
}

/// Adds the importer's best readings to its error, as flags to paste.
pub(super) fn with_readings(error: Error, report: &Report) -> Error {
    let lines = report.readings.iter().flat_map(|reading| {
        [format!("  {}", flags_for_change(&reading.change)), format!("      {}: {}", reading.sentence, reading.network)]
    });
    error.with_choices(lines.collect())
}
