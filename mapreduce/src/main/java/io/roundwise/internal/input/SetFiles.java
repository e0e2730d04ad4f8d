package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.counted;

import com.google.common.collect.Streams;
import io.roundwise.data.ItemSet;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.RecordCount;
import io.roundwise.internal.engine.task.TextInput;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.sets.SetFormats;
import io.roundwise.internal.input.sets.SetLayout;
import io.roundwise.internal.input.sets.SetSink;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.steps.KeyTable;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Aggregate;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Reads sets. Items that are names become hashes, which rounds prove distinct. */
public final class SetFiles {
  private SetFiles() {}

  public static Dataset<ItemSet> read(
      Engine engine, List<InputFile> files, ReadOptions options, OneJob<ItemSet, ?> first) {
    return read(engine, files, options, first, Names.Hash::attempt);
  }

  static Dataset<ItemSet> read(
      Engine engine,
      List<InputFile> files,
      ReadOptions options,
      OneJob<ItemSet, ?> first,
      IntFunction<Names.Hash> hashes) {
    return Rereading.untilRead(
        engine,
        options,
        (reading, collisions, scope) -> {
          List<TextFile> texts = SetFormats.survey(engine.storage(), files, reading);
          boolean named = SetFormats.needDictionary(texts, reading);
          Names.Hash hash = hashes.apply(collisions);
          Sets read =
              first.run(
                  engine,
                  new ReadSets(new TextInput(texts), SetFormats.rule(texts, reading), named, hash),
                  surveyed(texts, reading),
                  ItemSet.TYPE);
          boolean checked = first.done().isPresent();
          if (!checked && named && Names.of(engine, read.names, hash).isEmpty()) {
            return Optional.empty();
          } else if (!checked
              && !read.keys.isEmpty()
              && Aggregate.distinct(engine, read.keys).count() < read.keys.count()) {
            throw new InputException(
                files.get(0).name()
                    + ": the rows of one set do not follow each other; sort the rows by their key");
          }
          engine.explain(
              "Read %s%s."
                  .formatted(
                      counted(read.sets.count(), "set"),
                      named ? " of names, since not all items are plain integers" : ""));
          Rereading.explain(engine, texts, reading, read.account, 0);
          return Optional.of(scope.keep(read.sets));
        });
  }

  public static Preview.Kind forPreview() {
    return (source, files, reading) -> surveyed(SetFormats.survey(source, files, reading), reading);
  }

  private static Preview.Surveyed surveyed(List<TextFile> texts, Reading reading) {
    IdRule rule = SetFormats.rule(texts, reading);
    return new Preview.Surveyed(
        texts, rows -> text -> ((SetLayout) text.layout()).parser(rows, text, rule));
  }

  private record ReadSets(TextInput text, IdRule rule, boolean named, Names.Hash hash)
      implements IoPlan.IoRound<Sets> {
    @Override
    public Sets planIo(IoPlan plan) {
      Sets sink = new Sets(plan, named, hash);
      plan.mapLines(text, file -> ((SetLayout) file.layout()).parser(sink, file, rule));
      return sink;
    }
  }

  private static final class Sets implements SetSink, OneJob.Read<ItemSet> {
    final Output<ItemSet> sets;
    final Output<Names.Name> names;
    final Output<Index> keys;
    final Account account;

    private final IoPlan plan;
    private final Names.Hash hash;
    private final RecordCount size;
    private final VertexIds ids;
    private final LongArrayList items = new LongArrayList();
    private final RowBuilder<ItemSet> set = ItemSet.TYPE.newRow();

    Sets(IoPlan plan, boolean named, Names.Hash hash) {
      this.plan = plan;
      this.hash = hash;
      sets = plan.output("sets", ItemSet.TYPE);
      names = plan.output("names", Names.Name.TYPE);
      keys = plan.output("keys", Index.TYPE);
      size = plan.countSize();
      ids =
          new VertexIds(
              item -> {},
              named ? plan.combine(new KeyTable<>(Names.Name.TYPE, 1, null), names) : null,
              hash);
      account = plan.keep(new Account());
    }

    @Override
    public Dataset<ItemSet> records() {
      return sets;
    }

    @Override
    public OneJob.Gathered<ItemSet> gather(IoPlan machine) {
      Names.rankOnOneMachine(machine.received(names), hash, new Records<>(Names.Name.TYPE));
      Records<Index> all = machine.received(keys);
      if (Streams.stream(all).distinct().count() < all.size()) {
        throw new OneJob.Declined();
      }
      return new OneJob.Gathered<>(machine.received(sets), null);
    }

    @Override
    public Ids ids() {
      return ids;
    }

    @Override
    public Account account() {
      return account;
    }

    @Override
    public void addItem(long item) {
      items.add(item);
      plan.endRecord();
    }

    @Override
    public void endSet() {
      size.add(set.clear().putLongs(sortedDistinct(items)).words());
      sets.add(set);
      plan.endRecord();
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
