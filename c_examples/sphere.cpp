// A spherical harmonic round trip from C++. See docs/installing.md for how to build it.
#include <cmath>
#include <complex>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "swallowtail.hpp"

int main() try {
    auto options = swt::defaults(swt_sht_options_init);
    options.lmax = 64;

    swt::sht plan;
    size_t nlat, nlon, coeffs_len, grid_len, bytes, index;
    swt::check(swt_sht_create(&options, plan.out()));
    swt::check(swt_sht_grid_shape(plan, &nlat, &nlon));
    swt::check(swt_sht_lengths(plan, 1, &coeffs_len, &grid_len));
    swt::check(swt_sht_scratch_bytes(plan, 1, &bytes));

    std::vector<std::complex<double>> coeffs(coeffs_len), recovered(coeffs_len);
    std::vector<double> grid(grid_len);
    std::vector<char> scratch(bytes);

    swt::check(swt_sht_coefficient_index(options.lmax, 1, 1, &index));
    coeffs[index] = 1;

    swt::check(swt_sht_synthesis_f64(plan, 1, swt::as_c(coeffs.data()), coeffs_len, grid.data(),
                                     grid_len, scratch.data(), bytes));
    swt::check(swt_sht_analysis_f64(plan, 1, grid.data(), grid_len, swt::as_c(recovered.data()),
                                    coeffs_len, scratch.data(), bytes));

    double squares = 0;
    for (size_t i = 0; i < coeffs_len; i++) squares += std::norm(recovered[i] - coeffs[i]);
    std::printf("Swallowtail %s on %s\n", swt_version(), swt_simd_name(swt_simd_best()));
    std::printf("a_11 = 1 on the equator at longitude 0: %.8f\n", grid[nlat / 2 * nlon]);
    std::printf("round trip error: %.1e\n", std::sqrt(squares));
} catch (const swt::error &error) {
    std::fprintf(stderr, "swallowtail: %s\n", error.message());
    return EXIT_FAILURE;
}
