/** Reads the tables that ship inside this module. */
package dev.mellin.distributions.table;
