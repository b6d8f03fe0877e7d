//! Unicode's normal forms. The page's module asks the browser for them, which saves it the download of their tables.

#[derive(Clone, Copy, Debug)]
pub(crate) enum UnicodeForm {
    Nfc,
    Nfd,
    Nfkc,
}

#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub(crate) fn normalised(text: &str, form: UnicodeForm) -> String {
    js_sys::JsString::from(text).normalize(&format!("{form:?}").to_uppercase()).into()
}

#[cfg(not(all(feature = "page", target_arch = "wasm32")))]
pub(crate) fn normalised(text: &str, form: UnicodeForm) -> String {
    use unicode_normalization::{UnicodeNormalization, is_nfc};
    match form {
        UnicodeForm::Nfc if is_nfc(text) => text.to_owned(),
        UnicodeForm::Nfc => text.nfc().collect(),
        UnicodeForm::Nfd => text.nfd().collect(),
        UnicodeForm::Nfkc => text.nfkc().collect(),
    }
}
