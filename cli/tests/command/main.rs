//! End-to-end tests of the built command.

/// Lists test functions for the harness. One that is left out is reported as dead code.
macro_rules! trials {
    ($($test:ident),* $(,)?) => {
        pub fn trials() -> Vec<libtest_mimic::Trial> {
            let module = module_path!().trim_start_matches("command::");
            vec![$(libtest_mimic::Trial::test(format!("{module}::{}", stringify!($test)), || {
                $test();
                Ok(())
            })),*]
        }
    };
}

mod arrays;
mod fields;
mod folder;
mod foreign;
mod grids;
#[cfg(target_os = "linux")]
mod memory_limits;
mod model_headers;
mod models;
mod outputs;
mod pictures;
mod plans;
mod published;
mod reference;
mod scatter;
mod tables;
mod text;
mod text_maps;
mod timed_models;

fn main() -> std::process::ExitCode {
    let absent = !published::files_are_present();
    let published = published::trials().into_iter().map(|trial| trial.with_ignored_flag(absent));
    let own = [
        arrays::trials(),
        fields::trials(),
        foreign::trials(),
        grids::trials(),
        #[cfg(target_os = "linux")]
        memory_limits::trials(),
        model_headers::trials(),
        models::trials(),
        outputs::trials(),
        pictures::trials(),
        plans::trials(),
        scatter::trials(),
        tables::trials(),
        text::trials(),
        text_maps::trials(),
        timed_models::trials(),
    ];
    let trials = own.into_iter().flatten().chain(published).collect();
    libtest_mimic::run(&libtest_mimic::Arguments::from_args(), trials).exit_code()
}
