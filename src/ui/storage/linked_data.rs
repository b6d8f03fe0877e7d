//! Loads the data that a permalink carries inside it, or names by URL.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use gloo::utils::window;
use js_sys::Array;
use js_sys::futures::JsFuture;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{File, ReferrerPolicy, RequestCredentials, RequestInit, Response, Url};

use crate::io::packed_project::{PACKED_MARK, unpacked};
use crate::text::quoted;
use crate::ui::state::DataSource;

pub(super) fn source_in_link(contacts: &str) -> Result<DataSource, String> {
    let damaged =
        || "The network in this link is damaged. Copy the link again in full, or ask for a new one".to_owned();
    let mut project = URL_SAFE_NO_PAD.decode(contacts).map_err(|_| damaged())?;
    if let [PACKED_MARK, rest @ ..] = &project[..] {
        project = unpacked(rest).ok_or_else(damaged)?.into_bytes();
    }
    DataSource::of_project("The network in this link", &project).ok_or_else(damaged)
}

/// Accepts only the URLs that the content security policy allows: https, or http on localhost.
pub(crate) fn checked_url(url: &str) -> Result<Url, String> {
    let is_allowed = |url: &Url| {
        url.protocol() == "https:"
            || url.protocol() == "http:" && ["localhost", "127.0.0.1"].contains(&&*url.hostname())
    };
    Url::new(url)
        .ok()
        .filter(is_allowed)
        .ok_or_else(|| format!("{} is no https address. Data can be fetched only from one of those", quoted(url)))
}

/// Downloads data without sending cookies or a referrer.
pub(super) async fn download_source(address: &str) -> Result<DataSource, String> {
    let (url, options) = (checked_url(address)?, RequestInit::new());
    options.set_credentials(RequestCredentials::Omit);
    options.set_referrer_policy(ReferrerPolicy::NoReferrer);
    // A browser does not say whether the network or CORS was the cause.
    let failed = |_: JsValue| {
        format!(
            "{} could not be reached, or does not let other sites read its files (CORS). Download the file from {address} yourself, and open it here",
            url.host()
        )
    };
    let response: Response =
        JsFuture::from(window().fetch_with_str_and_init(address, &options)).await.map_err(failed)?.unchecked_into();
    if !response.ok() {
        return Err(format!(
            "{} answered with error {}. Ask for a link to where the file is now",
            url.host(),
            response.status()
        ));
    }
    let bytes = JsFuture::from(response.blob().map_err(failed)?).await.map_err(failed)?;
    let name = url.pathname().rsplit('/').find(|part| !part.is_empty()).map_or(url.host(), str::to_owned);
    Ok(DataSource::new(vec![File::new_with_blob_sequence(&Array::of1(&bytes), &name).map_err(failed)?]))
}
