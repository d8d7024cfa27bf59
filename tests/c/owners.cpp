// Owners destroy each plan exactly once. The test runs this under a leak checker.
#include <cassert>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "swallowtail.hpp"

static_assert(!std::is_copy_constructible<swt::sht>::value, "");
static_assert(!std::is_copy_assignable<swt::sht>::value, "");
static_assert(std::is_nothrow_move_constructible<swt::sht>::value, "");
static_assert(!std::is_convertible<swt::sht, swt_sht *>::value, "destroy must not accept an owner");
static_assert(sizeof(swt::sht) == sizeof(void *), "");

// A stand-in for a plan, which counts how often it is destroyed.
static swt_status count(int *plan) { return ++*plan; }

static void moves() {
    using owner = swt::owner<int, count>;
    int a = 0, b = 0, c = 0, d = 0;
    {
        owner first(&a), second(std::move(first)), third(&b);
        assert(!first && second == &a);
        third = std::move(second);
        assert(a == 0 && b == 1 && !second);
        owner &same = third;
        third = std::move(same);
        assert(a == 0 && third.get() == &a);
        *third.out() = &c;
        assert(a == 1);
        first.reset(&d);
        assert(first.release() == &d && !first);
    }
    assert(a == 1 && b == 1 && c == 1 && d == 0);
}

template <class Real, class Transform>
static void fourier(swt_type type, Transform transform) {
    auto options = swt::defaults(swt_fft_options_init);
    options.len = 2;
    options.data_type = type;
    swt::fft plan;
    size_t bytes;
    assert(swt_fft_create(&options, plan.out()) == SWT_OK);
    assert(swt_fft_scratch_bytes(plan, 1, &bytes) == SWT_OK);
    std::vector<char> scratch(bytes);
    std::complex<Real> z[] = {{1, 2}, {3, 5}};
    assert(transform(plan, SWT_FORWARD, 1, swt::as_c(z), 2, scratch.data(), bytes) == SWT_OK);
    const auto &result = z;
    assert(z[0] == std::complex<Real>(4, 7) && swt::as_c(result)[1].im == -3);
}

static void radon() {
    const double offsets[] = {0, 100};
    auto options = swt::defaults(swt_radon_options_init);
    options.offsets = offsets;
    options.traces = 2;
    options.samples = 8;
    options.interval = 1;
    swt::radon plan;
    size_t traces, samples;
    assert(swt_radon_create(&options, plan.out()) == SWT_OK);
    assert(swt_radon_gather_shape(plan, &traces, &samples) == SWT_OK && traces * samples == 16);
}

static int ones(void *, const size_t *, size_t nrows, const size_t *, size_t ncols, double *block) {
    for (size_t i = 0; i < nrows * ncols; i++) block[i] = 1;
    return 0;
}

int main() {
    moves();
    fourier<double>(SWT_TYPE_C64, swt_fft_transform_c64);
    fourier<float>(SWT_TYPE_C32, swt_fft_transform_c32);
    radon();

    const auto order = swt::defaults(swt_legendre_options_init);
    const auto matrix = swt::defaults(swt_butterfly_options_init);
    swt::legendre legendre;
    swt::butterfly butterfly;
    assert(swt_legendre_create(&order, legendre.out()) == SWT_OK);
    assert(!swt_butterfly_from_entries_f64(9, 9, ones, nullptr, &matrix, butterfly.out()));

    auto sphere = swt::defaults(swt_sht_options_init);
    assert(sphere.mmax == SWT_ALL_ORDERS);
    std::vector<swt::sht> plans;
    for (sphere.lmax = 0; sphere.lmax < 5; sphere.lmax++) {
        plans.emplace_back();
        assert(swt_sht_create(&sphere, plans.back().out()) == SWT_OK);
    }
    sphere.nlat = 1;
    const swt_status refused = swt_sht_create(&sphere, plans[0].out());
    assert(refused == SWT_ERROR_GRID_TOO_COARSE && !plans[0]);
#ifdef __cpp_exceptions
    try {
        swt::check(refused);
        return 1;
    } catch (const swt::error &error) {
        assert(error.status() == refused && error.what() == std::string(swt_status_message(refused)));
        assert(*error.message() && error.message() == std::string(swt_last_error_message()));
    }
#endif
}
