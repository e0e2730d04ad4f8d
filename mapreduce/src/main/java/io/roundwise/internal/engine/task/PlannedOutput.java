package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Segment;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;

/**
 * One output of a round: a file in each task, and a manifest in the driver.
 *
 * @param close ends a task's file, and returns what it holds
 */
public record PlannedOutput(
    String name, Manifest manifest, boolean isText, IOSupplier<List<Segment>> close) {}
