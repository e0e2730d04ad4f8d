package io.roundwise.internal.hadoop;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.util.ClassUtil;

/** The classes of a user's program, which tasks need beside Roundwise's own. */
public final class UserCode {
  /** The property behind Hadoop's {@code -libjars}. */
  private static final String TASK_JARS = "tmpjars";

  private UserCode() {}

  /** Lets the tasks of jobs with these settings load the class, and those that lie beside it. */
  public static void share(Class<?> type, Configuration conf) {
    conf.setClassLoader(type.getClassLoader());
    String jar = ClassUtil.findContainingJar(type);
    if (!YarnPlatform.isChosen(conf) || jar == null) {
      return;
    }
    File file = new File(jar);
    List<String> jars = new ArrayList<>(conf.getTrimmedStringCollection(TASK_JARS));
    if (!jar.equals(ClassUtil.findContainingJar(RoundMapper.class))
        && jars.stream().noneMatch(given -> given.endsWith("/" + file.getName()))) {
      jars.add(file.toURI().toString());
      conf.set(TASK_JARS, String.join(",", jars));
    }
  }

  /** Returns a digest that changes with the class's jar or, without one, with its source file. */
  public static String digest(Class<?> type) throws IOException {
    String jar = ClassUtil.findContainingJar(type);
    Hasher digest = Hashing.murmur3_128().newHasher();
    if (jar != null) {
      com.google.common.io.Files.asByteSource(new File(jar)).copyTo(Funnels.asOutputStream(digest));
      return digest.hash().toString();
    }
    for (String name : Arrays.stream(type.getNestMembers()).map(Class::getName).sorted().toList()) {
      try (InputStream in = type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
        digest.putBytes(in == null ? new byte[0] : in.readAllBytes());
      }
    }
    return digest.hash().toString();
  }
}
