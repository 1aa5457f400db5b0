//! When an imported person has proved their address.

use accounts::{access::AuthState, admin::manage, login};
use domain::Panel;
use import::Options;
use testkit::{application, caller, fields};

use super::{Merchant, person};
use crate::links;

async fn is_verified(merchant: &Merchant, email: &str) -> bool {
    merchant.user(email).await.verified_at.is_some()
}

#[tokio::test]
async fn a_mailed_code_or_link_verifies_an_imported_person_and_a_shown_link_does_not() {
    let without_mail = Options { no_mail: true, create_companies: true, ..Options::default() };
    for options in [Options::for_companies(), without_mail] {
        let merchant = Box::pin(Merchant::new(|_| {})).await;
        merchant.import(&Merchant::book(2), &options).await;
        assert!(merchant.mails().await.is_empty());
        let (by_code, by_link) = (person(0), person(1));

        let wrong = testkit::other_than(&merchant.code(&by_code).await);
        crate::login::verify(&merchant, &by_code, wrong).await.unwrap_err();
        assert!(!is_verified(&merchant, &by_code).await);
        assert_eq!(merchant.identity(&by_code).await.auth_state(), AuthState::Full);
        assert!(is_verified(&merchant, &by_code).await);

        links::follow(&merchant, &links::issue(&merchant, &by_link, []).await).await.unwrap();
        assert!(!is_verified(&merchant, &by_link).await);
        merchant.mails().await;
        let address = fields([("email", &by_link)]).parse();
        login::request_code(&merchant.portal, &caller(), Some(Panel::Company), &address)
            .await
            .unwrap();
        links::follow(&merchant, &merchant.mail().await.token()).await.unwrap();
        assert!(is_verified(&merchant, &by_link).await);
    }
}

#[tokio::test]
async fn other_unverified_users_are_still_asked_to_verify() {
    let merchant = Box::pin(Merchant::new(|_| {})).await;
    let (applicant, added) = ("applicant@example.com", "added@example.com");
    merchant.apply(&application("Newco", applicant)).await;
    let user =
        fields([("email", added), ("type", "company"), ("first_name", "A"), ("last_name", "B")]);
    manage::create(&merchant.portal, &merchant.admin, &user.parse()).await.unwrap();
    merchant.mails().await;
    for email in [applicant, added] {
        assert_eq!(merchant.identity(email).await.auth_state(), AuthState::PendingVerification);
    }
}
