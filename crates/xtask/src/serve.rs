//! Serves the playground on loopback: the release site, or a build that follows your edits.

use std::fs;
use std::net::TcpListener;
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use tiny_http::{Header, Response, Server};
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
    let server = Server::from_listener(listen(sh)?, None).map_err(|error| anyhow!(error))?;
    println!("WhileLab is at http://{}/ (Ctrl+C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let path = request.url().split('?').next().unwrap_or_default().trim_start_matches('/');
        let name = if path.is_empty() { "index.html" } else { path };
        // Only a file that is listed is served, so no address leads out of the folder.
        let file = files("dist").find(|file| *file == Path::new("dist").join(name));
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
