use std::{collections::BTreeMap, time::Duration};

use async_trait::async_trait;
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use domain::Timestamp;
use entity::code::Purpose;
use redis::Cmd;
use serde::{Deserialize, de::DeserializeOwned};

use super::{
    Claim, Counter, EXPIRED_CODE_RETENTION, Ephemeral, Journal, Known, Lock, LockRule, Redis,
    millis, redis::Answer,
};
use crate::Result;

const CODES: &str = "codes";
const COUNTERS: &str = "counters";
const LOCKS: &str = "locks";
const EVERY_SCOPE: &str = "";

pub(super) struct InRedis<'a> {
    pub redis: &'a Redis,
    pub journal: Option<&'a Journal>,
    pub now: Timestamp,
    pub guesses_kept: Duration,
}

#[derive(Deserialize)]
struct Kept<T> {
    kept_until: Timestamp,
    #[serde(flatten)]
    record: T,
}

/// The newest first.
#[derive(Deserialize)]
struct Codes {
    codes: Vec<Code>,
}

#[derive(Deserialize)]
struct Code {
    hash: String,
    state: String,
    guesses: u32,
    issued_at: Timestamp,
}

impl InRedis<'_> {
    async fn change(
        &self,
        action: &str,
        (kind, subject, scope): (&str, &[u8], &str),
        arguments: &[String],
    ) -> Result<Answer> {
        let key = self.redis.key(kind, subject);
        let mut answer = self.redis.run(action, self.now, (&key, scope), arguments).await?;
        if let Some(journal) = self.journal {
            journal.note(std::mem::take(&mut answer.changes));
        }
        Ok(answer)
    }

    async fn records<T: DeserializeOwned>(
        &self,
        kind: &str,
        subject: &[u8],
    ) -> Result<Vec<(String, T)>> {
        let all = Cmd::hgetall(self.redis.key(kind, subject));
        let mut records = Vec::new();
        for (scope, text) in self.redis.query::<BTreeMap<String, String>>(all).await? {
            let Kept { kept_until, record } = parse(&text)?;
            records.extend((kept_until > self.now).then_some((scope, record)));
        }
        Ok(records)
    }
}

#[async_trait]
impl Ephemeral for InRedis<'_> {
    async fn claim_hit(
        &self,
        subject: &[u8],
        scope: &str,
        max: i64,
        length: Duration,
    ) -> Result<Claim<Counter>> {
        let arguments = [max, millis(length)].map(|it| it.to_string());
        claim(&self.change("claim_hit", (COUNTERS, subject, scope), &arguments).await?)
    }

    async fn counters(&self, subject: &[u8]) -> Result<Vec<(String, Counter)>> {
        self.records(COUNTERS, subject).await
    }

    async fn claim_guess(
        &self,
        subject: &[u8],
        scope: &str,
        LockRule { guesses, first, longest }: LockRule,
    ) -> Result<Claim<Lock>> {
        let arguments = [guesses, millis(first), millis(longest), millis(self.guesses_kept)];
        let arguments = arguments.map(|it| it.to_string());
        claim(&self.change("claim_guess", (LOCKS, subject, scope), &arguments).await?)
    }

    async fn locks(&self, subject: &[u8]) -> Result<Vec<(String, Lock)>> {
        self.records(LOCKS, subject).await
    }

    async fn forget_guesses(&self, subject: &[u8], scope: &str) -> Result<()> {
        self.change("drop", (LOCKS, subject, scope), &[]).await.map(drop)
    }

    async fn count_locked(&self) -> Result<u64> {
        let in_force = Cmd::zcount(self.redis.locked_key(), self.now.millis() + 1, "+inf");
        self.redis.query(in_force).await
    }

    async fn clear_limits(&self, subject: &[u8]) -> Result<()> {
        for kind in [LOCKS, COUNTERS] {
            self.change("drop", (kind, subject, EVERY_SCOPE), &[]).await?;
        }
        Ok(())
    }

    async fn issue_code(
        &self,
        subject: &[u8],
        purpose: Purpose,
        hash: &[u8],
        expires_at: Timestamp,
    ) -> Result<()> {
        let arguments = [
            encode_hash(hash),
            expires_at.millis().to_string(),
            millis(EXPIRED_CODE_RETENTION).to_string(),
        ];
        self.change("issue_code", (CODES, subject, &purpose.to_string()), &arguments).await?;
        Ok(())
    }

    async fn claim_code_guess(
        &self,
        subject: &[u8],
        purpose: Purpose,
        allowed: u32,
    ) -> Result<Option<u32>> {
        let (scope, arguments) = (purpose.to_string(), [allowed.to_string()]);
        let answer = self.change("claim_code_guess", (CODES, subject, &scope), &arguments).await?;
        if !answer.is_granted {
            return Ok(None);
        }
        Ok(parse::<Codes>(&answer.record)?.codes.first().map(|live| live.guesses))
    }

    async fn spend_code(
        &self,
        subject: &[u8],
        purpose: Purpose,
        hash: Option<&[u8]>,
    ) -> Result<bool> {
        let (scope, hash) = (purpose.to_string(), hash.map(encode_hash));
        Ok(self.change("spend_code", (CODES, subject, &scope), hash.as_slice()).await?.is_granted)
    }

    async fn find_code(
        &self,
        subject: &[u8],
        purpose: Purpose,
        hash: &[u8],
    ) -> Result<Option<Known>> {
        let (scope, hash) = (purpose.to_string(), encode_hash(hash));
        let all = self.records::<Codes>(CODES, subject).await?;
        let codes = || all.iter().filter(|(it, _)| *it == scope).flat_map(|(_, it)| &it.codes);
        let Some((found, newest)) = codes().find(|it| it.hash == hash).zip(codes().next()) else {
            return Ok(None);
        };
        let state = found.state.parse().map_err(anyhow::Error::from)?;
        Ok(Some(Known { state, newest_issued_at: newest.issued_at }))
    }

    async fn void_codes(&self, subject: &[u8], purpose: Option<Purpose>) -> Result<()> {
        let scope = purpose.map_or_else(|| EVERY_SCOPE.to_owned(), |it| it.to_string());
        self.change("drop", (CODES, subject, &scope), &[]).await.map(drop)
    }
}

fn claim<T: DeserializeOwned>(answer: &Answer) -> Result<Claim<T>> {
    let record = parse(&answer.record)?;
    Ok(if answer.is_granted { Claim::Granted(record) } else { Claim::Refused(record) })
}

fn parse<T: DeserializeOwned>(record: &str) -> anyhow::Result<T> {
    Ok(serde_json::from_str(record)?)
}

fn encode_hash(hash: &[u8]) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(hash)
}
