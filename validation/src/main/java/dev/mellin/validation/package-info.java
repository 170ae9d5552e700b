/**
 * Checks formulas numerically. A {@link dev.mellin.validation.Verifier} takes a {@link
 * dev.mellin.validation.Claim} through many points to a {@link dev.mellin.validation.Finding}.
 * Every public type is immutable and thread-safe.
 */
package dev.mellin.validation;
