//! Running long work on a thread of its own.
//!
//! A thread of Tokio's blocking pool would live on and keep its part of the heap, so the next check of
//! a large file would take as much memory again.

use platform::Result;
use tokio::sync::oneshot;

/// Starts `work` at once. The future fails if the thread could not start, or panicked.
pub(crate) fn spawn<T: Send + 'static, F: FnOnce() -> T + Send + 'static>(
    work: F,
) -> impl Future<Output = Result<T>> + Send + Sync + use<T, F> {
    let (sender, receiver) = oneshot::channel();
    let thread = std::thread::Builder::new().name("import".to_owned());
    let started = thread.spawn(move || _ = sender.send(work()));
    async {
        started.map_err(anyhow::Error::from)?;
        Ok(receiver.await.map_err(anyhow::Error::from)?)
    }
}
