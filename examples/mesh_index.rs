//! Builds a vertex list and an index buffer from a Wavefront OBJ file, and prints their lengths.
//!
//! A vertex is a distinct pair of position and normal. Each face corner gets one
//! index, so a polygon keeps its corners and is not cut into triangles.

mod text;

use checked_sink::{CheckedVec, back_inserter, checked_index_distinct};
use std::{
    env,
    error::Error,
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

/// A position, and a normal if the face has them, each counted from 1.
type Corner = (usize, Option<usize>);

#[derive(Default)]
struct Mesh {
    positions: usize,
    normals: usize,
    corners: Vec<Corner>,
}

/// An index counts from 1, or if negative back from the last of the `defined` so far.
fn resolve(word: &str, defined: usize, what: &str) -> Result<usize, String> {
    let index: isize = word.parse().map_err(|_| format!("{word:?} is not a {what} index"))?;
    let resolved: Option<usize> = if index < 0 {
        (defined + 1).checked_add_signed(index)
    } else {
        Some(index.unsigned_abs())
    };
    resolved
        .filter(|index| (1..=defined).contains(index))
        .ok_or_else(|| format!("there is no {what} {index}: {defined} are defined so far"))
}

impl Mesh {
    fn corner(&self, word: &str) -> Result<Corner, String> {
        let (position, texture, normal) = match word.split('/').collect::<Vec<&str>>()[..] {
            [position] => (position, "", ""),
            [position, texture] => (position, texture, ""),
            [position, texture, normal] => (position, texture, normal),
            _ => return Err(format!("{word:?} is not a face corner")),
        };
        if !texture.is_empty() && texture.parse::<isize>().is_err() {
            return Err(format!("{texture:?} is not a texture index"));
        }
        let normal: Option<usize> =
            if normal.is_empty() { None } else { Some(resolve(normal, self.normals, "normal")?) };
        Ok((resolve(position, self.positions, "vertex")?, normal))
    }

    fn add(&mut self, statement: &str) -> Result<(), String> {
        let is_number = |word: &&str| word.parse::<f64>().is_ok();
        match &statement.split_whitespace().collect::<Vec<&str>>()[..] {
            [keyword @ ("v" | "vn" | "f"), rest @ ..] if rest.len() < 3 => {
                return Err(format!("`{keyword}` needs at least three values"));
            }
            [keyword @ ("v" | "vn"), rest @ ..] if !rest.iter().all(is_number) => {
                return Err(format!("`{keyword}` takes only numbers"));
            }
            ["v", ..] => self.positions += 1,
            ["vn", ..] => self.normals += 1,
            ["f", corners @ ..] => {
                for word in corners {
                    self.corners.push(self.corner(word)?);
                }
            }
            [keyword, ..]
                if !keyword
                    .chars()
                    .all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_')
                    || keyword.starts_with(char::is_numeric) =>
            {
                return Err(format!("{keyword:?} is not an OBJ statement"));
            }
            // Texture coordinates, groups, materials and the like.
            _ => {}
        }
        Ok(())
    }
}

fn read_mesh(path: &Path) -> Result<Mesh, String> {
    let (mut mesh, mut statement) = (Mesh::default(), String::new());
    // The empty line at the end closes a statement that a last backslash left open.
    for (line, number) in text::read(path)?.lines().chain([""]).zip(1_usize..) {
        statement += line.split('#').next().unwrap_or_default().trim_end();
        if statement.ends_with('\\') {
            statement.replace_range(statement.len() - 1.., " ");
        } else {
            mesh.add(&statement)
                .map_err(|error| format!("{}: line {number}: {error}", path.display()))?;
            statement.clear();
        }
    }
    if mesh.positions == 0 {
        return Err(format!("{}: no vertices, so it is not a mesh", path.display()));
    }
    Ok(mesh)
}

fn index(corners: &[Corner]) -> Result<(Vec<Corner>, Vec<u32>), Box<dyn Error>> {
    let mut vertices: Vec<Corner> = Vec::new();
    let mut indices: CheckedVec<u32> = CheckedVec::try_with_capacity(corners.len())?;
    checked_index_distinct(corners, back_inserter(&mut vertices), &mut indices)?;
    Ok((vertices, indices.into_vec()))
}

fn run() -> Result<(), String> {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [path] = &paths[..] else { return Err("usage: mesh_index FILE.obj".into()) };
    let (vertices, indices) =
        index(&read_mesh(path)?.corners).map_err(|error| format!("{}: {error}", path.display()))?;
    text::printed(writeln!(
        io::stdout(),
        "{} corners, {} distinct vertex/normal pairs",
        indices.len(),
        vertices.len()
    ))
}

fn main() -> ExitCode {
    text::exit(run())
}
