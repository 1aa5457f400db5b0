//! Who may do what. `{name}` stands for a record of the scene; nearly all are Acme's.

use Verdict::{
    Allowed as OK, Conflict as CLASH, Forbidden as NO, Gone as GONE, Invalid as INVALID,
    NotFound as NONE, SignIn as LOGIN, Verify as VERIFY,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Allowed,
    SignIn,
    Verify,
    Forbidden,
    NotFound,
    /// It continues something that this browser has not begun.
    Gone,
    /// Allowed to try, but against a rule.
    Conflict,
    /// Allowed to try, with input that is refused because it would connect a store.
    Invalid,
}

/// In the order of `Actor::ALL`: anonymous, unverified, buyer, location admin, company admin,
/// another company's admin, the same with Acme's ids under their own company, portal admin.
type Verdicts = [Verdict; 8];

const ANYONE: Verdicts = [OK; 8];
const UNLESS_UNVERIFIED: Verdicts = [OK, VERIFY, OK, OK, OK, OK, OK, OK];
const SIGNED_IN: Verdicts = [LOGIN, OK, OK, OK, OK, OK, OK, OK];
const VERIFIED: Verdicts = [LOGIN, VERIFY, OK, OK, OK, OK, OK, OK];
const COMPANY_USERS: Verdicts = [LOGIN, VERIFY, OK, OK, OK, OK, OK, NO];
const PORTAL_ADMINS: Verdicts = [LOGIN, VERIFY, NO, NO, NO, NO, NO, OK];
// A login token gains no write ability, even that of an owner.
const NO_LOGIN: Verdicts = [LOGIN, VERIFY, NO, NO, NO, NO, NO, NO];
// Only for someone who has signed up by text, which none of these has.
const NEWCOMERS: Verdicts = [LOGIN, VERIFY, NO, NO, NO, NO, NO, NO];
const WITHOUT_EMAIL: Verdicts = [LOGIN, VERIFY, CLASH, CLASH, CLASH, CLASH, CLASH, CLASH];
// None of these owes a second factor, has an authenticator app, or has begun to add a factor or
// to change their address.
const NOT_PENDING: Verdicts = NEWCOMERS;
const UNPREPARED: Verdicts = WITHOUT_EMAIL;
const BUYERS_OWN: Verdicts = [LOGIN, VERIFY, OK, NONE, NONE, NONE, NONE, NONE];
const APPLICANTS_OWN: Verdicts = [LOGIN, VERIFY, OK, NONE, NONE, NONE, NONE, NO];

// Within a company. The other admin is at home in their own, but finds none of Acme's records there.
const MEMBERS: Verdicts = [LOGIN, VERIFY, OK, OK, OK, NONE, OK, OK];
const MANAGERS: Verdicts = [LOGIN, VERIFY, NO, OK, OK, NONE, OK, OK];
const COMPANY_ADMINS: Verdicts = [LOGIN, VERIFY, NO, NO, OK, NONE, OK, OK];
const RECORD_AT_NORTH: Verdicts = [LOGIN, VERIFY, NO, OK, OK, NONE, NONE, OK];
const RECORD_ELSEWHERE: Verdicts = [LOGIN, VERIFY, NO, NO, OK, NONE, NONE, OK];
const OVERSEERS: Verdicts = [LOGIN, VERIFY, NO, NO, NO, NONE, NO, OK];
// Orders and budgets are not found by those who may not see them.
const SEEN_BY_BUYER: Verdicts = [LOGIN, VERIFY, OK, OK, OK, NONE, NONE, OK];
const SEEN_AT_NORTH: Verdicts = [LOGIN, VERIFY, NONE, OK, OK, NONE, NONE, OK];
const SEEN_ELSEWHERE: Verdicts = [LOGIN, VERIFY, NONE, NONE, OK, NONE, NONE, OK];
const SEEN_BY_RIVAL: Verdicts = [LOGIN, VERIFY, NONE, NONE, NONE, NONE, OK, NONE];

pub struct Case {
    pub route: String,
    /// What `{id}` in the route stands for.
    pub id: &'static str,
    /// A query for a GET, a body for a POST.
    pub fields: &'static str,
    pub method: Method,
    pub verdicts: Verdicts,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Method {
    Get,
    Post,
    /// With a whole registration under its own fields.
    PostApplication,
    /// The same, as a form with a file posts it.
    PostMultipart,
    /// With a PDF as the body.
    PostFile,
    Upload,
    Put,
    Patch,
    Delete,
}

impl Case {
    pub fn is_write(&self) -> bool {
        self.method != Method::Get
    }

    /// The method and the route.
    pub fn name(&self) -> String {
        let method = match self.method {
            Method::Get => "GET",
            Method::Patch => "PATCH",
            Method::Delete => "DELETE",
            Method::Put => "PUT",
            Method::Post
            | Method::PostApplication
            | Method::PostMultipart
            | Method::PostFile
            | Method::Upload => "POST",
        };
        format!("{method} {}", self.route)
    }
}

pub fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    let mut add = |route: String, id, method, fields, verdicts| {
        cases.push(Case { route, id, fields, method, verdicts });
    };
    for &(route, id, fields, verdicts) in PAGES {
        add(route.to_owned(), id, Method::Get, fields, verdicts);
    }
    for list in
        ["users", "companies", "registrations", "activity", "mail", "jobs", "shopify", "links"]
    {
        add(format!("/admin/{list}"), "", Method::Get, "", PORTAL_ADMINS);
        add(format!("/admin/{list}.csv"), "", Method::Get, "", PORTAL_ADMINS);
    }
    for section in ["account", "commerce", "credit-limit", "notes", "suspend"] {
        add(format!("/admin/companies/{{slug}}/{section}"), "", Method::Get, "", PORTAL_ADMINS);
    }
    for &(method, route, id, fields) in KEY_WRITES {
        add(format!("/api/v1/{route}"), id, method, fields, NO_LOGIN);
    }
    for &(section, id, mut verdicts) in COMPANY_PAGES {
        verdicts[7] = NO;
        add(format!("/app/{{slug}}{section}"), id, Method::Get, "", verdicts);
        add(format!("/admin/companies/{{slug}}{section}"), id, Method::Get, "", PORTAL_ADMINS);
    }
    for &(id, mut verdicts) in ORDERS {
        let of_staff = [LOGIN, VERIFY, NO, NO, NO, NO, NO, verdicts[7]];
        add("/admin/companies/{slug}/orders/{id}".to_owned(), id, Method::Get, "", of_staff);
        verdicts[7] = NO;
        for action in ["", "/again", "/pay"] {
            add(format!("/app/{{slug}}/orders/{{id}}{action}"), id, Method::Get, "", verdicts);
        }
    }
    for (prefix, posts) in
        [("/forms/", FORMS), ("/forms/signed-in/", SIGNED_IN_FORMS), ("/api/v1/", API_POSTS)]
    {
        for &(route, fields, verdicts) in posts {
            let (method, fields) = fields
                .strip_prefix("..")
                .map_or((Method::Post, fields), |rest| (Method::PostApplication, rest));
            add(format!("{prefix}{route}"), "", method, fields, verdicts);
        }
    }
    for &(route, fields, verdicts) in FORMS_WITH_FILES {
        add(format!("/forms/{route}"), "", Method::PostApplication, fields, verdicts);
        add(format!("/uploads/{route}"), "", Method::PostMultipart, fields, verdicts);
    }
    add("/api/v1/uploads".to_owned(), "", Method::PostFile, "", ANYONE);
    add("/admin/users/import".to_owned(), "", Method::Upload, "", PORTAL_ADMINS);
    add("/admin/import".to_owned(), "", Method::Upload, "", PORTAL_ADMINS);
    add("/admin/brand/logo".to_owned(), "", Method::Upload, "", PORTAL_ADMINS);
    for &(method, route, fields, verdicts) in OPENID_CONNECT {
        add(route.to_owned(), "", method, fields, verdicts);
    }
    add("/webhooks/shopify".to_owned(), "", Method::Post, "", [LOGIN; 8]);
    cases
}

#[rustfmt::skip]
const PAGES: &[(&str, &str, &str, Verdicts)] = &[
    ("/", "", "", ANYONE),
    ("/healthz", "", "", ANYONE),
    ("/readyz", "", "", ANYONE),
    ("/assets/{name}", "", "", ANYONE),
    ("/inbox", "", "", [NONE; 8]),
    ("/account/confirm-email", "", "token={address_token}", ANYONE),
    ("/account/security", "", "", VERIFIED),
    ("/account/second-factor", "", "", SIGNED_IN),
    ("/account/authenticator", "", "", VERIFIED),
    ("/account/recovery-codes", "", "", SIGNED_IN),
    ("/account/recovery-codes.txt", "", "", SIGNED_IN),
    ("/brand/style.css", "", "", ANYONE),
    ("/brand/logo", "", "", [NONE; 8]),
    ("/admin/brand", "", "", PORTAL_ADMINS),
    ("/admin/brand/style.css", "", "", PORTAL_ADMINS),
    ("/admin/brand/logo", "", "", PORTAL_ADMINS),
    ("/login/magic", "", "token={link_token}", ANYONE),
    ("/login/magic/code", "", "", [LOGIN; 8]),
    ("/recover/initiate", "", "", ANYONE),
    ("/recover/code", "", "", ANYONE),
    ("/recover/reset", "", "", ANYONE),
    ("/account/confirm-code", "", "", ANYONE),
    ("/app/profile/complete", "", "", SIGNED_IN),
    ("/auth/forward/{slug}", "", "", [LOGIN, VERIFY, OK, OK, OK, NO, OK, OK]),
    ("/admin/integrations", "", "", PORTAL_ADMINS),
    ("/admin/integrations/webhooks/new", "", "", PORTAL_ADMINS),
    ("/admin/integrations/webhooks/{id}", "{webhook}", "", PORTAL_ADMINS),
    ("/admin/integrations/webhooks/{id}/edit", "{webhook}", "", PORTAL_ADMINS),
    ("/admin/links/new", "", "", PORTAL_ADMINS),
    ("/app", "", "", COMPANY_USERS),
    ("/app/login", "", "", ANYONE),
    ("/app/register", "", "", UNLESS_UNVERIFIED),
    ("/app/email-verification/confirm", "", "token={registration_token}", ANYONE),
    ("/app/email-verification/prompt", "", "", SIGNED_IN),
    ("/app/companies", "", "", COMPANY_USERS),
    ("/app/profile", "", "", COMPANY_USERS),
    ("/app/invitations/{id}", "{buyers_invitation}", "", [LOGIN, NO, OK, NO, NO, NO, NO, NO]),
    ("/admin", "", "", PORTAL_ADMINS),
    ("/admin/login", "", "", ANYONE),
    ("/admin/setup", "", "token={setup_token}", ANYONE),
    ("/admin/profile", "", "", PORTAL_ADMINS),
    ("/admin/limits", "", "", PORTAL_ADMINS),
    ("/admin/users/new", "", "", PORTAL_ADMINS),
    ("/admin/users/{id}", "{north_buyer}", "", PORTAL_ADMINS),
    ("/admin/users/{id}/edit", "{north_buyer}", "", PORTAL_ADMINS),
    ("/admin/users/import", "", "", PORTAL_ADMINS),
    ("/admin/users/import/{id}", "{import}", "", PORTAL_ADMINS),
    ("/admin/import", "", "", PORTAL_ADMINS),
    ("/admin/import/{id}", "{import}", "", PORTAL_ADMINS),
    ("/admin/import/{id}", "{unclear_import}", "", PORTAL_ADMINS),
    ("/admin/import/{id}/columns", "{unclear_import}", "", PORTAL_ADMINS),
    ("/admin/import/{id}/questions", "{unclear_import}", "", PORTAL_ADMINS),
    ("/admin/import/{id}/rows.csv", "{unclear_import}", "", PORTAL_ADMINS),
    ("/admin/welcomes", "", "", PORTAL_ADMINS),
    ("/admin/welcomes/new", "", "", PORTAL_ADMINS),
    ("/admin/welcomes/{id}", "{draft_welcome}", "", PORTAL_ADMINS),
    ("/admin/welcomes/{id}", "{sending_welcome}", "", PORTAL_ADMINS),
    ("/admin/welcomes/{id}", "{paused_welcome}", "", PORTAL_ADMINS),
    ("/admin/welcomes/{id}/edit", "{draft_welcome}", "", PORTAL_ADMINS),
    ("/admin/companies/new", "", "", PORTAL_ADMINS),
    ("/admin/registrations/{id}", "{awaiting}", "", PORTAL_ADMINS),
    ("/account/data.json", "", "", VERIFIED),
    ("/admin/settings", "", "", PORTAL_ADMINS),
    ("/admin/staff", "", "", PORTAL_ADMINS),
    ("/admin/staff/invite", "", "", PORTAL_ADMINS),
    ("/admin/api-keys", "", "", PORTAL_ADMINS),
    ("/admin/api-keys/new", "", "", PORTAL_ADMINS),
    ("/admin/single-sign-on", "", "", PORTAL_ADMINS),
    ("/admin/single-sign-on/new", "", "", PORTAL_ADMINS),
    ("/admin/single-sign-on/{id}", "{client}", "", PORTAL_ADMINS),
    ("/admin/reports", "", "", PORTAL_ADMINS),
    ("/admin/reports.csv", "", "", PORTAL_ADMINS),
    ("/admin/locks", "", "", PORTAL_ADMINS),
    ("/admin/shopify/connect", "", "", PORTAL_ADMINS),
    ("/api/v1/companies", "", "", PORTAL_ADMINS),
    ("/api/v1/users", "", "", PORTAL_ADMINS),
    ("/api/v1/shopify/import", "", "", PORTAL_ADMINS),
    ("/api/v1/reports", "", "", PORTAL_ADMINS),
    ("/api/v1/settings", "", "", PORTAL_ADMINS),
    ("/api/v1/settings/checklist", "", "", PORTAL_ADMINS),
    ("/api/v1/settings/test-mail", "", "email={owner}", PORTAL_ADMINS),
    ("/admin/search", "", "q=acme", PORTAL_ADMINS),
    ("/api/v1/search", "", "q=acme", PORTAL_ADMINS),
    ("/admin/bulk", "", "act=suspend&ids={company_id}", PORTAL_ADMINS),
    ("/api/v1/me/data", "", "", VERIFIED),
    ("/api/v1/companies/{id}/notes", "{company_id}", "", OVERSEERS),
    ("/api/v1/companies/{id}/invitations", "{company_id}", "", OVERSEERS),
    ("/admin/users/{id}/data.json", "{north_buyer}", "", PORTAL_ADMINS),
    ("/api/v1/users/{id}", "{north_buyer}", "", PORTAL_ADMINS),
    ("/api/v1/users/{id}/data", "{north_buyer}", "", PORTAL_ADMINS),
    ("/api/v1/openapi.json", "", "", ANYONE),
    ("/api/v1/docs", "", "", ANYONE),
    ("/api/v1/me", "", "", SIGNED_IN),
    ("/api/v1/payment-terms", "", "", ANYONE),
    ("/api/v1/companies/{id}", "{company_id}", "", MEMBERS),
    ("/api/v1/companies/{id}/members", "{company_id}", "", MEMBERS),
    ("/api/v1/companies/{id}/locations", "{company_id}", "", MEMBERS),
    ("/admin/application-form", "", "", PORTAL_ADMINS),
    ("/admin/application-form/preview", "", "", PORTAL_ADMINS),
    ("/admin/application-form/question", "", "key=first", PORTAL_ADMINS),
    ("/admin/application-form/section", "", "key=empty", PORTAL_ADMINS),
    ("/admin/presets", "", "", PORTAL_ADMINS),
    ("/admin/presets/new", "", "", PORTAL_ADMINS),
    ("/admin/presets/{id}", "{preset}", "", PORTAL_ADMINS),
    ("/app/register/{id}", "{buyers_application}", "", APPLICANTS_OWN),
    ("/app/register/join", "", "", UNLESS_UNVERIFIED),
    ("/app/register/join/confirm", "", "token={join_token}", ANYONE),
    ("/documents/{id}", "{fetched}", "", RECORD_ELSEWHERE),
    ("/api/v1/application-form", "", "", ANYONE),
    ("/api/v1/approval-presets", "", "", PORTAL_ADMINS),
    ("/api/v1/catalogs", "", "", PORTAL_ADMINS),
    ("/api/v1/registrations", "", "", PORTAL_ADMINS),
    ("/api/v1/registrations/{id}", "{awaiting}", "", PORTAL_ADMINS),
    ("/api/v1/documents/{id}", "{fetched}", "", PORTAL_ADMINS),
    ("/api/v1/companies/{id}/documents", "{company_id}", "", COMPANY_ADMINS),
    ("/api/v1/companies/{id}/join-requests", "{company_id}", "", COMPANY_ADMINS),
    ("/app/{slug}/order", "", "", [LOGIN, VERIFY, OK, OK, OK, NONE, OK, NO]),
    ("/api/v1/companies/{id}/orders", "{company_id}", "", MEMBERS),
    ("/api/v1/companies/{id}/orders/{order_id}", "{company_id}", "", SEEN_BY_BUYER),
    ("/api/v1/companies/{id}/balance", "{company_id}", "", MANAGERS),
    ("/api/v1/companies/{id}/budgets", "{company_id}", "", MEMBERS),
];

/// A client's server is known by its secret or token alone, whoever's cookies come along.
#[rustfmt::skip]
const OPENID_CONNECT: &[(Method, &str, &str, Verdicts)] = &[
    (Method::Get, "/.well-known/openid-configuration", "", ANYONE),
    (Method::Get, "/oidc/jwks", "", ANYONE),
    (Method::Get, "/oidc/authorize", "{authorization}", COMPANY_USERS),
    (Method::Post, "/oidc/authorize", "", ANYONE),
    (Method::Get, "/oidc/continue", "{waiting_request}", COMPANY_USERS),
    (Method::Get, "/oidc/logout", "", ANYONE),
    (Method::Post, "/oidc/logout", "", ANYONE),
    (Method::Post, "/oidc/token", "client_id={client}&grant_type=refresh_token&refresh_token={refresh_token}", [LOGIN; 8]),
    (Method::Post, "/oidc/revoke", "client_id={client}&token={refresh_token}", [LOGIN; 8]),
    (Method::Get, "/oidc/userinfo", "", [LOGIN; 8]),
    (Method::Post, "/oidc/userinfo", "", [LOGIN; 8]),
];

#[rustfmt::skip]
const COMPANY_PAGES: &[(&str, &str, Verdicts)] = &[
    ("", "", MEMBERS),
    ("/details", "", MEMBERS),
    ("/locations", "", MEMBERS),
    ("/locations/new", "", COMPANY_ADMINS),
    ("/locations/{id}", "{north}", RECORD_AT_NORTH),
    ("/locations/{id}", "{south}", RECORD_ELSEWHERE),
    ("/team", "", MEMBERS),
    ("/team/add", "", OVERSEERS),
    ("/team/invite", "", MANAGERS),
    ("/team/invite-many", "", MANAGERS),
    ("/team/{id}", "{north_buyer}", RECORD_AT_NORTH),
    ("/team/{id}", "{south_buyer}", RECORD_ELSEWHERE),
    ("/activity", "", COMPANY_ADMINS),
    ("/documents", "", COMPANY_ADMINS),
    ("/team/requests/{id}", "{request_id}", RECORD_ELSEWHERE),
    ("/orders", "", MEMBERS),
    ("/balance", "", MANAGERS),
    ("/balance/statement", "", MANAGERS),
    ("/balance/statement.csv", "", MANAGERS),
    ("/budgets", "", MEMBERS),
    ("/budgets/{id}", "{north}", SEEN_BY_BUYER),
    ("/budgets/{id}", "{south}", SEEN_ELSEWHERE),
];

/// For an order's page and its links. The scene has no store, so the links lead to a page that says so.
const ORDERS: &[(&str, Verdicts)] = &[
    ("{buyers_order}", SEEN_BY_BUYER),
    ("{colleagues_order}", SEEN_AT_NORTH),
    ("{south_order}", SEEN_ELSEWHERE),
    ("{rivals_order}", SEEN_BY_RIVAL),
];

/// Fields that start with `..` come on top of a whole registration.
#[rustfmt::skip]
const FORMS: &[(&str, &str, Verdicts)] = &[
    ("join/ask", "company_name=Rival&first_name=A&email=a@example.com", UNLESS_UNVERIFIED),
    ("join/confirm", "token={join_token}", ANYONE),
    ("check/registration", "", ANYONE),
    ("check/country", "country_code=JP", ANYONE),
    ("setup", "token={setup_token}&email=first@example.com", ANYONE),
    ("login/request", "email=anyone@example.com", ANYONE),
    ("login/resend", "", ANYONE),
    ("login/verify", "", ANYONE),
    ("login/restart", "", ANYONE),
    ("login/forgot", "email=anyone@example.com", ANYONE),
    ("login/password", "email=south@acme.example&password={password}", ANYONE),
    ("login/link", "token={link_token}", ANYONE),
    ("check/passkey", "", ANYONE),
    ("login/passkey", "", [CLASH; 8]),
    ("login/second-factor", "code=123456", NOT_PENDING),
    ("login/step-up/verify", "code=123456", [GONE; 8]),
    ("login/step-up/resend", "", [GONE; 8]),
    ("login/step-up/cancel", "", ANYONE),
    ("recover/request", "email=anyone@example.com", ANYONE),
    ("recover/resend", "email=anyone@example.com", ANYONE),
    ("recover/restart", "", ANYONE),
    ("recover/verify", "email=south@acme.example&code={reset_code}", ANYONE),
    ("recover/reset", "", ANYONE),
    ("check/password", "password=x", VERIFIED),
    ("security/set-password", "password={password}&password_confirmation={password}", VERIFIED),
    ("security/remove-password", "", [LOGIN, VERIFY, CLASH, CLASH, CLASH, CLASH, CLASH, CLASH]),
    ("verification/confirm", "token={registration_token}", ANYONE),
    ("verification/renew", "token={registration_token}", ANYONE),
    ("verification/reopen", "token={registration_token}", ANYONE),
    ("verification/address", "token={address_token}", ANYONE),
    ("verification/resend", "registration={pending}", [LOGIN, OK, NONE, NONE, NONE, NONE, NONE, NONE]),
    ("profile/complete", "first_name=A&last_name=B", NEWCOMERS),
    ("enrol/request", "mobile=+447400654321", VERIFIED),
    ("enrol/resend", "mobile=+447400654321", VERIFIED),
    ("enrol/verify", "email=a@example.com&code=123456", WITHOUT_EMAIL),
    ("profile/change-email", "email=moved@example.com", VERIFIED),
    ("profile/confirm-email", "code=123456", UNPREPARED),
];

#[rustfmt::skip]
const SIGNED_IN_FORMS: &[(&str, &str, Verdicts)] = &[
    ("sign-out", "", ANYONE),
    ("profile/details", "first_name=New", VERIFIED),
    ("profile/remove-mobile", "", [LOGIN, VERIFY, OK, CLASH, CLASH, CLASH, CLASH, CLASH]),
    ("profile/cancel-email", "", UNPREPARED),
    ("language", "language=de", ANYONE),
    ("passkey/begin", "passkey_name=Key", VERIFIED),
    ("passkey/add", "passkey_name=Key", UNPREPARED),
    ("passkey/rename", "id={buyers_passkey}&passkey_name=Key", BUYERS_OWN),
    ("passkey/remove", "id={buyers_passkey}", BUYERS_OWN),
    ("authenticator/confirm", "code=123456", UNPREPARED),
    ("authenticator/renew", "", UNPREPARED),
    ("authenticator/acknowledge", "", SIGNED_IN),
    ("authenticator/remove", "", UNPREPARED),
    ("company/second-factor", "company={slug}&required=true", COMPANY_ADMINS),
    ("admin/brand/edit", "brand_name=Ours", PORTAL_ADMINS),
    ("admin/brand/remove-logo", "", PORTAL_ADMINS),
    ("admin/brand/publish", "", PORTAL_ADMINS),
    ("admin/brand/discard", "", PORTAL_ADMINS),
    ("enrol/cancel", "", SIGNED_IN),
    ("admin/webhook/add", "url={receiver}&topics.logout=true", PORTAL_ADMINS),
    ("admin/webhook/edit", "id={webhook}&url={receiver}&topics.link=true", PORTAL_ADMINS),
    ("admin/webhook/act", "id={webhook}&act=rotate", PORTAL_ADMINS),
    ("admin/webhook/redeliver", "id={delivery}", PORTAL_ADMINS),
    ("security/end-login", "id={buyers_login}", BUYERS_OWN),
    ("security/end-others", "", VERIFIED),
    ("security/distrust", "id={buyers_device}", BUYERS_OWN),
    ("security/disconnect", "id={client}", BUYERS_OWN),
    ("oidc/sign-out", "", ANYONE),
    ("admin/link/issue", "email=south@acme.example", PORTAL_ADMINS),
    ("admin/link/revoke", "id={link}", PORTAL_ADMINS),
    ("invitation/accept", "id={buyers_invitation}", [LOGIN, VERIFY, OK, NO, NO, NO, NO, NO]),
    ("invitation/decline", "id={buyers_invitation}", [LOGIN, VERIFY, OK, NO, NO, NO, NO, NO]),
    ("company/rename", "company={slug}&company_name=Renamed", COMPANY_ADMINS),
    ("company/status", "company={slug}&status=suspended", OVERSEERS),
    ("location/add", "..company={slug}", COMPANY_ADMINS),
    ("location/edit", "..company={slug}&id={north}", RECORD_AT_NORTH),
    ("location/edit", "..company={slug}&id={south}", RECORD_ELSEWHERE),
    ("location/remove", "company={slug}&id={north}", RECORD_ELSEWHERE),
    ("location/restore", "company={slug}&id={archived}", [LOGIN, VERIFY, NO, NO, OK, NONE, NONE, OK]),
    ("invitation/send", "company={slug}&email=a@example.com&role=buyer&locations.{home}=true", MANAGERS),
    ("invitation/send", "company={slug}&email=a@example.com&role=company_admin", COMPANY_ADMINS),
    ("invitation/resend", "company={slug}&id={north_invitation}", RECORD_AT_NORTH),
    ("invitation/revoke", "company={slug}&id={north_invitation}", RECORD_AT_NORTH),
    ("member/add", "company={slug}&email=applicant@example.com&role=company_admin", OVERSEERS),
    ("member/change", "company={slug}&id={north_buyer}&role=location_admin&locations.{home}=true", RECORD_AT_NORTH),
    ("member/change", "company={slug}&id={north_buyer}&role=company_admin", RECORD_ELSEWHERE),
    ("member/remove", "company={slug}&id={north_buyer}", RECORD_AT_NORTH),
    ("member/remove", "company={slug}&id={south_buyer}", RECORD_ELSEWHERE),
    ("member/main-contact", "company={slug}&id={north_buyer}", RECORD_ELSEWHERE),
    ("member/leave", "company={slug}", [LOGIN, VERIFY, OK, OK, CLASH, NONE, CLASH, NO]),
    ("admin/user/create", "email=made@example.com&type=admin", PORTAL_ADMINS),
    ("admin/user/edit", "id={north_buyer}&first_name=New", PORTAL_ADMINS),
    ("admin/user/change-email", "id={north_buyer}&email=moved@example.com", PORTAL_ADMINS),
    ("admin/user/act", "id={north_buyer}&act=disable", PORTAL_ADMINS),
    ("admin/user/find-company", "company_name=acme", PORTAL_ADMINS),
    ("admin/company/create", "..", PORTAL_ADMINS),
    ("admin/registration/approve", "id={awaiting}", PORTAL_ADMINS),
    ("admin/registration/reject", "id={awaiting}&reason=No", PORTAL_ADMINS),
    ("admin/registration/resend", "id={pending}", PORTAL_ADMINS),
    ("admin/registration/delete", "id={pending}", PORTAL_ADMINS),
    ("admin/job/retry", "id={job}", PORTAL_ADMINS),
    ("admin/job/discard", "id={job}", PORTAL_ADMINS),
    ("admin/shopify/retry", "company={slug}", PORTAL_ADMINS),
    ("admin/shopify/resync", "company={slug}", PORTAL_ADMINS),
    ("admin/shopify/check", "", [LOGIN, VERIFY, NO, NO, NO, NO, NO, CLASH]),
    ("company/account", "company={slug}&account_number=7", OVERSEERS),
    ("company/terms", "company={slug}&payment_terms_id=net-7", OVERSEERS),
    ("company/suspend", "company={slug}&reason=Late", OVERSEERS),
    ("note/add", "company={slug}&text=Hello", OVERSEERS),
    ("note/delete", "company={slug}&id={note_id}", OVERSEERS),
    ("billing/share", "company={slug}&location_id={addressed}", RECORD_ELSEWHERE),
    ("billing/stop", "company={slug}", COMPANY_ADMINS),
    ("invitation/send-many", "company={slug}&emails=a@example.com&role=buyer&locations.{home}=true", MANAGERS),
    ("location/find", "company={slug}&_page=/somewhere", MANAGERS),
    ("view-as/start", "company={slug}&id={north_buyer}", PORTAL_ADMINS),
    ("view-as/end", "", PORTAL_ADMINS),
    ("admin/user/act", "id={north_buyer}&act=unlock", PORTAL_ADMINS),
    ("admin/staff/invite", "email=new@portal.example&role=rep", PORTAL_ADMINS),
    ("admin/staff/role", "id={support}&role=manager", PORTAL_ADMINS),
    ("admin/api-key/create", "name=New", PORTAL_ADMINS),
    ("admin/api-key/revoke", "id={key}", PORTAL_ADMINS),
    ("admin/oidc/add", "name=Wiki&redirect_uris=https://wiki.example", PORTAL_ADMINS),
    ("admin/oidc/change", "id={client}&name=Wiki&redirect_uris=https://wiki.example", PORTAL_ADMINS),
    ("admin/oidc/secret", "id={client}", PORTAL_ADMINS),
    ("admin/oidc/remove", "id={client}", PORTAL_ADMINS),
    ("admin/oidc/rotate", "", PORTAL_ADMINS),
    ("admin/settings/save", "time_zone=Asia/Tokyo", PORTAL_ADMINS),
    ("admin/settings/test-mail", "", PORTAL_ADMINS),
    ("admin/checklist/dismiss", "", PORTAL_ADMINS),
    ("admin/bulk", "act=suspend&ids={company_id}", PORTAL_ADMINS),
    ("admin/registration/assign", "id={awaiting}", PORTAL_ADMINS),
    ("admin/shopify/connect", "store_url=example.com", [LOGIN, VERIFY, NO, NO, NO, NO, NO, INVALID]),
    ("admin/shopify/disconnect", "", [LOGIN, VERIFY, NO, NO, NO, NO, NO, CLASH]),
    ("admin/shopify/import", "", [LOGIN, VERIFY, NO, NO, NO, NO, NO, CLASH]),
    ("admin/import/confirm", "id={import}", PORTAL_ADMINS),
    ("admin/import/columns", "id={unclear_import}&column.terms=note", PORTAL_ADMINS),
    ("admin/import/answers", "id={unclear_import}&question.0=payment_terms:usual&answer.0=none", PORTAL_ADMINS),
    ("admin/import/revise", "id={unclear_import}&change=update", PORTAL_ADMINS),
    ("admin/import/cancel", "id={import}", PORTAL_ADMINS),
    ("admin/welcome/save", "subject=Hello&body=Hello&per_hour=60", PORTAL_ADMINS),
    ("admin/welcome/save", "id={draft_welcome}&subject=Hi&body=Hi&per_hour=60", PORTAL_ADMINS),
    ("admin/welcome/test", "id={draft_welcome}", PORTAL_ADMINS),
    // The scene has a welcome that is being sent, so that there is one to pause.
    ("admin/welcome/start", "id={paused_welcome}&seen={welcome_version}", [LOGIN, VERIFY, NO, NO, NO, NO, NO, CLASH]),
    ("admin/welcome/pause", "id={sending_welcome}", PORTAL_ADMINS),
    ("admin/welcome/remind", "id={paused_welcome}", PORTAL_ADMINS),
    ("admin/welcome/delete", "id={draft_welcome}", PORTAL_ADMINS),
    ("admin/application-form/options", "tax_id=required", PORTAL_ADMINS),
    ("admin/application-form/question", "label=Trade&type=text", PORTAL_ADMINS),
    ("admin/application-form/move", "key=first&direction=down", PORTAL_ADMINS),
    ("admin/application-form/delete", "key=first", PORTAL_ADMINS),
    ("admin/application-form/section", "label=More", PORTAL_ADMINS),
    ("admin/application-form/section/delete", "key=empty", PORTAL_ADMINS),
    ("admin/preset/save", "name=Gold&payment_terms_id=net-7", PORTAL_ADMINS),
    ("admin/preset/delete", "id={preset}", PORTAL_ADMINS),
    ("admin/registration/preset", "id={awaiting}&preset={preset}", PORTAL_ADMINS),
    ("admin/registration/merge", "id={awaiting}&company=Acme", PORTAL_ADMINS),
    ("admin/registration/ask", "id={awaiting}&message=Why", PORTAL_ADMINS),
    ("admin/registration/assignee", "id={awaiting}&assignee={owner}", PORTAL_ADMINS),
    ("admin/registration/note", "id={awaiting}&text=Hello", PORTAL_ADMINS),
    ("company/commerce", "company={slug}&tax_exempt=true", OVERSEERS),
    ("document/accept", "company={slug}&id={document_id}", OVERSEERS),
    ("document/delete", "company={slug}&id={document_id}", OVERSEERS),
    ("join/approve", "company={slug}&id={request_id}&role=company_admin", RECORD_ELSEWHERE),
    ("join/decline", "company={slug}&id={request_id}", RECORD_ELSEWHERE),
    ("company/budget/set", "company={slug}&id={north}&period=yearly&amount=5", RECORD_ELSEWHERE),
    ("company/budget/remove", "company={slug}&id={north}", RECORD_ELSEWHERE),
    ("company/credit-limit/set", "company={slug}&amount=5", OVERSEERS),
    ("company/credit-limit/remove", "company={slug}", OVERSEERS),
];

#[rustfmt::skip]
const FORMS_WITH_FILES: &[(&str, &str, Verdicts)] = &[
    ("register", "", ANYONE),
    ("signed-in/register", "", COMPANY_USERS),
    ("signed-in/application/reply", "id={buyers_application}&message=Here", APPLICANTS_OWN),
    ("signed-in/document/add", "company={slug}&file={upload}", COMPANY_ADMINS),
    ("signed-in/admin/application-form/try", "", PORTAL_ADMINS),
];

#[rustfmt::skip]
const API_POSTS: &[(&str, &str, Verdicts)] = &[
    ("auth/request", "email=anyone@example.com", ANYONE),
    ("auth/verify-otp", "email=south@acme.example&code={code}", ANYONE),
    ("auth/login", "email=south@acme.example&password={password}", ANYONE),
    ("auth/second-factor", "code=123456", NOT_PENDING),
    ("auth/logout", "", SIGNED_IN),
    ("auth/complete-profile", "first_name=A&last_name=B", NEWCOMERS),
    ("me/addresses", "mobile=+447400654321", VERIFIED),
    ("me/addresses/confirm", "email=a@example.com&code=123456", WITHOUT_EMAIL),
    ("addresses/check", "country_code=JP", ANYONE),
    ("registrations", "..", ANYONE),
    ("tax-ids/check", "country_code=DE&tax_id=136695976", ANYONE),
    ("join-requests", "company_name=Rival&first_name=A&email=a@example.com", ANYONE),
];

/// What only an API key may do.
#[rustfmt::skip]
const KEY_WRITES: &[(Method, &str, &str, &str)] = &[
    (Method::Post, "companies", "", "name=Newco"),
    (Method::Post, "shopify/import", "", ""),
    (Method::Patch, "settings", "", "time_zone=Asia/Tokyo"),
    (Method::Delete, "settings/checklist", "", ""),
    (Method::Post, "settings/test-mail", "", "email={owner}"),
    (Method::Post, "registrations/{id}/assign", "{awaiting}", ""),
    (Method::Patch, "companies/{id}", "{company_id}", "account_number=7"),
    (Method::Post, "companies/{id}/suspend", "{company_id}", ""),
    (Method::Post, "companies/{id}/restore", "{company_id}", ""),
    (Method::Post, "companies/{id}/archive", "{company_id}", ""),
    (Method::Post, "companies/{id}/payment-terms", "{company_id}", "payment_terms_id=net-7"),
    (Method::Post, "companies/{id}/billing-address", "{company_id}", "location_id={addressed}"),
    (Method::Delete, "companies/{id}/billing-address", "{company_id}", ""),
    (Method::Post, "companies/{id}/locations", "{company_id}", "name=West"),
    (Method::Patch, "companies/{id}/locations/{location_id}", "{company_id}", "name=West"),
    (Method::Delete, "companies/{id}/locations/{location_id}", "{company_id}", ""),
    (Method::Post, "companies/{id}/members", "{company_id}", "email=new@acme.example&role=company_admin"),
    (Method::Patch, "companies/{id}/members/{user_id}", "{company_id}", "role=location_admin"),
    (Method::Delete, "companies/{id}/members/{user_id}", "{company_id}", ""),
    (Method::Post, "companies/{id}/invitations", "{company_id}", "emails=a@example.com&all_locations=true"),
    (Method::Delete, "companies/{id}/invitations/{invitation_id}", "{company_id}", ""),
    (Method::Post, "companies/{id}/notes", "{company_id}", "text=Hello"),
    (Method::Delete, "companies/{id}/notes/{note_id}", "{company_id}", ""),
    (Method::Put, "application-form", "", "tax_id=required"),
    (Method::Post, "approval-presets", "", "name=Gold&payment_terms_id=net-7"),
    (Method::Put, "approval-presets/{id}", "{preset}", "name=Gold&payment_terms_id=net-7"),
    (Method::Delete, "approval-presets/{id}", "{preset}", ""),
    (Method::Post, "registrations/{id}/approve", "{awaiting}", "preset=Trade"),
    (Method::Post, "registrations/{id}/approve-into", "{awaiting}", "company=Acme"),
    (Method::Post, "registrations/{id}/reject", "{awaiting}", "reason=No"),
    (Method::Post, "registrations/{id}/ask", "{awaiting}", "message=Why"),
    (Method::Post, "registrations/{id}/assignee", "{awaiting}", "assignee={owner}"),
    (Method::Post, "registrations/{id}/notes", "{awaiting}", "text=Hello"),
    (Method::Patch, "companies/{id}/commerce", "{company_id}", "tax_exempt=true"),
    (Method::Post, "companies/{id}/documents", "{company_id}", "file={upload}"),
    (Method::Post, "companies/{id}/documents/{document_id}/accept", "{company_id}", ""),
    (Method::Delete, "companies/{id}/documents/{document_id}", "{company_id}", ""),
    (Method::Post, "companies/{id}/join-requests/{request_id}/approve", "{company_id}", "role=company_admin"),
    (Method::Post, "companies/{id}/join-requests/{request_id}/decline", "{company_id}", ""),
    (Method::Put, "companies/{id}/credit-limit", "{company_id}", "amount=5"),
    (Method::Delete, "companies/{id}/credit-limit", "{company_id}", ""),
    (Method::Put, "companies/{id}/budgets/{location_id}", "{company_id}", "period=yearly&amount=5"),
    (Method::Delete, "companies/{id}/budgets/{location_id}", "{company_id}", ""),
];
