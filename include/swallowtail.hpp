// Swallowtail for C++11: owners for the plans of swallowtail.h, whose functions are called as they
// are. MIT OR Apache-2.0.
//
//     auto options = swt::defaults(swt_sht_options_init);
//     options.lmax = 255;
//     swt::sht plan;
//     swt::check(swt_sht_create(&options, plan.out()));
//     swt::check(swt_sht_scratch_bytes(plan, 1, &bytes));
//
// Only `check` throws, and it is left out where exceptions are disabled.

#ifndef SWALLOWTAIL_HPP
#define SWALLOWTAIL_HPP

#include "swallowtail.h"

// A freestanding compiler need not have these headers.
#if __STDC_HOSTED__
#include <complex>
#include <stdexcept>
#endif

namespace swt {

/// Returns default options. `init` is the struct's own function, such as `swt_sht_options_init`.
template <class Options>
Options defaults(swt_status (*init)(Options *, size_t)) noexcept {
    Options options{};
    init(&options, sizeof options);  // If it were refused, so would be every use of the result.
    return options;
}

/// The sole owner of a plan, or of none, which frees it with `destroy`. It can be moved, but not
/// copied.
template <class Plan, swt_status (*destroy)(Plan *)>
class owner {
public:
    owner() noexcept = default;
    /// Takes over a `plan` from a creating call of the C interface.
    explicit owner(Plan *plan) noexcept : plan_(plan) {}
    owner(owner &&other) noexcept : plan_(other.release()) {}
    owner &operator=(owner &&other) noexcept {
        reset(other.release());
        return *this;
    }
    ~owner() { reset(); }

    /// The plan, or null. It is const, so it suits every function but `swt_*_destroy`.
    const Plan *get() const noexcept { return plan_; }
    operator const Plan *() const noexcept { return plan_; }

    /// Destroys the plan, and returns the place for the next: pass it as a creating call's `plan`.
    Plan **out() noexcept {
        reset();
        return &plan_;
    }

    /// Returns the plan and owns it no longer, so the caller must destroy it.
    Plan *release() noexcept {
        Plan *plan = plan_;
        plan_ = nullptr;
        return plan;
    }

    /// Destroys the plan, and owns `plan` instead.
    void reset(Plan *plan = nullptr) noexcept {
        if (plan_) destroy(plan_);
        plan_ = plan;
    }

private:
    Plan *plan_ = nullptr;
};

#ifdef SWT_HOSTED
// An owner for each type of plan, named as in C without the `swt_`.
using butterfly = owner<swt_butterfly, swt_butterfly_destroy>;
using fft = owner<swt_fft, swt_fft_destroy>;
using fftn = owner<swt_fftn, swt_fftn_destroy>;
using fio = owner<swt_fio, swt_fio_destroy>;
using geodetic = owner<swt_geodetic, swt_geodetic_destroy>;
using green = owner<swt_green, swt_green_destroy>;
using helmholtz = owner<swt_helmholtz, swt_helmholtz_destroy>;
using legendre = owner<swt_legendre, swt_legendre_destroy>;
using mpi_helmholtz = owner<swt_mpi_helmholtz, swt_mpi_helmholtz_destroy>;
using mpi_sht = owner<swt_mpi_sht, swt_mpi_sht_destroy>;
using radon = owner<swt_radon, swt_radon_destroy>;
using scattered = owner<swt_scattered, swt_scattered_destroy>;
using scattering = owner<swt_scattering, swt_scattering_destroy>;
using schrodinger = owner<swt_schrodinger, swt_schrodinger_destroy>;
using sht = owner<swt_sht, swt_sht_destroy>;
using sparse_fourier = owner<swt_sparse_fourier, swt_sparse_fourier_destroy>;
using symbol = owner<swt_symbol, swt_symbol_destroy>;
using symbol_operator = owner<swt_symbol_operator, swt_symbol_operator_destroy>;
using tensor = owner<swt_tensor, swt_tensor_destroy>;
using wave = owner<swt_wave, swt_wave_destroy>;
#endif

#if __STDC_HOSTED__
/// Returns the array `z` as the library's complex type, which has the same layout. Nothing is copied.
inline swt_c64 *as_c(std::complex<double> *z) noexcept { return reinterpret_cast<swt_c64 *>(z); }
inline swt_c32 *as_c(std::complex<float> *z) noexcept { return reinterpret_cast<swt_c32 *>(z); }
inline const swt_c64 *as_c(const std::complex<double> *z) noexcept {
    return reinterpret_cast<const swt_c64 *>(z);
}
inline const swt_c32 *as_c(const std::complex<float> *z) noexcept {
    return reinterpret_cast<const swt_c32 *>(z);
}

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
/// The exception for a refused call. `what()` describes its status, and `message()` its cause.
class error : public std::runtime_error {
public:
    explicit error(swt_status status)
        : error(status, swt_status_message(status)) {}
    error(swt_status status, const char *message)
        : std::runtime_error(swt_status_message(status)), status_(status), message_(message) {}

    /// The `SWT_ERROR_*` that the call returned.
    swt_status status() const noexcept { return status_; }

    /// The argument, its value and what would work, as `swt_last_error_message` gave them.
    const char *message() const noexcept { return message_.what(); }

private:
    swt_status status_;
    std::runtime_error message_;  // Unlike a string, it is copied without throwing.
};

/// Throws an `error` unless `status`, which is that of this thread's latest call, is `SWT_OK`.
inline void check(swt_status status) {
#ifdef SWT_HOSTED
    if (status != SWT_OK) throw error(status, swt_last_error_message());
#else
    if (status != SWT_OK) throw error(status);
#endif
}
#endif
#endif

}  // namespace swt

#endif
