//! Records shown as lists of labels and values.

use accounts::payment_terms;
use domain::{
    application_form::{Answer, AnswerValue, Answers},
    postal_address::Address,
    registration::Application,
    tax_id,
};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::Portal;

use crate::server_view::IntoServerView;

#[component]
pub fn DescriptionList(children: Children) -> impl IntoView {
    view! { <dl class="facts">{children()}</dl> }
}

#[component]
pub fn DescriptionItem(label: String, lines: Vec<String>) -> impl IntoView {
    view! {
        <div>
            <dt>{label}</dt>
            <dd>{lines.into_iter().map(|line| view! { <div><bdi>{line}</bdi></div> }).collect_view()}</dd>
        </div>
    }
}

/// Everything that was registered, for its owner to check.
pub fn application_summary(portal: &Portal, application: &Application) -> AnyView {
    let text = portal.catalogue();
    let mut contact = vec![application.contact_name(), application.email.to_string()];
    contact.extend(application.mobile_number.as_ref().map(|phone| phone.as_str().to_owned()));
    let terms =
        (!application.was_not_asked_for_terms).then_some(application.payment_terms_id.as_str());
    let tax_id = application.tax_id.as_ref().map(|it| {
        let label =
            text.name("field", <&str>::from(tax_id::Label::of(&application.billing.country_code)));
        view! { <DescriptionItem label lines=vec![it.to_string()] /> }
    });
    let items = view! {
        <DescriptionItem label=text.say("section-company") lines=vec![application.company_name.to_string()] />
        <DescriptionItem label=text.say("section-location") lines=vec![application.location_name.to_string()] />
        {location_details(portal, Some(&application.shipping), Some(&application.billing), terms)}
        <DescriptionItem label=text.say("section-contact") lines=contact />
        {tax_id}
        {answer_items(text, &application.answers)}
    };
    view! { <DescriptionList>{items}</DescriptionList> }.into_server_view()
}

/// Each answer under its question as that was worded at the time.
pub fn answer_items(text: &Catalogue, answers: &Answers) -> AnyView {
    let item = |answer: &Answer| {
        let mut label = answer.label_in(text.language()).to_owned();
        let lines = match &answer.value {
            AnswerValue::Choice(_) | AnswerValue::Choices(_) => {
                answer.chosen_in(text.language()).to_vec()
            }
            AnswerValue::YesNo(is_yes) => {
                vec![text.yes_or_no(*is_yes)]
            }
            AnswerValue::Date(date) => vec![text.day(*date)],
            AnswerValue::Consent { text: agreed, at } => {
                label = text.say_with("answer-agreed", [("time", text.date_and_time(*at).into())]);
                agreed.lines().map(str::to_owned).collect()
            }
            AnswerValue::File(file) => {
                let certificate = file.certificate.as_ref().map(|it| {
                    super::documents::certificate_line(text, it.state.as_deref(), it.expires_on)
                });
                [file.name.clone()].into_iter().chain(certificate).collect()
            }
            other => other.to_string().lines().map(str::to_owned).collect(),
        };
        view! { <DescriptionItem label lines /> }
    };
    answers.0.iter().map(item).collect_view().into_server_view()
}

pub fn location_details(
    portal: &Portal,
    shipping: Option<&Address>,
    billing: Option<&Address>,
    terms_id: Option<&str>,
) -> AnyView {
    let text = portal.catalogue();
    let or_unset =
        |lines: Option<Vec<String>>| lines.unwrap_or_else(|| vec![text.say("fact-not-set")]);
    let terms = terms_id.map(|id| vec![payment_terms::label(portal, id)]);
    view! {
        <DescriptionItem label=text.say("section-shipping") lines=or_unset(shipping.map(|it| text.address_lines(it))) />
        <DescriptionItem label=text.say("section-billing") lines=or_unset(billing.map(|it| text.address_lines(it))) />
        <DescriptionItem label=text.say("section-terms") lines=or_unset(terms) />
    }
    .into_server_view()
}

pub fn description_list(items: impl IntoIterator<Item = (String, AnyView)>) -> AnyView {
    let items = items
        .into_iter()
        .map(|(label, value)| view! { <div><dt>{label}</dt><dd><bdi>{value}</bdi></dd></div> })
        .collect_view();
    view! { <DescriptionList>{items}</DescriptionList> }.into_server_view()
}
