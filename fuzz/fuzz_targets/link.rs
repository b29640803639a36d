//! Any fragment is refused or opened, and what opens can be shared again without loss.
#![no_main]

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use whilelab_lab::link::{decode, encode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check(&String::from_utf8_lossy(bytes));
    // Mutation would hardly ever get past base64 and the checksum, so each is also done for it.
    check(&format!("v1={}", URL_SAFE_NO_PAD.encode(bytes)));
    let compressed = miniz_oxide::deflate::compress_to_vec_zlib(bytes, 0);
    check(&format!("v1={}", URL_SAFE_NO_PAD.encode(compressed)));
});

fn check(fragment: &str) {
    let Ok(opened) = decode(fragment) else { return };
    // Escapes can take a session past the limit.
    let Ok(shared) = encode(&opened.session) else { return };
    let again = decode(&shared).unwrap();
    assert!(again.has_program && again.remarks.is_empty());
    assert_eq!(again.session, opened.session);
}
