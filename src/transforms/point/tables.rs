//! The recurrence's square roots at low degrees, for a microcontroller, where one point would
//! otherwise spend most of its time on them.

use super::Convention;

/// The highest degree in the tables: that of the International Geomagnetic Reference Field. Up to
/// it, a term that underflows is negligible, so none needs an extended exponent.
pub(super) const TABULATED_DEGREE: usize = 13;

/// The constants of one order m, whose first degree is m, or 1 for order 0.
#[derive(Clone, Copy)]
pub(super) struct OrderConstants {
    /// √((2m − 1) / 2m), by which P_mm follows from the order before.
    pub sectoral_factor: f32,
    /// The convention's weight w_l of the first degree.
    pub first_weight: f32,
    /// w_{l+1} / (w_l s_{l+1}), for each degree l from the first on.
    pub scales: [f32; TABULATED_DEGREE],
}

type Table = [OrderConstants; TABULATED_DEGREE + 1];

/// The constants of each order in this `convention`.
pub(super) fn table(convention: Convention) -> &'static Table {
    static SCHMIDT: Table = tabulate(0);
    static NORMALISED: Table = tabulate(2);
    if convention == Convention::Schmidt { &SCHMIDT } else { &NORMALISED }
}

/// The table for w_l² = 1 + `growth` l.
const fn tabulate(growth: usize) -> Table {
    let blank = OrderConstants { sectoral_factor: 1.0, first_weight: 1.0, scales: [0.0; _] };
    let mut table = [blank; _];
    let mut m = 0;
    while m <= TABULATED_DEGREE {
        let first = if m == 0 { 1 } else { m };
        table[m].sectoral_factor = root_of_ratio(2 * first - 1, 2 * first);
        table[m].first_weight = root_of_ratio(1 + growth * first, 1);
        let mut l = first;
        while l <= TABULATED_DEGREE {
            let below = (1 + growth * l) * (l + 1 + m) * (l + 1 - m);
            table[m].scales[l - first] = root_of_ratio(1 + growth * (l + 1), below);
            l += 1;
        }
        m += 1;
    }
    table
}

/// √(`above` / `below`) by Newton's method, which the compiler can run.
const fn root_of_ratio(above: usize, below: usize) -> f32 {
    /// Ample for a ratio within a factor of 1000 of 1.
    const ITERATIONS: usize = 20;
    let mut root = 1.0;
    let mut done = 0;
    while done < ITERATIONS {
        root = 0.5 * (root + above as f64 / below as f64 / root);
        done += 1;
    }
    root as f32
}
