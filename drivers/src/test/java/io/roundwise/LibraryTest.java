package io.roundwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import io.roundwise.data.Element;
import io.roundwise.data.Point;
import io.roundwise.data.Submodular;
import io.roundwise.graph.Edge;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  private static final String CLIQUE = "../testdata/clique.txt";

  @TempDir Path directory;

  private String out() {
    return directory.resolve("out").toString();
  }

  @Test
  void everyCommandHasASolver() throws IllegalAccessException {
    List<String> commands = new ArrayList<>();
    for (java.lang.reflect.Field constant : Solver.class.getFields()) {
      String command = ((Solver<?, ?>) constant.get(null)).problem().command();
      if (!constant.getName().equals("CORE_NUMBERS")) { // The other form of k-core.
        assertThat(constant.getName()).isEqualToIgnoringCase(command.replace('-', '_'));
        commands.add(command);
      }
    }

    assertThat(commands)
        .containsExactlyInAnyOrderElementsOf(
            Lists.transform(Registry.problems(), Problem::command));
  }

  @Test
  void anOpenedResultIsTheOneThatWasReturned() throws IOException {
    Result ran =
        Roundwise.create()
            .space("100")
            .seed(3)
            .run(Solver.MATCHING.algorithm("filtering"), CLIQUE, out());

    Result opened = Roundwise.create().open(out());

    assertThat(opened).usingRecursiveComparison().isEqualTo(ran);
    assertThat(opened.value()).isEqualByComparingTo("15");
    assertThat(opened.bound()).hasValue(BigDecimal.valueOf(30));
  }

  @Test
  void aRecordThatCannotBeOpenedIsNamed() throws IOException {
    Path record = Files.createDirectory(Path.of(out())).resolve("_run.json");
    assertThatThrownBy(() -> Roundwise.create().open(out()))
        .hasMessageContaining("_run.json: cannot be read");
    Files.writeString(record, "{\n\"formatVersion\": 1,\n oops");
    assertThatThrownBy(() -> Roundwise.create().open(out()))
        .hasMessageContaining("_run.json, line 3");
    Files.writeString(record, "{\"formatVersion\": 2}");
    assertThatThrownBy(() -> Roundwise.create().open(out()))
        .hasMessageContaining("a later release");
    Files.writeString(record, "");
    assertThatThrownBy(() -> Roundwise.create().open(out())).isInstanceOf(InputException.class);
  }

  @Test
  void aSolverGivesTheSameAnswerInsideAProgram() throws IOException {
    Solver<Dataset<Point>, Point> solver = Solver.K_CENTER.k(3).verify(true);
    Roundwise runner =
        Roundwise.create().space("100").overwrite(true).inputOption("columns", "x,y");
    Result alone = runner.run(solver, "../testdata/points.csv", out());
    List<String> centres = Files.readAllLines(Path.of(out(), "_centers.tsv"));

    Result inside =
        runner.run(
            (mpc, input) -> solver.solve(mpc, input.points()), "../testdata/points.csv", out());

    assertThat(inside.value()).isEqualTo(alone.value());
    assertThat(inside.bound()).isPresent().isEqualTo(alone.bound());
    assertThat(inside.algorithm()).isEqualTo("LibraryTest");
    assertThat(Files.readAllLines(Path.of(out(), "_centers.tsv"))).isEqualTo(centres).hasSize(3);
  }

  @Test
  void aLastStepWritesTheLinesUnlessItsRecordsWereAskedForOrHaveNames() throws IOException {
    assertThat(jobsOfACopy("1 2\n", /* asked= */ false)).endsWith("copy");
    assertThat(jobsOfACopy("1 2\n", /* asked= */ true)).endsWith("copy", "write answer");
    assertThat(jobsOfACopy("x y\n", /* asked= */ false)).endsWith("copy", "write answer");
  }

  private List<String> jobsOfACopy(String edge, boolean asked) throws IOException {
    Program copy =
        (mpc, in) -> {
          Feed<Edge> edges = Feed.of(in.graph().edges()).filter(each -> true);
          Answer<Edge> answer = Answer.of(Ending.storing(mpc, "copy", edges), Edge.TYPE, 2);
          if (asked) {
            assertThat(answer.records().count()).isOne();
          }
          return answer;
        };
    Path input = Files.writeString(directory.resolve("g.txt"), edge);
    Result result = Roundwise.create().overwrite(true).run(copy, input.toString(), out());
    assertThat(Path.of(out(), "part-m-0000000")).hasContent(edge.replace(' ', '\t'));
    List<String> jobs = result.rounds().stream().map(LedgerEntry::name).toList();
    assertThat(jobs).containsOnlyOnce("copy");
    return jobs;
  }

  @Test
  void anAnswerOfOnesOwnKeepsNamesAndTakesAValue() throws IOException {
    Path input = Files.writeString(directory.resolve("g.txt"), "x y 2.5\n");

    Result result =
        Roundwise.create()
            .run(
                (mpc, in) -> Answer.of(in.weightedGraph().edges(), 2).withValue("Weight", 2.5),
                input.toString(),
                out());

    assertThat(result.summary()).startsWith("Weight: 2.5");
    assertThat(Path.of(out(), "part-m-0000000")).hasContent("x\ty\t2.5");
  }

  @Test
  void namesOutliveTheScopeThatReadThem() throws IOException {
    Path input = Files.writeString(directory.resolve("g.txt"), "x y\n");
    Program scoped =
        (mpc, in) -> {
          try (Scope scope = mpc.scope()) {
            return Answer.of(scope.keep(in.graph().edges()), 2);
          }
        };

    Roundwise.create().run(scoped, input.toString(), out());

    assertThat(Path.of(out(), "part-m-0000000")).hasContent("x\ty");
  }

  private record Count(long to) implements Program {
    @Override
    public Answer<?> run(Mpc mpc, Input input) {
      return Answer.of(mpc.range(to), 0);
    }
  }

  private record One() implements Program {
    @Override
    public Answer<?> run(Mpc mpc, Input input) {
      return Answer.of(mpc.range(1), 0);
    }
  }

  private record Two() implements Program {
    @Override
    public Answer<?> run(Mpc mpc, Input input) {
      return Answer.of(mpc.range(2), 0);
    }
  }

  @Test
  void resumingNeverReturnsAnotherProgramsResult() throws IOException {
    Roundwise runner = Roundwise.create().resume(true).overwrite(true);
    List<Program> programs =
        List.of(
            new One(),
            new Two(),
            new Count(3),
            new Count(4),
            (mpc, in) -> Answer.of(mpc.range(5), 0),
            (mpc, in) -> Answer.of(mpc.range(6), 0));

    for (int i = 0; i < programs.size(); i++) {
      assertThat(runner.run(programs.get(i), CLIQUE, out()).value().intValue()).isEqualTo(i + 1);
    }
  }

  @Test
  void aRefusalThatNamesAnSGetsNoHint() {
    Program filtering =
        (mpc, in) -> Solver.MST.algorithm("filtering").solve(mpc, in.weightedGraph());

    assertThatThrownBy(() -> Roundwise.create().space("100").run(filtering, CLIQUE, out()))
        .hasMessageContaining("--space 135 would do")
        .hasMessageNotContaining("Hint");
  }

  private record CountSets() implements Submodular {
    @Override
    public State start() {
      Set<Long> chosen = new HashSet<>();
      return new State() {
        @Override
        public double gain(Element set) {
          return chosen.contains(set.id()) ? 0 : 0.25;
        }

        @Override
        public void add(Element set) {
          chosen.add(set.id());
        }
      };
    }
  }

  @Test
  void maximisesAFunctionOfOnesOwn() throws IOException {
    Result result =
        Roundwise.create()
            .run(Solver.maximizing(new CountSets()).k(3), "../testdata/baskets.txt", out());

    assertThat(result.value()).isEqualByComparingTo("0.75");
  }

  @Test
  void mistakesAreRefusedWithTheirCause() {
    assertThatThrownBy(() -> Roundwise.create().space("lots")).isInstanceOf(InputException.class);
    assertThatThrownBy(
            () -> Roundwise.create().inputOption("colour", "red").run(Solver.MIS, CLIQUE, out()))
        .hasMessageContaining("no input option 'colour'");
    assertThatThrownBy(() -> Roundwise.create().run(Solver.MIS.algorithm("prim"), CLIQUE, out()))
        .hasMessageContaining("it has auto, luby");
    assertThatThrownBy(() -> Roundwise.create().run(Solver.K_MEANS, CLIQUE, out()))
        .hasMessageContaining("needs a positive -k");
    assertThatThrownBy(
            () -> Roundwise.create().run((mpc, in) -> Answer.of(in.points(), 0), CLIQUE, out()))
        .hasMessageContaining("longs and doubles only");
    assertThatThrownBy(
            () -> Roundwise.create().run((mpc, in) -> Answer.of(mpc.range(3), 2), CLIQUE, out()))
        .hasMessageContaining("does not start with 2 vertices");
    assertThat(directory).isEmptyDirectory();
  }
}
