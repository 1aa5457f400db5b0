//! How a server function reads a posted form.

use leptos::server_fn::{Bytes, ContentType, Decodes, Encodes, Format, FormatType, codec::Post};
use serde::{Serialize, de::DeserializeOwned};

/// A body as a browser posts it. Leptos's own codec reads brackets in names as nesting, and fails
/// on a repeated name.
pub type FormPost = Post<UrlEncoded>;

pub struct UrlEncoded;

impl ContentType for UrlEncoded {
    const CONTENT_TYPE: &'static str = "application/x-www-form-urlencoded";
}

impl FormatType for UrlEncoded {
    const FORMAT_TYPE: Format = Format::Text;
}

impl<T: Serialize> Encodes<T> for UrlEncoded {
    type Error = serde_urlencoded::ser::Error;

    fn encode(value: &T) -> Result<Bytes, Self::Error> {
        serde_urlencoded::to_string(value).map(Bytes::from)
    }
}

impl<T: DeserializeOwned> Decodes<T> for UrlEncoded {
    type Error = serde_urlencoded::de::Error;

    fn decode(bytes: Bytes) -> Result<T, Self::Error> {
        serde_urlencoded::from_bytes(&bytes)
    }
}
