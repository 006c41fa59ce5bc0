//! `show`, `pack` and `unpack`, run as a user runs them.

use crate::folder::Folder;
use serde_json::Value;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

const CODERS: [&str; 6] = ["huffman", "adaptive-huffman", "range", "order0", "order1", "order2"];

#[test]
fn every_coder_gives_every_kind_of_file_back_at_the_size_that_show_reports() {
    let random = fewerbits_survey::file::sample("random").unwrap();
    for original in [&b""[..], b"x", &[7; 5000], &random, b"to be or not to be"] {
        let folder = Folder::with(&[("a.bin", original)]);
        let sizes = folder.result("show files --file a.bin")["packed"].take();
        for coder in CODERS {
            folder.prints(&format!("pack a.bin --coder {coder} -o {coder}.fwb"));
            folder.prints(&format!("unpack {coder}.fwb"));
            assert!(folder.read(coder) == original, "{coder}");
            assert_eq!(sizes[coder]["bytes"], folder.read(&format!("{coder}.fwb")).len());
        }
    }
}

#[test]
fn nothing_is_replaced_without_force() {
    let folder = Folder::with(&[("a.txt", b"new"), ("a.txt.fwb", b"old")]);
    folder.refuses("pack a.txt", "--force");
    assert_eq!(folder.read("a.txt.fwb"), b"old");
    folder.prints("pack a.txt --force");
    folder.write("a.txt", b"newer");
    folder.refuses("unpack a.txt.fwb", "a.txt already exists");
    assert_eq!(folder.read("a.txt"), b"newer");
    folder.prints("unpack a.txt.fwb --force");
    assert_eq!((folder.read("a.txt"), folder.count()), (b"new".to_vec(), 2));
}

#[test]
fn a_bad_packed_file_is_named_for_what_it_is_and_writes_nothing() {
    let folder = Folder::with(&[("a", b"abracadabra")]);
    folder.prints("pack a");
    let packed = folder.read("a.fwb");
    let mut flipped = packed.clone();
    flipped[30] ^= 1;
    let longer = [&packed[..], b"more"].concat();
    let cases = [
        (&flipped[..], "damaged"),
        (&packed[..30], "cut short"),
        (&longer, "extra data"),
        (b"PK", "not a packed"),
    ];
    for (bytes, piece) in cases {
        folder.write("a.fwb", bytes);
        folder.refuses("unpack a.fwb --force", piece);
        assert_eq!((folder.read("a"), folder.count()), (b"abracadabra".to_vec(), 2));
    }
    folder.write("b.dat", &packed);
    folder.refuses("unpack b.dat", "--output");
}

#[test]
fn a_file_past_the_limit_is_refused() {
    let folder = Folder::with(&[]);
    std::fs::File::create(folder.0.path().join("big")).unwrap().set_len((100 << 20) + 1).unwrap();
    folder.refuses("pack big", "100 MB");
    folder.refuses("show files --file big", "100 MB");
}

#[test]
fn show_prints_every_caption_or_one() {
    let folder = Folder::with(&[]);
    let all = folder.prints("show files?sample=tiny");
    assert!(
        all.starts_with("Real files\n")
            && all.contains("    0  The file has 11 bytes")
            && all.contains("   11  ")
    );
    let one = folder.prints("show https://example.org/#/files?sample=tiny&step=10");
    assert!(one.contains("   10  No coder shrinks it") && !one.contains("    0  The file"));
    assert!(folder.prints("show jpeg --format svg --size 400x500").contains("width=\"400\" height=\"500\""));
}

#[test]
fn show_prints_json_with_notices() {
    let folder = Folder::with(&[("a", b"abracadabra")]);
    let report: Value =
        serde_json::from_str(&folder.prints("show files?hue=red --file a --format json")).unwrap();
    assert_eq!((&report["lab"], &report["steps"]), (&"files".into(), &12.into()));
    assert!(report["notices"][0].as_str().unwrap().contains("hue"));
    assert_eq!((&report["result"]["bytes"], &report["result"]["huffman_bits"]), (&11.into(), &23.into()));
}

#[test]
fn show_reads_a_source_table_from_a_file() {
    let folder = Folder::with(&[
        ("good.csv", "symbol,count\r\né,2\r\nb,1\r\nc,1\r\n".as_bytes()),
        ("old.csv", b"symbol,count\r\n\xe9,2\r\nb,1\r\nc,1\r\n"),
        ("bad.csv", b"a,1\nb,-2\n"),
    ]);
    assert_eq!(folder.result("show huffman --file good.csv")["lengths"]["é"], 1);
    let guessed = folder.run("show huffman --file old.csv --format json");
    assert_eq!(guessed.stdout, folder.prints("show huffman --file good.csv --format json").as_bytes());
    assert!(String::from_utf8_lossy(&guessed.stderr).contains("Windows-1252"));
    folder.refuses("show huffman --file bad.csv", "line 2");
}

#[test]
fn show_reads_png_and_jpeg_images() {
    let mut png = Vec::new();
    let mut encoder = png::Encoder::new(&mut png, 9, 2);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header().unwrap().write_image_data(&[255, 0, 0].repeat(18)).unwrap();
    let jpeg = include_bytes!("../fixtures/red.jpg");
    let folder =
        Folder::with(&[("a.png", &png), ("a.jpg", jpeg), ("cut.png", &png[..45]), ("cut.jpg", &jpeg[..99])]);
    for name in ["a.png", "a.jpg"] {
        // Red has a luma of 76, and the step is 8.
        let result = folder.result(&format!("show jpeg?bits=8 --file {name}"));
        assert_eq!((&result["width"], &result["indices"][0]), (&9.into(), &(76 - 128).into()), "{name}");
        folder.refuses(&format!("show jpeg --file {}", name.replace("a.", "cut.")), "damaged");
    }
}

#[test]
fn bad_input_ends_with_status_2_and_its_cause() {
    let folder = Folder::with(&[("a.txt", b"words")]);
    folder.refuses("show nowhere", "no lab called");
    folder.refuses("show jpeg?bits=17", "from 1 to 16");
    folder.refuses("show files?sample=own", "--file");
    folder.refuses("show files --file missing.txt", "missing.txt");
    folder.refuses("show jpeg --file a.txt", "not a PNG or JPEG");
    folder.refuses("pack a.txt --coder zip", "order2");
    folder.refuses("pack a.txt -o nowhere/a.fwb", "cannot write");
}

#[test]
fn a_missing_folder_is_named_as_it_was_typed() {
    let folder = Folder::with(&[("a", b"abracadabra")]);
    folder.prints("pack a");
    for command in ["pack a", "unpack a.fwb"] {
        folder.refuses(&format!("{command} -o week3/b"), "cannot write week3/b: there is no folder week3\n");
    }
}

#[test]
fn show_stops_quietly_when_its_reader_does() {
    let link = format!("integer?source=a:500000000,b:1,c:500000000&bits=32&message={}", "b".repeat(2000));
    let mut show = Command::new(env!("CARGO_BIN_EXE_fewerbits"));
    let mut show = show.args(["show", &link]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(show.stdout.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().starts_with("    1  ")));
    drop(lines);
    let output = show.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}
