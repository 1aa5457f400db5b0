//! What the staff's other roles and API keys get, beside the owner of `table`.

use super::table::{
    Case,
    Verdict::{self, Allowed as OK, Forbidden as NO, NotFound as NONE},
};

/// For a manager, Acme's rep, another rep and support. `OK` stands for whatever an owner gets.
type Roles = [Verdict; 4];

const ALL: Roles = [OK; 4];
const OWNERS: Roles = [NO; 4];
const MANAGERS: Roles = [OK, NO, NO, NO];
const NOT_SUPPORT: Roles = [OK, OK, OK, NO];
// About Acme, or one of its people or applications.
const SEES: Roles = [OK, OK, NONE, OK];
const HELPS: Roles = [OK, OK, NONE, NO];
const MANAGES: Roles = [OK, NO, NONE, NO];

/// The first entry that a case's method, route and fields begin with applies. An entry that ends in
/// a space is a whole route.
#[rustfmt::skip]
const TABLE: &[(&str, Roles)] = &[
    ("GET /admin ", ALL),
    ("GET /admin/login ", ALL),
    ("GET /admin/setup ", ALL),
    ("GET /admin/profile ", ALL),
    ("GET /admin/search ", ALL),
    ("GET /admin/locks ", [OK, NO, NO, OK]),
    ("GET /admin/bulk ", MANAGERS),
    ("GET /admin/reports", MANAGERS),
    ("GET /admin/mail", MANAGERS),
    ("GET /admin/links", MANAGERS),
    ("GET /admin/activity", NOT_SUPPORT),
    ("GET /admin/shopify/connect ", OWNERS),
    ("GET /admin/shopify", MANAGERS),
    ("GET /admin/presets", MANAGERS),
    ("GET /documents/", SEES),
    ("GET /admin/registrations/{id} ", HELPS),
    ("GET /admin/registrations", NOT_SUPPORT),
    ("GET /admin/users ", ALL),
    ("GET /admin/users.csv ", NOT_SUPPORT),
    ("GET /admin/users/{id} ", SEES),
    ("GET /admin/users/", MANAGERS),
    ("POST /admin/users/import ", MANAGERS),
    ("GET /admin/import", MANAGERS),
    ("POST /admin/import ", MANAGERS),
    ("GET /admin/welcomes", MANAGERS),
    ("GET /admin/companies ", ALL),
    ("GET /admin/companies.csv ", NOT_SUPPORT),
    ("GET /admin/companies/new ", MANAGERS),
    ("GET /admin/companies/{slug}/account ", MANAGES),
    ("GET /admin/companies/{slug}/commerce ", MANAGES),
    ("GET /admin/companies/{slug}/credit-limit ", MANAGES),
    ("GET /admin/companies/{slug}/suspend ", MANAGES),
    ("GET /admin/companies/{slug}/team/add ", MANAGES),
    ("GET /admin/companies/{slug}/team/", HELPS),
    ("GET /admin/companies/{slug}/locations/", HELPS),
    ("GET /admin/companies/{slug}", SEES),
    ("GET /admin", OWNERS),
    ("POST /admin", OWNERS),
    ("GET /auth/forward/", OWNERS),

    ("POST /forms/signed-in/admin/user/act id={north_buyer}&act=unlock", SEES),
    ("POST /forms/signed-in/admin/user/create ", OWNERS),
    ("POST /forms/signed-in/admin/user/", MANAGERS),
    ("POST /forms/signed-in/admin/registration/resend ", HELPS),
    ("POST /forms/signed-in/admin/registration/note ", HELPS),
    ("POST /forms/signed-in/admin/preset/", MANAGERS),
    ("POST /forms/signed-in/admin/registration/", MANAGERS),
    ("POST /forms/signed-in/admin/company/", MANAGERS),
    ("POST /forms/signed-in/admin/link/", MANAGERS),
    ("POST /forms/signed-in/admin/import/", MANAGERS),
    ("POST /forms/signed-in/admin/welcome/", MANAGERS),
    ("POST /forms/signed-in/admin/bulk ", MANAGERS),
    ("POST /forms/signed-in/admin/shopify/check ", MANAGERS),
    ("POST /forms/signed-in/admin/shopify/import ", MANAGERS),
    ("POST /forms/signed-in/admin/shopify/re", MANAGES),
    ("POST /forms/signed-in/admin/", OWNERS),
    ("POST /forms/signed-in/view-as/start ", SEES),
    ("POST /forms/signed-in/company/rename ", HELPS),
    ("POST /forms/signed-in/company/", MANAGES),
    ("POST /forms/signed-in/note/delete ", MANAGES),
    ("POST /forms/signed-in/member/add ", MANAGES),
    ("POST /forms/signed-in/invitation/resend ", SEES),
    ("POST /forms/signed-in/invitation/revoke ", HELPS),
    ("POST /forms/signed-in/invitation/send", HELPS),
    ("POST /forms/signed-in/member/", HELPS),
    ("POST /forms/signed-in/location/", HELPS),
    ("POST /forms/signed-in/billing/", HELPS),
    ("POST /forms/signed-in/note/", HELPS),
    ("POST /forms/signed-in/join/", HELPS),
    ("POST /forms/signed-in/document/add ", HELPS),
    ("POST /forms/signed-in/document/", MANAGES),
];

/// The routes that take API keys, and by the same roles the staff's login tokens for reading.
#[rustfmt::skip]
const API: &[(&str, Roles)] = &[
    ("GET /api/v1/companies ", ALL),
    ("GET /api/v1/companies/{id}/join-requests ", HELPS),
    ("GET /api/v1/companies/", SEES),
    ("GET /api/v1/users ", ALL),
    ("GET /api/v1/users/{id} ", SEES),
    ("GET /api/v1/users/{id}/data ", MANAGERS),
    ("GET /api/v1/search ", ALL),
    ("GET /api/v1/reports ", MANAGERS),
    ("GET /api/v1/shopify/import ", MANAGERS),
    ("POST /api/v1/shopify/import ", MANAGERS),
    ("GET /api/v1/settings", OWNERS),
    ("PATCH /api/v1/settings ", OWNERS),
    ("POST /api/v1/settings/", OWNERS),
    ("DELETE /api/v1/settings/", OWNERS),
    ("PUT /api/v1/application-form ", OWNERS),
    ("GET /api/v1/approval-presets ", MANAGERS),
    ("POST /api/v1/approval-presets ", MANAGERS),
    ("PUT /api/v1/approval-presets/", MANAGERS),
    ("DELETE /api/v1/approval-presets/", MANAGERS),
    ("GET /api/v1/catalogs ", MANAGERS),
    ("GET /api/v1/documents/", SEES),
    ("POST /api/v1/uploads ", NOT_SUPPORT),
    ("GET /api/v1/registrations ", NOT_SUPPORT),
    ("GET /api/v1/registrations/", HELPS),
    ("POST /api/v1/registrations/{id}/notes ", HELPS),
    ("POST /api/v1/registrations/", MANAGERS),
    ("POST /api/v1/companies/{id}/documents ", HELPS),
    ("POST /api/v1/companies/{id}/join-requests/", HELPS),
    ("PATCH /api/v1/companies/{id}/commerce ", MANAGES),
    ("DELETE /api/v1/companies/{id}/documents/", MANAGES),
    ("POST /api/v1/companies ", MANAGERS),
    ("POST /api/v1/companies/{id}/locations ", HELPS),
    ("POST /api/v1/companies/{id}/invitations ", HELPS),
    ("POST /api/v1/companies/{id}/notes ", HELPS),
    ("POST /api/v1/companies/{id}/billing-address ", HELPS),
    ("POST /api/v1/companies/", MANAGES),
    ("PATCH /api/v1/companies/{id} ", MANAGES),
    ("PATCH /api/v1/companies/", HELPS),
    ("PUT /api/v1/companies/", MANAGES),
    ("DELETE /api/v1/companies/{id}/credit-limit ", MANAGES),
    ("DELETE /api/v1/companies/{id}/budgets/", MANAGES),
    ("DELETE /api/v1/companies/{id}/notes/", MANAGES),
    ("DELETE /api/v1/companies/", HELPS),
];

/// For the four roles signed in, and then for an owner's key and the four roles' keys.
pub fn verdicts(case: &Case) -> Vec<Verdict> {
    let name = format!("{} {}", case.name().replace(" /uploads/", " /forms/"), case.fields);
    let find = |table: &[(&str, Roles)]| {
        table.iter().find(|(start, _)| name.starts_with(start)).map(|it| it.1)
    };
    let [anonymous, .., owner] = case.verdicts;
    let signed_in = find(TABLE)
        .or(find(API).filter(|_| !case.is_write()))
        .unwrap_or(ALL)
        .map(|it| if it == OK { owner } else { it });
    let keys = match find(API) {
        // The scene has no store to import from.
        Some(_) if name.starts_with("POST /api/v1/shopify/") => {
            [Verdict::Conflict, Verdict::Conflict, NO, NO, NO]
        }
        Some([manager, rep, other_rep, support]) => [OK, manager, rep, other_rep, support],
        // Pages do not read a key at all.
        None if !case.route.starts_with("/api/") || anonymous == OK => [anonymous; 5],
        None => [NO; 5],
    };
    signed_in.into_iter().chain(keys).collect()
}
