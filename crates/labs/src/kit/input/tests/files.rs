use super::*;

fn decode(bytes: &[u8]) -> Result<String> {
    // Latin-1 agrees with Windows-1252 on every byte used here.
    decode_text(bytes, |bytes| bytes.iter().copied().map(char::from).collect())
}

#[test]
fn every_encoding_gives_the_same_text() {
    for text in ["é,1\r\nb,2\r\n", "一\t1\n😀\t2"] {
        for marked in [text.to_owned(), format!("\u{feff}{text}")] {
            let utf16 =
                |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
            for bytes in [marked.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                assert_eq!(decode(&bytes).as_deref(), Ok(text), "{bytes:?}");
            }
        }
    }
    assert_eq!(decode(b"\xE9;\xBD").as_deref(), Ok("é;½"));
}

#[test]
fn other_files_are_refused_by_name() {
    let cases: [(&[u8], &str); 7] = [
        (b"\xC3\xA9,1\n\xFF,2", "damaged"),
        (b"\xD1\xE8\xEC\xE2\xEE\xEB;1", "UTF-8"),
        (b"PK\x03\x04\x14\0", "xlsx"),
        (b"\x89PNG\r\n", "PNG"),
        (b"\xFF\xD8\xFF\xE0", "JPEG"),
        (b"\x7FELF\x02\x01\x01\0\0\0\0\0\x03\0", "not text"),
        (b"\xFF\xFEa\0b", "not text"),
    ];
    for (bytes, name) in cases {
        assert!(decode(bytes).unwrap_err().message.contains(name), "{name}");
    }
}
