//! How much memory this process can have.

/// That of the machine, or less if a container or a batch system has set a limit.
#[cfg(unix)]
pub(super) fn physical_memory() -> Option<usize> {
    // SAFETY: `sysconf` only returns a number.
    let ask = |name| usize::try_from(unsafe { libc::sysconf(name) }).ok();
    let installed = ask(libc::_SC_PHYS_PAGES)?.saturating_mul(ask(libc::_SC_PAGESIZE)?);
    let read = |path: &std::path::Path| std::fs::read_to_string(path).ok();
    let groups = read("/proc/self/cgroup".as_ref()).unwrap_or_default();
    let limits = limit_files(&groups).filter_map(|file| read(&file)?.trim().parse().ok());
    Some(limits.fold(installed, usize::min))
}

/// The files that may hold a limit for these control groups or those above them.
#[cfg(unix)]
fn limit_files(groups: &str) -> impl Iterator<Item = std::path::PathBuf> {
    use std::path::Path;
    let places =
        groups
            .lines()
            .filter_map(|line| match line.split_once(':')?.1.split_once(":/")? {
                ("", group) => Some(("/sys/fs/cgroup", group, "memory.max")),
                ("memory", group) => {
                    Some(("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes"))
                }
                _ => None,
            });
    places.flat_map(|(root, group, file)| {
        let groups = Path::new(group).ancestors();
        groups.map(move |group| Path::new(root).join(group).join(file))
    })
}

#[cfg(windows)]
pub(super) fn physical_memory() -> Option<usize> {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    usize::try_from(system.total_memory())
        .ok()
        .filter(|&bytes| bytes > 0)
}

#[cfg(not(any(unix, windows)))]
pub(super) fn physical_memory() -> Option<usize> {
    None
}

/// What `ulimit -v` and `ulimit -d` allow.
#[cfg(target_os = "linux")]
pub(super) fn address_space() -> Option<usize> {
    let ask = |resource| {
        let mut limit = libc::rlimit {
            rlim_cur: 0,
            rlim_max: 0,
        };
        // SAFETY: the pointer is to a live `rlimit`.
        let is_known = unsafe { libc::getrlimit(resource, &mut limit) } == 0;
        let bytes = usize::try_from(limit.rlim_cur).ok();
        bytes.filter(|_| is_known && limit.rlim_cur != libc::RLIM_INFINITY)
    };
    let bytes = [libc::RLIMIT_AS, libc::RLIMIT_DATA]
        .into_iter()
        .filter_map(ask)
        .min()?;
    // glibc reserves 64 MB for each thread's arena, which with many threads would be all there is.
    #[cfg(target_env = "gnu")]
    // SAFETY: `mallopt` only sets a number.
    unsafe {
        libc::mallopt(libc::M_ARENA_MAX, (bytes >> 30).clamp(1, 1024) as i32);
    }
    Some(bytes.saturating_sub(crate::base::limits::STACK_BYTES))
}

#[cfg(not(target_os = "linux"))]
pub(super) fn address_space() -> Option<usize> {
    None
}

#[cfg(all(test, unix))]
mod tests {
    #[test]
    fn both_versions_of_control_groups_are_searched_upwards() {
        let files = super::limit_files("4:memory:/job\n2:cpu:/other\n0::/\n");
        let expected = [
            "memory/job/memory.limit_in_bytes",
            "memory/memory.limit_in_bytes",
            "memory.max",
        ];
        assert!(files.eq(expected.map(|file| std::path::Path::new("/sys/fs/cgroup").join(file))));
    }
}
