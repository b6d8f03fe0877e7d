//! Turns the rows that name more or fewer than two vertices into contacts.

use super::contact_ends::ContactEnds;
use super::event_members::{for_each_arrival, most_at_once};
use super::import_store::ImportStore;
use crate::error::Result;
use crate::io::import::times::TimeSpan;

impl ImportStore {
    /// Adds a row in which each source meets each target.
    pub(crate) fn add_one_to_many(
        &mut self,
        sources: &[u32],
        targets: &mut Vec<u32>,
        spans: &[TimeSpan],
    ) -> Result<()> {
        self.count_row()?;
        targets.sort_unstable();
        targets.dedup();
        let before = self.report.contacts;
        for &source in sources {
            for &target in targets.iter().filter(|&&target| target != source) {
                self.add_contact([source, target].into(), spans)?;
            }
        }
        if self.report.contacts == before {
            *(if targets.is_empty() { &mut self.report.alone } else { &mut self.report.self_loops }) += 1;
        }
        Ok(())
    }

    /// Adds a row in which all the members meet each other.
    pub(crate) fn add_group(&mut self, members: &mut Vec<u32>, spans: &[TimeSpan], largest: usize) -> Result<()> {
        self.count_row()?;
        members.sort_unstable();
        members.dedup();
        if members.len() > largest {
            self.leave_out_group(members.len(), 1, largest);
            return Ok(());
        }
        self.report.alone += usize::from(members.len() < 2);
        for (place, &first) in members.iter().enumerate() {
            for &second in &members[place + 1..] {
                self.add_contact(ContactEnds::new([first, second], true), spans)?;
            }
        }
        Ok(())
    }

    /// Adds a row that says who is at an event.
    pub(crate) fn add_members_of_event(&mut self, event: &str, members: &[u32], spans: &[TimeSpan]) -> Result<()> {
        self.report.alone += usize::from(members.is_empty());
        members.iter().try_for_each(|&member| self.events.add(event, member, spans))?;
        self.count_row()
    }

    /// Lets the members of all events so far meet, for as long as they are there together.
    pub(crate) fn close_events(&mut self, largest: usize) -> Result<()> {
        for sitting in std::mem::take(&mut self.events).sittings() {
            let size = most_at_once(sitting);
            if size > largest {
                self.leave_out_group(size, sitting.len(), largest);
                continue;
            }
            let before = self.report.contacts;
            for_each_arrival(sitting, |row, present| {
                let mut others = present.iter().filter(|other| other.vertex != row.vertex);
                others.try_for_each(|other| {
                    self.add_contact(
                        ContactEnds::new([other.vertex, row.vertex], true),
                        other.span.overlap(row.span).as_slice(),
                    )
                })
            })?;
            if self.report.contacts == before {
                self.report.alone += sitting.len();
            }
        }
        Ok(())
    }

    fn leave_out_group(&mut self, size: usize, rows: usize, limit: usize) {
        self.report.in_large_groups += rows;
        let groups = &mut self.large_groups;
        (groups.count, groups.largest, groups.limit) = (groups.count + 1, groups.largest.max(size), limit);
    }
}
