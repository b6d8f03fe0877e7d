//! Gives times to files and sheets that are each one snapshot: from their names, or else from their order.

use super::read_options::{ReadOptions, TimeSource};
use super::store::{ImportStore, TimelessPart};
use super::suggestions::OptionChange;
use super::table::time_word;
use super::times::{TimeCells, TimeColumnContext, TimeReader, TimeSpan, guess_time_cell};
use crate::error::{Error, Result, SettingHint};
use crate::network::{Time, TimeKind};
use crate::text::{counted, quoted};

/// Puts the contacts of the parts with no times among the others. `earlier` counts the parts that were timed by their
/// order before.
pub(super) fn time_snapshot_files(store: &mut ImportStore, options: &ReadOptions, earlier: &mut usize) -> Result<()> {
    let mut parts = std::mem::take(&mut store.timeless_parts);
    parts.sort_by(|a, b| a.place.cmp(&b.place));
    let Some(first) = parts.first() else { return Ok(()) };
    let names: Vec<_> = parts.iter().map(|part| without_extensions(&part.name)).collect();
    let named = NamedTimes::find(&names);
    let differ = named.as_ref().is_some_and(|named| named.texts.iter().any(|text| *text != named.texts[0]));
    let is_asked = parts.iter().any(|part| part.time_from == Some(TimeSource::File));
    let may_guess = parts.iter().all(|part| part.time_from.is_none());

    let times = if is_asked || may_guess && differ && named.as_ref().is_some_and(NamedTimes::is_evident) {
        let named = named.filter(|_| differ || parts.len() == 1);
        let source = if named.is_some() { "name" } else { "order" };
        let named = named.unwrap_or_else(|| NamedTimes {
            texts: (1..=parts.len()).map(|place| (*earlier + place).to_string()).collect(),
            word: String::new(),
        });
        *earlier += parts.len();
        let note = format!(
            "each of {} is a snapshot, timed by its {source}; this one is at {}",
            counted(parts.len(), "table"),
            named.texts[0]
        );
        store.report.note(&first.name, note);
        named.read(&parts, options, store)?
    } else {
        warn_of_one_snapshot(&parts, may_guess, store);
        vec![TimeSpan::at(Time(0)); parts.len()]
    };
    for (part, time) in parts.into_iter().zip(times) {
        part.contacts.ends().try_for_each(|ends| store.contacts.push(ends, &[time]))?;
    }
    Ok(())
}

fn warn_of_one_snapshot(parts: &[TimelessPart], may_offer: bool, store: &mut ImportStore) {
    const CAUSE: &str = "no column is read as a time, so the network is one snapshot";
    let first = &parts[0];
    if parts.len() > 1 && may_offer {
        let warning = format!(
            "{CAUSE}. If each of the {} is a snapshot, take the times from the files",
            counted(parts.len(), "table")
        );
        store.report.offer((first.place[0], &first.name), warning, OptionChange::TimeFromFile);
    } else {
        store.report.warn(&first.name, format_args!("{CAUSE}. If one is, choose the columns"));
    }
}

/// Drops `.csv.gz` and the like, but not the `.03` of `2020.03`.
fn without_extensions(mut name: &str) -> &str {
    let is_extension =
        |end: &str| end.len() <= 8 && end.starts_with(char::is_alphabetic) && end.chars().all(char::is_alphanumeric);
    while let Some((stem, _)) = name
        .rsplit_once('.')
        .filter(|(_, end)| is_extension(end) && (!end.ends_with(char::is_numeric) || *end == "bz2"))
    {
        name = stem;
    }
    name
}

/// The time in each part's name.
struct NamedTimes {
    texts: Vec<String>,
    /// The word before the first part's number, as in `week_3`.
    word: String,
}

impl NamedTimes {
    fn find(names: &[&str]) -> Option<Self> {
        let dates: Option<Vec<_>> = names.iter().map(|name| date_in(name)).collect();
        let varies = |texts: &Vec<String>| texts.len() == 1 || texts.iter().any(|text| *text != texts[0]);
        dates.filter(varies).map(|texts| Self { texts, word: String::new() }).or_else(|| Self::from_numbers(names))
    }

    /// Takes the one number in which the names differ. Names that differ in several are ranked by them all.
    fn from_numbers(names: &[&str]) -> Option<Self> {
        let numbers: Vec<_> = names.iter().map(|name| numbers_in(name)).collect();
        let shared = numbers.iter().map(Vec::len).min().filter(|&shared| shared > 0)?;
        let numbers: Vec<_> = numbers.iter().map(|own| &own[own.len() - shared..]).collect();
        let varying: Vec<_> =
            (0..shared).filter(|&place| numbers.iter().any(|own| own[place].1 != numbers[0][place].1)).collect();
        if let [] | [_] = varying[..] {
            let place = varying.first().copied().unwrap_or(shared - 1);
            return Some(Self {
                texts: numbers.iter().map(|own| own[place].1.to_owned()).collect(),
                word: numbers[0][place].0.to_lowercase(),
            });
        }
        let key = |own: &[(&str, &str)]| own.iter().map(|(_, digits)| digits.parse::<u128>().ok()).collect::<Vec<_>>();
        let mut keys: Vec<_> = numbers.iter().map(|own| key(own)).collect();
        keys.sort();
        keys.dedup();
        let rank = |own: &&[(&str, &str)]| (1 + keys.partition_point(|other| *other < key(own))).to_string();
        Some(Self { texts: numbers.iter().map(rank).collect(), word: String::new() })
    }

    /// Whether the names can only mean times: `part2` may be a piece of one snapshot, but `2020` and `week2` are not.
    fn is_evident(&self) -> bool {
        let is_date = |text: &String| {
            let starts_with_year =
                matches!(text.len(), 4 | 6 | 8) && text.get(..4).is_some_and(|year| ("1800"..="2100").contains(&year));
            starts_with_year || text.contains(|character: char| !character.is_ascii_digit())
        };
        self.texts.iter().all(is_date)
            || time_word(&self.word).is_some()
            || ["t", "time", "snapshot", "slice"].contains(&&*self.word)
    }

    fn read(&self, parts: &[TimelessPart], options: &ReadOptions, store: &mut ImportStore) -> Result<Vec<TimeSpan>> {
        let texts: Vec<_> = self.texts.iter().map(String::as_str).collect();
        let mut reader = TimeReader::detect(&texts, options, TimeColumnContext::default());
        let mut times = Vec::new();
        // A first pass finds any day above 12, which shows the order of the dates.
        texts.iter().for_each(|text| drop(reader.read(TimeCells::At(text), &mut times)));
        times.clear();
        for (text, part) in texts.iter().zip(parts) {
            reader.read(TimeCells::At(text), &mut times).map_err(|_| {
                let error = Error::data(format!(
                    "the time in its name, {}, is unclear. Rename the files as in 2020-12-31",
                    quoted(text)
                ));
                (if reader.style.kind == TimeKind::Date { error.with_hint(SettingHint::DateOrder) } else { error })
                    .at(&part.name)
            })?;
        }
        store.timing.forget_absence();
        store.timing.check_compatible(&parts[0].name, &reader).map_err(|error| error.at(&parts[0].name))?;
        store.timing.word = store.timing.word.or_else(|| time_word(&self.word));
        Ok(times)
    }
}

/// The longest date in the last piece of a path, such as `2020-03` in `calls_2020_03_final`.
fn date_in(path: &str) -> Option<String> {
    const MOST_WORDS: usize = 12;
    let name = path.rsplit(['/', '\\']).next()?.rsplit(": ").next()?.replace('_', "-");
    let is_edge = |place: usize| {
        let [before, after] = [name[..place].chars().next_back(), name[place..].chars().next()];
        let kind =
            |character: Option<char>| character.filter(|character| character.is_alphanumeric()).map(char::is_numeric);
        kind(before) != kind(after)
    };
    let edges: Vec<_> =
        (0..=name.len()).filter(|&place| name.is_char_boundary(place) && is_edge(place)).take(2 * MOST_WORDS).collect();
    let pieces =
        edges.iter().flat_map(|&start| edges.iter().filter(move |&&end| end > start).map(move |&end| start..end));
    let is_date = |piece: &&str| {
        let is_trimmed = piece.starts_with(char::is_alphanumeric) && piece.ends_with(char::is_alphanumeric);
        // Short numbers alone, as in `1-2-10`, are more likely a version or an index.
        let has_year =
            numbers_in(piece).iter().any(|(_, digits)| digits.len() == 4 && ("1500"..="2200").contains(digits));
        is_trimmed && has_year && guess_time_cell(piece).is_some_and(|guess| guess.kind == TimeKind::Date)
    };
    pieces.map(|range| &name[range]).filter(is_date).max_by_key(|piece| piece.len()).map(str::to_owned)
}

/// Each run of digits, with the word before it.
fn numbers_in(name: &str) -> Vec<(&str, &str)> {
    let (mut numbers, mut rest) = (Vec::new(), name);
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let (before, from_digits) = rest.split_at(start);
        let (digits, after) = from_digits.split_at(from_digits.bytes().take_while(u8::is_ascii_digit).count());
        let word = before
            .trim_end_matches([' ', '_', '-', '=', '.'])
            .rsplit(|character: char| !character.is_alphabetic())
            .next();
        numbers.push((word.unwrap_or_default(), digits));
        rest = after;
    }
    numbers
}
