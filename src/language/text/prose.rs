//! Running text for a terminal.

/// The length of a line.
pub(crate) const WIDTH: usize = 78;

/// Breaks `text` into lines that start with `indent`.
pub(crate) fn wrap(text: &str, indent: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in words(text) {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < WIDTH => {
                line.extend([" ", &word])
            }
            _ => lines.push(format!("{indent}{word}")),
        }
    }
    lines.join("\n")
}

/// What stands between backticks is one word, as far as it fits on a line.
fn words(text: &str) -> Vec<String> {
    let (mut words, mut in_code) = (Vec::<String>::new(), false);
    for word in text.split_whitespace() {
        match words.last_mut() {
            Some(last) if in_code && last.len() + word.len() < WIDTH / 2 => {
                last.extend([" ", word])
            }
            _ => words.push(word.to_string()),
        }
        in_code ^= word.matches('`').count() % 2 == 1;
    }
    words
}
