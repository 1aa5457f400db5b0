//! The merchant's team at work in the admin panel, without JavaScript.

mod company_page;
mod lists;
mod settings;
mod staff;

use crate::client::Server;

const REP: &str = "rep@portal.example";

async fn with_rep() -> Server {
    let server = Server::with_companies().await;
    server.staff(REP, "rep").await;
    server.set_rep("acme", REP).await;
    server
}
