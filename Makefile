# The everyday commands. Each installs the Debian packages that it lacks.
JOBS ?= $(shell nproc)
CMAKE_FLAGS ?=
BENCH_FLAGS ?=
FIRST ?= 0
CASES ?= 100000

.PHONY: all configure demo test sanitize soak bench clean

all: configure
	cmake --build --preset release -j $(JOBS)

configure:
	@cmake/install-packages.sh build
	@cmake --preset release --log-level=WARNING $(CMAKE_FLAGS) >/dev/null

demo: all
	build/bin/maxchordal solve docs/examples/karate.txt --class chordal
	build/bin/maxchordal solve docs/examples/karate.txt --class interval

test:
	@cmake/install-packages.sh test
	@$(MAKE) --no-print-directory all
	cmake --build --preset release -j $(JOBS) --target tests
	ctest --preset release -j $(JOBS)

# The runtimes of GCC's sanitizers cannot start under the address randomisation of some kernels.
sanitize:
	@cmake/install-packages.sh build test
	for preset in sanitizers thread-sanitizer; do \
	  cmake --preset $$preset --log-level=WARNING >/dev/null && cmake --build --preset $$preset -j $(JOBS) && \
	  setarch -R ctest --preset $$preset -j $(JOBS) || exit; \
	done

soak: configure
	cmake --build --preset release -j $(JOBS) --target test_engine_differential
	MAXCHORDAL_SOAK_FIRST=$(FIRST) MAXCHORDAL_SOAK_CASES=$(CASES) build/bin/test_engine_differential --gtest_filter='*NoDisagreement'

bench: all
	@cmake/install-packages.sh bench
	cmake --build --preset release -j $(JOBS) --target peer_oracle
	python3 -m bench.harness run --report build/bench/report.html $(BENCH_FLAGS)

clean:
	rm -rf build build-*
