//! Saving and loading.

use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use swallowtail::butterfly::Butterfly;
use swallowtail::legendre::{Legendre, LegendreOptions};
use swallowtail::sphere::{Sht, ShtOptions};
use swallowtail::tensor::TensorButterfly;
use swallowtail::{Complex, Error, OpenOptions, PlanFile, PlanKind, Result, ScalarType};
use tempfile::tempdir;

use crate::allocation::peak_without_leaks;
use crate::plan_fixtures::FIXTURES;

fn small_plan() -> Legendre<'static> {
    Legendre::new(&LegendreOptions::new(9, 2)).unwrap()
}

fn files_in(folder: &Path) -> usize {
    fs::read_dir(folder).unwrap().count()
}

fn file_error<T>(outcome: Result<T>) -> Option<ErrorKind> {
    if let Err(Error::File { kind, .. }) = outcome { Some(kind) } else { None }
}

#[test]
fn each_kind_is_saved_as_it_was_loaded() {
    let (folder, options) = (tempdir().unwrap(), OpenOptions::default());
    let (from, to) = (folder.path().join("from"), folder.path().join("to"));
    for (kind, image) in FIXTURES {
        fs::write(&from, image).unwrap();
        let file = PlanFile::open(&from).unwrap();
        assert_eq!((file.kind(), file.stored_bytes()), (kind, image.len()));
        let has_entries = matches!(kind, PlanKind::Butterfly | PlanKind::Tensor);
        assert_eq!(file.scalar_type() == Ok(ScalarType::C32), has_entries);
        let outcomes = [
            Butterfly::<Complex<f32>>::load(&from).and_then(|plan| plan.save(&to)),
            Legendre::load(&from, &options).and_then(|plan| plan.save(&to)),
            Sht::load(&from, &options).and_then(|plan| plan.save(&to)),
            TensorButterfly::<f32>::load(&from).and_then(|plan| plan.save(&to)),
        ];
        assert_eq!(
            outcomes,
            FIXTURES.map(|(own, _)| if own == kind { Ok(()) } else { Err(Error::WrongPlan) })
        );
        assert_eq!(fs::read(&to).unwrap(), image);
        assert_eq!(files_in(folder.path()), 2);
    }
}

#[test]
fn loading_holds_one_copy_and_trusts_no_length() {
    let folder = tempdir().unwrap();
    let (path, image) = (folder.path().join("plan"), FIXTURES[0].1);
    let peak = |bytes: &[u8], expected: Result<()>| {
        fs::write(&path, bytes).unwrap();
        peak_without_leaks(|| {
            assert_eq!(Butterfly::<Complex<f32>>::load(&path).map(drop), expected)
        })
    };
    assert!(peak(image, Ok(())) < image.len() + 1024);
    for len in [0, 7, 33, 127, 128, image.len() - 1] {
        assert!(peak(&image[..len], Err(Error::PlanTruncated)) < 1024);
    }
    for recorded in [1 << 40, u64::MAX] {
        let lie = [&image[..16], &recorded.to_le_bytes(), &image[24..]].concat();
        assert!(peak(&lie, Err(Error::PlanTruncated)) < 1024);
    }
    assert!(
        peak(&[image, &[0]].concat(), Err(Error::PlanDamaged("the length of the file"))) < 1024
    );
    assert!(peak(&image[1..], Err(Error::NotAPlan)) < 1024);
}

#[test]
fn impossible_paths_leave_nothing_behind() {
    let (folder, plan) = (tempdir().unwrap(), small_plan());
    let absent = folder.path().join("absent/plan");
    assert_eq!(file_error(plan.save(&absent)), Some(ErrorKind::NotFound));
    assert_eq!(file_error(plan.save("")), Some(ErrorKind::NotFound));
    assert_eq!(file_error(PlanFile::open(&absent)), Some(ErrorKind::NotFound));
    assert!(file_error(plan.save(folder.path())).is_some());
    assert!(file_error(plan.save(folder.path().join("new/"))).is_some());
    assert!(file_error(PlanFile::open(folder.path())).is_some());

    let mut memory = vec![0; Sht::plan_bytes(&ShtOptions::new(3)).unwrap()];
    let heap_free = Sht::new_in(&ShtOptions::new(3), &mut memory).unwrap();
    assert!(matches!(heap_free.save(folder.path().join("plan")), Err(Error::Unsupported(_))));
    assert_eq!(files_in(folder.path()), 0);
}

#[test]
fn threads_that_save_to_one_name_never_show_half_a_file() {
    let (folder, plan) = (tempdir().unwrap(), small_plan());
    let path = folder.path().join("plan");
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                for _ in 0..5 {
                    plan.save(&path).unwrap();
                    Legendre::load(&path, &OpenOptions::default()).unwrap();
                }
            });
        }
    });
    assert_eq!(files_in(folder.path()), 1);
}

#[cfg(unix)]
mod unix {
    use std::io::Write;
    use std::os::fd::AsRawFd;
    use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};
    use std::process::Command;

    use super::*;

    #[test]
    fn links_and_permissions_survive() {
        let (folder, plan) = (tempdir().unwrap(), small_plan());
        let [link, target, circle] =
            ["link", "target", "circle"].map(|name| folder.path().join(name));
        symlink("target", &link).unwrap();
        plan.save(&link).unwrap();
        fs::set_permissions(&target, PermissionsExt::from_mode(0o640)).unwrap();
        plan.save(&link).unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&target).unwrap(), plan.image().unwrap());
        assert_eq!(target.metadata().unwrap().permissions().mode() & 0o777, 0o640);

        fs::write(&target, "older").unwrap();
        fs::set_permissions(&target, PermissionsExt::from_mode(0o444)).unwrap();
        assert_eq!(file_error(plan.save(&link)), Some(ErrorKind::PermissionDenied));
        assert_eq!(fs::read(&target).unwrap(), b"older");

        symlink("circle", &circle).unwrap();
        assert!(file_error(plan.save(&circle)).is_some());
        assert_eq!(files_in(folder.path()), 3);
    }

    #[test]
    fn a_descriptor_is_written_where_it_stands() {
        let (folder, plan) = (tempdir().unwrap(), small_plan());
        let path = folder.path().join("log");
        let mut log = fs::File::create(&path).unwrap();
        log.write_all(b"before").unwrap();
        plan.save(format!("/dev/fd/{}", log.as_raw_fd())).unwrap();
        log.write_all(b"after").unwrap();
        assert_eq!(fs::read(path).unwrap(), [b"before", plan.image().unwrap(), b"after"].concat());
    }

    #[test]
    fn a_pipe_carries_a_plan_and_stays_a_pipe() {
        let (folder, plan) = (tempdir().unwrap(), small_plan());
        let (pipe, image) = (folder.path().join("pipe"), plan.image().unwrap());
        assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
        let receive = |send: &(dyn Fn() + Sync)| {
            std::thread::scope(|scope| {
                scope.spawn(send);
                Legendre::load(&pipe, &OpenOptions::default())
            })
        };
        assert_eq!(receive(&|| plan.save(&pipe).unwrap()).unwrap().image(), Some(image));
        assert!(pipe.metadata().unwrap().file_type().is_fifo());

        let lie = [&image[..16], &(1_u64 << 30).to_le_bytes(), &image[24..]].concat();
        assert_eq!(receive(&|| fs::write(&pipe, &lie).unwrap()).err(), Some(Error::PlanTruncated));
    }
}
