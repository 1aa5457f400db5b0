//! Sends the company's answers to its metafields.

use accounts::application_form;
use domain::application_form::Answer;
use entity::sync::SyncIssueKind;
use shopify::{Code, NewMetafield};

use super::Push;
use crate::{stop::Stop, translate};

impl Push<'_> {
    /// A metafield that holds anything but the portal's last value is the merchant's, and stays.
    pub(super) async fn metafields(&mut self) -> Result<(), Stop> {
        let unsent = self.unsent_answers().await?;
        if unsent.is_empty() {
            return Ok(());
        }
        let (held, sent) = (
            self.client.metafields(&self.remote.id).await?,
            &self.snapshot.links.company.metafields.0,
        );
        let writable = |new: &NewMetafield| match held.iter().find(|it| it.key == new.key) {
            None => Some(new.clone()),
            Some(held) => (sent.get(&new.key) == Some(&held.value)).then(|| NewMetafield {
                replaces: Some(held.compare_digest.clone()),
                ..new.clone()
            }),
        };
        let writable: Vec<NewMetafield> = unsent.iter().filter_map(writable).collect();
        let written = self.client.set_metafields(&self.remote.id, &writable).await;
        if written.as_ref().is_err_and(|error| error.has(Code::Stale)) {
            self.unfinished = Some(Stop::not_yet("a metafield changed in Shopify during the sync"));
        } else if self.unless_refused(written, SyncIssueKind::MetafieldsRefused.into())?.is_some() {
            self.snapshot
                .links
                .company
                .metafields
                .0
                .extend(unsent.into_iter().map(|it| (it.key, it.value)));
        }
        Ok(())
    }

    async fn unsent_answers(&self) -> Result<Vec<NewMetafield>, Stop> {
        let answers =
            application_form::answers_of(self.portal.reader(), self.snapshot.company.id).await?;
        if answers.is_empty() {
            return Ok(Vec::new());
        }
        let (form, sent) = (
            application_form::load(self.portal.reader()).await?,
            &self.snapshot.links.company.metafields.0,
        );
        let unsent = |Answer { key, value, .. }: Answer| {
            form.question(&key).filter(|it| it.metafield)?;
            let (kind, value) = translate::metafield_out(&value)?;
            (sent.get(&key) != Some(&value)).then_some(NewMetafield {
                key,
                kind,
                value,
                replaces: None,
            })
        };
        Ok(answers.0.into_iter().filter_map(unsent).collect())
    }
}
