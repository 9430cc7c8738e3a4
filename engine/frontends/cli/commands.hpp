#pragma once

#include <string_view>

#include "engine/frontends/cli/arguments.hpp"
#include "engine/frontends/cli/cli.hpp"

namespace maxchordal::cli {

// Each returns the exit code, and throws std::invalid_argument or FileError for bad usage or input.
int run_solve(const Arguments& arguments, const Environment& environment);
int run_check(const Arguments& arguments, const Environment& environment);
int run_verify(const Arguments& arguments, const Environment& environment);
int run_generate(const Arguments& arguments, const Environment& environment);
int run_convert(const Arguments& arguments, const Environment& environment);
int run_classes(const Arguments& arguments, const Environment& environment);

/// What `generate` can make.
std::vector<Definition> family_definitions();

/// Writes to standard output and flushes it. Throws FileError if that fails.
void print(const Environment& environment, std::string_view text);

/// Reports an error on standard error, and returns `exit_code`.
int fail(const Environment& environment, int exit_code, const std::string& message);

/// Tells the user something on standard error, unless --quiet was given.
void note(const Arguments& arguments, const Environment& environment, std::string_view text);

}  // namespace maxchordal::cli
