/** The formulas that differ from a given one by a single slip. Nothing here evaluates. */
package dev.mellin.validation.edit;
