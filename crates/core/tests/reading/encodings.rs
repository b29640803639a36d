//! A file gives the same text in each encoding.

use whilelab_core::limits::SOURCE_BYTES;
use whilelab_core::syntax::encoding::{FILE_BYTES, decode};

use super::checks::{assert_reads, error};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn unicode_files_are_read_with_or_without_a_mark() {
    let text = "// 😀\r\n[größe ≔ größe − 1]^ℓ\r\n";
    for marked in [text.to_owned(), format!("\u{FEFF}{text}")] {
        assert_eq!(decode(marked.as_bytes()), text);
        assert_eq!(decode(&utf16(&marked, u16::to_le_bytes)), text);
        assert_eq!(decode(&utf16(&marked, u16::to_be_bytes)), text);
    }
    assert_eq!(decode(b""), "");
}

#[test]
fn what_is_not_utf8_is_windows_1252() {
    let text = decode(b"[gr\xF6\xDFe := \x9A\x92 \xD7 2\xA0\x96 1]\xB9 // \x80\x9F");
    assert_eq!(text, "[größe := š’ × 2\u{A0}– 1]¹ // €Ÿ");
    assert_reads(&text, "größe := š' * 2 - 1");
}

#[test]
fn a_damaged_file_is_refused_at_the_damage() {
    let mut cut = utf16("\u{FEFF}x := 12", u16::to_le_bytes);
    cut.pop();
    for bytes in [&cut[..], b"\xEF\xBB\xBFx := 1\xFF"] {
        let text = decode(bytes);
        assert_eq!(error(&text).span.of(&text), "\u{FFFD}");
        assert!(error(&text).message.contains("character was lost"));
    }
}

#[test]
fn one_stray_byte_leaves_the_rest_of_a_utf8_file_alone() {
    let file = ["[x ≔ 1]¹ // caf".as_bytes(), b"\xE9"].concat();
    assert_eq!(decode(&file), "[x ≔ 1]¹ // caf\u{FFFD}");
}

#[test]
fn the_longest_program_fits_a_file_in_utf16() {
    let text = format!("\u{FEFF}skip{}", " ".repeat(SOURCE_BYTES - 4));
    let file = utf16(&text, u16::to_le_bytes);
    assert!(file.len() <= FILE_BYTES);
    assert_reads(&decode(&file), "skip");
}
