//! Serves `dist/` on loopback.

use std::fs;
use std::path::Path;

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, Server};

use crate::shell::files;
use crate::site;

const TYPES: [(&str, &str); 6] = [
    (".html", "text/html; charset=utf-8"),
    (".js", "text/javascript"),
    (".css", "text/css"),
    (".svg", "image/svg+xml"),
    (".wasm", "application/wasm"),
    (".woff2", "font/woff2"),
];

pub fn serve() -> Result<()> {
    site::dist()?;
    let listen = |port: &str| Server::http(format!("127.0.0.1:{port}"));
    let server = match std::env::var("PORT") {
        Ok(port) => {
            listen(&port).map_err(|error| anyhow!("could not listen on port {port}: {error}"))?
        }
        Err(_) => listen("8080").or_else(|_| listen("0")).map_err(|error| anyhow!(error))?,
    };
    println!("WhileLab is at http://{}/ (Ctrl+C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let path = request.url().split('?').next().unwrap_or_default().trim_start_matches('/');
        let name = if path.is_empty() { "index.html" } else { path };
        // Only a file that is listed is served, so no address leads out of the folder.
        let file =
            files(Path::new("dist")).into_iter().find(|file| *file == Path::new("dist").join(name));
        let kind =
            TYPES.iter().find(|kind| name.ends_with(kind.0)).map_or("text/plain", |kind| kind.1);
        let response = match (
            file.and_then(|file| fs::read(file).ok()),
            Header::from_bytes("Content-Type", kind),
        ) {
            (Some(bytes), Ok(header)) => Response::from_data(bytes).with_header(header),
            _ => Response::from_string("Not found").with_status_code(404),
        };
        // A browser may hang up early.
        let _ = request.respond(response);
    }
    Ok(())
}
