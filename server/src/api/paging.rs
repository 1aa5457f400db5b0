//! Lists that go on after a cursor.

use std::{fmt::Display, str::FromStr};

use app::web::Failure;
use axum::Json;
use domain::{
    Fields, Optional, Problem, Validator,
    input::{Input, InputField, Schema, Source},
};
use platform::Error;
use serde::Serialize;
use utoipa::ToSchema;

const DEFAULT_LIMIT: u8 = 50;
const MAX_LIMIT: u8 = 200;

#[derive(utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Position {
    /// The `next_cursor` of the answer before.
    #[param(value_type = Option<String>)]
    cursor: Optional<String>,
    /// How many items at most; 50 unless given.
    #[param(value_type = Option<u8>, minimum = 1, maximum = 200)]
    limit: Optional<u8>,
}

impl Input for Position {
    fn read(source: &Source<'_>) -> Self {
        Self {
            cursor: InputField::read(source, "cursor"),
            limit: InputField::read(source, "limit"),
        }
    }

    /// `IntoParams` describes these, since they are not a body.
    fn describe(_: &mut Schema) {}
}

#[derive(Serialize, ToSchema)]
pub struct Slice<T> {
    items: Vec<T>,
    /// Null after the last item.
    #[schema(required)]
    next_cursor: Option<String>,
}

impl<T> Slice<T> {
    /// Loads the page that `query` asks for. `fetch` is given the cursor and how many items to
    /// return at most.
    pub async fn load<C: FromStr + Display, F: Future<Output = platform::Result<Vec<T>>>>(
        query: &Fields,
        fetch: impl FnOnce(Option<C>, u64) -> F,
        cursor_of: impl FnOnce(&T) -> C,
    ) -> Result<Self, Error> {
        let (cursor, limit) = position(query)?;
        // The extra item shows whether another page follows.
        let mut items = fetch(cursor, u64::from(limit) + 1).await?;
        let has_more = items.len() > limit.into();
        items.truncate(limit.into());
        let next_cursor = items.last().filter(|_| has_more).map(|it| cursor_of(it).to_string());
        Ok(Self { items, next_cursor })
    }

    /// The same page, with its items as the API gives them.
    pub fn convert<U: From<T>>(self) -> Slice<U> {
        Slice {
            items: self.items.into_iter().map(U::from).collect(),
            next_cursor: self.next_cursor,
        }
    }

    /// Like [`Self::convert`], for records that need more queries.
    pub async fn map<U, F: Future<Output = platform::Result<Vec<U>>>>(
        self,
        records: impl FnOnce(Vec<T>) -> F,
    ) -> Result<Json<Slice<U>>, Failure> {
        Ok(Json(Slice { items: records(self.items).await?, next_cursor: self.next_cursor }))
    }
}

/// The cursor and the limit.
fn position<Id: FromStr>(query: &Fields) -> Result<(Option<Id>, u8), Error> {
    let (input, mut validator) = (query.parse::<Position>(), Validator::default());
    let cursor = input.cursor.text();
    let cursor = Some(cursor).filter(|it| !it.is_empty()).and_then(|it| {
        it.parse().map_err(|_| validator.reject("cursor", Problem::MalformedCursor)).ok()
    });
    let limit = validator.parse(&input.limit, |limit| {
        limit
            .parse()
            .ok()
            .filter(|limit| (1..=MAX_LIMIT).contains(limit))
            .ok_or(Problem::NotUpTo { max: MAX_LIMIT.into() })
    });
    Ok(validator.finish(Some((cursor, limit.unwrap_or(DEFAULT_LIMIT))))?)
}
