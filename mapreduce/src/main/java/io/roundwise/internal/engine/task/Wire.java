package io.roundwise.internal.engine.task;

import com.google.common.collect.ImmutableSet;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.Arrays;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;

/** Java serialisation between a driver and its own tasks, limited to plain values. */
public final class Wire {
  /** Far more than a round's scalars take, and too little to carry data past the meter. */
  private static final int MAX_ROUND_BYTES = 16 << 10;

  private static final int MAX_ROUND_STRING = 1024;
  private static final ImmutableSet<Class<?>> VALUES =
      ImmutableSet.of(
          String.class,
          Number.class,
          Long.class,
          Integer.class,
          Double.class,
          Boolean.class,
          Character.class,
          Enum.class,
          Record.class,
          Class.class,
          SerializedLambda.class,
          Space.class,
          RecordType.class);

  private Wire() {}

  public static byte[] pack(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot send " + value.getClass().getName(), e);
    }
    return bytes.toByteArray();
  }

  public static <T> T unpack(byte[] bytes, Class<T> type) throws IOException {
    // A local task finds the rounds of a user's program through its thread's class loader.
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try (ObjectInputStream in =
        new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(bytes))) {
      in.setObjectInputFilter(
          seen ->
              seen.serialClass() == null
                      || isValue(seen.serialClass())
                      || isList(seen.serialClass())
                  ? ObjectInputFilter.Status.ALLOWED
                  : ObjectInputFilter.Status.REJECTED);
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException("the job's jar lacks the class " + e.getMessage(), e);
    }
  }

  /** Packs a round, and refuses one that would take data to the tasks unmetered. */
  public static byte[] packRound(Round<?> round) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ScalarsOnly(bytes)) {
      out.writeObject(round);
      if (bytes.size() > MAX_ROUND_BYTES) {
        throw new IllegalArgumentException("over " + MAX_ROUND_BYTES + " bytes");
      }
    } catch (IOException | IllegalArgumentException e) {
      // Without a cause, since a message shows only the innermost one.
      throw new IllegalArgumentException(
          ("the round '%s' holds %s. A round is a record of datasets and a few scalars;"
                  + " broadcast anything larger")
              .formatted(round.name(), e.getMessage()));
    }
    return bytes.toByteArray();
  }

  private static boolean isValue(Class<?> type) {
    return type.isRecord()
        || type.isEnum()
        || type.isPrimitive()
        || type.isSynthetic() // A lambda, once SerializedLambda has resolved it.
        || VALUES.contains(type)
        || hasLambdas(type);
  }

  /** A serialised lambda names the class that it was written in, and the filter is asked. */
  private static boolean hasLambdas(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .anyMatch(method -> method.getName().equals("$deserializeLambda$"));
  }

  private static boolean isList(Class<?> type) {
    return type.isArray()
        || type == ArrayList.class
        || type.getName().equals("java.util.CollSer")
        || type.getName().startsWith("java.util.ImmutableCollections$")
        // What Stream.toList gives in the jar for Java 11.
        || type.getName()
            .matches(
                "java\\.util\\.(Arrays\\$ArrayList|Collections\\$Unmodifiable\\w*(List|Collection))");
  }

  private static final class ScalarsOnly extends ObjectOutputStream {
    private int unwrittenCaptures;

    ScalarsOnly(OutputStream out) throws IOException {
      super(out);
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object value) {
      if (value instanceof SerializedLambda) {
        unwrittenCaptures++;
      } else if (value.getClass() == Object[].class && unwrittenCaptures > 0) {
        unwrittenCaptures--;
      } else if (value instanceof String text && text.length() > MAX_ROUND_STRING) {
        throw new IllegalArgumentException("a long String");
      } else if (!(value instanceof Enum<?>)
          && !value.getClass().isRecord()
          && !VALUES.contains(value.getClass())) {
        throw new IllegalArgumentException("a value of type " + value.getClass().getSimpleName());
      }
      return value;
    }
  }
}
