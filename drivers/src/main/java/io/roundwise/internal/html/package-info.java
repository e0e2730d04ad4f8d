/** The parts of a self-contained page. Whatever text they are given stays text. */
package io.roundwise.internal.html;
