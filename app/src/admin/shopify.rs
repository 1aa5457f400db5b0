//! The connection to the store, and each company's sync status.

use accounts::{
    access::{Admin, CompanyKey, Member},
    admin::manage::Action,
};
use axum::{
    response::{IntoResponse, Response},
    routing::{MethodRouter, get},
};
use domain::{Fields, Panel, ReturnPath, UserKind};
use entity::{UserId, sync::State, user};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{Permission, Portal, listing::Listing};
use shopify_sync::{
    self, API_VERSION,
    admin::{SyncStatus, SyncStatuses},
    connection::{Connection, Trouble},
    revocation,
};

use super::{
    Section,
    list::{self, AdminList, FilterContext, cell, time_cell},
    oidc_clients, order_mirror, store,
};
use crate::{
    form::{Choice, Done, FormPost, Notice, NoticeBox, PAGE_FIELD, Refusal, act},
    server_view::IntoServerView,
    ui::{
        DescriptionItem, DescriptionList, Icon, Sorting, Table, Tone, buttons, date_and_time,
        filters::Filter, section, two_lines,
    },
    web::{Failure, Page, Route, Site, Visit},
};

pub(super) const SECTION: Section = Section {
    path: List::PATH,
    label: List::TITLE,
    icon: Icon::Sync,
    permission: Permission::ManageSync,
    routes,
};

fn routes() -> Vec<Route> {
    list::routes::<List>().into_iter().chain(store::routes()).collect()
}

pub struct List;

impl AdminList for List {
    type Source = SyncStatuses;
    const PATH: &str = "/admin/shopify";
    const TITLE: &str = "shopify-title";
    const SORTINGS: &[Sorting] = &[Sorting::by_name("section-company")];
    const CSV_HEADER: &[&str] = &["id", "name", "state", "reasons", "compared", "store_url"];

    fn open(
        portal: &Portal,
        admin: &Admin,
        filters: &Fields,
    ) -> platform::Result<Listing<SyncStatuses>> {
        shopify_sync::admin::list(portal, admin, &filters.parse())
    }

    fn filters(FilterContext { text, .. }: &FilterContext<'_>) -> Vec<Filter> {
        let mut status = Filter::of::<State>(text, "status", "sync-state", Some("filter-any"));
        if let Filter::Select(_, choices) = &mut status {
            choices.push(Choice(revocation::PENDING_FILTER.into(), text.say("revocation-pending")));
        }
        vec![
            Filter::SEARCH,
            status,
            Filter::of::<accounts::queries::companies::Sort>(text, "sort", "sort", None),
        ]
    }

    fn table(page: &Page, rows: &[SyncStatus]) -> Table {
        let text = page.text();
        let rows = rows.iter().map(|sync_status| {
            let SyncStatus { company, compared_at, .. } = sync_status;
            [
                two_lines(
                    company.name.to_string(),
                    None,
                    Some(Panel::Admin.company_page(&company.slug)),
                ),
                state(text, sync_status),
                compared_at.map_or_else(
                    || text.say("shopify-never").into_server_view(),
                    |at| date_and_time(text, at),
                ),
                actions(page, sync_status, sync_status.state != State::Synced),
            ]
        });
        Table::new(
            ["section-company", "column-status", "shopify-compared", "column-actions"],
            rows,
            "list-no-match",
        )
    }

    fn csv_row(
        SyncStatus { company, state, reasons, compared_at, store_url, .. }: SyncStatus,
    ) -> Vec<String> {
        let (id, name) = (company.id.to_string(), company.name.to_string());
        vec![
            id,
            name,
            state.to_string(),
            reasons.join(" "),
            cell(compared_at.map(time_cell)),
            cell(store_url),
        ]
    }

    fn route() -> MethodRouter<Site> {
        get(page)
    }
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let admin = visit.admin().await?;
    let connection = shopify_sync::admin::connection(visit.portal(), &admin).await?;
    let pending = revocation::count_pending(visit.portal(), &admin).await?;
    let import = shopify_sync::import_job::progress(visit.portal(), &admin).await?;
    let orders = orders::mirror::progress::get(visit.portal(), &admin).await?;
    let is_importing = matches!(import, Some(shopify_sync::import_job::Progress::Running { .. }));
    let is_loading = connection.as_ref().is_some_and(|it| it.trouble.is_none())
        && order_mirror::is_running(&orders);
    let refresh = (is_importing || is_loading)
        .then_some([("refresh", if is_importing { "2" } else { "10" })]);
    let clients = if admin.holds(Permission::ManageOidcClients) {
        Some(oidc::clients::list(visit.portal(), &admin).await?)
    } else {
        None
    };
    let page = list::show::<List>(&visit, &admin, |page| {
        let import = connection.is_some().then(|| store::import_section(page, import));
        let orders = connection.is_some().then(|| order_mirror::shopify_section(page, &orders));
        let title = page.text().say("shopify-connection");
        let connection = match connection {
            Some(connection) => section(title, None, connection_details(page, &admin, connection)),
            None => section(
                title,
                Some(page.text().say("shopify-standalone")),
                buttons(store::buttons(page, &admin)),
            ),
        };
        let revocations = (pending > 0).then(|| {
            let text = page.text().say_with("attention-revocations", [("count", pending.into())]);
            view! { <p class="notice warning"><a href=pending_revocations_path()>{text}</a></p> }
        });
        let one_login = clients.map(|it| oidc_clients::shopify_section(page, &it));
        (revocations, connection, import, orders, one_login).into_server_view()
    });
    Ok((refresh, Box::pin(page).await?).into_response())
}

pub fn pending_revocations_path() -> String {
    format!("{}?status={}", List::PATH, revocation::PENDING_FILTER)
}

/// For the page of a user who has lost access here and can still order in the store.
pub async fn pending_revocation(
    visit: &Visit,
    admin: &Admin,
    user: UserId,
) -> platform::Result<Option<Notice>> {
    let is_pending = revocation::is_pending_for(visit.portal(), admin, user).await?;
    Ok(is_pending.then(|| Notice::Warning(visit.text().say("revocation-pending-user"))))
}

/// Appends the message `effect`, which says what happens in the store, if a store is connected.
pub fn with_effect_in_store(page: &Page, question: String, effect: &str) -> String {
    match shopify_sync::settings(page.portal()).url {
        Some(_) => format!("{question} {}", page.text().say(effect)),
        None => question,
    }
}

/// [`with_effect_in_store`] for an action on a user.
pub fn with_effect_on_user(
    page: &Page,
    question: String,
    user: &user::Model,
    action: Action,
) -> String {
    let effect = match (user.kind, action) {
        (UserKind::Company, Action::Disable) => "revocation-disable",
        (UserKind::Company, Action::Delete) => "revocation-delete",
        (UserKind::Company, Action::Erase) => "revocation-erase",
        _ => return question,
    };
    with_effect_in_store(page, question, effect)
}

fn connection_details(page: &Page, admin: &Admin, connection: Connection) -> AnyView {
    let (portal, text) = (page.portal(), page.text());
    let Connection {
        shop, trouble, webhooks, other_version, checked_at, has_legacy_accounts, ..
    } = connection;
    let status = match (&trouble, checked_at) {
        (Some(_), _) => "shopify-paused",
        (None, Some(_)) => "shopify-up",
        (None, None) => "shopify-unchecked",
    };
    let url = shopify_sync::settings(portal).url.as_ref().map(ToString::to_string);
    let items = [
        ("shopify-shop", shop.map(|shop| shop.name).into_iter().chain(url).collect()),
        ("shopify-status", vec![text.say(status)]),
        ("shopify-version", vec![API_VERSION.to_owned()]),
        (
            "shopify-checked",
            checked_at.iter().map(|&at| text.date_and_time(at)).collect::<Vec<_>>(),
        ),
    ];
    let items = (items.into_iter().filter(|(_, lines)| !lines.is_empty()))
        .map(|(label, lines)| view! { <DescriptionItem label=text.say(label) lines /> })
        .collect_view();
    let outdated = other_version.map(|served| {
        let versions = [("served", served.into()), ("asked", API_VERSION.into())];
        Notice::Warning(text.say_with("shopify-other-version", versions))
    });
    let legacy = has_legacy_accounts.then(|| Notice::Warning(text.say("shopify-legacy-accounts")));
    let notices =
        [trouble.map(|trouble| paused(portal, &trouble)), outdated, legacy].into_iter().flatten();
    view! {
        {notices.map(|notice| view! { <NoticeBox notice /> }).collect_view()}
        <DescriptionList>{items}</DescriptionList>
        {webhooks.map(|webhooks| view! { <p class="muted">{webhooks.explain(portal)}</p> })}
        {buttons([page.form::<CheckShopify>("shopify-check").button()].into_iter().chain(store::buttons(page, admin)))}
    }
    .into_server_view()
}

fn paused(portal: &Portal, trouble: &Trouble) -> Notice {
    let reason = [("reason", trouble.explain(portal).into())];
    Notice::Danger(portal.catalogue().say_with("shopify-paused-lead", reason))
}

/// For the company's own page.
pub fn card(page: &Page, member: &Member, sync_status: &SyncStatus) -> AnyView {
    section(
        page.text().say("shopify-title"),
        None,
        (
            state(page.text(), sync_status),
            member.holds(Permission::ManageSync).then(|| actions(page, sync_status, true)),
        ),
    )
}

const REASONS_SHOWN: usize = 10;

fn state(text: &Catalogue, sync_status: &SyncStatus) -> AnyView {
    let SyncStatus { state, reasons, is_revocation_pending, .. } = sync_status;
    let tone = match state {
        State::NotConnected => Tone::Plain,
        State::Waiting => Tone::Waiting,
        State::Synced => Tone::Good,
        State::Conflict | State::Failed => Tone::Bad,
    };
    let hidden = reasons.len().saturating_sub(REASONS_SHOWN);
    let more =
        (hidden > 0).then(|| text.say_with("shopify-more-reasons", [("count", hidden.into())]));
    let reasons = reasons
        .iter()
        .take(REASONS_SHOWN)
        .cloned()
        .chain(more)
        .map(|reason| view! { <p class="muted">{reason}</p> });
    let revocation = is_revocation_pending
        .then(|| view! { <p><strong>{text.say("revocation-pending-company")}</strong></p> });
    view! { <div class="reasons">{tone.badge(text.name("sync-state", state))}{revocation}{reasons.collect_view()}</div> }.into_server_view()
}

fn actions(
    page: &Page,
    SyncStatus { company, state, store_url, .. }: &SyncStatus,
    with_resync: bool,
) -> AnyView {
    let text = page.text();
    let question = text.say_with("ask-resync", [("company", company.name.as_str().into())]);
    let actions = [
        (!matches!(state, State::NotConnected | State::Synced))
            .then(|| page.form::<RetrySync>("shopify-retry").hidden("company", &company.slug).button()),
        (with_resync && *state != State::NotConnected)
            .then(|| page.form::<ResyncCompany>("shopify-resync").hidden("company", &company.slug).ask_button(question)),
        store_url.clone().map(|url| view! { <a class="button small" href=url rel="noreferrer">{text.say("shopify-open")}</a> }.into_server_view()),
    ];
    view! { <div class="buttons wrapping">{actions.into_iter().flatten().collect_view()}</div> }
        .into_server_view()
}

async fn company_of(visit: &Visit, fields: &Fields) -> platform::Result<Member> {
    Member::as_admin(visit.portal(), &visit.admin().await?, CompanyKey::Slug(fields.get("company")))
        .await
}

fn queued(visit: &Visit, fields: &Fields) -> Done {
    let page = ReturnPath::parse(fields.get(PAGE_FIELD));
    Done::go_to(page.as_ref().map_or(List::PATH, ReturnPath::as_str))
        .with_notice(visit.success("notice-sync-queued"))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/shopify/retry", input = FormPost)]
async fn retry_sync(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        shopify_sync::admin::retry(visit.portal(), &company_of(&visit, &fields).await?).await?;
        Ok(queued(&visit, &fields))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/shopify/resync", input = FormPost)]
async fn resync_company(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        shopify_sync::admin::resync(visit.portal(), &company_of(&visit, &fields).await?).await?;
        Ok(queued(&visit, &fields))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/shopify/check", input = FormPost)]
async fn check_shopify() -> Result<Done, Refusal> {
    act(async |visit| {
        let connection =
            Box::pin(shopify_sync::admin::check_now(visit.portal(), &visit.admin().await?)).await?;
        let notice = connection.trouble.is_none().then(|| visit.success("notice-shopify-up"));
        Ok(Done { notice, ..Done::go_to(List::PATH) })
    })
    .await
}
