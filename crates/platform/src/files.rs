//! Where the content of uploaded files is kept: a folder, or an S3-compatible bucket.

use std::{
    fs, io,
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

use anyhow::{Context, bail};
use bytes::Bytes;
use entity::FileId;
use futures_util::{StreamExt, TryStreamExt, stream::BoxStream};
use object_store::{
    ClientOptions, ObjectStore, ObjectStoreExt, RetryConfig, aws::AmazonS3Builder,
    buffered::BufWriter, local::LocalFileSystem, path::Path as Key,
};
use tokio::io::AsyncWriteExt;

use crate::{Error, Result, config::S3};

const FOLDER: &str = "documents";
const LOCAL_BUFFER_BYTES: usize = 256 * 1024;
/// The smallest part that S3 accepts in a multipart upload.
const S3_BUFFER_BYTES: usize = 5 * 1024 * 1024;

pub struct FileStore {
    objects: Arc<dyn ObjectStore>,
    prefix: Key,
    /// `None` for a bucket.
    folder: Option<PathBuf>,
}

/// A file that is being written. It exists only once it is finished.
pub struct FileWriter(BufWriter);

impl FileStore {
    /// Touches neither the disk nor the network.
    pub fn open(s3: &S3, data_dir: &Path) -> anyhow::Result<Self> {
        let (bucket, key_id, secret) = match s3 {
            S3 { bucket: None, endpoint: None, access_key_id: None, .. } => {
                return Self::in_folder(data_dir);
            }
            S3 {
                bucket: Some(bucket),
                access_key_id: Some(id),
                secret_access_key: Some(secret),
                ..
            } => (bucket, id, secret),
            // Without keys, the client would look for some at a cloud's metadata address.
            _ => bail!(
                "S3 needs ANTEROOM_S3__BUCKET, ANTEROOM_S3__ACCESS_KEY_ID and ANTEROOM_S3__SECRET_ACCESS_KEY"
            ),
        };
        outbound::install_tls_provider();
        let is_http = s3.endpoint.as_ref().is_some_and(|it| it.scheme() == "http");
        let mut builder = AmazonS3Builder::new()
            .with_bucket_name(bucket)
            .with_region(s3.region.as_deref().unwrap_or("us-east-1"))
            .with_access_key_id(key_id)
            .with_secret_access_key(secret.expose())
            .with_client_options(
                ClientOptions::new().with_allow_http(is_http).with_timeout(Duration::from_mins(5)),
            )
            // Someone is waiting for the answer.
            .with_retry(RetryConfig {
                max_retries: 2,
                retry_timeout: Duration::from_secs(10),
                ..RetryConfig::default()
            });
        if let Some(endpoint) = &s3.endpoint {
            builder = builder.with_endpoint(endpoint.as_str().trim_end_matches('/'));
        }
        let objects = Arc::new(builder.build().context("the settings under `s3` are wrong")?);
        Ok(Self { objects, prefix: FOLDER.into(), folder: None })
    }

    fn in_folder(data_dir: &Path) -> anyhow::Result<Self> {
        // An object's key cannot hold `..`, which a relative data folder may.
        let absolute = std::path::absolute(data_dir)?;
        let existing = absolute.ancestors().find(|it| it.exists()).unwrap_or(&absolute);
        let folder = existing.canonicalize()?.join(absolute.strip_prefix(existing)?).join(FOLDER);
        Ok(Self {
            objects: Arc::new(LocalFileSystem::new().with_fsync(true)),
            prefix: Key::from_absolute_path(&folder)?,
            folder: Some(folder),
        })
    }

    pub fn is_bucket(&self) -> bool {
        self.folder.is_none()
    }

    pub fn create(&self, id: FileId) -> Result<FileWriter> {
        self.folder.as_deref().map(create_private_folder).transpose().map_err(unavailable)?;
        let buffer = if self.is_bucket() { S3_BUFFER_BYTES } else { LOCAL_BUFFER_BYTES };
        Ok(FileWriter(
            BufWriter::with_capacity(self.objects.clone(), self.key(id), buffer)
                .with_max_concurrency(1),
        ))
    }

    pub async fn write(&self, id: FileId, content: Bytes) -> Result<()> {
        let mut writer = self.create(id)?;
        writer.write(content).await?;
        writer.finish().await
    }

    /// `None` if the store has no such file.
    pub async fn read(&self, id: FileId) -> Result<Option<BoxStream<'static, Result<Bytes>>>> {
        match self.objects.get(&self.key(id)).await {
            Ok(found) => Ok(Some(found.into_stream().map_err(unavailable).boxed())),
            Err(object_store::Error::NotFound { .. }) => Ok(None),
            Err(error) => Err(unavailable(error)),
        }
    }

    /// Succeeds if the file is gone already.
    pub async fn delete(&self, id: FileId) -> Result<()> {
        match self.objects.delete(&self.key(id)).await {
            Ok(()) | Err(object_store::Error::NotFound { .. }) => Ok(()),
            Err(error) => Err(unavailable(error)),
        }
    }

    /// Succeeds if a file can be written and deleted again.
    pub async fn probe(&self) -> Result<()> {
        let id = FileId::generate();
        self.write(id, Bytes::from_static(b"probe")).await?;
        self.delete(id).await
    }

    fn key(&self, id: FileId) -> Key {
        self.prefix.clone().join(id.to_string())
    }
}

impl FileWriter {
    pub async fn write(&mut self, chunk: Bytes) -> Result<()> {
        self.0.put(chunk).await.map_err(unavailable)
    }

    pub async fn finish(mut self) -> Result<()> {
        self.0.shutdown().await.map_err(unavailable)
    }

    pub async fn abort(mut self) {
        if let Err(error) = self.0.abort().await {
            tracing::warn!(%error, "cannot discard an unfinished upload");
        }
    }
}

/// Creates a folder that only its owner can read, with any missing ones above it.
pub fn create_private_folder(path: &Path) -> io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

fn unavailable(error: impl std::fmt::Display) -> Error {
    Error::Unavailable(anyhow::anyhow!("the file storage failed: {error}"))
}
