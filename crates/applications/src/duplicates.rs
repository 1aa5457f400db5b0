//! Finding companies and open applications that may be the same business as an applicant.

use std::collections::{BTreeMap, BTreeSet};

use accounts::access::{Admin, CompanyScope};
use db::{Search, Searched, contains, search};
use domain::{Name, postal_address::Address, registration::Application, search_key};
use entity::{
    CompanyId, company, location, membership,
    registration::{self, Stage},
    user,
};
use platform::{Permission, Portal, Result};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, QueryTrait, sea_query::LikeExpr,
};

/// How many rows each query may return for a closer look.
const CANDIDATES: u64 = 200;
const SHOWN: usize = 10;
/// The share of a name's letters that must agree, which allows about one slip in six.
const SIMILAR: f64 = 0.83;
const PREFIX_CHARS: usize = 3;
const WITHIN_WORDS: [char; 3] = ['.', '\'', '’'];

/// Words that say nothing about which business is meant.
const LEGAL_FORMS: [&str; 36] = [
    "ab",
    "ag",
    "and",
    "aps",
    "as",
    "bv",
    "co",
    "company",
    "corp",
    "corporation",
    "gbr",
    "gmbh",
    "inc",
    "incorporated",
    "kg",
    "kk",
    "limited",
    "llc",
    "llp",
    "lp",
    "ltd",
    "nv",
    "ohg",
    "oy",
    "plc",
    "pty",
    "sa",
    "sarl",
    "sas",
    "sl",
    "spa",
    "srl",
    "the",
    "ug",
    "株式会社",
    "شرکت",
];

/// Mail providers whose addresses are open to all, by the first part of their domains.
const PUBLIC_MAIL: [&str; 38] = [
    "126",
    "163",
    "aol",
    "att",
    "bluewin",
    "btinternet",
    "comcast",
    "docomo",
    "fastmail",
    "free",
    "freenet",
    "gmail",
    "gmx",
    "googlemail",
    "hotmail",
    "icloud",
    "laposte",
    "libero",
    "live",
    "mac",
    "mail",
    "me",
    "msn",
    "naver",
    "orange",
    "outlook",
    "pm",
    "posteo",
    "proton",
    "protonmail",
    "qq",
    "t-online",
    "wanadoo",
    "web",
    "yahoo",
    "yandex",
    "ymail",
    "zoho",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Reason {
    SimilarName,
    SameTaxId,
    SameAddress,
    SameMailDomain,
}

#[derive(Debug)]
pub enum Record {
    Company(Box<company::Model>),
    Registration(Box<registration::Model>),
}

#[derive(Debug)]
pub struct Duplicate {
    pub record: Record,
    pub reasons: BTreeSet<Reason>,
}

/// The likeliest first, of those that this reviewer sees.
pub async fn of(
    portal: &Portal,
    admin: &Admin,
    registration: &registration::Model,
) -> Result<Vec<Duplicate>> {
    admin.require(Permission::ViewApplications)?;
    find(portal, admin.companies(), registration).await
}

pub(crate) async fn find(
    portal: &Portal,
    scope: CompanyScope,
    registration: &registration::Model,
) -> Result<Vec<Duplicate>> {
    let (mut found, waiting) = futures_util::future::try_join(
        Box::pin(companies(portal, scope, registration)),
        Box::pin(registrations(portal, scope, registration)),
    )
    .await?;
    found.extend(waiting);
    found.sort_by_key(|it| std::cmp::Reverse(it.reasons.len()));
    found.truncate(SHOWN);
    Ok(found)
}

async fn companies(
    portal: &Portal,
    scope: CompanyScope,
    registration: &registration::Model,
) -> Result<Vec<Duplicate>> {
    let (db, application) = (portal.reader(), &registration.application);
    let mut reasons = BTreeMap::<CompanyId, BTreeSet<Reason>>::new();
    let mut note = |id, reason| reasons.entry(id).or_default().insert(reason);
    for condition in name_conditions(application, company::Column::SearchKey) {
        let named = company::Entity::find()
            .select_only()
            .columns([company::Column::Id, company::Column::Name]);
        let named: Vec<(CompanyId, Name)> =
            named.filter(condition).limit(CANDIDATES).into_tuple().all(db).await?;
        for (id, _) in named.iter().filter(|(_, name)| are_similar(name, &application.company_name))
        {
            note(*id, Reason::SimilarName);
        }
    }
    let locations = || {
        location::Entity::find().filter(location::Column::ArchivedAt.is_null()).limit(CANDIDATES)
    };
    for location in locations()
        .filter(location::Column::TaxKey.is_in(registration.tax_key.clone()))
        .all(db)
        .await?
    {
        note(location.company_id, Reason::SameTaxId);
    }
    let nearby = address_condition(
        application,
        &[location::Column::SearchKey, location::Column::BillingSearchKey],
    );
    for location in locations().filter(nearby).all(db).await? {
        if shares_address(
            application,
            location.shipping_address.iter().chain(&location.billing_address),
        ) {
            note(location.company_id, Reason::SameAddress);
        }
    }
    if let Some(domain) = company_domain(application) {
        let ending = LikeExpr::new(format!("%@{}", domain.replace('_', "!_"))).escape('!');
        let at_domain = Search::new(Searched::Users, &format!("@{domain}"), |_| {
            Condition::all().add(user::Column::Email.like(ending.clone()))
        });
        // Not a join, for which SQLite would look up every membership's user.
        let users = user::Entity::find()
            .select_only()
            .column(user::Column::Id)
            .filter(Box::pin(at_domain.narrowed(db)).await?);
        let colleagues = membership::Entity::find()
            .filter(membership::Column::UserId.in_subquery(users.into_query()));
        let colleagues = colleagues.select_only().column(membership::Column::CompanyId).distinct();
        for id in colleagues.limit(CANDIDATES).into_tuple().all(db).await? {
            note(id, Reason::SameMailDomain);
        }
    }
    reasons.retain(|id, _| Some(*id) != registration.company_id);
    let seen = company::Entity::find()
        .filter(company::Column::Id.is_in(reasons.keys().copied()))
        .filter(scope.companies());
    let duplicate = |company: company::Model| Duplicate {
        reasons: reasons.remove(&company.id).unwrap_or_default(),
        record: Record::Company(Box::new(company)),
    };
    Ok(seen.all(db).await?.into_iter().map(duplicate).collect())
}

/// Unconfirmed registrations do not count, because anyone can file those.
async fn registrations(
    portal: &Portal,
    scope: CompanyScope,
    own: &registration::Model,
) -> Result<Vec<Duplicate>> {
    use registration::Column;
    let (application, domain) = (&own.application, company_domain(&own.application));
    let [same_words, same_start] = name_conditions(application, Column::SearchKey);
    let likely = Condition::any()
        .add(same_words)
        .add(Column::TaxKey.is_in(own.tax_key.clone()))
        .add(address_condition(application, &[Column::SearchKey]))
        .add_option(domain.map(|it| contains(&format!("@{it}"), &[Column::SearchKey])));
    let others = registration::Entity::find()
        .filter(Column::Stage.is_in([
            Stage::AwaitingApproval,
            Stage::AwaitingReply,
            Stage::Rejected,
        ]))
        .filter(Column::Id.ne(own.id))
        .filter(scope.registrations())
        .limit(CANDIDATES);
    // Two queries, so that the many names that only begin alike cannot crowd out the others.
    let mut candidates = BTreeMap::new();
    for condition in [likely, same_start] {
        let found = others.clone().filter(condition).all(portal.reader()).await?;
        candidates.extend(found.into_iter().map(|it| (it.id, it)));
    }
    let duplicate = |other: registration::Model| {
        let theirs = &other.application;
        let reasons = [
            are_similar(&theirs.company_name, &application.company_name)
                .then_some(Reason::SimilarName),
            (own.tax_key.is_some() && own.tax_key == other.tax_key).then_some(Reason::SameTaxId),
            shares_address(application, [&theirs.shipping, &theirs.billing].into_iter())
                .then_some(Reason::SameAddress),
            (domain.is_some() && domain == company_domain(theirs))
                .then_some(Reason::SameMailDomain),
        ];
        let reasons: BTreeSet<Reason> = reasons.into_iter().flatten().collect();
        (!reasons.is_empty())
            .then(|| Duplicate { record: Record::Registration(Box::new(other)), reasons })
    };
    Ok(candidates.into_values().filter_map(duplicate).collect())
}

/// Names with all of the same words, and names that begin alike, for a slip further on.
fn name_conditions(application: &Application, column: impl ColumnTrait) -> [Condition; 2] {
    let words = telling_words(&application.company_name);
    let starts = [words.concat(), words.concat().replace(WITHIN_WORDS, "")].map(|name| {
        ColumnTrait::starts_with(&column, name.chars().take(PREFIX_CHARS).collect::<String>())
    });
    // In pieces, so that "J.P." finds both itself and "JP".
    let pieces = words.join(" ").replace(WITHIN_WORDS, " ");
    [search(&pieces, &[column]), starts.into_iter().fold(Condition::any(), Condition::add)]
}

fn address_condition(application: &Application, columns: &[impl ColumnTrait]) -> Condition {
    let near = |address: &Address| {
        let street = address.address_1.as_str().replace(|c: char| !c.is_alphanumeric(), " ");
        search(
            &format!(
                "{} {street}",
                address.postal_code.as_deref().unwrap_or(address.city.as_str())
            ),
            columns,
        )
    };
    Condition::any().add(near(&application.shipping)).add(near(&application.billing))
}

fn shares_address<'a>(
    application: &Application,
    mut theirs: impl Iterator<Item = &'a Address>,
) -> bool {
    theirs
        .any(|it| it.is_same_place(&application.shipping) || it.is_same_place(&application.billing))
}

fn company_domain(application: &Application) -> Option<&str> {
    let (_, domain) = application.email.as_str().rsplit_once('@')?;
    Some(domain).filter(|it| !PUBLIC_MAIL.contains(&it.split('.').next().unwrap_or_default()))
}

/// The words keep their dots and apostrophes, as in a stored search key.
fn telling_words(name: &Name) -> Vec<String> {
    let key = search_key(name.as_str()).replace("株式会社", " 株式会社 ");
    let all = key.split(|c: char| !c.is_alphanumeric() && !WITHIN_WORDS.contains(&c));
    let all: Vec<&str> = all.filter(|it| it.contains(char::is_alphanumeric)).collect();
    let is_telling = |word: &&str| !LEGAL_FORMS.contains(&word.replace(WITHIN_WORDS, "").as_str());
    let telling: Vec<&str> = all.iter().copied().filter(is_telling).collect();
    if telling.is_empty() { all } else { telling }.into_iter().map(str::to_owned).collect()
}

/// Nearly the same letters, or one name is the other with more words after it.
fn are_similar(one: &Name, other: &Name) -> bool {
    let [one, other] = [one, other].map(|name| {
        telling_words(name).iter().map(|it| it.replace(WITHIN_WORDS, "")).collect::<Vec<_>>()
    });
    let extends = !one.is_empty()
        && !other.is_empty()
        && (one.starts_with(&other) || other.starts_with(&one));
    extends || strsim::normalized_damerau_levenshtein(&one.concat(), &other.concat()) >= SIMILAR
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_similar_despite_legal_forms_spacing_and_slips() {
        let similar =
            |one, other| are_similar(&Name::parse(one).unwrap(), &Name::parse(other).unwrap());
        for (one, other) in [
            ("Acme, Inc.", "The ACME Company"),
            ("Müller & Söhne GmbH", "Muller Sohne"),
            ("Northwind Traders", "North Wind Tarders L.L.C."),
            ("Acme", "Acme West"),
            ("株式会社山田商店", "山田商店"),
        ] {
            assert!(similar(one, other), "{one}");
        }
        for (one, other) in
            [("Acme Ltd", "Apex Ltd"), ("Blue Coffee", "Red Coffee"), ("Acme", "Acmetron")]
        {
            assert!(!similar(one, other), "{one}");
        }
    }
}
