/* A use of each kind of plan that can be saved, which records its results. */
#ifndef KINDS_H
#define KINDS_H

#include "harness.h"

/* Results may differ between systems by `slack`, beside rounding. */
void use_butterfly(const swt_butterfly *plan, double slack);
void use_fft(const swt_fft *plan, double slack);
void use_green(const swt_green *plan, double slack);
void use_legendre(const swt_legendre *plan, double slack);
void use_sht(const swt_sht *plan, double slack);
void use_tensor(const swt_tensor *plan, double slack);
void use_wave(const swt_wave *plan, double slack);

#endif
