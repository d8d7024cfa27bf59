//! The memory that Linux has left for this process, from `/proc` and the control groups.
//!
//! Batch systems and containers limit a job's own control group or one above it, and the kernel
//! kills the job at that limit, however much the machine has free.

use std::fs;
use std::path::{Path, PathBuf};

/// How one version of control groups names things.
struct CgroupVersion {
    /// The type of its file system.
    file_system: &'static str,
    /// What `/proc/self/cgroup` lists for the hierarchy that counts memory.
    controller: &'static str,
    usual_mount: &'static str,
    limit_file: &'static str,
    /// The lines of `memory.stat` for the bytes that the kernel cannot drop, as it can a file's cache.
    held: [&'static str; 2],
}

const VERSIONS: [CgroupVersion; 2] = [
    CgroupVersion {
        file_system: "cgroup",
        controller: "memory",
        usual_mount: "/sys/fs/cgroup/memory",
        limit_file: "memory.limit_in_bytes",
        held: ["total_rss", "total_shmem"],
    },
    CgroupVersion {
        file_system: "cgroup2",
        controller: "",
        usual_mount: "/sys/fs/cgroup",
        limit_file: "memory.max",
        held: ["anon", "shmem"],
    },
];

/// The least of the bytes left to the machine and to each group that holds this process, or `None`
/// if nothing tells. `root` is `/`, except in tests.
pub fn available(root: &Path) -> Option<u64> {
    let machine = value(&text(root.join("proc/meminfo")), "MemAvailable:");
    let groups = VERSIONS.iter().flat_map(|version| {
        version.groups(root).into_iter().filter_map(|group| version.left_in(&group))
    });
    groups.chain(machine.map(|kibibytes| kibibytes.saturating_mul(1024))).min()
}

impl CgroupVersion {
    /// The folders of this process's group and of those above it, as far as they are mounted.
    fn groups(&self, root: &Path) -> Vec<PathBuf> {
        let [memberships, mounts] =
            ["cgroup", "mountinfo"].map(|name| text(root.join("proc/self").join(name)));
        // A line is `number:controllers:group`.
        let own = memberships.lines().find_map(|line| {
            let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
            self.is_among(controllers).then_some(group)
        });
        let own = Path::new(own.unwrap_or("/"));
        let mounts = mounts.lines().filter_map(|line| self.mount(line));
        let mut folders = Vec::new();
        for (top, mount) in mounts.chain([("/", self.usual_mount)]) {
            let mount = root.join(mount.trim_start_matches('/'));
            let groups = own.strip_prefix(top).into_iter().flat_map(Path::ancestors);
            folders.extend(groups.map(|group| mount.join(group)));
        }
        folders.sort();
        folders.dedup();
        folders
    }

    /// The topmost group that a `line` of `mountinfo` shows, and where, if it is of this hierarchy.
    fn mount<'a>(&self, line: &'a str) -> Option<(&'a str, &'a str)> {
        let (place, kind) = line.split_once(" - ")?;
        let (mut place, mut kind) = (place.split(' '), kind.split(' '));
        let (file_system, options) = (kind.next()?, kind.nth(1)?);
        let counts_memory = self.controller.is_empty() || self.is_among(options);
        (file_system == self.file_system && counts_memory).then_some((place.nth(3)?, place.next()?))
    }

    fn is_among(&self, controllers: &str) -> bool {
        controllers.split(',').any(|name| name == self.controller)
    }

    fn left_in(&self, group: &Path) -> Option<u64> {
        let statistics = text(group.join("memory.stat"));
        let own = text(group.join(self.limit_file)).trim().parse().ok();
        // Version 1 also tells of limits above what is mounted.
        let inherited = value(&statistics, "hierarchical_memory_limit");
        let limit = own.into_iter().chain(inherited).min()?;
        let held = self.held.iter().filter_map(|name| value(&statistics, name));
        Some(held.fold(limit, u64::saturating_sub))
    }
}

/// The contents of a file, or nothing if it cannot be read.
fn text(path: PathBuf) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into()
}

/// The number that follows `name` at the start of a line.
fn value(text: &str, name: &str) -> Option<u64> {
    let mut lines = text.lines().map(str::split_whitespace);
    lines.find_map(|mut words| (words.next()? == name).then(|| words.next()?.parse().ok())?)
}
