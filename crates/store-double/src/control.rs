//! The routes through which a test in another process looks at the store and acts on it.

use std::panic::{AssertUnwindSafe, catch_unwind};

use axum::{
    Json, Router,
    extract::State,
    http::StatusCode,
    routing::{get, post},
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Map, Value, json};

use crate::{Fault, Order, Store};

pub fn routes() -> Router<Store> {
    Router::new()
        .route("/double/companies", get(async |store: State<Store>| Json(store.companies())))
        .route("/double/customers", get(async |store: State<Store>| Json(store.customers())))
        .route("/double/act", post(act))
        .route("/double/webhooks", post(deliver_webhooks))
}

/// Each action is the [`Store`] method of that name, with the same arguments. The edits take
/// the fields to replace beside the `id`.
#[derive(Deserialize)]
#[serde(tag = "action", rename_all = "snake_case")]
enum Action {
    AddCustomer {
        email: String,
        #[serde(default, alias = "first")]
        first_name: String,
        #[serde(default, alias = "last")]
        last_name: String,
    },
    EditCustomer(Edit),
    DeleteCustomer {
        id: String,
    },
    AddCatalog {
        title: String,
    },
    MakeDevelopmentStore,
    AddCompany {
        name: String,
    },
    RenameCompany {
        id: String,
        name: String,
    },
    SetExternalId {
        company_id: String,
        external_id: Option<String>,
    },
    DeleteCompany {
        id: String,
    },
    AddLocation {
        company_id: String,
        name: String,
    },
    EditLocation(Edit),
    DeleteLocation {
        id: String,
    },
    AddContact {
        company_id: String,
        customer_id: String,
    },
    SetMainContact {
        contact_id: String,
    },
    RemoveContact {
        contact_id: String,
    },
    SetRole {
        contact_id: String,
        location_id: String,
        role: Option<String>,
    },
    PlaceOrder {
        location_id: String,
    },
    CheckOut(Box<Order>),
    EditOrder {
        topic: String,
        #[serde(flatten)]
        edit: Edit,
    },
    CompleteDraft {
        id: String,
    },
    RefuseZip {
        zip: String,
    },
    SetScopes {
        scopes: Vec<String>,
    },
    RemoveTerms {
        #[serde(alias = "template_gid")]
        template_id: String,
    },
    FailAll {
        fault: Option<Fault>,
    },
}

#[derive(Deserialize)]
struct Edit {
    id: String,
    #[serde(flatten)]
    fields: Map<String, Value>,
}

impl Edit {
    fn apply<Record: Serialize + DeserializeOwned>(&self, record: &mut Record) {
        let mut edited = json!(record);
        for (name, value) in &self.fields {
            *edited.get_mut(name).unwrap_or_else(|| panic!("no field {name}")) = value.clone();
        }
        *record = serde_json::from_value(edited).unwrap();
    }
}

impl Action {
    /// Returns the id of what it added, if anything.
    fn perform(self, store: &Store) -> Option<String> {
        match self {
            Self::AddCustomer { email, first_name, last_name } => {
                return Some(store.add_customer(&email, &first_name, &last_name));
            }
            Self::AddCatalog { title } => return Some(store.add_catalog(&title)),
            Self::MakeDevelopmentStore => store.make_development_store(),
            Self::AddCompany { name } => return Some(store.add_company(&name)),
            Self::AddLocation { company_id, name } => {
                return Some(store.add_location(&company_id, &name));
            }
            Self::AddContact { company_id, customer_id } => {
                return Some(store.add_contact(&company_id, &customer_id));
            }
            Self::EditCustomer(edit) => store.edit_customer(&edit.id, |record| edit.apply(record)),
            Self::DeleteCustomer { id } => store.delete_customer(&id),
            Self::RenameCompany { id, name } => store.rename_company(&id, &name),
            Self::SetExternalId { company_id, external_id } => {
                store.set_external_id(&company_id, external_id.as_deref());
            }
            Self::DeleteCompany { id } => store.delete_company(&id),
            Self::EditLocation(edit) => store.edit_location(&edit.id, |record| edit.apply(record)),
            Self::DeleteLocation { id } => store.delete_location(&id),
            Self::SetMainContact { contact_id } => store.set_main_contact(&contact_id),
            Self::RemoveContact { contact_id } => store.remove_contact(&contact_id),
            Self::SetRole { contact_id, location_id, role } => {
                store.set_role(&contact_id, &location_id, role.as_deref());
            }
            Self::PlaceOrder { location_id } => store.place_order(&location_id),
            Self::CheckOut(order) => return Some(store.check_out(*order)),
            Self::EditOrder { topic, edit } => {
                store.edit_order(&edit.id, &topic, |record| edit.apply(record));
            }
            Self::CompleteDraft { id } => return Some(store.complete_draft(&id)),
            Self::RefuseZip { zip } => store.refuse_zip(&zip),
            Self::SetScopes { scopes } => {
                store.set_scopes(&scopes.iter().map(String::as_str).collect::<Vec<_>>());
            }
            Self::RemoveTerms { template_id } => store.remove_terms(&template_id),
            Self::FailAll { fault } => store.fail_all(fault),
        }
        None
    }
}

async fn act(State(store): State<Store>, Json(action): Json<Action>) -> (StatusCode, Json<Value>) {
    // A panic cannot fail a test in another process; a refusal can.
    match catch_unwind(AssertUnwindSafe(|| action.perform(&store))) {
        Ok(id) => (StatusCode::OK, Json(json!({ "id": id }))),
        Err(panic) => {
            let error = panic.downcast_ref::<String>();
            (StatusCode::UNPROCESSABLE_ENTITY, Json(json!({ "error": error })))
        }
    }
}

#[derive(Deserialize)]
struct Receiver {
    url: String,
}

async fn deliver_webhooks(State(store): State<Store>, Json(to): Json<Receiver>) -> Json<Value> {
    let mut delivered = Vec::new();
    for webhook in store.take_webhooks() {
        let status = webhook.deliver(&to.url).await;
        delivered.push(json!({ "topic": webhook.topic, "status": status }));
    }
    Json(json!({ "delivered": delivered }))
}
