package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.engine.storage.Storage;

/**
 * What one attempt at a task does, and where it reads and writes.
 *
 * @param broadcasts opens the files of broadcast datasets, from a local cache if there is one
 * @param directory becomes part of the job's directory if this attempt commits
 */
public record TaskAttempt(JobSpec spec, Storage storage, Source broadcasts, String directory) {}
