# These tests count lost blocks themselves, and know which libraries lose some after a failed allocation.
set(test_properties ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
