//! Killing runs, damaging their checkpoints, and going on.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Child;

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

use crate::command_line::{scratch_file, spawn};
use crate::support::{files_in, polysol};

/// Dense quadrics whose long coefficients take some hundreds of primes, each of them quick.
pub fn system(seed: u64) -> String {
    let mut random = Random::seed_from_u64(seed);
    let factors = ["1", "a", "b", "c", "d", "e"];
    let mut equation = |_| {
        let pairs = (0..6).flat_map(|i| (i..6).map(move |j| (factors[i], factors[j])));
        pairs
            .map(|(x, y)| format!("{:+}*{x}*{y}", random.random::<i64>()))
            .collect::<String>()
            + ",\n"
    };
    (0..5).map(&mut equation).collect()
}

struct Setting {
    input: String,
    folder: String,
    expected: String,
}

impl Setting {
    fn new(test: &str) -> Self {
        let (input, folder) = (scratch_file(test), scratch_file(&format!("{test}-folder")));
        fs::write(&input, system(0)).unwrap();
        let expected = polysol(&["solve", &input], "").output();
        assert!(expected.starts_with("32 solutions"), "{expected}");
        Self {
            input,
            folder,
            expected,
        }
    }

    fn arguments<'a>(&'a self, threads: &'a str) -> [&'a str; 6] {
        [
            "solve",
            &self.input,
            "--checkpoint",
            &self.folder,
            "--threads",
            threads,
        ]
    }

    #[track_caller]
    fn finish(&self, threads: &str) {
        assert_eq!(
            polysol(&self.arguments(threads), "").output(),
            self.expected
        );
    }

    fn files(&self) -> Vec<PathBuf> {
        let entries = fs::read_dir(&self.folder)
            .into_iter()
            .flatten()
            .map(|entry| entry.unwrap().path());
        entries.filter(|path| path.extension().is_some()).collect()
    }

    fn bytes(&self) -> u64 {
        self.files()
            .iter()
            .map(|path| fs::metadata(path).unwrap().len())
            .sum()
    }

    fn wait_for(&self, bytes: u64, child: &mut Child) {
        while self.bytes() < bytes && child.try_wait().unwrap().is_none() {
            std::thread::sleep(std::time::Duration::from_micros(200));
        }
    }
}

#[test]
fn killed_and_damaged_runs_reach_the_same_output() {
    let (setting, mut random) = (Setting::new("killed"), Random::seed_from_u64(0));
    setting.finish("1");
    let whole = setting.bytes();
    for round in 0..20 {
        fs::remove_dir_all(&setting.folder).unwrap();
        let mut child = spawn(&setting.arguments("1"));
        setting.wait_for(random.random_range(1..whole), &mut child);
        child.kill().unwrap();
        child.wait().unwrap();
        let file = &setting.files()[0];
        let mut bytes = fs::read(file).unwrap();
        let at = random.random_range(0..bytes.len());
        match round % 4 {
            0 => {}
            1 => bytes.truncate(at),
            2 => bytes[at] ^= 1 << random.random_range(0..8),
            _ => bytes[round] ^= 0xff,
        }
        fs::write(file, bytes).unwrap();
        setting.finish(["1", "2", "3"][round % 3]);
        assert!(
            setting.bytes() < whole + whole / 8,
            "intact images were computed again"
        );
    }
}

#[test]
fn another_problem_keeps_to_its_own_images() {
    let setting = Setting::new("other");
    setting.finish("1");
    // The second system differs from the first only by a multiple of the prime behind the key.
    let before = setting.files().len();
    for other in [system(1), system(0).replacen(',', "+2147483647*a,", 1)] {
        let alone = polysol(&["solve", "-"], &other).output();
        assert_eq!(
            polysol(&["solve", "-", "--checkpoint", &setting.folder], &other).output(),
            alone
        );
    }

    assert_eq!(setting.files().len(), 3 * before);
    setting.finish("2");
}

#[cfg(unix)]
#[test]
fn a_folder_has_one_owner_who_leaves_on_sigterm() {
    use std::io::Write;

    let setting = Setting::new("owner");
    let mut owner = spawn(&["--checkpoint", &setting.folder]);
    let script = format!(
        "ring r = 0,(a,b,c,d,e),dp; solve(ideal({}));\n",
        system(0).trim_end_matches([',', '\n'])
    );
    owner
        .stdin
        .as_mut()
        .unwrap()
        .write_all(script.as_bytes())
        .unwrap();
    setting.wait_for(1, &mut owner);
    let second = polysol(&setting.arguments("1"), "");
    assert_eq!(second.status, Some(1));
    assert!(second.stderr.contains("another run is using"), "{second:?}");
    let _input = owner.stdin.take();
    crate::support::run("kill", &["-TERM", &owner.id().to_string()], b"").output();
    assert_eq!(owner.wait().unwrap().code(), Some(130));
    setting.finish("1");
    assert_eq!(setting.files().len(), 1);
}

/// The fixture must never be regenerated: it stands for what users have stored.
#[test]
fn a_version_1_checkpoint_is_used_whole() {
    let folder = scratch_file("version-1");
    fs::create_dir(&folder).unwrap();
    let copy_of = |file: &Path| Path::new(&folder).join(file.file_name().unwrap());
    let fixtures = files_in("tests/fixtures/checkpoint-1");
    for file in &fixtures {
        fs::copy(file, copy_of(file)).unwrap();
    }
    for task in ["solve", "gb"] {
        let command = [
            task,
            "tests/fixtures/checkpoint-1.ms",
            "--checkpoint",
            &folder,
        ];
        assert_eq!(
            polysol(&command, "").output(),
            polysol(&command[..2], "").output()
        );
    }
    assert_eq!(
        fs::read_dir(&folder).unwrap().count(),
        fixtures.len() + 1,
        "only the lock is new"
    );
    for file in &fixtures {
        assert!(
            fs::read(file).unwrap() == fs::read(copy_of(file)).unwrap(),
            "images were added to {file:?}"
        );
    }
}

/// Images are those of one separating form, so every version must choose the same.
#[test]
fn a_version_1_checkpoint_with_a_random_form_is_used() {
    let folder = scratch_file("version-1-form");
    fs::create_dir(&folder).unwrap();
    let stored = &files_in("tests/fixtures/checkpoint-1-form")[0];
    fs::copy(stored, Path::new(&folder).join(stored.file_name().unwrap())).unwrap();
    let command = [
        "solve",
        "tests/fixtures/checkpoint-1-form.ms",
        "--checkpoint",
        &folder,
    ];
    assert!(
        polysol(&command, "")
            .output()
            .starts_with("156 solutions, 24 real")
    );
    let sizes = files_in(&folder)
        .into_iter()
        .map(|file| file.metadata().unwrap().len());
    let with_images: Vec<_> = sizes.filter(|&bytes| bytes > 1000).collect();
    assert_eq!(with_images, [stored.metadata().unwrap().len()]);
}

#[cfg(feature = "mpi")]
mod ranks {
    use super::*;
    use crate::support::{POLYSOL, Run, run};

    /// Both ranks are on this machine, and talk over loopback only.
    fn two_ranks(program: &[&str], arguments: &[&str]) -> Run {
        let launch = "--allow-run-as-root --oversubscribe -n 2 --mca pml ob1 --mca btl self,tcp \
                      --mca btl_tcp_if_include lo --mca oob_tcp_if_include lo";
        let launch: Vec<_> = launch.split_whitespace().collect();
        run("mpirun", &[&launch, program, arguments].concat(), b"")
    }

    #[test]
    fn print_what_one_process_prints() {
        let setting = Setting::new("ranks");
        assert_eq!(
            two_ranks(&[POLYSOL], &setting.arguments("1")).output(),
            setting.expected
        );
        let script =
            "ring r = 0,(x(1..9)),dp; ideal i = katsura(9); solve(i, \"real\"); std(i)[100];";
        for arguments in [
            &["gb", &setting.input, "--order", "lp"][..],
            &["-c", script],
        ] {
            assert_eq!(
                two_ranks(&[POLYSOL], arguments).output(),
                polysol(arguments, "").output()
            );
        }
        assert_eq!(two_ranks(&[POLYSOL], &["-c", "nosuch;"]).status, Some(1));
    }

    #[test]
    fn share_the_primes_with_one_thread_each() {
        let script = "ring r = 0,(x(1..11)),dp; size(solve(katsura(11), \"real\"));";
        let run = two_ranks(&[POLYSOL], &["--threads", "1", "-c", script]);
        let count = run.stderr.split("from the other ranks: ").nth(1).unwrap();
        assert_ne!(count.trim(), "0");
    }

    #[test]
    fn end_when_one_dies_and_the_checkpoint_resumes() {
        let setting = Setting::new("dying-rank");
        // Rank 1 is killed once there is a file of images. Rank 0 cannot finish without its farewell.
        let wrapper = r#"[ "$OMPI_COMM_WORLD_RANK" = 1 ] && (
            until ls "$4"/*.images >/dev/null 2>&1; do sleep 0.01; done; kill -KILL $$ ) &
            exec "$0" "$@""#;
        let died = two_ranks(&["sh", "-c", wrapper, POLYSOL], &setting.arguments("1"));
        assert_ne!(died.status, Some(0));
        assert!(
            died.stderr.contains("rank 1") || died.stdout.contains("rank 1"),
            "{died:?}"
        );
        setting.finish("2");
    }
}
