//! A company's pages, for its members under `/app/{slug}` and for portal admins under
//! `/admin/companies/{slug}`. Each form names its company, so two tabs never share one.

mod account;
mod activity;
mod commerce;
mod details;
mod documents;
mod invitations;
mod join_requests;
mod locations;
mod notes;
mod ordering;
mod overview;
mod role_assignment;
mod staff_overview;
mod status;
mod team;
mod view_as;

use std::{
    collections::{BTreeMap, HashMap},
    str::FromStr,
};

use accounts::{
    access::{Admin, CompanyKey, Identity, Member},
    companies,
};
use axum::{
    extract::{FromRequestParts, Path},
    http::request::Parts,
    response::Response,
    routing::get,
};
use domain::{Fields, Panel, ReturnPath};
use entity::user;
use i18n::Catalogue;
use islands::switcher::CompanyLink;
use leptos::{prelude::*, server_fn::ServerFn};
use orders::coverage::Coverage;
use platform::{ActorRole, Error, Permission, Portal, allow_if};

use crate::{
    admin,
    form::{Done, FormBuilder, Notice, PAGE_FIELD, upload},
    ui::{
        Icon, Link, MenuGroup, MenuItem, Shell, Switcher,
        filters::{self, Filter},
    },
    web::{Failure, Page, Route, Site, Visit, id},
};

const SECTIONS: [(&str, &str, Icon); 9] = [
    ("", "nav-overview", Icon::Home),
    ("/orders", "nav-orders", Icon::Parcel),
    ("/balance", "nav-balance", Icon::Banknote),
    ("/budgets", "nav-budgets", Icon::Chart),
    ("/locations", "nav-locations", Icon::Pin),
    ("/team", "nav-team", Icon::People),
    ("/details", "nav-details", Icon::Building),
    ("/documents", "nav-documents", Icon::Tray),
    ("/activity", "nav-activity", Icon::Activity),
];

fn permission_for(section: &str) -> Option<Permission> {
    match section {
        "/documents" | "/activity" => Some(Permission::ViewCompanyActivity),
        "/balance" => Some(Permission::ViewBalance),
        _ => None,
    }
}

pub fn routes() -> Vec<Route> {
    let for_staff = [
        ("/account", get(account::page)),
        ("/commerce", get(commerce::page)),
        ("/notes", get(notes::page)),
        ("/suspend", get(status::page)),
    ];
    let for_staff = for_staff.map(|(section, handler)| {
        (format!("{}{section}", Panel::Admin.company_page("{slug}")), handler)
    });
    [Panel::Company, Panel::Admin]
        .into_iter()
        .flat_map(routes_in)
        .chain(for_staff)
        .chain([upload::route::<documents::AddDocument>()])
        .collect()
}

/// A company has the same pages for its members and for portal admins.
fn routes_in(panel: Panel) -> impl Iterator<Item = Route> {
    [
        ("", if panel == Panel::Admin { get(staff_overview::page) } else { get(overview::page) }),
        ("/details", get(details::page)),
        ("/documents", get(documents::page)),
        ("/locations", get(locations::list)),
        ("/locations/new", get(locations::new)),
        ("/locations/{id}", get(locations::edit)),
        ("/team", get(team::list)),
        ("/team/add", get(team::add)),
        ("/team/invite", get(invitations::new)),
        ("/team/invite-many", get(invitations::new_many)),
        ("/team/{id}", get(team::edit)),
        ("/team/requests/{id}", get(join_requests::page)),
        ("/activity", get(activity::page)),
    ]
    .into_iter()
    .chain(ordering::sections(panel))
    .map(move |(section, handler)| (format!("{}{section}", panel.company_page("{slug}")), handler))
}

/// A request for one company's page or form, by a user whose access to it has been checked.
pub struct Tenant {
    visit: Visit,
    /// Who is signed in, which while viewing as a buyer is one of the staff.
    identity: Identity,
    member: Member,
    coverage: Coverage,
    /// The `{id}` of the URL, or the `id` of the form.
    id: String,
    posted_from: Option<ReturnPath>,
}

impl FromRequestParts<Site> for Tenant {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, site: &Site) -> Result<Self, Failure> {
        let visit = Visit::from_request_parts(head, site).await?;
        let identity = visit.identity().await?;
        identity.require_verified()?;
        let (panel, own_panel) = (Panel::of_path(visit.path()), identity.user().kind.panel());
        allow_if(panel == Some(own_panel) || own_panel == Panel::Admin)?;
        let Path(mut segments) = Path::<HashMap<String, String>>::from_request_parts(head, site)
            .await
            .map_err(|_| Error::NotFound)?;
        let mut segment = |name: &str| segments.remove(name).unwrap_or_default();
        let member = if panel == Some(own_panel) {
            member_of(visit.portal(), identity.clone(), &segment("slug")).await?
        } else {
            view_as::member(visit.portal(), &identity, &segment("slug")).await?
        };
        let coverage = coverage_of(visit.portal(), &member).await?;
        Ok(Self { visit, identity, member, coverage, id: segment("id"), posted_from: None })
    }
}

async fn member_of(portal: &Portal, identity: Identity, slug: &str) -> platform::Result<Member> {
    match Member::check(portal, identity.clone(), CompanyKey::Slug(slug)).await {
        Err(Error::NotFound)
            if companies::team::is_former_member(portal, &identity, slug).await? =>
        {
            Err(Error::FormerMember)
        }
        other => other,
    }
}

async fn coverage_of(portal: &Portal, member: &Member) -> platform::Result<Coverage> {
    Box::pin(Coverage::of(portal, portal.reader(), member.company().id)).await
}

impl Tenant {
    async fn posted(visit: Visit, fields: &Fields) -> platform::Result<Self> {
        let identity = visit.identity().await?;
        view_as::refuse_post(visit.portal(), &identity, fields)?;
        let member = member_of(visit.portal(), identity.clone(), fields.get("company")).await?;
        Ok(Self {
            coverage: coverage_of(visit.portal(), &member).await?,
            visit,
            identity,
            member,
            id: fields.get("id").to_owned(),
            posted_from: ReturnPath::parse(fields.get(PAGE_FIELD)),
        })
    }

    fn portal(&self) -> &Portal {
        self.visit.portal()
    }

    fn text(&self) -> &Catalogue {
        self.visit.text()
    }

    fn id<T: FromStr>(&self) -> platform::Result<T> {
        id(&self.id)
    }

    /// The location that the URL's query names, if any.
    fn asked_location(&self) -> platform::Result<Option<entity::LocationId>> {
        let query = self.visit.query();
        query.has("location").then(|| id(query.get("location"))).transpose()
    }

    fn search_box(&self) -> AnyView {
        let (place, query) = ((self.visit.path(), false), self.visit.query());
        filters::form(self.text(), place, &[Filter::SEARCH], &query, &BTreeMap::new())
    }

    /// Whose pages these are: the signed-in user, or the buyer whom they are viewing as.
    fn user(&self) -> &user::Model {
        self.member.viewed_user().unwrap_or(self.identity.user())
    }

    fn url(&self, section: &str) -> String {
        self.user().kind.panel().company_page(&self.member.company().slug) + section
    }

    fn link(&self, section: &str, label: &str) -> Link {
        Link { href: self.url(section), label: self.text().say(label) }
    }

    fn form<'a, Action: ServerFn>(&self, page: &'a Page, button: &str) -> FormBuilder<'a> {
        page.form::<Action>(button).hidden("company", &self.member.company().slug)
    }

    fn done(&self, section: &str, notice: &str) -> Done {
        self.done_with_notice(section, self.visit.success(notice))
    }

    fn done_with_notice(&self, section: &str, notice: Notice) -> Done {
        // A button in a list leads back to the same page of the same search.
        let (url, from) = (self.url(section), self.posted_from.as_ref().map(ReturnPath::as_str));
        let from = from.filter(|from| from.split('?').next() == Some(&url));
        Done::go_to(from.unwrap_or(&url)).with_notice(notice)
    }

    async fn page<V: IntoView + 'static>(
        &self,
        title: &str,
        actions: Vec<Link>,
        body: impl FnOnce(&Page) -> V,
    ) -> Result<Response, Failure> {
        let (member, name) = (&self.member, self.member.company().name.to_string());
        let sections = SECTIONS.into_iter().filter(|(section, ..)| {
            let needs_orders = matches!(*section, "/orders" | "/balance" | "/budgets");
            permission_for(section).is_none_or(|it| member.holds(it))
                && (!needs_orders || self.coverage.orders().is_ok())
        });
        let nav = sections.map(|(section, label, icon)| (icon, self.link(section, label)));
        let (context, admin) =
            (Some(name.clone()).filter(|name| name != title), Admin::check(self.identity.clone()));
        let shell = if let Some(admin) = admin.as_ref().ok().filter(|_| member.is_staff()) {
            Shell {
                context,
                actions,
                tabs: nav.map(|(_, link)| link).collect(),
                ..admin::shell(&self.visit, admin).await?
            }
        } else {
            companies::note_visit(self.portal(), member).await;
            let is_viewed = member.viewed_user().is_some();
            let order_now = ordering::order_now_button(self).filter(|_| !is_viewed);
            let address = self.portal().settings().shop_url.clone();
            let shop = address.filter(|_| order_now.is_none() && !is_viewed);
            let shop =
                shop.map(|href| (Icon::Cart, Link { href, label: self.text().say("nav-shop") }));
            let items =
                nav.chain(shop).map(|(icon, link)| MenuItem { icon, link, waiting: 0 }).collect();
            let switcher = if is_viewed {
                None
            } else {
                Some(Switcher { current: name, companies: self.switcher_entries().await? })
            };
            let banner = is_viewed.then(|| {
                Box::new(|page: &Page| view_as::banner(page, &self.identity, member)) as _
            });
            Shell {
                user: self.identity.user(),
                nav: vec![MenuGroup { title: None, items }],
                has_search: false,
                shortcut: order_now.map(|link| (Icon::Cart, link)),
                banner,
                switcher,
                context,
                tabs: Vec::new(),
                actions,
            }
        };
        Ok(self.visit.page().await?.panel(shell, title, body))
    }

    /// Each link opens the current section in the other company, if the user may see it there.
    async fn switcher_entries(&self) -> platform::Result<Vec<CompanyLink>> {
        let rest = self.visit.path().strip_prefix(&self.url("")).unwrap_or_default();
        let section = SECTIONS
            .into_iter()
            .map(|(section, ..)| section)
            .rfind(|section| rest.starts_with(section))
            .unwrap_or_default();
        let companies = companies::of_user(self.portal(), &self.identity).await?;
        let entries = companies.into_iter().map(|(company, role)| CompanyLink {
            href: Panel::Company.company_page(&company.slug)
                + if permission_for(section).is_none_or(|it| it.is_held_by(ActorRole::Member(role)))
                {
                    section
                } else {
                    ""
                },
            is_current: company.id == self.member.company().id,
            name: company.name.to_string(),
            search_key: company.search_key,
        });
        Ok(entries.collect())
    }
}
