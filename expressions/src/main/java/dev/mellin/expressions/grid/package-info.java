/** The ranges over which the command tabulates and plots a formula. */
package dev.mellin.expressions.grid;
