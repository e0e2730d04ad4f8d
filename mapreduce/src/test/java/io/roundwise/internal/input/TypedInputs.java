package io.roundwise.internal.input;

import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.testing.DuckDb;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of Parquet and of ORC share. */
abstract class TypedInputs {
  @TempDir Path directory;

  final TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1 << 20).withTasks(5000, 2));

  private int files;

  InputFile parquet(String query) throws IOException {
    return parquet("00000" + files + "_0", query, "");
  }

  InputFile parquet(String name, String query, String options) throws IOException {
    return load(name, DuckDb.save(query, directory.resolve("file" + files++), options));
  }

  /** Uses the library's own writer, as Spark and Hive do. */
  Path write(
      String schema,
      int rows,
      BiConsumer<Group, Integer> fill,
      UnaryOperator<ExampleParquetWriter.Builder> options)
      throws IOException {
    MessageType type = MessageTypeParser.parseMessageType("message m {" + schema + "}");
    Path file = directory.resolve("file" + files++);
    try (ParquetWriter<Group> writer =
        options
            .apply(
                ExampleParquetWriter.builder(new LocalOutputFile(file))
                    .withType(type)
                    .withPageRowCountLimit(150))
            .build()) {
      for (int i = 0; i < rows; i++) {
        Group row = new SimpleGroup(type);
        fill.accept(row, i);
        writer.write(row);
      }
    }
    return file;
  }

  InputFile load(String name, Path file) throws IOException {
    return cluster.file(name, Files.readAllBytes(file));
  }

  List<String> graph(String options, InputFile... files) {
    return Read.of(cluster, List.of(files), Read.options(options)).graph();
  }

  List<String> points(InputFile file, String options) {
    return cluster
        .records(NumberTables.POINTS.read(cluster.mpc(), List.of(file), Read.options(options)))
        .stream()
        .map(point -> Arrays.toString(point.coordinates()))
        .toList();
  }

  List<String> sets(InputFile file) {
    return cluster
        .records(new SetFiles().read(cluster.mpc(), List.of(file), ReadOptions.DETECT))
        .stream()
        .map(set -> Arrays.toString(set.items()))
        .toList();
  }
}
