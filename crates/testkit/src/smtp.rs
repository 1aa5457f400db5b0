//! An SMTP server on loopback that keeps what it is sent.

use std::{
    io,
    sync::{Arc, Mutex},
};

use mailparse::MailHeaderMap;
use tokio::{
    io::{AsyncBufReadExt, AsyncWriteExt, BufReader},
    net::{TcpListener, TcpStream},
};

#[derive(Debug, Clone)]
pub struct Mail {
    /// From the envelope.
    pub recipients: Vec<String>,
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

    fn parse(recipients: Vec<String>, raw: &str) -> Self {
        let message = mailparse::parse_mail(raw.as_bytes()).unwrap();
        let part = |kind: &str| {
            message.parts().find(|part| part.ctype.mimetype == kind).unwrap().get_body().unwrap()
        };
        let subject = message.headers.get_first_value("Subject").unwrap();
        Self { recipients, subject, text: part("text/plain"), html: part("text/html") }
    }
}

#[derive(Default)]
struct State {
    received: Vec<Mail>,
    refusal: Option<&'static str>,
}

pub struct SmtpServer {
    port: u16,
    state: Arc<Mutex<State>>,
}

impl SmtpServer {
    pub async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let server = Self { port: listener.local_addr().unwrap().port(), state: Arc::default() };
        let state = server.state.clone();
        tokio::spawn(async move {
            while let Ok((connection, _)) = listener.accept().await {
                tokio::spawn(converse(connection, state.clone()));
            }
        });
        server
    }

    pub fn url(&self) -> String {
        format!("smtp://127.0.0.1:{}", self.port)
    }

    /// Answers every recipient with this reply, or accepts them again.
    pub fn refuse_with(&self, reply: Option<&'static str>) {
        self.state.lock().unwrap().refusal = reply;
    }

    pub fn take(&self) -> Vec<Mail> {
        std::mem::take(&mut self.state.lock().unwrap().received)
    }
}

async fn converse(connection: TcpStream, state: Arc<Mutex<State>>) -> io::Result<()> {
    connection.set_nodelay(true)?;
    let (reader, mut writer) = connection.into_split();
    let (mut lines, mut recipients) = (BufReader::new(reader).lines(), Vec::new());
    writer.write_all(b"220 ready\r\n").await?;
    while let Some(line) = lines.next_line().await? {
        let reply = match line.get(..4) {
            Some("EHLO") => "250-ready\r\n250-8BITMIME\r\n250 SMTPUTF8",
            Some("RCPT") => {
                recipients.push(line.split(['<', '>']).nth(1).unwrap().to_owned());
                state.lock().unwrap().refusal.unwrap_or("250 ok")
            }
            Some("DATA") => {
                writer.write_all(b"354 go on\r\n").await?;
                let mut raw = String::new();
                while let Some(line) = lines.next_line().await?.filter(|line| line != ".") {
                    raw.extend([line.strip_prefix('.').unwrap_or(&line), "\r\n"]);
                }
                state
                    .lock()
                    .unwrap()
                    .received
                    .push(Mail::parse(std::mem::take(&mut recipients), &raw));
                "250 ok"
            }
            Some("QUIT") => "221 bye",
            _ => "250 ok",
        };
        writer.write_all(format!("{reply}\r\n").as_bytes()).await?;
    }
    Ok(())
}
