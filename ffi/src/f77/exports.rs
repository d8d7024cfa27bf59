//! The symbols of a subroutine: one for each width of integer and each compiler's spelling.

/// Exports the function `$name`, which takes a [`Width`](super::arguments::Width) after these
/// arguments. Its first name lacks the spelling without an underscore, which is a C function's.
macro_rules! export {
    ($name:ident $arguments:tt) => {
        $crate::f77::exports::export!($name $arguments, Four, "swt_", ["_", "__"]);
        $crate::f77::exports::export!($name $arguments, Four, "swt_f77_", ["", "_", "__"]);
        $crate::f77::exports::export!($name $arguments, Eight, "swt_f77_i8_", ["", "_", "__"]);
    };
    ($name:ident $arguments:tt, $width:ident, $prefix:literal, [$($ending:literal),*]) => {
        $($crate::f77::exports::export!($name $arguments, $width, $prefix, $ending);)*
    };
    ($name:ident($($argument:ident: $type:ty),*), $width:ident, $prefix:literal, $ending:literal) => {
        const _: () = {
            #[unsafe(export_name = concat!($prefix, stringify!($name), $ending))]
            unsafe extern "C" fn symbol($($argument: $type),*) {
                // SAFETY: the caller vouches for its arguments, and chose their width by this name.
                unsafe { $name($($argument,)* $crate::f77::arguments::Width::$width) }
            }
        };
    };
}
pub(super) use export;

/// Defines and exports subroutines, named without their prefix. Each gains `IERR` for the outcome of
/// its body, and after that any hidden length named behind a semicolon.
macro_rules! subroutines {
    ($(fn $name:ident($($argument:ident: $type:ty),* $(; $hidden:ident)?) $body:block)*) => {$(
        // All of its symbols share one copy.
        #[inline(never)]
        unsafe extern "C" fn $name(
            $($argument: *mut core::ffi::c_void,)*
            ierr: *mut core::ffi::c_void,
            $($hidden: usize,)?
            width: $crate::f77::arguments::Width,
        ) {
            use $crate::f77::arguments::Argument;

            // SAFETY: the caller vouches for its arguments.
            let ($($argument,)* ierr) = unsafe {
                (
                    $(<$type>::new(stringify!($argument), $argument, width),)*
                    $crate::f77::arguments::Integer::new("ierr", ierr, width),
                )
            };
            let outcome: $crate::refusal::Checked<()> = $crate::boundary::with_default_modes(|_| $body);
            ierr.set(outcome.map_or_else(|refusal| refusal.status(), |()| $crate::status::SWT_OK));
        }

        $crate::f77::exports::export!($name(
            $($argument: *mut core::ffi::c_void,)* ierr: *mut core::ffi::c_void $(, $hidden: usize)?
        ));
    )*};
}
pub(super) use subroutines;
