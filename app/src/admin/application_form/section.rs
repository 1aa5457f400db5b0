//! Adding, renaming and deleting one of the merchant's own sections.

use applications::form;
use axum::response::Response;
use domain::Fields;
use leptos::prelude::*;
use platform::{Error, Permission};

use super::{done, existing, translation_fields, translation_values};
use crate::{
    admin::shell,
    form::{Done, FormPost, Input, Refusal, act},
    ui::{Shell, section},
    web::{Failure, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text, query) =
        (visit.admin_with(Permission::EditApplicationForm).await?, visit.text(), visit.query());
    let design = form::get(visit.portal()).await?;
    let own = query
        .has("key")
        .then(|| {
            design.sections.iter().find(|it| it.key == query.get("key")).ok_or(Error::NotFound)
        })
        .transpose()?;
    let (title, held) = own.map_or_else(
        || (text.say("designer-add-section"), &[][..]),
        |it| (it.label.clone(), &it.translations),
    );
    let values =
        translation_values(Fields::default().with("label", own.map_or("", |it| &it.label)), held);
    let shell =
        Shell { context: Some(text.say("nav-application-form")), ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, &title, |page| {
        let form = page
            .form::<SaveSection>("button-save")
            .hidden("existing", own.map_or("", |it| &it.key))
            .values(values);
        let form = form.labelled(Input::new("label", text.say("designer-section-title"), "off"), 1);
        let form = translation_fields(form, held, &[("label", "designer-section-title", 1)]);
        section(text.say("field-section"), Some(text.say("designer-section-lead")), form.view())
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/application-form/section", input = FormPost)]
async fn save_section(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        form::save_section(
            visit.portal(),
            &visit.admin().await?,
            existing(&fields),
            &fields.parse(),
        )
        .await?;
        Ok(done(&visit, "notice-saved"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/application-form/section/delete", input = FormPost)]
pub async fn delete_section(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        form::delete_section(visit.portal(), &visit.admin().await?, fields.get("key")).await?;
        Ok(done(&visit, "notice-section-deleted"))
    })
    .await
}
