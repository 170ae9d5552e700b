/** The fitted rows of the five papers' tables, and their recomputation. */
package dev.mellin.distributions.published;
