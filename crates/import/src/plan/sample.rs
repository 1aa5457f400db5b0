//! The first companies and people as they were read, for the preview.

use accounts::payment_terms;
use domain::{Role, postal_address::Address};
use entity::company;

use super::Batch;
use crate::{
    Subject,
    draft::{CompanyDraft, Credit, LocationDraft},
};

const ROWS: usize = 10;
const CONTACTS: usize = 3;

pub(super) fn add(batch: &mut Batch<'_>, company: &company::Model, draft: &CompanyDraft) {
    let (context, sample) = (batch.context, &mut batch.findings.report.sample_companies);
    if context.options.subject == Subject::Users || sample.len() >= ROWS {
        return;
    }
    let settings =
        draft.locations.first().map(|it| it.settings.clone()).unwrap_or_default().or(&draft.common);
    let terms = settings.payment_terms_id.map(|id| payment_terms::label(&context.portal, &id));
    let limit = match &draft.details.credit_limit {
        Some(Credit::UpTo(limit)) => Some(context.text().money(limit)),
        Some(Credit::Unlimited) | None => None,
    };
    let mut contacts: Vec<&str> =
        draft.members.iter().take(CONTACTS).map(|it| it.email.as_str()).collect();
    contacts.extend((draft.members.len() > CONTACTS).then_some("…"));
    sample.push([
        company.name.to_string(),
        company.account_number.as_ref().map(ToString::to_string).unwrap_or_default(),
        draft.locations.iter().find_map(LocationDraft::address).map(one_line).unwrap_or_default(),
        terms.into_iter().chain(limit).collect::<Vec<_>>().join(", "),
        contacts.join(", "),
    ]);
}

pub(super) fn add_member(
    batch: &mut Batch<'_>,
    company: &company::Model,
    member: &crate::draft::MemberDraft,
    role: Role,
) {
    let (context, sample) = (batch.context, &mut batch.findings.report.sample);
    if context.options.subject == Subject::Users && sample.len() < ROWS {
        let role = context.text().name("role", role);
        sample.push([member.email.to_string(), member.full_name(), company.name.to_string(), role]);
    }
}

pub(super) fn one_line(address: &Address) -> String {
    let province = address.province.as_deref().unwrap_or_default();
    address.lines(&address.country_code, province).join(", ")
}
