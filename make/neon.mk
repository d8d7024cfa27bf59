# The core's tests with the NEON kernels. Debian: gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user.
AARCH64 := aarch64-unknown-linux-gnu

# QEMU does some 40 million multiply-adds a second, hundreds of times fewer than the processor. So
# these are the tests that take each kernel through every instruction set at small sizes, and those
# of saved plans and of choosing the instruction set. `make test-neon NEON_TESTS=` runs them all.
NEON_TESTS ?= kernels:: \
	butterfly::products_agree \
	fft::any_count fft::bad_plans fft::complex_transforms fft::real_transforms \
	fft_fixed::every_length \
	fio::every_simd_level \
	id::every_type \
	legendre::both_methods \
	plan_fixtures::a_version_1 \
	point::values_on_the_grid \
	radon::every_instruction_set \
	scattered::values_match \
	sparse_fourier::fields_are_independent \
	spectral::a_rotated_field spectral::fields_rotate \
	sphere::adjoints_pass sphere::synthesis_matches \
	sphere_batch::one_ragged \
	sphere_butterfly::every_shape \
	sphere_fields::every_kind \
	sphere_layouts::any_description \
	sphere_refusals::options_outside \
	sphere_shared::every_level \
	tensor::many_fields

.PHONY: test-neon

test-neon: export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER = aarch64-linux-gnu-gcc
test-neon: export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER = qemu-aarch64 -L /usr/aarch64-linux-gnu
# Compiling takes longer than running, and QEMU's time goes to arithmetic at any level of optimisation.
test-neon: export CARGO_INCREMENTAL = 0
test-neon: export CARGO_PROFILE_DEV_OPT_LEVEL = 1
test-neon: export CARGO_PROFILE_DEV_DEBUG_ASSERTIONS = false
test-neon:
	$(call require_target,$(AARCH64))
	@for tool in aarch64-linux-gnu-gcc qemu-aarch64; do command -v $$tool > /dev/null \
		|| { echo "test-neon needs $$tool." >&2; exit 1; }; done
	$(call cargo_for,$(AARCH64),std) test -p swallowtail --lib --test library --target $(AARCH64) \
		-- $(NEON_TESTS)
