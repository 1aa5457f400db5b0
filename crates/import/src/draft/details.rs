//! What a row says about the company itself, and about how a location buys.

use accounts::companies::notes;
use domain::{
    Problem, Tags, TaxId,
    application_form::{Answer, Question, QuestionType},
    postal_address::find_country,
};
use entity::user;

use super::{Details, Settings, conventions::Conventions, row::Row};
use crate::{
    columns::{AccountField, Column},
    questions::WordColumn,
    values::words::{self, normalize},
};

const LIST_SEPARATORS: [char; 3] = [';', '|', '\n'];

impl Details {
    /// `country` is that of the row's address.
    pub(super) fn add(
        &mut self,
        row: &mut Row<'_>,
        conventions: &Conventions,
        country: Option<&str>,
    ) {
        let credit_limit = conventions.credit_limit(row, country);
        row.agree(AccountField::CreditLimit, &mut self.credit_limit, credit_limit);
        let reps = &row.context.reps;
        let find = |cell: &str| find_rep(reps, cell).map(|it| it.id);
        let rep = row.word((AccountField::Rep.into(), WordColumn::Rep), find, |id| id.parse().ok());
        row.agree(AccountField::Rep, &mut self.rep, rep);
        // Each contact's row may have its own date, and the company's is the earliest.
        let since = conventions.date(row, AccountField::CustomerSince.into());
        self.customer_since = self.customer_since.into_iter().chain(since).min();
        let more = |cell: &str| {
            // An export has commas between tags, and a tag may contain any other separator.
            let has_commas = cell.contains(',');
            Tags::parse(
                self.tags
                    .iter()
                    .chain(cell.split(|it| !has_commas && LIST_SEPARATORS.contains(&it))),
            )
        };
        if let Some(tags) = row.lenient(AccountField::Tags, more) {
            self.tags = tags;
        }
        self.notes
            .extend(row.lenient(AccountField::Note, |it| domain::multiline(it, notes::MAX_CHARS)));
        for (at, question) in row.context.schema.questions.iter().enumerate() {
            let Some(answer) = answer(row, conventions, Column::Answer(at), question) else {
                continue;
            };
            match self.answers.iter().find(|it| it.key == answer.key) {
                None => self.answers.push(answer),
                Some(held) if *held != answer => row.disagree(Column::Answer(at)),
                Some(_) => {}
            }
        }
    }
}

/// By e-mail address, or by a name or initials that only one rep has.
fn find_rep<'a>(reps: &'a [user::Model], cell: &str) -> Option<&'a user::Model> {
    let wanted = normalize(cell);
    let only = |name: &dyn Fn(&user::Model) -> String| {
        let mut found =
            reps.iter().filter(|it| !wanted.is_empty() && normalize(&name(it)) == wanted);
        found.next().filter(|_| found.next().is_none())
    };
    let part =
        |name: &Option<domain::Name>| name.as_ref().map(ToString::to_string).unwrap_or_default();
    let by_email = reps.iter().find(|it| it.handle().eq_ignore_ascii_case(cell));
    by_email
        .or_else(|| only(&user::Model::display_name))
        .or_else(|| only(&|it| part(&it.last_name) + &part(&it.first_name)))
        .or_else(|| only(&|it| part(&it.first_name)))
}

fn answer(
    row: &mut Row<'_>,
    conventions: &Conventions,
    column: Column,
    question: &Question,
) -> Option<Answer> {
    let cell = row.get(column)?;
    let plain = match question.kind {
        QuestionType::Date => conventions.date(row, column)?.to_string(),
        QuestionType::Number => conventions.number(row, column)?,
        QuestionType::YesNo => {
            words::yes_or_no(&cell).map_or_else(|| cell.to_string(), |it| it.to_string())
        }
        _ => cell.to_string(),
    };
    let split_at = |separators: &[char]| {
        question.recorded_answer(&plain.split(separators).map(str::trim).collect::<Vec<_>>())
    };
    row.lenient(column, |_| match question.recorded_answer(&[&plain]) {
        Err(_) if question.kind == QuestionType::Choices => {
            split_at(&LIST_SEPARATORS).or_else(|_| split_at(&[',', '、']))
        }
        whole => whole,
    })
}

impl Settings {
    pub(super) fn add(&mut self, row: &mut Row<'_>, country: Option<&str>) {
        use AccountField::{Catalog, Exemptions, PaymentTerms, TaxExempt};
        let (context, own) = (row.context, |answer: &str| Some(answer.to_owned()));
        let find = |cell: &str| context.terms.find(cell).cloned();
        let terms = row.word((PaymentTerms.into(), WordColumn::PaymentTerms), find, own);
        row.agree(PaymentTerms, &mut self.payment_terms_id, terms);
        let tax_id = row.lenient(AccountField::TaxId, |cell| tax_id(cell, country));
        row.agree(AccountField::TaxId, &mut self.tax_id, tax_id);
        let is_exempt =
            row.word((TaxExempt.into(), WordColumn::TaxExempt), words::is_exempt, words::yes_or_no);
        row.agree(TaxExempt, &mut self.tax_exempt, is_exempt);
        let exemptions = row.lenient(Exemptions, |cell| {
            let offered: Vec<String> = domain::commerce::offered_exemptions().collect();
            let codes = cell
                .split([',', ';'])
                .map(|it| it.trim().to_uppercase())
                .filter(|it| !it.is_empty());
            codes
                .map(|it| offered.contains(&it).then_some(it).ok_or(Problem::UnknownChoice))
                .collect()
        });
        row.agree(Exemptions, &mut self.exemptions, exemptions);
        let catalog = catalog(row);
        row.agree(Catalog, &mut self.catalog, catalog);
    }
}

fn tax_id(cell: &str, country: Option<&str>) -> Result<String, Problem> {
    let read = match country.and_then(find_country) {
        // A company can be registered for VAT in another member state than its own.
        Some(country) => {
            TaxId::parse(cell, country).or_else(|problem| TaxId::parse_eu(cell).ok_or(problem))
        }
        None => TaxId::parse_anywhere(cell),
    };
    read.map(|it| it.to_string())
}

fn catalog(row: &mut Row<'_>) -> Option<String> {
    let (column, offered) = (AccountField::Catalog.into(), &row.context.catalogs);
    let cell = row.get(column)?;
    // An export gives the id of a catalog that the store no longer offers.
    if offered.is_empty() || cell.starts_with("gid://") && offered.iter().all(|it| it.id != cell) {
        row.leave_out(&row.text().say("import-no-such-catalog"), &cell);
        return None;
    }
    let find = |cell: &str| {
        let name = normalize(cell);
        let mut found = offered.iter().filter(|it| it.id == cell || normalize(&it.name) == name);
        found.next().filter(|_| found.next().is_none()).map(|it| it.id.clone())
    };
    row.word((column, WordColumn::Catalog), find, |id| Some(id.to_owned()))
}
