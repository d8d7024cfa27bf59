//! The lines of a text, whether they end in LF, CRLF or CR.

use super::number::is_spreadsheet_error;

pub const COMMENT_MARKS: [char; 3] = ['#', '%', '!'];

/// Gives each line's number, and its content without the line end.
#[derive(Clone)]
pub struct Lines<'a> {
    /// What has not been given yet.
    pub rest: &'a str,
    /// The number of the line that was given last.
    line: usize,
}

impl<'a> Lines<'a> {
    pub fn new(rest: &'a str, lines_before: usize) -> Self {
        Self { rest, line: lines_before }
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = (usize, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        let end = self.rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
        let (content, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        // Python's csv module on Windows may double the CR.
        let ends = ["\n", "\r\n", "\r\r\n", "\r"];
        self.rest = ends.iter().find_map(|end| rest.strip_prefix(end)).unwrap_or(rest);
        self.line += 1;
        Some((self.line, content))
    }
}

/// White space, a byte-order mark, or the mark with which DOS ends a file.
pub fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}')
}

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches(|c| c == '"' || is_padding(c));
    line.starts_with(COMMENT_MARKS) && !is_spreadsheet_error(line)
}
