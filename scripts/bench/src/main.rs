//! Times polysol beside msolve or Singular, and prints a Markdown table. It needs GNU time.

mod answers;
mod pose;
mod systems;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use clap::Parser;

use pose::Poses;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The exit status of `timeout` when the time runs out.
const TIMED_OUT: i32 = 124;

/// What msolve gives by default: 39 digits are its 128 bits.
const REAL_POINTS: [&str; 4] = ["--real", "--json", "--digits", "39"];

#[derive(Parser)]
#[command(about)]
struct Arguments {
    /// gb:SYSTEM:CHARACTERISTIC or solve:SYSTEM:0 against msolve, or the path of a script to run
    /// against Singular. A SYSTEM is katsura, cyclic, eco, noon, reimer, quadrics, cubics,
    /// overdetermined, chain or minors, with a size: katsura-10. poses:ROWS runs --each against
    /// one msolve for each row, and positive:SYSTEM runs --positive against polysol without it
    #[arg(required = true)]
    jobs: Vec<String>,
    /// Threads, for both programs
    #[arg(long, default_value = "1")]
    threads: String,
    /// How often to run each job; the median counts
    #[arg(long, default_value = "3")]
    runs: std::num::NonZeroUsize,
    /// Seconds after which a run is stopped
    #[arg(long, default_value = "600")]
    limit: String,
    /// The binary to measure
    #[arg(long, default_value = "target/release/polysol")]
    polysol: String,
}

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    megabytes: f64,
    finished: bool,
}

impl std::fmt::Display for Cost {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let bound = if self.finished { "" } else { "> " };
        write!(
            formatter,
            "{bound}{:.2} s, {:.0} MB",
            self.seconds, self.megabytes
        )
    }
}

struct Bench {
    arguments: Arguments,
    scratch: PathBuf,
}

impl Bench {
    fn file(&self, name: &str) -> String {
        self.scratch.join(name).to_string_lossy().into()
    }

    fn measure(&self, command: &[&str]) -> Result<Cost> {
        let (report, start) = (self.file("memory"), Instant::now());
        let wrapper = ["-f", "%M", "-o", &report, "timeout", &self.arguments.limit];
        let run = Command::new("time")
            .args(wrapper)
            .args(command)
            .stdin(Stdio::null())
            .output()?;
        let seconds = start.elapsed().as_secs_f64();
        if !run.status.success() && run.status.code() != Some(TIMED_OUT) {
            return Err(format!(
                "{} failed: {}",
                command.join(" "),
                String::from_utf8_lossy(&run.stderr)
            )
            .into());
        }
        let kilobytes: f64 = fs::read_to_string(report)?
            .lines()
            .last()
            .unwrap_or("")
            .parse()?;
        Ok(Cost {
            seconds,
            megabytes: kilobytes / 1024.0,
            finished: run.status.success(),
        })
    }

    /// The runs alternate, so that a change in the machine's speed affects both programs.
    fn race(&self, ours: &[&str], peers: &[&str]) -> Result<[Cost; 2]> {
        let mut costs = [Vec::new(), Vec::new()];
        for _ in 0..self.arguments.runs.get() {
            costs[0].push(self.measure(ours)?);
            costs[1].push(self.measure(peers)?);
        }
        Ok(costs.map(|mut costs| {
            costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
            costs[costs.len() / 2]
        }))
    }

    fn write_system(&self, name: &str, characteristic: u64) -> Result<String> {
        let system =
            systems::system(name, characteristic).ok_or(format!("`{name}` is not a system"))?;
        fs::write(self.file("system"), system)?;
        Ok(self.file("system"))
    }

    fn poses(&self, rows: usize) -> Result<[Cost; 2]> {
        let Arguments {
            polysol, threads, ..
        } = &self.arguments;
        let [problem, table, lines] = ["problem", "table", "lines"].map(|name| self.file(name));
        let (poses, inputs) = (
            Poses::random(rows),
            (0..rows).map(|row| self.file(&row.to_string())),
        );
        let inputs: Vec<_> = inputs.collect();
        fs::write(&problem, Poses::problem())?;
        fs::write(&table, poses.table())?;
        (inputs.iter().zip(poses.systems()))
            .try_for_each(|(path, system)| fs::write(path, system))?;
        let mut ours = vec![
            polysol,
            "solve",
            &problem,
            "--each",
            &table,
            "--threads",
            threads,
            "-o",
            &lines,
        ];
        ours.extend(REAL_POINTS);
        let each = r#"for f; do msolve -t "$0" -f "$f" -o "$f.out" || exit; done"#;
        let mut peers = vec!["sh", "-c", each, threads];
        peers.extend(inputs.iter().map(String::as_str));
        let costs = self.race(&ours, &peers)?;
        if costs.iter().all(|cost| cost.finished) {
            let lines = fs::read_to_string(lines)?;
            let mut lines = lines.lines();
            for input in &inputs {
                let peers = fs::read_to_string(format!("{input}.out"))?;
                if !answers::real_counts_agree(lines.next().unwrap_or(""), &peers) {
                    return Err(format!("{input}: the answers differ").into());
                }
            }
        }
        Ok(costs)
    }

    fn run(&self, job: &str) -> Result<[Cost; 2]> {
        let Arguments {
            polysol, threads, ..
        } = &self.arguments;
        if Path::new(job).is_file() {
            return self.race(
                &[polysol, "--threads", threads, job],
                &["Singular", "-q", "--no-rc", job],
            );
        }
        match job.split_once(':') {
            Some(("poses", rows)) => return self.poses(rows.parse()?),
            Some(("positive", name)) => {
                let input = self.write_system(name, 0)?;
                let plain = [polysol, "solve", &input, "--threads", threads, "--real"];
                return self.race(&[&plain[..], &["--positive"]].concat(), &plain);
            }
            _ => {}
        }
        let [task @ ("gb" | "solve"), name, field] = job.split(':').collect::<Vec<_>>()[..] else {
            return Err(format!("`{job}` is neither a job nor a script").into());
        };
        let characteristic = field.parse()?;
        let input = self.write_system(name, characteristic)?;
        let [our_file, peer_file] = ["polysol", "msolve"].map(|name| self.file(name));
        let mut ours = vec![polysol, task, &input, "--threads", threads, "-o", &our_file];
        let mut peers = vec!["msolve", "-f", &input, "-t", threads, "-o", &peer_file];
        match (task, characteristic) {
            ("solve", _) => ours.extend(REAL_POINTS),
            (_, 0) => peers.extend(["-g", "2"]),
            // Its probabilistic linear algebra is the fastest, where it applies.
            _ => peers.extend(["-g", "2", "-l", "44"]),
        }
        let costs = self.race(&ours, &peers)?;
        if costs.iter().all(|cost| cost.finished) {
            let (ours, peers) = (
                fs::read_to_string(&our_file)?,
                fs::read_to_string(&peer_file)?,
            );
            let agree = match task {
                "gb" => answers::bases_agree(&ours, &peers, characteristic),
                _ => answers::real_counts_agree(&ours, &peers),
            };
            if !agree {
                return Err(format!("{job}: the answers differ").into());
            }
        }
        Ok(costs)
    }

    fn table(&self) -> Result<()> {
        println!("| Job | polysol | Peer | Speed-up |\n| --- | --- | --- | --- |");
        let mut logarithms = 0.0;
        for job in &self.arguments.jobs {
            let [ours, peers] = self.run(job)?;
            let ratio = peers.seconds / ours.seconds;
            logarithms += ratio.ln();
            println!("| {job} | {ours} | {peers} | {ratio:.1} |");
        }
        let mean = (logarithms / self.arguments.jobs.len() as f64).exp();
        println!("| Geometric mean | | | {mean:.1} |");
        Ok(())
    }
}

fn main() -> Result<()> {
    let scratch = std::env::temp_dir().join(format!("polysol-bench-{}", std::process::id()));
    let bench = Bench {
        arguments: Arguments::parse(),
        scratch,
    };
    fs::create_dir(&bench.scratch)?;
    let outcome = bench.table();
    fs::remove_dir_all(&bench.scratch)?;
    outcome
}
