package io.roundwise.mpc;

import java.util.Map;

/**
 * What one job measured.
 *
 * @param job Hadoop's id of the job
 * @param machines the reduce groups; 0 for a map-only job
 * @param maxWords the most that one machine received or sent, or one map task held
 * @param totalWords what all machines received, broadcasts included
 * @param received how the words are spread over the machines
 * @param overflowed whether a machine stopped loading at S, so that the outputs were dropped
 * @param counts the records in each output and the value of each counter, by name
 */
public record LedgerEntry(
    String name,
    String job,
    long machines,
    long maxWords,
    long totalWords,
    Spread received,
    long millis,
    boolean overflowed,
    Map<String, Long> counts) {}
