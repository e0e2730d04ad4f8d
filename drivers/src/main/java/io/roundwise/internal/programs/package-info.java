/** Vertex programs and steps that several problems share. */
package io.roundwise.internal.programs;
