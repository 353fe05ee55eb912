//! Reads the face corners of a Wavefront OBJ file.

/// A position, and a normal if the face has them, each counted from 1.
pub type Corner = (usize, Option<usize>);

#[derive(Default)]
struct Mesh {
    positions: usize,
    normals: usize,
    corners: Vec<Corner>,
}

/// An index counts from 1, or if negative back from the last of the `defined` so far.
fn resolve(word: &str, defined: usize, what: &str) -> Result<usize, String> {
    let index: isize = word.parse().map_err(|_| format!("{word:?} is not a {what} index"))?;
    let resolved = if index < 0 {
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
        let normal =
            if normal.is_empty() { None } else { Some(resolve(normal, self.normals, "normal")?) };
        Ok((resolve(position, self.positions, "vertex")?, normal))
    }

    fn add(&mut self, statement: &str) -> Result<(), String> {
        match &statement.split_whitespace().collect::<Vec<&str>>()[..] {
            [keyword @ ("v" | "vn" | "f"), rest @ ..] if rest.len() < 3 => {
                return Err(format!("`{keyword}` needs at least three values"));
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

/// The line up to its comment. Visual C++ prints `1.#INF`, whose `#` starts none.
fn without_comment(line: &str) -> &str {
    let comment = line.match_indices('#').map(|(at, _)| at).find(|&at| !line[..at].ends_with("1."));
    line[..comment.unwrap_or(line.len())].trim_end()
}

/// The corners of all faces, in order.
pub fn corners(text: &str) -> Result<Vec<Corner>, String> {
    let (mut mesh, mut statement) = (Mesh::default(), String::new());
    // The empty line at the end closes a statement that a last backslash left open.
    for (line, number) in text.lines().chain([""]).zip(1_usize..) {
        statement += without_comment(line);
        if statement.ends_with('\\') {
            statement.replace_range(statement.len() - 1.., " ");
        } else {
            mesh.add(&statement).map_err(|error| format!("line {number}: {error}"))?;
            statement.clear();
        }
    }
    if mesh.positions == 0 {
        return Err("no vertices, so it is not a mesh".into());
    }
    Ok(mesh.corners)
}
