//! A registration form with questions of the merchant's own, and presets to approve with.

use accounts::application_form;
use db::insert;
use domain::{Fields, Tags, Validator, application_form::FormInput, commerce::CommerceSettings};
use entity::{PresetId, approval_preset};
use platform::{Result, Tx};

use super::records;

/// Key, label, type and options. None is required, so that registering stays quick to try.
const QUESTIONS: [[&str; 4]; 3] = [
    ["business", "What kind of business is it?", "choice", "Shop\nCafé or restaurant\nOnline only"],
    ["website", "Website", "url", ""],
    ["licence", "Business licence", "file", ""],
];

pub(super) async fn fill(tx: &Tx<'_>) -> Result<()> {
    let questions = QUESTIONS.iter().enumerate().flat_map(|(index, values)| {
        let names = ["key", "label", "type", "options"].map(|it| format!("questions.{index}.{it}"));
        names.into_iter().zip(*values)
    });
    let input: FormInput = questions.collect::<Fields>().with("tax_id", "optional").parse();
    let mut validator = Validator::default();
    let form = input.read(&mut validator, |_| None);
    application_form::store(tx, &validator.finish(Some(form))?).await?;

    for (name, terms, order_review) in
        [("New account", "net-7", true), ("Established", "net-30", false)]
    {
        let preset = approval_preset::Model {
            id: PresetId::generate(),
            name: records::name(name)?,
            payment_terms_id: terms.to_owned(),
            commerce: CommerceSettings { order_review, ..CommerceSettings::default() },
            exempt_by_certificate: true,
            rep_id: None,
            tags: Tags::default(),
            rule: None,
        };
        insert(&tx.db, preset).await?;
    }
    Ok(())
}
