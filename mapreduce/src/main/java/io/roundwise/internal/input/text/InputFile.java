package io.roundwise.internal.input.text;

import com.google.common.base.Ascii;
import io.roundwise.internal.engine.storage.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;

/**
 * One file of a user's input.
 *
 * @param name what messages call it
 * @param isResult whether Roundwise wrote it, so that its form is known
 * @param notes what the summary says of the files that were passed over beside it
 */
public record InputFile(
    String uri,
    String name,
    long length,
    long modified,
    Role role,
    boolean isResult,
    List<String> notes)
    implements Serializable {
  /** What the file's lines are. */
  public enum Role {
    DATA,
    VERTICES,
    /** An answer to be checked. */
    ANSWER,
    /** An answer to be checked that is a list of vertices. */
    CHOSEN_VERTICES,
    /** An answer to be checked whose lines are a vertex and a whole number. */
    NUMBERED_VERTICES,
    /** The centres of a clustering that is to be checked. */
    CENTRES,
    /** An earlier labelling, which a run goes on from. */
    PREVIOUS;

    public boolean isAnswer() {
      return this == ANSWER || this == CHOSEN_VERTICES || this == NUMBERED_VERTICES;
    }

    public boolean isOneColumn() {
      return this == VERTICES || this == CHOSEN_VERTICES;
    }
  }

  public InputFile(
      String uri, String name, long length, long modified, Role role, boolean isResult) {
    this(uri, name, length, modified, role, isResult, List.of());
  }

  public static List<String> notesOf(List<InputFile> files) {
    return files.stream().flatMap(file -> file.notes.stream()).toList();
  }

  public InputFile noting(List<String> sentences) {
    return new InputFile(uri, name, length, modified, role, isResult, List.copyOf(sentences));
  }

  /** A marker that stands for an empty table may hold its job's statistics. */
  public InputStream open(Source source) throws IOException {
    return length == 0 ? InputStream.nullInputStream() : source.open(uri, 0);
  }

  public InputFile at(String otherUri) {
    return new InputFile(otherUri, name, length, modified, role, isResult, notes);
  }

  public InputFile as(Role otherRole) {
    return new InputFile(uri, name, length, modified, otherRole, isResult, notes);
  }

  /** Returns the name in lower case, without its directory or a compression's suffix. */
  public String baseName() {
    return Ascii.toLowerCase(name.substring(name.lastIndexOf('/') + 1))
        .replaceFirst(FileCompression.SUFFIX + "$", "");
  }
}
