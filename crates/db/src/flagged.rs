//! A lookup that also answers yes-or-no questions, each of which would otherwise be a query.

use std::marker::PhantomData;

use sea_orm::{
    ColumnType, DbErr, EntityTrait, QueryResult, QueryTrait, Select, Value,
    prelude::Uuid,
    sea_query::{Expr, Query, SelectStatement},
};

use crate::Shape;

/// The row that `Q` finds, if any, and `N` flags. `Q`'s first column must be a UUID. A lookup's
/// values are those of the flags, and then those of `Q`.
pub struct Flagged<Q, const N: usize>(SelectStatement, PhantomData<fn() -> Q>);

impl<Q: Shape<QueryStatement = SelectStatement>, const N: usize> Flagged<Q, N> {
    /// Each flag says whether its query has a row. Those queries may refer to `Q`'s tables.
    pub fn new(query: Q, flags: [SelectStatement; N]) -> Self {
        Self::with_flags(query.into_query(), flags)
    }

    fn with_flags(mut query: SelectStatement, flags: [SelectStatement; N]) -> Self {
        for (index, flag) in flags.into_iter().enumerate() {
            query.expr_as(Expr::exists(flag), flag_name(index));
        }
        Self(query, PhantomData)
    }
}

impl<E: EntityTrait, const N: usize> Flagged<Select<E>, N>
where
    Select<E>: Shape<QueryStatement = SelectStatement>,
{
    /// Answers the flags even if no row of `E` meets the condition.
    pub fn always(condition: Expr, flags: [SelectStatement; N]) -> Self {
        let mut query = E::find().into_query();
        let one_row = Query::select().expr(Expr::cust("1")).take();
        query.from_clear().from_subquery(one_row, "one").left_join(E::default(), condition);
        Self::with_flags(query, flags)
    }
}

impl<Q, const N: usize> QueryTrait for Flagged<Q, N> {
    type QueryStatement = SelectStatement;

    fn query(&mut self) -> &mut SelectStatement {
        &mut self.0
    }

    fn as_query(&self) -> &SelectStatement {
        &self.0
    }

    fn into_query(self) -> SelectStatement {
        self.0
    }
}

impl<Q: Shape, const N: usize> Shape for Flagged<Q, N> {
    type Row = (Option<Q::Row>, [bool; N]);

    fn columns() -> Vec<ColumnType> {
        [Q::columns(), vec![ColumnType::Boolean; N]].concat()
    }

    fn from_values(
        values: &mut impl Iterator<Item = Result<Value, DbErr>>,
    ) -> Result<Self::Row, DbErr> {
        let mut values = values.peekable();
        // The first column is the id, which is null only if there is no row.
        let found = if matches!(values.peek(), Some(Ok(id)) if !id.is_some()) {
            values.by_ref().take(Q::columns().len()).for_each(drop);
            None
        } else {
            Some(Q::from_values(&mut values)?)
        };
        let mut flags = [false; N];
        for (flag, value) in flags.iter_mut().zip(values) {
            *flag = value? == true.into();
        }
        Ok((found, flags))
    }

    fn from_sqlx(row: &QueryResult) -> Result<Self::Row, DbErr> {
        let found = match row.try_get_by_index::<Option<Uuid>>(0)? {
            Some(_) => Some(Q::from_sqlx(row)?),
            None => None,
        };
        let mut flags = [false; N];
        for (index, flag) in flags.iter_mut().enumerate() {
            *flag = row.try_get("", &flag_name(index))?;
        }
        Ok((found, flags))
    }
}

fn flag_name(index: usize) -> String {
    format!("flag{index}")
}
