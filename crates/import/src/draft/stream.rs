//! Drafting a file's companies on another thread, a little ahead of whoever plans them. Only the
//! sheet is held whole, because its drafts would take several times the memory.

use std::{pin::Pin, sync::Arc};

use platform::Result;
use tokio::sync::mpsc;

use super::{
    CompanyDraft, People, company,
    conventions::Conventions,
    groups::{Group, Groups},
};
use crate::{
    context::Context,
    file::{Line, Sheet},
    findings::Findings,
    thread,
};

const DRAFTS_AHEAD: usize = 512;

/// A sheet whose lines are sorted into companies.
pub(crate) struct Source {
    pub context: Context,
    pub sheet: Sheet,
    pub groups: Groups,
    pub(super) conventions: Conventions,
    /// The numbers of the contacts that a row can have.
    pub(super) contacts: Vec<u8>,
}

impl Source {
    pub fn new(context: Context, sheet: Sheet, findings: &mut Findings) -> Self {
        let groups = Groups::of(&context, &sheet, &mut |line, it| findings.add(&context, line, it));
        let (conventions, contacts) = (Conventions::of(&context, &sheet), sheet.layout.contacts());
        Self { context, sheet, groups, conventions, contacts }
    }

    pub fn lines_of<'a>(&'a self, group: &'a Group) -> impl Iterator<Item = &'a Line> {
        group.lines.iter().filter_map(|&at| self.sheet.lines.get(at as usize))
    }
}

pub(crate) struct Drafts {
    receiver: mpsc::Receiver<CompanyDraft>,
    task: Pin<Box<dyn Future<Output = Result<People>> + Send + Sync>>,
}

impl Drafts {
    /// Drafts the companies at these positions.
    pub fn start(source: Arc<Source>, mut people: People, wanted: Vec<usize>) -> Self {
        let (sender, receiver) = mpsc::channel(DRAFTS_AHEAD);
        let task = thread::spawn(move || {
            for (index, group) in
                wanted.into_iter().filter_map(|at| Some((at, source.groups.all.get(at)?)))
            {
                if sender.blocking_send(company::draft(&source, &mut people, index, group)).is_err()
                {
                    break;
                }
            }
            people
        });
        Self { receiver, task: Box::pin(task) }
    }

    /// The next drafts, up to about this [weight](CompanyDraft::weight). Empty at the end.
    pub async fn take(&mut self, weight: usize) -> Vec<CompanyDraft> {
        let (mut drafts, mut taken) = (Vec::new(), 0);
        while taken < weight
            && let Some(draft) = self.receiver.recv().await
        {
            taken += draft.weight();
            drafts.push(draft);
        }
        drafts
    }

    /// Fails if the drafts ended early.
    pub async fn finish(self) -> Result<People> {
        drop(self.receiver);
        self.task.await
    }
}
