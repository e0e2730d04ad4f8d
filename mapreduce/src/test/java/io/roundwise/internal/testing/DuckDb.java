package io.roundwise.internal.testing;

import io.roundwise.internal.input.text.Numbers;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** Another implementation of Parquet and CSV, to write inputs and to read results. */
public final class DuckDb {
  private DuckDb() {}

  /** Saves a query's rows. Further options start with a comma. */
  public static Path save(String query, Path file, String options) {
    query("copy (%s) to '%s' (format parquet%s)".formatted(query, file, options));
    return file;
  }

  /** Returns each row with tabs between its values. */
  public static List<String> query(String sql) {
    Properties offline = new Properties();
    offline.put("autoinstall_known_extensions", "false");
    offline.put("threads", "1");
    List<String> rows = new ArrayList<>();
    try (Connection db = DriverManager.getConnection("jdbc:duckdb:", offline);
        Statement statement = db.createStatement()) {
      for (ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
          result != null && result.next(); ) {
        List<String> values = new ArrayList<>();
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
          values.add(
              result.getObject(column) instanceof Double real
                  ? Numbers.format(real)
                  : result.getString(column));
        }
        rows.add(String.join("\t", values));
      }
    } catch (SQLException e) {
      throw new AssertionError(sql, e);
    }
    return rows;
  }
}
