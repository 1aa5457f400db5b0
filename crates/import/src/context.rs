//! What the portal knows that a file's cells can refer to, and the choices that a question offers.

use std::collections::{BTreeSet, HashMap, HashSet};

use accounts::{
    payment_terms::{self, PaymentTerms},
    shop::{self, Catalog},
    staff,
};
use domain::{Role, money::Currency};
use entity::{company, location, user};
use i18n::Catalogue;
use platform::{Portal, Result};
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect};
use strum::IntoEnumIterator;

use crate::{
    Options, Question, Subject,
    columns::Schema,
    questions::{NOTHING, Topic, WordColumn},
    values::{countries::Countries, terms::Terms, words},
};

pub(crate) struct Context {
    pub portal: Portal,
    pub options: Options,
    pub schema: Schema,
    pub countries: Countries,
    pub terms: Terms,
    pub catalogs: Vec<Catalog>,
    /// The staff who can be given companies.
    pub reps: Vec<user::Model>,
    /// Each role by its names, normalised.
    pub roles: HashMap<String, Role>,
    pub store_currency: Option<Currency>,
    /// The look-alike keys that several companies share, as earlier releases allowed.
    pub twins: HashSet<String>,
    /// The look-alike keys of the names that contain what separates names in a list.
    pub names_with_semicolon: HashSet<String>,
}

impl Context {
    pub async fn load(portal: &Portal, options: &Options) -> Result<Self> {
        let db = portal.reader();
        let keys = company::Entity::find().select_only().column(company::Column::LookAlikeKey);
        let twins = keys.clone().group_by(company::Column::LookAlikeKey);
        let twins = twins.having(company::Column::LookAlikeKey.count().gt(1));
        let with_semicolon = keys.filter(company::Column::LookAlikeKey.contains(";"));
        let mut context = Self {
            portal: portal.clone(),
            options: options.clone(),
            schema: Schema::load(portal, options.subject).await?,
            countries: Countries::default(),
            terms: Terms::default(),
            catalogs: Vec::new(),
            reps: Vec::new(),
            roles: words::roles(portal.catalogues()),
            store_currency: None,
            twins: twins.into_tuple().all(db).await?.into_iter().collect(),
            names_with_semicolon: with_semicolon.into_tuple().all(db).await?.into_iter().collect(),
        };
        if options.subject == Subject::Companies {
            Box::pin(context.load_for_companies()).await?;
        }
        Ok(context)
    }

    async fn load_for_companies(&mut self) -> Result<()> {
        let portal = &self.portal;
        payment_terms::refresh(portal).await;
        let in_use = location::Entity::find().select_only().distinct();
        let in_use = in_use.column(location::Column::PaymentTermsId).into_tuple::<Option<String>>();
        self.terms = Terms::new(portal, in_use.all(portal.reader()).await?.into_iter().flatten());
        self.countries = Countries::new(portal.catalogues());
        let store = shop::fresh_capabilities(portal).await;
        self.catalogs = store.map(|it| it.catalogs.clone()).unwrap_or_default();
        self.reps = staff::all(portal.reader()).await?;
        self.reps.retain(staff::can_be_rep);
        self.store_currency = shop::currency(portal).await?;
        Ok(())
    }

    pub fn text(&self) -> &Catalogue {
        self.portal.catalogue()
    }

    /// The answer to a question, if it is one of the choices.
    pub fn answer(&self, topic: &Topic) -> Option<&str> {
        let answer = topic.answer(&self.options)?;
        let is_offered = match topic {
            Topic::Country => self.countries.find(answer).is_some(),
            Topic::Currency => Currency::parse(answer).is_ok(),
            _ => self.choices(topic).iter().any(|(value, _)| value == answer),
        };
        is_offered.then_some(answer)
    }

    pub fn question(&self, topic: &Topic, cell: &str) -> Question {
        let id = match topic {
            Topic::Word(column, _) => format!("import-ask-{column}"),
            other => format!("import-ask-{}", other.key()),
        };
        Question {
            key: topic.key(),
            text: self.text().say_with(&id.replace('_', "-"), [("value", cell.into())]),
            choices: self.choices(topic),
            is_required: topic.is_required(),
            answer: self.answer(topic).map(str::to_owned),
            line: None,
        }
    }

    /// What is wrong with a row while its question has no answer.
    pub fn cause(&self, topic: &Topic) -> String {
        let Topic::Word(column, _) = topic else { return self.text().say("import-cause-unclear") };
        let column = self.schema.parse(&column.to_string());
        let label = column.map(|it| self.schema.label(self.text(), it)).unwrap_or_default();
        self.text().say_with("import-cause-unknown-word", [("column", label.into())])
    }

    fn choices(&self, topic: &Topic) -> Vec<(String, String)> {
        let text = self.text();
        let worded = |values: [&str; 2]| {
            values.map(|it| (it.to_owned(), text.name("import-answer", it))).to_vec()
        };
        match topic {
            Topic::Dates => worded(["day-first", "month-first"]),
            Topic::Decimals => worded(["comma", "point"]),
            Topic::ZeroLimit => worded(["zero", "no-limit"]),
            Topic::PostalCodes => worded(["keep", "mend"]),
            Topic::SameName => worded(["locations", "companies"]),
            Topic::Country => text
                .countries()
                .into_iter()
                .map(|(code, name)| (code.into(), name.into()))
                .collect(),
            Topic::Currency => {
                let used = text.countries().into_iter().filter_map(|it| Currency::of_country(it.0));
                let used: BTreeSet<Currency> = used.collect();
                used.iter().map(|it| (it.to_string(), it.to_string())).collect()
            }
            Topic::Word(column, _) => {
                let nothing = (NOTHING.to_owned(), text.say("import-answer-none"));
                self.meanings(*column).into_iter().chain([nothing]).collect()
            }
        }
    }

    fn meanings(&self, column: WordColumn) -> Vec<(String, String)> {
        let text = self.text();
        match column {
            WordColumn::PaymentTerms => {
                let offered = self.terms.offered.iter().cloned();
                offered.map(|PaymentTerms { id, name }| (id, name)).collect()
            }
            WordColumn::Catalog => {
                self.catalogs.iter().map(|it| (it.id.clone(), it.name.clone())).collect()
            }
            WordColumn::Rep => {
                self.reps.iter().map(|it| (it.id.to_string(), it.display_name())).collect()
            }
            WordColumn::Role => {
                Role::iter().map(|it| (it.to_string(), text.name("role", it))).collect()
            }
            WordColumn::TaxExempt => {
                ["yes", "no"].map(|it| (it.to_owned(), text.name("answer", it))).to_vec()
            }
        }
    }
}
