//! Compares drafts with what is stored, and works out what to write, a batch at a time.
//!
//! The check and the import itself both go through here. The check discards each plan. The import
//! plans each batch again under the write lock, so nothing changes between its checks and its writes.

mod changes;
mod company;
mod known;
mod location_matching;
mod locations;
mod matching;
mod members;
mod merge;
mod open_company;
mod sample;

use std::{collections::VecDeque, sync::Arc};

use platform::Result;
use sea_orm::ConnectionTrait;

pub(crate) use self::changes::{Plan, RoleChange};
use self::{
    known::{KnownCompanies, KnownPeople},
    matching::Matcher,
    open_company::OpenCompany,
};
use crate::{
    context::Context,
    draft::{CompanyDraft, Source},
    findings::{Finding, Findings},
};

pub(crate) struct Planner {
    source: Arc<Source>,
    matcher: Matcher,
    /// The companies that have locations or members left to plan.
    open: VecDeque<OpenCompany>,
    pub findings: Findings,
}

/// What planning one record works with.
struct Batch<'a> {
    context: &'a Context,
    now: domain::Timestamp,
    plan: Plan,
    findings: &'a mut Findings,
}

impl Batch<'_> {
    fn report(&mut self, (line, finding): (u64, Finding)) {
        self.findings.add(self.context, line, finding);
    }
}

impl Planner {
    pub fn new(source: Arc<Source>, findings: Findings) -> Self {
        Self { source, matcher: Matcher::default(), open: VecDeque::new(), findings }
    }

    /// Whether the next batch goes on with a large company, and so needs no drafts.
    pub fn is_midway(&self) -> bool {
        !self.open.is_empty()
    }

    /// Plans `drafts`, but of each company no more than about `size` locations and members.
    pub async fn plan(
        &mut self,
        db: &impl ConnectionTrait,
        mut drafts: Vec<CompanyDraft>,
        size: usize,
    ) -> Result<Plan> {
        let context = &self.source.context;
        let (now, plan) = (context.portal.now(), Plan::default());
        let mut batch = Batch { context, now, plan, findings: &mut self.findings };
        for finding in drafts.iter_mut().flat_map(|it| std::mem::take(&mut it.findings)) {
            batch.report(finding);
        }
        let mut known = Box::pin(KnownCompanies::load(context, db, &drafts)).await?;
        let mut current: Vec<OpenCompany> = self.open.pop_front().into_iter().collect();
        for draft in drafts {
            match self.matcher.find(&self.source, &known, &draft) {
                Ok(found) => current.push(company::open(&mut batch, &mut known, draft, &found)),
                Err(message) => {
                    for &line in &draft.lines {
                        batch.findings.fault(line, &message);
                    }
                }
            }
        }
        let mut members = Vec::new();
        for company in &mut current {
            let planned = locations::plan(&mut batch, company, size);
            members.push(company.take_members(size.saturating_sub(planned)));
        }
        let mut people = Box::pin(KnownPeople::load(db, current.iter().zip(&members))).await?;
        for (mut company, members) in current.into_iter().zip(members) {
            for member in members {
                members::plan(&mut batch, &mut people, &mut company, &member);
            }
            company.settle(&mut batch);
            self.open.extend(company.has_more().then_some(company));
        }
        Ok(batch.plan)
    }
}
