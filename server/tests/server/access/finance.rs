//! What the finance role gets, beside the buyer of `table`.

use super::table::{
    Case,
    Verdict::{self, Allowed as OK, NotFound as NONE},
};

/// Where it differs from a buyer: the start of the method and route, what `{id}` stands for, and the
/// verdicts with all locations and with South alone. The first entry that matches applies.
#[rustfmt::skip]
const TABLE: &[(&str, &str, [Verdict; 2])] = &[
    ("GET /app/{slug}/orders/", "{buyers_order}", [OK, NONE]),
    ("GET /app/{slug}/orders/", "{colleagues_order}", [OK, NONE]),
    ("GET /app/{slug}/orders/", "{south_order}", [OK, OK]),
    ("GET /app/{slug}/balance", "", [OK, OK]),
    ("GET /app/{slug}/budgets/", "{north}", [OK, NONE]),
    ("GET /app/{slug}/budgets/", "{south}", [OK, OK]),
    ("GET /api/v1/companies/{id}/orders/", "{company_id}", [OK, NONE]),
    ("GET /api/v1/companies/{id}/balance", "{company_id}", [OK, OK]),
];

pub fn verdicts(case: &Case) -> [Verdict; 2] {
    let [_, _, buyer, location_admin, ..] = case.verdicts;
    // What the buyer may do and their location's admin may not concerns the buyer's own records.
    let usual = if buyer == OK { location_admin } else { buyer };
    let entry =
        TABLE.iter().find(|(start, id, _)| case.name().starts_with(start) && *id == case.id);
    entry.map_or([usual; 2], |it| it.2)
}
