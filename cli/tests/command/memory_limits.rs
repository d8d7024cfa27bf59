//! The memory that is left to a job, read from mock copies of `/proc` and `/sys`.

#[path = "../../src/support/linux_memory.rs"]
mod linux_memory;

use std::fs;

use crate::folder::Folder;

trials![
    the_tightest_group_of_version_2_counts,
    the_tightest_group_of_version_1_counts,
    a_container_sees_its_own_part_of_the_tree,
    missing_files_tell_nothing,
];

const MACHINE: (&str, &str) = ("proc/meminfo", "MemTotal:  9000 kB\nMemAvailable:  8000 kB\n");

fn available(files: &[(&str, &str)]) -> Option<u64> {
    let root = Folder::new();
    for (name, text) in files {
        let path = root.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    linux_memory::available(&root.path(""))
}

fn the_tightest_group_of_version_2_counts() {
    let left = |job: &str, step: &str| {
        available(&[
            MACHINE,
            ("proc/self/cgroup", "0::/job/step\n"),
            ("proc/self/mountinfo", "30 24 0:26 / /groups rw shared:4 - cgroup2 cgroup2 rw\n"),
            ("groups/job/memory.max", job),
            ("groups/job/memory.stat", "anon_thp 7\nanon 3000\nfile 900000\nshmem 500\n"),
            ("groups/job/step/memory.max", step),
            ("groups/job/step/memory.stat", "anon 1000\nfile 900000\nshmem 0\n"),
            ("groups/another/memory.max", "1\n"),
        ])
    };
    assert_eq!(left("max\n", "max\n"), Some(8000 * 1024));
    assert_eq!(left("max\n", "50000\n"), Some(49_000));
    assert_eq!(left("51000\n", "50000\n"), Some(47_500));
    assert_eq!(left("2000\n", "max\n"), Some(0));
}

fn the_tightest_group_of_version_1_counts() {
    const UNLIMITED: &str = "9223372036854771712\n";
    let mounts = "31 24 0:27 / /cpu rw - cgroup cgroup rw,cpu\n\
                  32 24 0:28 / /groups rw - cgroup cgroup rw,blkio,memory\n";
    let left = |job: &str, step: &str| {
        available(&[
            MACHINE,
            ("proc/self/cgroup", "5:cpu:/another\n4:blkio,memory:/job/a:step\n0::/\n"),
            ("proc/self/mountinfo", mounts),
            ("groups/job/memory.limit_in_bytes", job),
            ("groups/job/memory.stat", "rss 0\ntotal_cache 900000\ntotal_rss 3000\n"),
            ("groups/job/a:step/memory.limit_in_bytes", step),
            ("groups/job/a:step/memory.stat", "total_rss 1000\ntotal_shmem 200\n"),
            ("groups/another/memory.limit_in_bytes", "1\n"),
            ("cpu/job/memory.limit_in_bytes", "1\n"),
        ])
    };
    assert_eq!(left(UNLIMITED, UNLIMITED), Some(8000 * 1024));
    assert_eq!(left(UNLIMITED, "50000\n"), Some(48_800));
    assert_eq!(left("40000\n", UNLIMITED), Some(37_000));
}

fn a_container_sees_its_own_part_of_the_tree() {
    let mount = "32 24 0:28 /pod/box /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory\n";
    let left = |statistics: &str| {
        available(&[
            MACHINE,
            ("proc/self/cgroup", "4:memory:/pod/box/job\n"),
            ("proc/self/mountinfo", mount),
            ("sys/fs/cgroup/memory/memory.stat", statistics),
            ("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "50000\n"),
        ])
    };
    assert_eq!(left("total_rss 1000\n"), Some(50_000));
    assert_eq!(left("hierarchical_memory_limit 30000\ntotal_rss 1000\n"), Some(29_000));
}

fn missing_files_tell_nothing() {
    assert_eq!(available(&[]), None);
    assert_eq!(available(&[("proc/meminfo", "MemAvailable:\n"), ("proc/self/cgroup", ":")]), None);
    assert_eq!(available(&[("sys/fs/cgroup/memory.max", "50000\n")]), Some(50_000));
}
