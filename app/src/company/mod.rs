//! A company's pages, for its members under `/app/{slug}` and for portal admins under
//! `/admin/companies/{slug}`. Each form names its company, so two tabs never share one.

mod activity;
mod details;
mod invitations;
mod locations;
mod overview;
mod role_assignment;
mod team;

use std::{collections::HashMap, str::FromStr};

use accounts::{
    access::{CompanyKey, Identity, Member},
    companies,
};
use axum::{
    extract::{FromRequestParts, Path},
    http::request::Parts,
    response::Response,
    routing::get,
};
use domain::{Fields, Panel, Role};
use i18n::Catalogue;
use islands::switcher::CompanyLink;
use leptos::{prelude::*, server_fn::ServerFn};
use platform::{Error, Portal, allow_if};

use crate::{
    admin,
    form::{Done, FormBuilder, Notice},
    ui::{Icon, Link, Shell, Switcher},
    web::{Failure, Page, Route, Site, Visit, id},
};

const SECTIONS: [(&str, &str, Icon); 5] = [
    ("", "nav-overview", Icon::Home),
    ("/locations", "nav-locations", Icon::Pin),
    ("/team", "nav-team", Icon::People),
    ("/details", "nav-details", Icon::Building),
    (ADMINS_ONLY, "nav-activity", Icon::Activity),
];
const ADMINS_ONLY: &str = "/activity";

pub fn routes() -> Vec<Route> {
    [Panel::Company, Panel::Admin].into_iter().flat_map(routes_in).collect()
}

/// A company has the same pages for its members and for portal admins.
fn routes_in(panel: Panel) -> [Route; 10] {
    [
        ("", get(overview::page)),
        ("/details", get(details::page)),
        ("/locations", get(locations::list)),
        ("/locations/new", get(locations::new)),
        ("/locations/{id}", get(locations::edit)),
        ("/team", get(team::list)),
        ("/team/add", get(team::add)),
        ("/team/invite", get(invitations::new)),
        ("/team/{id}", get(team::edit)),
        ("/activity", get(activity::page)),
    ]
    .map(|(section, handler)| (format!("{}{section}", panel.company_page("{slug}")), handler))
}

/// A request for one company's page or form, by a user whose access to it has been checked.
pub struct Tenant {
    visit: Visit,
    member: Member,
    /// The `{id}` of the URL, or the `id` of the form.
    id: String,
}

impl FromRequestParts<Site> for Tenant {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, site: &Site) -> Result<Self, Failure> {
        let visit = Visit::from_request_parts(head, site).await?;
        let identity = visit.identity().await?;
        identity.require_verified()?;
        allow_if(Panel::of_path(visit.path()) == Some(identity.user().kind.panel()))?;
        let Path(mut segments) = Path::<HashMap<String, String>>::from_request_parts(head, site)
            .await
            .map_err(|_| Error::NotFound)?;
        let mut segment = |name: &str| segments.remove(name).unwrap_or_default();
        let member = member_of(visit.portal(), identity, &segment("slug")).await?;
        Ok(Self { visit, member, id: segment("id") })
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

impl Tenant {
    async fn posted(visit: Visit, fields: &Fields) -> platform::Result<Self> {
        let member =
            member_of(visit.portal(), visit.identity().await?, fields.get("company")).await?;
        Ok(Self { visit, member, id: fields.get("id").to_owned() })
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

    fn url(&self, section: &str) -> String {
        self.member.identity().user().kind.panel().company_page(&self.member.company().slug)
            + section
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
        Done::go_to(self.url(section)).with_notice(notice)
    }

    async fn page<V: IntoView + 'static>(
        &self,
        title: &str,
        actions: Vec<Link>,
        body: impl FnOnce(&Page) -> V,
    ) -> Result<Response, Failure> {
        let (member, name) = (&self.member, self.member.company().name.to_string());
        let sections = SECTIONS
            .into_iter()
            .filter(|(section, ..)| *section != ADMINS_ONLY || member.runs_company());
        let nav = sections.map(|(section, label, icon)| (icon, self.link(section, label)));
        let (user, context) =
            (member.identity().user(), Some(name.clone()).filter(|name| name != title));
        let shell = if member.is_portal_admin() {
            Shell {
                context,
                actions,
                tabs: nav.map(|(_, link)| link).collect(),
                ..admin::shell(self.text(), user)
            }
        } else {
            let nav = nav.collect();
            companies::note_visit(self.portal(), member).await;
            let switcher =
                Some(Switcher { current: name, companies: self.switcher_entries().await? });
            Shell { user, nav, switcher, context, tabs: Vec::new(), actions }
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
        let companies = companies::of_user(self.portal(), self.member.identity()).await?;
        let entries = companies.into_iter().map(|(company, role)| CompanyLink {
            href: Panel::Company.company_page(&company.slug)
                + if section == ADMINS_ONLY && role != Role::CompanyAdmin { "" } else { section },
            is_current: company.id == self.member.company().id,
            name: company.name.to_string(),
            search_key: company.search_key,
        });
        Ok(entries.collect())
    }
}
