//! A company whose locations and members are being planned, which may take several batches.

use std::collections::{HashMap, VecDeque};

use accounts::{memberships::capacity::Occupancy, shop};
use domain::{Name, postal_address::Address};
use entity::{
    LocationId, UserId,
    company::{self, Status},
    location,
};

use super::{Batch, location_matching::Target};
use crate::{
    Doubt, Subject, Unconfirmed,
    draft::{LocationDraft, MemberDraft},
    findings::Message,
};

/// The most companies from the store that a report lists for confirming.
const LISTED_MATCHES: usize = 1000;

#[expect(clippy::struct_excessive_bools, reason = "they are independent facts")]
pub(super) struct OpenCompany {
    pub index: usize,
    pub model: company::Model,
    pub is_new: bool,
    pub lines: Vec<u64>,
    pub unconfirmed: Option<Unconfirmed>,

    pub locations: VecDeque<(LocationDraft, Target)>,
    /// For each of the draft's locations that is planned. `None` if it has a fault.
    pub location_ids: Vec<Option<LocationId>>,
    /// Every location that the company will have.
    pub location_names: HashMap<LocationId, Name>,
    pub first_location: Option<location::Model>,
    /// The first billing address that the file gives.
    pub billing_address: Option<Address>,

    pub members: VecDeque<MemberDraft>,
    pub had_members: bool,
    /// Whether the first member gets to run the company.
    pub needs_founder: bool,
    pub needs_main_contact: bool,
    /// The stored members who get every new location.
    pub everywhere: Vec<UserId>,
    pub occupancy: Occupancy,

    pub changes: Changes,
    /// What has been counted and checked.
    pub settled: Changes,
    /// The rows that are not yet counted as done, and the records that they stand for.
    pub left: (usize, usize),
}

#[derive(Default, Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent facts")]
pub(super) struct Changes {
    /// Of a member's own details.
    pub people: bool,
    /// Of what only the portal has.
    pub details: bool,
    /// Of what the store has too.
    pub synced: bool,
    pub new_members: bool,
}

impl Changes {
    fn of_company(self) -> bool {
        self.details || self.synced
    }
}

impl OpenCompany {
    pub fn has_more(&self) -> bool {
        !self.locations.is_empty() || !self.members.is_empty()
    }

    /// The next members, once every location is planned.
    pub fn take_members(&mut self, weight: usize) -> Vec<MemberDraft> {
        let (mut members, mut taken) = (Vec::new(), 0);
        while self.locations.is_empty()
            && taken < weight
            && let Some(member) = self.members.pop_front()
        {
            let is_everywhere = member.has_all_locations == Some(true);
            taken +=
                member.weight() + if is_everywhere { self.location_names.len() / 4 } else { 0 };
            members.push(member);
        }
        members
    }

    /// Counts what this batch has planned, and checks that the company may change at all.
    pub fn settle(&mut self, batch: &mut Batch<'_>) {
        let (now, before) = (self.changes, std::mem::replace(&mut self.settled, self.changes));
        let is_first = |change: fn(Changes) -> bool| change(now) && !change(before);
        if is_first(|it| it.people || it.of_company()) {
            batch.plan.changed.push(self.index);
        }
        if is_first(|it| it.synced) && shop::connected(&batch.context.portal).is_some() {
            batch.plan.counts.synced_companies += 1;
        }
        if is_first(Changes::of_company) && !self.is_new {
            batch.plan.counts.updated_companies += 1;
            if self.model.status == Status::Archived {
                let message = Message::named(
                    batch.context.text(),
                    "archived",
                    &[("company", self.model.name.as_str())],
                );
                self.lines.iter().for_each(|&line| batch.findings.fault(line, &message));
            }
        }
        let is_at_stake = match batch.context.options.subject {
            Subject::Users => now.new_members,
            Subject::Companies => now.of_company(),
        };
        if let Some(unconfirmed) = self.unconfirmed.take_if(|_| is_at_stake) {
            let report = &mut batch.findings.report;
            if unconfirmed.doubt == Doubt::FromShopify && report.unconfirmed.len() >= LISTED_MATCHES
            {
                report.unlisted_matches += 1;
            } else {
                report.unconfirmed.push(unconfirmed);
            }
        }
        let ((rows, records), left) = (self.left, self.locations.len() + self.members.len());
        self.left = ((rows * left).div_ceil(records.max(1)), left);
        batch.plan.rows += rows - self.left.0;
    }
}
