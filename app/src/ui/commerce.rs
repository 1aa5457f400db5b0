//! The catalog, tax and checkout settings, as a form's fields and in words.

use accounts::{
    companies::commerce::{catalog_label, exemption_label},
    shop,
};
use domain::{
    Fields,
    commerce::{CommerceSettings, offered_exemptions},
};
use platform::Portal;

use crate::form::{Choice, FormBuilder, Input};

/// The values for [`fields`], and for a field `tax_id`.
pub fn values(settings: &CommerceSettings) -> Fields {
    let exemptions = settings.exemptions.iter().map(|it| (format!("exemptions.{it}"), "true"));
    exemptions
        .collect::<Fields>()
        .with("catalog", settings.catalog.clone().unwrap_or_default())
        .with("tax_id", settings.tax_id.clone().unwrap_or_default())
        .with("tax_exempt", settings.tax_exempt.to_string())
        .with("order_review", settings.order_review.to_string())
        .with("deposit", settings.deposit.map(|it| it.to_string()).unwrap_or_default())
}

/// The fields of a `CommerceInput`. What the store does not allow is locked, with the reason. The
/// choices include whatever `held` has.
pub fn fields<'a>(form: FormBuilder<'a>, held: &CommerceSettings) -> FormBuilder<'a> {
    let (portal, text) = (form.page().portal(), form.page().text());
    let store = shop::connected(portal).map(|it| it.capabilities());
    let mut catalogs: Vec<String> =
        store.iter().flat_map(|it| &it.catalogs).map(|it| it.id.clone()).collect();
    catalogs.extend(held.catalog.clone().filter(|it| !catalogs.contains(it)));
    let hint = match store.as_deref() {
        None => text.say("commerce-catalog-standalone"),
        Some(store) if !store.is_known => text.say("commerce-catalog-unknown"),
        Some(store) if !store.missing_scopes.is_empty() => text.say_with(
            "commerce-catalog-scopes",
            [("scopes", store.missing_scopes.join(", ").into())],
        ),
        Some(store) if store.catalogs.is_empty() => text.say("commerce-catalog-empty"),
        Some(_) => text.say("commerce-catalog-hint"),
    };
    let form = if catalogs.is_empty() {
        form.typed("catalog", "text", Some(hint), true)
    } else {
        let named = catalogs.into_iter().map(|id| Choice(id.clone(), catalog_label(portal, &id)));
        let input = form.input("catalog", "off").optional().hint(hint);
        form.pick(
            input,
            [Choice(String::new(), text.say("commerce-catalog-none"))]
                .into_iter()
                .chain(named)
                .collect(),
        )
    };
    let mut exemptions: Vec<String> = offered_exemptions().collect();
    exemptions.extend(
        held.exemptions.iter().filter(|it| !exemptions.contains(it)).cloned().collect::<Vec<_>>(),
    );
    let exemptions =
        exemptions.into_iter().map(|it| Choice(it.clone(), exemption_label(text, &it))).collect();
    let lacks_deposits =
        held.deposit.is_none() && store.is_some_and(|it| it.is_known && !it.has_deposits);
    let deposit_hint =
        text.say(if lacks_deposits { "problem-not-in-plan" } else { "commerce-deposit-hint" });
    form.checklist(Input::new("exemptions", text.say("field-exemptions"), "off"), exemptions)
        .switch(
            "tax_exempt",
            text.say("field-tax-exempt"),
            Some(text.say("commerce-tax-exempt-hint")),
            false,
        )
        .switch(
            "order_review",
            text.say("field-order-review"),
            Some(text.say("commerce-order-review-hint")),
            false,
        )
        .typed("deposit", "text", Some(deposit_hint), lacks_deposits)
}

/// A few words for each setting that is not the store's default, except the tax id.
pub fn summary(portal: &Portal, settings: &CommerceSettings) -> Vec<String> {
    let text = portal.catalogue();
    let flags =
        [(settings.tax_exempt, "field-tax-exempt"), (settings.order_review, "field-order-review")];
    (settings.catalog.iter().map(|id| catalog_label(portal, id)))
        .chain(settings.exemptions.iter().map(|it| exemption_label(text, it)))
        .chain(flags.into_iter().filter(|(is_on, _)| *is_on).map(|(_, label)| text.say(label)))
        .chain(
            settings
                .deposit
                .map(|it| text.say_with("commerce-deposit", [("percent", it.to_string().into())])),
        )
        .collect()
}
