//! Converts values and rows between SeaORM and rusqlite.

use rusqlite::{
    CachedStatement, Connection, Error, Result, Row,
    types::{ToSqlOutput, Type, ValueRef},
};
use sea_orm::{ColumnType, Value, prelude::Uuid};

/// `sql` marks its parameters with `?`, or with `$1`, `$2` and so on.
pub(super) fn prepare<'a>(
    connection: &'a Connection,
    sql: &str,
    values: &[Value],
) -> Result<CachedStatement<'a>> {
    let mut statement = connection.prepare_cached(sql)?;
    let count = statement.parameter_count();
    for place in 1..=count {
        // SQLite treats `$2` as a name, and numbers named parameters in order of first appearance.
        let named =
            statement.parameter_name(place).and_then(|it| it.strip_prefix('$')?.parse().ok());
        let value = named.unwrap_or(place).checked_sub(1).and_then(|index| values.get(index));
        let value = value.ok_or(Error::InvalidParameterCount(values.len(), count))?;
        statement.raw_bind_parameter(place, encode(value)?)?;
    }
    Ok(statement)
}

/// Encodes a value the same way as sqlx does.
fn encode(value: &Value) -> Result<ToSqlOutput<'_>> {
    Ok(ToSqlOutput::Borrowed(match value {
        Value::Bool(Some(flag)) => ValueRef::Integer((*flag).into()),
        Value::Int(Some(number)) => ValueRef::Integer((*number).into()),
        Value::Unsigned(Some(number)) => ValueRef::Integer((*number).into()),
        Value::BigInt(Some(number)) => ValueRef::Integer(*number),
        Value::BigUnsigned(Some(number)) => ValueRef::Integer(number.cast_signed()),
        Value::String(Some(text)) => ValueRef::Text(text.as_bytes()),
        Value::Bytes(Some(bytes)) => ValueRef::Blob(bytes),
        Value::Uuid(Some(id)) => ValueRef::Blob(id.as_bytes()),
        Value::Json(Some(json)) => return Ok(json.to_string().into()),
        _ if !value.is_some() => ValueRef::Null,
        _ => return Err(Error::ToSqlConversionFailure("a value of an unexpected type".into())),
    }))
}

pub(super) fn decode(row: &Row<'_>, index: usize, kind: &ColumnType) -> Result<Value> {
    let unreadable = |cause| Error::FromSqlConversionFailure(index, Type::Text, cause);
    Ok(match kind {
        ColumnType::Boolean => Value::Bool(row.get(index)?),
        ColumnType::Integer => Value::Int(row.get(index)?),
        ColumnType::BigInteger => Value::BigInt(row.get(index)?),
        ColumnType::String(_) | ColumnType::Text => Value::String(row.get(index)?),
        ColumnType::VarBinary(_) | ColumnType::Blob => Value::Bytes(row.get(index)?),
        ColumnType::Uuid => Value::Uuid(row.get::<_, Option<_>>(index)?.map(Uuid::from_bytes)),
        ColumnType::Json => {
            let json = row.get::<_, Option<String>>(index)?.map(|it| serde_json::from_str(&it));
            Value::Json(json.transpose().map_err(|error| unreadable(Box::new(error)))?)
        }
        _ => return Err(unreadable(format!("a column of type {kind:?}").into())),
    })
}

/// Decodes a column of unknown type by its SQLite storage class.
pub(super) fn decode_as_stored(row: &Row<'_>, index: usize) -> Result<Value> {
    Ok(match row.get_ref(index)? {
        ValueRef::Null | ValueRef::Text(_) => Value::String(row.get(index)?),
        ValueRef::Integer(number) => number.into(),
        ValueRef::Real(number) => number.into(),
        ValueRef::Blob(bytes) => bytes.into(),
    })
}
