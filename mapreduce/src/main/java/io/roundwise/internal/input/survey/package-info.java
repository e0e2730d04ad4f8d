/**
 * The pipeline that every input goes through: a sample is cut into cells, its header is found, its
 * columns are described, and a format gives each a role. Also what all parsers of rows share.
 */
package io.roundwise.internal.input.survey;
