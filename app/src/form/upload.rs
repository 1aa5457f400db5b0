//! Forms with files. Such a form posts to a twin of its action under `/uploads/`, which streams the
//! files to storage and then hands the action an ordinary post with a reference for each.

use applications::documents::{self, Upload};
use axum::{
    extract::{
        DefaultBodyLimit, FromRequest, FromRequestParts, Multipart, Request, State,
        multipart::Field,
    },
    http::{HeaderValue, StatusCode, Uri, header},
    response::{IntoResponse, Redirect, Response},
    routing::post,
};
use domain::{Fields, MAX_DOCUMENT_BYTES, Problem, ReturnPath, application_form::QuestionType};
use futures_util::TryStreamExt;
use leptos::server_fn::ServerFn;
use platform::{Caller, Error};
use registration_islands::UPLOAD_PREFIX;

use super::{PAGE_FIELD, Refusal, TOKEN_FIELD, dispatch, saved_input};
use crate::web::{Failure, Route, Site, Visit};

pub const PREFIX: &str = "/uploads/";
const ACTION_PREFIX: &str = "/forms/";
/// Far above one file's limit, so that the fields after a file that is too large are still read.
const MAX_BODY_BYTES: usize = 11 * MAX_DOCUMENT_BYTES as usize;

pub fn path_for(action: &str) -> String {
    action.replacen(ACTION_PREFIX, PREFIX, 1)
}

pub fn route<Action: ServerFn>() -> Route {
    (path_for(Action::PATH), post(receive).layer(DefaultBodyLimit::max(MAX_BODY_BYTES)))
}

async fn receive(State(site): State<Site>, request: Request) -> Result<Response, Failure> {
    let (mut head, body) = request.into_parts();
    let action = head.uri.path().replacen(PREFIX, ACTION_PREFIX, 1);
    head.uri = Uri::try_from(action).map_err(|_| Failure::Unreadable)?;
    let visit = Visit::from_request_parts(&mut head, &site).await?;
    let parts = Multipart::from_request(Request::from_parts(head.clone(), body), &site).await;
    let mut post = Post::new(&visit).await?;
    post.read(parts.map_err(|_| Failure::Unreadable)?).await?;

    let Post { fields, refusal, .. } = post;
    if let Some(refusal) = refusal {
        let Some(page) = ReturnPath::parse(fields.get(PAGE_FIELD)) else {
            return Err(Failure::Refused(refusal));
        };
        saved_input::save_refused(&visit, fields, refusal).await?;
        return Ok(Redirect::to(page.as_str()).into_response());
    }
    let body = serde_urlencoded::to_string(&fields).map_err(|_| Failure::Unreadable)?;
    head.headers.insert(
        header::CONTENT_TYPE,
        HeaderValue::from_static("application/x-www-form-urlencoded"),
    );
    head.headers.remove(header::CONTENT_LENGTH);
    let answer =
        tokio::time::timeout(db::DEADLINE, Box::pin(dispatch(visit, head, body.into()))).await;
    answer.map_err(|_| Error::timed_out())?
}

struct Post<'a> {
    visit: &'a Visit,
    /// Whose upload limits apply. Staff have none.
    caller: Caller,
    user: Option<entity::UserId>,
    /// The names of the file fields that are still to be taken. Any other file is not stored.
    expected: Vec<String>,
    fields: Fields,
    refusal: Option<Refusal>,
}

impl<'a> Post<'a> {
    async fn new(visit: &'a Visit) -> platform::Result<Self> {
        let user = visit.identity_if_any().await?.map(|it| it.user().id);
        let questions = applications::form::get(visit.portal()).await?.questions.into_iter();
        let questions = questions
            .filter(|it| it.kind == QuestionType::File)
            .map(|it| format!("answers.{}", it.key));
        let expected = questions.chain(user.map(|_| "file".to_owned())).collect();
        let (caller, user) = match visit.admin().await {
            Ok(_) => (Caller { ip: None, ..visit.caller().clone() }, None),
            Err(_) => (visit.caller().clone(), user),
        };
        Ok(Self { visit, caller, user, expected, fields: Fields::default(), refusal: None })
    }

    async fn read(&mut self, mut parts: Multipart) -> Result<(), Failure> {
        let (mut room, mut stored) =
            (self.visit.portal().config().limits.body_bytes.get() as usize, Vec::new());
        loop {
            let part = match parts.next_field().await {
                Ok(Some(part)) => part,
                Ok(None) => break,
                // A file that is far too large has been refused already. Keep what came before it.
                Err(_) if self.refusal.is_some() => break,
                Err(error) if error.status() == StatusCode::PAYLOAD_TOO_LARGE => {
                    return Err(Failure::TooLarge);
                }
                Err(_) => return Err(Failure::Unreadable),
            };
            let name = part.name().unwrap_or_default().to_owned();
            room = room.checked_sub(name.len() + 1).ok_or(Failure::TooLarge)?;
            match name.strip_prefix(UPLOAD_PREFIX) {
                Some(name) => stored.extend(self.store(name, part).await),
                None => self.fields.set(name, read_text(part, &mut room).await?),
            }
        }
        // Last, so that a new file replaces one that was kept from an earlier post.
        for (name, reference) in stored {
            self.fields.set(name, reference);
        }
        Ok(())
    }

    /// Returns the field that refers to the file. A refusal is noted, so that reading can go on.
    async fn store(&mut self, name: &str, part: Field<'_>) -> Option<(String, String)> {
        // A browser sends a part without a file name for a field that was left empty.
        let file_name = part.file_name().filter(|it| !it.is_empty())?.to_owned();
        self.expected.swap_remove(self.expected.iter().position(|it| it == name)?);
        let post_id = format!("{} {name}", self.fields.get(TOKEN_FIELD));
        let upload = Upload {
            caller: &self.caller,
            user: self.user,
            name: &file_name,
            post_id: self.fields.has(TOKEN_FIELD).then_some(&post_id),
        };
        let chunks = part.map_err(|_| Error::field("file", Problem::UploadGone));
        match documents::upload(self.visit.portal(), upload, chunks).await {
            Ok(reference) => Some((
                if name == "file" { name.to_owned() } else { format!("{name}.file") },
                reference,
            )),
            Err(error) => {
                let mut own = Failure::from(error).refusal(self.visit.portal());
                let message = own.fields.remove("file").unwrap_or(own.message);
                // Not a 422, which shows only at the field: a condition may have hidden that.
                let name_arg = [("name", file_name.as_str().into())];
                let invalid = || Refusal {
                    status: 400,
                    message: self.visit.text().say_with("error-file-refused", name_arg),
                    ..Refusal::default()
                };
                self.refusal.get_or_insert_with(invalid).fields.insert(name.to_owned(), message);
                None
            }
        }
    }
}

async fn read_text(mut part: Field<'_>, room: &mut usize) -> Result<String, Failure> {
    let mut bytes = Vec::new();
    while let Some(chunk) = part.chunk().await.map_err(|_| Failure::Unreadable)? {
        *room = room.checked_sub(chunk.len()).ok_or(Failure::TooLarge)?;
        bytes.extend(chunk);
    }
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
