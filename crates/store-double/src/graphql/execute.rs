//! Joins the executor to the shop. Every object is plain JSON; a field that is missing from it
//! (one with arguments, or one that leads to another record) is looked up when asked for.

use std::cell::RefCell;

use apollo_compiler::{
    ast,
    resolvers::{Execution, FieldError, ObjectValue, ResolveInfo, ResolvedValue},
    response::JsonValue,
};
use serde_json::{Value, json};

use super::{Request, SCHEMA, queries};
use crate::{mutations, shop::Shop};

const ACCESS_DENIED: &str = "Access denied";

struct Object<'a, 'shop> {
    request: &'a Request,
    shop: &'a RefCell<&'shop mut Shop>,
    scopes: &'a [String],
    type_name: &'a str,
    fields: Value,
}

impl Request {
    pub fn execute(&self, shop: &mut Shop, scopes: &[String]) -> Value {
        let shop = &RefCell::new(shop);
        let type_name = self.operation.object_type();
        let mut response = Execution::new(&SCHEMA, &self.document)
            .operation(&self.operation)
            .coerced_variable_values(&self.variables)
            .execute_sync(&Object { request: self, shop, scopes, type_name, fields: Value::Null })
            .unwrap();
        // A resolver can only return a message, so the code is added here.
        for error in &mut response.errors {
            if error.message.contains(ACCESS_DENIED) {
                error.extensions.insert("code", "ACCESS_DENIED".into());
            }
        }
        json!(response)
    }

    fn arguments(&self, info: &ResolveInfo<'_>) -> Value {
        let mut arguments = json!(info.arguments());
        for argument in &info.field_selections()[0].arguments {
            if let Some(value) = arguments.get_mut(argument.name.as_str()) {
                self.omit_unset_variables(&argument.value, value);
            }
        }
        arguments
    }

    /// The executor reads `{ name: $unset }` as a null name; GraphQL says it is absent, and
    /// Shopify treats the two differently.
    fn omit_unset_variables(&self, written: &ast::Value, value: &mut Value) {
        let (Some(written), Some(fields)) = (written.as_object(), value.as_object_mut()) else {
            return;
        };
        for (name, written) in written {
            if written.as_variable().is_some_and(|name| !self.variables.contains_key(name.as_str()))
            {
                fields.remove(name.as_str());
            } else if let Some(value) = fields.get_mut(name.as_str()) {
                self.omit_unset_variables(written, value);
            }
        }
    }
}

impl Object<'_, '_> {
    fn check_scope(&self, field: &str) -> Result<(), String> {
        let any_of = match field {
            "catalogContextUpdate" => ["write_products"; 2],
            "marketUpdate" => ["write_markets"; 2],
            "catalogs" | "variant" => ["read_products", "write_products"],
            "markets" | "market" => ["read_markets", "write_markets"],
            "customerByIdentifier" | "customers" => ["read_customers", "write_customers"],
            "order" | "orders" => ["read_orders", "write_orders"],
            "draftOrder" | "draftOrders" => ["read_draft_orders", "write_draft_orders"],
            "paymentTerms" => ["read_payment_terms", "write_payment_terms"],
            _ if self.type_name == "Mutation" => ["write_customers", "write_companies"],
            _ => return Ok(()),
        };
        if self.scopes.iter().any(|scope| any_of.contains(&scope.as_str())) {
            return Ok(());
        }
        Err(format!("{ACCESS_DENIED} for {field}. It needs the `{}` scope.", any_of[0]))
    }

    fn look_up(&self, info: &ResolveInfo<'_>) -> Result<Value, String> {
        let (field, arguments) = (info.field_name(), self.request.arguments(info));
        let shop = &mut self.shop.borrow_mut();
        if self.type_name == "Mutation" {
            return Ok(mutations::run(shop, field, &arguments));
        }
        match self.fields["id"].as_str() {
            Some(id) => queries::related(shop, id, field, &arguments),
            None => queries::root(shop, field, &arguments),
        }
    }

    fn resolved<'a>(&'a self, type_name: &'a str, value: Value) -> ResolvedValue<'a> {
        match value {
            Value::Array(items) => ResolvedValue::list(
                items.into_iter().map(move |item| self.resolved(type_name, item)),
            ),
            Value::Object(_) => {
                let type_name = match type_name {
                    "PurchasingEntity" if value["__typename"] == "Customer" => "Customer",
                    "PurchasingEntity" => "PurchasingCompany",
                    // The store has only one kind of each of these.
                    "DepositConfiguration" => "DepositPercentage",
                    "Catalog" => "CompanyLocationCatalog",
                    other => other,
                };
                ResolvedValue::object(Object { type_name, fields: value, ..*self })
            }
            leaf => ResolvedValue::leaf(JsonValue::from(leaf)),
        }
    }
}

impl ObjectValue for Object<'_, '_> {
    fn type_name(&self) -> &str {
        self.type_name
    }

    fn resolve_field<'a>(
        &'a self,
        info: &'a ResolveInfo<'a>,
    ) -> Result<ResolvedValue<'a>, FieldError> {
        let field = format!("{}.{}", self.type_name, info.field_name());
        if self.shop.borrow().denied_fields.contains(&field) {
            let message = format!("{ACCESS_DENIED}: the app is not approved to use {field}.");
            return Err(FieldError { message });
        }
        self.check_scope(info.field_name()).map_err(|message| FieldError { message })?;
        let value = match self.fields.get(info.field_name()) {
            Some(value) => value.clone(),
            // A refused mutation has nothing but its errors.
            None if self.type_name.ends_with("Payload") => Value::Null,
            None => self.look_up(info).map_err(|message| FieldError { message })?,
        };
        Ok(self.resolved(info.field_definition().ty.inner_named_type(), value))
    }
}
