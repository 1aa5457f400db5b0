//! Every route, tried as every kind of visitor.

mod finance;
mod scene;
mod seed;
mod staff;
mod table;

use std::collections::BTreeSet;

use reqwest::Method;

use self::{
    scene::{Actor, Scene},
    table::{Case, Verdict, cases},
};
use crate::client::{Answer, Server, send};

#[tokio::test]
async fn the_table_has_every_method_of_every_route() {
    let (server, mut routes) = (Server::start().await, BTreeSet::new());
    for path in anteroom::http::paths() {
        // No route takes this method, so the router answers with those that it does take.
        let answer = send(server.request(Method::TRACE, &path)).await;
        assert_eq!(answer.status, 405, "{path}");
        let methods = answer.header("allow").split(',').filter(|method| *method != "HEAD");
        routes.extend(methods.map(|method| format!("{method} {path}")));
    }

    let tabled: BTreeSet<String> = cases().iter().map(Case::name).collect();
    assert_eq!(routes.symmetric_difference(&tabled).collect::<Vec<_>>(), [""; 0]);
}

#[tokio::test(flavor = "multi_thread")]
async fn each_visitor_gets_what_the_table_says_and_a_refusal_changes_nothing() {
    let (scene, mut wrong) = (Box::pin(Scene::set()).await, Vec::new());
    for case in cases() {
        let verdicts = [&case.verdicts[..], &staff::verdicts(&case), &finance::verdicts(&case)];
        for (actor, expected) in Actor::ALL.into_iter().zip(verdicts.concat()) {
            // A download of personal data and a sign-in to an application are recorded, and so
            // change the scene like a write.
            let is_recorded = case.route.contains("/data") || case.route.starts_with("/oidc/");
            if is_recorded || case.is_write() && actor == Actor::Anonymous {
                scene.undo().await;
            }
            let answer = scene.try_as(actor, &case).await;
            let changed =
                if case.is_write() || is_recorded { scene.undo().await } else { Vec::new() };
            let verdict = judge(&case, &answer);
            if verdict != Some(expected) {
                wrong.push(format!(
                    "{} as {actor:?}: {verdict:?} ({} {:.200}), not {expected:?}",
                    case.name(),
                    answer.status,
                    answer.text
                ));
            } else if expected != Verdict::Allowed && !changed.is_empty() {
                wrong.push(format!(
                    "{} as {actor:?} was refused but changed {changed:?}",
                    case.route
                ));
            } else if primary_buttons(&answer.text) > 1 && case.route != "/" {
                wrong.push(format!("{} as {actor:?} has more than one primary button", case.route));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

fn judge(case: &Case, answer: &Answer) -> Option<Verdict> {
    let is_prompt = answer.location().ends_with("/app/email-verification/prompt");
    Some(match answer.status {
        303 if answer.location().contains("/login") => Verdict::SignIn,
        303 | 401 if is_prompt => Verdict::Verify,
        200..300 | 303 => Verdict::Allowed,
        401 => Verdict::SignIn,
        403 if answer.text.contains("Verify your e-mail address to continue") => Verdict::Verify,
        403 => Verdict::Forbidden,
        404 => Verdict::NotFound,
        410 => Verdict::Gone,
        409 if case.is_write() => Verdict::Conflict,
        422 => Verdict::Invalid,
        _ => return None,
    })
}

fn primary_buttons(html: &str) -> usize {
    let tags = html.split('<').filter(|tag| tag.starts_with("a ") || tag.starts_with("button "));
    tags.filter(|tag| tag.contains(" primary\"")).count()
}
