package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.counted;

import com.google.common.collect.Streams;
import io.roundwise.data.ItemSet;
import io.roundwise.graph.Edge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.RecordCount;
import io.roundwise.internal.input.sets.SetFormats;
import io.roundwise.internal.input.sets.SetSink;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.internal.names.Name;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.KeyTable;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** Reads sets. Items that are names become hashes, which rounds prove distinct. */
public record SetFiles() implements InputKind<ItemSet, Dataset<ItemSet>> {
  @Override
  public Surveyed survey(Survey files) {
    return Surveyed.of(files, SetFormats.survey(files));
  }

  @Override
  public Dataset<ItemSet> read(Attempt<ItemSet> attempt) {
    Engine engine = attempt.engine();
    Surveyed input = survey(attempt.survey());
    boolean named = input.hasNames();
    Name.Hash hash = attempt.hash();
    Sets read = attempt.run(input, "read sets", ItemSet.TYPE, plan -> new Sets(plan, named, hash));
    boolean checked = attempt.first().done().isPresent();
    if (!checked && named) {
      Dictionary.of(engine, read.names, hash);
    }
    if (!checked
        && !read.keys.isEmpty()
        && Aggregate.distinct(engine, read.keys).count() < read.keys.count()) {
      throw new InputException(
          attempt.survey().files().get(0).name()
              + ": the rows of one set do not follow each other; sort the rows by their key");
    }
    engine.explain(
        "Read %s%s."
            .formatted(
                counted(read.records.count(), "set"),
                named ? " of names, since not all items are plain integers" : ""));
    input.explain(engine, read.account(), 0);
    return attempt.scope().keep(read.records);
  }

  private static final class Sets extends InputSink<ItemSet> implements SetSink {
    final Output<Name> names;
    final Output<Index> keys;

    private final Name.Hash hash;
    private final RecordCount size;
    private final VertexIds ids;
    private final LongArrayList items = new LongArrayList();
    private final RowBuilder<ItemSet> set = ItemSet.TYPE.newRow();

    Sets(IoPlan plan, boolean named, Name.Hash hash) {
      super(plan, "sets", ItemSet.TYPE);

      this.hash = hash;
      names = plan.output("names", Name.TYPE);
      keys = plan.output("keys", Index.TYPE);
      size = plan.measureInput(new RecordCount());
      ids =
          new VertexIds(
              item -> {},
              named ? plan.combine(new KeyTable<>(Name.TYPE, 1, null), names) : null,
              hash);
    }

    @Override
    Gathered<ItemSet> gather() {
      LocalDictionary.ranking(plan.received(names), hash, new Records<>(Edge.TYPE));
      Records<Index> all = plan.received(keys);
      if (Streams.stream(all).distinct().count() < all.size()) {
        throw new OneJob.Declined();
      }
      return super.gather();
    }

    @Override
    public Ids ids() {
      return ids;
    }

    @Override
    public void addItem(long item) {
      items.add(item);
      endRecord();
    }

    @Override
    public void endSet() {
      size.add(set.clear().putLongs(sortedDistinct(items)).words());
      records.add(set);
      endRecord();
      items.clear();
    }

    @Override
    public void addKey(long hash) {
      keys.add(new Index(hash));
    }
  }

  private static long[] sortedDistinct(LongArrayList items) {
    long[] array = items.elements();
    Arrays.sort(array, 0, items.size());
    int kept = 0;
    for (int i = 0; i < items.size(); i++) {
      if (kept == 0 || array[i] != array[kept - 1]) {
        array[kept++] = array[i];
      }
    }
    return Arrays.copyOf(array, kept);
  }
}
