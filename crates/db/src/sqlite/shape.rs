//! Turning a query's columns into models, from either driver.

use sea_orm::{
    ActiveModelTrait, ColumnTrait, ColumnType, DbErr, EntityTrait, FromQueryResult, Iterable,
    QueryResult, QueryTrait, Select, SelectTwo, TryIntoModel, Value,
};

use super::values::{decode, prepare};
use crate::errors::failed;

/// A query for the whole rows of one table, or of two that a foreign key joins.
pub trait Shape: QueryTrait {
    type Row;

    fn columns() -> Vec<ColumnType>;
    fn from_values(
        values: &mut impl Iterator<Item = Result<Value, DbErr>>,
    ) -> Result<Self::Row, DbErr>;
    fn from_sqlx(row: &QueryResult) -> Result<Self::Row, DbErr>;
}

impl<E: EntityTrait<ActiveModel: TryIntoModel<E::Model>>> Shape for Select<E> {
    type Row = E::Model;

    fn columns() -> Vec<ColumnType> {
        E::Column::iter().map(|column| column.def().get_column_type().clone()).collect()
    }

    fn from_values(
        values: &mut impl Iterator<Item = Result<Value, DbErr>>,
    ) -> Result<Self::Row, DbErr> {
        let mut row = <E::ActiveModel as ActiveModelTrait>::default();
        for (column, value) in E::Column::iter().zip(values) {
            row.try_set(column, value?)?;
        }
        row.try_into_model()
    }

    fn from_sqlx(row: &QueryResult) -> Result<Self::Row, DbErr> {
        E::Model::from_query_result(row, "")
    }
}

impl<E, F> Shape for SelectTwo<E, F>
where
    E: EntityTrait<ActiveModel: TryIntoModel<E::Model>>,
    F: EntityTrait<ActiveModel: TryIntoModel<F::Model>>,
{
    type Row = (E::Model, F::Model);

    fn columns() -> Vec<ColumnType> {
        [Select::<E>::columns(), Select::<F>::columns()].concat()
    }

    fn from_values(
        values: &mut impl Iterator<Item = Result<Value, DbErr>>,
    ) -> Result<Self::Row, DbErr> {
        Ok((Select::<E>::from_values(values)?, Select::<F>::from_values(values)?))
    }

    fn from_sqlx(row: &QueryResult) -> Result<Self::Row, DbErr> {
        Ok((E::Model::from_query_result(row, "A_")?, F::Model::from_query_result(row, "B_")?))
    }
}

pub(crate) fn read_sqlite<Q: Shape>(
    connection: &rusqlite::Connection,
    sql: &str,
    columns: &[ColumnType],
    values: &[Value],
) -> Result<Vec<Q::Row>, DbErr> {
    let mut statement = prepare(connection, sql, values).map_err(failed)?;
    let (mut rows, mut models) = (statement.raw_query(), Vec::new());
    while let Some(row) = rows.next().map_err(failed)? {
        let mut values = columns
            .iter()
            .enumerate()
            .map(|(index, kind)| decode(row, index, kind).map_err(failed));
        models.push(Q::from_values(&mut values)?);
    }
    Ok(models)
}
