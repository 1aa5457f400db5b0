//! The forms that decide on an application, or ask its applicant for more.

use accounts::{access::Admin, payment_terms, shop};
use applications::{
    approval,
    duplicates::{Duplicate, Record},
    merge, presets,
    review::{self, Review},
};
use domain::{Fields, Role, commerce::CommerceSettings};
use entity::{PresetId, approval_preset, registration::Model, user};
use leptos::{prelude::*, server_fn::ServerFn};
use platform::{Error, version::VERSION_FIELD};
use strum::IntoEnumIterator;

use super::LIST;
use crate::{
    admin::{list::cell, presets as preset_pages, rep_choices},
    form::{Choice, Done, FormBuilder, FormPost, Notice, Refusal, act, saved_input, token},
    paths,
    server_view::IntoServerView,
    ui::{self, buttons, section, two_lines},
    web::{Page, Visit, id},
};

pub(super) struct Decision {
    presets: Vec<approval_preset::Model>,
    /// The preset that the long form starts from.
    adjusted: Option<PresetId>,
}

impl Decision {
    pub async fn load(visit: &Visit, admin: &Admin) -> platform::Result<Self> {
        tokio::join!(
            payment_terms::refresh(visit.portal()),
            shop::fresh_capabilities(visit.portal())
        );
        Ok(Self {
            presets: presets::list(visit.portal(), admin).await?,
            adjusted: visit.query().get("preset").parse().ok(),
        })
    }

    pub fn view(
        &self,
        page: &Page,
        review: &Review,
        staff: &[user::Model],
        duplicates: &[Duplicate],
    ) -> AnyView {
        let (text, registration, is_active) =
            (page.text(), &review.registration, review.applicant.is_active());
        let approve = is_active.then(|| {
            let form = self.long_form(page, review, staff);
            // With presets, the long form is the exception.
            let is_open = self.adjusted.is_some() || page.restored_values(ApproveRegistration::PATH).is_some_and(|it| it.has("company_name"));
            let form = if self.presets.is_empty() {
                form
            } else {
                view! { <details class="fold" id="settings" open=is_open><summary><strong>{text.say("approval-other-settings")}</strong></summary>{form}</details> }.into_server_view()
            };
            let into = view! { <details class="fold" open=page.restored_values(MergeRegistration::PATH).is_some()><summary><strong>{text.say("approval-into")}</strong></summary>{merge_form(page, registration, duplicates)}</details> };
            section(text.say("approval-approve"), Some(text.say("approval-approve-lead")), (self.preset_rows(page, review), form, into))
        });
        let ask = is_active.then(|| {
            let form = page
                .form::<AskApplicant>("review-ask-send")
                .hidden("id", &registration.id)
                .text_area("message", 3, None);
            section(text.say("review-ask"), Some(text.say("review-ask-lead")), form.view())
        });
        let reject = page
            .form::<RejectRegistration>("approval-reject")
            .hidden("id", &registration.id)
            .text("reason", "off", |input| input);
        let reject = section(
            text.say("approval-reject"),
            Some(text.say("approval-reject-lead")),
            reject.view(),
        );
        view! { {approve}<div class="pair">{ask}{reject}</div> }.into_server_view()
    }

    fn preset_rows(&self, page: &Page, review: &Review) -> Option<AnyView> {
        let (text, registration) = (page.text(), &review.registration);
        let version = approval::version(&review.documents);
        let rows = self.presets.iter().map(|preset| {
            let label = text.say_with("approval-with-preset", [("preset", preset.name.as_str().into())]);
            let approve = FormBuilder::new(page, ApproveWithPreset::PATH, label).hidden("id", &registration.id).hidden("preset", &preset.id).hidden(VERSION_FIELD, &version).button();
            let adjust = format!("{}?preset={}#settings", paths::admin_registration(registration.id), preset.id);
            let adjust = view! { <a class="button small" href=adjust>{text.say("approval-adjust")}</a> }.into_server_view();
            view! { <li>{two_lines(preset.name.to_string(), Some(preset_pages::summary(page.portal(), preset)), None)}{buttons([adjust, approve])}</li> }
        });
        (!self.presets.is_empty())
            .then(|| view! { <ul class="rows">{rows.collect_view()}</ul> }.into_server_view())
    }

    fn long_form(
        &self,
        page: &Page,
        Review { registration, documents, .. }: &Review,
        staff: &[user::Model],
    ) -> AnyView {
        let (portal, text, application) = (page.portal(), page.text(), &registration.application);
        let preset = self.presets.iter().find(|it| Some(it.id) == self.adjusted);
        let mut settings = CommerceSettings {
            tax_id: registration.tax_key.clone(),
            ..preset.map(|it| it.commerce.clone()).unwrap_or_default()
        };
        if preset.is_some_and(|it| it.exempt_by_certificate) {
            settings.exemptions.extend(approval::certified_exemptions(portal, documents));
        }
        let terms = preset.map_or(&application.payment_terms_id, |it| &it.payment_terms_id);
        let values = ui::commerce::values(&settings)
            .with("company_name", application.company_name.as_str())
            .with("payment_terms_id", terms)
            .with("rep", cell(registration.rep_id.or(preset.and_then(|it| it.rep_id))))
            .with("tags", cell(preset.map(|it| it.tags.joined())));
        let requested =
            [("terms", payment_terms::label(portal, &application.payment_terms_id).into())];
        let requested = (!application.was_not_asked_for_terms)
            .then(|| text.say_with("approval-requested", requested));
        let choices = payment_terms::choices(portal, terms)
            .into_iter()
            .map(|it| Choice(it.id, it.name))
            .collect();
        let form = page
            .form::<ApproveRegistration>("approval-approve")
            .hidden("id", &registration.id)
            .version(&approval::version(documents))
            .values(values)
            .text("company_name", "off", |input| input)
            .select("payment_terms_id", choices, requested)
            .typed("tax_id", "text", None, false);
        ui::commerce::fields(form, &settings)
            .optional_select("rep", rep_choices(staff, registration.rep_id))
            .text("tags", "off", |input| input.optional().hint(text.say("account-tags-hint")))
            .view()
    }
}

fn merge_form(page: &Page, registration: &Model, duplicates: &[Duplicate]) -> AnyView {
    let text = page.text();
    let likeliest = duplicates.iter().find_map(|it| {
        if let Record::Company(company) = &it.record { Some(&company.name) } else { None }
    });
    let form =
        page.form::<MergeRegistration>("approval-into-submit").hidden("id", &registration.id);
    let (company, role) = (
        form.input("company", "off").hint(text.say("approval-into-hint")),
        form.input("role", "off"),
    );
    form.values(
        Fields::default().with("company", cell(likeliest)).with("role", Role::Buyer.to_string()),
    )
    .labelled(company, 1)
    .pick(role, Role::iter().map(|it| Choice(it.to_string(), text.name("role", it))).collect())
    .switch(
        "add_location",
        text.say("field-add-location"),
        Some(text.say("approval-add-location-hint")),
        false,
    )
    .view()
}

/// Leads to the next application, or to `otherwise` if none waits. `notice` is a message id.
async fn go_on(
    visit: &Visit,
    admin: &Admin,
    otherwise: &str,
    notice: &str,
    company: &str,
) -> platform::Result<Done> {
    let (text, next) = (visit.text(), review::next(visit.portal(), admin).await?);
    let Some(next) = next else {
        return Ok(Done::go_to(otherwise).with_notice(visit.success(notice)));
    };
    let words = text.say_with(
        "notice-next-application",
        [("company", company.into()), ("outcome", text.say(notice).into())],
    );
    Ok(Done::go_to(paths::admin_registration(next)).with_notice(Notice::Success(words)))
}

async fn approve(visit: Visit, fields: &Fields) -> platform::Result<Done> {
    let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
    let approved = Box::pin(approval::approve(visit.portal(), &admin, id, &fields.parse())).await;
    if let Err(Error::Stale(_)) = approved {
        let (page, mut typed) = (paths::admin_registration(id), fields.clone());
        typed.remove(VERSION_FIELD);
        saved_input::save_draft(&visit, token::user_of(fields), &page, visit.path(), typed).await?;
        let notice = Notice::Warning(visit.text().say("notice-new-document"));
        return Ok(Done::go_to(page).with_notice(notice));
    }
    let company = approved?;
    go_on(&visit, &admin, &paths::admin_company(&company), "notice-approved", company.name.as_str())
        .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/approve", input = FormPost)]
async fn approve_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| approve(visit, &fields).await).await
}

/// An action of its own, so that its refusal does not empty the long form.
#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/preset", input = FormPost)]
async fn approve_with_preset(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| approve(visit, &fields).await).await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/merge", input = FormPost)]
async fn merge_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let admin = visit.admin().await?;
        let company = Box::pin(merge::approve_into(
            visit.portal(),
            &admin,
            id(fields.get("id"))?,
            &fields.parse(),
        ))
        .await?;
        go_on(
            &visit,
            &admin,
            &paths::admin_company(&company),
            "notice-merged",
            company.name.as_str(),
        )
        .await
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/reject", input = FormPost)]
async fn reject_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let admin = visit.admin().await?;
        let company =
            approval::reject(visit.portal(), &admin, id(fields.get("id"))?, &fields.parse())
                .await?;
        go_on(&visit, &admin, LIST, "notice-rejected", company.as_str()).await
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/ask", input = FormPost)]
async fn ask_applicant(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        let company = review::ask(visit.portal(), &admin, id, &fields.parse()).await?;
        go_on(&visit, &admin, &paths::admin_registration(id), "notice-asked", company.as_str())
            .await
    })
    .await
}
