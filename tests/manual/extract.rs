//! Finds the examples in the info form of Singular's manual.

pub struct Example {
    /// The number of its section, such as `5.1.23`.
    pub section: String,
    /// The title of its page, and its number there.
    pub name: String,
    /// The title of the page above.
    pub parent: String,
    pub script: String,
}

fn field<'a>(header: &'a str, key: &str) -> Option<&'a str> {
    header.split_once(key)?.1.split(',').next()
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

fn is_output(line: &str) -> bool {
    line.trim_start().starts_with("==>")
}

/// The input among the lines of a block. Output that is too long goes on after a backslash.
fn input(block: &[&str]) -> String {
    let (mut script, mut goes_on) = (String::new(), false);
    for line in block {
        if goes_on || is_output(line) {
            goes_on = line.ends_with('\\');
        } else {
            script += line.trim_start();
            script.push('\n');
        }
    }
    script
}

/// The blocks that show output: each reaches as far as the lines are indented like that output.
fn blocks(page: &str) -> Vec<String> {
    let lines: Vec<_> = page.lines().collect();
    let (mut scripts, mut done) = (Vec::new(), 0);
    while let Some(at) = (done..lines.len()).find(|&at| is_output(lines[at])) {
        let is_outside =
            |&other: &usize| !lines[other].is_empty() && indent(lines[other]) < indent(lines[at]);
        let start = (done..at).rfind(is_outside).map_or(done, |last| last + 1);
        done = (at..lines.len()).find(is_outside).unwrap_or(lines.len());
        scripts.push(input(&lines[start..done]));
    }
    scripts
}

pub fn examples(manual: &str) -> Vec<Example> {
    let mut examples = Vec::new();
    for page in manual.split('\x1f') {
        let mut lines = page.lines().filter(|line| !line.is_empty());
        let (header, title) = (lines.next().unwrap_or(""), lines.next().unwrap_or(""));
        let (Some(node), Some(parent)) = (field(header, "Node: "), field(header, "Up: ")) else {
            continue;
        };
        let node = node.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        examples.extend(
            blocks(page)
                .into_iter()
                .zip(1..)
                .map(|(script, number)| Example {
                    section: title.split(' ').next().unwrap_or("").to_string(),
                    name: format!("{node}-{number}"),
                    parent: parent.to_string(),
                    script,
                }),
        );
    }
    examples
}
