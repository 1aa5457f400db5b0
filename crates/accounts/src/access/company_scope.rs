//! Which companies one of the merchant's staff sees. Every list, search and count filters by it.

use entity::{UserId, company, membership, registration, user};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, QueryTrait,
    sea_query::{Expr, SelectStatement},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CompanyScope {
    All,
    OfRep(UserId),
    None,
}

impl CompanyScope {
    pub fn includes(self, company: &company::Model) -> bool {
        self == Self::All || company.rep_id.is_some_and(|rep| self == Self::OfRep(rep))
    }

    /// A condition on the table of companies.
    pub fn companies(self) -> Condition {
        self.by_rep(company::Column::RepId)
    }

    /// A condition on any table, whose `column` holds a company's id.
    pub fn by_company(self, column: impl ColumnTrait) -> Condition {
        Condition::all().add_option(self.ids().map(|ids| column.in_subquery(ids)))
    }

    /// A condition on the table of users, which matches the companies' members.
    pub fn users(self) -> Condition {
        let members = membership::Entity::find().select_only().column(membership::Column::UserId);
        let members = members.filter(self.by_company(membership::Column::CompanyId)).into_query();
        Condition::all()
            .add_option((self != Self::All).then(|| user::Column::Id.in_subquery(members)))
    }

    /// Like [`Self::users`], but looks up one user's companies instead of listing all members.
    pub fn each_user(self) -> Condition {
        use membership::Column::{CompanyId, UserId};
        use sea_orm::ExprTrait;
        let Self::OfRep(rep) = self else { return self.users() };
        // Not a join, which could begin with all of the rep's companies.
        let its_rep = company::Entity::find()
            .select_only()
            .column(company::Column::RepId)
            .filter(company::Column::Id.into_expr().equals(CompanyId.as_column_ref()));
        let seen = membership::Entity::find()
            .filter(UserId.into_expr().equals(user::Column::Id.as_column_ref()))
            .filter(Expr::SubQuery(None, Box::new(its_rep.into_query().into())).eq(rep));
        Condition::all().add(db::exists_for_row(seen.into_query()))
    }

    /// A condition on the table of registrations. One that has become a company follows its rep.
    pub fn registrations(self) -> Condition {
        use registration::Column::{CompanyId, RepId};
        if self == Self::All {
            return Condition::all();
        }
        Condition::any()
            .add(self.by_rep(RepId).add(CompanyId.is_null()))
            .add(self.by_company(CompanyId))
    }

    fn by_rep(self, column: impl ColumnTrait) -> Condition {
        match self {
            Self::All => Condition::all(),
            Self::OfRep(rep) => Condition::all().add(ColumnTrait::eq(&column, rep)),
            Self::None => Condition::all().add(Expr::value(false)),
        }
    }

    fn ids(self) -> Option<SelectStatement> {
        let ids = company::Entity::find().select_only().column(company::Column::Id);
        (self != Self::All).then(|| ids.filter(self.companies()).into_query())
    }
}
