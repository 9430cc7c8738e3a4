#include "engine/frontends/cli/cli.hpp"

#include <gmock/gmock.h>

#include "engine/frontends/cli/layout.hpp"
#include "engine/frontends/cli/options.hpp"
#include "maxchordal/io.hpp"
#include "tests/engine/frontends/cli/process.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/scratch_folder.hpp"

namespace maxchordal::cli {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

std::string project_file(const std::string& name) {
  std::ostringstream content;
  content << std::ifstream(MAXCHORDAL_SOURCE_DIR "/" + name).rdbuf();
  return content.str();
}

/// Runs command lines in a folder that holds square.txt, the cycle a b c d with e joined to a.
class Commands : public testing::Test {
 protected:
  Commands() {
    std::filesystem::current_path(folder_.path(""));
    folder_.write("square.txt", "a b\nb c\nc d\nd a\na e\n");
  }
  ~Commands() override { std::filesystem::current_path(home_); }

  int run(const std::string& line) {
    std::ostringstream out;
    std::ostringstream err;
    Interruption interruption;
    Environment environment{out, err, interruption};
    environment.start -= head_start_;
    environment.solve = [&](const Graph& graph, const Parameters& parameters) {
      given_ = parameters;
      return solve_(graph, parameters);
    };
    const int exit_code = cli::run(words_of(line), environment);
    out_ = out.str();
    err_ = err.str();
    return exit_code;
  }

  /// Expects the exit code, and each of `parts` on standard output.
  void expect(const std::string& line, int exit_code, std::initializer_list<std::string> parts) {
    EXPECT_EQ(run(line), exit_code) << line << '\n' << err_;
    for (const std::string& part : parts) EXPECT_THAT(out_, HasSubstr(part)) << line;
  }

  void expect_refusal(const std::string& line, const std::string& cause) {
    EXPECT_EQ(run(line), exit_bad_input) << line;
    EXPECT_EQ(out_, "") << line;
    EXPECT_THAT(err_, HasSubstr(cause)) << line;
  }

  std::filesystem::path home_ = std::filesystem::current_path();
  test::ScratchFolder folder_;
  std::function<Result(const Graph&, const Parameters&)> solve_ = solve;
  std::chrono::seconds head_start_{0};
  Parameters given_;
  std::string out_;
  std::string err_;
};

TEST_F(Commands, SolveSummarisesAndIsQuietWhenPiped) {
  expect("solve square.txt --keep a b c", exit_done, {"5 vertices, 5 edges", "optimal", "4 kept", "deleted      d\n"});
  EXPECT_EQ(err_, "");
}

TEST_F(Commands, TheSummaryListsNumeralsInOrder) {
  folder_.write("path.txt", "10 9\n9 100\n100 2\n");
  expect("solve path.txt", exit_done, {"kept         2 9 10 100\n"});
}

TEST_F(Commands, EveryClassIsSolvedAndVerified) {
  Random random(1);
  for (const GraphClass& graph_class : test::all_classes()) {
    ASSERT_EQ(run("generate gnp 11 0.45 --output g.gr --seed " + std::to_string(random.next())), exit_done);
    const std::string best = std::to_string(test::brute_force(read_graph("g.gr").graph, graph_class).value_or(-1));
    expect("solve g.gr --json --output kept.gr --class " + graph_class.name(), exit_done,
           {R"("status":"optimal")", R"("weight":)" + best + ',', R"("bound":)" + best + ','});
    folder_.write("result.json", out_);
    expect("verify g.gr result.json", exit_done, {"valid: a set of " + best, "not the bound"});
    expect("check kept.gr --class " + graph_class.name(), exit_done, {best + " vertices", "member       yes"});
  }
}

TEST_F(Commands, TheDemoIsTheKarateClub) {
  folder_.write("karate.txt", project_file("docs/examples/karate.txt"));
  expect("solve karate.txt", exit_done, {"34 vertices, 78 edges", "optimal"});
}

// The sample stands for what users have stored, so it is never made again.
TEST_F(Commands, AResultOfVersion1VerifiesAndStartsASolve) {
  folder_.write("karate.txt", project_file("docs/examples/karate.txt"));
  folder_.write("stored.json", project_file("tests/engine/frontends/cli/samples/result-1.json"));
  expect("verify karate.txt stored.json --class interval --forbid P6", exit_done, {"valid"});
  expect("solve karate.txt --class interval --forbid P6 --initial stored.json", exit_done, {"optimal"});
  EXPECT_FALSE(given_.initial.empty());
}

TEST_F(Commands, FlagsReachTheSolver) {
  solve_ = [](const Graph& graph, const Parameters&) { return solve(graph); };
  head_start_ = std::chrono::seconds(40);
  ASSERT_EQ(run("solve --engine paper --kernel portable --threads 3 --seed 9 --deterministic --presolve off "
                "--local-search=off --paper-constants ell=4 --time-limit 1000 --memory-limit 4G --delete b "
                "--keep e --keep a c square.txt"),
            exit_done);
  EXPECT_EQ(given_.engine, Engine::paper);
  EXPECT_EQ(given_.kernel, Kernel::portable);
  EXPECT_EQ(given_.threads, 3);
  EXPECT_EQ(given_.seed, 9);
  EXPECT_TRUE(given_.deterministic && !given_.presolve && !given_.local_search);
  EXPECT_EQ(given_.paper_constants, "ell=4");
  EXPECT_THAT(given_.keep, ElementsAre(0, 2, 4));
  EXPECT_THAT(given_.discard, ElementsAre(1));
  // What the process has used already is taken off.
  EXPECT_THAT(given_.time_limit, testing::AllOf(testing::Gt(0), testing::Le(960)));
  EXPECT_THAT(given_.memory_limit, testing::AllOf(testing::Gt(2ULL << 30), testing::Lt(4ULL << 30)));
}

TEST_F(Commands, DecimalWeightsAreReportedInTheirUnits) {
  folder_.write("w.txt", "a 0.1\nb 0.25\nc 3\n");
  expect("solve square.txt --weights w.txt --json", exit_done, {R"("weight":5.25,"bound":5.25)", R"("deleted":["a"])"});
  folder_.write("result.json", out_);
  expect("verify square.txt result.json --weights w.txt", exit_done, {"weight 5.25"});
  expect("verify square.txt result.json", exit_no, {"invalid", "weights"});
}

TEST_F(Commands, PatternsAreNamesStringsOrFiles) {
  folder_.write("path.txt", "x y\ny z\n");
  for (const std::string pattern : {"P3", "BW", "path.txt"}) {
    expect("solve square.txt --json --keep b --forbid " + pattern, exit_done, {R"("size":3,)", '"' + pattern + '"'});
    folder_.write("result.json", out_);
    expect("verify square.txt result.json", exit_done, {"no " + pattern});
  }
}

TEST_F(Commands, InfeasibleShowsTheObstruction) {
  expect("solve square.txt --keep a b c d --output kept.txt", exit_no, {"infeasible", "obstruction"});
  EXPECT_FALSE(folder_.names().contains("kept.txt"));
  expect("solve square.txt --keep a b c d --json", exit_no, {R"("weight":null)", R"("obstruction":{)"});
  folder_.write("result.json", out_);
  expect("verify square.txt result.json --keep a b c d", exit_done, {"hold an obstruction"});
  expect("verify square.txt result.json --keep a b c", exit_no, {"invalid"});
}

TEST_F(Commands, VerifyFindsEachKindOfFault) {
  ASSERT_EQ(run("solve square.txt --class interval --delete d --json"), exit_done);
  const std::string good = out_;
  folder_.write("good.json", good);
  expect("verify square.txt good.json --json", exit_done, {R"("valid":true,"bound_checked":false)"});
  expect("verify square.txt good.json --keep d", exit_no, {"'d' is deleted"});
  expect("verify square.txt good.json --delete a", exit_no, {"'a' is kept"});
  expect("verify square.txt good.json --forbid P4", exit_no, {"P4 on"});
  expect("verify square.txt good.json --class forest", exit_no, {"not forest"});
  for (const auto& [from, to] :
       std::vector<std::pair<std::string, std::string>>{{R"("kept":[)", R"("kept":["d",)"},
                                                        {R"("kept":[)", R"("kept":["a",)"},
                                                        {R"("kept":[)", R"("kept":["z",)"},
                                                        {R"("deleted":["d"])", R"("deleted":[])"},
                                                        {R"("edges":5)", R"("edges":6)"},
                                                        {R"("size":4)", R"("size":5)"},
                                                        {R"("weight":4)", R"("weight":3)"},
                                                        {R"("bound":4)", R"("bound":5)"},
                                                        {R"("elimination_order":[)", R"("elimination_order":["d",)"},
                                                        {R"(]}},)", R"(],"e":[900,901]}},)"}}) {
    folder_.write("bad.json", std::string(good).replace(good.find(from), from.size(), to));
    SCOPED_TRACE(to);
    expect("verify square.txt bad.json", exit_no, {"invalid: "});
  }
}

TEST_F(Commands, AWarmStartIsCheckedFirst) {
  ASSERT_EQ(run("solve square.txt --delete d --json"), exit_done);
  folder_.write("start.json", out_);
  expect("solve square.txt --initial start.json", exit_done, {"4 kept"});
  EXPECT_THAT(given_.initial, ElementsAre(0, 1, 2, 4));
  expect_refusal("solve square.txt --initial start.json --class cluster", "start.json: cannot start");
}

TEST_F(Commands, CheckCertifiesBothWays) {
  expect("check square.txt --json --draw why.svg", exit_no, {R"("member":false)", R"("obstruction":{)"});
  EXPECT_THAT(folder_.read("why.svg"), HasSubstr("on 4 vertices"));
  folder_.write("path.txt", "x y\ny z\n");
  expect("check path.txt --class interval --json", exit_done, {R"("member":true)", R"("intervals":{)"});
}

TEST_F(Commands, EachGraphOfAFileGetsALine) {
  folder_.write("three.g6", "?\nCl\nC~\n");
  expect("solve three.g6 --json", exit_done, {R"("size":0)", R"("size":3)", R"("size":4)"});
  EXPECT_EQ(std::ranges::count(out_, '\n'), 3);
  expect("check three.g6 --json", exit_no, {R"("member":true)", R"("member":false)"});
  expect_refusal("solve three.g6 --output kept.gr", "three.g6");
}

TEST_F(Commands, WritesTheFilesAskedFor) {
  expect("solve square.txt --delete d --output kept.csv --deletion-set out.txt --draw g.svg", exit_done, {"4 kept"});
  EXPECT_EQ(folder_.read("kept.csv"), "Source,Target\na,b\na,e\nb,c\n");
  EXPECT_EQ(folder_.read("out.txt"), "d\n");
  EXPECT_THAT(folder_.read("g.svg"), HasSubstr("4 of 5 vertices kept"));
  EXPECT_EQ(run("solve square.txt --delete d --deletion-set -"), exit_done);
  EXPECT_EQ(out_, "d\n");
}

TEST_F(Commands, NamesStayText) {
  folder_.write("odd.txt", "=1+1 x\xc2\x9b\nx\xc2\x9b -5\n");
  expect("solve odd.txt --delete =1+1 --keep -5 --deletion-set out.csv", exit_done, {"x\\u009b"});
  EXPECT_EQ(folder_.read("out.csv"), "\"'=1+1\"\n");
  expect_refusal("solve odd.txt --keep \x1b[2J", "'\\u001b[2J'");
}

TEST_F(Commands, AFailedWriteDoesNotCostTheAnswer) {
  std::filesystem::create_directory("gone");
  solve_ = [](const Graph& graph, const Parameters& parameters) {
    std::filesystem::remove("gone");
    return solve(graph, parameters);
  };
  expect("solve square.txt --output gone/kept.gr", exit_bad_input, {"4 kept"});
  EXPECT_THAT(err_, HasSubstr("gone/kept.gr: cannot be written"));
}

TEST_F(Commands, ProgressIsATableOnStandardError) {
  solve_ = [](const Graph& graph, const Parameters& parameters) {
    parameters.on_progress({0, 3, 4, "local-search"});
    return solve(graph);
  };
  expect("solve square.txt --progress --json", exit_done, {"optimal"});
  EXPECT_THAT(err_, testing::ContainsRegex("best +bound +gap +moved by\n.* 3 +4 +25.00% +local-search\n"));
}

TEST_F(Commands, AFaultOfTheSolverIsAnInternalFailure) {
  solve_ = [](const Graph&, const Parameters&) -> Result { throw std::logic_error("lost"); };
  EXPECT_EQ(run("solve square.txt"), exit_failure);
  EXPECT_EQ(err_, "maxchordal: internal failure: lost\n");
}

TEST_F(Commands, BadUsageIsExplainedBeforeAnySolve) {
  solve_ = nullptr;
  folder_.write("bad.col", "p edge 2 1\ne 1 7\n");
  for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "Usage:"},
           {"slove square.txt", "did you mean 'solve'?"},
           {"square.txt", "'maxchordal solve square.txt'"},
           {"solve", "needs FILE"},
           {"solve square.txt other.txt", "unexpected argument 'other.txt'"},
           {"solve absent.txt", "absent.txt"},
           {"solve bad.col", "bad.col: line 2"},
           {"solve square.txt --timelimit 3", "did you mean '--time-limit'?"},
           {"solve square.txt --class intreval", "did you mean 'interval'?"},
           {"solve square.txt --forbid clw", "did you mean 'claw'?"},
           {"solve square.txt --forbid P11", "from 1 to 10"},
           {"solve square.txt --engine fast", "russian-doll"},
           {"solve square.txt --class", "--class"},
           {"solve square.txt --seed 1 --seed 2", "more than once"},
           {"solve square.txt --threads -1", "--threads takes"},
           {"solve square.txt --time-limit nan", "--time-limit takes"},
           {"solve square.txt --memory-limit 512", "such as 512M"},
           {"solve square.txt --presolve yes", "'on' or 'off'"},
           {"solve square.txt --keep z", "no vertex 'z'"},
           {"solve square.txt --keep a --delete a", "both --keep and --delete"},
           {"solve - --weights -", "only one file"},
           {"solve square.txt --output absent/kept.gr", "cannot be written"},
           {"solve square.txt --output kept.png", "names no graph format"},
           {"solve square.txt --output ./square.txt", "would overwrite"},
           {"solve square.txt --output a.txt --deletion-set a.txt", "would overwrite"},
           {"solve square.txt --draw g.png", ".svg"},
           {"solve square.txt --json --deletion-set -", "cannot share standard output"},
           {"generate gird 3 3", "did you mean 'grid'?"},
           {"generate grid 3", "grid ROWS COLUMNS"},
           {"generate grid 3 2.5", "whole number"},
           {"generate hypercube 1e30", "too large"}}) {
    expect_refusal(line, cause);
  }
  EXPECT_THAT(folder_.names(), ElementsAre("bad.col", "square.txt"));
}

TEST_F(Commands, GenerateFollowsItsSeed) {
  expect("generate grid 2 2", exit_done, {"p tw 4 4\n1 2\n1 3\n2 4\n3 4\n"});
  for (const std::string family : {"gnp 30 0.3", "gnm 30 50", "interval 30 --noise 2", "chordal 30", "clustered 30"}) {
    expect("generate --seed 1 " + family, exit_done, {"p tw 30 "});
    const std::string first = out_;
    expect("generate --seed 1 " + family, exit_done, {first});
    expect("generate --seed 2 " + family, exit_done, {"p tw 30 "});
    EXPECT_NE(out_, first);
  }
}

TEST_F(Commands, ConvertKeepsTheWholeGraph) {
  expect("convert square.txt", exit_done, {"p tw 5 5\n", "1 2\n1 4\n1 5\n2 3\n3 4\n"});
  expect_refusal("convert square.txt --output square.txt", "would overwrite");
}

TEST_F(Commands, HelpAndDocsCoverEveryFlag) {
  expect("--version", exit_done, {"maxchordal "});
  expect("--man", exit_done, {".TH MAXCHORDAL 1", "\\-\\-time\\-limit"});
  expect("classes", exit_done, {"strongly-chordal", "2K2"});
  const std::string manual = project_file("docs/usage.md");
  for (const Command& command : commands()) {
    expect(std::string(command.name) + " --help", exit_done, {"Examples:"});
    for (const OptionGroup& group : command.groups) {
      for (const Option& option : group.options) {
        const std::string flag = "--" + std::string(option.name);
        EXPECT_THAT(out_, HasSubstr(flag));
        EXPECT_TRUE(manual.find('`' + flag) != std::string::npos) << flag << " is not in docs/usage.md";
      }
    }
  }
}

TEST_F(Commands, ATimeLimitGivesAValidSet) {
  ASSERT_EQ(run("generate gnp 300 0.5 --output hard.gr"), exit_done);
  expect("solve hard.gr --time-limit 1 --threads 1 --json", exit_done, {R"("status":"time_limit")"});
  folder_.write("result.json", out_);
  expect("verify hard.gr result.json", exit_done, {"valid"});
}

TEST_F(Commands, ASignalGivesTheBestSetSoFar) {
  ASSERT_EQ(run("generate gnp 300 0.5 --output hard.gr"), exit_done);
  for (const int signal : {SIGINT, SIGTERM}) {
    test::Process process(words_of("solve hard.gr --progress --json --threads 1"));
    ASSERT_TRUE(process.await("moved by"));
    process.signal(signal);
    EXPECT_EQ(process.finish(), exit_signal + signal);
    ASSERT_THAT(process.output(), HasSubstr(R"("status":"interrupted")"));
    folder_.write("result.json", process.output().substr(process.output().find('{')));
    expect("verify hard.gr result.json", exit_done, {"valid"});
  }
}

TEST(Program, ReadsStandardInput) {
  test::Process process(words_of("solve - --json --threads 8"));
  process.send("a b\nb c\nc d\nd a\n");
  process.end_input();
  EXPECT_EQ(process.finish(), exit_done);
  EXPECT_THAT(process.output(), HasSubstr(R"("size":3)"));
}

TEST(Program, ASignalEndsAWaitForInput) {
  test::Process process(words_of("solve -"));
  std::string edges;
  while (edges.size() < (2 << 20)) edges += "a " + std::to_string(edges.size()) + '\n';
  process.send(edges);  // more than a pipe holds, so the program is reading by now
  process.signal(SIGINT);
  EXPECT_EQ(process.finish(), exit_signal + SIGINT);
  EXPECT_THAT(process.output(), Not(HasSubstr("status")));
}

TEST(Program, TheTimeLimitEndsAWaitForInput) {
  test::Process process(words_of("solve - --time-limit 0"));
  EXPECT_EQ(process.finish(), exit_bad_input);
  EXPECT_THAT(process.output(), HasSubstr("the time limit ran out"));
}

}  // namespace
}  // namespace maxchordal::cli
