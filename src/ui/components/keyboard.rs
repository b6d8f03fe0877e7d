use web_sys::KeyboardEvent;

/// The `keyCode` of a key that an input method has taken.
const INPUT_METHOD_KEY_CODE: u32 = 229;

/// Whether the key belongs to an input method, such as the Enter that confirms a Japanese word.
/// Safari ends the composition before it reports that key, so `isComposing` alone would miss it.
#[expect(clippy::disallowed_methods, reason = "this is the one place that may ask")]
pub(in crate::ui) fn is_input_method_key(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == INPUT_METHOD_KEY_CODE
}
