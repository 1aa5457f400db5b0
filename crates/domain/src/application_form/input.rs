//! The input that designs a form, whole or one part at a time.

use super::{
    ApplicationForm, BUILT_IN_SECTIONS, Condition, DEFAULT_SECTION, Equals, MAX_QUESTIONS,
    MAX_SECTIONS, Question, QuestionType, Section, TaxIdRule, Translation,
};
use crate::{
    Choices, Flag, Flatten, Language, List, Name, Nested, Optional, Problem, Required, Validator,
    address::Country, fields::trim, input, input::NullableChoices, multiline,
};

/// The limits of a metafield's key in Shopify.
const MAX_KEY_CHARS: usize = 64;
const MIN_METAFIELD_KEY_CHARS: usize = 2;
const MAX_TEXT_CHARS: usize = 2000;
const MAX_OPTIONS: usize = 100;

input! {
    /// It replaces the whole form.
    pub struct FormInput as "NewApplicationForm" {
        /// At most 50.
        questions: List<QuestionInput>,
        /// At most 10.
        sections: List<SectionInput>,
        options: Flatten<OptionsInput>,
    }
}

input! {
    pub struct OptionsInput {
        /// `off`, `optional` or `required`. The default is `off`.
        tax_id: Optional<TaxIdRule>,
        /// The countries that goods are shipped to. Leave it out for all.
        countries: NullableChoices,
        /// The terms on offer. Leave it out for all. An empty list takes terms off the form.
        payment_terms_ids: NullableChoices,
    }
}

input! {
    pub struct QuestionInput {
        /// Letters, digits, `_` and `-`.
        key: Required<String>,
        label: Required<String>,
        /// `text`, `long_text`, `number`, `date`, `url`, `choice`, `choices`, `yes_no`, `file` or `consent`.
        r#type: Required<QuestionType>,
        required: Flag,
        /// For `choice` and `choices`.
        options: Choices,
        show_if: Nested<ConditionInput>,
        /// `company`, `location`, `shipping`, `billing`, `contact`, `terms`, or the key of one of `sections`. The default is `other`, which comes last.
        section: Optional<String>,
        help: Optional<String>,
        translations: List<TranslationInput>,
        /// For a `file`: also ask for a certificate's state and expiry date.
        certificate: Flag,
        /// Send the answer to Shopify. Files are never sent.
        metafield: Flag,
    }
}

input! {
    pub struct ConditionInput {
        /// The key of an earlier question, or `country`.
        field: Required<String>,
        /// The values of which one must be given. A single text or a boolean works too.
        equals: Choices,
    }
}

input! {
    pub struct SectionInput {
        key: Required<String>,
        label: Required<Name>,
        translations: List<TranslationInput>,
    }
}

input! {
    pub struct TranslationInput {
        language: Required<Language>,
        label: Optional<String>,
        help: Optional<String>,
        /// One for each of the question's options, in the same order.
        options: Choices,
    }
}

impl FormInput {
    /// `terms` turns an id of payment terms into its stored form, if those terms exist.
    pub fn read(
        &self,
        validator: &mut Validator,
        terms: impl Fn(&str) -> Option<String>,
    ) -> ApplicationForm {
        let mut form = ApplicationForm::default();
        self.options.apply(validator, &mut form, terms);
        for (name, count, max) in [
            ("questions", self.questions.0.len(), MAX_QUESTIONS),
            ("sections", self.sections.0.len(), MAX_SECTIONS),
        ] {
            if count > max {
                validator.reject(name, Problem::TooMany { max });
                return form;
            }
        }
        for input in &self.sections.0 {
            let section = input.read(validator);
            if section
                .as_ref()
                .is_some_and(|it| form.sections.iter().any(|other| other.key == it.key))
            {
                validator.reject_field(&input.key, Problem::Repeated);
            }
            form.sections.extend(section);
        }
        let questions: Vec<_> = self.questions.0.iter().map(|it| it.read(validator)).collect();
        if let Some(questions) = questions.into_iter().collect() {
            form.questions = questions;
            form.arrange(validator.errors(), |index| format!("questions.{index}."));
        }
        form
    }
}

impl OptionsInput {
    pub fn apply(
        &self,
        validator: &mut Validator,
        form: &mut ApplicationForm,
        terms: impl Fn(&str) -> Option<String>,
    ) {
        form.tax_id = validator.choice(&self.tax_id).unwrap_or_default();
        let countries = read_countries(validator, self.countries.0.as_deref().unwrap_or_default());
        form.countries = Some(countries).filter(|it| !it.is_empty());
        form.payment_terms_ids = self
            .payment_terms_ids
            .0
            .as_ref()
            .map(|ids| read_known(validator, "payment_terms_ids", ids, terms));
    }
}

/// Reads the field `countries`.
pub fn read_countries(validator: &mut Validator, codes: &[String]) -> Vec<String> {
    read_known(validator, "countries", codes, |code| Some(Country::find(code)?.code().to_owned()))
}

fn read_known(
    validator: &mut Validator,
    name: &'static str,
    sent: &[String],
    find: impl Fn(&str) -> Option<String>,
) -> Vec<String> {
    let mut found = Vec::new();
    for value in sent.iter().map(|it| trim(it)).filter(|it| !it.is_empty()) {
        match find(value) {
            Some(value) if found.contains(&value) => {}
            Some(value) => found.push(value),
            None => validator.reject(name, Problem::UnknownChoice),
        }
    }
    found
}

impl QuestionInput {
    /// [`ApplicationForm::arrange`] checks its section and its condition.
    pub fn read(&self, validator: &mut Validator) -> Option<Question> {
        let (key, kind) = (validator.parse(&self.key, key), validator.choice(&self.r#type));
        let is_consent = kind == Some(QuestionType::Consent);
        let label = validator.parse(&self.label, |it| wording(it, is_consent));
        let prefix = self.key.name().strip_suffix("key").unwrap_or_default();
        let options = match options(&self.options) {
            _ if !kind.is_some_and(QuestionType::has_options) => Ok(Vec::new()),
            Ok(none) if none.is_empty() => Err(Problem::TooFewOptions),
            other => other,
        };
        let options = options
            .map_err(|it| validator.errors().add(format!("{prefix}options"), "options", it))
            .unwrap_or_default();
        let metafield = validator.flag(&self.metafield) && kind != Some(QuestionType::File);
        if metafield && key.as_ref().is_some_and(|it| it.len() < MIN_METAFIELD_KEY_CHARS) {
            validator.reject_field(&self.key, Problem::TooShort { min: MIN_METAFIELD_KEY_CHARS });
        }
        let section = validator.parse(&self.section, |it| Ok(it.to_owned()));
        Some(Question {
            required: validator.flag(&self.required),
            show_if: ConditionInput::read_if_given(&self.show_if, validator),
            section: section.unwrap_or_else(|| DEFAULT_SECTION.to_owned()),
            help: validator.parse(&self.help, |it| wording(it, true)),
            translations: translations(validator, &self.translations, is_consent, options.len()),
            certificate: validator.flag(&self.certificate) && kind == Some(QuestionType::File),
            metafield,
            options,
            key: key?,
            label: label?,
            kind: kind?,
        })
    }
}

impl ConditionInput {
    pub fn read_if_given(input: &Nested<Self>, validator: &mut Validator) -> Option<Condition> {
        let Nested::Given(Self { field, equals }) = input else { return None };
        let field = validator.parse(field, |it| Ok(Name::parse(it)?.to_string()))?;
        let values = equals
            .0
            .iter()
            .flat_map(|it| it.lines())
            .filter_map(|it| Name::parse(it).ok())
            .map(|it| it.to_string());
        Some(Condition { field, equals: Equals::of(values.collect()) })
    }
}

impl SectionInput {
    pub fn read(&self, validator: &mut Validator) -> Option<Section> {
        let key = validator.parse(&self.key, |typed| {
            let is_built_in = BUILT_IN_SECTIONS.contains(&typed) || typed == DEFAULT_SECTION;
            if is_built_in { Err(Problem::Repeated) } else { key(typed) }
        });
        let label = validator.parse(&self.label, Name::parse);
        let translations = translations(validator, &self.translations, false, 0);
        Some(Section { key: key?, label: label?.to_string(), translations })
    }
}

/// Leaves out those with no words.
fn translations(
    validator: &mut Validator,
    inputs: &List<TranslationInput>,
    is_long: bool,
    count: usize,
) -> Vec<Translation> {
    let mut read: Vec<Translation> = Vec::new();
    for input in &inputs.0 {
        let language = validator
            .parse(&input.language, crate::choice::<Language>)
            .map(|it| it.as_str().to_owned());
        let label = validator.parse(&input.label, |it| wording(it, is_long));
        let help = validator.parse(&input.help, |it| wording(it, true));
        let options = match options(&input.options) {
            _ if count == 0 => Ok(Vec::new()),
            Ok(some) if !some.is_empty() && some.len() != count => {
                Err(Problem::OptionsDiffer { count })
            }
            other => other,
        };
        let name = input.label.name().replace(".label", ".options");
        let options =
            options.map_err(|it| validator.errors().add(name, "options", it)).unwrap_or_default();
        match language {
            Some(language) if read.iter().any(|it| it.language == language) => {
                validator.reject_field(&input.language, Problem::Repeated);
            }
            Some(language) if label.is_some() || help.is_some() || !options.is_empty() => {
                read.push(Translation { language, label, help, options });
            }
            _ => {}
        }
    }
    read
}

fn key(typed: &str) -> Result<String, Problem> {
    let is_plain = typed.bytes().all(|it| it.is_ascii_alphanumeric() || matches!(it, b'_' | b'-'));
    if is_plain && typed.len() <= MAX_KEY_CHARS {
        Ok(typed.to_owned())
    } else {
        Err(Problem::MalformedKey)
    }
}

fn wording(typed: &str, is_long: bool) -> Result<String, Problem> {
    if is_long { multiline(typed, MAX_TEXT_CHARS) } else { Ok(Name::parse(typed)?.to_string()) }
}

/// An entry may hold several options, one to a line, as a text area sends them.
fn options(sent: &Choices) -> Result<Vec<String>, Problem> {
    let mut options: Vec<String> = Vec::new();
    for line in sent.0.iter().flat_map(|it| it.lines()).filter(|it| !trim(it).is_empty()) {
        let option = Name::parse(line)?.to_string();
        if options.iter().any(|it| it.to_lowercase() == option.to_lowercase()) {
            return Err(Problem::Repeated);
        }
        if options.len() == MAX_OPTIONS {
            return Err(Problem::TooMany { max: MAX_OPTIONS });
        }
        options.push(option);
    }
    Ok(options)
}
