//! Turns bytes into well-formed scripts that call the built-ins with awkward arguments, which
//! changing a script byte by byte seldom achieves. With `SHOW_SCRIPT` set, each is printed.
#![no_main]

use std::collections::BTreeMap;
use std::sync::LazyLock;

type Table = BTreeMap<&'static str, Vec<&'static str>>;

/// The values of each type.
static VALUES: LazyLock<Table> = LazyLock::new(|| {
    let mut table = Table::new();
    let lines = include_str!("../arguments.txt").lines();
    for (kind, values) in lines.filter_map(|line| line.split_once(' ')) {
        table.entry(kind).or_default().extend(values.split(" | "));
    }
    table.remove("#");
    table
});

/// The name and the parameters of each signature in the manual.
static SIGNATURES: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    let pages = [
        include_str!("../../docs/builtins.md"),
        include_str!("../../docs/libraries.md"),
    ];
    let signature = |line: &'static str| {
        let entry = line.strip_prefix("- `").or(line.strip_prefix("| `"))?;
        entry.split_once(')')?.0.split_once('(')
    };
    let lines = pages.into_iter().flat_map(str::lines);
    lines.filter_map(signature).collect()
});

const TYPES: [&str; 17] = [
    "int",
    "poly",
    "ideal",
    "string",
    "intvec",
    "list",
    "matrix",
    "module",
    "vector",
    "number",
    "bigint",
    "intmat",
    "bigintmat",
    "solutions",
    "point",
    "ring",
    "name",
];

const OPERATORS: [&str; 13] = [
    "+", "-", "*", "/", "^", " div ", "%", "==", "<", " and ", "..", ":", ",",
];

/// Zeros follow the last byte, and choose the simplest of everything.
struct Choices<'a>(std::slice::Iter<'a, u8>);

impl Choices<'_> {
    fn below(&mut self, count: usize) -> usize {
        let mut byte = || usize::from(self.0.next().copied().unwrap_or(0));
        (if count > 256 {
            byte() << 8 | byte()
        } else {
            byte()
        }) % count
    }

    fn among<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    fn value(&mut self, kind: &str) -> String {
        let kind = match self.below(32) {
            ..26 if VALUES.contains_key(kind) => kind,
            ..28 => self.among(&TYPES),
            28 => return self.among(&["u", "v"]).into(),
            29 => return self.call(),
            30 if VALUES.contains_key(kind) => return self.operation(kind),
            _ => return format!("{}[{}]", self.value(kind), self.value("int")),
        };
        self.among(&VALUES[kind]).into()
    }

    fn operation(&mut self, kind: &str) -> String {
        let (left, operator) = (self.value(kind), self.among(&OPERATORS));
        let other = self.among(&[kind, "int", "def"]);
        format!("(({left}){operator}({}))", self.value(other))
    }

    fn call(&mut self) -> String {
        let (name, parameters) = self.among(&SIGNATURES);
        let mut arguments = Vec::new();
        for parameter in parameters.split(", ").filter(|text| !text.is_empty()) {
            match parameter {
                "…" | "list #" => {
                    (0..self.below(4)).for_each(|_| arguments.push(self.value("def")))
                }
                _ => arguments.push(self.value(parameter.split(' ').next().unwrap_or(""))),
            }
        }
        format!("{name}({})", arguments.join(", "))
    }

    fn statement(&mut self, name: &str) -> String {
        let kind = self.among(&TYPES);
        let definition = match self.below(16) {
            ..11 => format!("def {name} = {};", self.call()),
            11 => format!("def {name} = explain({});", self.call()),
            12 | 13 => format!("def {name} = {};", self.operation(kind)),
            14 => format!("{kind} {name} = {};", self.value("def")),
            _ => {
                let [value, index, entry] = [kind, "int", "def"].map(|kind| self.value(kind));
                format!("def {name} = {value}; {name}[{index}] = {entry};")
            }
        };
        let uses = [
            "@;",
            "print(@);",
            "latex(@);",
            "string(@);",
            "setring @;",
            "plot(@);",
        ];
        format!("{definition} {}\n", self.among(&uses).replace('@', name))
    }

    fn script(&mut self) -> String {
        let mut script = format!(
            "ring s = 0,(x,y,z),dp; ideal I = std(ideal(x2-y,y2-1,z)); poly f = x+1/2;\n{}\n",
            self.among(&VALUES["setting"])
        );
        let [ideal, poly] = ["ideal", "poly"].map(|kind| self.among(&VALUES[kind]));
        script += &format!("ideal I = {ideal}; poly f = {poly}; map phi = s, y, x2, 0;\n");
        for name in ["u", "v", "w"] {
            if self.0.len() > 0 {
                script += &self.statement(name);
            }
        }
        script
    }
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let script = Choices(input.iter()).script();
    if std::env::var_os("SHOW_SCRIPT").is_some() {
        eprintln!("{script}");
    }
    polysol::fuzzing::interpreter(script.as_bytes());
});
