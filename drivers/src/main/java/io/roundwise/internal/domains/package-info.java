/** How each kind of input is read, and how answers on it are checked, written and drawn. */
package io.roundwise.internal.domains;
