# The build with MPI; see docs/mpi.md. `make MPI=1` puts it in the place of the ordinary one.
MPICC ?= mpicc
export MPI MPICC
FEATURES := $(if $(filter-out 0,$(MPI)),--features mpi)

.PHONY: build-both

# For tests and benchmarks: where there is MPI, that build is set aside in target/mpi, and the
# ordinary one follows. They share the compiled core.
build-both:
	rm -rf "$(PRODUCTS)/mpi"
	if command -v $(MPICC) > /dev/null; then \
		cargo build --release --workspace --features mpi --lib --example round_trip \
		&& mkdir "$(PRODUCTS)/mpi" && cd "$(PRODUCTS)/release" \
		&& cp libswallowtail.* examples/round_trip ../mpi; \
	fi
	cargo build --release --workspace --lib
