//! A signed-in person's own pages, outside any one company.

pub mod companies;
pub mod invitation;
pub mod profile;

use domain::{Fields, Name};
use service::entity::user;

use crate::form::{FormBuilder, Input};

pub fn details_of(user: &user::Model) -> Fields {
    let details = [
        ("first_name", user.first_name.as_ref().map(Name::as_str)),
        ("last_name", user.last_name.as_ref().map(Name::as_str)),
        ("mobile_number", user.mobile_number.as_deref()),
    ];
    details.into_iter().map(|(name, value)| (name, value.unwrap_or_default())).collect()
}

/// `is_own` lets the browser autofill them, which is wrong when an admin edits someone else.
pub fn detail_fields(form: FormBuilder<'_>, is_own: bool) -> FormBuilder<'_> {
    let fields = [
        ("first_name", "given-name"),
        ("last_name", "family-name"),
        ("mobile_number", "mobile tel"),
    ];
    fields.into_iter().fold(form, |form, (name, purpose)| {
        form.text(name, if is_own { purpose } else { "off" }, Input::optional)
    })
}
