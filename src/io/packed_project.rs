//! A project file in the smaller form that a link carries. `docs/formats.md` describes it.
//!
//! The rows of one time are sorted, and each field goes into a column of its own as the difference from the row before.
//! That leaves small, repeating numbers, which compress far better than the project's text.

use std::fmt::Write as _;
use std::io::{self, Read, Write};

use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;

use super::project_file::MUTUAL_MARK;

/// The first byte. A gzipped project, which links also carry, starts with another.
pub(crate) const PACKED_MARK: u8 = 1;
/// No link that Share makes unpacks to this much, so one that does is damaged.
const MOST_UNPACKED_BYTES: usize = 1 << 27;

/// A row's two vertices, and its other text: the mark of a mutual contact, and the times.
fn row(line: &str) -> Option<([i64; 2], (&str, &str))> {
    let rest = line.strip_prefix(MUTUAL_MARK).unwrap_or(line);
    let mut cells = rest.splitn(3, ' ');
    let ends = [cells.next()?.parse::<u32>().ok()?, cells.next()?.parse().ok()?].map(i64::from);
    Some((ends, (&line[..line.len() - rest.len()], cells.next()?)))
}

/// Packs a gzipped project file.
pub(crate) fn packed(project: &[u8]) -> io::Result<Vec<u8>> {
    let text = io::read_to_string(GzDecoder::new(project))?;
    let mut rows: Vec<_> = text.lines().filter_map(row).collect();
    let head: String = text.lines().take_while(|line| row(line).is_none()).flat_map(|line| [line, "\n"]).collect();
    let [mut times, mut lengths, mut sources, mut targets]: [String; 4] = Default::default();
    let mut last_time = 0;
    for run in rows.chunk_by_mut(|one, next| one.1 == next.1) {
        run.sort_unstable();
        let (mark, text) = run[0].1;
        let whole = text.parse::<i64>().ok().filter(|time| mark.is_empty() && time.to_string() == text);
        let _ = match whole.and_then(|time| Some((time, time.checked_sub(last_time)?))) {
            Some((time, step)) => {
                last_time = time;
                write!(times, "{step},")
            }
            None => write!(times, "{}{text},", if mark.is_empty() { 't' } else { 'm' }),
        };
        let _ = write!(lengths, "{},", run.len());
        let mut last = [0; 2];
        for &([from, to], _) in &*run {
            let _ = write!(sources, "{},", from - last[0]);
            let _ = write!(targets, "{},", if from == last[0] { to - last[1] } else { to });
            last = [from, to];
        }
    }
    let mut out = GzEncoder::new(vec![PACKED_MARK], Compression::best());
    for part in [times + "\n", lengths + "\n", sources + "\n", targets + "\n", head] {
        // Each part gets a block, and so a code, of its own.
        out.write_all(part.as_bytes()).and_then(|()| out.flush())?;
    }
    out.finish()
}

/// The text of the project, or `None` if the bytes after the mark are damaged.
pub(crate) fn unpacked(bytes: &[u8]) -> Option<String> {
    let text = io::read_to_string(GzDecoder::new(bytes).take(MOST_UNPACKED_BYTES as u64)).ok()?;
    let mut parts = text.splitn(5, '\n');
    let mut column = || Some(parts.next()?.split_terminator(','));
    let [times, mut lengths, mut sources, mut targets] = [column()?, column()?, column()?, column()?];
    let (mut project, mut last_time) = (parts.next()?.to_owned(), 0_i64);
    for time in times {
        let (mark, text) = match time.split_at_checked(1)? {
            ("t", text) => ("", text.to_owned()),
            ("m", text) => (MUTUAL_MARK, text.to_owned()),
            _ => {
                last_time = last_time.checked_add(time.parse().ok()?)?;
                ("", last_time.to_string())
            }
        };
        let mut last = [0_u32; 2];
        for _ in 0..lengths.next()?.parse::<u32>().ok()? {
            let [step, target]: [u32; 2] = [sources.next()?.parse().ok()?, targets.next()?.parse().ok()?];
            last = [last[0].checked_add(step)?, if step == 0 { last[1].checked_add(target)? } else { target }];
            writeln!(project, "{mark}{} {} {text}", last[0], last[1])
                .ok()
                .filter(|()| project.len() < MOST_UNPACKED_BYTES)?;
        }
    }
    Some(project)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::io::import::gzipped;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_project_comes_back_with_the_same_rows_and_a_cut_one_does_not(
            rows in prop::collection::vec("(= )?[0-9] [1-3] (-?[0-2]|9223372036854775807|-9223372036854775808|1\\.5|1\\.\\.3 7\\.\\.)", 0..30),
        ) {
            let head = "{\"format\":1}\n[\"1 2 3, 李\",null,null]\n";
            let text = rows.iter().fold(head.to_owned(), |text, row| text + row + "\n");
            let bytes = packed(&gzipped(text.as_bytes()).unwrap()).unwrap();
            let back = unpacked(&bytes[1..]).unwrap();
            let sorted = |text: &str| {
                let mut lines: Vec<_> = text.lines().map(str::to_owned).collect();
                lines.sort();
                lines
            };
            prop_assert!(back.starts_with(head));
            prop_assert_eq!(sorted(&back), sorted(&text));
            prop_assert_eq!(unpacked(&bytes[1..bytes.len() - 1]), None);
        }
    }
}
