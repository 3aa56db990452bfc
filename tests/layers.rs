//! Imports run one way: each module uses only its own layer and those below it.
//!
//! The sources are read as tokens, from the crate's root along its `mod` items. A use is a path
//! that starts at `crate`, `super` or a child module, followed through re-exports, or the call of
//! a method that a higher layer adds to a lower layer's type. Code under `#[cfg(test)]` is free.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The layers of a crate, the lowest first. Modules in one row may use each other, and a module
/// belongs to the longest entry that it lies in.
type Layers<'a> = &'a [&'a [&'a str]];

const CORE: Layers = &[
    &["runtime"],
    &["arith"],
    &["modular"],
    // A field of rational functions holds polynomials and cancels their gcds, so coefficients and
    // polynomials are defined in terms of each other.
    &[
        "algebra::field",
        "algebra::extension",
        "algebra::poly",
        "algebra::univariate",
        "algebra::linalg",
        "algebra::factor",
        "algebra::steps",
    ],
    &["algebra"],
    &["groebner"],
    &["module"],
    &["ideal"],
    &["zerodim"],
    &["decompose"],
    &["triangular"],
    &["solve"],
    &["plane"],
    &["worker"],
];

const SHELL: Layers = &[
    &["base"],
    &["language::syntax"],
    &["language::value"],
    &["language::text"],
    &["language::library_sources"],
    &["language::problems"],
    &["language::interp"],
    &["language"],
    &["language::saved"],
    &["output"],
    &["builtins"],
    &["session"],
    &["frontends"],
    &["frontends::repl"],
    &["frontends::notebook"],
    &["frontends::cli"],
    &["fuzzing"],
];

#[test]
fn the_shell_imports_run_one_way() {
    assert_layered("src", SHELL);
}

#[test]
fn the_core_imports_run_one_way() {
    assert_layered("core/src", CORE);
}

fn assert_layered(folder: &str, layers: Layers) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    // A published package has the shell's sources only.
    if !folder.exists() {
        return;
    }
    let read = |file: &Path| std::fs::read_to_string(folder.join(file)).ok();
    let faults = Sources::read(&read).faults(layers);
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

/// A module or an item, from the crate's root.
type ItemPath = Vec<String>;

fn joined(path: &[String], name: &str) -> ItemPath {
    [path, &[name.to_owned()]].concat()
}

/// What the modules of a crate define and use.
#[derive(Default)]
struct Sources {
    modules: Vec<ItemPath>,
    /// A module, and a path as it is written there.
    paths: Vec<(ItemPath, Vec<String>)>,
    /// The path, as written, behind each name that a `use` brings into a module.
    aliases: HashMap<ItemPath, Vec<String>>,
    /// The modules that define a type, or a function, of each name.
    types: HashMap<String, Vec<ItemPath>>,
    functions: HashMap<String, Vec<ItemPath>>,
    /// The type of each method that is defined outside a trait.
    receivers: HashMap<String, String>,
    calls: Vec<(ItemPath, String)>,
}

type Reader<'a> = &'a dyn Fn(&Path) -> Option<String>;

fn is(token: Option<&TokenTree>, text: &str) -> bool {
    token.is_some_and(|token| !matches!(token, TokenTree::Group(_)) && token.to_string() == text)
}

fn name(token: Option<&TokenTree>) -> Option<String> {
    matches!(token?, TokenTree::Ident(_)).then(|| token.map(ToString::to_string))?
}

fn inside(token: Option<&TokenTree>, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token? {
        TokenTree::Group(group) if group.delimiter() == delimiter => {
            Some(group.stream().into_iter().collect())
        }
        _ => None,
    }
}

fn starts_with_separator(tokens: &[TokenTree]) -> bool {
    is(tokens.first(), ":") && is(tokens.get(1), ":")
}

/// The number of tokens before the body or the semicolon that ends an item.
fn head_length(tokens: &[TokenTree]) -> usize {
    let ends = |token| is(Some(token), ";") || inside(Some(token), Delimiter::Brace).is_some();
    tokens.iter().position(ends).unwrap_or(tokens.len())
}

/// Each path of the tree at the start of `tokens`, with the name that a `use` would give it.
fn leaves(mut tokens: &[TokenTree], mut path: Vec<String>) -> Vec<(Vec<String>, String)> {
    while let Some(segment) = name(tokens.first()) {
        if segment != "self" || path.is_empty() {
            path.push(segment);
        }
        tokens = &tokens[1..];
        if !starts_with_separator(tokens) {
            let alias = name(tokens.get(1)).filter(|_| is(tokens.first(), "as"));
            let alias = alias.unwrap_or_else(|| path[path.len() - 1].clone());
            return vec![(path, alias)];
        }
        tokens = &tokens[2..];
    }
    let Some(group) = inside(tokens.first(), Delimiter::Brace) else {
        return vec![(path, "*".into())];
    };
    let branches = group.split(|token| is(Some(token), ","));
    let branches = branches.filter(|branch| !branch.is_empty());
    (branches.flat_map(|branch| leaves(branch, path.clone()))).collect()
}

/// The type of an `impl` with this head, unless it implements a trait.
fn receiver(head: &[TokenTree]) -> Option<String> {
    if head.iter().any(|token| is(Some(token), "for")) {
        return None;
    }
    let (mut depth, mut last) = (0, None);
    for token in head
        .iter()
        .map(Some)
        .take_while(|&token| !is(token, "where"))
    {
        depth += i32::from(is(token, "<")) - i32::from(is(token, ">"));
        last = name(token).filter(|_| depth == 0).or(last);
    }
    last
}

impl Sources {
    fn read(read: Reader) -> Self {
        let mut sources = Self::default();
        sources.read_module(&[], read);
        sources
    }

    fn read_module(&mut self, module: &[String], read: Reader) {
        let stem = PathBuf::from_iter(module);
        let text = match module {
            [] => read(Path::new("lib.rs")),
            _ => read(&stem.with_extension("rs")).or_else(|| read(&stem.join("mod.rs"))),
        };
        let text = text.unwrap_or_else(|| panic!("no file for {module:?}"));
        let tokens = Vec::from_iter(text.parse::<TokenStream>().unwrap());
        self.scan(&tokens, module, read);
    }

    fn scan(&mut self, tokens: &[TokenTree], module: &[String], read: Reader) {
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let (before, rest) = (at.checked_sub(1).map(|at| &tokens[at]), &tokens[at + 1..]);
            at += 1;
            match token {
                TokenTree::Group(group) if group.to_string().replace(' ', "") == "[cfg(test)]" => {
                    at += head_length(rest) + 1;
                }
                TokenTree::Group(group) => {
                    self.scan(&Vec::from_iter(group.stream()), module, read);
                }
                TokenTree::Ident(word) if is(before, ".") || is(before, ":") => {
                    if inside(rest.first(), Delimiter::Parenthesis).is_some() {
                        self.calls.push((module.to_vec(), word.to_string()));
                    }
                    // After one colon, as in `field: crate::Type`, a path starts.
                    if !(at >= 3 && starts_with_separator(&tokens[at - 3..])) {
                        self.note_path(&tokens[at - 1..], module);
                    }
                }
                TokenTree::Ident(word) => {
                    self.note_path(&tokens[at - 1..], module);
                    at += self.note_item(&word.to_string(), rest, module, read);
                }
                _ => {}
            }
        }
    }

    fn note_path(&mut self, tokens: &[TokenTree], module: &[String]) {
        if starts_with_separator(&tokens[1..]) {
            let paths = leaves(tokens, Vec::new()).into_iter();
            (self.paths).extend(paths.map(|(path, _)| (module.to_vec(), path)));
        }
    }

    /// Records the item that `keyword` starts, and returns how many tokens need no more reading.
    fn note_item(
        &mut self,
        keyword: &str,
        rest: &[TokenTree],
        module: &[String],
        read: Reader,
    ) -> usize {
        let define = |names: &mut HashMap<_, Vec<_>>, name| {
            names.entry(name).or_default().push(module.to_vec());
        };
        match (keyword, name(rest.first())) {
            ("use", _) if !is(rest.first(), "<") => {
                for (path, alias) in leaves(rest, Vec::new()) {
                    self.aliases.insert(joined(module, &alias), path.clone());
                    self.paths.push((module.to_vec(), path));
                }
                return rest.iter().position(|t| is(Some(t), ";")).unwrap_or(0);
            }
            ("mod", Some(name)) => {
                let child = joined(module, &name);
                match inside(rest.get(1), Delimiter::Brace) {
                    Some(body) => self.scan(&body, &child, read),
                    None => self.read_module(&child, read),
                }
                self.modules.push(child);
                return 2;
            }
            ("struct" | "enum", Some(name)) => define(&mut self.types, name),
            ("fn", Some(name)) => define(&mut self.functions, name),
            ("impl", _) => {
                let (head, body) = rest.split_at(head_length(rest));
                let body = inside(body.first(), Delimiter::Brace).unwrap_or_default();
                let signatures = body.windows(2).filter(|pair| is(pair.first(), "fn"));
                let methods = signatures.filter_map(|pair| name(pair.get(1)).zip(receiver(head)));
                self.receivers.extend(methods);
            }
            _ => {}
        }
        0
    }

    /// Where a path that is written in `module` leads; `None` if it leaves the crate.
    fn resolve(&self, module: &[String], path: &[String]) -> Option<ItemPath> {
        let mut place = module.to_vec();
        for (index, segment) in path.iter().enumerate() {
            let next = joined(&place, segment);
            match (segment.as_str(), self.aliases.get(&next)) {
                ("crate", _) => place.clear(),
                ("super", _) => drop(place.pop()),
                ("self", _) => {}
                _ if self.modules.contains(&next) => place = next,
                // `use a::a` names another crate, and must not be followed for ever.
                (_, Some(target)) if target[0] != *segment => {
                    place = self.resolve(&place, target)?;
                }
                (_, None) if index > 0 => return Some(next),
                _ => return None,
            }
        }
        Some(place)
    }

    fn faults(&self, layers: Layers) -> Vec<String> {
        let rows = layers.iter().enumerate();
        let entries = rows.flat_map(|(row, names)| names.iter().map(move |name| (*name, row)));
        let entries: HashMap<_, _> = entries.collect();
        let layer = |path: &[String]| {
            let mut prefixes = (1..=path.len()).rev().map(|end| path[..end].join("::"));
            prefixes.find_map(|prefix| entries.get(prefix.as_str()).copied())
        };
        let mut faults = Vec::new();
        for module in self.modules.iter().filter(|module| layer(module).is_none()) {
            faults.push(format!("{} is in no layer", module.join("::")));
        }
        for entry in entries.keys() {
            if !(self.modules.iter()).any(|module| module.join("::") == *entry) {
                faults.push(format!("{entry} is not a module"));
            }
        }
        // The root is above every layer.
        let height = |path: &[String]| layer(path).unwrap_or(layers.len());
        for (module, path) in &self.paths {
            let target = self.resolve(module, path);
            if let Some(target) = target.filter(|target| height(target) > height(module)) {
                let [module, target] = [module, &target].map(|path| path.join("::"));
                faults.push(format!("{module} uses crate::{target}"));
            }
        }
        for (module, method) in &self.calls {
            let is_in_reach = |home: &ItemPath| height(home) <= height(module);
            // Names are all that is known, so a doubt about which type or function is meant acquits.
            if let Some(receiver) = self.receivers.get(method)
                && (self.types.get(receiver)).is_some_and(|homes| homes.iter().all(is_in_reach))
                && !self
                    .functions
                    .get(method)
                    .into_iter()
                    .flatten()
                    .any(is_in_reach)
            {
                faults.push(format!("{} calls {receiver}::{method}", module.join("::")));
            }
        }
        faults.sort();
        faults.dedup();
        faults
    }
}

#[test]
fn every_way_upwards_is_seen() {
    let faults = |inner: &str| {
        let read = |file: &Path| {
            let text = match Vec::from_iter(file.iter().flat_map(|part| part.to_str()))[..] {
                ["lib.rs"] => "mod low; mod high; pub use high::{Tall as Exported}; use low::Low;",
                ["low", "mod.rs"] => "mod inner; pub struct Low;",
                ["low", "inner.rs"] => inner,
                ["high.rs"] => "pub struct Tall; impl crate::low::Low { fn grow(&self) {} }",
                _ => return None,
            };
            Some(text.to_owned())
        };
        Sources::read(&read).faults(&[&["low"], &["high"]])
    };
    for upwards in [
        "use crate::high::Tall;",
        "use crate::{low::Low, high::{Tall as T}};",
        "use super::super::high::Tall;",
        "use crate::Exported;",
        "struct A { tall: crate::high::Tall }",
        "fn f() { vec![crate::Exported::new()]; }",
        "#[cfg(test)] mod tests {} mod deeper { use super::super::super::Exported; }",
    ] {
        let faults = faults(upwards);
        assert!(
            matches!(&faults[..], [fault] if fault.contains("uses crate::high::Tall")),
            "{upwards}: {faults:?}"
        );
    }
    assert_eq!(faults("use crate::*;"), ["low::inner uses crate::"]);
    assert_eq!(
        faults("fn f() { a.grow() }"),
        ["low::inner calls Low::grow"]
    );
    for allowed in [
        "use crate::Low; use super::Low as Same; use std::fmt::{self, Write};",
        "/// See [`crate::high::Tall`].\nconst NAME: &str = \"crate::high\";",
        "#[cfg(test)] mod tests { use crate::high::Tall; }",
    ] {
        assert_eq!(faults(allowed), [""; 0], "{allowed}");
    }
}
