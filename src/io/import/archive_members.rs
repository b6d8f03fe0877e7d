//! Reading the members of an archive, or the sheets of a workbook.

use std::cmp::Reverse;

use super::decoding::SeekableInput;
use super::input_part::{InputPart, ReadOutcome, read_in_passes};
use super::limits;
use super::store::ImportStore;
use crate::error::{Error, Result, SettingHint};
use crate::text::quoted;

/// A file in an archive, or a sheet of a workbook.
pub(crate) struct ArchiveMember {
    /// Its place in the archive's own order.
    pub(super) index: usize,
    pub(super) name: String,
    pub(super) size: u64,
}

/// A member may have any format, so the caller of an archive's reader says how to read one.
pub(super) type MemberReader = fn(&InputPart, &mut dyn SeekableInput, &mut ImportStore) -> Result<ReadOutcome>;

/// The largest member is surely data, and shows what the rest should look like.
pub(super) fn largest_first(mut members: Vec<ArchiveMember>) -> Vec<ArchiveMember> {
    members.sort_by_key(|member| Reverse(member.size));
    members
}

impl InputPart<'_> {
    /// Reads the members of an archive or workbook. Those that hold no edges are skipped, with a warning.
    pub(super) fn read_members(
        &self,
        members: &[ArchiveMember],
        store: &mut ImportStore,
        mut read: impl FnMut(&ArchiveMember, &InputPart, &mut ImportStore) -> Result<ReadOutcome>,
    ) -> Result<ReadOutcome> {
        let names: Vec<_> = members.iter().map(|member| member.name.clone()).collect();
        let mut read = |place: usize, part: &InputPart, store: &mut ImportStore| {
            read(&members[place], &part.at_place(members[place].index), store)
        };
        let chosen = self.choose_members(&names, store)?;
        if let [only] = chosen[..] {
            let part = InputPart {
                has_other_inputs: self.has_other_inputs,
                is_member: self.is_member,
                ..self.member(&names[only])
            };
            return read(only, &part, store).map_err(|error| error.at(&names[only]));
        }
        let mut passed_over = Vec::new();
        read_in_passes(chosen.len(), |index, pass| {
            let name = &names[chosen[index]];
            match read(chosen[index], &InputPart { pass, ..self.member(name) }, store).map_err(|error| error.at(name)) {
                Err(error) if error.is_not_edges() => {
                    passed_over.push((name, error));
                    Ok(ReadOutcome::Read)
                }
                outcome => outcome,
            }
        })?;
        if passed_over.len() == chosen.len() {
            return Err(passed_over
                .into_iter()
                .next()
                .map_or_else(|| Error::not_edges("it is empty. Open another file"), |(_, error)| error));
        }
        for (name, error) in passed_over {
            let full_name = self.member(name).name;
            store.report.previews.retain(|preview| preview.name != full_name);
            self.warn_skipped(&error, store);
        }
        Ok(ReadOutcome::Read)
    }

    pub(super) fn warn_skipped(&self, error: &Error, store: &mut ImportStore) {
        // The message ends in advice that only suits a file the user chose, so just the cause is kept.
        let message = error.to_string();
        let cause = message.rsplit_once(". ").map_or(&*message, |(cause, _)| cause);
        store.report.warn(&self.name, format_args!("left out {cause}"));
    }

    fn choose_members(&self, names: &[String], store: &mut ImportStore) -> Result<Vec<usize>> {
        limits::PARTS.check(names.len())?;
        let is_outermost = !self.is_member && names.len() > 1;
        if is_outermost && store.report.parts.iter().all(|(input, _)| *input != self.input) {
            store.report.parts.extend(names.iter().map(|name| (self.input, name.clone())));
        }
        let Some(wanted) = self.options.part.as_ref().filter(|_| is_outermost) else {
            return Ok((0..names.len()).collect());
        };
        let chosen: Vec<_> = (0..names.len()).filter(|&place| names[place] == *wanted).collect();
        Some(chosen).filter(|chosen| !chosen.is_empty()).ok_or_else(|| {
            let known: Vec<_> = names.iter().take(20).map(|name| quoted(name)).collect();
            Error::usage(format!("it has no part {}. Choose among {}", quoted(wanted), known.join(", ")))
                .with_hint(SettingHint::Part)
        })
    }
}
