//! A folder of modular images that survives a kill. docs/clusters.md describes the format.

use std::fs::{self, File, TryLockError};
use std::io::{self, BufReader, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use polysol_core::images::ImageStore;
use sha2::{Digest, Sha256};

use crate::base::error::{Error, Result, bail};

const MAGIC: &[u8; 12] = b"polysol-crt\n";
const VERSION: u32 = 1;
const CHECKSUM_BYTES: usize = 16;
const HEADER_BYTES: usize = MAGIC.len() + 4 + CHECKSUM_BYTES;

/// A written record survives the process at once. This bounds what a power cut can take.
const SYNC_INTERVAL: Duration = Duration::from_secs(30);

pub(super) struct Checkpoint {
    folder: PathBuf,
    /// The system releases it when the process ends, however that happens.
    _lock: File,
    current: Mutex<Option<Series>>,
}

/// The file that was last written to.
struct Series {
    key: [u8; 32],
    file: File,
    synced: Instant,
}

/// `bytes`, followed by a checksum that ties them to the key.
fn sealed(key: &[u8; 32], mut bytes: Vec<u8>) -> Vec<u8> {
    let digest = Sha256::new()
        .chain_update(key)
        .chain_update(&bytes)
        .finalize();
    bytes.extend(&digest[..CHECKSUM_BYTES]);
    bytes
}

fn unsealed<'a>(key: &[u8; 32], record: &'a [u8]) -> Option<&'a [u8]> {
    let body = &record[..record.len() - CHECKSUM_BYTES];
    (sealed(key, body.to_vec()) == record).then_some(body)
}

fn words(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|&word| u32::from_le_bytes(word))
}

impl Checkpoint {
    /// Takes the folder for this process, creating it if need be.
    pub fn open(folder: &Path) -> Result<Arc<Checkpoint>> {
        let cannot_use = |error: io::Error| {
            Error::io(
                &format!("cannot use {} for checkpoints", folder.display()),
                &error,
            )
        };
        fs::create_dir_all(folder).map_err(cannot_use)?;
        let lock = File::options()
            .append(true)
            .create(true)
            .open(folder.join("lock"))
            .map_err(cannot_use)?;
        match lock.try_lock() {
            Ok(()) => {}
            Err(TryLockError::WouldBlock) => bail!(
                "another run is using the checkpoint folder {}",
                folder.display()
            ),
            Err(TryLockError::Error(error)) => {
                return Err(cannot_use(error).note("the file system must support locks"));
            }
        }
        let checkpoint = Arc::new(Checkpoint {
            folder: folder.into(),
            _lock: lock,
            current: Mutex::default(),
        });
        #[cfg(unix)]
        checkpoint
            .clone()
            .flush_on_termination()
            .map_err(cannot_use)?;
        Ok(checkpoint)
    }

    /// Schedulers send SIGTERM shortly before they kill a job.
    #[cfg(unix)]
    fn flush_on_termination(self: Arc<Self>) -> io::Result<()> {
        crate::frontends::ending::signals::on_termination(move || {
            // The guard is kept, so that no further record is begun.
            let current = self.current();
            crate::frontends::progress::clear();
            let _ = match current
                .as_ref()
                .map_or(Ok(()), |series| series.file.sync_data())
            {
                Ok(()) => writeln!(
                    io::stderr(),
                    "terminated; the same command goes on from the checkpoint"
                ),
                Err(error) => writeln!(
                    io::stderr(),
                    "terminated; cannot flush the checkpoint: {error}"
                ),
            };
            std::process::exit(130);
        })
    }

    fn current(&self) -> MutexGuard<'_, Option<Series>> {
        self.current.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn path(&self, key: &[u8; 32]) -> PathBuf {
        let name: String = key.iter().map(|byte| format!("{byte:02x}")).collect();
        self.folder.join(name + ".images")
    }

    fn read(&self, key: &[u8; 32], length: usize) -> io::Result<Vec<(u32, Vec<u32>)>> {
        let mut file = File::options()
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(self.path(key))?;
        let record_bytes = 4 * (1 + length) + CHECKSUM_BYTES;
        let size = file.metadata()?.len();
        let count = size.saturating_sub(HEADER_BYTES as u64) / record_bytes as u64;
        let mut reader = BufReader::new(&file);
        let mut header = [0; HEADER_BYTES];
        if size >= HEADER_BYTES as u64 {
            reader.read_exact(&mut header)?;
        }
        let version = unsealed(key, &header).and_then(|body| words(body).last());
        if let Some(version) = version.filter(|&version| version != VERSION) {
            return Err(io::Error::other(format!(
                "it has format {version}, which needs a later polysol"
            )));
        }
        let (mut images, mut record) = (Vec::new(), vec![0; record_bytes]);
        for _ in 0..count {
            reader.read_exact(&mut record)?;
            let mut body = unsealed(key, &record).into_iter().flat_map(words);
            images.extend(body.next().map(|prime| (prime, body.collect())));
        }
        // Records vouch for themselves, so a damaged header costs none of them.
        if version.is_none() {
            file.rewind()?;
            file.write_all(&sealed(key, [&MAGIC[..], &VERSION.to_le_bytes()].concat()))?;
        }
        file.set_len(HEADER_BYTES as u64 + count * record_bytes as u64)?;
        Ok(images)
    }

    fn append(&self, key: &[u8; 32], prime: u32, image: &[u32]) -> io::Result<()> {
        let record = sealed(
            key,
            [prime]
                .iter()
                .chain(image)
                .flat_map(|word| word.to_le_bytes())
                .collect(),
        );
        let mut current = self.current();
        let series = match &mut *current {
            Some(series) if series.key == *key => series,
            other => {
                let file = File::options().append(true).open(self.path(key))?;
                other.insert(Series {
                    key: *key,
                    file,
                    synced: Instant::now(),
                })
            }
        };
        series.file.write_all(&record)?;
        if series.synced.elapsed() > SYNC_INTERVAL {
            series.file.sync_data()?;
            series.synced = Instant::now();
        }
        Ok(())
    }

    fn failure(&self, verb: &str, key: &[u8; 32], error: &io::Error) -> polysol_core::Error {
        let action = format!("cannot {verb} the checkpoint {}", self.path(key).display());
        polysol_core::Error::Storage(Error::io(&action, error).message.clone())
    }
}

impl ImageStore for Checkpoint {
    fn load(&self, key: &[u8; 32], length: usize) -> polysol_core::Result<Vec<(u32, Vec<u32>)>> {
        self.read(key, length)
            .map_err(|error| self.failure("read", key, &error))
    }

    fn save(&self, key: &[u8; 32], prime: u32, image: &[u32]) -> polysol_core::Result<()> {
        self.append(key, prime, image)
            .map_err(|error| self.failure("write", key, &error))
    }
}
