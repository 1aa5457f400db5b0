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

/// The form's variable `--hides-KEY` is empty while that question is hidden, and otherwise not set.
/// A value that refers to a variable which is not set is dropped whole.
pub(super) fn style(design: &ApplicationForm) -> String {
    let variable = |question: &Question| format!("--hides-{}", question.key);
    let hide = |id: String, questions: &[&Question]| {
        let all: Vec<String> =
            questions.iter().map(|it| format!("var({})", variable(it))).collect();
        format!("#{id}{{--display:{} none;display:var(--display,block)}}", all.join(" "))
    };
    let mut rules = Vec::new();
    for question in &design.questions {
        let Some(condition) = &question.show_if else { continue };
        let own = variable(question);
        // A hidden question keeps its answer, so those that depend on it are hidden with it.
        if let Some(Subject::Question(subject)) = condition.subject(design.before(question)) {
            rules.push(format!("form{{{own}:var({})}}", variable(subject)));
        }
        rules.extend(holds(design, question).map(|it| format!("form:not({it}){{{own}: }}")));
        rules.push(hide(element_id(question), &[question]));
    }
    // One of the merchant's sections is hidden while all of its questions are.
    for key in design.section_keys().filter(|key| !BUILT_IN_SECTIONS.contains(key)) {
        let own: Vec<&Question> = design.questions.iter().filter(|it| it.section == key).collect();
        if !own.is_empty() && own.iter().all(|it| it.show_if.is_some()) {
            rules.push(hide(format!("section-{key}"), &own));
        }
    }
    rules.concat()
}

/// A selector that the form matches while the question's own condition holds. `None` if no selector
/// can tell, because the answer is typed.
fn holds(design: &ApplicationForm, question: &Question) -> Option<String> {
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
    Some(match subject.kind {
        QuestionType::Choice => selected(&name),
        QuestionType::Choices | QuestionType::YesNo => {
            format!(":has({})", any(&|value| format!("#{within} [value={value}]:checked")))
        }
        QuestionType::Consent if values == ["true"] => format!(":has(#{within} :checked)"),
        QuestionType::Consent if values == ["false"] => format!(":not(:has(#{within} :checked))"),
        _ => return None,
    })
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
