#include "engine/frontends/cli/options.hpp"

#include "engine/frontends/cli/commands.hpp"
#include "engine/frontends/cli/suggest.hpp"
#include "engine/io/write/formats.hpp"
#include "maxchordal/io.hpp"

namespace maxchordal::cli {
namespace {

constexpr Option class_option{"class", "CLASS", "the class, chordal by default; 'maxchordal classes' lists them"};
constexpr Option forbid_option{"forbid", "PATTERN...",
                               "also exclude this induced subgraph of up to 10 vertices: a name such as claw or P5, a "
                               "graph6 string, or a graph file"};
constexpr Option json_option{"json", "", "write one line of JSON for each graph, in place of the summary"};
constexpr Option verbose_option{"verbose", "", "cut no list short in the summary, and show the solver's counters"};
constexpr Option quiet_option{"quiet", "", "write no notes and no progress to standard error"};
constexpr Option seed_option{"seed", "N", "the seed of all random choices, 0 by default"};

constexpr Option output_format_option{"output-format", "FORMAT",
                                      "the format of the graph written, whatever its extension"};

std::vector<Definition> input_formats() {
  return {{"--format", joined(format_names()) + "; gzip, xz and bzip2 are undone"}};
}

std::vector<Definition> output_formats() {
  std::vector<std::string> formats;
  for (const output::GraphFormat& format : output::graph_formats()) {
    formats.push_back(std::string(format.name) + " (" + std::string(format.extensions.front()) + ')');
  }
  return {{"--output-format", joined(formats) + "; a further .gz, .xz or .bz2 compresses the file"}};
}

constexpr Listing input_listing{"Formats read", input_formats};
constexpr Listing output_listing{"Formats written", output_formats};

OptionGroup input_group() {
  return {"Input",
          {{"format", "FORMAT", "the format of FILE, by default told from its content and extension"},
           {"overlap", "", "read a table of objects by features as the graph of rows that share a feature"}}};
}

OptionGroup problem_group(const Option& class_choice) {
  return {"Problem",
          {class_choice,
           forbid_option,
           {"weights", "FILE", "a vertex and its weight on each line; unlisted vertices weigh 1; decimals are exact"},
           {"file-weights", "", "use the vertex weights that the graph file holds"},
           {"keep", "VERTEX...", "a vertex that must be kept"},
           {"delete", "VERTEX...", "a vertex that must be deleted"}}};
}

OptionGroup search_group() {
  return {"Search",
          {{"time-limit", "SECONDS", "stop with the best set so far; counts for each graph, and reading is included"},
           {"memory-limit", "SIZE",
            "stop before the process holds more, such as 512M or 4G; by default a share of the machine's memory"},
           {"threads", "N", "the number of threads, by default one for each CPU"},
           {"initial", "RESULT.json", "start from the kept vertices of an earlier result, which are checked first"},
           {"checkpoint", "FILE", "save the progress here at intervals and at the end; the same command resumes"},
           {"checkpoint-interval", "SECONDS", "the time between checkpoints, 60 by default"},
           seed_option,
           {"deterministic", "", "find the same set at any thread count, if the run ends within its limits"}}};
}

OptionGroup method_group() {
  return {
      "Method",
      {{"engine", "ENGINE", "auto (the default), separator, lookahead, paper, russian-doll, maxsat or branch-and-cut"},
       {"presolve", "on|off", "reduce and split the graph first; on by default"},
       {"local-search", "on|off", "look for good sets heuristically; on by default"},
       {"kernel", "KERNEL", "the instruction set: auto (the default), portable, avx2 or avx512"},
       {"paper-constants", "LIST", "for --engine paper: 'theory', or NAME=VALUE,... such as alpha=0.3,ell=4"}}};
}

OptionGroup solve_output_group() {
  return {"Output",
          {json_option,
           {"output", "FILE", "write the kept subgraph in the format of the extension; - writes an edge list"},
           output_format_option,
           {"deletion-set", "FILE", "write the deleted vertices, one a line; - writes them in place of the summary"},
           {"draw", "FILE.svg", "draw the intervals, or the graph with the deleted vertices marked"},
           {"progress", "", "show the progress table even if standard error is no terminal"},
           verbose_option,
           quiet_option}};
}

Command solve_command() {
  return {"solve",
          {"FILE"},
          "find the largest induced subgraph in a class, with a proof",
          "Keeps the heaviest set of vertices that induces a graph of the class, and proves that none is heavier. "
          "What is left out is a minimum deletion set. A limit or Ctrl-C gives the best set so far and a proven "
          "bound. FILE may be - for standard input; a file of several graphs gives one result each.",
          {problem_group(class_option), input_group(), solve_output_group(), search_group(), method_group()},
          {input_listing, output_listing},
          {{"maxchordal solve network.gml", "the largest chordal subgraph"},
           {"maxchordal solve graves.csv --overlap --class interval --draw order.svg",
            "the fewest rows to set aside, and the order of the rest"},
           {"maxchordal solve graph.gr --class forest --time-limit 60 --deletion-set -",
            "a feedback vertex set, one vertex a line"},
           {"geng 8 | maxchordal solve - --json", "one line of JSON for each graph on 8 vertices"}},
          run_solve};
}

Command check_command() {
  return {"check",
          {"FILE"},
          "tell whether a graph is in a class, with the evidence",
          "For a member, shows a perfect elimination order, and intervals where the class has them. For any other "
          "graph, shows a minimal induced obstruction and exits with code 1.",
          {{"Problem", {class_option, forbid_option}},
           input_group(),
           {"Output",
            {json_option,
             {"draw", "FILE.svg", "draw the obstruction, the intervals or the graph"},
             verbose_option,
             quiet_option}}},
          {input_listing},
          {{"maxchordal check graph.txt --class interval --draw why.svg", "the intervals, or why there are none"},
           {"maxchordal check graph.txt --forbid claw --forbid P5", "is it chordal, with no claw and no P5?"}},
          run_check};
}

Command verify_command() {
  return {"verify",
          {"FILE", "RESULT.json"},
          "check a result of solve against its graph",
          "Checks the kept set, its weight and its certificate, without any search, and exits with code 1 at a fault. "
          "It checks the solution, not the bound: it cannot tell that no better set exists. The class and the patterns "
          "are in the result; give the weights and the forced vertices again.",
          {problem_group({"class", "CLASS", "the class that the result must be for"}),
           input_group(),
           {"Output", {json_option, quiet_option}}},
          {input_listing},
          {{"maxchordal solve graph.txt --json | maxchordal verify graph.txt -", "check a result as it is made"},
           {"maxchordal verify graph.txt result.json --weights costs.txt", "check a weighted result"}},
          run_verify};
}

Command generate_command() {
  return {"generate",
          {"FAMILY", "NUMBER..."},
          "make a graph to try",
          "Writes a graph with vertices named from 1, by default in PACE format to standard output. The same seed "
          "gives the same graph.",
          {{"Options",
            {seed_option,
             {"noise", "K", "remove K random edges and add K others; deleting 2K vertices or fewer undoes this"},
             {"output", "FILE", "write the graph in the format of the extension"},
             output_format_option}}},
          {{"Families", family_definitions}, output_listing},
          {{"maxchordal generate gnp 60 0.5 --seed 7 | maxchordal solve -", "solve a random graph"},
           {"maxchordal generate interval 500 --noise 10 --output noisy.graphml",
            "an interval graph with errors planted in it"}},
          run_generate};
}

Command convert_command() {
  return {
      "convert",
      {"FILE"},
      "write a graph in another format",
      "Writes the simple graph that solve would read, by default in PACE format to standard output.",
      {input_group(),
       {"Output",
        {{"output", "FILE", "write the graph in the format of the extension"}, output_format_option, quiet_option}}},
      {input_listing, output_listing},
      {{"maxchordal convert network.gml --output network.gr", "a file for solvers that read PACE"}},
      run_convert};
}

Command classes_command() {
  return {"classes",
          {},
          "list the classes and the named patterns",
          "Lists what --class and --forbid accept, each with its definition.",
          {},
          {},
          {{"maxchordal classes | grep P4", "what has to do with the path on four vertices"}},
          run_classes};
}

}  // namespace

std::span<const Command> commands() {
  static const std::vector<Command> table = {solve_command(),    check_command(),   verify_command(),
                                             generate_command(), convert_command(), classes_command()};
  return table;
}

}  // namespace maxchordal::cli
