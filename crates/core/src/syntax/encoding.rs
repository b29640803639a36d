//! Turns the bytes of a file into text: UTF-8, UTF-16 or Windows-1252.

use crate::limits::SOURCE_BYTES;

/// A longer file is past the limit in every encoding, so no more of it need be read.
pub const FILE_BYTES: usize = 2 * SOURCE_BYTES + 4;

/// What Windows-1252 has at 0x80 to 0x9F. Everywhere else its bytes are Unicode's code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

/// The text of a file, without its byte-order mark.
pub fn decode(bytes: &[u8]) -> String {
    // No program holds a zero byte, but UTF-16 has one in every ASCII character.
    let zeros =
        |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly_zero = |parity: usize| {
        bytes.contains(&0) && zeros(parity) * 8 > bytes.len() && zeros(parity) > zeros(1 - parity)
    };
    match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        _ if mostly_zero(1) => utf16(bytes, u16::from_le_bytes),
        _ if mostly_zero(0) => utf16(bytes, u16::from_be_bytes),
        _ if bytes.is_ascii() || is_mostly_utf8(bytes) => {
            String::from_utf8_lossy(bytes).into_owned()
        }
        _ => bytes.iter().map(|&byte| windows_1252(byte)).collect(),
    }
}

/// One stray byte must not turn every `≤` of a UTF-8 file into `â‰¤`.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    broken == 0 || sound > broken
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into()));
    special.unwrap_or(char::from(byte))
}
