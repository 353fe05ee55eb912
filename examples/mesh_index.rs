//! Builds a vertex list and an index buffer from a Wavefront OBJ file, and prints their lengths.
//!
//!     cargo run --example mesh_index -- examples/samples/pyramid.obj
//!
//! A vertex is a distinct pair of position and normal. Each face corner gets one
//! index, so a polygon keeps its corners and is not cut into triangles.

mod text;

use checked_sink::{CheckedVec, back_inserter, checked_index_distinct};
use std::{
    env,
    error::Error,
    io::{self, Write},
    path::PathBuf,
    process::ExitCode,
};
use text::obj::{self, Corner};

const USAGE: &str = "usage: mesh_index FILE.obj";

fn index(corners: &[Corner]) -> Result<(Vec<Corner>, Vec<u32>), Box<dyn Error>> {
    let mut vertices: Vec<Corner> = Vec::new();
    let mut indices: CheckedVec<u32> = CheckedVec::try_with_capacity(corners.len())?;
    checked_index_distinct(corners, back_inserter(&mut vertices), &mut indices)?;
    Ok((vertices, indices.into_vec()))
}

fn run() -> Result<(), String> {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [path] = &paths[..] else { return Err(USAGE.into()) };
    let in_file = |message: String| format!("{}: {message}", path.display());
    let corners = obj::corners(&text::read(path)?).map_err(in_file)?;
    let (vertices, indices) = index(&corners).map_err(|error| in_file(error.to_string()))?;
    text::printed(writeln!(
        io::stdout(),
        "{} corners, {} distinct vertex/normal pairs",
        indices.len(),
        vertices.len()
    ))
}

fn main() -> ExitCode {
    text::main(USAGE, run)
}
