//! The OpenID Connect provider: other applications use the portal's sign-in.
//!
//! `authorize` turns a browser's login into a *grant*, one row that stands behind the code and all
//! tokens. The endpoints that clients call (`token`) only read it, so they never wait for the write
//! lock.

mod admission;
pub mod authorize;
mod claims;
pub mod clients;
pub mod discovery;
mod error;
pub mod grants;
mod id_token;
mod jose;
pub mod keys;
pub mod logout;
mod parameters;
pub mod paths;
mod request;
mod scope;
mod tables;
pub mod token;

use accounts::{access::LoginListener, login::OpenSignup};
use platform::{PortalBuilder, housekeeping::PeriodicTask};

pub use self::{
    admission::Denial,
    error::{ErrorCode, ProtocolError},
    parameters::Parameters,
    tables::Tables,
};

pub fn register(builder: &mut PortalBuilder) {
    jose::install();
    builder.add(keys::Generation::default());
    builder.add::<&dyn LoginListener>(&grants::EndWithLogin);
    builder.add::<&dyn OpenSignup>(&authorize::OpenClients);
    builder.add(PeriodicTask(|portal| Box::pin(keys::rotate_if_due(portal))));
}
