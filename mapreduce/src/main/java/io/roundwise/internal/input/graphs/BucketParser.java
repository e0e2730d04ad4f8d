package io.roundwise.internal.input.graphs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Bytes;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.IdParser;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.InputFile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a {@link BucketTable}. */
final class BucketParser extends IdParser {
  private static final ImmutableSet<String> NULLS = ImmutableSet.of("null", "NULL", "None", "nan");

  private final BucketTable layout;
  private final EdgeSink sink;
  private final boolean areLabels;

  BucketParser(BucketTable layout, EdgeSink sink, TextFile text, IdRule rule) {
    super(text, layout.framing(), sink.account(), sink.ids(), rule);
    this.layout = layout;
    this.sink = sink;
    this.areLabels = text.file().role() == InputFile.Role.PREVIOUS;
  }

  @Override
  protected boolean mayStartWithAnyWord() {
    return layout.hasNames();
  }

  @Override
  protected void readRow() {
    if (!layout.isOpenEnded() && !framing.syntax().dialect().splitsAtBlanks()) {
      refuseWideRow("; " + NEEDS_QUOTES);
    }
    if (layout.members() != null) {
      readMembers(layout.members());
      return;
    } else if (areLabels
        && (isAbsent(fields, layout.item())
            || isNoKey(layout.keys().get(0), fields, layout.keys().get(0).column()))) {
      throw new BadLineException("a vertex or its label is missing");
    } else if (!areLabels && !require(fields, layout.item(), "an item is missing")) {
      return;
    }
    long item = id(fields, layout.item(), NO_SIDE);
    sink.addVertex(item);
    readKeys(item);
  }

  /** Links a bucket's items to its first, which alone gets the keys. */
  private void readMembers(Dialect usual) {
    Fields members =
        splitVertices(
            layout.item(), KeyLists.inBrackets(fields.latin1(layout.item())).orElse(usual));
    Long first = null;
    for (int member = 0; member < members.count(); member++) {
      if (isMissing(members, member)) {
        account.add(Account.Entry.MISSING_ITEM);
        continue;
      }
      long item = id(members, member, NO_SIDE);
      if (first == null || first == item) {
        first = item;
        sink.addVertex(item);
      } else {
        sink.addEdge(first, item, 1);
      }
      sink.endRecord();
    }
    if (first != null) {
      readKeys(first);
    }
  }

  private void readKeys(long item) {
    layout.keys().forEach(key -> readCell(item, key, key.column()));
    if (layout.isOpenEnded()) {
      BucketTable.Key last = layout.keys().get(layout.keys().size() - 1);
      for (int field = last.column() + 1; field < fields.count(); field++) {
        readCell(item, last, field);
      }
    }
  }

  private void readCell(long item, BucketTable.Key key, int field) {
    Dialect mark = fields.isEmpty(field) ? null : separatorIn(key, field);
    if (mark == null) {
      readKey(item, key, fields, field);
      return;
    }
    Fields items = splitItems(field, mark);
    for (int each = 0; each < items.count(); each++) {
      readKey(item, key, items, each);
    }
  }

  /** Each cell is judged, since lists may start below the sample. */
  private @Nullable Dialect separatorIn(BucketTable.Key key, int field) {
    if (areLabels
        || framing.verbatim()
        || isTypedList(field)
        || (field >= framing.width() && !layout.isOpenEnded())) {
      return key.list();
    }
    Optional<Dialect> mark = Optional.empty();
    if (KeyLists.mayBeInBrackets(fields.bytes()[fields.end(field) - 1])) {
      mark = KeyLists.inBrackets(fields.latin1(field));
    } else if ((key.list() == null || key.list() == Dialect.BLANKS)
        && (key.isPlural() || key.areNumbers())
        && !isPlain(fields, field)) {
      mark = KeyLists.inCell(fields.latin1(field), key.isPlural());
    }
    account.add(Account.Entry.KEY_LIST, mark.isPresent() ? 1 : 0);
    return mark.orElse(key.list());
  }

  private boolean isNoKey(BucketTable.Key key, Fields from, int field) {
    return isAbsent(from, field)
        || (key.areNumbers()
            ? !isPlain(from, field) && Cell.isMissing(from.latin1(field))
            : from != fields && isNull(from, field));
  }

  /** Python, JSON and SQL print a gap in a list as one of these words. */
  private static boolean isNull(Fields items, int item) {
    return items.end(item) - items.start(item) <= 4 && NULLS.contains(items.latin1(item));
  }

  private void readKey(long item, BucketTable.Key key, Fields from, int field) {
    if (isNoKey(key, from, field)) {
      return;
    }
    Long whole =
        key.areNumbers() && !isPlain(from, field) && !isString(from, field)
            ? savedAsFloat(from.latin1(field))
            : null;
    byte[] text = whole == null ? utf8(from, field) : whole.toString().getBytes(US_ASCII);
    sink.addKey(item, Bytes.concat(String.valueOf(key.space()).getBytes(UTF_8), text));
    sink.endRecord();
  }
}
