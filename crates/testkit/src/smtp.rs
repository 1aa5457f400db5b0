//! An SMTP server on loopback that keeps what it is sent.

use std::{
    io,
    sync::{Arc, Mutex, MutexGuard},
};

use mailparse::MailHeaderMap;
use tokio::{
    io::{AsyncBufReadExt, AsyncWriteExt, BufReader},
    net::{TcpListener, TcpStream},
    sync::RwLock,
};

#[derive(Debug, Clone)]
pub struct Mail {
    /// From the envelope.
    pub recipients: Vec<String>,
    /// The client's `EHLO`, `AUTH` and `MAIL` commands.
    pub commands: Vec<String>,
    pub subject: String,
    pub text: String,
    pub html: String,
}

impl Mail {
    pub fn code(&self) -> String {
        let is_code =
            |word: &&str| word.len() >= 6 && word.bytes().all(|byte| byte.is_ascii_digit());
        self.text.split_whitespace().find(is_code).unwrap().to_owned()
    }

    pub fn link(&self) -> &str {
        self.text.split_whitespace().find(|word| word.starts_with("http")).unwrap()
    }

    pub fn token(&self) -> String {
        self.link().split_once("token=").unwrap().1.to_owned()
    }

    fn parse(recipients: Vec<String>, commands: Vec<String>, raw: &str) -> Self {
        let message = mailparse::parse_mail(raw.as_bytes()).unwrap();
        let part = |kind: &str| {
            message.parts().find(|part| part.ctype.mimetype == kind).unwrap().get_body().unwrap()
        };
        let subject = message.headers.get_first_value("Subject").unwrap();
        Self { recipients, commands, subject, text: part("text/plain"), html: part("text/html") }
    }
}

/// How the server behaves. By default it takes everything.
#[derive(Default)]
pub struct SmtpRules {
    /// A command, and the reply that it gets.
    pub refusal: Option<(&'static str, &'static str)>,
    /// An address, and the reply that it gets as a recipient.
    pub refused_recipient: Option<(&'static str, &'static str)>,
    /// How many connections are served at once; then the command at which others get this reply.
    /// The empty command is the greeting.
    pub connection_limit: Option<(usize, &'static str, &'static str)>,
    /// The only `AUTH` command that succeeds.
    pub login: Option<String>,
    /// Mail to these addresses passes a closed gate.
    pub never_held: &'static [&'static str],
    pub lacks_smtputf8: bool,
    /// What a portal that starts on this server sends from.
    pub sender: Option<&'static str>,
}

#[derive(Default)]
struct State {
    rules: SmtpRules,
    received: Vec<Mail>,
    served: usize,
    held: usize,
    refusals: usize,
}

#[derive(Clone)]
pub struct SmtpServer {
    /// While a test holds this for writing, no mail is acknowledged.
    pub gate: Arc<RwLock<()>>,
    port: u16,
    state: Arc<Mutex<State>>,
}

impl SmtpServer {
    pub async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let port = listener.local_addr().unwrap().port();
        let server = Self { gate: Arc::default(), port, state: Arc::default() };
        let listening = server.clone();
        tokio::spawn(async move {
            while let Ok((connection, _)) = listener.accept().await {
                tokio::spawn(listening.clone().serve(connection));
            }
        });
        server
    }

    pub fn url(&self) -> String {
        format!("smtp://127.0.0.1:{}", self.port)
    }

    pub fn sender(&self) -> String {
        self.state().rules.sender.unwrap_or("portal@example.com").to_owned()
    }

    pub fn follow(&self, rules: SmtpRules) {
        self.state().rules = rules;
    }

    /// Answers every recipient with this reply, or accepts them again.
    pub fn refuse_with(&self, reply: Option<&'static str>) {
        self.state().rules.refusal = reply.map(|reply| ("RCPT", reply));
    }

    pub fn take(&self) -> Vec<Mail> {
        std::mem::take(&mut self.state().received)
    }

    /// How many mails wait at the gate.
    pub fn held(&self) -> usize {
        self.state().held
    }

    /// How many negative replies it has given.
    pub fn refusals(&self) -> usize {
        self.state().refusals
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }

    async fn serve(self, connection: TcpStream) {
        let excess = {
            let mut state = self.state();
            let excess = state.rules.connection_limit.filter(|(limit, ..)| state.served >= *limit);
            state.served += usize::from(excess.is_none());
            excess.map(|(_, command, reply)| (command, reply))
        };
        _ = self.converse(connection, excess).await;
        self.state().served -= usize::from(excess.is_none());
    }

    fn refusal(&self, line: &str, excess: Option<(&str, &'static str)>) -> Option<&'static str> {
        let (mut state, command) = (self.state(), line.get(..4).unwrap_or_default());
        let by_rule = excess.into_iter().chain(state.rules.refusal).find(|(at, _)| *at == command);
        let is_stranger = command == "AUTH" && state.rules.login.as_deref() != Some(line);
        let by_recipient = (state.rules.refused_recipient)
            .filter(|(address, _)| line == format!("RCPT TO:<{address}>"));
        let reply = by_rule.or(by_recipient).map(|(_, reply)| reply);
        let reply = reply.or(is_stranger.then_some("535 5.7.3 Authentication unsuccessful"));
        state.refusals += usize::from(reply.is_some());
        reply
    }

    async fn converse(
        &self,
        connection: TcpStream,
        excess: Option<(&str, &'static str)>,
    ) -> io::Result<()> {
        connection.set_nodelay(true)?;
        let (reader, mut writer) = connection.into_split();
        let mut lines = BufReader::new(reader).lines();
        let (mut recipients, mut commands) = (Vec::new(), Vec::new());
        if let Some(reply) = self.refusal("", excess) {
            return writer.write_all(format!("{reply}\r\n").as_bytes()).await;
        }
        writer.write_all(b"220 ready\r\n").await?;
        while let Some(line) = lines.next_line().await? {
            if matches!(line.get(..4), Some("EHLO" | "AUTH" | "MAIL")) {
                commands.retain(|earlier: &String| earlier.get(..4) != line.get(..4));
                commands.push(line.clone());
            }
            let reply = match (self.refusal(&line, excess), line.get(..4)) {
                (Some(refusal), _) => refusal,
                (_, Some("EHLO")) if self.state().rules.lacks_smtputf8 => {
                    "250-ready\r\n250 8BITMIME"
                }
                (_, Some("EHLO")) => {
                    "250-ready\r\n250-8BITMIME\r\n250-AUTH XOAUTH2\r\n250 SMTPUTF8"
                }
                (_, Some("AUTH")) => "235 welcome",
                (_, Some("RCPT")) => {
                    recipients.push(line.split(['<', '>']).nth(1).unwrap().to_owned());
                    "250 ok"
                }
                (_, Some("DATA")) => {
                    writer.write_all(b"354 go on\r\n").await?;
                    let mut raw = String::new();
                    while let Some(line) = lines.next_line().await?.filter(|line| line != ".") {
                        raw.extend([line.strip_prefix('.').unwrap_or(&line), "\r\n"]);
                    }
                    self.keep(Mail::parse(std::mem::take(&mut recipients), commands.clone(), &raw))
                        .await;
                    "250 ok"
                }
                (_, Some("QUIT")) => return writer.write_all(b"221 bye\r\n").await,
                _ => "250 ok",
            };
            writer.write_all(format!("{reply}\r\n").as_bytes()).await?;
        }
        Ok(())
    }

    async fn keep(&self, mail: Mail) {
        if mail.recipients.iter().any(|to| self.state().rules.never_held.contains(&to.as_str())) {
            return self.state().received.push(mail);
        }
        self.state().held += 1;
        let _open = self.gate.read().await;
        let mut state = self.state();
        state.held -= 1;
        state.received.push(mail);
    }
}
