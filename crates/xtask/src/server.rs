//! A static host for one folder, on loopback only. It uses no library, because every user waits for xtask to compile.

use std::fs;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result};

/// In bytes. Other programs on this address may have left many cookies.
const LONGEST_REQUEST: u64 = 1 << 16;
/// Browsers open connections that they may never use.
const PATIENCE: Duration = Duration::from_secs(30);
const PLAIN: &str = "text/plain; charset=utf-8";

pub(crate) fn listen(port: u16) -> Result<TcpListener> {
    TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .with_context(|| format!("cannot use port {port} (if it is taken, choose another with --port)"))
}

/// Runs until the process is stopped.
pub(crate) fn serve(listener: &TcpListener, folder: &Path) {
    std::thread::scope(|threads| {
        for stream in listener.incoming().flatten() {
            // A browser that hangs up is no fault of ours.
            threads.spawn(move || answer(&stream, folder).ok());
        }
    });
}

fn answer(mut stream: &TcpStream, folder: &Path) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    let mut lines = BufReader::new(stream.take(LONGEST_REQUEST)).split(b'\n');
    let first = lines.next().transpose()?.unwrap_or_default();
    // Closing with headers unread would reset the connection, and could lose the answer.
    lines.map_while(Result::ok).find(|line| line.trim_ascii().is_empty());

    let first = String::from_utf8_lossy(&first);
    let (method, target) = first.split_once(' ').unwrap_or_default();
    let file =
        file_named(target).and_then(|name| Some((media_type(name), fs::read(folder.join(name)).ok()?)));
    let (status, media_type, body) = match (method, file) {
        ("GET" | "HEAD", Some((media_type, bytes))) => ("200 OK", media_type, bytes),
        ("GET" | "HEAD", None) => ("404 Not Found", PLAIN, b"Not found\n".into()),
        _ => ("501 Not Implemented", PLAIN, b"Only GET and HEAD are answered\n".into()),
    };
    // `no-store` also stops the offline copy from hiding whatever is served at this address next.
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {media_type}\r\nContent-Length: {}\r\n\
         Cache-Control: no-store\r\nConnection: close\r\n\r\n",
        body.len()
    );
    stream.write_all(&[head.as_bytes(), if method == "HEAD" { &[] } else { &body }].concat())
}

/// The site's files all have plain names, so any other is refused rather than decoded.
fn file_named(target: &str) -> Option<&str> {
    let path = target.split([' ', '?']).next()?.strip_prefix('/')?;
    let is_plain = |name: &str| {
        name.starts_with(|first: char| first.is_ascii_alphanumeric())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte))
    };
    if path.is_empty() { Some("index.html") } else { path.split('/').all(is_plain).then_some(path) }
}

fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("wasm") => "application/wasm",
        _ => "application/octet-stream",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_folder_is_served_and_nothing_beside_it() {
        let outer = tempfile::tempdir().unwrap();
        let site = outer.path().join("site");
        fs::create_dir_all(site.join("build-1f")).unwrap();
        for name in ["index.html", "offline.js", "build-1f/app.wasm", "../notes.txt"] {
            fs::write(site.join(name), name).unwrap();
        }
        let listener = listen(0).unwrap();
        let address = listener.local_addr().unwrap();
        assert!(address.ip().is_loopback());
        assert!(listen(address.port()).unwrap_err().to_string().contains("--port"));
        std::thread::spawn(move || serve(&listener, &site));

        let _silent = TcpStream::connect(address).unwrap();
        let beside = format!("GET /{}", outer.path().join("notes.txt").display());
        for (request, status, media_type, body) in [
            ("GET /", "200", "text/html", "index.html"),
            ("GET /?from=slides", "200", "text/html", "index.html"),
            ("GET /offline.js", "200", "text/javascript", "offline.js"),
            ("GET /build-1f/app.wasm", "200", "application/wasm", "build-1f/app.wasm"),
            ("HEAD /", "200", "text/html", ""),
            ("GET /build-1f", "404", PLAIN, "Not found\n"),
            ("GET /missing.html", "404", PLAIN, "Not found\n"),
            ("GET /../notes.txt", "404", PLAIN, "Not found\n"),
            ("GET /%2e%2e/notes.txt", "404", PLAIN, "Not found\n"),
            ("GET /build-1f\\..\\..\\notes.txt", "404", PLAIN, "Not found\n"),
            (&beside, "404", PLAIN, "Not found\n"),
            ("POST /", "501", PLAIN, "Only GET and HEAD are answered\n"),
        ] {
            let (mut stream, mut reply) = (TcpStream::connect(address).unwrap(), String::new());
            write!(stream, "{request} HTTP/1.1\r\nHost: {address}\r\n\r\n").unwrap();
            stream.read_to_string(&mut reply).unwrap();
            let (head, rest) = reply.split_once("\r\n\r\n").unwrap();
            assert!(head.starts_with(&format!("HTTP/1.1 {status} ")), "{request}: {head}");
            assert!(head.contains(media_type) && head.contains("no-store"), "{request}: {head}");
            assert_eq!(rest, body, "{request}");
        }
    }
}
