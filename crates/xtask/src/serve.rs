//! Serves the playground on loopback: the release site, or a build that follows your edits.

use std::io::{self, BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::path::Path;
use std::{fs, thread};

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::shell::{announce, files};
use crate::{site, tools};

const TYPES: [(&str, &str); 6] = [
    (".html", "text/html; charset=utf-8"),
    (".js", "text/javascript"),
    (".css", "text/css"),
    (".svg", "image/svg+xml"),
    (".wasm", "application/wasm"),
    (".woff2", "font/woff2"),
];

pub fn serve(sh: &Shell) -> Result<()> {
    site::dist(sh)?;
    let listener = listen(sh)?;
    println!("WhileLab is at http://{}/ (Ctrl+C stops it)", listener.local_addr()?);
    // A browser opens several connections at once, and may leave some idle or hang up early.
    for connection in listener.incoming().flatten() {
        thread::spawn(move || answer(&connection));
    }
    Ok(())
}

/// Answers one request with a file of `dist/`, and closes the connection.
fn answer(mut connection: &TcpStream) -> io::Result<()> {
    let lines = BufReader::new(connection).lines().map_while(Result::ok);
    let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
    let Some(path) = head.first().and_then(|it| it.split([' ', '?']).nth(1)) else { return Ok(()) };
    let name = if path == "/" { "index.html" } else { path.trim_start_matches('/') };
    // Only a file that is listed is served, so no address leads out of the folder.
    let (status, body) = match files("dist").find(|file| *file == Path::new("dist").join(name)) {
        Some(file) => ("200 OK", fs::read(file)?),
        None => ("404 Not Found", b"Not found".to_vec()),
    };
    let kind = TYPES.iter().find(|kind| name.ends_with(kind.0)).map_or("text/plain", |it| it.1);
    let fields = format!("Content-Type: {kind}\r\nContent-Length: {}", body.len());
    let head = format!("HTTP/1.1 {status}\r\n{fields}\r\nConnection: close\r\n\r\n");
    connection.write_all(&[head.into_bytes(), body].concat())
}

/// Builds into a folder of its own, so that `dist/` always holds the release site.
pub fn dev(sh: &Shell) -> Result<()> {
    tools::for_building(sh)?;
    // Trunk builds offline.
    cmd!(sh, "cargo fetch").run()?;
    let port = listen(sh)?.local_addr()?.port().to_string();
    announce(&format!("Building. WhileLab will be at http://127.0.0.1:{port}/ (Ctrl+C stops it)"));
    site::trunk(sh)?
        .args(["serve", "--dist", "target/dev-site", "--address", "127.0.0.1", "--port", &port])
        .run()?;
    Ok(())
}

/// Takes the port that `PORT` names, or else 8080, or else any that is free.
fn listen(sh: &Shell) -> Result<TcpListener> {
    let bind = |port: &str| TcpListener::bind(format!("127.0.0.1:{port}"));
    match sh.var("PORT") {
        Ok(port) => bind(&port).with_context(|| format!("could not listen on port {port}")),
        Err(_) => Ok(bind("8080").or_else(|_| bind("0"))?),
    }
}
