//! Form fields for a user's details and password.

use domain::{Fields, Name};
use entity::user;

use crate::form::{FormBuilder, Input};

pub fn detail_values(user: &user::Model) -> Fields {
    let details = [
        ("first_name", user.first_name.as_ref().map(Name::as_str)),
        ("last_name", user.last_name.as_ref().map(Name::as_str)),
        ("mobile_number", user.mobile()),
    ];
    details.into_iter().map(|(name, value)| (name, value.unwrap_or_default())).collect()
}

/// Pass `owner` when users edit their own details. The browser may then autofill them, and the
/// mobile number is left out if it is used to sign in, since changing that takes a code.
pub fn detail_fields<'a>(form: FormBuilder<'a>, owner: Option<&user::Model>) -> FormBuilder<'a> {
    let fields = [
        ("first_name", "given-name"),
        ("last_name", "family-name"),
        ("mobile_number", "mobile tel"),
    ];
    let has_login_mobile = owner.is_some_and(|owner| owner.login_mobile.is_some());
    let fields =
        fields.into_iter().filter(|(name, _)| !has_login_mobile || *name != "mobile_number");
    fields.fold(form, |form, (name, purpose)| {
        form.text(name, if owner.is_some() { purpose } else { "off" }, Input::optional)
    })
}

/// The address is there for password managers, which file the password under it.
pub fn new_password_fields<'a>(
    form: FormBuilder<'a>,
    user: &user::Model,
    asks_current: bool,
) -> FormBuilder<'a> {
    let (page, name) = (form.page(), if user.email.is_some() { "email" } else { "mobile" });
    let values = Fields::default().with(name, user.handle()).with("sign_out_others", "true");
    let length = [("min", page.portal().config().passwords.min_length.get().into())];
    let hint = page.text().say_with("password-hint", length);
    let mut form = form.values(values).text(name, "username", Input::read_only);
    if asks_current {
        form = form.password("current_password", "current-password");
    }
    form.new_password(|input| input.hint(hint)).password("password_confirmation", "new-password")
}
