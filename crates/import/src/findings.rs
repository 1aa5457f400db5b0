//! Gathers the faults, notes and questions that a file's rows give rise to.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use domain::FieldError;
use i18n::{Catalogue, describe};

use crate::{Fault, ProblemGroup, Question, Report, context::Context, questions::Topic};

/// The most faults that a report lists by line. The rest are only counted.
const LISTED: usize = 100;
const EXAMPLES_PER_CAUSE: usize = 5;
const MAX_CAUSES: usize = 200;
const MAX_QUESTIONS: usize = 100;
const QUOTED_CHARS: usize = 80;

#[derive(Debug, Clone)]
pub(crate) enum Finding {
    /// It stops the import.
    Fault(Message),
    Note(Message),
    /// With the cell that raised it. A question is raised even if it has been answered, so that the
    /// answer can be changed.
    Question(Topic, String),
}

#[derive(Debug, Clone)]
pub(crate) struct Message {
    /// The same for every row that has this problem.
    cause: String,
    text: String,
    needs_creating: bool,
}

impl Message {
    /// Says `import-fault-{name}`, under the cause `import-cause-{name}`.
    pub fn named(text: &Catalogue, name: &str, args: &[(&str, &str)]) -> Self {
        let say = |family: &str| {
            let args = args.iter().map(|&(name, value)| (name, value.into()));
            text.say_with(&format!("{family}-{name}"), args)
        };
        Self::under(say("import-cause"), say("import-fault"))
    }

    pub fn under(cause: String, text: String) -> Self {
        Self { cause, text, needs_creating: false }
    }

    /// Quotes the cell, unless it is empty.
    pub fn about_cell(text: &Catalogue, cause: String, cell: &str) -> Self {
        let said = if cell.is_empty() {
            cause.clone()
        } else {
            let args = [("cause", cause.as_str().into()), ("value", quoted(cell).into())];
            text.say_with("import-fault-value", args)
        };
        Self::under(cause, said)
    }

    pub fn invalid(text: &Catalogue, error: &FieldError, cell: &str) -> Self {
        Self::about_cell(text, describe(error, text), cell)
    }

    pub fn mended_by_creating(self, needs_creating: bool) -> Self {
        Self { needs_creating, ..self }
    }
}

pub(crate) fn quoted(cell: &str) -> String {
    cell.chars().take(QUOTED_CHARS).map(|it| if it.is_control() { ' ' } else { it }).collect()
}

#[derive(Default)]
pub(crate) struct Findings {
    pub report: Report,
    pub bad_lines: BTreeSet<u64>,
    /// What was found in each line. It is only kept for a download of those lines.
    pub by_line: Option<BTreeMap<u64, Vec<String>>>,
    /// How many identical lines follow a line that stands for them.
    pub repeats: HashMap<u64, u64>,
    /// The positions in `report.questions`, by key.
    asked: HashMap<String, usize>,
}

impl Findings {
    pub fn add(&mut self, context: &Context, line: u64, finding: Finding) {
        match finding {
            Finding::Fault(message) => self.fault(line, &message),
            Finding::Note(message) => self.group(line, &message, false, 1),
            Finding::Question(topic, cell) => self.ask(context, line, &topic, &cell),
        }
    }

    pub fn fault(&mut self, line: u64, message: &Message) {
        let repeats = self.repeats.get(&line).copied().unwrap_or(0);
        let count = usize::try_from(repeats).unwrap_or(0) + 1;
        let listed = (line..=line + repeats).take(LISTED);
        let listed = listed.map(|line| Fault { line: Some(line), cause: message.text.clone() });
        self.report.faults.extend(listed);
        self.report.fault_count += count;
        if self.report.faults.len() > 2 * LISTED {
            self.trim_faults();
        }
        self.bad_lines.insert(line);
        self.group(line, message, true, count);
    }

    pub fn into_report(mut self) -> Report {
        self.trim_faults();
        self.report.problems.sort_by_key(|it| (!it.is_fault, std::cmp::Reverse(it.count)));
        self.report
    }

    fn ask(&mut self, context: &Context, line: u64, topic: &Topic, cell: &str) {
        let key = topic.key();
        let known = self.asked.get(&key).and_then(|&at| self.report.questions.get(at));
        let question = match known {
            Some(question) if question.answer.is_some() || self.by_line.is_none() => return,
            Some(question) => question.clone(),
            None => Question { line: Some(line), ..context.question(topic, &quoted(cell)) },
        };
        let is_new = known.is_none();
        if question.answer.is_none() {
            // A column that was mapped wrongly could raise one question for each row.
            if is_new && self.report.questions.len() >= MAX_QUESTIONS {
                let message = Message::about_cell(context.text(), context.cause(topic), cell);
                return if question.is_required {
                    self.fault(line, &message);
                } else {
                    self.group(line, &message, false, 1);
                };
            }
            self.keep(line, &Message::about_cell(context.text(), context.cause(topic), cell));
        }
        if is_new {
            self.asked.insert(key, self.report.questions.len());
            self.report.questions.push(question);
        }
    }

    fn group(&mut self, line: u64, message: &Message, is_fault: bool, count: usize) {
        self.keep(line, message);
        let groups = &mut self.report.problems;
        let is_same = |it: &ProblemGroup| it.is_fault == is_fault && it.cause == message.cause;
        if groups.len() < MAX_CAUSES && !groups.iter().any(is_same) {
            let Message { cause, needs_creating, .. } = message.clone();
            let examples = Vec::new();
            groups.push(ProblemGroup { cause, is_fault, needs_creating, count: 0, examples });
        }
        let Some(group) = groups.iter_mut().find(|it| is_same(it)) else { return };
        group.count += count;
        let at = group.examples.partition_point(|it| it.line <= Some(line));
        if at < EXAMPLES_PER_CAUSE {
            group.examples.insert(at, Fault { line: Some(line), cause: message.text.clone() });
            group.examples.truncate(EXAMPLES_PER_CAUSE);
        }
    }

    fn keep(&mut self, line: u64, message: &Message) {
        if let Some(by_line) = &mut self.by_line {
            by_line.entry(line).or_default().push(message.text.clone());
        }
    }

    fn trim_faults(&mut self) {
        self.report.faults.sort_by_key(|fault| fault.line);
        self.report.faults.truncate(LISTED);
    }
}
