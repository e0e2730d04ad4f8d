package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.engine.storage.Storage;

/**
 * Where one attempt at a task reads and writes.
 *
 * @param broadcasts opens the files of broadcast datasets, from a local cache if there is one
 * @param attemptDirectory becomes part of the job's directory if this attempt commits
 */
public record TaskFiles(Storage storage, Source broadcasts, String attemptDirectory) {}
