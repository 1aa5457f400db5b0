//! Style rules that hide a question until its condition holds. They need no JavaScript, and a browser
//! that does not know `:has()` shows every question. The server decides either way.

use std::fmt::Write;

use domain::{
    SAME_AS_SHIPPING,
    application_form::{ApplicationForm, BUILT_IN_SECTIONS, Question, QuestionType, Subject},
};

pub(super) fn element_id(question: &Question) -> String {
    format!("question-{}", question.key)
}

pub(super) fn style(design: &ApplicationForm) -> String {
    let hide = |id: String, shown: Vec<String>| {
        format!("form:not({}) #{id}{{display:none}}", shown.join(","))
    };
    let questions = design
        .questions
        .iter()
        .filter_map(|it| Some(hide(element_id(it), vec![shown(design, it)?])));
    // One of the merchant's sections is hidden while all of its questions are.
    let sections =
        design.section_keys().filter(|key| !BUILT_IN_SECTIONS.contains(key)).filter_map(|key| {
            let own = design.questions.iter().filter(|it| it.section == key);
            let shown: Vec<String> = own.map(|it| shown(design, it)).collect::<Option<_>>()?;
            (!shown.is_empty()).then(|| hide(format!("section-{key}"), shown))
        });
    questions.chain(sections).collect()
}

/// A selector that the form matches while the question is shown. `None` if it always is.
fn shown(design: &ApplicationForm, question: &Question) -> Option<String> {
    let condition = question.show_if.as_ref()?;
    let values = condition.equals.values();
    let any = |selector: &dyn Fn(&str) -> String| {
        values.iter().map(|it| selector(&quoted(it))).collect::<Vec<_>>().join(",")
    };
    let selected = |name: &str| {
        format!(":has({})", any(&|value| format!(r#"[name="{name}"] [value={value}]:checked"#)))
    };
    let subject = match condition.subject(design.before(question))? {
        Subject::Question(subject) => subject,
        Subject::ShippingCountry => return Some(selected("shipping_country_code")),
        Subject::BillingCountry => {
            let same = format!(":has([name={SAME_AS_SHIPPING}]:checked)");
            let [shipping, billing] =
                ["shipping_country_code", "billing_country_code"].map(selected);
            return Some(format!(":is({same}{shipping},:not({same}){billing})"));
        }
    };
    let (name, within) = (format!("answers.{}", subject.key), element_id(subject));
    let own = match subject.kind {
        QuestionType::Choice => selected(&name),
        QuestionType::Choices | QuestionType::YesNo => {
            format!(":has({})", any(&|value| format!("#{within} [value={value}]:checked")))
        }
        QuestionType::Consent if values == ["true"] => format!(":has(#{within} :checked)"),
        QuestionType::Consent if values == ["false"] => format!(":not(:has(#{within} :checked))"),
        _ => String::new(),
    };
    // A hidden question keeps its answer, so its own condition must hold too.
    Some(own + &shown(design, subject).unwrap_or_default()).filter(|it| !it.is_empty())
}

/// A CSS string in which nothing but letters and digits stands for itself.
fn quoted(text: &str) -> String {
    let escaped = text.chars().fold(String::new(), |mut all, character| {
        _ = if character.is_alphanumeric() {
            all.write_char(character)
        } else {
            write!(all, "\\{:06x}", u32::from(character))
        };
        all
    });
    format!("\"{escaped}\"")
}
